package org.ienr.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ienr.modeling.Algebra.constant;
import static org.ienr.modeling.Algebra.sum;
import static org.ienr.plan.internal.Entries.entry;

import java.time.Duration;
import java.util.stream.IntStream;
import org.ienr.blocks.Assembly;
import org.ienr.blocks.Formulation;
import org.ienr.cases.Case;
import org.ienr.cases.Repairs;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Solver;
import org.ienr.plan.Flags;
import org.ienr.plan.Outcome;
import org.ienr.planner.internal.History;
import org.ienr.planner.internal.model.ModelJudge;
import org.ienr.restoration.Block;
import org.ienr.restoration.Restoration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Variants of a storm that is too large to search whole, whose rules the scheduler reads. */
@Tag("slow")
class LargeVariantTest {
  private static final Case STORM = brokenAtOnce(RandomFeeders.of(5, 80, 24, 4, 48));
  private static final Solver SOLVER = Solver.named("highs");

  private static Case brokenAtOnce(Case input) {
    Repairs.Builder repairs = Repairs.builder();
    input.repair().units().forEach(repairs::add);
    input.repair().damage().forEach(i -> repairs.add(i.withFromStep(1)));
    return input.toBuilder().repair(repairs.build()).build();
  }

  private static Outcome plan(Block block) {
    return Planner.on(SOLVER)
        .plan(
            STORM,
            PlanOptions.defaults()
                .withTimeLimit(Duration.ofHours(1))
                .withWorkLimit(2)
                .withFormulation(Formulation.tight().with("own", block)));
  }

  private static int back(Outcome outcome, int job) {
    Flags working =
        entry(
                outcome.plan().orElseThrow().repair().damage(),
                STORM.repair().damage().get(job).key())
            .working();
    return IntStream.rangeClosed(1, 48).filter(working::at).findFirst().orElse(49);
  }

  @Test
  void anOrderIsReadThroughAVariantsOwnVariables() {
    Outcome outcome =
        plan(
            r -> {
              var jobs = r.repair.damage.asList();
              var waiting = IndexSet.range("waiting", 0, 11);
              var begun = r.model.binary("begun").over(waiting, r.steps).initially(0);
              r.model.forAll(
                  "order",
                  waiting,
                  r.steps,
                  (k, t) ->
                      r.repair
                          .crews
                          .at(jobs.get(k), t)
                          .le(begun.at(k, t).times(4))
                          .and(begun.before(k, t).le(begun.at(k, t)))
                          .and(begun.at(k, t).le(r.repair.working.at(jobs.get(k + 12), t))));
            });

    assertThat(outcome.verified()).isTrue();
    assertThat(IntStream.range(0, 12).filter(k -> back(outcome, k) < 49))
        .hasSizeGreaterThan(6)
        .allMatch(k -> back(outcome, k) > back(outcome, k + 12));
    assertThat(outcome.bound().orElseThrow()).isBetween(outcome.objective().orElseThrow(), 0.99);
  }

  @Test
  void aStockIsReadThroughItsBalance() {
    Outcome outcome =
        plan(
            r -> {
              var stock = r.model.continuous("parts").atLeast(0).over(r.steps).initially(0);
              r.model.forAll(
                  "stock",
                  r.steps,
                  t ->
                      stock
                          .at(t)
                          .eq(
                              stock
                                  .before(t)
                                  .plus(0.25)
                                  .minus(
                                      sum(
                                          r.repair.damage,
                                          i ->
                                              r.repair
                                                  .working
                                                  .at(i, t)
                                                  .minus(r.repair.working.before(i, t))))));
            });
    int[] ends =
        IntStream.range(0, 24)
            .map(job -> back(outcome, job))
            .filter(t -> t < 49)
            .sorted()
            .toArray();

    assertThat(outcome.verified()).isTrue();
    assertThat(ends).hasSizeGreaterThan(9);
    assertThat(IntStream.range(0, ends.length)).allMatch(k -> ends[k] >= 4 * (k + 1));
  }

  @Test
  void theStandardBoundHoldsOnlyWhereNothingIsAdded() {
    assertThat(mostAboveStandard(r -> r.model.require("rule", r.power.served.member(9).le(0))))
        .isZero();
    assertThat(mostAboveStandard(r -> r.model.maximize("prize", r.power.served.member(9).times(3))))
        .isEqualTo(3);
    assertThat(
            mostAboveStandard(
                r -> r.power.kw.supply(r.power.loads.asList().get(0), t -> constant(1))))
        .isInfinite();
    assertThat(mostAboveStandard(r -> r.power.voltage2.setBounds(0, 4))).isInfinite();
    assertThat(mostAboveStandard(r -> drop(r, "7f"))).isInfinite();
    assertThat(Formulation.tight().with("own", r -> drop(r, "6a")).assembleForGivenCrews(STORM))
        .isEmpty();
  }

  private static void drop(Restoration r, String name) {
    r.model.constraints().stream().filter(rows -> rows.name().equals(name)).forEach(r.model::drop);
  }

  private static double mostAboveStandard(Block block) {
    Assembly model =
        Formulation.tight().with("own", block).assembleForGivenCrews(STORM).orElseThrow();
    return new ModelJudge(model, History.NONE, SOLVER, SolveOptions.defaults().startClock())
        .mostAboveStandard();
  }
}
