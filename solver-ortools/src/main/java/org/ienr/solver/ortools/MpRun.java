package org.ienr.solver.ortools;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.primitives.Doubles;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;
import org.ienr.modeling.solve.Effort;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Status;

/**
 * One solve through {@link MPSolver}, which can interrupt SCIP and Glop and gives their counts.
 *
 * @param settings in the solver's own format
 */
record MpRun(MPSolver.OptimizationProblemType type, String settings, boolean logs) {
  Backend.Answer solve(Problem problem, Limits limits, Optional<double[]> start) {
    MPSolver solver = new MPSolver("", type);
    try {
      MPVariable[] variables = load(problem, solver);
      start.ifPresent(values -> solver.setHint(variables, values));
      checkState(
          solver.setSolverSpecificParametersAsString(settings), "%s refused its settings", type);
      if (logs) {
        solver.enableOutput();
      }
      MPSolver.ResultStatus status = Watcher.over(limits, solver::interruptSolve, solver::solve);
      // OR-Tools prints an error when it is asked for counts that it does not have.
      Effort effort =
          status == MPSolver.ResultStatus.ABNORMAL
              ? new Effort(0, 0)
              : new Effort(solver.isMip() ? solver.nodes() : 0, solver.iterations());
      return new Backend.Answer(result(problem, solver, status), effort);
    } finally {
      solver.delete();
    }
  }

  /** Call by call, which measures faster than a proto and leaves nothing on the heap. */
  static MPVariable[] load(Problem problem, MPSolver solver) {
    MPVariable[] variables = new MPVariable[problem.columns()];
    MPObjective objective = solver.objective();
    objective.setOffset(problem.offset());
    for (int column = 0; column < variables.length; column++) {
      variables[column] =
          solver.makeVar(
              problem.lower(column), problem.upper(column), problem.isInteger(column), "");
      if (problem.cost(column) != 0) {
        objective.setCoefficient(variables[column], Backend.checked(problem.cost(column)));
      }
    }
    Rows rows = problem.rows();
    for (int row = 0; row < rows.size(); row++) {
      MPConstraint constraint = solver.makeConstraint(rows.lower(row), rows.upper(row));
      for (int k = rows.start(row); k < rows.start(row + 1); k++) {
        constraint.setCoefficient(variables[rows.column(k)], Backend.checked(rows.coefficient(k)));
      }
    }
    return variables;
  }

  private static Result result(Problem problem, MPSolver solver, MPSolver.ResultStatus status) {
    return switch (status) {
      case OPTIMAL, FEASIBLE ->
          new Result(
              status == MPSolver.ResultStatus.OPTIMAL ? Status.OPTIMAL : Status.FEASIBLE,
              Optional.of(
                  Doubles.toArray(solver.createSolutionResponseProto().getVariableValueList())),
              DoubleStream.of(
                      solver.isMip() ? solver.objective().bestBound() : solver.objective().value())
                  .filter(bound -> Math.abs(bound) < Backend.HUGE)
                  // A linear program that is cut short has proven nothing.
                  .filter(bound -> problem.hasIntegers() || status == MPSolver.ResultStatus.OPTIMAL)
                  .findAny());
      case INFEASIBLE -> Result.of(Status.INFEASIBLE);
      case UNBOUNDED -> Result.of(Status.UNBOUNDED);
      default -> Result.of(Status.NO_SOLUTION);
    };
  }
}
