package org.ienr.bench;

import com.google.common.collect.ImmutableList;
import java.util.OptionalDouble;
import org.ienr.modeling.solve.Reason;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Status;

/**
 * What one run found. Only solutions that passed the check appear in it.
 *
 * @param trial what was asked
 * @param ending how the run ended
 * @param status what it showed
 * @param maximizes whether a larger objective is better
 * @param trace each better solution, in order
 * @param bound the solver's limit on the objective
 * @param service for a case, the best plan's total service
 * @param seconds the time of the solve, without starting Java or reading the file
 * @param note what went wrong; empty if nothing did
 * @param reason why the solve ended
 */
public record RunResult(
    Trial trial,
    Ending ending,
    Status status,
    boolean maximizes,
    ImmutableList<Improvement> trace,
    OptionalDouble bound,
    OptionalDouble service,
    double seconds,
    String note,
    Reason reason) {
  /** Creates a result whose reason is unknown. */
  public RunResult(
      Trial trial,
      Ending ending,
      Status status,
      boolean maximizes,
      ImmutableList<Improvement> trace,
      OptionalDouble bound,
      OptionalDouble service,
      double seconds,
      String note) {
    this(trial, ending, status, maximizes, trace, bound, service, seconds, note, Reason.UNKNOWN);
  }

  /**
   * A better solution.
   *
   * @param seconds when the solver reported it
   * @param objective its value
   */
  public record Improvement(double seconds, double objective) {}

  static RunResult notRun(Trial trial, Ending ending, String note) {
    OptionalDouble none = OptionalDouble.empty();
    return new RunResult(
        trial, ending, Status.NO_SOLUTION, false, ImmutableList.of(), none, none, 0, note);
  }

  /** Returns the best solution's objective. */
  public OptionalDouble objective() {
    return trace.reverse().stream().mapToDouble(Improvement::objective).findFirst();
  }

  /** Returns the time to the first solution. */
  public OptionalDouble firstSeconds() {
    return trace.stream().mapToDouble(Improvement::seconds).findFirst();
  }

  /** Returns {@code |bound − objective| / max(|bound|, 0.01)}, if both exist. */
  public OptionalDouble gap() {
    return objective().stream()
        .flatMap(value -> bound.stream().map(limit -> Result.gap(value, limit)))
        .findAny();
  }

  /** Returns whether the run has a solution, and was not rejected. */
  public boolean verified() {
    return !trace.isEmpty() && ending != Ending.REJECTED;
  }

  /** Returns whether the run claims to have settled the problem. */
  boolean claimsProof() {
    return status != Status.FEASIBLE && status != Status.NO_SOLUTION;
  }

  /** Returns by how much one objective value is better than another. */
  double lead(double value, double other) {
    return maximizes ? value - other : other - value;
  }
}
