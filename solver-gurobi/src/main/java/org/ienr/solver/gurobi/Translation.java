package org.ienr.solver.gurobi;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.ImmutableDoubleArray;
import com.gurobi.gurobi.GRB;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ienr.modeling.lower.internal.CostScale;
import org.ienr.modeling.problem.Affine;
import org.ienr.modeling.problem.Cone;
import org.ienr.modeling.problem.Indicator;
import org.ienr.modeling.problem.Parabola;
import org.ienr.modeling.problem.Piecewise;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;

/**
 * Restates a problem in Gurobi's terms. Gurobi knows {@code Σ w² ≤ u v} for a cone only where each
 * letter is a variable and {@code u} and {@code v} are bounded below by 0, so each sum gets a
 * column of its own.
 */
final class Translation {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Problem problem;
  private final List<Form.Column> columns = new ArrayList<>();
  private final ImmutableList.Builder<Affine> definitions = ImmutableList.builder();
  private final ImmutableList.Builder<Form.Row> rows = ImmutableList.builder();
  private final ImmutableList.Builder<Form.Quadratic> quadratics = ImmutableList.builder();
  private final ImmutableList.Builder<Form.Switched> indicators = ImmutableList.builder();
  private final ImmutableList.Builder<Form.Polyline> polylines = ImmutableList.builder();

  private Translation(Problem problem) {
    this.problem = problem;
  }

  static Form of(Problem problem) {
    return new Translation(problem).translate();
  }

  /** Returns the duals of a problem's rows, given those of its form, which has a row a side. */
  static ImmutableDoubleArray rowDuals(Problem problem, ImmutableDoubleArray bySide, double scale) {
    Rows rows = problem.rows();
    double[] duals = new double[rows.size()];
    int next = 0;
    for (int row = 0; row < rows.size(); row++) {
      int end = next + sides(rows.lower(row), Affine.of(0), rows.upper(row)).size();
      duals[row] = bySide.subArray(next, end).stream().sum() / scale;
      next = end;
    }
    return ImmutableDoubleArray.copyOf(duals);
  }

  private Form translate() {
    double scale = CostScale.of(problem);
    for (int c = 0; c < problem.columns(); c++) {
      columns.add(
          new Form.Column(
              problem.lower(c), problem.upper(c), scale * problem.cost(c), problem.isInteger(c)));
    }
    rows.addAll(sides(problem.rows()));
    problem.cones().forEach(this::addCone);
    problem.parabolas().forEach(this::addParabola);
    problem.indicators().forEach(this::addIndicator);
    problem.curves().forEach(this::addCurve);
    return new Form(
        ImmutableList.copyOf(columns),
        definitions.build(),
        scale,
        scale * problem.offset(),
        rows.build(),
        quadratics.build(),
        indicators.build(),
        polylines.build());
  }

  static List<Form.Row> sides(Rows linear) {
    List<Form.Row> sides = new ArrayList<>();
    for (int row = 0; row < linear.size(); row++) {
      sides.addAll(sides(linear.lower(row), linear.body(row), linear.upper(row)));
    }
    return sides;
  }

  /** A range becomes two rows, since Gurobi's own would add a hidden column. */
  private static List<Form.Row> sides(double lower, Affine body, double upper) {
    if (lower == upper) {
      return List.of(new Form.Row(body.plus(-lower), GRB.EQUAL));
    }
    List<Form.Row> sides = new ArrayList<>();
    if (lower > -INFINITY) {
      sides.add(new Form.Row(body.plus(-lower), GRB.GREATER_EQUAL));
    }
    if (upper < INFINITY) {
      sides.add(new Form.Row(body.plus(-upper), GRB.LESS_EQUAL));
    }
    return sides;
  }

  private void addCone(Cone cone) {
    ImmutableList.Builder<Form.Product> products = ImmutableList.builder();
    for (Affine term : cone.terms()) {
      int w = define(term, -INFINITY, INFINITY);
      products.add(new Form.Product(1, w, w));
    }
    int u = define(cone.limit(), 0, INFINITY);
    Optional<Affine> number = cone.factor().filter(v -> v.size() == 0 && v.constant() > 0);
    Affine linear = Affine.ofColumn(u).times(-number.map(Affine::constant).orElse(0.0));
    if (number.isEmpty()) {
      products.add(
          new Form.Product(-1, u, cone.factor().map(v -> define(v, 0, INFINITY)).orElse(u)));
    }
    if (!cone.terms().isEmpty()) {
      quadratics.add(new Form.Quadratic(products.build(), linear));
    }
  }

  private void addParabola(Parabola parabola) {
    int x = define(parabola.x(), -INFINITY, INFINITY);
    Affine y = Affine.ofColumn(define(parabola.y(), -INFINITY, INFINITY));
    quadratics.add(new Form.Quadratic(ImmutableList.of(new Form.Product(-1, x, x)), y));
  }

  private void addIndicator(Indicator indicator) {
    for (Form.Row side : sides(indicator.lower(), indicator.body(), indicator.upper())) {
      indicators.add(new Form.Switched(indicator.column(), indicator.on() ? 1 : 0, side));
    }
  }

  private void addCurve(Piecewise curve) {
    ImmutableDoubleArray xs = curve.xs();
    int x = define(curve.x(), xs.get(0), xs.get(xs.length() - 1));
    polylines.add(new Form.Polyline(x, define(curve.y(), -INFINITY, INFINITY), xs, curve.ys()));
  }

  /** Adds a column that equals a sum and lies in a range, with bounds as narrow as are known. */
  private int define(Affine sum, double atLeast, double atMost) {
    int column = columns.size();
    double low = Doubles.constrainToRange(sum.min(problem::lower, problem::upper), atLeast, atMost);
    double high = Doubles.constrainToRange(sum.max(problem::lower, problem::upper), low, atMost);
    columns.add(new Form.Column(low, high, 0, false));
    definitions.add(sum);
    rows.add(new Form.Row(sum.plus(-1, Affine.ofColumn(column)), GRB.EQUAL));
    return column;
  }
}
