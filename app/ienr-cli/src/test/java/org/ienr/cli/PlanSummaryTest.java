package org.ienr.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ienr.audit.Audit;
import org.ienr.cases.Branch;
import org.ienr.cases.Case;
import org.ienr.cases.Damage;
import org.ienr.cases.FuelMode;
import org.ienr.cases.FuelSystem;
import org.ienr.cases.FuelType;
import org.ienr.cases.Generator;
import org.ienr.cases.Horizon;
import org.ienr.cases.PowerNode;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.Tank;
import org.ienr.io.CaseFiles;
import org.ienr.modeling.solve.Solver;
import org.ienr.physics.internal.explained.Diagnosis;
import org.ienr.plan.Outcome;
import org.ienr.plan.Plan;
import org.ienr.plan.PlanStatus;
import org.ienr.plan.Violation;
import org.ienr.planner.Planner;
import org.junit.jupiter.api.Test;

class PlanSummaryTest {
  private static Case small(String name) throws IOException {
    return CaseFiles.read(
        Path.of(System.getProperty("project.root"), "examples/cases/small", name + ".json"));
  }

  private static Outcome solve(Case study) {
    return Planner.on(Solver.named("highs")).plan(study);
  }

  private static Outcome outcome(
      PlanStatus status, Optional<Plan> plan, List<Violation> violations, String... conflict) {
    OptionalDouble none = OptionalDouble.empty();
    return new Outcome(
        status,
        plan,
        Optional.empty(),
        none,
        none,
        none,
        Duration.ofMillis(1500),
        ImmutableList.copyOf(violations),
        ImmutableList.copyOf(conflict));
  }

  /** A generator at a, with the fuel for one hour at its rating, and a load of that size at b. */
  private static Case atItsRating() {
    PowerSystem power =
        PowerSystem.builder(1, 0.8, 1.1)
            .add(PowerNode.of("a"), PowerNode.builder("b").kw(100).build())
            .add(Branch.builder("ab", "a", "b").rOhm(0.5).xOhm(0).kva(200).build())
            .add(
                Generator.builder("gen", "a")
                    .maxKvar(50)
                    .diesel(FuelMode.builder(150).point(100, 25).tank("day").build())
                    .build())
            .build();
    return Case.builder(Horizon.of(1, 1), power)
        .fuel(FuelSystem.builder().add(new Tank("day", FuelType.DIESEL, "yard", 100, 25)).build())
        .build();
  }

  @Test
  void givesACrewsOrdersByTheClockPastMidnight() throws IOException {
    Case given = small("one-repair");
    Case study =
        given.toBuilder().horizon(given.horizon().startingAt(LocalTime.of(21, 30))).build();
    Damage damage = study.repair().damage().get(0);
    assertThat(summary(study, solve(study)))
        .containsSubsequence(
            "Status     OPTIMAL",
            "Service    0.3750: 37.5% of power demand\n",
            "Audit      verified",
            "21:30-22:30  drive to " + damage.site(),
            "22:30-02:30+1d at " + damage.site() + ": repair " + damage.asset(),
            damage.asset() + ": back in service from 02:30+1d",
            "Still unserved at the end\n  Nobody.",
            "cut off from every source until 02:30+1d")
        .doesNotContain("Tankers", "Gas replay");
  }

  @Test
  void givesATankersOrdersByStepWhenThereIsNoStart() throws IOException {
    Case given = small("tanker-run");
    Case study =
        given.toBuilder()
            .horizon(Horizon.of(given.horizon().steps(), given.horizon().stepHours()))
            .build();
    assertThat(summary(study, solve(study)))
        .containsPattern("step \\d +at \\S+: load [\\d.]+ L from")
        .containsPattern("unload [\\d.]+ L into")
        .contains("steps 1-4    off the grid, with too little fuel");
  }

  @Test
  void saysWhoIsStillUnservedAndWhy() throws IOException {
    Case study = small("reverse-flow");
    assertThat(summary(study, solve(study)))
        .containsSubsequence(
            "66.7% of gas demand",
            "Still unserved at the end",
            "gas node g3",
            "the pressure at node g3",
            "Pressures match the exact Weymouth");
  }

  @Test
  void showsASourceOverItsRating() {
    Case study = atItsRating();
    Outcome outcome = solve(study);
    assertThat(summary(study, outcome))
        .containsSubsequence(
            "Worst source   gen: 10", "ignores losses", "--ac-safe", "Tank day needs");
    Map<String, Object> figures = PlanSummary.acFigures(new Diagnosis(study, outcome).ac());
    assertThat(figures).containsEntry("holds", false).containsKeys("worstVoltage", "worstBranch");
    Map<?, ?> source = (Map<?, ?>) figures.get("worstSource");
    assertThat(source.get("kind")).isEqualTo("GENERATOR_KW");
    assertThat((double) source.get("amount"))
        .isPositive()
        .isCloseTo((double) figures.get("lossKwh"), within(1e-4));
  }

  @Test
  void listsViolationsAndSurvivesAPlanOfTheWrongShape() throws IOException {
    Case study = small("compressor-needs-power");
    Plan foreign = solve(small("one-repair")).plan().orElseThrow();
    Case longer = study.toBuilder().horizon(Horizon.of(foreign.steps(), 1)).build();
    assertThat(
            summary(
                longer,
                outcome(PlanStatus.FEASIBLE, Optional.of(foreign), Audit.check(longer, foreign))))
        .contains("NOT VERIFIED", "shape[")
        .doesNotContain("AC replay");
  }

  @Test
  void givesTheConflictAsPlainTextWhenThereIsNoPlan() {
    assertThat(
            summary(
                atItsRating(),
                outcome(
                    PlanStatus.INFEASIBLE,
                    Optional.empty(),
                    List.of(),
                    "Source s\u001b[2J must supply 5 Sm3/h.")))
        .isEqualTo(
            """
            Status     INFEASIBLE after 1.5 s: no plan meets every limit

            In conflict
              Source s\\u001b[2J must supply 5 Sm3/h.
            """);
  }

  @Test
  void staysShortAndNarrowWithManyLoads() {
    PowerSystem.Builder power = PowerSystem.builder(1, 0.9, 1.1);
    IntStream.range(0, 500)
        .forEach(i -> power.add(PowerNode.builder("customer-" + i).kw(10).build()));
    Case study = Case.builder(Horizon.of(2, 1), power.build()).build();
    String summary = summary(study, solve(study));
    assertThat(summary.replaceAll("\\s+", " "))
        .contains(
            "customer-4 and 495 more (10,000 kWh missed) steps 1-2 cut off from every source");
    assertThat(summary.lines()).hasSizeLessThan(25).allMatch(line -> line.length() <= 100);
  }

  private static String summary(Case study, Outcome outcome) {
    return PlanSummary.of(new Diagnosis(study, outcome));
  }
}
