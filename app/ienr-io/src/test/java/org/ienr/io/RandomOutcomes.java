package org.ienr.io;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ienr.cases.FuelType;
import org.ienr.plan.Flags;
import org.ienr.plan.FuelPlan;
import org.ienr.plan.GasPlan;
import org.ienr.plan.Itinerary;
import org.ienr.plan.Outcome;
import org.ienr.plan.Plan;
import org.ienr.plan.PlanStatus;
import org.ienr.plan.PowerPlan;
import org.ienr.plan.RepairPlan;
import org.ienr.plan.ResourcePlan;
import org.ienr.plan.Series;
import org.ienr.plan.Service;
import org.ienr.plan.Violation;
import org.ienr.plan.ZonePlan;

/** Outcomes of the right shape, with numbers of any size and no meaning. */
record RandomOutcomes(Random random, int steps) {
  private Series series() {
    return Series.of(steps, step -> random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30));
  }

  private Flags flags() {
    return Flags.of(steps, step -> random.nextBoolean());
  }

  private String name() {
    return RandomCases.AWKWARD.get(random.nextInt(RandomCases.AWKWARD.size()));
  }

  private <T> ImmutableList<T> list(int size, Supplier<T> item) {
    return Stream.generate(item).limit(size).collect(toImmutableList());
  }

  private <T> ImmutableMap<String, T> byId(Supplier<T> state) {
    return Maps.toMap(list(random.nextInt(3), this::name), id -> state.get());
  }

  private Itinerary itinerary() {
    return new Itinerary(list(steps, () -> new Itinerary.Position(name(), random.nextBoolean())));
  }

  private OptionalDouble maybe() {
    return random.nextBoolean() ? OptionalDouble.of(random.nextDouble()) : OptionalDouble.empty();
  }

  Outcome next() {
    Supplier<PowerPlan.Flow> flow = () -> new PowerPlan.Flow(series(), series());
    Supplier<FuelPlan.Transfer> transfer =
        () -> new FuelPlan.Transfer(1, name(), random.nextBoolean(), random.nextGaussian());
    Supplier<GasPlan.GateState> gate = () -> new GasPlan.GateState(flags(), series());
    Supplier<ResourcePlan> resource =
        () ->
            new ResourcePlan(
                name(),
                name(),
                random.nextBoolean() ? Optional.of(itinerary()) : Optional.empty(),
                byId(flow),
                byId(this::series),
                byId(this::series),
                byId(this::series));
    Plan plan =
        new Plan(
            steps,
            new PowerPlan(
                byId(() -> new PowerPlan.NodeState(flags(), series())),
                byId(flow),
                byId(flow),
                byId(
                    () ->
                        new PowerPlan.GeneratorState(
                            list(
                                steps, () -> random.nextBoolean() ? FuelType.DIESEL : FuelType.GAS),
                            series(),
                            series(),
                            series(),
                            series())),
                byId(() -> new PowerPlan.BatteryState(series(), series(), series(), series())),
                byId(this::flags),
                byId(this::flags)),
            new GasPlan(
                byId(() -> new GasPlan.NodeState(flags(), series())),
                byId(this::series),
                byId(() -> new GasPlan.CompressorState(flags(), series(), series())),
                byId(this::series),
                byId(() -> new GasPlan.StorageState(series(), series(), series())),
                byId(gate),
                byId(gate)),
            new FuelPlan(
                byId(this::series),
                byId(
                    () ->
                        new FuelPlan.TankerState(
                            itinerary(), series(), list(random.nextInt(3), transfer)))),
            new RepairPlan(
                byId(this::itinerary), byId(() -> new RepairPlan.DamageState(series(), flags()))),
            byId(() -> new ZonePlan(flags(), series(), flags(), series())),
            list(random.nextInt(3), resource));
    return new Outcome(
        random.nextBoolean() ? PlanStatus.OPTIMAL : PlanStatus.FEASIBLE,
        Optional.of(plan),
        Optional.of(new Service(random.nextDouble(), maybe(), random.nextDouble())),
        maybe(),
        maybe(),
        maybe(),
        Duration.ofNanos(random.nextLong(100_000_000_000_000L)),
        list(random.nextInt(3), () -> new Violation("3a", name(), OptionalInt.of(1), name())),
        ImmutableList.of());
  }
}
