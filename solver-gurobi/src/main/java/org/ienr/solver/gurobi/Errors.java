package org.ienr.solver.gurobi;

import com.google.common.base.CharMatcher;
import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBException;
import java.util.regex.Pattern;
import org.ienr.modeling.solve.SolverUnavailableException;

/**
 * Reads Gurobi's errors. One code stands for most licence matters, so the words tell them apart.
 */
final class Errors {
  private static final Pattern BUSY =
      Pattern.compile("(?i)use limit|single-use|too many|overage|in use|\\bseats?\\b");
  private static final Pattern LASTING =
      Pattern.compile("(?i)no gurobi license|expired|mismatch|unable to open|not valid|invalid");

  private Errors() {}

  /** Returns whether a start failed on a good licence, because its seats are taken. */
  static boolean isBusy(GRBException e) {
    return e.getErrorCode() == GRB.Error.JOB_REJECTED || BUSY.matcher(reason(e)).find();
  }

  /** Returns whether a start failed in a way that trying again cannot mend. */
  static boolean isLasting(GRBException e) {
    return !isBusy(e) && LASTING.matcher(reason(e)).find();
  }

  static SolverUnavailableException notStarted(GRBException e) {
    return new SolverUnavailableException(
        "Gurobi did not start (error "
            + e.getErrorCode()
            + ", \""
            + reason(e)
            + "\"): "
            + (isBusy(e)
                ? "free a seat of the licence"
                : "point GRB_LICENSE_FILE at a valid licence")
            + ", or choose the solver highs or scip.",
        e);
  }

  static SolverUnavailableException notLoaded(LinkageError e) {
    return new SolverUnavailableException(
        "Gurobi's native library did not load: point -Djava.io.tmpdir at a folder that allows"
            + " writing and running programs, or choose the solver highs or scip.",
        e);
  }

  /** Returns the unchecked form of an error in a solve. */
  static RuntimeException failure(GRBException e) {
    if (e.getErrorCode() == GRB.Error.SIZE_LIMIT_EXCEEDED) {
      return new SolverUnavailableException(
          "This model is too large for your Gurobi licence: use a full licence, or choose the"
              + " solver highs or scip.",
          e);
    }
    return new IllegalStateException(
        "Gurobi failed with error " + e.getErrorCode() + ": " + reason(e), e);
  }

  /** Returns Gurobi's own words, as a part of one sentence. */
  static String reason(GRBException e) {
    String line = CharMatcher.whitespace().trimAndCollapseFrom(String.valueOf(e.getMessage()), ' ');
    return CharMatcher.is('.').trimTrailingFrom(line).replace(". ", "; ");
  }
}
