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
 * @param variant the variant that was planned, if it was one with a name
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
    PlanReason reason,
    Optional<VariantRecord> variant) {
  /** Creates an outcome of no variant. */
  public Outcome(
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
        reason,
        Optional.empty());
  }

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

  /** Returns this outcome as that of a variant. */
  public Outcome withVariant(VariantRecord planned) {
    return new Outcome(
        status,
        plan,
        service,
        objective,
        bound,
        gap,
        elapsed,
        violations,
        conflict,
        reason,
        Optional.of(planned));
  }

  /** Returns whether there is a plan and the audit found nothing wrong with it. */
  public boolean verified() {
    return plan.isPresent() && violations.isEmpty();
  }
}
