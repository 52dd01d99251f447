package org.ienr.modeling.lower.internal;

import com.google.common.base.Suppliers;
import java.util.BitSet;
import java.util.function.Supplier;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;
import org.ienr.modeling.problem.internal.Arithmetic;

/** Narrows bounds by what each row implies, and finds the rows that the bounds then make idle. */
final class Propagation {
  private static final double SLACK = Problem.TOLERANCE / 2;
  private static final double TIGHT = 1e-9;
  private static final double ROUNDING = Arithmetic.ROUNDING;

  /** A value above this, such as a time since 1970, is no reason to excuse a larger miss. */
  private static final double LARGEST_EXCUSE = 1e3;

  private static final int MOST_PASSES = 30;

  final double[] lower;
  final double[] upper;
  final BitSet idle = new BitSet();

  /** Whether any column is fixed, or has other bounds than it came with. */
  boolean narrowed;

  private final Problem problem;
  private final boolean strict;
  private final Supplier<Magnitudes> sizes;
  private final Rows rows;
  private final boolean[] integer;

  /** For each column, the last pass in which a bound moved. */
  private final byte[] movedIn;

  private byte pass;
  private boolean changed;

  /** A strict one judges a miss in the problem's own scale, and not by a share of 1 or more. */
  Propagation(Problem problem, boolean strict) {
    this.problem = problem;
    this.strict = strict;
    sizes = Suppliers.memoize(() -> Magnitudes.of(problem));
    rows = problem.rows();
    lower = problem.lowerBounds();
    upper = problem.upperBounds();
    integer = new boolean[problem.columns()];
    problem.integerColumns().forEach(column -> integer[column] = true);
    movedIn = new byte[problem.columns()];
  }

  /** Returns false if no point is feasible. */
  boolean run() {
    for (int column = 0; column < lower.length; column++) {
      if ((integer[column] || !(upper[column] - lower[column] > TIGHT)) && !settle(column)) {
        return false;
      }
    }
    changed = true;
    for (pass = 1; changed && pass <= MOST_PASSES; pass++) {
      changed = false;
      for (int row = idle.nextClearBit(0); row < rows.size(); row = idle.nextClearBit(row + 1)) {
        if ((pass == 1 || hasMoved(row)) && !visit(row)) {
          return false;
        }
      }
      narrowed |= changed;
    }
    return true;
  }

  /** Rounds an integer's bounds, and joins bounds that cross by no more than the tolerance. */
  private boolean settle(int column) {
    lower[column] = Double.NEGATIVE_INFINITY;
    upper[column] = Double.POSITIVE_INFINITY;
    double slack = SLACK * Math.max(1, Math.abs(problem.lower(column)));
    if (strict && !integer[column] && problem.lower(column) > problem.upper(column)) {
      double size = Math.min(LARGEST_EXCUSE, Math.abs(problem.lower(column)));
      slack =
          Math.min(
              slack,
              SLACK * Math.max(size, size(column)) + ROUNDING * Math.abs(problem.lower(column)));
    }
    boolean possible = narrow(column, problem.lower(column), problem.upper(column), slack);
    narrowed |=
        lower[column] != problem.lower(column)
            || upper[column] != problem.upper(column)
            || lower[column] == upper[column];
    return possible;
  }

  /** A row whose columns have stood still since before its last visit has nothing new to say. */
  private boolean hasMoved(int row) {
    for (int k = rows.start(row); k < rows.start(row + 1); k++) {
      if (movedIn[rows.column(k)] >= pass - 1) {
        return true;
      }
    }
    return false;
  }

  private boolean visit(int row) {
    double fixed = 0;
    double least = 0;
    double most = 0;
    double scale = 1;
    double finest = 1;
    double gross = 0;
    double grossLeast = 0;
    double grossMost = 0;
    int open = 0;
    int lastOpen = 0;
    boolean anyInteger = false;
    for (int k = rows.start(row); k < rows.start(row + 1); k++) {
      int column = rows.column(k);
      double a = rows.coefficient(k);
      if (lower[column] == upper[column]) {
        fixed += a * lower[column];
        gross += Math.abs(a * lower[column]);
        // An integer's term may be a big-M, which must not widen the tolerance.
        double trust = integer[column] ? ROUNDING / SLACK : 1;
        scale = Math.max(scale, trust * Math.abs(a * lower[column]));
      } else {
        least += a * (a > 0 ? lower : upper)[column];
        most += a * (a > 0 ? upper : lower)[column];
        grossLeast += Math.abs(a * (a > 0 ? lower : upper)[column]);
        grossMost += Math.abs(a * (a > 0 ? upper : lower)[column]);
        finest = Math.abs(a) < finest ? Math.abs(a) : finest;
        anyInteger |= integer[column];
        open++;
        lastOpen = k;
      }
    }
    double atLeast = rows.lower(row) - fixed;
    double atMost = rows.upper(row) - fixed;
    double miss = Math.max(least, atLeast) - Math.min(most, atMost);
    double roundingUp = ROUNDING * (gross + grossLeast);
    double roundingDown = ROUNDING * (gross + grossMost);
    double rounding = least > atMost ? roundingUp : most < atLeast ? roundingDown : 0;
    if (miss > rounding
        && (miss > SLACK * scale + rounding
            || (strict && (miss > excuse(row) || swallows(row, miss))))) {
      return false;
    }
    // Small coefficients turn a little room in the row into much for their columns.
    double tight = TIGHT * finest;
    double below = strict ? Math.min(tight, roundingUp) : tight;
    double above = strict ? Math.min(tight, roundingDown) : tight;
    if (open == 0 || (least >= atLeast - below && most <= atMost + above)) {
      idle.set(row);
    } else if (least >= atMost - below || most <= atLeast + above) {
      idle.set(row);
      pinAll(row, least >= atMost - below);
    } else if (open == 1) {
      idle.set(row);
      double a = rows.coefficient(lastOpen);
      double slack =
          (SLACK * scale + ROUNDING * (gross + finite(atLeast) + finite(atMost))) / Math.abs(a);
      return narrow(
          rows.column(lastOpen),
          (a > 0 ? atLeast : atMost) / a,
          (a > 0 ? atMost : atLeast) / a,
          slack);
    } else if (anyInteger) {
      return (!strict || Divisibility.allows(rows, row, integer, lower, upper))
          && narrowIntegers(
              row,
              atMost - least + SLACK * scale + roundingUp,
              most - atLeast + SLACK * scale + roundingDown);
    }
    return true;
  }

