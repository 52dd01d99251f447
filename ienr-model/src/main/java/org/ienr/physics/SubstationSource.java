package org.ienr.physics;

import java.util.Optional;
import org.ienr.cases.Substation;
import org.ienr.physics.Reading.Kind;
import org.ienr.physics.internal.power.Complex;
import org.ienr.plan.Availability;
import org.ienr.plan.PowerPlan;

/** A substation in the AC replay. */
final class SubstationSource extends Source {
  final Substation substation;
  private final PowerPlan.Flow state;
  private final Availability availability;

  SubstationSource(Substation substation, PowerPlan.Flow state, Availability availability) {
    this.substation = substation;
    this.state = state;
    this.availability = availability;
  }

  @Override
  Optional<String> node(int step) {
    return Optional.of(substation.node());
  }

  @Override
  Complex planned(int step) {
    return new Complex(state.kw().at(step), state.kvar().at(step));
  }

  @Override
  boolean formsGrid(int step) {
    return availability.kva(substation, step) > 0;
  }

  @Override
  double spare(int step) {
    return Math.min(
        availability.kva(substation, step) - planned(step).abs(),
        availability.maxKw(substation, step) - planned(step).re());
  }

  @Override
  void deliver(int step, Complex actual, Readings readings) {
    Complex planned = planned(step);
    readings.add(
        Kind.SUBSTATION_KVA,
        substation,
        step,
        planned.abs(),
        actual.abs(),
        Math.min(
            availability.kva(substation, step),
            actual.re() > NOISE
                ? availability.maxKw(substation, step) * actual.abs() / actual.re()
                : Double.POSITIVE_INFINITY));
    if (actual.re() < Math.min(0, planned.re()) - NOISE) {
      readings.add(Kind.SUBSTATION_BACKFEED, substation, step, planned.re(), actual.re(), 0);
    }
  }
}
