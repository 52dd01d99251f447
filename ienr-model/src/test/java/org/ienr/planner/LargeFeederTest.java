package org.ienr.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.Iterables;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.ienr.audit.Audit;
import org.ienr.blocks.Formulation;
import org.ienr.cases.Branch;
import org.ienr.cases.Case;
import org.ienr.cases.Damage;
import org.ienr.cases.FuelMode;
import org.ienr.cases.FuelSystem;
import org.ienr.cases.FuelType;
import org.ienr.cases.Generator;
import org.ienr.cases.Horizon;
import org.ienr.cases.News;
import org.ienr.cases.PowerNode;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.Repairs;
import org.ienr.cases.Substation;
import org.ienr.cases.Tank;
import org.ienr.modeling.solve.Capability;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Task;
import org.ienr.plan.Outcome;
import org.ienr.planner.internal.ModelSize;
import org.ienr.restoration.Block;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Storms whose whole model is too large to search. */
class LargeFeederTest {
  private static final PlanOptions FEW_ROUNDS =
      PlanOptions.defaults().withTimeLimit(Duration.ofHours(1)).withWorkLimit(3);

  /** HiGHS, noting the widest problem that it is given. */
  private static final class Watched implements Solver {
    private final Solver highs = Solver.named("highs");
    final AtomicInteger widest = new AtomicInteger();

    @Override
    public String name() {
      return highs.name();
    }

    @Override
    public Set<Capability> capabilities() {
      return highs.capabilities();
    }

    @Override
    public void requireAvailable() {
      highs.requireAvailable();
    }

    @Override
    public Result solve(Task task) {
      widest.accumulateAndGet(task.problem().columns(), Math::max);
      return highs.solve(task);
    }
  }

  private final Watched solver = new Watched();

  @ParameterizedTest
  @ValueSource(longs = {1, 3})
  void aVerifiedPlanAndABoundTakeOnlySmallProblems(long seed) {
    Case storm = RandomFeeders.of(seed, 1500, 40, 6, 36);

    Outcome outcome = Planner.on(solver).plan(storm, FEW_ROUNDS);

    assertThat(outcome.verified()).isTrue();
    assertThat(outcome.objective().orElseThrow()).isPositive();
    assertThat(outcome.bound().orElseThrow()).isBetween(outcome.objective().orElseThrow(), 0.99);
    assertThat(Audit.idleCrews(storm, outcome.plan().orElseThrow())).isEmpty();
    assertThat(solver.widest.get()).isBetween(1, (int) ModelSize.columns(storm) / 20);
  }

  @Test
  void substationsInOneIslandShareItsLoad() {
    assertAllIsServed(
        line(
            Substation.of("small", "n0", 1000),
            Substation.of("main", "n0", 6000),
            Substation.of("far", "n700", 5000)));
  }

  @Test
  void twoSetPointsOnOneFeederAreBothHeld() {
    assertAllIsServed(
        line(
            Substation.of("near", "n0", 20_000).withVoltagePu(1.02),
            Substation.of("far", "n700", 20_000).withVoltagePu(1.03)));
  }

  @Test
  void aSubstationHoldsItsSetPointOnlyAsFarAsItsRatingAllows() {
    Case storm =
        line(
                Substation.of("near", "n0", 20_000).withVoltagePu(1.02),
                Substation.of("far", "n1000", 1000).withVoltagePu(1.02))
            .build();

    Outcome outcome = Planner.on(solver).plan(storm, FEW_ROUNDS);

    // Its 1,000 kvar make up for the fall that the nearest 631 loads cause.
    assertThat(outcome.verified()).isTrue();
    assertThat(outcome.service().orElseThrow().total()).isGreaterThanOrEqualTo(0.63);
    assertThat(solver.widest.get()).isLessThan(5000);
  }

  @Test
  void manyGeneratorsAreDispatchedInSlicesThatShareTheirFuel() {
    int islands = 60;
    Case.Builder storm = line(Substation.of("grid", "n0", 20_000));
    PowerSystem.Builder power = storm.build().power().toBuilder();
    FuelSystem.Builder fuel = FuelSystem.builder();
    Repairs.Builder unrepaired = Repairs.builder();
    for (int k = 1; k <= islands; k++) {
      FuelMode diesel = FuelMode.builder(150).point(120, 30).tank("tank" + k).build();
      power
          .add(PowerNode.builder("i" + k).kw(100).build())
          .add(Branch.builder("to" + k, "n0", "i" + k).rOhm(0.1).xOhm(0.1).build())
          .add(Generator.builder("g" + k, "i" + k).maxKvar(50).diesel(diesel).build());
      fuel.add(new Tank("tank" + k, FuelType.DIESEL, "yard" + k, 1000, 15 * 25));
      unrepaired.add(Damage.of("to" + k, "site" + k, 1));
    }
    Case input = storm.power(power.build()).fuel(fuel.build()).repair(unrepaired.build()).build();

    Outcome outcome = Planner.on(solver).plan(input, FEW_ROUNDS);

    // Each tank carries its island for 15 of the 24 steps, and a slice has 12.
    assertThat(outcome.verified()).isTrue();
    assertThat(outcome.service().orElseThrow().total())
        .isCloseTo((10_000 + islands * 100 * 15 / 24.0) / (10_000 + islands * 100), within(1e-9));
  }

