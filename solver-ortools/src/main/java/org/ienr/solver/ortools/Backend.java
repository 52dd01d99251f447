package org.ienr.solver.ortools;

import static com.google.common.base.Preconditions.checkState;

import java.util.Optional;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.solve.Effort;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Result;

/** One way into a native solver that loads a problem, solves it once and frees it. */
interface Backend {
  /** A number this large is lost beside a solver's infinity. */
  double HUGE = 1e19;

  /** A result's reason may be unknown, which the session then works out from the limits. */
  record Answer(Result result, Effort effort) {}

  /** Minimises. */
  Answer solve(Problem problem, Limits limits, double absoluteGap, Optional<double[]> start);

  static double checked(double coefficient) {
    checkState(
        Math.abs(coefficient) < HUGE,
        "The solver refused the model; keep its coefficients below 1e19");
    return coefficient;
  }
}
