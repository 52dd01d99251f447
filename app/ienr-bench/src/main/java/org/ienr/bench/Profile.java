package org.ienr.bench;

import com.google.common.collect.ImmutableListMultimap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * A performance profile: for each contender and each pair of file and seed, its cost over the least
 * cost that any contender had there. A run that failed has an infinite ratio.
 */
record Profile(ImmutableListMultimap<Contender, Double> ratios) {
  /** Ratios of times below this are noise. */
  private static final double LEAST_COST = 0.01;

  static Profile of(List<RunResult> runs, ToDoubleFunction<RunResult> cost) {
    ToDoubleFunction<RunResult> floored = run -> Math.max(LEAST_COST, cost.applyAsDouble(run));
    Map<List<Object>, Double> least = new HashMap<>();
    runs.forEach(run -> least.merge(problem(run), floored.applyAsDouble(run), Math::min));
    ImmutableListMultimap.Builder<Contender, Double> ratios = ImmutableListMultimap.builder();
    for (RunResult run : runs) {
      double own = floored.applyAsDouble(run);
      ratios.put(
          run.trial().contender(),
          Double.isFinite(own) ? own / least.getOrDefault(problem(run), own) : own);
    }
    return new Profile(ratios.build());
  }

  /** Returns the share of its runs in which a contender was within a factor of the best. */
  double share(Contender contender, double factor) {
    List<Double> own = ratios.get(contender);
    return own.stream().filter(ratio -> ratio <= factor).count() / (double) own.size();
  }

  private static List<Object> problem(RunResult run) {
    return List.of(run.trial().file(), run.trial().seed());
  }
}
