package org.ienr.modeling.lower.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.ienr.modeling.problem.Affine;
import org.ienr.modeling.problem.Indicator;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;

/** Restates as rows the implications that can be, and keeps those with no big-M. */
public final class Implications {
  /** Beside a big-M this many times its size, a number keeps five digits or fewer. */
  private static final double DROWNING = 0x1p34;

  private Implications() {}

  /** Returns the problem with only the indicators that have neither a big-M nor a fixed binary. */
  public static Problem lower(Problem problem) {
    return lower(problem, false);
  }

  /** Does as {@link #lower}, but also keeps those whose big-M would drown them. */
  public static Problem lowerFaithfully(Problem problem) {
    return lower(problem, true);
  }

  /** Returns whether a big-M is so large that a row with it would not say what the excess does. */
  public static boolean drowns(double bigM, Affine excess) {
    double steepest = 0;
    for (int k = 0; k < excess.size(); k++) {
      steepest = Math.max(steepest, Math.abs(excess.coefficient(k)));
    }
    double limit = Math.abs(excess.constant());
    // A slight limit, as of a strict inequality, leaves an ordinary big-M its row.
    return bigM > DROWNING * (limit == 0 ? steepest : Math.max(limit, steepest / 1024));
  }

  private static Problem lower(Problem problem, boolean faithfully) {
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
          .allMatch(
              excess -> {
                double bigM = excess.max(problem::lower, problem::upper);
                return Double.isFinite(bigM) && !(faithfully && drowns(bigM, excess));
              })) {
        excesses(indicator).forEach(excess -> relax(problem, indicator, excess, rows));
      } else {
        kept.add(indicator);
      }
    }
    return problem.toBuilder().indicators(kept).addRows(rows.build()).build();
  }

  /**
   * Lowers in one of the two ways, and takes a bound that a column lacks from what the rows imply.
   */
  public static Problem lowerByImpliedBounds(Problem problem, UnaryOperator<Problem> lowering) {
    Problem stated = lowering.apply(problem);
    if (stated.indicators().isEmpty()) {
      return stated;
    }
    Problem implied = lowering.apply(Tightening.of(stated, OptionalDouble.empty()));
    return implied.indicators().size() < stated.indicators().size() ? implied : stated;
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
