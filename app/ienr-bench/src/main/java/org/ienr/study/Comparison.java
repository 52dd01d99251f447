package org.ienr.study;

import org.ienr.cases.internal.UserText;

/**
 * One option against another, storm by storm. Each difference is the option's figure less the
 * other's, over the storms in which both have a plan.
 *
 * @param option the option
 * @param against the other
 * @param pairs the storms in which both have a plan
 * @param wins those in which the option serves more
 * @param losses those in which it serves less
 * @param service the difference in service
 * @param unservedKwh the difference in power demand not met
 * @param unservedSm3 the difference in gas demand not met
 * @param gapLow the mean difference in service, if the other's plans all rose to their bounds
 * @param gapHigh the same, if the option's did
 * @param verdict whether the two can be ranked on service
 */
public record Comparison(
    String option,
    String against,
    int pairs,
    int wins,
    int losses,
    Estimate service,
    Estimate unservedKwh,
    Estimate unservedSm3,
    double gapLow,
    double gapHigh,
    Verdict verdict) {
  /** What a comparison shows. */
  public enum Verdict {
    /** The option serves more, beyond chance, the gaps and any failed solves. */
    BETTER,
    /** It serves less, beyond chance, the gaps and any failed solves. */
    WORSE,
    /** The two serve the same in every storm, and the gaps are closed. */
    SAME,
    /** The difference could be chance. */
    TOO_FEW_STORMS,
    /** Better plans within the solver's gaps could undo the difference. */
    GAPS_TOO_WIDE,
    /** The storms that lack a plan could undo the difference. */
    TOO_MANY_FAILURES
  }

  /** Returns the verdict in words, with what to do if there is none. */
  public String sentence() {
    String both = UserText.quote(option) + " and " + UserText.quote(against);
    return switch (verdict) {
      case BETTER -> UserText.quote(option) + " serves more than " + UserText.quote(against) + ".";
      case WORSE -> UserText.quote(option) + " serves less than " + UserText.quote(against) + ".";
      case SAME -> both + " serve the same in every storm.";
      case TOO_FEW_STORMS -> "The difference between " + both + " could be chance. Add storms.";
      case GAPS_TOO_WIDE ->
          "The solver's gaps are too wide to rank "
              + both
              + ". Raise the limits, or lower the gap.";
      case TOO_MANY_FAILURES ->
          "Too many solves failed to rank " + both + ". See their reasons in the results.";
    };
  }
}
