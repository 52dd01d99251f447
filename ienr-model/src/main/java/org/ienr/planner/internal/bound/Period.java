package org.ienr.planner.internal.bound;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Steps in a row that the relaxation takes as one, with all that works in any of them. */
record Period(int first, int last) {
  IntStream steps() {
    return IntStream.rangeClosed(first, last);
  }

  /**
   * Cuts the steps from {@code first} on into periods. A period counts its last step's service for
   * all its steps, so the cuts go where a known plan's service rises most.
   *
   * @param served by step, that plan's share of the step's demand
   */
  static ImmutableList<Period> cut(int first, double[] served, int count) {
    int steps = served.length - 1;
    double[] rising = new double[served.length];
    for (int t = first; t <= steps; t++) {
      // Other plans gain at other times, so every step is taken to add a little.
      rising[t] = rising[t - 1] + Math.max(0, served[t] - served[t - 1]) + 0.02 / steps;
    }
    TreeSet<Integer> ends = new TreeSet<>(List.of(first - 1, steps));
    while (ends.size() <= Math.min(count, steps - first + 1)) {
      ToDoubleFunction<Integer> gain =
          t ->
              (t - requireNonNull(ends.lower(t)))
                  * (rising[requireNonNull(ends.higher(t))] - rising[t]);
      ends.add(
          IntStream.range(first, steps)
              .boxed()
              .filter(t -> !ends.contains(t))
              .max(Comparator.comparingDouble(gain))
              .orElseThrow());
    }
    return ends.tailSet(first).stream()
        .map(last -> new Period(requireNonNull(ends.lower(last)) + 1, last))
        .collect(toImmutableList());
  }
}
