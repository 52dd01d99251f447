package org.ienr.modeling.solve;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * An adapter's answer.
 *
 * @param point the best feasible values by column; present for {@code OPTIMAL} and {@code FEASIBLE}
 * @param bound a proven limit on the objective
 * @param reason why the solve ended
 */
public record Result(Status status, Optional<double[]> point, OptionalDouble bound, Reason reason) {
  /**
   * Gaps are measured against a bound of at least this size, so that they mean something near 0.
   */
  public static final double SMALLEST_GAP_BASE = 0.01;

  /** Creates an answer whose reason is its proof, or else unknown. */
  public Result(Status status, Optional<double[]> point, OptionalDouble bound) {
    this(
        status,
        point,
        bound,
        status == Status.FEASIBLE || status == Status.NO_SOLUTION ? Reason.UNKNOWN : Reason.PROVEN);
  }

  /** Returns an answer with neither point nor bound. */
  public static Result of(Status status) {
    return new Result(status, Optional.empty(), OptionalDouble.empty());
  }

  /** Returns this answer with that reason, unless it is proven. */
  public Result unlessProven(Reason other) {
    return reason == Reason.PROVEN ? this : new Result(status, point, bound, other);
  }

  /** Returns {@code |bound − objective| / max(|bound|, 0.01)}. */
  public static double gap(double objective, double bound) {
    return Math.abs(bound - objective) / Math.max(Math.abs(bound), SMALLEST_GAP_BASE);
  }
}
