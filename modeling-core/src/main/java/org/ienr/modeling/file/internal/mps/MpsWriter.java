package org.ienr.modeling.file.internal.mps;

import static org.ienr.modeling.file.internal.Numbers.INFINITY;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.ienr.modeling.file.internal.Draft;
import org.ienr.modeling.file.internal.Draft.Column;
import org.ienr.modeling.file.internal.Draft.Row;
import org.ienr.modeling.file.internal.Numbers;
import org.ienr.modeling.file.internal.SafeNames;
import org.ienr.modeling.lower.internal.Product;

/** Writes MPS, leaving nothing to the defaults on which readers differ. */
public final class MpsWriter {
  private final Draft draft;
  private final boolean fixed;
  private final Writer out;
  private final SafeNames names;
  private String heading = "";

  private MpsWriter(Draft draft, boolean fixed, Writer out) {
    this.draft = draft;
    this.fixed = fixed;
    this.out = out;
    names = MpsNames.of(draft, fixed);
  }

  public static void write(Draft draft, boolean fixed, Writer out) throws IOException {
    new MpsWriter(draft, fixed, out).writeSections();
  }

  private void writeSections() throws IOException {
    open("NAME          " + SafeNames.title(draft));
    if (draft.maximizes) {
      line("OBJSENSE", "", "MAX");
    }
    line("ROWS", "N", names.objective());
    for (int r = 0; r < draft.rows.size(); r++) {
      Row row = draft.rows.get(r);
      line("ROWS", row.lower == row.upper ? "E" : hangsFromUpper(row) ? "L" : "G", rowName(r));
    }
    writeColumns();
    writeRightSides();
    for (Column column : draft.columns) {
      writeBounds(column);
    }
    for (int s = 0; s < draft.sets.size(); s++) {
      Row members = draft.sets.get(s).members();
      line("SOS", "S" + draft.sets.get(s).width(), names.sets().get(s));
      for (int k = 0; k < members.size; k++) {
        line("SOS", "", columnName(members.columns[k]), number(members.coefficients[k]));
      }
    }
    for (int r = 0; r < draft.rows.size(); r++) {
      writeProducts(r);
    }
    for (int r = 0; r < draft.rows.size(); r++) {
      Draft.Condition when = draft.rows.get(r).condition;
      if (when != null) {
        line("INDICATORS", "IF", rowName(r), columnName(when.column()), when.on() ? "1" : "0");
      }
    }
    open("ENDATA");
  }

  /** A range is measured from its smaller side, which the larger would round away. */
  private static boolean hangsFromUpper(Row row) {
    return Math.abs(row.upper) < Math.abs(row.lower);
  }

  private void writeColumns() throws IOException {
    List<Row> byColumn = new ArrayList<>();
    draft.columns.forEach(column -> byColumn.add(new Row(column.name, 0)));
    for (int r = -1; r < draft.rows.size(); r++) {
      Row row = r < 0 ? draft.objective : draft.rows.get(r);
      for (int k = 0; k < row.size; k++) {
        byColumn.get(row.columns[k]).add(r, row.coefficients[k]);
      }
    }
    open("COLUMNS");
    boolean integers = false;
    for (Column column : draft.columns) {
      if (column.integer != integers) {
        integers = column.integer;
        writeMarker(integers);
      }
      Row entries = byColumn.get(column.number);
      if (entries.size == 0) {
        entries.add(-1, 0);
      }
      for (int k = 0; k < entries.size; k++) {
        String value = number(entries.coefficients[k]);
        line("COLUMNS", "", columnName(column.number), rowName(entries.columns[k]), value);
      }
    }
    if (integers) {
      writeMarker(false);
    }
  }

  private void writeMarker(boolean starts) throws IOException {
    line("COLUMNS", "", "MARKER", "'MARKER'", "", starts ? "'INTORG'" : "'INTEND'");
  }

  private void writeRightSides() throws IOException {
    open("RHS");
    if (draft.objective.constant != 0) {
      line("RHS", "", "RHS", names.objective(), number(-draft.objective.constant));
    }
    for (int r = 0; r < draft.rows.size(); r++) {
      Row row = draft.rows.get(r);
      double side = hangsFromUpper(row) ? row.upper : row.lower;
      if (side != 0) {
        line("RHS", "", "RHS", rowName(r), number(side));
      }
    }
    for (int r = 0; r < draft.rows.size(); r++) {
      double width = draft.rows.get(r).upper - draft.rows.get(r).lower;
      if (width > 0 && width < INFINITY) {
        line("RANGES", "", "RNG", rowName(r), number(width));
      }
    }
  }

  private void writeBounds(Column column) throws IOException {
    String name = columnName(column.number);
    if (column.semicontinuous) {
      line("BOUNDS", "LO", "BND", name, number(column.lower));
      String upper = column.upper == INFINITY ? "1e30" : number(column.upper);
      line("BOUNDS", column.integer ? "SI" : "SC", "BND", name, upper);
    } else if (column.lower == column.upper) {
      line("BOUNDS", "FX", "BND", name, number(column.lower));
    } else if (column.lower == -INFINITY && column.upper == INFINITY) {
      line("BOUNDS", "FR", "BND", name);
    } else {
      if (column.lower == -INFINITY) {
        line("BOUNDS", "MI", "BND", name);
      } else if (column.lower != 0) {
        line("BOUNDS", "LO", "BND", name, number(column.lower));
      }
      if (column.upper < INFINITY) {
        line("BOUNDS", "UP", "BND", name, number(column.upper));
      } else if (column.integer) {
        line("BOUNDS", "PL", "BND", name);
      }
    }
  }

  private void writeProducts(int r) throws IOException {
    for (Product product : draft.rows.get(r).products) {
      String section = "QCMATRIX      " + rowName(r);
      String first = columnName(product.first());
      String second = columnName(product.second());
      if (product.first() == product.second()) {
        line(section, "", first, first, number(product.coefficient()));
      } else {
        line(section, "", first, second, number(product.coefficient() / 2));
        line(section, "", second, first, number(product.coefficient() / 2));
      }
    }
  }

  private String rowName(int row) {
    return row < 0 ? names.objective() : names.rows().get(row);
  }

  private String columnName(int column) {
    return names.columns().get(column);
  }

  private String number(double value) {
    return fixed ? Numbers.within(MpsFields.NUMBER_WIDTH, value) : Numbers.exact(value);
  }

  private void open(String section) throws IOException {
    if (!section.equals(heading)) {
      heading = section;
      out.write(section + "\n");
    }
  }

  private void line(String section, String... fields) throws IOException {
    open(section);
    out.write(MpsFields.join(fields));
  }
}
