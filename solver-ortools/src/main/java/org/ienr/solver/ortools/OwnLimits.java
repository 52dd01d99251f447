package org.ienr.solver.ortools;

import com.google.common.base.Ascii;
import java.util.Optional;
import java.util.regex.Pattern;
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
      Pattern.compile("limits/.*|max_(number|deterministic|memory).*|stop_.*|max(nodes|solutions)");
  private static final Pattern GAP = Pattern.compile(".*gap.*");

  private OwnLimits() {}

  /** Returns the kind of limit that the parameters set, for a solver that does not say. */
  static Optional<Reason> reason(Tuning tuning) {
    if (sets(tuning, TIME)) {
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

  /** Refuses a parameter under which the solver's claims would be about another problem. */
  static void refuseIfAmong(Parameter parameter, String... names) {
    for (String name : names) {
      if (parameter.name().equals(name)) {
        throw parameter.refused(
            "leave it out, since the solver's status and bound would not hold for your model");
      }
    }
  }

  private static boolean sets(Tuning tuning, Pattern names) {
    return tuning.parameters().stream()
        .anyMatch(parameter -> names.matcher(Ascii.toLowerCase(parameter.name())).matches());
  }
}
