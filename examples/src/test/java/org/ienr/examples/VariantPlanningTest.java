package org.ienr.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ienr.examples.ExampleCases.UNHURRIED;
import static org.ienr.examples.ExampleCases.plan;
import static org.ienr.examples.ExampleCases.service;
import static org.ienr.modeling.Algebra.constant;
import static org.ienr.modeling.Algebra.square;
import static org.ienr.modeling.Algebra.sum;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.ienr.audit.Audit;
import org.ienr.blocks.Formulation;
import org.ienr.cases.Case;
import org.ienr.cases.News;
import org.ienr.cases.Pipe;
import org.ienr.io.CaseFiles;
import org.ienr.modeling.ConstraintFamily;
import org.ienr.modeling.Expr;
import org.ienr.modeling.solve.Solver;
import org.ienr.plan.Outcome;
import org.ienr.plan.Plan;
import org.ienr.plan.PlanStatus;
import org.ienr.planner.PlanOptions;
import org.ienr.planner.Planner;
import org.ienr.planner.Replan;
import org.ienr.restoration.Block;
import org.ienr.restoration.Restoration;
import org.ienr.variant.Variant;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The planner round a variant: its plans meet every block, and its claims are about them. */
class VariantPlanningTest {
  private static final Planner PLANNER = Planner.on(Solver.named("highs"));
  private static final Case TEAMWORK = ExampleCases.read("small/teamwork");

  private static final Block ONE_LINE = r -> r.model.require("poles", linesAtTheEnd(r).le(1));

  private static Expr linesAtTheEnd(Restoration r) {
    return sum(r.repair.damage, i -> r.repair.working.at(i, r.steps.at(8)));
  }

  private static long linesAtTheEnd(Outcome outcome) {
    return outcome.plan().orElseThrow().repair().damage().values().stream()
        .filter(i -> i.working().at(8))
        .count();
  }

  private static PlanOptions with(Block block) {
    return UNHURRIED.withFormulation(Formulation.tight().with("own", block));
  }

  private static Case extending(String name) {
    return CaseFiles.read(ExampleCases.FOLDER.resolve("extending/" + name + ".yaml"));
  }

  @ParameterizedTest
  @CsvSource({"tree-crews-first, 0.5625", "pole-stock, 0.375"})
  void anExampleGivesItsWorkedAnswer(String name, double expected) {
    Case input = extending(name);
    Variant variant = Variant.named(name);
    Outcome outcome = plan(input, UNHURRIED.withVariant(variant));

    assertThat(outcome.status()).isEqualTo(PlanStatus.OPTIMAL);
    assertThat(outcome.violations()).isEmpty();
    assertThat(service(outcome)).isCloseTo(expected, within(1e-9));
    assertThat(
            variant
                .audit(Audit.standard())
                .violations(input, plan(input, UNHURRIED).plan().orElseThrow()))
        .isNotEmpty();
  }

  @Test
  void planningAgainKeepsWhatTheTruckHasDone() {
    Case input = extending("pole-stock");
    PlanOptions options = UNHURRIED.withVariant(new PoleStock());
    Plan first = plan(input, options).plan().orElseThrow();

    Replan again = PLANNER.replan(input, first, 4, News.none(), options);

    assertThat(again.outcome().plan()).contains(first);
    assertThat(again.issued()).isEmpty();
  }

  @Test
  void planningAgainDropsAPlanThatBreaksTheBlock() {
    Plan first = plan(TEAMWORK, UNHURRIED).plan().orElseThrow();
    Outcome again = PLANNER.replan(TEAMWORK, first, 3, News.none(), with(ONE_LINE)).outcome();

    assertThat(service(again)).isCloseTo(0.5625, within(1e-9));
    assertThat(again.objective().orElseThrow()).isLessThanOrEqualTo(again.bound().orElseThrow());
  }

  @Test
  void aPastThatABoundForbidsLeavesNoPlan() {
    Plan first = plan(TEAMWORK, UNHURRIED).plan().orElseThrow();
    Block late = r -> r.power.served.atMost((i, t) -> t.number() < 5 ? 0 : 1);

    assertThat(PLANNER.replan(TEAMWORK, first, 6, News.none(), with(late)).outcome().status())
        .isEqualTo(PlanStatus.INFEASIBLE);
  }

