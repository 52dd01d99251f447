package org.ienr.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.ienr.audit.Audit;
import org.ienr.blocks.Formulation;
import org.ienr.cases.Case;
import org.ienr.modeling.Pair;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Status;
import org.ienr.plan.Outcome;
import org.ienr.plan.Plan;
import org.ienr.plan.PlanStatus;
import org.ienr.planner.internal.History;
import org.ienr.planner.internal.Standing;
import org.ienr.planner.internal.bound.Bound;
import org.ienr.planner.internal.model.Past;
import org.ienr.planner.internal.search.Proposals;
import org.ienr.planner.internal.search.Rounds;
import org.ienr.restoration.Restoration;

/**
 * The stages that plan without the whole model, held to that model on small cases. {@code
 * -Djqwik.tries.default=N} tries more of them.
 */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
@Tag("slow")
class StagesPropertiesTest {
  private static final double SAME = 2e-5;
  private static final Solver SOLVER = Solver.named("highs");
  private static final SolveOptions FEW_ROUNDS =
      SolveOptions.defaults().withTimeLimit(Duration.ofHours(1)).withGap(0).withWorkLimit(4);
  private static final PlanOptions DIRECT =
      PlanOptions.defaults()
          .withGap(5e-6)
          .withTimeLimit(Duration.ofHours(1))
          .withMethod(PlanOptions.Method.DIRECT)
          .withFormulation(Formulation.paper());

  @Property(seed = "11")
  void plansAndBoundsAgreeWithThePapersModel(@ForAll long seed) {
    check(RandomCases.of(seed), History.NONE);
  }

  @Property(seed = "12")
  void andSoTheyDoBeyondThePaper(@ForAll long seed) {
    check(RandomVariants.of(seed), History.NONE);
  }

  /** Held to the plan, a pipe carries next to nothing, and its pressure drop must stay in scale. */
  @Example
  void andWhereAFlowIsDust() {
    check(RandomVariants.of(3029), History.NONE);
  }

  @Property(seed = "13")
  void andOnFeedersWithTiesTeamsAndTightLimits(@ForAll long seed) {
    check(RandomFeeders.small(seed), History.NONE);
  }

  @Property(seed = "15", tries = 10)
  void andWithRegulatorsCapacitorsAndParallelCircuits(@ForAll long seed) {
    Case input = RandomFeeders.equipped(seed);
    Outcome paper = check(input, History.NONE);
    Outcome tight = Planner.on(SOLVER).plan(input, DIRECT.withFormulation(Formulation.tight()));

    assertThat(paper.violations()).isEmpty();
    assertThat(tight.violations()).isEmpty();
    assertThat(tight.objective().orElse(-1)).isCloseTo(paper.objective().orElse(-1), within(SAME));
  }

  @Property(seed = "14")
  void andWithAPast(@ForAll long seed) {
    Case before = seed % 2 == 0 ? RandomVariants.of(seed) : RandomFeeders.small(seed);
    int step = 2 + Math.floorMod(seed, 3);
    Optional<Plan> earlier = Planner.on(SOLVER).plan(before, DIRECT).plan();
    Assume.that(earlier.isPresent());
    check(RandomVariants.news(before, seed).applyTo(before, step), new History(earlier, step));
  }

  /** Returns the outcome of the whole model. */
  @CanIgnoreReturnValue
  private static Outcome check(Case input, History history) {
    Outcome direct = Planner.on(SOLVER).plan(input, DIRECT.withHistory(history));
    List<Outcome> told = new ArrayList<>();
    Standing standing = new Standing(input, Audit.standard(), 0, Optional.of(told::add));
    Limits limits = FEW_ROUNDS.startClock();
    Proposals proposals = new Proposals(input, history, limits);
    Rounds rounds = new Rounds(proposals, SOLVER, FEW_ROUNDS, standing);
    rounds.start(history.plan(), limits);
    rounds.run(limits);

    assertThat(direct.status()).isIn(PlanStatus.OPTIMAL, PlanStatus.INFEASIBLE);
    if (direct.status() == PlanStatus.INFEASIBLE) {
      assertThat(standing.plan()).isEmpty();
      return direct;
    }
    // Where a source must give some gas, only a few schedules may let it. The whole model finds
    // those.
    Assume.that(
        standing.plan().isPresent()
            || input.gas().sources().stream().allMatch(k -> k.minSm3h() == 0));
    assertThat(standing.plan()).as("a plan without the whole model").isPresent();
    told.stream()
        .filter(outcome -> outcome.plan().isPresent())
        .map(outcome -> new Pair<>(outcome.plan().orElseThrow(), outcome.objective().orElseThrow()))
        .distinct()
        .forEach(found -> assertFeasible(input, found.first(), found.second()));
    double optimum = direct.objective().orElseThrow();
    assertThat(standing.objective()).isLessThanOrEqualTo(optimum + SAME);
    List<Double> bounds = new ArrayList<>();
    for (Bound bound = new Bound(proposals.jobs, SOLVER, limits); !bound.isExhausted(); ) {
      bound.tighten(standing.plan().orElseThrow(), limits, bounds::add);
    }
    assertThat(bounds)
        .isNotEmpty()
        .allMatch(bound -> bound >= optimum - SAME, "at least " + optimum);
    return direct;
  }

  /** With all that a plan states held, the paper's model has a solution, of the same objective. */
  private static void assertFeasible(Case input, Plan plan, double objective) {
    Restoration r = Formulation.paper().build(input);
    Past.hold(r, new History(Optional.of(plan), plan.steps() + 1), true);
    Solution held = SOLVER.solve(r.model, SolveOptions.defaults().withGap(5e-6));

    assertThat(held.status()).isEqualTo(Status.OPTIMAL);
    assertThat(r.model.check(held.point())).isEmpty();
    assertThat(held.objective()).isCloseTo(objective, within(SAME));
  }
}
