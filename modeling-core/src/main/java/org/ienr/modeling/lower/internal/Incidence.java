package org.ienr.modeling.lower.internal;

import java.util.Arrays;
import org.ienr.modeling.problem.Affine;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;
import org.ienr.modeling.problem.internal.Arithmetic;

/** A problem's rows and then its cones' sums, by column, with what their constants say of size. */
final class Incidence {
  final Rows rows;

  /** By column: its first entry below. */
  final int[] start;

  final int[] row;
  final double[] weight;
  final int longestColumn;

  /** By row: the smallest value, other than 0, that its terms are held to; or 0. */
  final double[] constant;

  /** By column: whether it has two values at most, so that its coefficients may be big-Ms. */
  final boolean[] binary;

  /** By column: how far its bounds let it go from its centre; infinite for a fixed one. */
  final double[] reach;

  /** By column: the least size that a bound or a binary's coefficient suggests. */
  final double[] ceiling;

  private final int[] limitRow;

  Incidence(Problem problem, double[] centre) {
    int columns = problem.columns();
    limitRow = new int[problem.cones().size()];
    rows = problem.cones().isEmpty() ? problem.rows() : withCones(problem);
    binary = new boolean[columns];
    reach = new double[columns];
    ceiling = new double[columns];
    for (int c = 0; c < columns; c++) {
      binary[c] = problem.isInteger(c) && problem.upper(c) - problem.lower(c) <= 1;
      double down = centre[c] - problem.lower(c);
      double up = problem.upper(c) - centre[c];
      reach[c] = positive(Math.max(down, up));
      ceiling[c] =
          centre[c] != 0 || Double.isInfinite(reach[c])
              ? Math.min(positive(down), positive(up))
              : reach[c];
    }
    start = new int[columns + 1];
    for (int k = 0; k < rows.entries(); k++) {
      start[rows.column(k) + 1]++;
    }
    int longest = 0;
    for (int c = 0; c < columns; c++) {
      longest = Math.max(longest, start[c + 1]);
      start[c + 1] += start[c];
    }
    longestColumn = longest;
    row = new int[rows.entries()];
    weight = new double[rows.entries()];
    constant = new double[rows.size()];
    int[] next = Arrays.copyOf(start, columns);
    for (int r = 0; r < rows.size(); r++) {
      enter(problem, r, centre, next);
    }
  }

  /** Returns the row of a cone's limit. Its terms come just before, and its factor just after. */
  int limitRow(int cone) {
    return limitRow[cone];
  }

  private Rows withCones(Problem problem) {
    Rows.Builder all = Rows.builder();
    all.addAll(problem.rows(), r -> true);
    for (int i = 0; i < limitRow.length; i++) {
      limitRow[i] = all.size() + problem.cones().get(i).terms().size();
      for (Affine sum : problem.cones().get(i).sums()) {
        all.add(0, sum, 0);
      }
    }
    return all.build();
  }

  private void enter(Problem problem, int r, double[] centre, int[] next) {
    boolean ofCone = r >= problem.rows().size();
    double centred = 0;
    double gross = 0;
    double step = 0;
    double heaviest = 0;
    double switched = 0;
    for (int k = rows.start(r); k < rows.start(r + 1); k++) {
      int column = rows.column(k);
      double a = rows.coefficient(k);
      row[next[column]] = r;
      weight[next[column]++] = Math.abs(a);
      centred += a * centre[column];
      heaviest = Math.max(heaviest, Math.abs(a));
      switched = Math.max(switched, binary[column] ? 0 : Math.abs(a));
      gross += Math.abs(a * centre[column]);
      if (binary[column] && Double.isFinite(reach[column]) && Math.abs(a) > Math.abs(step)) {
        step = centre[column] < problem.upper(column) ? a : -a;
      }
    }
    // A constant that is lost beside the coefficients is what rounding left of a 0.
    gross += heaviest;
    double rounding = Arithmetic.ROUNDING * (gross + Math.abs(step));
    // Between times since 1970, what is left is small beside them and still meant.
    double lost = Math.min(100 * rounding, rounding + Problem.TOLERANCE * switched);
    double least =
        Math.min(
            heldTo(rows.lower(r) - centred, step, lost),
            heldTo(rows.upper(r) - centred, step, lost));
    constant[r] = Double.isFinite(least) ? least : ofCone ? Math.abs(step) : 0;
    for (int k = rows.start(r); step != 0 && k < rows.start(r + 1); k++) {
      int column = rows.column(k);
      ceiling[column] = Math.min(ceiling[column], Math.abs(step / rows.coefficient(k)));
    }
  }

  /** Of a big-M row's two states the tighter counts, and if that is 0 the row says nothing. */
  private static double heldTo(double limit, double step, double lost) {
    double nearest = Math.min(Math.abs(limit), Math.abs(limit - step));
    return nearest > lost ? nearest : Double.POSITIVE_INFINITY;
  }

  private static double positive(double size) {
    return size > 0 ? size : Double.POSITIVE_INFINITY;
  }
}
