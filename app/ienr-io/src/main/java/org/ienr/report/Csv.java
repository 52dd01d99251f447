package org.ienr.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.ienr.cases.internal.UserText;

/** A table whose text stays text in a spreadsheet. Its first column names the plan. */
final class Csv {
  /** What a spreadsheet would run, or turn into a date or another number; and our own mark. */
  private static final Pattern MISREAD =
      Pattern.compile("(?s)[=+\\-@'\\h].*|(?!(0|[1-9]\\d{0,10})$)[\\d.][\\d\\h.,:/%eE+-]*");

  static final int DECIMALS = 6;

  private static final CSVFormat QUOTING =
      CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get();

  /** The mark by which spreadsheets know UTF-8. */
  private final StringBuilder text = new StringBuilder("\ufeff");

  /** Ids repeat in every step, so each is quoted once. */
  private final Map<String, String> quoted = new HashMap<>();

  /** A time of ours, which a spreadsheet is welcome to read as one. */
  record Time(String text) {
    /** Returns when each step begins, and when the last one ends. */
    static List<Time> all(Clock clock) {
      // A spreadsheet would take the plus of a time elapsed for a formula.
      return Page.times(clock).stream().map(time -> new Time(time.replace("+", ""))).toList();
    }
  }

  Csv(String columns) {
    text.append("plan,").append(columns).append("\r\n");
  }

  /** Adds a row of text, numbers, flags and times. An empty optional is an empty cell. */
  void row(String plan, Object... cells) {
    text.append(cell(plan));
    for (Object cell : cells) {
      text.append(',').append(cell(cell));
    }
    text.append("\r\n");
  }

  private String cell(Object value) {
    if (value instanceof String words) {
      return quoted.computeIfAbsent(words, Csv::quote);
    }
    if (value instanceof Double number) {
      return Decimals.of(number, DECIMALS);
    }
    if (value instanceof OptionalDouble number) {
      return number.isPresent() ? cell(number.getAsDouble()) : "";
    }
    if (value instanceof OptionalInt number) {
      return number.isPresent() ? cell(number.getAsInt()) : "";
    }
    return value instanceof Time time ? time.text() : value.toString();
  }

  static String quote(String raw) {
    String words = UserText.printable(raw);
    if (words.isEmpty()) {
      return "";
    }
    String safe = MISREAD.matcher(words).matches() ? "'" + words : words;
    // Where the list separator is a semicolon, one in an id must not begin a new cell.
    return (safe.contains(";") ? QUOTING : CSVFormat.RFC4180).format(safe);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
