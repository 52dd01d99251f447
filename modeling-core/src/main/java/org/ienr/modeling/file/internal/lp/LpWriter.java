package org.ienr.modeling.file.internal.lp;

import static org.ienr.modeling.file.internal.Numbers.INFINITY;
import static org.ienr.modeling.file.internal.Numbers.exact;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import org.ienr.modeling.file.internal.Draft;
import org.ienr.modeling.file.internal.Draft.Column;
import org.ienr.modeling.file.internal.Draft.Row;
import org.ienr.modeling.file.internal.SafeNames;
import org.ienr.modeling.lower.internal.Product;

/** Writes the part of the LP format that CPLEX, Gurobi, HiGHS and SCIP have in common. */
public final class LpWriter {
  private static final int WIDTH = 100;
  private static final CharMatcher IN_NAME =
      SafeNames.PRINTABLE.and(CharMatcher.noneOf("+-*/^<>=:;[]\\|")).precomputed();

  /** Readers that call C's strtod take the start of "inflow" for infinity. */
  private static final Pattern MISREAD =
      Pattern.compile("[0-9.,()]|e[0-9]|inf|nan|(e|free|problem|s1|s2)$", Pattern.CASE_INSENSITIVE);

  private final Draft draft;
  private final Writer out;
  private final SafeNames names;
  private int width;

  private LpWriter(Draft draft, Writer out) {
    this.draft = draft;
    this.out = out;
    names = SafeNames.of(draft, name -> SafeNames.spell(name, IN_NAME, LpWriter::isMisread));
  }

  private static boolean isMisread(String name) {
    return MISREAD.matcher(name).lookingAt() || !LpSection.startingWith(name).isEmpty();
  }

  public static void write(Draft draft, Writer out) throws IOException {
    splitRanges(draft);
    new LpWriter(draft, out).writeSections();
  }

  /** Readers do not agree on a row with two sides. */
  private static void splitRanges(Draft draft) {
    List<Row> rows = List.copyOf(draft.rows);
    draft.rows.clear();
    for (Row row : rows) {
      draft.rows.add(row);
      if (row.lower > -INFINITY && row.upper < INFINITY && row.lower != row.upper) {
        draft.addRow(row.name + ".upper", -INFINITY, row.linearPart(), row.upper);
        row.upper = INFINITY;
      }
    }
  }

  private void writeSections() throws IOException {
    out.write("\\ " + SafeNames.title(draft) + "\n");
    out.write(draft.maximizes ? "Maximize\n" : "Minimize\n");
    put(names.objective() + ":");
    writeSum(draft.objective);
    if (draft.objective.constant != 0) {
      put(signed(draft.objective.constant));
    }
    endLine();
    out.write("Subject To\n");
    for (int r = 0; r < draft.rows.size(); r++) {
      writeRow(names.rows().get(r), draft.rows.get(r));
    }
    out.write("Bounds\n");
    for (Column column : draft.columns) {
      out.write(" " + bounds(column) + "\n");
    }
    List<Column> integers = draft.columns.stream().filter(column -> column.integer).toList();
    writeList("Binary", integers.stream().filter(LpWriter::isBinary).toList());
    writeList("General", integers.stream().filter(column -> !isBinary(column)).toList());
    writeList("Semi-Continuous", draft.columns.stream().filter(c -> c.semicontinuous).toList());
    writeSets();
    out.write("End\n");
  }

  private void writeSets() throws IOException {
    out.write(draft.sets.isEmpty() ? "" : "SOS\n");
    for (int s = 0; s < draft.sets.size(); s++) {
      Row members = draft.sets.get(s).members();
      put(names.sets().get(s) + ": S" + draft.sets.get(s).width() + "::");
      for (int k = 0; k < members.size; k++) {
        put(name(members.columns[k]) + ":" + exact(members.coefficients[k]));
      }
      endLine();
    }
  }

  private static boolean isBinary(Column integer) {
    return integer.lower == 0 && integer.upper == 1;
  }

  private void writeList(String heading, List<Column> columns) throws IOException {
    if (!columns.isEmpty()) {
      out.write(heading + "\n");
      for (Column column : columns) {
        put(name(column.number));
      }
      endLine();
    }
  }

  private void writeRow(String name, Row row) throws IOException {
    put(name + ":");
    if (row.condition != null) {
      put(name(row.condition.column()) + (row.condition.on() ? " = 1 ->" : " = 0 ->"));
    }
    writeSum(row);
    if (row.lower == -INFINITY) {
      put("<= " + exact(row.upper));
    } else {
      put((row.lower == row.upper ? "= " : ">= ") + exact(row.lower));
    }
    endLine();
  }

  private void writeSum(Row row) throws IOException {
    if (row.isConstant() && !draft.columns.isEmpty()) {
      put("0 " + name(0));
    }
    for (int k = 0; k < row.size; k++) {
      put(signed(row.coefficients[k]) + " " + name(row.columns[k]));
    }
    if (!row.products.isEmpty()) {
      put(row.size == 0 ? "[" : "+ [");
      for (Product p : row.products) {
        String times = p.first() == p.second() ? " ^2" : " * " + name(p.second());
        put(signed(p.coefficient()) + " " + name(p.first()) + times);
      }
      put("]");
    }
  }

  private String bounds(Column column) {
    String name = name(column.number);
    if (column.lower == column.upper) {
      return name + " = " + exact(column.lower);
    } else if (column.upper == INFINITY) {
      return name + (column.lower == -INFINITY ? " free" : " >= " + exact(column.lower));
    }
    String lower = column.lower == -INFINITY ? "-inf" : exact(column.lower);
    return lower + " <= " + name + " <= " + exact(column.upper);
  }

  private String name(int column) {
    return names.columns().get(column);
  }

  private static String signed(double value) {
    return (value < 0 ? "- " : "+ ") + exact(Math.abs(value));
  }

  private void put(String words) throws IOException {
    if (width > 0 && width + words.length() >= WIDTH) {
      endLine();
    }
    out.write(" " + words);
    width += words.length() + 1;
  }

  private void endLine() throws IOException {
    out.write('\n');
    width = 0;
  }
}
