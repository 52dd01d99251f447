package org.ienr.planner;

import com.google.common.collect.ImmutableList;
import java.util.OptionalDouble;
import org.ienr.cases.Case;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Solver;
import org.ienr.physics.AcReplay;
import org.ienr.physics.Margins;
import org.ienr.plan.Outcome;
import org.ienr.plan.Plan;
import org.ienr.plan.PlanStatus;
import org.ienr.planner.internal.Score;
import org.ienr.planner.internal.Standing;

/**
 * Plans, replays the plan with the exact AC power flow, and plans again with narrower limits until
 * the replay holds. Only the first round solves the case as given, so only its bound is reported.
 */
final class AcSafeRun {
  /** The share of the time left that a round gets; the rest is for the rounds that may follow. */
  private static final double ROUND_SHARE = 0.4;

  private static final int MOST_ROUNDS = 12;

  private AcSafeRun() {}

  static Outcome execute(Solver solver, Case original, PlanOptions options) {
    double began = Limits.now();
    Limits limits = options.solve.startClock();
    Outcome first = new PlanningRun(solver, original, round(options, limits)).execute();
    Outcome latest = first;
    Case current = original;
    for (int round = 1;
        round < MOST_ROUNDS && latest.plan().isPresent() && !limits.isOver();
        round++) {
      Case narrower =
          Margins.tighten(original, current, AcReplay.of(original, latest.plan().get()));
      if (narrower.power().equals(current.power())) {
        break;
      }
      current = withSameObjective(original, narrower);
      Outcome next =
          new PlanningRun(
                  solver,
                  current,
                  round(options, limits)
                      .withWarmStart(latest.plan().get())
                      .withListener(unused -> {}))
              .execute();
      if (next.plan().isEmpty()) {
        break;
      }
      latest = judged(original, next, first.bound(), options, began);
      Outcome reported = latest;
      options.listener.ifPresent(receiver -> receiver.accept(reported));
    }
    return latest.plan().isEmpty()
        ? latest
        : judged(original, latest, first.bound(), options, began);
  }

  private static PlanOptions round(PlanOptions options, Limits limits) {
    return options.withTimeLimit(Standing.seconds(ROUND_SHARE * limits.secondsLeft()));
  }

  /** The fuel penalty is scaled by full-load fuel, which a shortened curve changes. */
  private static Case withSameObjective(Case original, Case narrower) {
    double scale =
        Score.fullLoadFuel(original) > 0
            ? Score.fullLoadFuel(narrower) / Score.fullLoadFuel(original)
            : 1;
    return narrower.toBuilder()
        .objective(
            original.objective().toBuilder()
                .fuelPenalty(original.objective().fuelPenalty() * scale)
                .build())
        .build();
  }

  private static Outcome judged(
      Case original, Outcome found, OptionalDouble bound, PlanOptions options, double began) {
    Plan plan = found.plan().orElseThrow();
    OptionalDouble gap =
        bound.stream().map(limit -> Result.gap(found.objective().orElseThrow(), limit)).findAny();
    PlanStatus status = Standing.statusAt(gap, options.solve.startClock().gap());
    return new Outcome(
        status,
        found.plan(),
        found.service(),
        found.objective(),
        bound,
        gap,
        Standing.seconds(Limits.now() - began),
        options.audit.violations(original, plan),
        ImmutableList.of(),
        Standing.reasonOf(status, found.reason()));
  }
}
