package org.ienr.modeling.lower.internal;

import java.util.stream.IntStream;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;
import org.ienr.modeling.problem.internal.Arithmetic;

/** Finds what a tolerance hides: a miss beside huge terms, and a tiny need met with nothing. */
public final class Misses {
  /** A miss counts above this share of what is asked, and of the row's largest term. */
  private static final double OF_NEED = 1e-3;

  private static final double OF_TERM = 1e-6;

  private static final double ORDINARY = 0.1;

  /** A value above this, such as a time since 1970, is no reason to excuse a larger miss. */
  private static final double LARGEST_EXCUSE = 1e3;

  private Misses() {}

  /** Returns whether a point has neither kind. */
  public static boolean areNone(Problem problem, double[] point) {
    return IntStream.range(0, problem.rows().size()).noneMatch(row -> hides(problem, row, point))
        && meetsSmallNeeds(problem, point);
  }

  /** Returns whether a point misses a row by much, though by little beside the row's terms. */
  public static boolean hides(Problem problem, int row, double[] point) {
    Rows rows = problem.rows();
    double value = 0;
    double gross = 0;
    double steepest = 0;
    for (int k = rows.start(row); k < rows.start(row + 1); k++) {
      double term = rows.coefficient(k) * point[rows.column(k)];
      value += term;
      gross += Math.abs(term);
      if (!problem.isInteger(rows.column(k))) {
        steepest = Math.max(steepest, Math.abs(rows.coefficient(k)));
      }
    }
    return steepest > 0
        && Math.max(rows.lower(row) - value, value - rows.upper(row))
            > LARGEST_EXCUSE * Problem.TOLERANCE * steepest + Arithmetic.ROUNDING * gross;
  }

  /**
   * What leaks past a closed switch does not count. Beside a value of ordinary size a small need
   * may be the dust of an earlier solution, and is let pass.
   */
  private static boolean meetsSmallNeeds(Problem problem, double[] point) {
    if (IntStream.range(0, problem.columns())
        .anyMatch(c -> !problem.isInteger(c) && Math.abs(point[c]) > ORDINARY)) {
      return true;
    }
    double[] sealed = point.clone();
    IntStream.range(0, problem.rows().size()).forEach(row -> seal(problem, row, sealed));
    return IntStream.range(0, problem.rows().size())
        .noneMatch(row -> isUnmet(problem, row, sealed));
  }

  /** Zeroes the one continuous column of a row whose integers leave it no room. */
  private static void seal(Problem problem, int row, double[] point) {
    Rows rows = problem.rows();
    int only = -1;
    double whole = 0;
    for (int k = rows.start(row); k < rows.start(row + 1); k++) {
      if (problem.isInteger(rows.column(k))) {
        whole += rows.coefficient(k) * Math.rint(point[rows.column(k)]);
      } else if (only >= 0) {
        return;
      } else {
        only = k;
      }
    }
    if (only >= 0) {
      double term = rows.coefficient(only) * point[rows.column(only)];
      if ((term > 0 && rows.upper(row) == whole) || (term < 0 && rows.lower(row) == whole)) {
        point[rows.column(only)] = 0;
      }
    }
  }

  /** Returns whether a point misses much of what a row asks of its continuous terms. */
  public static boolean isUnmet(Problem problem, int row, double[] point) {
    Rows rows = problem.rows();
    double continuous = 0;
    double whole = 0;
    double gross = 0;
    double largest = 0;
    double forced = 0;
    for (int k = rows.start(row); k < rows.start(row + 1); k++) {
      int column = rows.column(k);
      if (problem.isInteger(column)) {
        double term = rows.coefficient(k) * Math.rint(point[column]);
        whole += term;
        gross += Math.abs(term);
      } else {
        double term = rows.coefficient(k) * point[column];
        forced += problem.lower(column) > 0 || problem.upper(column) < 0 ? Math.abs(term) : 0;
        continuous += term;
        largest = Math.max(largest, Math.abs(term));
      }
    }
    double need =
        (continuous + whole > rows.upper(row) ? rows.upper(row) : rows.lower(row)) - whole;
    double miss =
        Math.max(rows.lower(row) - whole - continuous, continuous + whole - rows.upper(row));
    // Against a limit of 0 a slight term is dust, unless its bounds keep it from 0.
    double meant = need != 0 ? Math.abs(need) : forced;
    return meant > 0
        && miss > OF_NEED * meant
        && miss > OF_TERM * largest + Arithmetic.ROUNDING * gross;
  }
}
