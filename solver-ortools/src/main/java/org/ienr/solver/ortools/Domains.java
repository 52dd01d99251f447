package org.ienr.solver.ortools;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.solve.UnsupportedModelException;

/** Refuses the variables that a solver would relax, round or cut off without a word. */
final class Domains {
  private Domains() {}

  /** {@code complaint} has a {@code %s} for the first variable that is unfit and not fixed. */
  static void refuse(Problem problem, IntPredicate unfit, String complaint) {
    IntStream.range(0, problem.columns())
        .filter(column -> problem.lower(column) < problem.upper(column) && unfit.test(column))
        .findFirst()
        .ifPresent(
            column -> {
              throw new UnsupportedModelException(complaint.replace("%s", problem.name(column)));
            });
  }
}
