package org.ienr.benchmarks.building;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

/** ojAlgo's {@code ExpressionsBasedModel}, with the names that it makes up itself. */
final class OjAlgoSink implements Sink {
  private final ExpressionsBasedModel model = new ExpressionsBasedModel();
  private @Nullable Expression row;

  @Override
  public void column(double lower, double upper, double cost, boolean integer) {
    Variable variable = model.addVariable().integer(integer);
    if (Double.isFinite(lower)) {
      variable.lower(lower);
    }
    if (Double.isFinite(upper)) {
      variable.upper(upper);
    }
    if (cost != 0) {
      variable.weight(cost);
    }
  }

  @Override
  public void row(double lower, double upper) {
    row = model.addExpression();
    if (Double.isFinite(lower)) {
      row.lower(lower);
    }
    if (Double.isFinite(upper)) {
      row.upper(upper);
    }
  }

  @Override
  public void term(int column, double coefficient) {
    // A whole number takes ojAlgo's quicker way to a BigDecimal.
    long whole = (long) coefficient;
    if ((double) whole == coefficient) {
      requireNonNull(row).set(column, whole);
    } else {
      requireNonNull(row).set(column, coefficient);
    }
  }

  @Override
  public Built finish() {
    return new Built(model, List.of(), () -> {});
  }
}
