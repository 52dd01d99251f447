package org.ienr.io.internal;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.QuoteMode;
import org.ienr.cases.internal.UserText;

/** Cells of CSV that keep to one line, and whose text stays text in a spreadsheet. */
public final class CsvCells {
  /** What a spreadsheet would run, or turn into a date or another number; and our own mark. */
  private static final Pattern MISREAD =
      Pattern.compile("(?s)[=+\\-@'\\h].*|(?!(0|[1-9]\\d{0,10})$)[\\d.][\\d\\h.,:/%eE+-]*");

  private static final CSVFormat QUOTING =
      CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get();

  private CsvCells() {}

  /** Returns text as a cell, behind an apostrophe if a spreadsheet would misread it. */
  public static String text(String raw) {
    String words = UserText.printable(raw);
    if (words.isEmpty()) {
      return "";
    }
    String safe = MISREAD.matcher(words).matches() ? "'" + words : words;
    // Where the list separator is a semicolon, one in an id must not begin a new cell.
    return (safe.contains(";") ? QUOTING : CSVFormat.RFC4180).format(safe);
  }

  /**
   * Returns the cells of a line, without their apostrophes.
   *
   * @throws IllegalArgumentException if the line is not one row of CSV
   */
  public static List<String> parse(String line) {
    try (CSVParser rows = CSVParser.parse(line, CSVFormat.RFC4180)) {
      List<CSVRecord> all = rows.getRecords();
      checkArgument(all.size() == 1, "The line is not one row");
      return all.get(0).stream()
          .map(cell -> cell.startsWith("'") ? cell.substring(1) : cell)
          .toList();
    } catch (IOException | UncheckedIOException e) {
      throw new IllegalArgumentException("The line is not CSV", e);
    }
  }
}
