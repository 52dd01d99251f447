package org.ienr.modeling.diagnose;

import static com.google.common.base.Preconditions.checkState;

import org.ienr.modeling.Model;
import org.ienr.modeling.Var;

/** The widest bounds that a variable can get: 0 and 1 for a binary, and else none. */
final class Domains {
  private Domains() {}

  /** The big-Ms of a relaxed model would go on enforcing the bounds that a diagnosis lifts. */
  static void requireUnrelaxed(Model model) {
    checkState(
        !model.isRelaxed(), "The model '%s' is relaxed; call restoreIntegrality() first", model);
  }

  static boolean isBinary(Var variable) {
    return variable.family().isInteger()
        && variable.lowerBound() >= 0
        && variable.upperBound() <= 1;
  }

  static double lowest(Var variable) {
    return isBinary(variable) ? 0 : Double.NEGATIVE_INFINITY;
  }

  static double highest(Var variable) {
    return isBinary(variable) ? 1 : Double.POSITIVE_INFINITY;
  }
}
