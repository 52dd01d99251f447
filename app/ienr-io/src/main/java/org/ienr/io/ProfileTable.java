package org.ienr.io;

import static org.ienr.cases.internal.UserText.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ienr.cases.Fault;
import org.ienr.cases.Horizon;
import org.ienr.cases.KeyPath;

/** Profiles as a table: a column for each and a row for each step, or the other way round. */
final class ProfileTable {
  private static final Pattern STEP_HEADING =
      Pattern.compile(
          "|steps?|hours?|h|t|time|timestep|timestamp|date|datetime|clock|period|index");
  private static final Pattern NAME_HEADING = Pattern.compile("|profiles?|name|id");
  private static final Pattern PERCENT = Pattern.compile("(?s)(.*\\S)\\h*(\\(%\\)|\\[%\\])");

  private final Report report;
  private final int headerLine;
  private final List<Node.Field> profiles = new ArrayList<>();
  private final List<StepLabels> labels = new ArrayList<>();

  ProfileTable(SourceText text, Report report) {
    this.report = report;
    Sheet sheet =
        Sheet.find(text, ProfileTable::isHeader, report)
            .or(() -> Sheet.find(text, ProfileTable::isLoneHeader, report))
            .orElseThrow(
                () ->
                    report.fatal(
                        0,
                        "no row names the profiles",
                        "Begin with a header of their names, and then give a row of numbers for each step"));
    headerLine = sheet.header().line();
    if (stepsRunAcross(sheet.header())) {
      readRows(sheet);
    } else {
      readColumns(sheet);
    }
  }

  private static boolean isHeader(Sheet.Row row, Sheet.Row next) {
    return row.cells().size() > 1
        && (stepsRunAcross(row)
            || (namesProfiles(row)
                && next.cells().size() > 1
                && next.cells().stream().anyMatch(SheetNumbers::looksLikeNumber)));
  }

  private static boolean isLoneHeader(Sheet.Row row, Sheet.Row next) {
    return row.cells().size() == 1
        && namesProfiles(row)
        && SheetNumbers.looksLikeNumber(next.at(0));
  }

  /** A row of data is no header, but profiles beside a column of steps may be named by numbers. */
  private static boolean namesProfiles(Sheet.Row row) {
    return (!row.at(0).isEmpty() && STEP_HEADING.matcher(Heading.of(row.at(0)).name()).matches())
        || row.cells().stream()
            .noneMatch(cell -> StepLabels.isLabel(cell) && !cell.matches(".*\\p{L}"));
  }

  private static boolean stepsRunAcross(Sheet.Row header) {
    return header.cells().size() > 1
        && NAME_HEADING.matcher(Heading.of(header.at(0)).name()).matches()
        && header.cells().stream().skip(1).allMatch(StepLabels::isLabel);
  }

  private void readRows(Sheet sheet) {
    List<Integer> columns = IntStream.range(1, sheet.header().cells().size()).boxed().toList();
    SheetNumbers numbers = new SheetNumbers(sheet, columns, report);
    labels.add(new StepLabels(columns.stream().map(sheet.header()::node).toList(), false, report));
    checkSize(sheet);
    sheet.rows().forEach(row -> add(row.node(0), columns.stream().map(row::node), numbers));
  }

  private void readColumns(Sheet sheet) {
    checkSize(sheet);
    Sheet.Row header = sheet.header();
    List<Integer> columns = new ArrayList<>();
    for (int column = 0; column < header.cells().size(); column++) {
      String name = Heading.of(header.at(column)).name();
      List<Node.Scalar> cells = cells(sheet, column).toList();
      boolean isClock = StepLabels.isClock(cells.get(0).text());
      boolean isNamedStep =
          STEP_HEADING.matcher(name).matches() && (column == 0 || !name.isEmpty());
      if (cells.stream().noneMatch(cell -> cell.text().matches("(?s).*\\d.*"))) {
        skip(header.node(column));
      } else if (header.cells().size() == 1 || !(isClock || isNamedStep)) {
        columns.add(column);
      } else if (isClock || !name.equals("date")) {
        labels.add(new StepLabels(cells, name.matches("hours?|h"), report));
      }
    }
    SheetNumbers numbers = new SheetNumbers(sheet, columns, report);
    columns.forEach(column -> add(header.node(column), cells(sheet, column), numbers));
  }

  private void skip(Node.Scalar heading) {
    if (!heading.text().isEmpty()) {
      report.warn(
          heading.line(),
          new Fault(
              KeyPath.ROOT,
              "the column " + quote(heading.text()) + " is not used",
              "Give it numbers if it is a profile"));
    }
  }

  /** Short rows are filled out, so a small file could otherwise make a huge table. */
  private void checkSize(Sheet sheet) {
    if ((long) sheet.rows().size() * sheet.header().cells().size() > Limits.CSV.values()) {
      throw Limits.CSV.tooManyValues(report, 0);
    }
  }

  private static Stream<Node.Scalar> cells(Sheet sheet, int column) {
    return sheet.rows().stream().map(row -> row.node(column));
  }

  private void add(Node.Scalar name, Stream<Node.Scalar> cells, SheetNumbers numbers) {
    Matcher percent = PERCENT.matcher(name.text());
    boolean isPercent = percent.matches();
    Unit unit = isPercent ? Unit.PERCENT : Unit.SHARE;
    List<Node> values = cells.<Node>map(cell -> numbers.read(cell, unit)).toList();
    profiles.add(
        new Node.Field(
            isPercent ? percent.group(1) : name.text(),
            new Node.Items(values, name.line()),
            name.line()));
  }

  Node all() {
    return new Node.Fields(profiles, headerLine);
  }

  /** Returns the multipliers of the profile with a name, or of the only one. */
  Node named(String name) {
    List<Node.Field> found =
        profiles.stream().filter(each -> profiles.size() == 1 || each.key().equals(name)).toList();
    if (found.size() != 1) {
      throw report.fatal(
          headerLine,
          "the table has " + found.size() + " profiles named " + quote(name),
          "Give one that name, or keep only one in the file");
    }
    return found.get(0).value();
  }

  void checkAgainst(Horizon horizon) {
    labels.forEach(each -> each.checkAgainst(horizon));
  }
}
