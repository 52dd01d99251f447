package org.ienr.cli;

import com.google.common.base.Stopwatch;
import java.io.PrintWriter;
import java.util.Locale;
import org.ienr.study.Study;

/** A study's progress bar. A log, which cannot be redrawn, gets a line now and then. */
final class StudyProgress implements AutoCloseable {
  private static final int WIDTH = 24;
  private static final double REDRAW_SECONDS = 0.1;
  private static final double LOG_SECONDS = 5;

  private final PrintWriter err;
  // Java cannot tell whether standard error is a terminal, so the launcher says.
  private final boolean live = Boolean.getBoolean("ienr.terminal");
  private final Stopwatch clock = Stopwatch.createStarted();
  private double shownAt = Double.NEGATIVE_INFINITY;

  StudyProgress(PrintWriter err) {
    this.err = err;
  }

  void show(Study.Progress progress) {
    double seconds = clock.elapsed().toMillis() / 1e3;
    int left = progress.total() - progress.done();
    if (left > 0 && seconds < shownAt + (live ? REDRAW_SECONDS : LOG_SECONDS)) {
      return;
    }
    shownAt = seconds;
    int filled = (int) ((long) WIDTH * progress.done() / progress.total());
    int solved = progress.done() - progress.resumed();
    String line =
        "["
            + "#".repeat(filled)
            + "-".repeat(WIDTH - filled)
            + "] "
            + progress.done()
            + "/"
            + progress.total()
            + (progress.failed() > 0 ? ", " + progress.failed() + " failed" : "")
            + (solved > 0 && left > 0 ? ", about " + time(seconds * left / solved) + " left" : "");
    err.printf(Locale.ROOT, live ? "\r%-78s" : "%s%n", line).flush();
  }

  private static String time(double seconds) {
    if (seconds < 100) {
      return Math.round(Math.ceil(seconds)) + " s";
    }
    return seconds < 6000 ? Math.round(seconds / 60) + " min" : Math.round(seconds / 3600) + " h";
  }

  void clear() {
    if (live) {
      err.printf("\r%78s\r", "").flush();
    }
  }

  @Override
  public void close() {
    clear();
  }
}
