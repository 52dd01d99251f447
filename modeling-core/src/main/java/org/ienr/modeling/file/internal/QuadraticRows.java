package org.ienr.modeling.file.internal;

import static org.ienr.modeling.file.internal.Numbers.INFINITY;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.ienr.modeling.file.internal.Draft.Column;
import org.ienr.modeling.file.internal.Draft.NamedCone;
import org.ienr.modeling.file.internal.Draft.Row;
import org.ienr.modeling.lower.internal.Product;
import org.ienr.modeling.problem.Affine;
import org.ienr.modeling.problem.Cone;
import org.ienr.modeling.problem.Parabola;

/**
 * States a cone or a parabola as a quadratic row. Solvers recognise a cone only if each of its
 * members is a variable of its own, so a sum gets a new variable and a row that defines it.
 */
public final class QuadraticRows {
  private final Draft draft;
  private final String name;
  private final Set<Integer> used = new HashSet<>();

  private QuadraticRows(Draft draft, String name) {
    this.draft = draft;
    this.name = name;
  }

  public static void replaceCones(Draft draft) {
    for (NamedCone named : draft.cones) {
      new QuadraticRows(draft, named.name()).add(named.cone());
    }
    draft.cones.clear();
  }

  static void addParabola(Draft draft, String name, Parabola parabola) {
    // With no variable of its own in y, the row would describe two points and no parabola.
    QuadraticRows writer = new QuadraticRows(draft, name);
    Affine y = parabola.y().size() == 0 ? writer.single(parabola.y(), false) : parabola.y();
    Row row = draft.addRow(name, 0, scaled(y, -1), 0);
    IntStream.range(0, row.size).forEach(k -> writer.used.add(row.columns[k]));
    writer.addSquare(row, parabola.x());
  }

  /** Returns a multiple of a sum in linear time, whether or not its columns differ. */
  public static Affine scaled(Affine sum, double factor) {
    return Affine.of(
        IntStream.range(0, sum.size()).map(sum::column).toArray(),
        IntStream.range(0, sum.size()).mapToDouble(k -> factor * sum.coefficient(k)).toArray(),
        sum.size(),
        factor * sum.constant());
  }

  private void add(Cone cone) {
    Affine limit = cone.limit();
    Affine factor = cone.factor().orElse(limit);
    Row row;
    if (isPositiveNumber(factor) || isPositiveNumber(limit)) {
      Affine room =
          isPositiveNumber(factor)
              ? scaled(limit, -factor.constant())
              : scaled(factor, -limit.constant());
      row = draft.addRow(name, -INFINITY, room, 0);
    } else {
      row = draft.addRow(name, -INFINITY, Affine.of(0), 0);
      Affine left = single(limit, true);
      Affine right = cone.factor().isPresent() ? single(factor, true) : left;
      row.products.add(product(left, right, -1));
    }
    cone.terms().forEach(term -> addSquare(row, term));
  }

  private static boolean isPositiveNumber(Affine sum) {
    return sum.size() == 0 && sum.constant() > 0;
  }

  private void addSquare(Row row, Affine term) {
    if (term.size() == 0 && row.products.stream().allMatch(p -> p.coefficient() > 0)) {
      row.lower -= term.constant() * term.constant();
      row.upper -= term.constant() * term.constant();
    } else {
      Affine root = single(term, false);
      row.products.add(product(root, root, 1));
    }
  }

  private static Product product(Affine left, Affine right, int sign) {
    return new Product(
        left.column(0), right.column(0), sign * left.coefficient(0) * right.coefficient(0));
  }

  /** Returns a sum as a multiple of one variable that the row does not hold yet. */
  private Affine single(Affine sum, boolean nonNegative) {
    if (sum.size() == 1
        && sum.constant() == 0
        && (!nonNegative || (sum.coefficient(0) > 0 && draft.min(sum) >= 0))
        && used.add(sum.column(0))) {
      return sum;
    }
    Column column = draft.addColumn(name + (nonNegative ? ".limit" : ".term"), 0);
    column.lower = nonNegative ? 0 : draft.min(sum);
    column.upper = Math.max(column.lower, draft.max(sum));
    draft.addRow(column.name, 0, sum, 0).add(column.number, -1);
    return Affine.ofColumn(column.number);
  }
}
