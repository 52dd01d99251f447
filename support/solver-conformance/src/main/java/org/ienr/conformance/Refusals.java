package org.ienr.conformance;

import static org.junit.jupiter.api.Assumptions.abort;

import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.UnsupportedModelException;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;

/** Skips a test whose model is refused, but only by a solver that declares a limit on variables. */
final class Refusals implements TestExecutionExceptionHandler {
  @Override
  public void handleTestExecutionException(ExtensionContext context, Throwable thrown)
      throws Throwable {
    Solver solver = ((Topic) context.getRequiredTestInstance()).solver();
    if (thrown instanceof UnsupportedModelException
        && !(solver.takesIntegers() && solver.takesContinuous())) {
      abort(thrown.getMessage());
    }
    throw thrown;
  }
}
