package org.ienr.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.assertj.core.data.Offset;
import org.ienr.audit.Audit;
import org.ienr.blocks.Formulation;
import org.ienr.cases.Branch;
import org.ienr.cases.Case;
import org.ienr.cases.Damage;
import org.ienr.cases.FuelType;
import org.ienr.cases.GasSource;
import org.ienr.cases.News;
import org.ienr.cases.Pipe;
import org.ienr.cases.Substation;
import org.ienr.cases.Tank;
import org.ienr.modeling.solve.Solver;
import org.ienr.plan.Outcome;
import org.ienr.plan.Plan;
import org.ienr.plan.PlanStatus;

/** What must hold on every case. {@code -Djqwik.tries.default=N} tries more of them. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
@Tag("slow")
class PlannerPropertiesTest {
  private static final Offset<Double> SAME = within(2e-5);
  private static final Planner PLANNER = Planner.on(Solver.named("highs"));
  private static final PlanOptions EXACT =
      PlanOptions.defaults().withGap(5e-6).withTimeLimit(Duration.ofHours(1));
  private static final PlanOptions DIRECT = EXACT.withMethod(PlanOptions.Method.DIRECT);

  @Property(seed = "1")
  void tighteningAndSearchLeaveTheOptimumOfThePapersModel(@ForAll long seed) {
    assertOneOptimum(RandomCases.of(seed));
  }

  @Property(seed = "5")
  void andSoTheyDoBeyondThePaper(@ForAll long seed) {
    assertOneOptimum(RandomVariants.of(seed));
  }

  /** HiGHS gives false optima on these: without its probing, and from a start. */
  @Example
  void theSolversKnownFaultsAreAvoided() {
    assertOneOptimum(RandomVariants.of(44));
    assertOneOptimum(RandomVariants.of(135));
  }

  /** The plan has a flow of 1e-4, whose drop in pressure is lost in rounding. */
  @Example
  void aPastWithRoundingInItCanBeKept() {
    planningAgainKeepsThePastAndFindsTheBestFuture(572);
  }

  @Property(seed = "6")
  void planningAgainKeepsThePastAndFindsTheBestFuture(@ForAll long seed) {
    Case input = RandomVariants.of(seed);
    int step = 2 + Math.floorMod(seed, 3);
    News news = RandomVariants.news(input, seed);
    Optional<Plan> first = solved(input, DIRECT).plan();
    Assume.that(first.isPresent());
    Plan earlier = first.orElseThrow();
    Replan search = PLANNER.replan(input, earlier, step, news, EXACT.withWorkLimit(100_000));
    Replan paper =
        PLANNER.replan(input, earlier, step, news, DIRECT.withFormulation(Formulation.paper()));

    assertSameOptimum(search.outcome(), paper.outcome());
    assertThat(search.outcome().violations()).isEmpty();
    assertThat(Iterables.concat(search.issued(), search.withdrawn()))
        .allMatch(order -> order.step() >= step);
  }

  private static void assertOneOptimum(Case input) {
    Outcome paper = solved(input, DIRECT.withFormulation(Formulation.paper()));

    assertSameOptimum(solved(input, DIRECT), paper);
    assertSameOptimum(solved(input, EXACT.withThreads(2)), paper);
  }

  @Property(seed = "2")
  void everyCaseGivesAVerifiedPlanOrANamedConflict(@ForAll long seed) {
    Case input = RandomCases.of(seed);
    Outcome outcome = solved(input, EXACT.withGap(0.001).withWorkLimit(100_000));

    if (outcome.status() == PlanStatus.INFEASIBLE) {
      assertThat(outcome.conflict()).isNotEmpty();
    } else {
      assertThat(outcome.verified()).isTrue();
      assertThat(Audit.idleCrews(input, outcome.plan().orElseThrow())).isEmpty();
      assertThat(outcome.service().orElseThrow().total())
          .isGreaterThanOrEqualTo(outcome.objective().orElseThrow() - 1e-6);
    }
  }

  @Property(seed = "3")
  void moreSupplyNeverLowersTheOptimum(@ForAll long seed) {
    Case input = RandomCases.of(seed);
    Outcome before = solved(input, DIRECT);
    // A full tank can take no delivery, but a tanker need not make one.
    List<Tank> tanks =
        Lists.transform(
            input.fuel().tanks(),
            t ->
                t.fuel() == FuelType.DIESEL
                    ? new Tank(
                        t.id(),
                        t.fuel(),
                        t.site(),
                        t.capacity(),
                        Math.min(t.capacity(), t.initial() + 60))
                    : t);
    List<Substation> substations =
        Lists.transform(
            input.power().substations(),
            s -> new Substation(s.id(), s.node(), 2 * s.kva(), s.voltagePu()));
    List<GasSource> sources =
        Lists.transform(
            input.gas().sources(),
            s -> new GasSource(s.id(), s.node(), 2 * s.maxSm3h(), s.minSm3h()));

    for (Case.Builder richer :
        List.of(
            input.toBuilder().fuel(input.fuel().toBuilder().tanks(tanks).build()),
            input.toBuilder().power(input.power().toBuilder().substations(substations).build()),
            input.toBuilder().gas(input.gas().toBuilder().sources(sources).build()))) {
      assertThat(optimum(solved(richer.build(), DIRECT)))
          .isGreaterThanOrEqualTo(optimum(before) - SAME.value);
    }
  }

  @Property(seed = "4")
  void renamingReorderingAndReversingBranchesChangeNothing(@ForAll long seed) {
    Case input = RandomCases.of(seed);
    List<Branch> branches =
        Lists.transform(
            input.power().branches().reverse(),
            b -> b.toBuilder().id("x" + b.id()).from(b.to()).to(b.from()).build());
    List<Damage> damage =
        Lists.transform(
            input.repair().damage().reverse(),
            d ->
                new Damage(
                    "x" + d.asset(),
                    d.kind(),
                    d.site(),
                    d.progressPerHour(),
                    d.skill(),
                    d.fromStep(),
                    d.revisions()));
    List<Pipe> pipes =
        Lists.transform(
            input.gas().pipes().reverse(),
            p -> new Pipe("x" + p.id(), p.to(), p.from(), p.weymouth(), p.maxSm3h()));
    Case mirrored =
        input.toBuilder()
            .power(
                input.power().toBuilder()
                    .branches(branches)
                    .nodes(input.power().nodes().reverse())
                    .build())
            .gas(input.gas().toBuilder().pipes(pipes).build())
            .repair(input.repair().toBuilder().damage(damage).build())
            .build();

    assertSameOptimum(solved(mirrored, DIRECT), solved(input, DIRECT));
  }

  /**
   * Here a second crew slows a repair, and a trip of no length lets it follow the first for free.
   */
  @Example
  void aCrewThatWouldSlowARepairIsSentElsewhere() {
    Case input = RandomCases.of(211);

    assertThat(
            Audit.idleCrews(input, solved(input, EXACT.withWorkLimit(1000)).plan().orElseThrow()))
        .isEmpty();
  }

  private static Outcome solved(Case input, PlanOptions options) {
    Outcome outcome = PLANNER.plan(input, options);
    assertThat(outcome.status()).isIn(PlanStatus.OPTIMAL, PlanStatus.INFEASIBLE);
    assertThat(outcome.violations()).isEmpty();
    return outcome;
  }

  private static double optimum(Outcome outcome) {
    return outcome.objective().orElse(-1);
  }

  private static void assertSameOptimum(Outcome actual, Outcome expected) {
    assertThat(actual.status()).isEqualTo(expected.status());
    assertThat(optimum(actual)).isCloseTo(optimum(expected), SAME);
  }
}
