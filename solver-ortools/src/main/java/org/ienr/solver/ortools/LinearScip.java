package org.ienr.solver.ortools;

import com.google.ortools.linearsolver.MPSolver.OptimizationProblemType;
import java.util.List;
import java.util.Optional;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.solve.Limits;

/** A problem's columns and rows on SCIP. */
record LinearScip(ScipSettings settings) implements Backend {
  @Override
  public Answer solve(
      Problem problem, Limits limits, double absoluteGap, Optional<double[]> start) {
    Problem linear = problem.toBuilder().cones(List.of()).build();
    return new MpRun(
            OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING,
            settings.asText(linear, limits, absoluteGap),
            settings.tuning().log().isPresent())
        .solve(linear, limits, start);
  }
}
