package org.ienr.cli;

import static org.ienr.cli.SummaryPage.format;

import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.ienr.cases.Horizon;

/** Names steps by the clock, or by number when the case has no start time. */
record SummaryClock(Horizon horizon) {
  private static final long MINUTES_A_DAY = 24 * 60;

  /**
   * Returns the moment at which a step begins: {@code 06:00}, {@code 01:00+1d} or {@code step 3}.
   */
  String start(int step) {
    if (horizon.start().isEmpty()) {
      return "step " + step;
    }
    long minutes =
        Math.round(
            horizon.start().get().toSecondOfDay() / 60.0 + (step - 1) * horizon.stepHours() * 60);
    long days = minutes / MINUTES_A_DAY;
    return format(
        "%02d:%02d%s",
        minutes % MINUTES_A_DAY / 60, minutes % 60, days > 0 ? "+" + days + "d" : "");
  }

  /** Returns the time from the beginning of one step to the end of another. */
  String span(int first, int last) {
    if (horizon.start().isPresent()) {
      return start(first) + "-" + start(last + 1);
    }
    return first == last ? start(first) : "steps " + first + "-" + last;
  }

  /** Returns the runs of consecutive steps that have equal keys. */
  List<Run> runs(IntFunction<?> key) {
    List<Run> runs = new ArrayList<>();
    int first = 1;
    for (int last = 1; last <= horizon.steps(); last++) {
      if (last == horizon.steps() || !key.apply(last).equals(key.apply(last + 1))) {
        runs.add(new Run(first, last));
        first = last + 1;
      }
    }
    return runs;
  }

  /** Returns a line of a timetable, with the times in a column. */
  String row(int first, int last, String text) {
    return "  " + Strings.padEnd(span(first, last), 12, ' ') + " " + text;
  }

  record Run(int first, int last) {}
}
