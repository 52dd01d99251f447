package org.ienr.modeling.lower.internal;

import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.internal.Arithmetic;

/** Scales costs to lie around 1, so that small terms are not lost in a solver's tolerances. */
public final class CostScale {
  private static final double LARGEST_COST = 1e10;
  private static final double SMALLEST_COST = 0x1p-10;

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
    // Large costs only slow a solver down, whereas small ones are silently ignored.
    double ideal = Math.max(1 / Math.sqrt(smallest) / Math.sqrt(largest), SMALLEST_COST / smallest);
    return Arithmetic.powerOfTwo(Math.min(ideal, LARGEST_COST / largest));
  }
}
