package org.ienr.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.ienr.cases.KeyPath;
import org.ienr.cases.internal.UserText;

/**
 * The cells of a CSV file, less its titles and empty rows.
 *
 * @param rows those below the header
 */
record Sheet(char separator, Row header, List<Row> rows) {
  /** A comma comes last, because cells between the others often hold one. */
  private static final String SEPARATORS = "\t;|,";

  private static final int ROWS_SEARCHED = 50;
  private static final Pattern STATED_SEPARATOR =
      Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[\\r\\n]");

  /** How a spreadsheet is made to keep the zeros of {@code 007}. */
  private static final Pattern TEXT_FORMULA = Pattern.compile("=\"([^\"]*)\"");

  /** A row, without the empty cells at its end. */
  record Row(int line, List<String> cells) {
    String at(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    long filled() {
      return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    Node.Scalar node(int column) {
      return new Node.Scalar(
          at(column), at(column).isEmpty() ? Node.Style.BLANK : Node.Style.QUOTED, line);
    }
  }

  /**
   * Reads with the separator under which a header is found, if there is one.
   *
   * @param isHeader is given a row and the next; after the last comes an empty one
   */
  static Optional<Sheet> find(SourceText text, BiPredicate<Row, Row> isHeader, Report report) {
    Matcher stated = STATED_SEPARATOR.matcher(text.around(0, 8));
    for (char separator : (stated.lookingAt() ? stated.group(1) : SEPARATORS).toCharArray()) {
      List<Row> top = new ArrayList<>();
      parse(text, separator, ROWS_SEARCHED, top, report);
      top.add(new Row(0, List.of()));
      for (int i = 0; i + 1 < top.size(); i++) {
        if (isHeader.test(top.get(i), top.get(i + 1))) {
          return Optional.of(read(text, separator, i, report));
        }
      }
    }
    return Optional.empty();
  }

  private static Sheet read(SourceText text, char separator, int titles, Report report) {
    List<Row> all = new ArrayList<>();
    int broken = parse(text, separator, Integer.MAX_VALUE, all, report);
    if (broken > 0) {
      throw report.fatal(
          broken,
          "a quote is never closed, or text follows it",
          "Put the whole cell in quotes, and double any quote inside it");
    }
    Row header = all.get(titles);
    // Long tables repeat their header on every page.
    List<Row> rows =
        all.stream().skip(titles + 1L).filter(row -> !row.cells().equals(header.cells())).toList();
    for (Row row : rows) {
      if (row.cells().size() > header.cells().size()) {
        report.fault(
            row.line(),
            KeyPath.ROOT,
            "the row has "
                + row.cells().size()
                + " cells, but the header names "
                + header.cells().size()
                + " columns",
            "Name every column" + (separator == ',' ? ", and use decimal points, not commas" : ""));
      }
    }
    return new Sheet(separator, header, rows);
  }

  /** Adds the rows that are not empty. Returns the line of a row with broken quotes, or 0. */
  private static int parse(
      SourceText text, char separator, int most, List<Row> rows, Report report) {
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true).get();
    int line = 1;
    long cells = 0;
    try (CSVParser parser = format.parse(text.reader())) {
      for (CSVRecord record : parser) {
        List<String> tidy = tidy(record);
        cells += tidy.size();
        if (cells > Limits.CSV.values()) {
          throw Limits.CSV.tooManyValues(report, line);
        }
        if (tidy.stream().anyMatch(cell -> cell.length() > Limits.TEXT_LENGTH)) {
          return line;
        }
        if (!tidy.isEmpty()) {
          rows.add(new Row(line, tidy));
        }
        if (rows.size() == most) {
          break;
        }
        line = (int) parser.getCurrentLineNumber() + 1;
      }
      return 0;
    } catch (IOException | UncheckedIOException brokenQuotes) {
      return line;
    }
  }

  private static List<String> tidy(CSVRecord record) {
    int width = record.size();
    while (width > 0 && UserText.tidy(record.get(width - 1)).isEmpty()) {
      width--;
    }
    return record.stream()
        .limit(width)
        .map(UserText::tidy)
        .map(
            cell -> {
              Matcher formula = TEXT_FORMULA.matcher(cell);
              return formula.matches() ? UserText.tidy(formula.group(1)) : cell;
            })
        .toList();
  }
}
