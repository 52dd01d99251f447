package org.ienr.io;

import static org.ienr.cases.internal.UserText.quote;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.ienr.cases.KeyPath;

/** A list of a case as a table: a row for each entry, and a column for each key. */
record ListTable(RecordCodec entry, Identity identity) {
  private static final Splitter NAMES =
      Splitter.on(CharMatcher.anyOf(";|,")).trimResults().omitEmptyStrings();

  /** Spaces part numbers, but not a number from its unit. A bare comma may be a decimal one. */
  private static final Splitter NUMBERS =
      Splitter.on(Pattern.compile("[;|]|,\\h|\\h(?=[\\d.])")).trimResults().omitEmptyStrings();

  Node read(SourceText text, Report report) {
    return find(text, report)
        .orElseThrow(
            () ->
                report.fatal(
                    0,
                    "no row names the columns",
                    "Begin the table with a header, of keys from "
                        + String.join(", ", entry.names())));
  }

  /** Returns the list, if the text has the header of one. */
  Optional<Node> find(SourceText text, Report report) {
    ListColumns columns = new ListColumns(entry, identity);
    return Sheet.find(text, (row, next) -> columns.isHeader(row), report)
        .map(
            sheet -> {
              int faultsBefore = report.count();
              ListMultimap<String, ListColumns.Column> byKey = columns.of(sheet, report);
              return report.count() > faultsBefore
                  ? new Node.Items(List.of(), sheet.header().line())
                  : entries(sheet, byKey, report);
            });
  }

  private static Node entries(
      Sheet sheet, ListMultimap<String, ListColumns.Column> byKey, Report report) {
    SheetNumbers numbers =
        new SheetNumbers(
            sheet,
            byKey.values().stream()
                .filter(ListColumns.Column::isNumeric)
                .map(ListColumns.Column::index)
                .toList(),
            report);
    List<Node> entries = new ArrayList<>();
    for (Sheet.Row row : sheet.rows()) {
      List<Node.Field> fields = new ArrayList<>();
      for (String key : byKey.keySet()) {
        List<ListColumns.Column> columns = byKey.get(key);
        List<Node> values = values(row, columns, numbers, report);
        if (!values.isEmpty()) {
          Node value =
              columns.get(0).form() instanceof ListCodec
                  ? new Node.Items(values, row.line())
                  : values.get(0);
          fields.add(new Node.Field(key, value, row.line()));
        }
      }
      entries.add(new Node.Fields(fields, row.line()));
    }
    return new Node.Items(entries, sheet.header().line());
  }

  /** Returns what a row gives for one key. Empty cells at the end give nothing. */
  private static List<Node> values(
      Sheet.Row row, List<ListColumns.Column> columns, SheetNumbers numbers, Report report) {
    List<Node> values = new ArrayList<>();
    for (ListColumns.Column column : columns) {
      Node.Scalar cell = row.node(column.index());
      boolean holdsList = columns.size() == 1 && column.form() instanceof ListCodec;
      for (Node.Scalar part : holdsList ? parts(cell, column.isNumeric()) : List.of(cell)) {
        if (column.isInverse()) {
          values.add(rate(part, numbers.valueOf(part, column.unit()), report));
        } else {
          values.add(column.isNumeric() ? numbers.read(part, column.unit()) : part);
        }
      }
    }
    while (!values.isEmpty() && Node.is(Node.Style.BLANK, values.get(values.size() - 1))) {
      values.remove(values.size() - 1);
    }
    return values;
  }

  private static List<Node.Scalar> parts(Node.Scalar cell, boolean isNumeric) {
    String text = cell.text();
    boolean isBracketed = text.startsWith("[") && text.endsWith("]");
    String bare = isBracketed ? text.substring(1, text.length() - 1) : text;
    boolean commasPart = !isNumeric || bare.contains(".") || (isBracketed && !bare.contains(";"));
    return (isNumeric ? NUMBERS : NAMES)
        .splitToStream(commasPart ? bare.replace(',', ';') : bare)
        .map(part -> new Node.Scalar(part, Node.Style.QUOTED, cell.line()))
        .toList();
  }

  private static Node rate(Node.Scalar cell, OptionalDouble hours, Report report) {
    if (hours.isPresent() && hours.getAsDouble() >= Double.MIN_NORMAL) {
      return SheetNumbers.node(1 / hours.getAsDouble(), cell.line());
    }
    if (!cell.text().isEmpty()) {
      report.fault(
          cell.line(),
          KeyPath.ROOT,
          quote(cell.text()) + " is not the time of a repair",
          "Give more than 0 hours");
    }
    return cell;
  }
}
