package org.ienr.modeling.lower.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiPredicate;
import org.ienr.modeling.problem.Affine;
import org.ienr.modeling.problem.Indicator;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;

/** Restates as rows the implications that can be, and keeps those with no fit big-M. */
public final class Implications {
  /** Beside a big-M this many times its size, a number keeps five digits or fewer. */
  private static final double DROWNING = 0x1p34;

  /** From this many times a row's size, the rounding of its limit exceeds the tolerance. */
  private static final double COARSE = 0x1p31;

  private Implications() {}

  /** Returns whether a row with that big-M, which may be infinite, says what an excess does. */
  public static boolean fits(double bigM, Affine excess) {
    double steepest = 0;
    for (int k = 0; k < excess.size(); k++) {
      steepest = Math.max(steepest, Math.abs(excess.coefficient(k)));
    }
    double limit = Math.abs(excess.constant());
    if (limit == 0) {
      return bigM <= DROWNING * steepest;
    }
    // A slight limit, as of a strict inequality, leaves an ordinary big-M its row.
    return bigM <= DROWNING * Math.max(limit, steepest / 1024)
        && bigM <= COARSE * Math.max(limit, steepest);
  }

  /** Returns the problem with only the indicators that have no fit big-M and no fixed binary. */
  public static Problem lower(Problem problem) {
    return lower(problem, Implications::fits);
  }

  /** Takes any finite big-M. That gives a relaxation to seek points in, and to base no claim on. */
  public static Problem lowerRoughly(Problem problem) {
    return lower(problem, (bigM, excess) -> Double.isFinite(bigM));
  }

  private static Problem lower(Problem problem, BiPredicate<Double, Affine> taken) {
    if (problem.indicators().isEmpty()) {
      return problem;
    }
    Rows.Builder rows = Rows.builder();
    List<Indicator> kept = new ArrayList<>();
    for (Indicator indicator : problem.indicators()) {
      int binary = indicator.column();
      if (problem.lower(binary) == problem.upper(binary)) {
        if ((problem.lower(binary) > 0.5) == indicator.on()) {
          rows.add(indicator.lower(), indicator.body(), indicator.upper());
        }
      } else if (excesses(indicator).stream()
          .allMatch(excess -> taken.test(excess.max(problem::lower, problem::upper), excess))) {
        excesses(indicator).forEach(excess -> relax(problem, indicator, excess, rows));
      } else {
        kept.add(indicator);
      }
    }
    return problem.toBuilder().indicators(kept).addRows(rows.build()).build();
  }

  /** Does as {@link #lower}, and takes a bound that a column lacks from what the rows imply. */
  public static Problem lowerByImpliedBounds(Problem problem) {
    Problem stated = lower(problem);
    if (stated.indicators().isEmpty()) {
      return stated;
    }
    Problem implied = lower(Tightening.of(stated, OptionalDouble.empty()));
    return implied.indicators().size() < stated.indicators().size() ? implied : stated;
  }

  /** Does as {@link #lowerByImpliedBounds}, but fails on a column that is left with no bound. */
  public static Problem lowerBounded(Problem problem) {
    Problem lowered = lowerByImpliedBounds(problem);
    if (!lowered.indicators().isEmpty()) {
      Problem implied = Tightening.of(lowered, OptionalDouble.empty());
      for (Indicator indicator : lowered.indicators()) {
        excesses(indicator).forEach(excess -> requireBounds(implied, indicator, excess));
      }
    }
    return lowered;
  }

  /** Returns the problem with no indicator, for a solver that takes none, or fails. */
  public static Problem lowerAll(Problem problem) {
    Problem lowered = lowerBounded(problem);
    if (!lowered.indicators().isEmpty()) {
      throw new IllegalArgumentException(
          "The implication on "
              + lowered.name(lowered.indicators().get(0).column())
              + " needs a big-M so large that its row would lose its digits;"
              + " narrow its variables' bounds, or choose a solver that takes implications");
    }
    return lowered;
  }

  private static void requireBounds(Problem problem, Indicator indicator, Affine excess) {
    for (int k = 0; k < excess.size(); k++) {
      int column = excess.column(k);
      boolean rising = excess.coefficient(k) > 0;
      if (Double.isInfinite(rising ? problem.upper(column) : problem.lower(column))) {
        throw new IllegalArgumentException(
            String.format(
                "The implication on %s has no big-M, because %s has no %s bound; give it one with %s",
                problem.name(indicator.column()),
                problem.name(column),
                rising ? "upper" : "lower",
                rising ? "atMost(..)" : "atLeast(..)"));
      }
    }
  }

  /** Returns the problem with no indicator, and a row for each that binds at a point. */
  public static Problem bindingAt(Problem problem, double[] point) {
    if (problem.indicators().isEmpty()) {
      return problem;
    }
    Rows.Builder rows = Rows.builder();
    for (Indicator indicator : problem.indicators()) {
      if ((point[indicator.column()] > 0.5) == indicator.on()) {
        rows.add(indicator.lower(), indicator.body(), indicator.upper());
      }
    }
    return problem.toBuilder().indicators(List.of()).addRows(rows.build()).build();
  }

  /** Returns the sums that an indicator holds at or below 0. */
  public static List<Affine> excesses(Indicator indicator) {
    List<Affine> excesses = new ArrayList<>();
    if (Double.isFinite(indicator.upper())) {
      excesses.add(indicator.body().plus(-indicator.upper()));
    }
    if (Double.isFinite(indicator.lower())) {
      excesses.add(indicator.body().times(-1).plus(indicator.lower()));
    }
    return excesses;
  }

  private static void relax(
      Problem problem, Indicator indicator, Affine excess, Rows.Builder rows) {
    double bigM = excess.max(problem::lower, problem::upper);
    if (bigM > 0) {
      Affine binary = Affine.ofColumn(indicator.column());
      Affine off = indicator.on() ? binary.times(-1).plus(1) : binary;
      Affine row = excess.plus(-bigM, off);
      // A limit that loses digits to the big-M is rounded outwards, so that no solution is cut off.
      double lost = indicator.on() ? row.constant() + bigM - excess.constant() : 0;
      boolean cuts = lost > 1e-9 * Math.abs(excess.constant());
      rows.addNonPositive(cuts ? row.plus(-Math.ulp(row.constant())) : row);
    }
  }
}
