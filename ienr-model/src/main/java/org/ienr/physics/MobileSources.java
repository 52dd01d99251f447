package org.ienr.physics;

import com.google.common.primitives.Doubles;
import java.util.Optional;
import org.ienr.cases.MobileBattery;
import org.ienr.cases.MobileGenerator;
import org.ienr.cases.Vehicle;
import org.ienr.physics.Reading.Kind;
import org.ienr.physics.Resources.Mobile;
import org.ienr.physics.internal.power.Complex;

/** Mobile units in the AC replay. Each can hold the voltage where it is connected and runs. */
final class MobileSources {
  private MobileSources() {}

  private abstract static class Parked<V extends Vehicle> extends Source {
    final Mobile<V> mobile;
    final V unit;
    final double hours;

    Parked(Mobile<V> mobile, double hours) {
      this.mobile = mobile;
      this.unit = mobile.unit;
      this.hours = hours;
    }

    @Override
    Optional<String> node(int step) {
      return mobile.node(step);
    }

    @Override
    Complex planned(int step) {
      return mobile.output(step);
    }
  }

  /** A mobile generator. */
  static final class Engine extends Parked<MobileGenerator> {
    private final LossFuel fuel;

    Engine(Mobile<MobileGenerator> mobile, double hours, LossFuel fuel) {
      super(mobile, hours);
      this.fuel = fuel;
    }

    @Override
    boolean formsGrid(int step) {
      return planned(step).re() > NOISE;
    }

    @Override
    double spare(int step) {
      Complex planned = planned(step);
      return Math.min(unit.kw() - planned.re(), unit.kva() - planned.abs());
    }

    @Override
    void deliver(int step, Complex actual, Readings readings) {
      Complex planned = planned(step);
      readings.add(Kind.MOBILE_GENERATOR_KW, unit, step, planned.re(), actual.re(), unit.kw());
      readings.add(Kind.MOBILE_GENERATOR_KVA, unit, step, planned.abs(), actual.abs(), unit.kva());
      absorption(unit, step, actual, readings);
      fuel.burnOnBoard(mobile, step, unit.litresPerKwh() * (actual.re() - planned.re()));
    }
  }

  /** A mobile battery. */
  static final class Store extends Parked<MobileBattery> {
    private double socSpentOnLosses;

    Store(Mobile<MobileBattery> mobile, double hours) {
      super(mobile, hours);
    }

    @Override
    boolean formsGrid(int step) {
      return unit.kva() > 0;
    }

    @Override
    double spare(int step) {
      Complex planned = planned(step);
      double charge =
          Reserves.leastFrom(mobile.stock, step) - socSpentOnLosses - mobile.unit.minSoc();
      return Doubles.min(
          unit.maxDischargeKw() - planned.re(),
          unit.kva() - planned.abs(),
          charge * unit.kwh() * unit.dischargeEfficiency() / hours);
    }

    @Override
    void deliver(int step, Complex actual, Readings readings) {
      Complex planned = planned(step);
      readings.add(
          Kind.MOBILE_BATTERY_KW, unit, step, planned.re(), actual.re(), unit.maxDischargeKw());
      readings.add(Kind.MOBILE_BATTERY_KVA, unit, step, planned.abs(), actual.abs(), unit.kva());
      socSpentOnLosses += socSpent(actual.re()) - socSpent(planned.re());
      double soc = mobile.stock.at(step);
      readings.add(
          Kind.MOBILE_BATTERY_CHARGE, unit, step, soc, soc - socSpentOnLosses, unit.minSoc());
    }

    private double socSpent(double kw) {
      return drain(kw * hours, unit.chargeEfficiency(), unit.dischargeEfficiency()) / unit.kwh();
    }
  }
}
