package org.ienr.cases;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A line or transformer. Power may flow either way.
 *
 * @param id unique within its list
 * @param from the power node at one end
 * @param to the power node at the other
 * @param rOhm the resistance, referred to the base voltage
 * @param xOhm the reactance, referred to the base voltage
 * @param kva the rating; empty for no limit
 * @param switchState the position before step 1 of a switch that the plan may operate; empty for no
 *     switch
 * @param locked whether its switch stays as it starts
 * @param amps the limit of its current, referred to the base voltage; empty for none
 * @param ratio the voltage at {@code to} over that at {@code from} with no load, both per unit; the
 *     impedance lies on the side of {@code to}
 * @param regulator its tap changer
 * @param parallelTo the first of the circuits with the same ends, with which it may conduct at once
 * @param noLoadKw what it loses at 1 pu with no load; only exact flows count it
 * @param chargingKvar what it gives at 1 pu with no load, negative if it draws; only exact flows
 *     count it
 */
public record Branch(
    String id,
    String from,
    String to,
    double rOhm,
    double xOhm,
    OptionalDouble kva,
    Optional<SwitchState> switchState,
    boolean locked,
    OptionalDouble amps,
    double ratio,
    Optional<VoltageRegulator> regulator,
    Optional<String> parallelTo,
    double noLoadKw,
    double chargingKvar)
    implements Asset {
  /** Makes a plain line. */
  public Branch(
      String id,
      String from,
      String to,
      double rOhm,
      double xOhm,
      OptionalDouble kva,
      Optional<SwitchState> switchState) {
    this(
        id,
        from,
        to,
        rOhm,
        xOhm,
        kva,
        switchState,
        false,
        OptionalDouble.empty(),
        1,
        Optional.empty(),
        Optional.empty(),
        0,
        0);
  }

  /** Makes a branch with no switch. */
  public Branch(String id, String from, String to, double rOhm, double xOhm, OptionalDouble kva) {
    this(id, from, to, rOhm, xOhm, kva, Optional.empty());
  }

  /** Returns whether it has a switch that a plan may operate. */
  public boolean isOperable() {
    return switchState.isPresent() && !locked;
  }

  /** Returns whether it is open before step 1. */
  public boolean startsOpen() {
    return switchState.equals(Optional.of(SwitchState.OPEN));
  }

  /** Returns whether its ends can differ in voltage with no load. */
  public boolean transforms() {
    return ratio != 1 || regulator.isPresent();
  }

  /** Returns its ratio on the lowest tap. */
  public double minRatio() {
    return regulator.isPresent() ? ratio * regulator.get().minRatio() : ratio;
  }

  /** Returns its ratio on the highest tap. */
  public double maxRatio() {
    return regulator.isPresent() ? ratio * regulator.get().maxRatio() : ratio;
  }

  /** Returns the id that it shares with the circuits parallel to it: the first one's. */
  public String corridor() {
    return parallelTo.orElse(id);
  }

  @Override
  public String toString() {
    return id;
  }

  /** Starts a builder. Every number without a default must be set. */
  public static Builder builder(String id, String from, String to) {
    return new Builder(id, from, to);
  }

  /** Returns a builder that holds these values. */
  public Builder toBuilder() {
    Builder builder = new Builder(id, from, to);
    kva.ifPresent(builder::kva);
    switchState.ifPresent(builder::switchState);
    builder.locked(locked);
    amps.ifPresent(builder::amps);
    builder.ratio(ratio);
    regulator.ifPresent(builder::regulator);
    parallelTo.ifPresent(builder::parallelTo);
    builder.noLoadKw(noLoadKw);
    builder.chargingKvar(chargingKvar);
    return builder.rOhm(rOhm).xOhm(xOhm);
  }

  /** Builds a {@link Branch}, whose documentation describes each value. */
  public static final class Builder {
    private String id;
    private String from;
    private String to;
    private double rOhm = Double.NaN;
    private double xOhm = Double.NaN;
    private OptionalDouble kva = OptionalDouble.empty();
    private Optional<SwitchState> switchState = Optional.empty();
    private boolean locked = false;
    private OptionalDouble amps = OptionalDouble.empty();
    private double ratio = 1;
    private Optional<VoltageRegulator> regulator = Optional.empty();
    private Optional<String> parallelTo = Optional.empty();
    private double noLoadKw = 0;
    private double chargingKvar = 0;

    private Builder(String id, String from, String to) {
      this.id = id;
      this.from = from;
      this.to = to;
    }

    public Builder id(String id) {
      this.id = id;
      return this;
    }

    public Builder from(String from) {
      this.from = from;
      return this;
    }

    public Builder to(String to) {
      this.to = to;
      return this;
    }

    public Builder rOhm(double rOhm) {
      this.rOhm = rOhm;
      return this;
    }

    public Builder xOhm(double xOhm) {
      this.xOhm = xOhm;
      return this;
    }

    public Builder kva(double kva) {
      this.kva = OptionalDouble.of(kva);
      return this;
    }

    public Builder switchState(SwitchState switchState) {
      this.switchState = Optional.of(switchState);
      return this;
    }

    public Builder locked(boolean locked) {
      this.locked = locked;
      return this;
    }

    public Builder amps(double amps) {
      this.amps = OptionalDouble.of(amps);
      return this;
    }

    public Builder ratio(double ratio) {
      this.ratio = ratio;
      return this;
    }

    public Builder regulator(VoltageRegulator regulator) {
      this.regulator = Optional.of(regulator);
      return this;
    }

    public Builder parallelTo(String parallelTo) {
      this.parallelTo = Optional.of(parallelTo);
      return this;
    }

    public Builder noLoadKw(double noLoadKw) {
      this.noLoadKw = noLoadKw;
      return this;
    }

    public Builder chargingKvar(double chargingKvar) {
      this.chargingKvar = chargingKvar;
      return this;
    }

    public Branch build() {
      return new Branch(
          id,
          from,
          to,
          rOhm,
          xOhm,
          kva,
          switchState,
          locked,
          amps,
          ratio,
          regulator,
          parallelTo,
          noLoadKw,
          chargingKvar);
    }
  }
}
