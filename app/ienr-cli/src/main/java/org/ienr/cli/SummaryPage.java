package org.ienr.cli;

import com.google.errorprone.annotations.FormatMethod;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ienr.cases.internal.UserText;

/** The summary's layout: headed sections of indented lines, wrapped for a terminal. */
final class SummaryPage {
  private static final int WIDTH = 100;

  private static final int LONGEST_WHOLE = 60;
  private static final int KEPT_OF_MANY = 15;

  private final StringBuilder text = new StringBuilder();
  private final int longestWhole;

  SummaryPage() {
    this(LONGEST_WHOLE);
  }

  SummaryPage(int longestWhole) {
    this.longestWhole = longestWhole;
  }

  /** Returns whether a section of so many lines is shown whole. */
  boolean fits(int lines) {
    return lines <= longestWhole;
  }

  @FormatMethod
  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  /** Returns the first lines, and says how many of what are left out. */
  static List<String> atMost(int most, List<String> lines, String what) {
    if (lines.size() <= most) {
      return lines;
    }
    return Stream.concat(
            lines.stream().limit(most),
            Stream.of("... and " + (lines.size() - most) + " more " + what))
        .toList();
  }

  /** Returns an amount to three significant digits, or more if it is 1,000 or above. */
  static String amount(double value) {
    return Math.abs(value) >= 100
        ? format("%,.0f", value)
        : UserText.number(Double.parseDouble(format("%.2e", value)));
  }

  @FormatMethod
  void line(String pattern, Object... values) {
    wrap(format(pattern, values));
  }

  /** Adds a section, unless it has no lines. */
  void section(String heading, List<String> lines) {
    if (!lines.isEmpty()) {
      text.append('\n').append(heading).append('\n');
      lines.forEach(line -> wrap("  " + line));
    }
  }

  /**
   * Adds a section, or only the start of a long one and the name of the table that has the rest.
   */
  void section(String heading, List<String> lines, String table) {
    shortened(heading, lines, "the report and tables/" + table + " have all");
  }

  /**
   * Adds a section, cut short if it is long: before a line that is not indented, if one is near.
   */
  void shortened(String heading, List<String> lines, String whereElse) {
    if (fits(lines.size())) {
      section(heading, lines);
      return;
    }
    int kept =
        IntStream.rangeClosed(KEPT_OF_MANY, 2 * KEPT_OF_MANY)
            .filter(line -> !lines.get(line).startsWith(" "))
            .findFirst()
            .orElse(KEPT_OF_MANY);
    section(heading, atMost(kept, lines, "lines; " + whereElse));
  }

  /** Every line passes through here, so no id can carry a control character to the terminal. */
  private void wrap(String line) {
    String rest = UserText.printable(line);
    String indent = " ".repeat(rest.length() - rest.stripLeading().length() + 4);
    while (rest.length() > WIDTH && rest.lastIndexOf(' ', WIDTH) > indent.length()) {
      int space = rest.lastIndexOf(' ', WIDTH);
      text.append(rest, 0, space).append('\n');
      rest = indent + rest.substring(space + 1);
    }
    text.append(rest).append('\n');
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
