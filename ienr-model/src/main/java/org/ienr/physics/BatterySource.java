package org.ienr.physics;

import com.google.common.primitives.Doubles;
import java.util.Optional;
import org.ienr.cases.Battery;
import org.ienr.physics.Reading.Kind;
import org.ienr.physics.internal.power.Complex;
import org.ienr.plan.Availability;
import org.ienr.plan.PowerPlan;

/** A battery in the AC replay. */
final class BatterySource extends Source {
  private final Battery battery;
  private final PowerPlan.BatteryState state;
  private final double socPerKw;
  private final Availability availability;
  private double socSpentOnLosses;

  BatterySource(
      Battery battery, PowerPlan.BatteryState state, double stepHours, Availability availability) {
    this.battery = battery;
    this.state = state;
    this.socPerKw = stepHours / battery.kwh();
    this.availability = availability;
  }

  @Override
  Optional<String> node(int step) {
    return Optional.of(battery.node());
  }

  @Override
  Complex planned(int step) {
    return new Complex(
        state.dischargeKw().at(step) - state.chargeKw().at(step), state.kvar().at(step));
  }

  @Override
  boolean formsGrid(int step) {
    return battery.gridForming() && battery.kva() > 0 && availability.inService(battery, step);
  }

  @Override
  double spare(int step) {
    Complex planned = planned(step);
    double charge = Reserves.leastFrom(state.soc(), step) - socSpentOnLosses - battery.minSoc();
    return Doubles.min(
        battery.maxDischargeKw() - planned.re(),
        battery.kva() - planned.abs(),
        battery.maxKvar() - planned.im(),
        charge * battery.dischargeEfficiency() / socPerKw);
  }

  @Override
  void deliver(int step, Complex actual, Readings readings) {
    Complex planned = planned(step);
    readings.add(
        Kind.BATTERY_KW, battery, step, planned.re(), actual.re(), battery.maxDischargeKw());
    readings.add(Kind.BATTERY_KVA, battery, step, planned.abs(), actual.abs(), battery.kva());
    readings.add(
        Kind.BATTERY_KVAR,
        battery,
        step,
        Math.abs(planned.im()),
        Math.abs(actual.im()),
        battery.maxKvar());
    socSpentOnLosses += socSpent(actual.re()) - socSpent(planned.re());
    double soc = state.soc().at(step);
    readings.add(Kind.BATTERY_CHARGE, battery, step, soc, soc - socSpentOnLosses, battery.minSoc());
  }

  private double socSpent(double kw) {
    return socPerKw * drain(kw, battery.chargeEfficiency(), battery.dischargeEfficiency());
  }
}
