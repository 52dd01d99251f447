package org.ienr.cli;

import com.google.errorprone.annotations.FormatMethod;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.ienr.cases.internal.UserText;

/** The summary's layout: headed sections of indented lines, wrapped for a terminal. */
final class SummaryPage {
  private static final int WIDTH = 100;

  private final StringBuilder text = new StringBuilder();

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
