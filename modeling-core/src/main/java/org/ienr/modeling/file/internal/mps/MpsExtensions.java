package org.ienr.modeling.file.internal.mps;

import static org.ienr.modeling.file.internal.Fault.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.ienr.modeling.file.internal.Draft;
import org.ienr.modeling.file.internal.Draft.Condition;
import org.ienr.modeling.file.internal.Draft.OrderedSet;
import org.ienr.modeling.file.internal.Draft.Row;
import org.ienr.modeling.file.internal.Numbers;
import org.ienr.modeling.file.internal.Source;
import org.ienr.modeling.lower.internal.Product;
import org.ienr.modeling.problem.Affine;
import org.jspecify.annotations.Nullable;

/** Reads the sections that solvers have added to MPS: products, cones, indicators and sets. */
final class MpsExtensions {
  private final Source source;
  private final Draft draft;
  private final MpsMatrix matrix;
  private @Nullable OpenCone open;

  private record OpenCone(String name, int line, boolean rotated, List<Affine> members) {}

  MpsExtensions(Source source, Draft draft, MpsMatrix matrix) {
    this.source = source;
    this.draft = draft;
    this.matrix = matrix;
  }

  /** QCMATRIX lists Q of x'Qx, QMATRIX that of ½ x'Qx, and the others one triangle of the last. */
  Consumer<List<String>> products(String heading, String rowName) {
    boolean halved = !heading.equals("QCMATRIX");
    boolean triangle = halved && !heading.equals("QMATRIX");
    Row row = halved && rowName.isEmpty() ? draft.objective : matrix.row(rowName);
    if (!row.products.isEmpty()) {
      throw source.fault(quote(row.name) + " has a second quadratic section", "Join the two");
    }
    row.line = source.line();
    Set<List<Integer>> seen = new HashSet<>();
    return fields -> {
      if (fields.size() != 3 && fields.size() != 5) {
        throw source.fault("this is no quadratic term", "Write two columns and a number");
      }
      int first = matrix.column(fields.get(0)).number;
      for (int k = 1; k < fields.size(); k += 2) {
        int second = matrix.column(fields.get(k)).number;
        double value = source.number(fields.get(k + 1));
        boolean mirrored = triangle && first != second;
        if (mirrored && seen.add(List.of(first, second)) && seen.contains(List.of(second, first))) {
          throw source.fault(
              heading + " lists both sides of the diagonal", "Keep one side, or use QMATRIX");
        }
        row.products.add(new Product(first, second, halved && !mirrored ? value / 2 : value));
      }
    };
  }

  Consumer<List<String>> cone(String name, String type) {
    closeCone();
    if (!type.equals("QUAD") && !type.equals("RQUAD")) {
      throw source.fault(
          "the cone " + quote(type) + " is not a second-order cone", "Use QUAD or RQUAD only");
    }
    OpenCone cone = new OpenCone(name, source.line(), type.equals("RQUAD"), new ArrayList<>());
    return fields -> {
      open = cone;
      fields.forEach(field -> cone.members().add(Affine.ofColumn(matrix.column(field).number)));
    };
  }

  void closeCone() {
    if (open != null) {
      if (open.rotated() && open.members().size() < 2) {
        throw source.fault(open.line(), "a rotated cone has one member", "List at least two");
      }
      draft.addCone(open.name(), open.line(), open.members(), open.rotated());
      open = null;
    }
  }

  void readIndicator(List<String> fields) {
    if (fields.size() != 4 || !fields.get(0).equalsIgnoreCase("IF")) {
      throw source.fault("this is no indicator", "Write IF, a row, a binary column, and 0 or 1");
    }
    Row row = matrix.row(fields.get(1));
    double value = source.number(fields.get(3));
    if ((value != 0 && value != 1) || row.condition != null || row.equals(draft.objective)) {
      throw source.fault(
          quote(row.name) + " cannot have this condition",
          "Give a constraint one condition, on the value 0 or 1");
    }
    row.condition = new Condition(matrix.column(fields.get(2)).number, value == 1);
    row.line = source.line();
  }

  void readSet(List<String> fields) {
    String first = fields.get(0).toUpperCase(Locale.ROOT);
    boolean weighted = fields.size() == 2 && !Double.isNaN(Numbers.parse(fields.get(1)));
    // A set may itself be named s1, and have that name repeated before each member.
    boolean repeated =
        fields.size() > 1
            && !draft.sets.isEmpty()
            && draft.sets.get(draft.sets.size() - 1).members().name.equals(fields.get(0))
            && isWeightedColumn(String.join(" ", fields.subList(1, fields.size())));
    if (first.matches("S[12]") && !repeated && !(weighted && matrix.hasColumn(fields.get(0)))) {
      String name = fields.size() > 2 && fields.get(1).equals("SOS") ? fields.get(2) : "sos";
      Row members = new Row(fields.size() == 2 ? fields.get(1) : name, source.line());
      draft.sets.add(new OrderedSet(first.equals("S1") ? 1 : 2, members));
      return;
    }
    List<String> member = Source.fields(String.join(" ", fields).replace(':', ' '));
    member = matrix.hasColumn(fields.get(0)) ? fields : member;
    // Some writers repeat the set's name before each member.
    member = member.size() == 3 ? member.subList(1, 3) : member;
    if (draft.sets.isEmpty()
        || member.isEmpty()
        || member.size() > 2
        || !matrix.hasColumn(member.get(0))) {
      throw source.fault(
          "this is no member of a set", "Start a set with S1 or S2, then list columns and weights");
    }
    Row members = draft.sets.get(draft.sets.size() - 1).members();
    double weight = member.size() == 2 ? source.number(member.get(1)) : members.size;
    members.add(matrix.column(member.get(0)).number, weight);
  }

  private boolean isWeightedColumn(String text) {
    List<String> fields = Source.fields(text.replace(':', ' '));
    return fields.size() == 2
        && matrix.hasColumn(fields.get(0))
        && !Double.isNaN(Numbers.parse(fields.get(1)));
  }
}
