package org.ienr.physics;

import static org.ienr.plan.internal.Entries.entry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ienr.cases.Asset;
import org.ienr.cases.Battery;
import org.ienr.cases.Case;
import org.ienr.cases.FuelMode;
import org.ienr.cases.FuelType;
import org.ienr.cases.Generator;
import org.ienr.cases.MobileBattery;
import org.ienr.cases.MobileGenerator;
import org.ienr.cases.Tank;
import org.ienr.physics.Resources.Mobile;
import org.ienr.physics.internal.power.Complex;
import org.ienr.plan.FuelCurve;
import org.ienr.plan.Plan;
import org.ienr.plan.PowerPlan;

/**
 * What one source of power could give in one step.
 *
 * @param source the asset or resource
 * @param node where it is
 * @param planned what it gives in the plan
 * @param rated the most kW and kvar that it could give with no lack of fuel or charge
 * @param kva its apparent-power rating
 * @param energy how fuel or charge limits it
 * @param duty its part in keeping an island live
 */
record Offer(
    Asset source,
    String node,
    Complex planned,
    Complex rated,
    double kva,
    Energy energy,
    Duty duty) {
  /**
   * What a source can do for an island, and what it asks of it.
   *
   * @param formsGrid whether it can hold up an island alone
   * @param startKw the output that it must reach if it is started; 0 if it runs in the plan
   * @param intakeKw how much more it could take from the island than it does in the plan
   */
  record Duty(boolean formsGrid, double startKw, double intakeKw) {
    static final Duty FORMS = new Duty(true, 0, 0);
    static final Duty FOLLOWS = new Duty(false, 0, 0);
  }

  /** Fuel or charge, as a limit on output. */
  interface Energy {
    /** Returns the most kW and kvar that the fuel or charge to spare allows. */
    Complex most(Reserves reserves);

    /** Sets aside what it takes to give this many kW beyond the plan. */
    default void book(Reserves reserves, double extraKw) {}
  }

  boolean usesEnergy() {
    return energy instanceof Fuel || energy instanceof Stock;
  }

  /** Returns whether it can keep an island live with the fuel that the plan leaves. */
  boolean holdsUp() {
    return duty.formsGrid()
        && (source instanceof Battery
            || source instanceof MobileBattery
            || energy.most(new Reserves()).re() > Source.NOISE);
  }

  static Offer unlimited(
      Asset source, String node, Complex planned, Complex rated, double kva, Duty duty) {
    return new Offer(source, node, planned, rated, kva, reserves -> rated, duty);
  }

  static Offer ofGenerator(Mobile<MobileGenerator> mobile, String node, double hours, int step) {
    MobileGenerator unit = mobile.unit;
    Complex planned = mobile.output(step);
    Complex rated = new Complex(Math.min(unit.kw(), unit.kva()), unit.kva());
    double kwh = Reserves.leastFrom(mobile.stock, step) / unit.litresPerKwh();
    Stock fuel = new Stock(unit, planned.re(), rated, kwh, hours);
    return new Offer(unit, node, planned, rated, unit.kva(), fuel, Duty.FORMS);
  }

  static Offer ofBattery(Mobile<MobileBattery> mobile, String node, double hours, int step) {
    MobileBattery unit = mobile.unit;
    Complex planned = mobile.output(step);
    Complex rated = new Complex(Math.min(unit.maxDischargeKw(), unit.kva()), unit.kva());
    double kwh =
        (Reserves.leastFrom(mobile.stock, step) - unit.minSoc())
            * unit.kwh()
            * unit.dischargeEfficiency();
    double emptyKwh = (1 - mobile.stock.at(step)) * unit.kwh() / unit.chargeEfficiency();
    return new Offer(
        unit,
        node,
        planned,
        rated,
        unit.kva(),
        new Stock(unit, planned.re(), rated, kwh, hours),
        new Duty(true, 0, intakeKw(unit.maxChargeKw(), planned, emptyKwh / hours)));
  }

  private static double intakeKw(double maxChargeKw, Complex planned, double untilFullKw) {
    return Math.max(0, Math.min(maxChargeKw + Math.min(0, planned.re()), untilFullKw));
  }

  static Offer of(Battery battery, PowerPlan.BatteryState state, double hours, int step) {
    Complex planned =
        new Complex(
            state.dischargeKw().at(step) - state.chargeKw().at(step), state.kvar().at(step));
    Complex rated =
        new Complex(
            Math.min(battery.maxDischargeKw(), battery.kva()),
            Math.min(battery.maxKvar(), battery.kva()));
    double kwh =
        (Reserves.leastFrom(state.soc(), step) - battery.minSoc())
            * battery.kwh()
            * battery.dischargeEfficiency();
    double emptyKwh =
        (battery.maxSoc() - state.soc().at(step)) * battery.kwh() / battery.chargeEfficiency();
    return new Offer(
        battery,
        battery.node(),
        planned,
        rated,
        battery.kva(),
        new Stock(battery, planned.re(), rated, kwh, hours),
        new Duty(
            battery.gridForming(), 0, intakeKw(battery.maxChargeKw(), planned, emptyKwh / hours)));
  }

  /**
   * A generator is offered in its planned mode, or in the other if that gives more and it may
   * switch.
   */
  static Offer of(Case study, Plan plan, Generator generator, GasHeadroom gas, int step) {
    PowerPlan.GeneratorState state = entry(plan.power().generators(), generator);
    Complex planned = new Complex(state.kw().at(step), state.kvar().at(step));
    double hours = study.horizon().stepHours();
    List<Offer> offers = new ArrayList<>();
    for (FuelType type : FuelType.values()) {
      boolean inUse = type == state.fuelAt(step);
      if (generator.mode(type).isEmpty() || !(inUse || maySwitch(generator, state))) {
        continue;
      }
      FuelMode mode = generator.mode(type).get();
      double perHour = inUse ? state.burned().at(step) / hours : 0;
      double wanted = Math.max(0, FuelCurve.perHour(mode, mode.ratedKw()) - perHour);
      double piped = mode.gasNode().map(node -> gas.mostSm3h(node, wanted)).orElse(0.0);
      Optional<Tank> tank =
          study.fuel().tanks().stream()
              .filter(each -> mode.tank().equals(Optional.of(each.id())))
              .findFirst();
      double stock =
          tank.map(each -> Reserves.leastFrom(entry(plan.fuel().tanks(), each), step)).orElse(0.0);
      double leastKw = study.power().commits(generator) ? generator.leastKw(mode) : 0;
      Fuel fuel =
          new Fuel(generator, mode, leastKw, planned.re(), perHour + piped, tank, stock, hours);
      Duty duty =
          new Duty(
              generator.gridForming(),
              GeneratorSource.runs(generator, plan.power(), step) ? 0 : leastKw,
              0);
      Complex rated = fuel.output(mode.ratedKw());
      offers.add(new Offer(generator, generator.node(), planned, rated, mode.kva(), fuel, duty));
    }
    return offers.stream()
        .max(
            Comparator.<Offer>comparingDouble(offer -> offer.energy.most(new Reserves()).re())
                .thenComparingDouble(offer -> offer.rated.re()))
        .orElseGet(
            () ->
                unlimited(
                    generator, generator.node(), planned, planned, planned.abs(), Duty.FOLLOWS));
  }

  private static boolean maySwitch(Generator generator, PowerPlan.GeneratorState state) {
    int steps = state.fuel().size();
    long switches =
        IntStream.range(1, steps)
            .filter(step -> state.fuelAt(step) != state.fuelAt(step + 1))
            .count();
    return switches < generator.maxFuelSwitches().orElse(steps)
        || IntStream.rangeClosed(1, steps).allMatch(step -> state.kw().at(step) <= Source.NOISE);
  }

  /** A charge, or fuel on board, as the kWh that it can still deliver. */
  private record Stock(Asset store, double plannedKw, Complex rated, double kwh, double hours)
      implements Energy {
    @Override
    public Complex most(Reserves reserves) {
      double kw = Math.min(rated.re(), plannedKw + reserves.spare(store, kwh) / hours);
      double share = store instanceof MobileGenerator unit ? kw / unit.fullKvarFromKw() : 1;
      return new Complex(kw, rated.im() * Math.min(1, share));
    }

    @Override
    public void book(Reserves reserves, double extraKw) {
      reserves.book(store, kwh, extraKw * hours);
    }
  }

  /**
   * {@code perHour} is what the generator can burn without touching the tank's spare {@code stock}.
   */
  private record Fuel(
      Generator generator,
      FuelMode mode,
      double leastKw,
      double plannedKw,
      double perHour,
      Optional<Tank> tank,
      double stock,
      double hours)
      implements Energy {
    @Override
    public Complex most(Reserves reserves) {
      double fuel = perHour + tank.map(each -> reserves.spare(each, stock)).orElse(0.0) / hours;
      return Dispatch.covers(fuel, FuelCurve.perHour(mode, leastKw))
          ? output(FuelCurve.mostKw(mode, fuel))
          : Complex.ZERO;
    }

    Complex output(double kw) {
      double kvar = generator.maxKvar() * Math.min(1, kw / mode.curve().get(0).kw());
      return new Complex(Math.min(kw, mode.kva()), Math.min(kvar, mode.kva()));
    }

    @Override
    public void book(Reserves reserves, double extraKw) {
      double drawn =
          Math.max(0, FuelCurve.perHour(mode, Math.max(leastKw, plannedKw + extraKw)) - perHour)
              * hours;
      tank.ifPresent(each -> reserves.book(each, stock, drawn));
    }
  }
}
