package org.ienr.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.ImmutableList;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import org.ienr.cases.Branch;
import org.ienr.cases.Case;
import org.ienr.cases.Horizon;
import org.ienr.cases.PowerNode;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.Substation;
import org.ienr.modeling.solve.Solver;
import org.ienr.physics.AcReplay;
import org.ienr.plan.Outcome;
import org.ienr.plan.Plan;
import org.ienr.plan.PlanReason;
import org.ienr.plan.PlanStatus;
import org.ienr.plan.Service;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What follows a first round that ran out of time, with a poor safe plan or with none. */
class AcSafeRunTest {
  private static final Solver SOLVER = Solver.named("highs");
  private static final PlanOptions UNHURRIED =
      PlanOptions.defaults().withTimeLimit(Duration.ofHours(1)).withThreads(1);

  /** Both loads fit in 200 kVA, but not with their losses. */
  private static Case feeder(double kva) {
    return Case.builder(
            Horizon.of(2, 1),
            PowerSystem.builder(4.8, 0.9, 1.05)
                .add(
                    PowerNode.of("s"),
                    PowerNode.builder("a").kw(150).build(),
                    PowerNode.builder("b").kw(49).build(),
                    PowerNode.builder("c").kw(300).build())
                .add(Branch.builder("sa", "s", "a").rOhm(2).xOhm(0).build())
                .add(Branch.builder("ab", "a", "b").rOhm(2).xOhm(0).build())
                .add(Branch.builder("ac", "a", "c").rOhm(2).xOhm(0).build())
                .add(Substation.of("grid", "s", kva).withVoltagePu(1))
                .build())
        .build();
  }

  private static Outcome afterAShortRound(Case input, boolean hadAPlan) {
    Optional<Plan> poor =
        Planner.on(SOLVER).plan(feeder(60), UNHURRIED).plan().filter(unused -> hadAPlan);
    Optional<Service> service = poor.map(plan -> Service.of(input, plan));
    Outcome cutShort =
        new Outcome(
            hadAPlan ? PlanStatus.FEASIBLE : PlanStatus.NO_SOLUTION,
            poor,
            service,
            service.stream().mapToDouble(Service::total).findAny(),
            OptionalDouble.of(1),
            OptionalDouble.empty(),
            Duration.ZERO,
            ImmutableList.of(),
            ImmutableList.of(),
            PlanReason.TIME_LIMIT);
    AtomicBoolean first = new AtomicBoolean(true);
    return new AcSafeRun(
            SOLVER,
            input,
            UNHURRIED,
            (given, options) ->
                first.getAndSet(false)
                    ? cutShort
                    : new PlanningRun(SOLVER, given, options).execute())
        .execute();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aBetterPlanThatIsUnsafeGetsItsMargin(boolean hadAPlan) {
    Outcome outcome = afterAShortRound(feeder(200), hadAPlan);

    assertThat(AcReplay.of(feeder(200), outcome.plan().orElseThrow()).excesses()).isEmpty();
    assertThat(outcome.objective().orElseThrow()).isCloseTo(150.0 / 499, within(1e-6));
    assertThat(outcome.bound().orElseThrow()).isCloseTo(199.0 / 499, within(1e-3));
    assertThat(outcome.reason()).isEqualTo(PlanReason.EXHAUSTED);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aLaterRoundsProofCounts(boolean hadAPlan) {
    Outcome outcome = afterAShortRound(feeder(60), hadAPlan);

    assertThat(outcome.status()).isEqualTo(PlanStatus.OPTIMAL);
    assertThat(outcome.reason()).isEqualTo(PlanReason.PROVEN);
  }
}
