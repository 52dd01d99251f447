package org.ienr.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.ienr.io.internal.CsvCells;

/** A table whose text stays text in a spreadsheet. Its first column names the plan. */
final class Csv {
  static final int DECIMALS = 6;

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
      return quoted.computeIfAbsent(words, CsvCells::text);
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

  @Override
  public String toString() {
    return text.toString();
  }
}