  @Test
  void aGeneratorCarriesWhatAWeakGridCannot() {
    FuelMode diesel = FuelMode.builder(12_000).point(10_000, 2500).tank("tank").build();
    Case.Builder weak = line(Substation.of("grid", "n0", 4000));
    PowerSystem power =
        weak.build().power().toBuilder()
            .add(Generator.builder("plant", "n500").maxKvar(1000).diesel(diesel).build())
            .build();

    assertAllIsServed(
        weak.power(power)
            .fuel(
                FuelSystem.builder()
                    .add(new Tank("tank", FuelType.DIESEL, "yard", 1e5, 1e5))
                    .build()));
  }

  /** Returns an undamaged line of 1,000 loads of 10 kW. */
  private static Case.Builder line(Substation... substations) {
    PowerSystem.Builder power =
        PowerSystem.builder(24.9, 0.95, 1.05).add(PowerNode.of("n0")).add(substations);
    for (int i = 1; i <= 1000; i++) {
      power
          .add(PowerNode.builder("n" + i).kw(10).build())
          .add(Branch.builder("l" + i, "n" + (i - 1), "n" + i).rOhm(0.002).xOhm(0.004).build());
    }
    return Case.builder(Horizon.of(24, 1), power.build());
  }

  private void assertAllIsServed(Case.Builder storm) {
    Outcome outcome = Planner.on(solver).plan(storm.build(), FEW_ROUNDS);

    assertThat(outcome.verified()).isTrue();
    assertThat(outcome.service().orElseThrow().total()).isCloseTo(1, within(1e-9));
    assertThat(solver.widest.get()).isLessThan(5000);
  }

  @Test
  void aSeedAndAWorkLimitRepeatARun() {
    Case storm = RandomFeeders.of(4, 800, 25, 4, 30);

    assertThat(Planner.on(solver).plan(storm, FEW_ROUNDS).plan())
        .isPresent()
        .isEqualTo(Planner.on(solver).plan(storm, FEW_ROUNDS).plan());
  }

  @Test
  void planningAgainKeepsThePastAndLosesNothing() {
    Case storm = RandomFeeders.of(5, 800, 25, 4, 30);
    Outcome first = Planner.on(solver).plan(storm, FEW_ROUNDS.withWorkLimit(1));

    Replan again =
        Planner.on(solver).replan(storm, first.plan().orElseThrow(), 6, News.none(), FEW_ROUNDS);

    assertThat(again.outcome().verified()).isTrue();
    assertThat(again.outcome().objective().orElseThrow())
        .isGreaterThanOrEqualTo(first.objective().orElseThrow());
    assertThat(Iterables.concat(again.issued(), again.withdrawn()))
        .allMatch(order -> order.step() >= 6);
  }

  @Test
  void aVariantSeesEveryNodeAndStepAndIsObeyed() {
    Case storm = RandomFeeders.of(6, 400, 2, 1, 16);
    assertThat(ModelSize.columns(storm))
        .as("too large to search, were it the built-in model")
        .isGreaterThan(25_000);
    List<Integer> seen = new ArrayList<>();
    Block blackout =
        r -> {
          seen.addAll(List.of(r.power.nodes.size(), r.steps.size()));
          r.model.forAll(
              "blackout",
              r.power.loads,
              r.steps.where(t -> t.number() <= 8),
              (i, t) -> r.power.served.at(i, t).eq(0));
        };

    Outcome outcome =
        Planner.on(solver)
            .plan(
                storm, FEW_ROUNDS.withFormulation(Formulation.tight().with("blackout", blackout)));

    assertThat(seen).containsExactly(400, 16);
    assertThat(outcome.verified()).isTrue();
    assertThat(outcome.objective().orElseThrow()).isPositive();
    for (PowerNode load : Iterables.filter(storm.power().nodes(), node -> node.kw() > 0)) {
      assertThat(entry(outcome.plan().orElseThrow().power().nodes(), load).served().at(8))
          .isFalse();
    }
  }
}
