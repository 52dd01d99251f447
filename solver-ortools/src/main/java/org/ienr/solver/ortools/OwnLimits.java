package org.ienr.solver.ortools;

import com.google.common.base.Ascii;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.solve.Parameter;
import org.ienr.modeling.solve.Reason;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Status;
import org.ienr.modeling.solve.Tuning;

/**
 * A solver's own parameters can stop it early. That is then a limit reached, and no doubt about its
 * numbers, which would be met by solving again and again.
 */
final class OwnLimits {
  private static final Pattern TIME =
      Pattern.compile("limits/(soft)?time|max_time_in_seconds|seconds");
  private static final Pattern WORK =
      Pattern.compile(
          "limits/(?!(soft)?time).*|objective_.*_limit|max_(number|deterministic|memory).*|stop_.*|max(nodes|solutions)");
  private static final Pattern GAP = Pattern.compile(".*gap.*");

  private OwnLimits() {}

  /** Returns which of its limits ended a run of so many seconds, for a solver that does not say. */
  static Optional<Reason> reason(Tuning tuning, double seconds) {
    // Solvers stop a little early if their next step would not fit.
    // SCIP's soft limit is off below 0.
    if (among(tuning, TIME).map(Parameter::asDouble).anyMatch(t -> t >= 0 && t <= 2 * seconds)) {
      return Optional.of(Reason.TIME_LIMIT);
    }
    return sets(tuning, WORK) ? Optional.of(Reason.WORK_LIMIT) : Optional.empty();
  }

  /** Takes back an optimum that holds only at a parameter's gap, and not at those asked for. */
  static Result atGap(
      Tuning tuning, Result result, double objective, double gap, double absoluteGap) {
    double open = objective - result.bound().orElse(objective);
    double allowed = Math.max(gap, Problem.TOLERANCE) * Math.abs(objective) + absoluteGap;
    return result.status() == Status.OPTIMAL && open > allowed && sets(tuning, GAP)
        ? new Result(Status.FEASIBLE, result.point(), result.bound(), Reason.WORK_LIMIT)
        : result;
  }

  private static boolean sets(Tuning tuning, Pattern names) {
    return among(tuning, names).findAny().isPresent();
  }

  private static Stream<Parameter> among(Tuning tuning, Pattern names) {
    return tuning.parameters().stream()
        .filter(parameter -> names.matcher(Ascii.toLowerCase(parameter.name())).matches());
  }
}
