package org.ienr.physics;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.ienr.cases.Asset;
import org.ienr.plan.Series;

/**
 * Fuel, gas and charge set aside for one more load. Steps are booked from the last to the first, so
 * each store needs only one figure: the least that it would hold from the latest booking on.
 */
final class Reserves {
  private final Map<Asset, Double> left = new HashMap<>();

  /** Returns the most that can be taken from a store in a step without its running short later. */
  static double leastFrom(Series level, int step) {
    return IntStream.rangeClosed(step, level.steps()).mapToDouble(level::at).min().orElseThrow();
  }

  /** Returns what a store has to spare, given what the plan alone leaves it. */
  double spare(Asset store, double inPlan) {
    return Math.max(0, Math.min(inPlan, left.getOrDefault(store, inPlan)));
  }

  void clear() {
    left.clear();
  }

  void book(Asset store, double inPlan, double amount) {
    left.put(store, spare(store, inPlan) - amount);
  }
}
