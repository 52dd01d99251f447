package org.ienr.modeling.cone;

import java.util.BitSet;
import org.ienr.modeling.lower.internal.Rescaled;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;

/** Finds the rows in which a binary's coefficient dwarfs what the binary switches. */
final class BigMs {
  /** From this ratio on, a big-M is worth shrinking. */
  static final double LOOSE = 0x1p12;

  /** From this one on, what a nearly whole binary lets through is a good part of the row. */
  static final double UNTRUSTED = 0x1p17;

  private BigMs() {}

  /** Returns the rows with a big-M of at least that many times their other terms. */
  static BitSet rows(Rescaled units, double ratio) {
    BitSet found = new BitSet();
    Problem problem = units.problem();
    for (int row = 0; problem.hasIntegers() && row < problem.rows().size(); row++) {
      found.set(row, hasOne(units, row, ratio));
    }
    return found;
  }

  private static boolean hasOne(Rescaled units, int row, double ratio) {
    Problem problem = units.problem();
    Rows rows = problem.rows();
    double switched = 0;
    for (int k = rows.start(row); k < rows.start(row + 1); k++) {
      if (!isBinary(problem, rows.column(k))) {
        double size = Math.max(1, units.size(rows.column(k)));
        switched = Math.max(switched, Math.abs(rows.coefficient(k)) * size);
      }
    }
    double least = 0;
    double most = 0;
    double largest = 0;
    for (int k = rows.start(row); switched > 0 && k < rows.start(row + 1); k++) {
      int column = rows.column(k);
      double a = rows.coefficient(k);
      if (isBinary(problem, column) && Math.abs(a) >= ratio * switched) {
        least += a * (a > 0 ? problem.lower(column) : problem.upper(column));
        most += a * (a > 0 ? problem.upper(column) : problem.lower(column));
        largest = Math.max(largest, Math.abs(a));
      }
    }
    // In a knapsack with one slight term, large weights do not cancel against the limit.
    double left = Math.min(Math.abs(rows.upper(row) - most), Math.abs(rows.lower(row) - least));
    return left < largest / Math.sqrt(ratio);
  }

  /** Returns the integer column with the largest coefficient in a row, or -1. */
  static int heaviest(Problem problem, int row) {
    Rows rows = problem.rows();
    int heaviest = -1;
    for (int k = rows.start(row); k < rows.start(row + 1); k++) {
      if (problem.isInteger(rows.column(k))
          && (heaviest < 0
              || Math.abs(rows.coefficient(k)) > Math.abs(rows.coefficient(heaviest)))) {
        heaviest = k;
      }
    }
    return heaviest < 0 ? -1 : rows.column(heaviest);
  }

  private static boolean isBinary(Problem problem, int column) {
    return problem.isInteger(column) && problem.upper(column) - problem.lower(column) <= 1;
  }
}
