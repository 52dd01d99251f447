package org.ienr.modeling.lower.internal;

import org.ienr.modeling.problem.Problem;

/** Scales costs to lie around 1, so that small terms are not lost in a solver's tolerances. */
public final class CostScale {
  private static final double LARGEST_COST = 1e6;

  private CostScale() {}

  /** Returns the factor that turns a problem's objective into a well-scaled one to minimise. */
  public static double of(Problem problem) {
    return (problem.maximizes() ? -1 : 1) * size(problem);
  }

  private static double size(Problem problem) {
    double smallest = Double.POSITIVE_INFINITY;
    double largest = 0;
    for (int column = 0; column < problem.columns(); column++) {
      double cost = Math.abs(problem.cost(column));
      if (cost > 0) {
        smallest = Math.min(smallest, cost);
        largest = Math.max(largest, cost);
      }
    }
    if (largest == 0) {
      return 1;
    }
    double ideal = Math.min(1 / Math.sqrt(smallest * largest), LARGEST_COST / largest);
    // A power of two changes no digit.
    return Math.scalb(1.0, Math.getExponent(ideal));
  }
}
