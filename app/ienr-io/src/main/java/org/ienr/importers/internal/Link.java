package org.ienr.importers.internal;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ienr.cases.SwitchState;
import org.ienr.cases.VoltageRegulator;

/** A branch of a {@link PowerDraft}. It is immutable. */
public final class Link {
  public static final double UNRATED = Double.POSITIVE_INFINITY;

  private static final int ALL_PHASES = -1;

  private final String id;
  private final Origin origin;
  private Bus from;
  private Bus to;
  private Impedance z;
  private double kva;
  private Optional<SwitchState> state;
  double amps = UNRATED;
  double ratio = 1;
  Optional<VoltageRegulator> regulator = Optional.empty();
  double noLoadKw;
  double chargingKvar;
  boolean locked;
  int phases = ALL_PHASES;
  Optional<String> parallelTo = Optional.empty();

  /**
   * Makes a plain line.
   *
   * @param z per unit on 1 MVA, which is ohm over the square of the kV at {@code to}
   * @param kva infinite where there is no rating
   */
  public Link(
      String id,
      Bus from,
      Bus to,
      Impedance z,
      double kva,
      Optional<SwitchState> state,
      Origin origin) {
    this.id = id;
    this.from = from;
    this.to = to;
    this.z = z;
    this.kva = kva;
    this.state = state;
    this.origin = origin;
  }

  /** Returns the switch of a branch. One that is open needs a switch, whatever the file says. */
  public static Optional<SwitchState> state(boolean hasSwitch, boolean open) {
    return open
        ? Optional.of(SwitchState.OPEN)
        : hasSwitch ? Optional.of(SwitchState.CLOSED) : Optional.empty();
  }

  public Optional<SwitchState> state() {
    return state;
  }

  public String id() {
    return id;
  }

  public Bus from() {
    return from;
  }

  public Bus to() {
    return to;
  }

  public Impedance z() {
    return z;
  }

  public double kva() {
    return kva;
  }

  public Origin origin() {
    return origin;
  }

  private Link changed(Consumer<Link> change) {
    Link copy = new Link(id, from, to, z, kva, state, origin);
    copy.amps = amps;
    copy.ratio = ratio;
    copy.regulator = regulator;
    copy.noLoadKw = noLoadKw;
    copy.chargingKvar = chargingKvar;
    copy.locked = locked;
    copy.phases = phases;
    copy.parallelTo = parallelTo;
    change.accept(copy);
    return copy;
  }

  /** Sets the per-unit voltage at {@code to} over that at {@code from}, with no load. */
  public Link withRatio(double value) {
    return changed(link -> link.ratio = Math.abs(value - 1) < 1e-6 ? 1 : value);
  }

  /** Adds a tap changer that holds {@code to}. Its compensation is per unit, like {@link #z}. */
  public Link withRegulator(VoltageRegulator taps) {
    return changed(link -> link.regulator = Optional.of(taps));
  }

  /** Limits the balanced three-phase current, at the voltage of {@code to}. */
  public Link withAmps(double limit) {
    return changed(link -> link.amps = limit > 0 ? limit : UNRATED);
  }

  /** Sets what it loses and gives at 1 pu with no load. */
  public Link withShunt(double lostKw, double givenKvar) {
    return changed(
        link -> {
          link.noLoadKw = lostKw;
          link.chargingKvar = givenKvar;
        });
  }

  public Link withLock() {
    return changed(link -> link.locked = true);
  }

  /** Says, by a bit for each, which phases it carries. */
  public Link withPhases(int bits) {
    return changed(link -> link.phases = bits);
  }

  Link withState(SwitchState other) {
    return changed(link -> link.state = Optional.of(other));
  }

  boolean isOpen() {
    return state.equals(Optional.of(SwitchState.OPEN));
  }

  Bus otherEnd(Bus end) {
    return end.equals(from) ? to : from;
  }

  /** Returns the kVA that both its limits allow at 1 pu. */
  double limitKva() {
    return Math.min(kva > 0 ? kva : UNRATED, to.kv > 0 ? Math.sqrt(3) * to.kv * amps : UNRATED);
  }

  /** Returns this link from another's start, unless it has a regulator, which holds one side. */
  Link along(Link other) {
    return from.equals(other.from) || regulator.isPresent()
        ? this
        : changed(
            link -> {
              link.from = to;
              link.to = from;
              link.ratio = 1 / ratio;
              link.z = z.times(1 / (ratio * ratio));
              link.amps = from.kv > 0 ? amps * ratio * to.kv / from.kv : amps;
            });
  }

  /** Returns whether the two can be parallel circuits of a case. */
  boolean canShareWith(Link other) {
    return from.equals(other.from)
        && Math.abs(ratio - other.ratio) < 1e-6
        && regulator.equals(other.regulator)
        && Stream.of(z, other.z).allMatch(each -> each.x() > 0 || (each.x() == 0 && each.r() > 0));
  }

  Link beside(Link first) {
    return changed(
        link -> {
          link.parallelTo = Optional.of(first.id);
          link.ratio = first.ratio;
        });
  }

  /** Returns this and another as one. It is full when the first of the two is. */
  Link merged(Link other) {
    Impedance both = z.parallel(other.z);
    boolean ideal = z.abs() == 0 && other.z.abs() == 0;
    double share =
        Integer.bitCount(other.phases)
            / (double) (Integer.bitCount(phases) + Integer.bitCount(other.phases));
    return changed(
        link -> {
          link.z = both;
          link.kva =
              ideal ? kva + other.kva : Math.min(full(kva, both), other.full(other.kva, both));
          link.amps =
              ideal ? amps + other.amps : Math.min(full(amps, both), other.full(other.amps, both));
          link.state = other.state.isPresent() ? state : Optional.empty();
          link.locked = locked || other.locked;
          link.ratio = ratio + share * (other.ratio - ratio);
          link.noLoadKw = noLoadKw + other.noLoadKw;
          link.chargingKvar = chargingKvar + other.chargingKvar;
          link.phases = phases | other.phases;
          link.regulator =
              regulator
                  .map(own -> mean(own, other.regulator.orElse(own), share))
                  .or(() -> other.regulator);
        });
  }

  private double full(double limit, Impedance both) {
    return z.abs() == 0 ? limit : limit * z.abs() / both.abs();
  }

  private static VoltageRegulator mean(VoltageRegulator a, VoltageRegulator b, double share) {
    ToDoubleFunction<ToDoubleFunction<VoltageRegulator>> mean =
        value -> value.applyAsDouble(a) + share * (value.applyAsDouble(b) - value.applyAsDouble(a));
    return new VoltageRegulator(
        a.minRatio(),
        a.maxRatio(),
        a.steps(),
        mean.applyAsDouble(VoltageRegulator::voltagePu),
        mean.applyAsDouble(VoltageRegulator::bandPu),
        mean.applyAsDouble(VoltageRegulator::rOhm),
        mean.applyAsDouble(VoltageRegulator::xOhm));
  }
}
