package org.ienr.planner.internal;

import java.util.Optional;
import org.ienr.plan.Plan;

/** A variant's model, as the judge of plans that were made without it. It is thread-safe. */
public interface Judge {
  /** A plan that the model accepts, with the variant's own resources filled in. */
  record Rated(Plan plan, double objective) {}

  /** Returns the plan with its objective, unless the model was not seen to accept it in time. */
  Optional<Rated> rate(Plan plan);

  boolean maximizes();

  /** Returns whether a plan with a higher {@link Score} has a better objective. */
  boolean followsScore();

  /**
   * Returns the most that the objective can exceed a bound of the built-in model; may be infinite.
   */
  double mostAboveStandard();
}
