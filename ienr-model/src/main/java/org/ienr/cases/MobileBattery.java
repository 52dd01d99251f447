package org.ienr.cases;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;

/**
 * A battery on wheels, which charges or discharges while it is parked at a connection.
 *
 * @param id unique within its list
 * @param start the site where it stands before step 1
 * @param kwh the usable capacity
 * @param maxChargeKw the highest charging power
 * @param maxDischargeKw the highest discharging power
 * @param kva the inverter's rating
 * @param chargeEfficiency the share of the energy drawn that is stored
 * @param dischargeEfficiency the share of the energy released that is delivered
 * @param initialSoc the state of charge before step 1
 * @param shifts when it is on duty; with none, always
 * @param minSoc the lowest state of charge, 0 by default
 */
public record MobileBattery(
    String id,
    String start,
    double kwh,
    double maxChargeKw,
    double maxDischargeKw,
    double kva,
    double chargeEfficiency,
    double dischargeEfficiency,
    double initialSoc,
    ImmutableList<Shift> shifts,
    double minSoc)
    implements Vehicle {
  /** Makes a battery that may be emptied. */
  public MobileBattery(
      String id,
      String start,
      double kwh,
      double maxChargeKw,
      double maxDischargeKw,
      double kva,
      double chargeEfficiency,
      double dischargeEfficiency,
      double initialSoc,
      ImmutableList<Shift> shifts) {
    this(
        id,
        start,
        kwh,
        maxChargeKw,
        maxDischargeKw,
        kva,
        chargeEfficiency,
        dischargeEfficiency,
        initialSoc,
        shifts,
        0);
  }

  @Override
  public String toString() {
    return id;
  }

  /** Starts a builder. Every number without a default must be set. */
  public static Builder builder(String id, String start) {
    return new Builder(id, start);
  }

  /** Returns a builder that holds these values. */
  public Builder toBuilder() {
    Builder builder = new Builder(id, start);
    builder.minSoc(minSoc);
    return builder
        .kwh(kwh)
        .maxChargeKw(maxChargeKw)
        .maxDischargeKw(maxDischargeKw)
        .kva(kva)
        .chargeEfficiency(chargeEfficiency)
        .dischargeEfficiency(dischargeEfficiency)
        .initialSoc(initialSoc)
        .shifts(shifts);
  }

  /** Builds a {@link MobileBattery}, whose documentation describes each value. */
  public static final class Builder {
    private final String id;
    private final String start;
    private double kwh = Double.NaN;
    private double maxChargeKw = Double.NaN;
    private double maxDischargeKw = Double.NaN;
    private double kva = Double.NaN;
    private double chargeEfficiency = Double.NaN;
    private double dischargeEfficiency = Double.NaN;
    private double initialSoc = Double.NaN;
    private List<Shift> shifts = new ArrayList<>();
    private double minSoc = 0;

    private Builder(String id, String start) {
      this.id = id;
      this.start = start;
    }

    public Builder kwh(double kwh) {
      this.kwh = kwh;
      return this;
    }

    public Builder maxChargeKw(double maxChargeKw) {
      this.maxChargeKw = maxChargeKw;
      return this;
    }

    public Builder maxDischargeKw(double maxDischargeKw) {
      this.maxDischargeKw = maxDischargeKw;
      return this;
    }

    public Builder kva(double kva) {
      this.kva = kva;
      return this;
    }

    public Builder chargeEfficiency(double chargeEfficiency) {
      this.chargeEfficiency = chargeEfficiency;
      return this;
    }

    public Builder dischargeEfficiency(double dischargeEfficiency) {
      this.dischargeEfficiency = dischargeEfficiency;
      return this;
    }

    public Builder initialSoc(double initialSoc) {
      this.initialSoc = initialSoc;
      return this;
    }

    /** Appends to {@code shifts}. */
    public Builder add(Shift... more) {
      shifts.addAll(List.of(more));
      return this;
    }

    /** Replaces the whole list. */
    public Builder shifts(List<Shift> shifts) {
      this.shifts = new ArrayList<>(shifts);
      return this;
    }

    public Builder minSoc(double minSoc) {
      this.minSoc = minSoc;
      return this;
    }

    public MobileBattery build() {
      return new MobileBattery(
          id,
          start,
          kwh,
          maxChargeKw,
          maxDischargeKw,
          kva,
          chargeEfficiency,
          dischargeEfficiency,
          initialSoc,
          ImmutableList.copyOf(shifts),
          minSoc);
    }
  }
}
