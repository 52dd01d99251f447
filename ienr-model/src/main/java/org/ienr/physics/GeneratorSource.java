package org.ienr.physics;

import static org.ienr.plan.internal.Entries.entry;

import com.google.common.primitives.Doubles;
import java.util.Optional;
import org.ienr.cases.FuelMode;
import org.ienr.cases.Generator;
import org.ienr.physics.Reading.Kind;
import org.ienr.physics.internal.power.Complex;
import org.ienr.plan.Flags;
import org.ienr.plan.FuelCurve;
import org.ienr.plan.PowerPlan;

/** A generator in the AC replay. */
final class GeneratorSource extends Source {
  private final Generator generator;
  private final PowerPlan plan;
  private final PowerPlan.GeneratorState state;
  private final LossFuel fuel;

  GeneratorSource(Generator generator, PowerPlan plan, LossFuel fuel) {
    this.generator = generator;
    this.plan = plan;
    this.state = entry(plan.generators(), generator);
    this.fuel = fuel;
  }

  /** Returns whether a generator runs, which it may do with no output if the plan says so. */
  static boolean runs(Generator generator, PowerPlan plan, int step) {
    Flags running = plan.running().get(generator.id());
    return entry(plan.generators(), generator).kw().at(step) > NOISE
        || (running != null && running.at(step));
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
