package org.ienr.benchmarks.building;

import static java.util.Objects.requireNonNull;

import com.google.ortools.modelbuilder.LinearConstraint;
import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** OR-Tools' {@code ModelBuilder} API, with no names and without its slower expression objects. */
final class ModelBuilderSink implements Sink {
  private final ModelBuilder model = new ModelBuilder();
  private final Variable[] variables;
  private int columns;
  private @Nullable LinearConstraint row;

  ModelBuilderSink(Workload.Size size) {
    variables = new Variable[size.columns()];
  }

  @Override
  public void column(double lower, double upper, double cost, boolean integer) {
    Variable variable = model.newVar(lower, upper, integer, "");
    if (cost != 0) {
      variable.setObjectiveCoefficient(cost);
    }
    variables[columns++] = variable;
  }

  @Override
  public void row(double lower, double upper) {
    row = new LinearConstraint(model.getHelper());
    row.setLowerBound(lower);
    row.setUpperBound(upper);
  }

  @Override
  public void term(int column, double coefficient) {
    requireNonNull(row).addTerm(variables[column], coefficient);
  }

  @Override
  public Built finish() {
    return new Built(model, List.of(this), model.getHelper()::delete);
  }
}
