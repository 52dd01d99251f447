package org.ienr.solver.ortools;

import com.sun.jna.Pointer;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.solve.Effort;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Reason;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Status;

/**
 * A problem with its cones and parabolas on SCIP. It goes through the C API, because OR-Tools' only
 * way in for quadratic constraints cannot be interrupted.
 */
record ConicScip(ScipApi api, ScipSettings settings) implements Backend {
  @Override
  public Answer solve(
      Problem problem, Limits limits, double absoluteGap, Optional<double[]> start) {
    return ScipApi.withInstance(
        api,
        scip -> {
          ScipModel model = new ScipModel(api, scip, problem);
          start.ifPresent(model::startFrom);
          settings.apply(api, scip, problem, limits, absoluteGap);
          if (Watcher.over(limits, () -> api.interruptSolve(scip), () -> api.solve(scip))
              != ScipApi.OKAY) {
            return new Answer(
                Result.of(Status.NO_SOLUTION).unlessProven(Reason.NUMERICS), new Effort(0, 0));
          }
          boolean begun = api.getStage(scip) >= ScipApi.PRESOLVING_STAGE;
          return new Answer(
              result(scip, model),
              new Effort(api.getNTotalNodes(scip), begun ? api.getNLPIterations(scip) : 0));
        });
  }

  private Result result(Pointer scip, ScipModel model) {
    int status = api.getStatus(scip);
    if (status == ScipApi.INFEASIBLE || status == ScipApi.INFEASIBLE_OR_UNBOUNDED) {
      return Result.of(Status.INFEASIBLE);
    }
    if (status == ScipApi.UNBOUNDED) {
      return Result.of(Status.UNBOUNDED);
    }
    OptionalDouble bound =
        DoubleStream.of(api.getDualbound(scip)).filter(b -> Math.abs(b) < HUGE).findAny();
    Optional<double[]> point = model.best();
    boolean closed = status == ScipApi.OPTIMAL || status == ScipApi.GAP_LIMIT;
    return new Result(
        point.isEmpty() ? Status.NO_SOLUTION : closed ? Status.OPTIMAL : Status.FEASIBLE,
        point,
        bound);
  }
}
