package org.ienr.modeling.lower.internal;

import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;

/** Sees that {@code 4 a + 6 b = 1} has no whole solution, which no amount of branching shows. */
final class Divisibility {
  private static final double NOISE = 1e-11;
  private static final double FINEST_STEP = 1e-4;

  private Divisibility() {}

  /** Returns false if a row's open columns are whole and move it in steps that skip its range. */
  static boolean allows(Rows rows, int row, boolean[] integer, double[] lower, double[] upper) {
    if (Double.isInfinite(rows.upper(row) - rows.lower(row))) {
      return true;
    }
    double fixed = 0;
    double gross = Math.abs(rows.lower(row));
    double step = 0;
    double largest = 0;
    for (int k = rows.start(row); k < rows.start(row + 1); k++) {
      int column = rows.column(k);
      double a = rows.coefficient(k);
      if (lower[column] == upper[column]) {
        fixed += a * lower[column];
        gross += Math.abs(a * lower[column]);
      } else if (!integer[column]) {
        return true;
      } else {
        largest = Math.max(largest, Math.abs(a));
        step = commonStep(step, Math.abs(a), NOISE * largest);
        if (step < FINEST_STEP * largest || Math.abs(a) < FINEST_STEP * largest) {
          return true;
        }
      }
    }
    double slack = 1e-3 + Problem.TOLERANCE * gross / step;
    return Math.ceil((rows.lower(row) - fixed) / step - slack)
        <= Math.floor((rows.upper(row) - fixed) / step + slack);
  }

  private static double commonStep(double one, double other, double noise) {
    return other <= noise
        ? one
        : commonStep(other, Math.abs(Math.IEEEremainder(one, other)), noise);
  }
}