  @Test
  void planningAgainComparesByTheVariantsObjective() {
    Block money =
        r ->
            r.model.minimize(
                "lost load",
                sum(
                    r.power.loads,
                    r.steps,
                    (i, t) ->
                        constant(1)
                            .minus(r.power.served.at(i, t))
                            .times(r.power.demand(i, t) * (i.id().equals("b") ? 100 : 1))));
    PlanOptions options =
        UNHURRIED.withFormulation(Formulation.tight().replacing("objective", money));
    Plan first = plan(TEAMWORK, UNHURRIED).plan().orElseThrow();

    assertThat(PLANNER.replan(TEAMWORK, first, 1, News.none(), options).outcome().objective())
        .hasValueCloseTo(21_200.0, within(1e-6));
    assertThat(plan(TEAMWORK, options.withAcSafety(true)).objective())
        .hasValueCloseTo(21_200.0, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void finishingAddsNoRepairThatCostsMoreThanItEarns(boolean finish) {
    Case input =
        TEAMWORK.toBuilder()
            .objective(TEAMWORK.objective().toBuilder().finishRepairs(finish).build())
            .build();
    Outcome outcome =
        plan(input, with(r -> r.model.maximize("parts", linesAtTheEnd(r).times(-0.3))));

    assertThat(linesAtTheEnd(outcome)).isOne();
    assertThat(outcome.objective()).hasValueCloseTo(0.262375, within(1e-6));
  }

  @Test
  void rollingKeepsARuleBeyondItsWindow() {
    Outcome rolled = PLANNER.roll(TEAMWORK, 4, 2, with(ONE_LINE)).outcome();

    assertThat(rolled.verified()).isTrue();
    assertThat(linesAtTheEnd(rolled)).isOne();
  }

  @Test
  void tighteningStepsAsideForAReplacedBalanceAndSaysSo() {
    Block mine =
        r -> {
          var g = r.gas;
          r.model.forAll(
              "my balance",
              g.nodes,
              r.steps,
              (i, t) ->
                  g.network
                      .inflow(i, k -> g.through(k, t))
                      .plus(
                          sum(
                              g.sources.where(s -> s.node().equals(i.id())),
                              s -> g.output.at(s, t)))
                      .eq(
                          g.loads.contains(i)
                              ? g.served.at(i, t).times(g.demand(i, t))
                              : constant(0)));
          r.model.forAll(
              "my 8k", g.loads, r.steps, (i, t) -> g.served.before(i, t).le(g.served.at(i, t)));
        };
    List<String> said = new CopyOnWriteArrayList<>();
    Logger log = Logger.getLogger(Formulation.class.getName());
    log.setLevel(Level.FINE);
    log.setFilter(entry -> !said.add(entry.getMessage()));
    try {
      Outcome outcome =
          plan(
              ExampleCases.read("small/reverse-flow"),
              UNHURRIED.withFormulation(Formulation.tight().replacing("gas network", mine)));

      assertThat(outcome.service().orElseThrow().gas()).hasValueCloseTo(2.0 / 3, within(1e-9));
      assertThat(said)
          .anyMatch(
              line -> line.contains("'flow limits' steps aside") && line.contains("gas network"));
    } finally {
      log.setFilter(null);
      log.setLevel(null);
    }
  }

  /**
   * A source that is written straight into (7a) and (7b) is in no balance that a tight block reads.
   */
  @Test
  void tighteningStepsAsideForRowsThatAnotherBlockChanges() {
    Block hidden =
        new Block() {
          @Override
          public void declare(Restoration r) {}

          @Override
          public void close(Restoration r) {
            for (ConstraintFamily rows : r.model.constraints()) {
              if (List.of("7a", "7b").contains(rows.name())) {
                var given = r.model.continuous("into " + rows.name()).between(0, 500).over(r.steps);
                r.steps.forEach(t -> rows.addTerm(given.at(t), 1, r.power.node("a"), t));
              }
            }
          }
        };

    assertThat(service(plan(TEAMWORK, with(hidden))))
        .isCloseTo((300 * 8 + 100 * 6) / 3200.0, within(1e-9));
  }

  @Test
  @Tag("slow")
  void aTinyNonConvexVariantIsSolvedBeforeAnySearch() {
    Block linePack =
        r -> {
          var g = r.gas;
          var kpa = r.model.continuous("kPa").between(14, 20).over(g.nodes, r.steps);
          r.model.forAll(
              "kPa", g.nodes, r.steps, (i, t) -> square(kpa.at(i, t)).eq(g.pressure2.at(i, t)));
          var pack =
              r.model.continuous("pack").atLeast(0).over(g.pipes, r.steps).initially(30 * 17);
          var release = r.model.continuous("release").between(-180, 180).over(g.pipes, r.steps);
          r.model.forAll(
              "pack",
              g.pipes,
              r.steps,
              (p, t) ->
                  pack.at(p, t)
                      .eq(kpa.at(g.node(p.from()), t).plus(kpa.at(g.node(p.to()), t)).times(15))
                      .and(pack.at(p, t).eq(pack.before(p, t).minus(release.at(p, t)))));
          for (Pipe p : g.pipes) {
            r.addResource("pack", p.id())
                .feedsGas(p.from(), t -> release.at(p, t).times(0.5))
                .feedsGas(p.to(), t -> release.at(p, t).times(0.5));
          }
        };
    Outcome outcome =
        plan(ExampleCases.read("small/compressor-needs-power"), with(linePack).withWorkLimit(1));

    assertThat(outcome.status()).isEqualTo(PlanStatus.OPTIMAL);
    assertThat(service(outcome)).isCloseTo(1.25, within(1e-9));
  }

  @ParameterizedTest
  @Tag("slow")
  @CsvSource({"tree-crews-first, 1.3", "pole-stock, 1.3"})
  void thePapersCaseHasAGoodPlanAfterOneRound(String name, double least) {
    Outcome outcome =
        plan(extending("paper-base"), UNHURRIED.withVariant(Variant.named(name)).withWorkLimit(1));

    assertThat(outcome.verified()).isTrue();
    assertThat(service(outcome)).isGreaterThan(least);
  }
}
