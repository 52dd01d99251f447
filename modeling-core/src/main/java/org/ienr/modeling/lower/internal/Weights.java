package org.ienr.modeling.lower.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.ienr.modeling.problem.Affine;
import org.ienr.modeling.problem.Indicator;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;

/**
 * Counts far breakpoints from the nearest of them. A solver meets {@code Σ λ = 1} only within its
 * tolerance, which {@code Σ bₖ λₖ} multiplies by b. That sum equals {@code b₀ + Σ (bₖ − b₀) λₖ}, in
 * which only the distances count. The weights may also sum to another column, such as a switch.
 */
public final class Weights {
  /** Breakpoints are far if they differ by less than this share of their size. */
  private static final double CLOSE = 0x1p-10;

  private final Problem problem;
  private final Rows rows;

  /** By column, the longest row that sums it as a weight, or -1. */
  private final int[] total;

  /** By such a row, the coefficient of its weights and their number. */
  private final double[] unit;

  private final int[] count;

  private Weights(Problem problem) {
    this.problem = problem;
    rows = problem.rows();
    total = new int[problem.columns()];
    Arrays.fill(total, -1);
    unit = new double[rows.size()];
    count = new int[rows.size()];
    for (int row = 0; row < rows.size(); row++) {
      if (rows.lower(row) == rows.upper(row) && rows.start(row + 1) - rows.start(row) > 1) {
        noteIfTotal(row);
      }
    }
  }

  /** Returns a problem with the same columns, solutions and objective values. */
  public static Problem recentred(Problem problem) {
    return new Weights(problem).recentred();
  }

  private void noteIfTotal(int row) {
    int first = rows.start(row);
    int end = rows.start(row + 1);
    double a = rows.coefficient(first);
    int alike = 0;
    for (int k = first; k < end; k++) {
      if (Math.abs(rows.coefficient(k)) != Math.abs(a)) {
        return;
      }
      alike += rows.coefficient(k) == a ? 1 : 0;
    }
    count[row] = Math.max(alike, end - first - alike);
    unit[row] = count[row] == alike ? a : -a;
    for (int k = first; k < end; k++) {
      int c = rows.column(k);
      // Several whole units add up their breakpoints' rounding, which no integer can make good.
      if (problem.isInteger(c) && rows.upper(row) != unit[row]) {
        continue;
      }
      if (rows.coefficient(k) == unit[row] && (total[c] < 0 || count[total[c]] < count[row])) {
        total[c] = row;
      }
    }
  }

  private Problem recentred() {
    Problem.Builder result = problem.toBuilder();
    if (mayHaveFarRow()) {
      Rows.Builder moved = Rows.builder();
      for (int row = 0; row < rows.size(); row++) {
        moved.add(rows.lower(row), recentred(rows.body(row)), rows.upper(row));
      }
      result.rows(moved.build());
    }
    result.indicators(problem.indicators().stream().map(this::recentred).toList());
    int[] costly = IntStream.range(0, total.length).filter(c -> problem.cost(c) != 0).toArray();
    double[] costs = Arrays.stream(costly).mapToDouble(problem::cost).toArray();
    Affine stated = Affine.of(costly, costs, costly.length, problem.offset());
    Affine goal = recentred(stated);
    if (!goal.equals(stated)) {
      Arrays.stream(costly).forEach(c -> result.cost(c, 0));
      IntStream.range(0, goal.size())
          .forEach(k -> result.cost(goal.column(k), goal.coefficient(k)));
      result.objective(problem.maximizes(), goal.constant());
    }
    return result.build();
  }

  /** A quick look, since this comes before every solve and seldom finds anything. */
  private boolean mayHaveFarRow() {
    int[] lastEntry = new int[rows.size()];
    Arrays.fill(lastEntry, -1);
    for (int row = 0; row < rows.size(); row++) {
      for (int k = rows.start(row); k < rows.start(row + 1); k++) {
        int sum = total[rows.column(k)];
        if (sum >= 0) {
          if (lastEntry[sum] >= rows.start(row)
              && areFar(rows.coefficient(lastEntry[sum]), rows.coefficient(k))) {
            return true;
          }
          lastEntry[sum] = k;
        }
      }
    }
    return false;
  }

  private static boolean areFar(double a, double b) {
    return a != b && Math.abs(a - b) < CLOSE * Math.abs(a);
  }

  private Indicator recentred(Indicator stated) {
    Affine body = recentred(stated.body());
    double shift = body.constant();
    return new Indicator(
        stated.column(),
        stated.on(),
        stated.lower() - shift,
        body.plus(-shift),
        stated.upper() - shift);
  }

  private Affine recentred(Affine sum) {
    Map<Integer, DoubleSummaryStatistics> breakpoints = new LinkedHashMap<>();
    for (int k = 0; k < sum.size(); k++) {
      if (total[sum.column(k)] >= 0) {
        breakpoints
            .computeIfAbsent(total[sum.column(k)], row -> new DoubleSummaryStatistics())
            .accept(sum.coefficient(k));
      }
    }
    Affine moved = sum;
    for (Map.Entry<Integer, DoubleSummaryStatistics> entry : breakpoints.entrySet()) {
      int row = entry.getKey();
      DoubleSummaryStatistics b = entry.getValue();
      if (b.getCount() == count[row] && areFar(b.getMin(), b.getMax())) {
        moved = moved.plus(-(b.getMin() > 0 ? b.getMin() : b.getMax()), zero(row));
      }
    }
    return moved;
  }

  /** Returns the sum that a row holds at 0, with coefficients of exactly 1 for its weights. */
  private Affine zero(int row) {
    int[] entries = IntStream.range(rows.start(row), rows.start(row + 1)).toArray();
    return Affine.of(
        Arrays.stream(entries).map(rows::column).toArray(),
        Arrays.stream(entries).mapToDouble(k -> rows.coefficient(k) / unit[row]).toArray(),
        entries.length,
        -rows.upper(row) / unit[row]);
  }
}
