package org.ienr.plan;

import com.google.common.collect.ImmutableList;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a search for a plan found.
 *
 * @param status how the search ended
 * @param plan the best plan, if any
 * @param service that plan's service
 * @param objective the search's value of (10)
 * @param bound a proven limit on the objective
 * @param gap |bound − objective| / max(|bound|, 0.01)
 * @param elapsed the time taken
 * @param violations what the audit found wrong with the plan
 * @param conflict when no plan exists, sentences that name the assets in conflict
 * @param reason why the search ended
 */
public record Outcome(
    PlanStatus status,
    Optional<Plan> plan,
    Optional<Service> service,
    OptionalDouble objective,
    OptionalDouble bound,
    OptionalDouble gap,
    Duration elapsed,
    ImmutableList<Violation> violations,
    ImmutableList<String> conflict,
    PlanReason reason) {
  /** Creates an outcome whose reason is unknown. */
  public Outcome(
      PlanStatus status,
      Optional<Plan> plan,
      Optional<Service> service,
      OptionalDouble objective,
      OptionalDouble bound,
      OptionalDouble gap,
      Duration elapsed,
      ImmutableList<Violation> violations,
      ImmutableList<String> conflict) {
    this(
        status,
        plan,
        service,
        objective,
        bound,
        gap,
        elapsed,
        violations,
        conflict,
        PlanReason.UNKNOWN);
  }

  /** Returns whether there is a plan and the audit found nothing wrong with it. */
  public boolean verified() {
    return plan.isPresent() && violations.isEmpty();
  }
}
