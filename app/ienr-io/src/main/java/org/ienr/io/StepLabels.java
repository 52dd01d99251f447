package org.ienr.io;

import static org.ienr.cases.internal.UserText.quote;

import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ienr.cases.Fault;
import org.ienr.cases.Horizon;
import org.ienr.cases.KeyPath;
import org.ienr.cases.internal.UserText;

/** The step numbers or clock times beside a table of profiles. They only serve as a check. */
final class StepLabels {
  private static final int HOURS_A_DAY = 24;

  /** Labels may be rounded, as thirds of an hour are. */
  private static final double TOLERANCE = 0.04;

  private static final Pattern CLOCK =
      Pattern.compile("(?i)(?<![\\d:])\\d\\d?:\\d\\d(:\\d\\d)?(\\h*+[ap]\\.?m\\.?)?");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}([.,]\\d{1,20})?");

  private final List<Node.Scalar> cells;
  private final Report report;
  private final boolean isClock;

  /** The time from one row to the next; NaN where the labels do not tell. */
  private final double gapHours;

  /** Reports labels that are out of order or unevenly spaced, as after sorting or a lost row. */
  StepLabels(List<Node.Scalar> cells, boolean areHours, Report report) {
    this.cells = cells;
    this.report = report;
    isClock = isClock(cells.get(0).text());
    boolean wraps = isClock || areHours;
    double firstGap = Double.NaN;
    for (int i = 1; i < cells.size(); i++) {
      double gap = valueAt(i) - valueAt(i - 1);
      // Past midnight the clock starts again.
      gap += wraps && gap <= -HOURS_A_DAY / 2.0 ? HOURS_A_DAY : 0;
      gap =
          isClock && gap == 0 && !cells.get(i).text().equals(cells.get(i - 1).text())
              ? HOURS_A_DAY
              : gap;
      firstGap = i == 1 ? gap : firstGap;
      if (!(gap > 0 && isNear(gap, firstGap))) {
        report.fault(
            cells.get(i).line(),
            KeyPath.ROOT,
            quote(cells.get(i).text()) + " is not the step after " + quote(cells.get(i - 1).text()),
            "List every step once, in order, by number or clock time, and nothing else");
        break;
      }
    }
    gapHours = wraps ? firstGap : Double.NaN;
  }

  static boolean isLabel(String cell) {
    return NUMBER.matcher(cell).matches() || isClock(cell);
  }

  static boolean isClock(String cell) {
    return CLOCK.matcher(cell).find();
  }

  /** Returns a label as a number, or as hours since midnight; NaN if it is not like the first. */
  private double valueAt(int position) {
    String text = cells.get(position).text();
    if (!isClock) {
      return NUMBER.matcher(text).matches()
          ? Double.parseDouble(text.replace(',', '.'))
          : Double.NaN;
    }
    Matcher clock = CLOCK.matcher(text);
    return clock.find()
        ? Scalars.timeIn(clock.group().replaceFirst("^24:", "00:"))
            .map(StepLabels::hours)
            .orElse(Double.NaN)
        : Double.NaN;
  }

  private static double hours(LocalTime time) {
    return time.toSecondOfDay() / 3600.0;
  }

  private static boolean isNear(double value, double expected) {
    return Math.abs(value - expected) <= TOLERANCE * expected;
  }

  /** Only warns, because a later file may have replaced these profiles. */
  void checkAgainst(Horizon horizon) {
    if (!Double.isNaN(gapHours) && !isNear(gapHours, horizon.stepHours())) {
      warn(
          "the multipliers are "
              + UserText.number(Math.round(gapHours * 1000) / 1000.0)
              + " h apart, but each is taken for a step of "
              + UserText.number(horizon.stepHours())
              + " h",
          "Give one for each step");
    }
    Optional<LocalTime> start = horizon.start();
    if (isClock && start.isPresent() && Math.abs(valueAt(0) - hours(start.get())) > TOLERANCE) {
      warn(
          "the multipliers begin at "
              + quote(cells.get(0).text())
              + ", but the first is taken for the step at "
              + start.get(),
          "Begin them at the horizon's start");
    }
  }

  private void warn(String problem, String remedy) {
    report.warn(cells.get(0).line(), new Fault(KeyPath.ROOT, problem, remedy));
  }
}
