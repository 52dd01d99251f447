package org.ienr.solver.ortools.differential;

import java.util.ArrayList;
import java.util.List;

/** A small problem in whole numbers, which minimises. It shares no code with what it tests. */
final class Program {
  static final double NONE = Double.POSITIVE_INFINITY;

  record Column(double lower, double upper, boolean whole, long cost) {}

  /** {@code Σ coefficient · column + constant}. Later columns than it lists have no term. */
  record Sum(List<Long> coefficients, long constant) {
    long coefficient(int column) {
      return column < coefficients.size() ? coefficients.get(column) : 0;
    }

    double at(double[] point) {
      double value = (double) constant;
      for (int c = 0; c < point.length; c++) {
        value += coefficient(c) * point[c];
      }
      return value;
    }
  }

  /** {@code sum ≤ 0}, or {@code sum = 0}. */
  record Row(Sum sum, boolean equation) {}

  /** {@code ‖terms‖ ≤ limit}, or {@code ‖terms‖² ≤ limit}. */
  record Ball(List<Sum> terms, Sum limit, boolean squared) {}

  final List<Column> columns = new ArrayList<>();
  final List<Row> rows = new ArrayList<>();
  final List<Ball> balls = new ArrayList<>();

  /** The least objective: infinite if there is no solution, and minus that if none is least. */
  double optimum;

  int column(double lower, double upper, boolean whole, long cost) {
    columns.add(new Column(lower, upper, whole, cost));
    return columns.size() - 1;
  }

  /** Returns a sum from its constant and then pairs of coefficient and column. */
  Sum sum(long constant, long... terms) {
    List<Long> coefficients = new ArrayList<>();
    columns.forEach(column -> coefficients.add(0L));
    for (int k = 0; k < terms.length; k += 2) {
      int column = (int) terms[k + 1];
      coefficients.set(column, coefficients.get(column) + terms[k]);
    }
    return new Sum(coefficients, constant);
  }

  /** Returns by how much a point misses its worst constraint. */
  double miss(double[] point) {
    double worst = 0;
    for (int c = 0; c < point.length; c++) {
      Column column = columns.get(c);
      worst = Math.max(worst, Math.max(column.lower() - point[c], point[c] - column.upper()));
      worst = Math.max(worst, column.whole() ? Math.abs(point[c] - Math.rint(point[c])) : 0);
    }
    for (Row row : rows) {
      double value = row.sum().at(point);
      worst = Math.max(worst, row.equation() ? Math.abs(value) : value);
    }
    for (Ball ball : balls) {
      double squares = ball.terms().stream().mapToDouble(t -> Math.pow(t.at(point), 2)).sum();
      double limit = ball.limit().at(point);
      double left = ball.squared() ? squares : Math.sqrt(squares);
      worst = Math.max(worst, (left - limit) / Math.max(1, limit));
    }
    return worst;
  }
}
