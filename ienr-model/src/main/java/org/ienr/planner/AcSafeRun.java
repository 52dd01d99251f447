package org.ienr.planner;

import com.google.common.collect.ImmutableList;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ienr.cases.Case;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Solver;
import org.ienr.physics.AcReplay;
import org.ienr.physics.Margins;
import org.ienr.plan.Outcome;
import org.ienr.plan.Plan;
import org.ienr.plan.PlanReason;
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
      boolean settled = narrower.power().equals(current.power());
      current = settled ? current : withSameObjective(original, narrower);
      Optional<Outcome> next =
          settled
              ? improved(
                  latest,
                  solver,
                  original,
                  current,
                  options.withTimeLimit(Standing.seconds(limits.secondsLeft())))
              : Optional.of(from(latest, solver, current, round(options, limits)))
                  .filter(found -> found.plan().isPresent());
      if (next.isPresent()) {
        Outcome reported = judged(original, next.get(), first.bound(), options, began);
        options.listener.ifPresent(receiver -> receiver.accept(reported));
        latest = reported;
      }
      if (settled || next.isEmpty()) {
        break;
      }
    }
    return latest.plan().isEmpty()
        ? latest
        : judged(original, latest, first.bound(), options, began);
  }

  /** A safe plan whose round ran out of time gets the rest, and gives way only to a better one. */
  private static Optional<Outcome> improved(
      Outcome safe, Solver solver, Case original, Case narrowed, PlanOptions options) {
    if (safe.reason() != PlanReason.TIME_LIMIT) {
      return Optional.empty();
    }
    return Optional.of(from(safe, solver, narrowed, options))
        .filter(Outcome::verified)
        .filter(next -> next.objective().orElseThrow() > safe.objective().orElseThrow())
        .filter(next -> AcReplay.of(original, next.plan().orElseThrow()).holds());
  }

  private static Outcome from(Outcome earlier, Solver solver, Case input, PlanOptions options) {
    return new PlanningRun(
            solver,
            input,
            options.withWarmStart(earlier.plan().orElseThrow()).withListener(unused -> {}))
        .execute();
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
