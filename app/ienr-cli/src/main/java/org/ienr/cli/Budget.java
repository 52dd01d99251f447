package org.ienr.cli;

import com.google.common.collect.Comparators;
import java.time.Duration;
import org.ienr.cases.Case;

/** Shares a command's time between the search and the files and summary that follow it. */
final class Budget {
  /** What follows the search, measured on two cores, for each node or branch in each step. */
  private static final double SECONDS_PER_VALUE = 1.2e-6;

  /** Of the 3 s by which the command may pass its limit, what is not needed on any case. */
  private static final double SPARE_SECONDS = 1;

  private Budget() {}

  /**
   * Returns the search's share of the time left. It is most of it, even if the command then ends
   * late: files are worth nothing without a plan.
   */
  static Duration forSearch(Case input, Duration left) {
    if (left.isNegative()) {
      return Duration.ZERO;
    }
    long values =
        (long) input.horizon().steps()
            * (input.power().nodes().size() + input.power().branches().size());
    double reserve = Math.max(0, SECONDS_PER_VALUE * values - SPARE_SECONDS);
    return left.minus(
        Comparators.min(Duration.ofMillis((long) (1000 * reserve)), left.dividedBy(2)));
  }
}
