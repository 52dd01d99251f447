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
 * A problem on SCIP's C API, with any cones and parabolas. OR-Tools' only way in for those cannot
 * be interrupted, and is slow to start.
 */
record ScipRun(ScipInstance instance, ScipSettings settings) implements Backend {
  @Override
  public Answer solve(
      Problem problem, Limits limits, double absoluteGap, Optional<double[]> start) {
    ScipApi api = NativeLibraries.scip();
    return instance.lend(
        scip -> {
          ScipModel model = new ScipModel(api, scip, problem);
          start.ifPresent(model::startFrom);
          settings.apply(api, scip, problem, limits, absoluteGap);
          if (Watcher.over(limits, () -> api.interruptSolve(scip), () -> api.solve(scip))
              != ScipApi.OKAY) {
            // An error may leave its plug-ins in any state.
            instance.close();
            return new Answer(
                Result.of(Status.NO_SOLUTION).unlessProven(Reason.NUMERICS), new Effort(0, 0));
          }
          boolean begun = api.getStage(scip) >= ScipApi.PRESOLVING_STAGE;
          return new Answer(
              result(api, scip, model, problem),
              new Effort(api.getNTotalNodes(scip), begun ? api.getNLPIterations(scip) : 0));
        });
  }

  private static Result result(ScipApi api, Pointer scip, ScipModel model, Problem problem) {
    int status = api.getStatus(scip);
    if (status == ScipApi.INFEASIBLE || status == ScipApi.INFEASIBLE_OR_UNBOUNDED) {
      return Result.of(Status.INFEASIBLE);
    }
    if (status == ScipApi.UNBOUNDED) {
      return Result.of(Status.UNBOUNDED);
    }
    boolean closed = status == ScipApi.OPTIMAL || status == ScipApi.GAP_LIMIT;
    OptionalDouble bound =
        DoubleStream.of(api.getDualbound(scip))
            // A linear program that is cut short has proven nothing.
            .filter(b -> Math.abs(b) < HUGE && (closed || !ScipSettings.isLinearProgram(problem)))
            .findAny();
    Optional<double[]> point = model.best();
    return new Result(
        point.isEmpty() ? Status.NO_SOLUTION : closed ? Status.OPTIMAL : Status.FEASIBLE,
        point,
        bound);
  }
}
