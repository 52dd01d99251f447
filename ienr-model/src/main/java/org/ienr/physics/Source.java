package org.ienr.physics;

import static org.ienr.plan.internal.Entries.entry;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ienr.cases.Asset;
import org.ienr.cases.Battery;
import org.ienr.cases.Case;
import org.ienr.cases.FuelMode;
import org.ienr.cases.Generator;
import org.ienr.cases.Substation;
import org.ienr.physics.Reading.Kind;
import org.ienr.physics.internal.power.Complex;
import org.ienr.plan.Availability;
import org.ienr.plan.Flags;
import org.ienr.plan.FuelCurve;
import org.ienr.plan.Plan;
import org.ienr.plan.PowerPlan;
import org.ienr.plan.ResourcePlan;

/** A source of power as the AC replay follows it from step to step. */
abstract class Source {
  /** Less than this many kVA is a solver's rounding, not an output. */
  static final double NOISE = 1e-4;

  /**
   * Returns all that could hold a voltage or has a rating; the generators note in {@code fuel} what
   * they burn for losses. Solar panels keep their planned output, so they are not among them.
   */
  static List<Source> all(Case study, Plan plan, LossFuel fuel) {
    Availability availability = Availability.of(study, plan);
    double hours = study.horizon().stepHours();
    List<Source> sources = new ArrayList<>();
    for (Substation substation : study.power().substations()) {
      sources.add(
          new Grid(substation, entry(plan.power().substations(), substation), availability));
    }
    for (Generator generator : study.power().generators()) {
      sources.add(new Engine(generator, plan.power(), fuel));
    }
    for (Battery battery : study.power().batteries()) {
      sources.add(
          new Store(battery, entry(plan.power().batteries(), battery), hours, availability));
    }
    Resources resources = new Resources(study, plan);
    resources
        .generators()
        .forEach(unit -> sources.add(new MobileSources.Engine(unit, hours, fuel)));
    resources.batteries().forEach(unit -> sources.add(new MobileSources.Store(unit, hours)));
    for (ResourcePlan resource : resources.others()) {
      resource.power().forEach((node, flow) -> sources.add(new Unrated(node, flow)));
    }
    return sources;
  }

  /** Returns whether a generator runs, which it may do with no output if the plan says so. */
  static boolean runs(Generator generator, PowerPlan plan, int step) {
    Flags running = plan.running().get(generator.id());
    return entry(plan.generators(), generator).kw().at(step) > NOISE
        || (running != null && running.at(step));
  }

  /** Returns the stored kWh that an output of so many takes; both are negative for charging. */
  static double drain(double kwh, double chargeEfficiency, double dischargeEfficiency) {
    return kwh > 0 ? kwh / dischargeEfficiency : kwh * chargeEfficiency;
  }

  /** Returns the node that it is connected to in this step, if any. */
  abstract Optional<String> node(int step);

  abstract Complex planned(int step);

  /** Returns whether it can hold an island's voltage in this step. */
  abstract boolean formsGrid(int step);

  /** Returns the least room under any of its limits, in kW, kvar or kVA. */
  abstract double spare(int step);

  /** Takes its output in the replay; called once for each step at a node, in order. */
  abstract void deliver(int step, Complex actual, Readings readings);

  /** Notes the reactive power that a generator would have to absorb, which it cannot. */
  final void absorption(Asset generator, int step, Complex actual, Readings readings) {
    double planned = planned(step).im();
    if (actual.im() < Math.min(0, planned) - NOISE) {
      readings.add(Kind.GENERATOR_ABSORPTION, generator, step, planned, actual.im(), 0);
    }
  }

  /** A substation. */
  static final class Grid extends Source {
    final Substation substation;
    private final PowerPlan.Flow state;
    private final Availability availability;

    Grid(Substation substation, PowerPlan.Flow state, Availability availability) {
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
      return availability.kva(substation, step) - planned(step).abs();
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
          availability.kva(substation, step));
      if (actual.re() < Math.min(0, planned.re()) - NOISE) {
        readings.add(Kind.SUBSTATION_BACKFEED, substation, step, planned.re(), actual.re(), 0);
      }
    }
  }

  /** A generator. */
  private static final class Engine extends Source {
    private final Generator generator;
    private final PowerPlan plan;
    private final PowerPlan.GeneratorState state;
    private final LossFuel fuel;

    Engine(Generator generator, PowerPlan plan, LossFuel fuel) {
      this.generator = generator;
      this.plan = plan;
      this.state = entry(plan.generators(), generator);
      this.fuel = fuel;
    }

    @Override
    Optional<String> node(int step) {
      return Optional.of(generator.node());
    }

    @Override
    Complex planned(int step) {
      return new Complex(state.kw().at(step), state.kvar().at(step));
    }

    @Override
    boolean formsGrid(int step) {
      return generator.gridForming() && isRunning(step);
    }

    private boolean isRunning(int step) {
      return runs(generator, plan, step) && generator.mode(state.fuelAt(step)).isPresent();
    }

    private FuelMode mode(int step) {
      return generator.mode(state.fuelAt(step)).orElseThrow();
    }

    @Override
    double spare(int step) {
      Complex planned = planned(step);
      return Doubles.min(
          mode(step).ratedKw() - planned.re(),
          mode(step).kva() - planned.abs(),
          generator.maxKvar() - planned.im());
    }

    @Override
    void deliver(int step, Complex actual, Readings readings) {
      if (!isRunning(step)) {
        return;
      }
      Complex planned = planned(step);
      FuelMode mode = mode(step);
      readings.add(Kind.GENERATOR_KW, generator, step, planned.re(), actual.re(), mode.ratedKw());
      readings.add(Kind.GENERATOR_KVA, generator, step, planned.abs(), actual.abs(), mode.kva());
      readings.add(
          Kind.GENERATOR_KVAR, generator, step, planned.im(), actual.im(), generator.maxKvar());
      absorption(generator, step, actual, readings);
      if (state.pipedSm3h().at(step) <= NOISE) {
        mode.tank()
            .ifPresent(
                tank ->
                    fuel.burn(
                        tank,
                        step,
                        FuelCurve.perHour(mode, actual.re())
                            - FuelCurve.perHour(mode, planned.re())));
      }
    }
  }

  /** A battery. */
  private static final class Store extends Source {
    private final Battery battery;
    private final PowerPlan.BatteryState state;
    private final double socPerKw;
    private final Availability availability;
    private double socSpentOnLosses;

    Store(
        Battery battery,
        PowerPlan.BatteryState state,
        double stepHours,
        Availability availability) {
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
      readings.add(
          Kind.BATTERY_CHARGE, battery, step, soc, soc - socSpentOnLosses, battery.minSoc());
    }

    private double socSpent(double kw) {
      return socPerKw * drain(kw, battery.chargeEfficiency(), battery.dischargeEfficiency());
    }
  }

  /** What a variant's resource puts into one node. Its ratings are not known. */
  static final class Unrated extends Source {
    private final String node;
    private final PowerPlan.Flow flow;

    Unrated(String node, PowerPlan.Flow flow) {
      this.node = node;
      this.flow = flow;
    }

    @Override
    Optional<String> node(int step) {
      return Optional.of(node);
    }

    @Override
    Complex planned(int step) {
      return new Complex(flow.kw().at(step), flow.kvar().at(step));
    }

    @Override
    boolean formsGrid(int step) {
      return flow.kw().at(step) > NOISE;
    }

    @Override
    double spare(int step) {
      return 0;
    }

    @Override
    void deliver(int step, Complex actual, Readings readings) {}
  }
}
