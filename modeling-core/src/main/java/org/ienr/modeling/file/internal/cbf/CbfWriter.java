package org.ienr.modeling.file.internal.cbf;

import static org.ienr.modeling.file.internal.Fault.quote;
import static org.ienr.modeling.file.internal.Numbers.INFINITY;
import static org.ienr.modeling.file.internal.Numbers.exact;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.ienr.modeling.file.internal.Draft;
import org.ienr.modeling.file.internal.Draft.Column;
import org.ienr.modeling.file.internal.Draft.NamedCone;
import org.ienr.modeling.file.internal.Draft.Row;
import org.ienr.modeling.file.internal.Fault;
import org.ienr.modeling.file.internal.QuadraticRows;
import org.ienr.modeling.file.internal.SafeNames;
import org.ienr.modeling.problem.Affine;
import org.ienr.modeling.problem.Cone;

/** Writes the Conic Benchmark Format, which has no names, and no bounds but the sign. */
public final class CbfWriter {
  private final Writer out;
  private final List<Affine> rows = new ArrayList<>();
  private final List<Run> rowCones = new ArrayList<>();
  private final List<Run> columnCones = new ArrayList<>();

  private record Run(String type, int size) {}

  private CbfWriter(Writer out) {
    this.out = out;
  }

  public static void requireConic(Draft draft) {
    for (Row row : draft.rows) {
      if (!row.products.isEmpty()) {
        throw new Fault(
            0,
            "CBF cannot hold " + quote(row.name) + ", an equation with a square",
            "Write .mps or .lp, or ask for the convex relaxation");
      } else if (row.condition != null) {
        throw new Fault(
            0,
            "CBF cannot hold "
                + quote(row.name)
                + ", an implication with no big-M, or too large a one",
            "Bound its variables closely, or write .mps or .lp");
      }
    }
  }

  public static void write(Draft draft, Writer out) throws IOException {
    CbfWriter writer = new CbfWriter(out);
    draft.rows.forEach(row -> writer.addLimits(row.lower, row.linearPart(), row.upper));
    draft.cones.stream().map(NamedCone::cone).forEach(writer::addCone);
    draft.columns.forEach(writer::addColumn);
    writer.writeBlocks(draft);
  }

  private void addColumn(Column column) {
    boolean nonNegative = column.lower == 0;
    extend(columnCones, nonNegative ? "L+" : "F");
    addLimits(nonNegative ? -INFINITY : column.lower, Affine.ofColumn(column.number), column.upper);
  }

  private void addLimits(double lower, Affine body, double upper) {
    if (lower > -INFINITY) {
      rows.add(body.plus(-lower));
      extend(rowCones, lower == upper ? "L=" : "L+");
    }
    if (upper < INFINITY && lower != upper) {
      rows.add(body.plus(-upper));
      extend(rowCones, "L-");
    }
  }

  private static void extend(List<Run> runs, String type) {
    int last = runs.size() - 1;
    if (last >= 0 && runs.get(last).type().equals(type)) {
      runs.set(last, new Run(type, runs.get(last).size() + 1));
    } else {
      runs.add(new Run(type, 1));
    }
  }

  private void addCone(Cone cone) {
    boolean rotated = cone.factor().isPresent();
    rows.add(QuadraticRows.scaled(cone.limit(), rotated ? 0.5 : 1));
    cone.factor().ifPresent(rows::add);
    rows.addAll(cone.terms());
    rowCones.add(new Run(rotated ? "QR" : "Q", cone.terms().size() + (rotated ? 2 : 1)));
  }

  private void writeBlocks(Draft draft) throws IOException {
    out.write("# " + SafeNames.title(draft) + "\nVER\n3\n");
    out.write("\nOBJSENSE\n" + (draft.maximizes ? "MAX\n" : "MIN\n"));
    writeCones("VAR", draft.columns.size(), columnCones);
    List<Column> integers = draft.columns.stream().filter(column -> column.integer).toList();
    open("INT", integers.size());
    for (Column column : integers) {
      out.write(column.number + "\n");
    }
    if (!rows.isEmpty()) {
      writeCones("CON", rows.size(), rowCones);
    }
    open("OBJACOORD", draft.objective.size);
    writeTerms("", draft.objective.linearPart());
    if (draft.objective.constant != 0) {
      out.write("\nOBJBCOORD\n" + exact(draft.objective.constant) + "\n");
    }
    open("ACOORD", rows.stream().mapToLong(Affine::size).sum());
    for (int r = 0; r < rows.size(); r++) {
      writeTerms(r + " ", rows.get(r));
    }
    open("BCOORD", rows.stream().filter(row -> row.constant() != 0).count());
    for (int r = 0; r < rows.size(); r++) {
      if (rows.get(r).constant() != 0) {
        out.write(r + " " + exact(rows.get(r).constant()) + "\n");
      }
    }
  }

  private void writeCones(String keyword, int total, List<Run> runs) throws IOException {
    out.write("\n" + keyword + "\n" + total + " " + runs.size() + "\n");
    for (Run run : runs) {
      out.write(run.type() + " " + run.size() + "\n");
    }
  }

  private void open(String keyword, long entries) throws IOException {
    if (entries > 0) {
      out.write("\n" + keyword + "\n" + entries + "\n");
    }
  }

  private void writeTerms(String prefix, Affine sum) throws IOException {
    for (int k = 0; k < sum.size(); k++) {
      out.write(prefix + sum.column(k) + " " + exact(sum.coefficient(k)) + "\n");
    }
  }
}
