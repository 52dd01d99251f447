package org.ienr.benchmarks.building;

import static java.util.Objects.requireNonNull;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** OR-Tools' {@code MPSolver} API, with no names. */
final class MpSolverSink implements Sink {
  private final MPSolver solver = scip();
  private final MPObjective objective = solver.objective();
  private final MPVariable[] variables;
  private int columns;
  private @Nullable MPConstraint row;

  MpSolverSink(Workload.Size size) {
    variables = new MPVariable[size.columns()];
  }

  static MPSolver scip() {
    return new MPSolver("", MPSolver.OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING);
  }

  @Override
  public void column(double lower, double upper, double cost, boolean integer) {
    MPVariable variable = solver.makeVar(lower, upper, integer, "");
    if (cost != 0) {
      objective.setCoefficient(variable, cost);
    }
    variables[columns++] = variable;
  }

  @Override
  public void row(double lower, double upper) {
    row = solver.makeConstraint(lower, upper);
  }

  @Override
  public void term(int column, double coefficient) {
    requireNonNull(row).setCoefficient(variables[column], coefficient);
  }

  @Override
  public Built finish() {
    return new Built(solver, List.of(this), solver::delete);
  }
}
