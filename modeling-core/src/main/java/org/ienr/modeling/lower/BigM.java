package org.ienr.modeling.lower;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.OptionalDouble;
import org.ienr.modeling.lower.internal.Implications;
import org.ienr.modeling.lower.internal.Tightening;
import org.ienr.modeling.problem.Problem;

/**
 * Restates implications as rows. With {@code off} 0 while the condition holds and 1 otherwise,
 * {@code body ≤ b} becomes {@code body ≤ b + M · off}, where {@code M = max(body) − b} over the
 * variables' bounds: the least that leaves every other point feasible.
 */
public final class BigM {
  private BigM() {}

  /**
   * Returns the problem with no indicator; fails if neither a bound nor the rows give an M. A limit
   * that loses digits beside its M, as from about 1e9 times its size, is rounded outwards.
   */
  public static Problem lower(Problem problem) {
    Problem lowered = Implications.lowerRoughly(Implications.lowerBounded(problem));
    if (!lowered.indicators().isEmpty()) {
      lowered = Implications.lowerRoughly(Tightening.of(lowered, OptionalDouble.empty()));
    }
    checkArgument(
        lowered.indicators().isEmpty(),
        "An implication's big-M overflows; narrow its variables' bounds");
    return lowered;
  }
}
