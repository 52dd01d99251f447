package org.ienr.modeling.lower;

import static com.google.common.base.Preconditions.checkArgument;

import org.ienr.modeling.lower.internal.Implications;
import org.ienr.modeling.problem.Affine;
import org.ienr.modeling.problem.Indicator;
import org.ienr.modeling.problem.Problem;

/**
 * Restates implications as rows. With {@code off} 0 while the condition holds and 1 otherwise,
 * {@code body ≤ b} becomes {@code body ≤ b + M · off}, where {@code M = max(body) − b} over the
 * variables' bounds: the least that leaves every other point feasible.
 */
public final class BigM {
  private BigM() {}

  /** Returns the problem with no indicator; fails if neither a bound nor the rows give an M. */
  public static Problem lower(Problem problem) {
    Problem lowered = Implications.lowerByImpliedBounds(problem, Implications::lower);
    for (Indicator indicator : lowered.indicators()) {
      Implications.excesses(indicator).forEach(excess -> requireBounds(lowered, indicator, excess));
    }
    checkArgument(
        lowered.indicators().isEmpty(),
        "An implication's big-M overflows; narrow its variables' bounds");
    return lowered;
  }

  private static void requireBounds(Problem problem, Indicator indicator, Affine excess) {
    for (int k = 0; k < excess.size(); k++) {
      int column = excess.column(k);
      boolean rising = excess.coefficient(k) > 0;
      if (Double.isInfinite(rising ? problem.upper(column) : problem.lower(column))) {
        throw new IllegalArgumentException(
            String.format(
                "The implication on %s has no big-M, because %s has no %s bound; give it one with %s",
                problem.name(indicator.column()),
                problem.name(column),
                rising ? "upper" : "lower",
                rising ? "atMost(..)" : "atLeast(..)"));
      }
    }
  }
}
