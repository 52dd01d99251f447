package org.ienr.benchmarks.building;

import static com.google.common.base.Preconditions.checkState;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.List;

/** The hand-written fill of OR-Tools' model proto, loaded into MPSolver. */
final class ProtoSink implements Sink {
  private final MPModelProto.Builder model = MPModelProto.newBuilder();
  private final MPConstraintProto.Builder row = MPConstraintProto.newBuilder();
  private boolean open;

  @Override
  public void column(double lower, double upper, double cost, boolean integer) {
    MPVariableProto.Builder column = MPVariableProto.newBuilder().setIsInteger(integer);
    model.addVariable(
        column.setLowerBound(lower).setUpperBound(upper).setObjectiveCoefficient(cost));
  }

  @Override
  public void row(double lower, double upper) {
    endRow();
    row.clear().setLowerBound(lower).setUpperBound(upper);
    open = true;
  }

  @Override
  public void term(int column, double coefficient) {
    row.addVarIndex(column).addCoefficient(coefficient);
  }

  private void endRow() {
    if (open) {
      model.addConstraint(row);
    }
  }

  @Override
  public Built finish() {
    endRow();
    MPSolver solver = MpSolverSink.scip();
    String error = solver.loadModelFromProto(model.build());
    checkState(error.isEmpty(), "SCIP refused the model: %s", error);
    return new Built(solver, List.of(), solver::delete);
  }
}