  private static double finite(double limit) {
    return Double.isFinite(limit) ? Math.abs(limit) : 0;
  }

  /** Returns whether a miss is most of a limit, such as a tiny demand, that is more than dust. */
  private boolean swallows(int row, double miss) {
    double steepest = 0;
    for (int k = rows.start(row); k < rows.start(row + 1); k++) {
      if (!integer[rows.column(k)]) {
        steepest = Math.max(steepest, Math.abs(rows.coefficient(k)));
      }
    }
    double limit = Math.max(rows.lower(row), -rows.upper(row));
    return limit > TIGHT / 2 * steepest && miss > limit / 2;
  }

  /** Returns by how much a row may be missed. Values fixed from an earlier solution need some. */
  private double excuse(int row) {
    double continuous = 0;
    double whole = Double.POSITIVE_INFINITY;
    for (int k = rows.start(row); k < rows.start(row + 1); k++) {
      int column = rows.column(k);
      double a = Math.abs(rows.coefficient(k));
      if (integer[column]) {
        whole = Math.min(whole, a);
      } else {
        continuous = Math.max(continuous, a * size(column));
      }
    }
    return SLACK * (continuous > 0 ? continuous : Double.isFinite(whole) ? whole : 1e-6);
  }

  /** Returns the size of a column's values, as far as it may excuse a miss. */
  double size(int column) {
    double given = problem.lower(column) == problem.upper(column) ? Math.abs(lower[column]) : 0;
    return Math.min(LARGEST_EXCUSE, Math.max(given, sizes.get().size(column)));
  }

  /** The row holds only with every term at its least, or at its greatest. */
  private void pinAll(int row, boolean least) {
    for (int k = rows.start(row); k < rows.start(row + 1); k++) {
      int column = rows.column(k);
      movedIn[column] = pass;
      if ((rows.coefficient(k) > 0) == least) {
        upper[column] = lower[column];
      } else {
        lower[column] = upper[column];
      }
    }
    changed = true;
  }

  /** Continuous bounds are left alone: narrowing them gains little and piles up rounding. */
  private boolean narrowIntegers(int row, double roomUp, double roomDown) {
    for (int k = rows.start(row); k < rows.start(row + 1); k++) {
      int column = rows.column(k);
      if (lower[column] < upper[column] && integer[column]) {
        double a = rows.coefficient(k);
        double rise = (a > 0 ? roomUp : roomDown) / Math.abs(a);
        double fall = (a > 0 ? roomDown : roomUp) / Math.abs(a);
        double low = Double.isFinite(fall) ? upper[column] - fall : lower[column];
        double high = Double.isFinite(rise) ? lower[column] + rise : upper[column];
        if ((low > lower[column] || high < upper[column]) && !narrow(column, low, high, 0)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean narrow(int column, double atLeast, double atMost, double slack) {
    double low = Math.max(lower[column], atLeast);
    double high = Math.min(upper[column], atMost);
    if (integer[column]) {
      low = Math.ceil(low - Math.min(slack, SLACK + Math.min(0.1, ROUNDING * finite(low)))) + 0.0;
      high = Math.floor(high + Math.min(slack, SLACK + Math.min(0.1, ROUNDING * finite(high))));
    }
    if (low > high + (integer[column] ? 0 : slack)) {
      return false;
    }
    if (low > high - TIGHT * TIGHT) {
      // Bounds that have closed in on 0 mean 0: a row would miss either by all of its size.
      high = low <= 0 && high >= 0 ? 0 : Math.max(high, lower[column]);
      low = high;
    }
    if (low != lower[column] || high != upper[column]) {
      changed = true;
      movedIn[column] = pass;
    }
    lower[column] = low;
    upper[column] = high;
    return true;
  }
}
