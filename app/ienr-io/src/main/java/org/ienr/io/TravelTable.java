package org.ienr.io;

import static org.ienr.cases.internal.UserText.quote;

import com.google.common.collect.Lists;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.ienr.cases.Fault;
import org.ienr.cases.KeyPath;

/** Travel times as a table: a list of routes, or a matrix with the sites along two edges. */
final class TravelTable {
  private static final Pattern CORNER =
      Pattern.compile(
          "|(from|origin|site)s?(to|destination)?|to(from)?|(travel)?(hours|minutes|times?)|h|min");
  private static final Pattern DASH = Pattern.compile("[-\u2013\u2014xX]");

  private final Sheet sheet;
  private final Report report;
  private final Map<String, Sheet.Row> rows = new LinkedHashMap<>();
  private final Map<String, Integer> columns = new LinkedHashMap<>();

  private TravelTable(Sheet sheet, Report report) {
    this.sheet = sheet;
    this.report = report;
  }

  static Node read(SourceText text, RecordCodec route, Report report) {
    return new ListTable(route, Identity.ENDS)
        .find(text, report)
        .or(
            () ->
                Sheet.find(text, TravelTable::isHeader, report)
                    .map(sheet -> new TravelTable(sheet, report).routes()))
        .orElseThrow(
            () ->
                report.fatal(
                    0,
                    "no row names the columns",
                    "Begin with the header from, to, hours; or, for a matrix, with an empty cell and then the sites"));
  }

  /**
   * The corner is empty or says what the cells are, or else the first row's site is a column too.
   */
  private static boolean isHeader(Sheet.Row row, Sheet.Row next) {
    if (row.cells().size() < 2 || next.at(0).isEmpty()) {
      return false;
    }
    boolean timesFollow = next.cells().stream().skip(1).anyMatch(SheetNumbers::looksLikeNumber);
    int diagonal = row.cells().lastIndexOf(next.at(0));
    return CORNER.matcher(Heading.of(row.at(0)).name()).matches()
        ? timesFollow || diagonal > 0
        : diagonal > 0 && next.at(diagonal).matches("[0.,:]*+|" + DASH);
  }

  private Node routes() {
    Sheet.Row header = sheet.header();
    for (int column = 1; column < header.cells().size(); column++) {
      checkName(
          header.at(column),
          columns.putIfAbsent(header.at(column), column) == null,
          "column",
          header);
    }
    for (Sheet.Row row : sheet.rows()) {
      checkName(row.at(0), rows.putIfAbsent(row.at(0), row) == null, "row", row);
    }
    SheetNumbers numbers = new SheetNumbers(sheet, columns.values(), report);
    Unit unit = unit();
    Map<List<String>, Node.Scalar> times = new LinkedHashMap<>();
    rows.forEach(
        (from, row) -> {
          for (int column = 1; column < row.cells().size(); column++) {
            if (isGiven(from, header.at(column), row.at(column))) {
              times.put(List.of(from, header.at(column)), numbers.read(row.node(column), unit));
            }
          }
        });
    return new Node.Items(oneForBothWays(times), header.line());
  }

  private void checkName(String site, boolean isNew, String edge, Sheet.Row row) {
    if (site.isEmpty() || !isNew) {
      report.fault(
          row.line(),
          KeyPath.ROOT,
          site.isEmpty()
              ? "a " + edge + " of the matrix has no site"
              : quote(site) + " has a second " + edge,
          "Give each site one " + edge);
    }
  }

  private Unit unit() {
    Heading corner = Heading.of(sheet.header().at(0));
    Unit named = corner.name().matches("min|.*minutes") ? Unit.MINUTES : Unit.HOURS;
    return named
        .orNamed(corner.unit())
        .orElseThrow(
            () ->
                report.fatal(
                    sheet.header().line(),
                    quote(corner.unit()) + " is not a unit of time",
                    "Give hours, or write minutes in the corner"));
  }

  /** A dash may stand for the diagonal or for the other half, but never for a closed road. */
  private boolean isGiven(String from, String to, String cell) {
    if (!DASH.matcher(cell).matches()) {
      return !cell.isEmpty();
    }
    Sheet.Row back = rows.get(to);
    Integer column = columns.get(from);
    return !from.equals(to)
        && (back == null || column == null || !SheetNumbers.looksLikeNumber(back.at(column)));
  }

  private List<Node> oneForBothWays(Map<List<String>, Node.Scalar> times) {
    Map<List<String>, Node.Scalar> kept = new LinkedHashMap<>();
    boolean warned = false;
    for (Map.Entry<List<String>, Node.Scalar> trip : times.entrySet()) {
      List<String> back = Lists.reverse(trip.getKey());
      Node.Scalar time = trip.getValue();
      Node.Scalar other = kept.get(back);
      if (back.equals(trip.getKey()) && time.text().equals("0")) {
        continue;
      }
      if (other == null || !isHours(time) || !isHours(other)) {
        kept.put(trip.getKey(), time);
      } else if (!time.text().equals(other.text())) {
        if (Double.parseDouble(time.text()) > Double.parseDouble(other.text())) {
          kept.put(back, time);
        }
        if (!warned) {
          warnOfDirections(back, time.line());
        }
        warned = true;
      }
    }
    return kept.entrySet().stream().map(trip -> route(trip.getKey(), trip.getValue())).toList();
  }

  private static boolean isHours(Node.Scalar time) {
    return time.style() == Node.Style.BARE && !time.text().startsWith("-");
  }

  private void warnOfDirections(List<String> ends, int line) {
    report.warn(
        line,
        new Fault(
            KeyPath.ROOT,
            "the time between "
                + quote(ends.get(0))
                + " and "
                + quote(ends.get(1))
                + " differs by direction; wherever it does, the longer is taken for both",
            "Make the matrix symmetric to choose otherwise"));
  }

  private static Node route(List<String> ends, Node hours) {
    int line = hours.line();
    return new Node.Fields(
        List.of(
            new Node.Field("from", new Node.Scalar(ends.get(0), Node.Style.QUOTED, line), line),
            new Node.Field("to", new Node.Scalar(ends.get(1), Node.Style.QUOTED, line), line),
            new Node.Field("hours", hours, line)),
        line);
  }
}
