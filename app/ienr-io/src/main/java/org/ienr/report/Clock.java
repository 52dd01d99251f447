package org.ienr.report;

import java.time.LocalTime;
import org.ienr.cases.Horizon;

/** Tells the time of steps: by the clock, or as time elapsed when the case has no start. */
record Clock(Horizon horizon) {
  private static final long DAY = 24 * 3600;

  /** Returns when a step begins: {@code 06:00}, {@code 01:00 day 2} or {@code +3:30}. */
  String start(int step) {
    long seconds = seconds(step);
    String minutes =
        twoDigits(seconds / 60 % 60) + (needsSeconds() ? ":" + twoDigits(seconds % 60) : "");
    if (horizon.start().isEmpty()) {
      return "+" + seconds / 3600 + ":" + minutes;
    }
    String time = twoDigits(seconds % DAY / 3600) + ":" + minutes;
    return seconds < DAY ? time : time + " day " + (seconds / DAY + 1);
  }

  String end(int step) {
    return start(step + 1);
  }

  String span(int first, int last) {
    return start(first) + " – " + end(last);
  }

  /** Returns the hours from the start of the plan to the beginning of a step. */
  double hour(int step) {
    return (step - 1) * horizon.stepHours();
  }

  String describe() {
    return span(1, horizon.steps())
        + ", "
        + Words.count(horizon.steps(), "step")
        + " of "
        + Words.duration(horizon.stepHours())
        + (horizon.start().isEmpty() ? "; times are hours and minutes from the start" : "");
  }

  private long seconds(int step) {
    double exact = horizon.start().map(LocalTime::toSecondOfDay).orElse(0) + 3600 * hour(step);
    return needsSeconds() ? Math.round(exact) : 60 * Math.round(exact / 60);
  }

  private boolean needsSeconds() {
    return horizon.stepHours() < 1 / 60.0;
  }

  private static String twoDigits(long value) {
    return (value < 10 ? "0" : "") + value;
  }
}
