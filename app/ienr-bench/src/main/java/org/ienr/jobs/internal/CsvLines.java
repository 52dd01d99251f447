package org.ienr.jobs.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ienr.cases.internal.UserText;

/** Rows of CSV that take exactly one line each, and whose text stays text in a spreadsheet. */
final class CsvLines {
  private static final CsvMapper MAPPER = new CsvMapper();

  /** What a spreadsheet would run as a formula or turn into a number or date; and our own mark. */
  private static final Pattern MISREAD = Pattern.compile("[=+\\-@'\\h].*|[\\d.][\\d\\h.,:/%eE+-]*");

  private CsvLines() {}

  /** Returns a row, with its line end. */
  static String format(List<?> cells) throws JsonProcessingException {
    return MAPPER.writeValueAsString(cells.stream().map(CsvLines::cell).toList());
  }

  static List<String> parse(String line) throws JsonProcessingException {
    return Stream.of(MAPPER.readValue(line, String[].class))
        .map(cell -> cell.startsWith("'") ? cell.substring(1) : cell)
        .toList();
  }

  private static Object cell(Object value) {
    if (value instanceof OptionalDouble number) {
      return number.isPresent() ? number.getAsDouble() : "";
    }
    if (value instanceof Number || value instanceof Boolean) {
      return value;
    }
    String text = UserText.printable(value.toString());
    return MISREAD.matcher(text).matches() ? "'" + text : text;
  }
}
