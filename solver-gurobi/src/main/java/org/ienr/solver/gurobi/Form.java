package org.ienr.solver.gurobi;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.ImmutableDoubleArray;
import org.ienr.modeling.problem.Affine;

/**
 * A minimisation in Gurobi's terms, where each element is one call of its API.
 *
 * @param columns the problem's columns, then one for each of the definitions
 * @param scale this objective divided by the problem's
 */
record Form(
    ImmutableList<Column> columns,
    ImmutableList<Affine> definitions,
    double scale,
    double offset,
    ImmutableList<Row> rows,
    ImmutableList<Quadratic> quadratics,
    ImmutableList<Switched> indicators,
    ImmutableList<Polyline> polylines) {

  /** A bound may be infinite. */
  record Column(double lower, double upper, double cost, boolean integer) {}

  /** {@code body sense 0}, where the sense is one of Gurobi's characters. */
  record Row(Affine body, char sense) {}

  /** A coefficient times two columns. */
  record Product(double coefficient, int first, int second) {}

  /** {@code Σ products + linear ≤ 0}. */
  record Quadratic(ImmutableList<Product> products, Affine linear) {}

  /** A row that binds while a binary column has a value. */
  record Switched(int column, int value, Row row) {}

  /** Column y as a function of column x, which Gurobi carries on past the outer points. */
  record Polyline(int x, int y, ImmutableDoubleArray xs, ImmutableDoubleArray ys) {}

  /** Completes a point of the problem. What depends on a missing value (NaN) is missing too. */
  double[] extend(double[] point) {
    return Doubles.concat(point, definitions.stream().mapToDouble(sum -> sum.at(point)).toArray());
  }

  /** Returns whether Gurobi solves this by branching, and so keeps a bound of its own. */
  boolean needsBranching() {
    return columns.stream().anyMatch(Column::integer)
        || !indicators.isEmpty()
        || !polylines.isEmpty()
        || !isConvex();
  }

  /** Returns whether every quadratic is a cone. */
  boolean isConvex() {
    return quadratics.stream().noneMatch(Form::isConcave);
  }

  private static boolean isConcave(Quadratic quadratic) {
    return quadratic.linear().size() > 0 && quadratic.products().get(0).coefficient() < 0;
  }
}
