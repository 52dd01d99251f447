package org.ienr.modeling.file.internal.mps;

import static org.ienr.modeling.file.internal.Fault.quote;
import static org.ienr.modeling.file.internal.Numbers.INFINITY;

import com.google.common.base.CharMatcher;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.ienr.modeling.file.internal.Draft;
import org.ienr.modeling.file.internal.Draft.Column;
import org.ienr.modeling.file.internal.Draft.Row;
import org.ienr.modeling.file.internal.Source;
import org.jspecify.annotations.Nullable;

/** Reads the sections ROWS, COLUMNS, RHS and RANGES, and knows the names that they declare. */
final class MpsMatrix {
  private static final CharMatcher QUOTES = CharMatcher.anyOf("'`\"");

  private final Source source;
  private final Draft draft;
  private final Map<String, Declared> rows = new LinkedHashMap<>();
  private final Map<String, Column> columns = new HashMap<>();
  private final Map<String, String> firstVectors = new HashMap<>();
  private final Set<Column> binaryByDefault = new HashSet<>();
  private @Nullable String objectiveName;
  private boolean integers;

  private static final class Declared {
    final Row row;
    final char type;
    double rightSide = Double.NaN;
    double range = Double.NaN;

    Declared(Row row, char type) {
      this.row = row;
      this.type = type;
    }
  }

  MpsMatrix(Source source, Draft draft) {
    this.source = source;
    this.draft = draft;
  }

  void nameObjective(String name) {
    if (!rows.isEmpty()) {
      throw source.fault("OBJNAME comes after the rows", "Move it before ROWS");
    }
    objectiveName = name;
  }

  void readRow(List<String> fields, boolean binds) {
    String type = fields.get(0).toUpperCase(Locale.ROOT);
    if (fields.size() == 6 && type.equals("N")) {
      throw source.fault(
          "this is one of several objectives", "Keep one, with no numbers after its name");
    } else if (fields.size() != 2 || type.length() != 1 || !"NLGE".contains(type)) {
      throw source.fault("this is no row", "Write N, L, G or E, and then a name");
    }
    String name = fields.get(1);
    Row row = new Row(name, source.line());
    if (rows.put(name, new Declared(row, binds ? type.charAt(0) : 'N')) != null) {
      throw source.fault("the row " + quote(name) + " is declared twice", "Rename one of them");
    }
    if (!type.equals("N")) {
      if (binds) {
        draft.rows.add(row);
      }
    } else if (objectiveName == null || objectiveName.equals(name)) {
      objectiveName = name;
      draft.objective = row;
    } else {
      source.warn(name, "is a free row beside the objective, and is left out");
    }
  }

  void readColumn(List<String> fields) {
    if (fields.size() >= 3
        && QUOTES.trimFrom(fields.get(1)).equalsIgnoreCase("MARKER")
        && !rows.containsKey(fields.get(1))) {
      readMarker(QUOTES.trimFrom(fields.get(2)).toUpperCase(Locale.ROOT));
      return;
    }
    if (fields.size() % 2 == 0) {
      throw source.fault("a field is missing", "Write a column, then pairs of a row and a number");
    }
    Column column = columns.computeIfAbsent(fields.get(0), this::declare);
    for (int k = 1; k < fields.size(); k += 2) {
      Row row = row(fields.get(k));
      if (row.size > 0 && row.columns[row.size - 1] == column.number) {
        throw source.fault(
            quote(column.name) + " has two entries in the row " + quote(row.name),
            "Keep one, as solvers differ on whether to add them");
      }
      row.add(column.number, source.number(fields.get(k + 1)));
    }
  }

  private Column declare(String name) {
    Column column = draft.addColumn(name, source.line());
    column.integer = integers;
    if (integers) {
      binaryByDefault.add(column);
    }
    return column;
  }

  private void readMarker(String kind) {
    if (!kind.equals("INTORG") && !kind.equals("INTEND")) {
      throw source.fault(
          "the marker " + quote(kind) + " is not known", "Use 'INTORG' and 'INTEND' only");
    }
    integers = kind.equals("INTORG");
  }

  void readRightSide(List<String> fields) {
    readVector(
        "RHS",
        fields,
        (to, text) ->
            to.rightSide =
                once(to, to.rightSide, to.type == 'N' ? source.number(text) : source.limit(text)));
  }

  void readRange(List<String> fields) {
    readVector("RANGES", fields, (to, text) -> to.range = once(to, to.range, source.limit(text)));
  }

  private double once(Declared to, double earlier, double value) {
    if (!Double.isNaN(earlier) && earlier != value) {
      throw source.fault("the row " + quote(to.row.name) + " has a second value", "Keep one");
    }
    return value;
  }

  private void readVector(String section, List<String> fields, BiConsumer<Declared, String> entry) {
    if (fields.size() < 2) {
      throw source.fault("a field is missing", "Write pairs of a row and a number");
    }
    int first = fields.size() % 2;
    for (int k = first; k < fields.size(); k += 2) {
      Declared row = declared(fields.get(k));
      if (first == 0 || isFirstVector(section, fields.get(0))) {
        entry.accept(row, fields.get(k + 1));
      }
    }
  }

  /** A section may hold several named vectors, of which the model is the first. */
  boolean isFirstVector(String section, String name) {
    boolean first = firstVectors.computeIfAbsent(section, s -> name).equals(name);
    if (!first) {
      source.warn(name, "is not the first vector in " + section + ", and is left out");
    }
    return first;
  }

  boolean knows(String name) {
    return rows.containsKey(name) || columns.containsKey(name);
  }

  boolean hasColumn(String name) {
    return columns.containsKey(name);
  }

  Row row(String name) {
    return declared(name).row;
  }

  private Declared declared(String name) {
    Declared row = rows.get(name);
    if (row == null) {
      throw source.fault(
          "there is no row " + quote(name), "Correct the name, or declare it under ROWS");
    }
    return row;
  }

  /** Some writers leave out of COLUMNS a column that is in no linear term. */
  Column column(String name) {
    return columns.computeIfAbsent(
        name,
        unknown -> {
          source.warn(name, "is not under COLUMNS, and is taken as a new variable");
          return draft.addColumn(name, source.line());
        });
  }

  void markBounded(Column column) {
    binaryByDefault.remove(column);
  }

  void finish() {
    if (rows.isEmpty() && columns.isEmpty()) {
      throw source.fault("the file has no rows", "Declare at least the objective under ROWS");
    }
    if (objectiveName != null && declared(objectiveName).type != 'N') {
      throw source.fault(
          row(objectiveName).line, "OBJNAME names a constraint", "Give this row the type N");
    }
    binaryByDefault.forEach(column -> column.upper = 1);
    rows.values().forEach(MpsMatrix::setLimits);
  }

  private static void setLimits(Declared declared) {
    Row row = declared.row;
    double side = Double.isNaN(declared.rightSide) ? 0 : declared.rightSide;
    if (declared.type == 'N') {
      row.constant = -side;
      return;
    }
    boolean equation = declared.type == 'E';
    double unranged = equation ? 0 : INFINITY;
    double width = Double.isNaN(declared.range) ? unranged : Math.abs(declared.range);
    if (equation ? declared.range < 0 : declared.type == 'L') {
      row.lower = width == INFINITY ? -INFINITY : side - width;
      row.upper = side;
    } else {
      row.lower = side;
      row.upper = width == INFINITY ? INFINITY : side + width;
    }
  }
}
