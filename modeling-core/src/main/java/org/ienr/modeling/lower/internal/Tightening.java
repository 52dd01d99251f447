package org.ienr.modeling.lower.internal;

import java.util.OptionalDouble;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;
import org.ienr.modeling.problem.internal.Arithmetic;

/**
 * Shrinks big-Ms to what the columns can reach. The bounds that rows imply are worked out, with
 * room to spare so that none binds; a known solution's value limits the columns that cost.
 */
public final class Tightening {
  private static final int PASSES = 6;
  private static final double SPARE = 0.125;

  private final Problem problem;
  private final double[] lower;
  private final double[] upper;

  private Tightening(Problem problem) {
    this.problem = problem;
    lower = problem.lowerBounds();
    upper = problem.upperBounds();
  }

  /** Returns a problem with the same solutions, among those at least as good as the cutoff. */
  public static Problem of(Problem problem, OptionalDouble cutoff) {
    Tightening bounds = new Tightening(problem);
    Rows.Builder goal = Rows.builder();
    if (cutoff.isPresent()) {
      double sign = problem.maximizes() ? -1 : 1;
      for (int c = 0; c < problem.columns(); c++) {
        goal.term(c, sign * problem.cost(c));
      }
      double value = cutoff.getAsDouble();
      goal.endRow(
          Double.NEGATIVE_INFINITY,
          sign * (value - problem.offset()) + 10 * Problem.TOLERANCE * Math.abs(value));
    }
    for (int pass = 0; pass < PASSES; pass++) {
      bounds.imply(goal.build());
      bounds.imply(problem.rows());
    }
    return bounds.tightened();
  }

  private void imply(Rows rows) {
    for (int row = 0; row < rows.size(); row++) {
      imply(rows, row, 1, rows.upper(row));
      imply(rows, row, -1, -rows.lower(row));
    }
  }

  /** Draws the consequences of {@code sign · row ≤ limit}. */
  private void imply(Rows rows, int row, int sign, double limit) {
    double least = 0;
    double gross = Math.abs(limit);
    int endless = -1;
    for (int k = rows.start(row); k < rows.start(row + 1); k++) {
      double term = least(rows.column(k), sign * rows.coefficient(k));
      if (Double.isFinite(term)) {
        least += term;
        gross += Math.abs(term);
      } else if (endless >= 0) {
        return;
      } else {
        endless = k;
      }
    }
    double room = limit - least + 1e-12 * gross;
    for (int k = rows.start(row); k < rows.start(row + 1) && Double.isFinite(room); k++) {
      int c = rows.column(k);
      double a = sign * rows.coefficient(k);
      if (endless < 0 || endless == k) {
        double bound = (room + (endless == k ? 0 : least(c, a))) / a;
        if (problem.isInteger(c)) {
          bound = a > 0 ? Math.floor(bound + 1e-3) : Math.ceil(bound - 1e-3);
        }
        // Bounds that would cross are left for the solver to judge, within its tolerance.
        if (a > 0 && bound < upper[c] && bound >= lower[c]) {
          upper[c] = bound;
        } else if (a < 0 && bound > lower[c] && bound <= upper[c]) {
          lower[c] = bound;
        }
      }
    }
  }

  private double least(int column, double coefficient) {
    return coefficient * (coefficient > 0 ? lower : upper)[column];
  }

  private Problem tightened() {
    Problem.Builder builder = problem.toBuilder();
    for (int c = 0; c < lower.length; c++) {
      if (!problem.isInteger(c)) {
        double width = SPARE * (upper[c] - lower[c]);
        lower[c] = Math.max(problem.lower(c), lower[c] - spare(width, lower[c]));
        upper[c] = Math.min(problem.upper(c), upper[c] + spare(width, upper[c]));
      }
      lower[c] = lower[c] > -Arithmetic.NO_LIMIT ? lower[c] : problem.lower(c);
      upper[c] = upper[c] < Arithmetic.NO_LIMIT ? upper[c] : problem.upper(c);
      builder.bounds(c, lower[c], upper[c]);
    }
    Rows.Builder rows = Rows.builder();
    for (int row = 0; row < problem.rows().size(); row++) {
      shrink(row, rows);
    }
    return builder.rows(rows.build()).build();
  }

  private static double spare(double width, double bound) {
    double size = Math.abs(bound);
    return Double.isFinite(width) ? Math.max(width, Magnitudes.FINEST * size) : SPARE * size;
  }

  /**
   * If {@code row ≤ b} can be exceeded by at most e, a binary that relieves it by more than e may
   * relieve it by e instead.
   */
  private void shrink(int row, Rows.Builder shrunk) {
    Rows rows = problem.rows();
    int sign = Double.isFinite(rows.upper(row)) ? 1 : -1;
    double limit = sign > 0 ? rows.upper(row) : -rows.lower(row);
    // Apart, since the binaries' terms cancel against the limit and would drown the others.
    double others = 0;
    double gross = 0;
    double left = limit;
    for (int k = rows.start(row); k < rows.start(row + 1); k++) {
      double most = -least(rows.column(k), -sign * rows.coefficient(k));
      if (isBinary(rows.column(k))) {
        left -= most;
      } else {
        others += most;
        gross += Math.abs(most);
      }
    }
    double excess = others - left + 1e-12 * gross;
    boolean shrinks =
        others > left
            && Double.isInfinite(rows.upper(row) - rows.lower(row))
            && Double.isFinite(limit);
    // The limit's last digits would otherwise decide, in a row that is now far smaller.
    boolean exact = limit == Math.rint(limit) && Math.abs(limit) < 0x1p40;
    double rebuilt = left + (exact ? 0 : 2 * Math.ulp(limit));
    boolean changed = false;
    for (int k = rows.start(row); k < rows.start(row + 1); k++) {
      int c = rows.column(k);
      double a = sign * rows.coefficient(k);
      if (isBinary(c)) {
        if (shrinks && Math.abs(a) > 4 * excess) {
          a = Math.copySign(2 * excess, a);
          changed = true;
        }
        rebuilt -= least(c, -a);
      }
      shrunk.term(c, sign * a);
    }
    if (changed && Math.abs(rebuilt) > 1e6 * excess) {
      // Beside terms that are as good as fixed, rounding would decide on the binary.
      rebuilt += 4 * Math.ulp(gross);
    }
    shrunk.endRow(
        changed && sign < 0 ? -rebuilt : rows.lower(row),
        changed && sign > 0 ? rebuilt : rows.upper(row));
  }

  private boolean isBinary(int column) {
    return problem.isInteger(column) && upper[column] - lower[column] == 1;
  }
}
