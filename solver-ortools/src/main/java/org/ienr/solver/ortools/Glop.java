package org.ienr.solver.ortools;

import com.google.ortools.glop.GlopParameters;
import com.google.ortools.linearsolver.MPSolver.OptimizationProblemType;
import java.util.Optional;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Tuning;

/** A linear program on Glop. */
record Glop(Tuning tuning) implements Backend {
  @Override
  public Answer solve(
      Problem problem, Limits limits, double absoluteGap, Optional<double[]> start) {
    GlopParameters ours =
        GlopParameters.newBuilder()
            .setMaxTimeInSeconds(limits.secondsLeft())
            .setRandomSeed(limits.seed())
            .setLogSearchProgress(tuning.log().isPresent())
            .build();
    return new MpRun(
            OptimizationProblemType.GLOP_LINEAR_PROGRAMMING,
            ProtoParameters.GLOP.text(ours, tuning.parameters()),
            tuning.log().isPresent())
        .solve(problem, limits, Optional.empty());
  }
}
