package org.ienr.plan;

/** Why a search for a plan ended. {@link PlanStatus} says what it had shown by then. */
public enum PlanReason {
  /** The status is proven: optimal, infeasible or unbounded. */
  PROVEN,
  /** The time ran out. */
  TIME_LIMIT,
  /** The work limit was reached. */
  WORK_LIMIT,
  /** A stop was requested, or the planning thread was interrupted. */
  CANCELLED,
  /** The solver's answers failed their checks, so a claim is withheld. More time will not help. */
  NUMERICS,
  /** The method has run its course, and cannot prove more on this case. */
  EXHAUSTED,
  /** It has not ended: this is a report to a listener. */
  RUNNING,
  /** Nothing says why, as in a plan file without the key. */
  UNKNOWN
}
