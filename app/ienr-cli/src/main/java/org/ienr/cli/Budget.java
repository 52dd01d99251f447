package org.ienr.cli;

import com.google.common.collect.Comparators;
import java.time.Duration;
import org.ienr.cases.Case;

/** Shares a command's time between the search and the files and summary that follow it. */
final class Budget {
  /** Of the 3 s by which the command may pass its limit, what the search does not need to stop. */
  private static final double GRACE_SECONDS = 2;

  /** How much of one core's time is left when a second one compiles and makes the report. */
  private static final double ON_TWO_CORES = 0.6;

  private Budget() {}

  /**
   * Returns the search's share of the time left. It is most of it, even if the command then ends
   * late: files are worth nothing without a plan.
   */
  static Duration forSearch(Case input, Duration left) {
    if (left.isNegative()) {
      return Duration.ZERO;
    }
    double reserve = Math.max(0, secondsAfterSearch(input) - GRACE_SECONDS);
    return left.minus(
        Comparators.min(Duration.ofMillis((long) (1000 * reserve)), left.dividedBy(2)));
  }

  /** A fit to measured times. It is concave, since Java compiles the code as it goes. */
  private static double secondsAfterSearch(Case input) {
    // The gas replay iterates, so a gas node or pipe takes about twice as long.
    int items =
        input.power().nodes().size()
            + input.power().branches().size()
            + 2 * (input.gas().nodes().size() + input.gas().pipes().size());
    double millions = 1e-6 * input.horizon().steps() * items;
    double onOneCore = 2 + 6 * Math.sqrt(millions);
    return Runtime.getRuntime().availableProcessors() > 1 ? ON_TWO_CORES * onOneCore : onOneCore;
  }
}
