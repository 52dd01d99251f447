package org.ienr.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ienr.examples.ExampleCases.UNHURRIED;
import static org.ienr.examples.ExampleCases.plan;
import static org.ienr.examples.ExampleCases.service;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.ienr.audit.Audit;
import org.ienr.blocks.Formulation;
import org.ienr.cases.Case;
import org.ienr.io.CaseFiles;
import org.ienr.modeling.Algebra;
import org.ienr.modeling.Pair;
import org.ienr.modeling.solve.Cancellation;
import org.ienr.modeling.solve.Solver;
import org.ienr.physics.AcReplay;
import org.ienr.plan.FuelPlan;
import org.ienr.plan.Itinerary;
import org.ienr.plan.Outcome;
import org.ienr.plan.Plan;
import org.ienr.plan.PlanStatus;
import org.ienr.planner.PlanOptions;
import org.ienr.planner.Planner;
import org.ienr.restoration.Restoration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class PaperCasesTest {
  private static final Case BASE = ExampleCases.read("paper-base");

  @ParameterizedTest
  @ValueSource(strings = {"highs", "scip"})
  void aFewMovesGiveAGoodPlanWithNoIdleCrew(String solver) {
    Outcome outcome = Planner.on(Solver.named(solver)).plan(BASE, UNHURRIED.withWorkLimit(5));

    assertThat(outcome.verified()).isTrue();
    assertThat(service(outcome)).isGreaterThan(1.60);
    assertThat(outcome.status()).isEqualTo(PlanStatus.FEASIBLE);
    // A plan of objective 1.697 is known.
    assertThat(outcome.bound().orElseThrow()).isGreaterThan(1.697);
    Plan plan = outcome.plan().orElseThrow();
    assertThat(Audit.idleCrews(BASE, plan)).isEmpty();
    assertThat(AcReplay.of(BASE, plan).worstVoltage().orElseThrow().exceeded()).isFalse();
    for (FuelPlan.TankerState tanker : plan.fuel().tankers().values()) {
      int lastUnloading =
          tanker.transfers().stream()
              .filter(t -> t.amount() > 0)
              .mapToInt(FuelPlan.Transfer::step)
              .max()
              .orElse(0);
      assertThat(tanker.itinerary().positions().subList(lastUnloading, 12))
          .allMatch(Itinerary.Position::parked);
    }
  }

  @Test
  void thePapersOwnScheduleGivesItsService() {
    Outcome outcome =
        plan(
            BASE,
            UNHURRIED.withFormulation(
                Formulation.tight().with("pins", PaperCasesTest::pinTheSchedule)));

    assertThat(outcome.status()).isEqualTo(PlanStatus.OPTIMAL);
    assertThat(outcome.verified()).isTrue();
    assertThat(service(outcome)).isCloseTo(1.69, within(0.003));
    assertThat(outcome.plan().orElseThrow().repair().damage().values())
        .allMatch(line -> line.working().at(12));
  }

  private static void pinTheSchedule(Restoration r) {
    Map<String, Integer> together = Map.of("line1-2", 2, "line3-5", 4, "line28-29", 6);
    r.model.forAll(
        "pinned crews",
        r.repair.damage,
        r.steps,
        (i, t) ->
            r.repair
                .crews
                .at(i, t)
                .eq(
                    together.containsKey(i.site())
                        ? (together.get(i.site()) == t.number() ? 3 : 0)
                        : (t.number() >= 8 ? 1 : 0)));
    Map<String, Map<Integer, String>> stops =
        Map.of(
            "diesel-tanker-1", Map.of(2, "reservoir", 4, "pn16", 6, "reservoir", 9, "pn36"),
            "diesel-tanker-2", Map.of(2, "reservoir", 5, "pn36", 9, "pn16", 11, "pn36"),
            "gas-tanker-1", Map.of(2, "gas-storage", 4, "pn19"),
            "gas-tanker-2", Map.of(2, "gas-storage", 4, "pn26"));
    r.model.forAll(
        "pinned tankers",
        r.fuel.tankers,
        j ->
            Algebra.each(
                stops.get(j.id()).entrySet(),
                stop ->
                    r.fuel
                        .parked
                        .at(new Pair<>(j, stop.getValue()), r.steps.at(stop.getKey()))
                        .eq(1)));
  }

  @Test
  void aSeedAndAWorkLimitRepeatARun() {
    PlanOptions options = UNHURRIED.withSeed(7).withWorkLimit(7);
    Outcome first = plan(BASE, options);
    Outcome second = plan(BASE, options);

    assertThat(second.plan()).isPresent().isEqualTo(first.plan());
    assertThat(second.bound()).isEqualTo(first.bound());
  }

  @Test
  void theListenerHearsEachImprovementAndCancellingKeepsTheBest() {
    Cancellation stop = new Cancellation();
    List<Outcome> heard = new CopyOnWriteArrayList<>();
    Consumer<Outcome> listener =
        latest -> {
          heard.add(latest);
          if (latest.objective().orElse(0) > 1.5 && latest.bound().orElse(2) < 1.9) {
            stop.cancel();
          }
        };
    Outcome outcome = plan(BASE, UNHURRIED.withCancellation(stop).withListener(listener));

    assertThat(outcome.status()).isEqualTo(PlanStatus.FEASIBLE);
    assertThat(outcome.verified()).isTrue();
    assertThat(heard)
        .filteredOn(latest -> latest.plan().isPresent())
        .hasSizeGreaterThan(1)
        .allMatch(Outcome::verified);
    assertThat(heard.stream().map(latest -> latest.objective().orElse(0)).toList())
        .isSorted()
        .endsWith(outcome.objective().orElseThrow());
    assertThat(heard.stream().map(latest -> -latest.bound().orElseThrow()).toList()).isSorted();
  }

  @Test
  void aWarmStartBeginsWhereTheEarlierPlanEnded() {
    Outcome earlier = plan(BASE, UNHURRIED.withWorkLimit(5));
    PlanOptions oneMove = UNHURRIED.withWorkLimit(1);

    assertThat(service(plan(BASE, oneMove))).isLessThan(service(earlier) - 0.01);
    assertThat(service(plan(BASE, oneMove.withWarmStart(earlier.plan().orElseThrow()))))
        .isGreaterThan(service(earlier) - 2e-4);
  }

  @Test
  void aWarmStartThatNoLongerFitsDoesNoHarm() {
    Plan earlier = plan(BASE, UNHURRIED.withWorkLimit(2)).plan().orElseThrow();
    Outcome outcome =
        plan(ExampleCases.read("paper-case3"), UNHURRIED.withWorkLimit(4).withWarmStart(earlier));

    assertThat(outcome.verified()).isTrue();
    assertThat(service(outcome)).isGreaterThan(1.35);
  }

  @Test
  void aLargerStormGetsAVerifiedPlanFromTheConstructionAlone() {
    Path file = ExampleCases.FOLDER.resolve("../../../shared/cases/storm-69.json");
    assumeTrue(
        Files.exists(file), "storm-69 has no stated licence, so it is not part of the project");
    Case storm = CaseFiles.read(file);
    Outcome outcome = plan(storm, UNHURRIED.withWorkLimit(2));

    assertThat(outcome.verified()).isTrue();
    assertThat(service(outcome)).isGreaterThan(1.5);
    assertThat(Audit.idleCrews(storm, outcome.plan().orElseThrow())).isEmpty();
  }
}
