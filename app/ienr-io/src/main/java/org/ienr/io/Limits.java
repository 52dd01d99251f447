package org.ienr.io;

import java.util.Locale;

/**
 * How large a file may be. Values include keys, and count again each time an alias repeats them.
 */
record Limits(int megabytes, int values) {
  static final Limits CASE = new Limits(32, 2_500_000);
  static final Limits PLAN = new Limits(256, 6_000_000);

  /** A larger plan is written in format 2, since the first readers of format 1 refuse it. */
  static final Limits PLAN_1 = new Limits(128, 6_000_000);

  /** YAML parses several times more slowly than JSON, and refusals must be as quick. */
  static final Limits YAML = new Limits(4, 300_000);

  static final Limits CSV = new Limits(4, 500_000);

  static final int STEPS = 2_500;
  static final int INCLUDE_DEPTH = 16;
  static final int FILES = 100;
  static final int DEPTH = 32;
  static final int ALIASES = 50_000;
  static final int TEXT_LENGTH = 100_000;

  int bytes() {
    return megabytes << 20;
  }

  InvalidFileException tooLarge(Report report, int line) {
    return exceeded(report, line, "is larger than the limit of " + megabytes + " MB");
  }

  InvalidFileException tooManyValues(Report report, int line) {
    return exceeded(
        report,
        line,
        String.format(Locale.ROOT, "holds more than the limit of %,d keys and values", values));
  }

  private InvalidFileException exceeded(Report report, int line, String problem) {
    return equals(YAML)
        ? report.fatal(
            line,
            "the YAML, with any aliases expanded, " + problem,
            "Use JSON, whose limits are higher, or split the case")
        : report.fatal(
            line, "the file " + problem, "Check that it is the right file, or split the case");
  }
}
