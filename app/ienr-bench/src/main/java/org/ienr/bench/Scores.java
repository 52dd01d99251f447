package org.ienr.bench;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Multimaps;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.ienr.bench.RunResult.Improvement;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Status;

/** Judges each run against all the runs on its file. */
final class Scores {
  private static final double SHIFT_SECONDS = 1;

  /** Solutions are feasible only within a tolerance, so one may beat a true bound by a little. */
  private static final double BOUND_TOLERANCE = 1e-4;

  private final ImmutableListMultimap<String, RunResult> byFile;

  Scores(List<RunResult> results) {
    byFile = Multimaps.index(results, result -> result.trial().file());
  }

  /** Returns the run with the best checked solution of the same file. */
  Optional<RunResult> leader(RunResult run) {
    return rivals(run).stream()
        .filter(other -> other.objective().isPresent())
        .reduce((one, other) -> one.lead(value(other), value(one)) > 0 ? other : one);
  }

  /** Returns how a checked solution disproves what a run claims, if one does. */
  Optional<String> contradiction(RunResult run) {
    return leader(run)
        .flatMap(
            leader -> {
              double best = value(leader);
              String proof = ", but " + leader.trial().contender() + " has a solution of " + best;
              if (run.status() == Status.INFEASIBLE) {
                return Optional.of("claims that there is no solution" + proof);
              }
              double slack = BOUND_TOLERANCE * Math.max(Math.abs(best), 1);
              return run.bound().stream()
                  .filter(bound -> run.lead(best, bound) > slack)
                  .mapToObj(bound -> "claims the bound " + bound + proof)
                  .findAny();
            });
  }

  /** Returns whom a claim of unboundedness is at odds with. No solution can say who is right. */
  Optional<String> dispute(RunResult run) {
    return rivals(run).stream()
        .filter(other -> run.status() == Status.UNBOUNDED)
        .filter(other -> other.status() == Status.INFEASIBLE || other.status() == Status.OPTIMAL)
        .map(other -> "says UNBOUNDED, but " + other.trial().contender() + " " + other.status())
        .findFirst();
  }

  boolean isSolved(RunResult run) {
    return run.claimsProof() && contradiction(run).isEmpty();
  }

  /** The integral of the primal gap over time, until the proof or else the time limit. */
  double primalIntegral(RunResult run) {
    double end = secondsToProof(run);
    double best = leader(run).map(Scores::value).orElse(0.0);
    double integral = 0;
    double since = 0;
    double gap = 1;
    for (Improvement step : run.trace()) {
      double at = Math.min(step.seconds(), end);
      integral += gap * (at - since);
      since = at;
      double size = Math.max(Math.abs(best), Math.abs(step.objective()));
      gap = Math.abs(best - step.objective()) / Math.max(size, Result.SMALLEST_GAP_BASE);
      gap = Math.min(1, gap);
    }
    return integral + gap * (end - since);
  }

  Standing standing(Contender contender, List<RunResult> runs) {
    List<RunResult> solvable = runs.stream().filter(run -> leader(run).isPresent()).toList();
    return new Standing(
        contender,
        runs.size(),
        (int) runs.stream().filter(this::isSolved).count(),
        (int) runs.stream().filter(this::hasFailed).count(),
        shiftedGeometricMean(runs.stream().mapToDouble(this::secondsToProof)).orElseThrow(),
        shiftedGeometricMean(
            solvable.stream()
                .mapToDouble(run -> run.firstSeconds().orElse(run.trial().timeLimit()))),
        solvable.stream().mapToDouble(this::cappedGap).average(),
        runs.stream().mapToDouble(this::primalIntegral).average().orElseThrow());
  }

  private boolean hasFailed(RunResult run) {
    return run.ending() != Ending.FINISHED || contradiction(run).isPresent();
  }

  private double cappedGap(RunResult run) {
    return contradiction(run).isPresent() ? 1 : Math.min(1, run.gap().orElse(1));
  }

  private double secondsToProof(RunResult run) {
    return isSolved(run) ? run.seconds() : run.trial().timeLimit();
  }

  private List<RunResult> rivals(RunResult run) {
    return byFile.get(run.trial().file());
  }

  private static double value(RunResult run) {
    return run.objective().orElseThrow();
  }

  private static OptionalDouble shiftedGeometricMean(DoubleStream seconds) {
    return seconds.map(time -> Math.log(time + SHIFT_SECONDS)).average().stream()
        .map(mean -> Math.exp(mean) - SHIFT_SECONDS)
        .findAny();
  }
}
