package org.ienr.modeling.cone;

import java.util.stream.IntStream;
import org.ienr.modeling.problem.Affine;
import org.ienr.modeling.problem.Cone;
import org.ienr.modeling.problem.Indicator;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;
import org.ienr.modeling.problem.internal.Arithmetic;

/**
 * Tells a point that misses by rounding from one that leans on a tolerance. Data written with nine
 * digits, or held from an earlier solution, is slightly inconsistent and still meant to be
 * feasible.
 */
final class Rounding {
  /** Of a row's largest term. */
  private static final double SLIGHT = 1e-8;

  /** What a solver leaves of a 0, beside values of 1. */
  private static final double DUST = 1e-9;

  private Rounding() {}

  /** Returns whether a point misses an indicator by more than the last digits of its terms. */
  static boolean misses(Indicator indicator, double[] point) {
    Affine body = indicator.body();
    double gross = 0;
    for (int k = 0; k < body.size(); k++) {
      gross += Math.abs(body.coefficient(k) * point[body.column(k)]);
    }
    double value = body.at(point);
    return indicator.violation(point) > 0
        && Math.max(indicator.lower() - value, value - indicator.upper())
            > Arithmetic.ROUNDING * gross;
  }

  /** Returns whether rounding accounts for all that a point misses of the rows and cones. */
  static boolean explains(Problem problem, double[] point) {
    double largest =
        IntStream.range(0, problem.columns())
            .filter(c -> !problem.isInteger(c))
            .mapToDouble(c -> Math.abs(point[c]))
            .max()
            .orElse(0);
    double dust = DUST * Math.min(1, largest);
    return problem.accepts(point, Problem.TOLERANCE)
        && problem.cones().stream().allMatch(cone -> explains(cone, point, dust))
        && IntStream.range(0, problem.rows().size())
            .allMatch(row -> explains(problem, row, point, dust));
  }

  private static boolean explains(Problem problem, int row, double[] point, double dust) {
    Rows rows = problem.rows();
    Affine body = rows.body(row);
    double term = 0;
    double coefficient = 0;
    for (int k = 0; k < body.size(); k++) {
      if (!problem.isInteger(body.column(k))) {
        double a = Math.abs(body.coefficient(k));
        coefficient = Math.max(coefficient, a);
        term = Math.max(term, a * Math.abs(point[body.column(k)]));
      }
    }
    double value = body.at(point);
    // A term as large as a time since 1970 excuses no more than its coefficient does.
    double slight =
        Math.min(Problem.TOLERANCE * coefficient, SLIGHT * term + dust * Math.min(1, coefficient));
    return Math.max(rows.lower(row) - value, value - rows.upper(row))
        <= slight + Arithmetic.ROUNDING * Math.max(term, Math.abs(value));
  }

  private static boolean explains(Cone cone, double[] point, double dust) {
    double left = Math.pow(cone.normAt(point), cone.factor().isPresent() ? 2 : 1);
    double right =
        cone.limit().at(point) * cone.factor().map(factor -> factor.at(point)).orElse(1.0);
    return left - right <= Problem.TOLERANCE * left + dust;
  }
}
