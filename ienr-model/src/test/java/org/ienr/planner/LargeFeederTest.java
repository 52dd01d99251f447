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
import java.util.stream.DoubleStream;
import org.ienr.audit.Audit;
import org.ienr.blocks.Formulation;
import org.ienr.cases.Branch;
import org.ienr.cases.Case;
import org.ienr.cases.Connection;
import org.ienr.cases.Damage;
import org.ienr.cases.FuelMode;
import org.ienr.cases.FuelSystem;
import org.ienr.cases.FuelType;
import org.ienr.cases.GasNode;
import org.ienr.cases.GasSource;
import org.ienr.cases.GasSystem;
import org.ienr.cases.Generator;
import org.ienr.cases.Horizon;
import org.ienr.cases.MobileGenerator;
import org.ienr.cases.News;
import org.ienr.cases.Pipe;
import org.ienr.cases.PowerNode;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.Repairs;
import org.ienr.cases.ResponseRules;
import org.ienr.cases.Substation;
import org.ienr.cases.Tank;
import org.ienr.cases.Travel;
import org.ienr.cases.Zone;
import org.ienr.modeling.solve.Capability;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Task;
import org.ienr.plan.Outcome;
import org.ienr.planner.internal.ModelSize;
import org.ienr.restoration.Block;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Storms whose whole model is too large to search. */
@Tag("slow")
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
  void aDeratedSubstationLeavesTheOtherItsWholeRating() {
    assertAllIsServed(
        line(
                Substation.of("whole", "n0", 20_000),
                Substation.of("derated", "n0", 20_000).withProfile("tenth"))
            .profile("tenth", DoubleStream.generate(() -> 0.1).limit(24).toArray()));
  }

  @Test
  void manyGeneratorsAreDispatchedInSlicesThatShareTheirFuel() {
    // Each tank carries its island for 15 of the 24 steps, and a slice has 12.
    assertServes(withIslands(60, 15 * 25).build(), 10_000 + 60 * 100 * 15 / 24.0, 16_000);
  }

  @Test
  void aMobileGeneratorIsRoutedThroughTheSlices() {
    Case storm = withIslands(60, 1000).travel(Travel.uniform(2)).build();
    PowerSystem power =
        storm.power().toBuilder()
            .add(PowerNode.builder("far").kw(4000).build())
            .add(new Connection("gate", "far"))
            .add(
                MobileGenerator.builder("truck", "depot")
                    .kw(4000)
                    .kva(5000)
                    .litresPerKwh(0.25)
                    .capacity(1e5)
                    .initial(1e5)
                    .build())
            .build();

    assertServes(storm.toBuilder().power(power).build(), 16_000 + 4000 * 22 / 24.0, 20_000);
  }

  @Test
  void netGenerationHelpsTheGeneratorOfItsIsland() {
    Case storm = withIslands(1, 1000).build();
    PowerSystem power =
        storm.power().toBuilder()
            .add(
                PowerNode.builder("hydro").kw(-300).build(),
                PowerNode.builder("mill").kw(280).build())
            .add(lateral("i1", "hydro").build(), lateral("i1", "mill").build())
            .build();

    assertServes(storm.toBuilder().power(power).build(), 10_380, 10_380);
  }

  @Test
  void aWeightyLoadBeyondTheGeneratorLeavesItToOthers() {
    assertServes(
        beside(withIslands(1, 1000), PowerNode.builder("plant").kw(150).weight(5).build()),
        10_100,
        10_850);
  }

  @Test
  void aLoadThatFitsTheGeneratorButForRoundingIsCarried() {
    PowerNode plant = PowerNode.builder("plant").kw(Math.nextUp(120.0)).weight(5).build();

    assertServes(beside(withIslands(1, 1000), plant), 10_600, 10_700);
  }

  @Test
  void fuelTooLittleForAWeightyLoadGoesToAnother() {
    // 21 L carry the 100 kW for no whole step, and the shop for four.
    assertServes(
        beside(withIslands(1, 21), PowerNode.builder("shop").kw(20).weight(0.5).build()),
        10_000 + 10 * 4 / 24.0,
        10_110);
  }

  private static Case beside(Case.Builder island, PowerNode load) {
    return island
        .power(
            island.build().power().toBuilder()
                .add(load)
                .add(lateral("i1", load.id()).build())
                .build())
        .build();
  }

  @Test
  void weightyLoadsBehindAThinLineLeaveTheGeneratorToOthers() {
    Case storm = withIslands(1, 1000).build();
    PowerSystem.Builder power =
        storm.power().toBuilder()
            .add(PowerNode.of("spur"), PowerNode.builder("shop").kw(20).weight(1.5).build())
            .add(lateral("i1", "spur").kva(30).build(), lateral("i1", "shop").build());
    for (int k = 1; k <= 5; k++) {
      power
          .add(PowerNode.builder("w" + k).kw(40).weight(2).build())
          .add(lateral("spur", "w" + k).build());
    }

    assertServes(storm.toBuilder().power(power.build()).build(), 10_130, 10_530);
  }

  @Test
  void aGeneratorRunsBesideGasLoopsThatAPipesLimitMakesHard() {
    GasSystem.Builder gas =
        GasSystem.builder(200, 400).add(GasNode.of("g0")).add(GasSource.of("gate", "g0", 1000));
    for (int k = 1; k <= 4; k++) {
      gas.add(GasNode.builder("g" + k).sm3h(100).build())
          .add(new Pipe("p" + k, "g" + (k - 1), "g" + k, 0.1, 600));
    }
    Case storm =
        withIslands(1, 1000)
            .gas(gas.add(new Pipe("short cut", "g0", "g4", 0.1, 100)).build())
            .build();

    Outcome outcome = Planner.on(solver).plan(storm, FEW_ROUNDS.withWorkLimit(2));

    assertThat(outcome.verified()).isTrue();
    assertThat(outcome.service().orElseThrow().power()).isCloseTo(1, within(1e-9));
  }

  /**
   * Adds islands of 100 kW that are never repaired, each with a generator that burns 25 L for it in
   * a step.
   */
  private static Case.Builder withIslands(int islands, double litres) {
    Case.Builder storm = line(Substation.of("grid", "n0", 20_000));
    PowerSystem.Builder power = storm.build().power().toBuilder();
    FuelSystem.Builder fuel = FuelSystem.builder();
    Repairs.Builder unrepaired = Repairs.builder();
    for (int k = 1; k <= islands; k++) {
      FuelMode diesel = FuelMode.builder(150).point(120, 30).tank("tank" + k).build();
      power
          .add(PowerNode.builder("i" + k).kw(100).build())
          .add(lateral("n0", "i" + k).build())
          .add(Generator.builder("g" + k, "i" + k).maxKvar(50).diesel(diesel).build());
      fuel.add(new Tank("tank" + k, FuelType.DIESEL, "yard" + k, 1000, litres));
      unrepaired.add(Damage.of("to i" + k, "site" + k, 1));
    }
    return storm.power(power.build()).fuel(fuel.build()).repair(unrepaired.build());
  }

  private static Branch.Builder lateral(String from, String to) {
    return Branch.builder("to " + to, from, to).rOhm(0.1).xOhm(0.1);
  }

  private void assertServes(Case storm, double weightedKw, double ofAll) {
    Outcome outcome = Planner.on(solver).plan(storm, FEW_ROUNDS);

    assertThat(outcome.verified()).isTrue();
    assertThat(outcome.service().orElseThrow().total()).isCloseTo(weightedKw / ofAll, within(1e-9));
  }

  @Test
  void theKvarThatHoldASetPointCountAgainstALinesRating() {
    Case storm = line(Substation.of("grid", "n0", 20_000).withVoltagePu(1.03)).build();
    PowerSystem.Builder power =
        storm.power().toBuilder()
            .add(PowerNode.of("mid"))
            .add(lateral("n0", "mid").kva(300).build())
            .add(Substation.of("holder", "mid", 2000).withVoltagePu(1.03));
    for (int k = 1; k <= 8; k++) {
      power.add(PowerNode.builder("v" + k).kw(45).build()).add(lateral("mid", "v" + k).build());
    }

    // With r = x, each kW through the line sends a kvar back: four loads make 255 kVA, five 318.
    assertServes(storm.toBuilder().power(power.build()).build(), 10_180, 10_360);
  }

  @Test
  void demandResponseIsPlannedWhereNothingElseGains() {
    ResponseRules rules = new ResponseRules(0.1, 0.5, 24, 1, 24, 1);
    Case storm =
        line(Substation.of("grid", "n0", 20_000))
            .gas(
                GasSystem.builder(200, 400)
                    .add(GasNode.builder("g").sm3h(100).build())
                    .add(GasSource.of("gate", "g", 70))
                    .build())
            .demandResponse(
                List.of(
                    Zone.builder("zone")
                        .maxCombinedShare(1)
                        .gasNode("g")
                        .sm3h(100)
                        .gas(rules)
                        .build()))
            .build();

    Outcome outcome = Planner.on(solver).plan(storm, FEW_ROUNDS);

    assertThat(outcome.verified()).isTrue();
    assertThat(outcome.service().orElseThrow().gas()).hasValueCloseTo(0.7, within(1e-6));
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
