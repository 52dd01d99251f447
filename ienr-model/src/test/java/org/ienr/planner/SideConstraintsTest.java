package org.ienr.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ienr.modeling.Algebra.sum;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.ienr.blocks.Formulation;
import org.ienr.cases.Case;
import org.ienr.cases.News;
import org.ienr.modeling.Expr;
import org.ienr.modeling.Family;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Var;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Status;
import org.ienr.plan.Outcome;
import org.ienr.plan.Plan;
import org.ienr.plan.PlanStatus;
import org.ienr.planner.internal.History;
import org.ienr.planner.internal.model.Past;
import org.ienr.restoration.Block;
import org.ienr.restoration.Restoration;

/** Small cases with random rows and objective terms of a variant's own, held to a direct solve. */
@Tag("slow")
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class SideConstraintsTest {
  private static final double SAME = 3e-5;
  private static final Solver SOLVER = Solver.named("highs");
  private static final PlanOptions EXACT =
      PlanOptions.defaults().withGap(5e-6).withThreads(1).withTimeLimit(Duration.ofHours(1));

  @Property(seed = "21", tries = 8)
  void planAndReplanAgreeWithADirectSolve(@ForAll long seed) {
    check(seed, 0);
  }

  /** Idle variables make the model too large to be handed to the solver first. */
  @Property(seed = "22", tries = 4)
  void andSoTheyDoWhenTheModelIsSearched(@ForAll long seed) {
    check(seed, 3000);
  }

  private static void check(long seed, int padding) {
    Case input =
        switch (Math.floorMod(seed, 3)) {
          case 0 -> RandomCases.of(seed);
          case 1 -> RandomVariants.of(seed);
          default -> RandomFeeders.small(seed);
        };
    Block side = r -> declare(r, new Random(seed), padding);
    Formulation paper = Formulation.paper().with("side", side);
    List<Outcome> told = new ArrayList<>();
    PlanOptions search =
        EXACT.withFormulation(Formulation.tight().with("side", side)).withListener(told::add);
    PlanOptions direct = EXACT.withFormulation(paper).withMethod(PlanOptions.Method.DIRECT);
    Planner planner = Planner.on(SOLVER);

    Outcome planned = planner.plan(input, search);
    assertAgree(input, paper, planned, planner.plan(input, direct));
    told.stream()
        .flatMap(outcome -> outcome.plan().stream())
        .distinct()
        .limit(3)
        .forEach(plan -> worth(input, paper, plan));

    // The earlier plan knows nothing of the variant in half of the cases.
    Optional<Plan> earlier =
        (seed % 2 == 0 ? planned : planner.plan(input, EXACT.withWorkLimit(2))).plan();
    if (earlier.isPresent()) {
      int step = 1 + Math.floorMod(seed / 2, 3);
      Replan again = planner.replan(input, earlier.get(), step, News.none(), search);
      assertAgree(
          again.input(),
          paper,
          again.outcome(),
          planner.plan(again.input(), direct.withHistory(new History(earlier, step))));
    }
  }

  private static void declare(Restoration r, Random random, int padding) {
    r.model.continuous("idle").between(0, 1).over(IndexSet.range("idle", 0, padding));
    Var own = r.model.binary("own").over(r.steps).at(r.steps.at(r.steps.size()));
    List<Family> families =
        Stream.<Family>of(
                r.repair.working,
                r.repair.working,
                r.repair.crews,
                r.power.served,
                r.gas.served,
                r.power.closed,
                r.fuel.kw,
                r.power.discharge)
            .filter(family -> family.size() > 0)
            .toList();
    Supplier<Expr> mixture =
        () ->
            sum(
                IntStream.range(0, 1 + random.nextInt(4))
                    .mapToObj(
                        unused -> {
                          Family family = families.get(random.nextInt(families.size()));
                          Var chosen =
                              random.nextInt(8) == 0
                                  ? own
                                  : family.member(random.nextInt(family.size()));
                          return chosen.times(
                              (random.nextInt(4) == 0 ? -1 : 1 + random.nextInt(2))
                                  / Math.max(1, chosen.upperBound()));
                        })
                    .toList(),
                term -> term);
    for (int row = random.nextInt(4); row >= 0; row--) {
      r.model.require("side " + row, mixture.get().le(random.nextInt(3)));
    }
    if (random.nextBoolean()) {
      r.model.maximize("side", mixture.get().times(random.nextDouble(-0.2, 0.1)));
    }
  }

  private static void assertAgree(Case input, Formulation paper, Outcome found, Outcome direct) {
    assertThat(direct.status()).isIn(PlanStatus.OPTIMAL, PlanStatus.INFEASIBLE);
    assertThat(found.status()).isEqualTo(direct.status());
    if (found.plan().isPresent()) {
      double objective = found.objective().orElseThrow();
      assertThat(found.violations()).isEmpty();
      assertThat(objective).isCloseTo(direct.objective().orElseThrow(), within(SAME));
      assertThat(found.bound().orElseThrow()).isGreaterThanOrEqualTo(objective);
      assertThat(worth(input, paper, found.plan().get())).isCloseTo(objective, within(SAME));
    }
  }

  /** Returns a plan's objective, having checked it as a point of the model. */
  private static double worth(Case input, Formulation formulation, Plan plan) {
    Restoration r = formulation.build(input);
    Past.hold(r, new History(Optional.of(plan), plan.steps() + 1), true);
    Solution held = SOLVER.solve(r.model, SolveOptions.defaults().withGap(5e-6));
    assertThat(held.status()).isEqualTo(Status.OPTIMAL);
    assertThat(r.model.check(held.point())).isEmpty();
    return held.objective();
  }
}
