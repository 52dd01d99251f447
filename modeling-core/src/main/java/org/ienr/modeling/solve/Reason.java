package org.ienr.modeling.solve;

/** Why a solve ended. {@link Status} says what it had shown by then. */
public enum Reason {
  /** The status is proven: optimal, infeasible or unbounded. */
  PROVEN,
  /** The time ran out. */
  TIME_LIMIT,
  /** The work limit was reached. */
  WORK_LIMIT,
  /** A stop was requested, or the solving thread was interrupted. */
  CANCELLED,
  /**
   * The solver's answers failed their checks, or the numbers span more than it can resolve, so a
   * claim is withheld. More time will not help; tighter bounds and smaller big-Ms may.
   */
  NUMERICS,
  /** The method has run its course, and cannot prove more on this model. */
  EXHAUSTED,
  /** It has not ended: this is a report to a listener. */
  RUNNING,
  /** The solver stopped and its adapter did not say why. */
  UNKNOWN
}
