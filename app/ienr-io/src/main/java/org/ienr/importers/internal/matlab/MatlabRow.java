package org.ienr.importers.internal.matlab;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ienr.importers.internal.Origin;
import org.ienr.io.InvalidFileException;

/** A row of a MATPOWER or matgas table, read by the names of its columns. */
public record MatlabRow(MatlabScript.Field table, List<String> columns, int index) {
  public static List<MatlabRow> all(MatlabScript.Field table, List<String> columns) {
    return IntStream.range(0, table.value().rows)
        .mapToObj(index -> new MatlabRow(table, columns, index))
        .toList();
  }

  /** Returns a table with the columns of another, of as many rows, to the right of its own. */
  public static List<MatlabRow> extended(
      List<MatlabRow> rows, MatlabScript.Field more, List<String> names) {
    if (more.value().rows != rows.size() || more.value().columns != names.size()) {
      throw more.origin()
          .refuse(
              more.name() + " does not fit the table that it extends",
              "Give it a row for each of that table's, and name its columns after %column_names%");
    }
    MatlabScript.Field table = rows.get(0).table();
    List<String> columns = Stream.concat(rows.get(0).present().stream(), names.stream()).toList();
    return all(
        new MatlabScript.Field(
            table.name(), table.value().beside(more.value()), table.origin(), table.header()),
        columns);
  }

  /**
   * Returns the names of the columns that the table has. One with no name is called by its place.
   */
  public List<String> present() {
    return IntStream.range(0, table.value().columns)
        .mapToObj(k -> k < columns.size() ? columns.get(k) : "column " + (k + 1))
        .toList();
  }

  public Origin origin() {
    int line = table.value().lines[index];
    return line > 0 ? new Origin(table.origin().file(), line) : table.origin();
  }

  /** Returns a cell that the table may lack. */
  public double or(String column, double fallback) {
    int position = columns.indexOf(column);
    double value =
        position < 0 || position >= table.value().columns
            ? Double.NaN
            : table.value().at(index, position);
    return Double.isNaN(value) ? fallback : value;
  }

  /** Returns a cell that may be infinite. */
  public double limit(String column) {
    double value = or(column, Double.NaN);
    if (Double.isNaN(value)) {
      throw refuse(column, "is missing or not a number");
    }
    return value;
  }

  public double number(String column) {
    double value = limit(column);
    if (Double.isInfinite(value)) {
      throw refuse(column, "is infinite");
    }
    return value;
  }

  public double nonNegative(String column) {
    if (number(column) < 0) {
      throw refuse(column, "is negative");
    }
    return number(column);
  }

  public String id(String column) {
    double value = number(column);
    if (value != Math.rint(value) || Math.abs(value) > 1e15) {
      throw refuse(column, "is not a whole number");
    }
    return Long.toString((long) value);
  }

  public InvalidFileException refuse(String column, String problem) {
    return origin()
        .refuse(
            "in the " + table.name() + " table, " + column + " " + problem,
            "Check column " + (columns.indexOf(column) + 1) + " of this row");
  }
}
