package org.ienr.io;

import static org.ienr.cases.internal.UserText.quote;

import com.google.common.base.Strings;
import java.util.Collection;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ienr.cases.KeyPath;
import org.ienr.cases.internal.UserText;

/**
 * Reads numbers as spreadsheets show them. A cell that is no number is passed on as it is, for the
 * codec of its key to refuse.
 */
final class SheetNumbers {
  private static final Pattern WITH_UNIT =
      Pattern.compile("([+-]?[\\d.,][\\d.,'\u2019\\h]*+(?:[eE][+-]?\\d++)?)\\h*+(%|\\p{L}*+)");
  private static final Pattern DURATION = Pattern.compile("(\\d{1,4}):([0-5]\\d)(?::([0-5]\\d))?");
  private static final Pattern DOUBTFUL = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile(
          "([+-]?[1-9]\\d{0,2}([.,'\u2019\\h])\\d{3}(?:\\2\\d{3}){0,4})((?!\\2)[.,]\\d++)?");
  private static final Pattern DECIMAL_COMMA = surelyDecimal(",");
  private static final Pattern DECIMAL_POINT = surelyDecimal("\\.");

  private final Report report;
  private final boolean commaIsDecimal;
  private final boolean pointIsDecimal;

  /** Learns the decimal mark from those cells of the given columns that leave no doubt. */
  SheetNumbers(Sheet sheet, Collection<Integer> columns, Report report) {
    this.report = report;
    Set<Integer> numeric = Set.copyOf(columns);
    boolean comma = false;
    boolean point = false;
    for (Sheet.Row row : sheet.rows()) {
      for (int column = 0; column < row.cells().size(); column++) {
        if (numeric.contains(column)) {
          comma = comma || DECIMAL_COMMA.matcher(row.at(column)).find();
          point = point || DECIMAL_POINT.matcher(row.at(column)).find();
        }
      }
    }
    commaIsDecimal = comma && !point;
    pointIsDecimal =
        !comma && (point || sheet.separator() == ',' || sheet.header().cells().size() == 1);
  }

  private static Pattern surelyDecimal(String mark) {
    return Pattern.compile(
        "(?<![\\d.,])(?:(?:0?|\\d{4,}+)"
            + mark
            + "\\d++|\\d++"
            + mark
            + "(?:\\d\\d?|\\d{4,}+))(?![\\d.,])");
  }

  static boolean looksLikeNumber(String cell) {
    return WITH_UNIT.matcher(cell).matches() || DURATION.matcher(cell).matches();
  }

  /** Returns a cell as a number in the case's unit, or else as it is. */
  Node.Scalar read(Node.Scalar cell, Unit unit) {
    OptionalDouble value = valueOf(cell, unit);
    return value.isPresent() ? node(value.getAsDouble(), cell.line()) : cell;
  }

  static Node.Scalar node(double value, int line) {
    return new Node.Scalar(UserText.number(value), Node.Style.BARE, line);
  }

  OptionalDouble valueOf(Node.Scalar cell, Unit unit) {
    Matcher duration = DURATION.matcher(cell.text());
    if (unit == Unit.HOURS && duration.matches()) {
      int minutes = 60 * Integer.parseInt(duration.group(1)) + Integer.parseInt(duration.group(2));
      int seconds = duration.group(3) == null ? 0 : Integer.parseInt(duration.group(3));
      return OptionalDouble.of(Unit.SECONDS.toCaseUnit(60.0 * minutes + seconds));
    }
    Matcher parts = WITH_UNIT.matcher(cell.text().replace('\u2212', '-'));
    Optional<Unit> given = parts.matches() ? unit.orNamed(parts.group(2)) : Optional.empty();
    if (given.isEmpty()) {
      return OptionalDouble.empty();
    }
    String digits = withDecimalPoint(UserText.tidy(parts.group(1)), cell.line());
    double value =
        Scalars.DECIMAL.matcher(digits).matches() ? Double.parseDouble(digits) : Double.NaN;
    return Double.isFinite(value)
        ? OptionalDouble.of(given.get().toCaseUnit(value))
        : OptionalDouble.empty();
  }

  private String withDecimalPoint(String number, int line) {
    if (DOUBTFUL.matcher(number).matches()) {
      if (!(number.contains(",") ? commaIsDecimal : pointIsDecimal)) {
        report.fault(
            line,
            KeyPath.ROOT,
            quote(number)
                + " may be "
                + number.replaceAll("[.,]", "")
                + " or "
                + number.replace(',', '.'),
            "Save it with no thousands separator, or with other than three decimals");
      }
      return number.replace(',', '.');
    }
    Matcher grouped = GROUPED.matcher(number);
    return (grouped.matches()
            ? grouped.group(1).replace(grouped.group(2), "") + Strings.nullToEmpty(grouped.group(3))
            : number)
        .replace(',', '.');
  }
}
