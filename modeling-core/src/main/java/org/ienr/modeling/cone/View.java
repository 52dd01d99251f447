package org.ienr.modeling.cone;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ienr.modeling.lower.internal.CostScale;
import org.ienr.modeling.lower.internal.Magnitudes;
import org.ienr.modeling.lower.internal.Misses;
import org.ienr.modeling.lower.internal.Reduction;
import org.ienr.modeling.lower.internal.Rescaled;
import org.ienr.modeling.problem.Cone;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;
import org.ienr.modeling.problem.internal.Arithmetic;

/** A problem as an engine gets to see it, reduced and in some units, and what those units hide. */
record View(Reduction reduction, Rescaled units) {
  /** Engines read a smaller coefficient as 0, and lose a smaller cost in their tolerance. */
  private static final double FAINT_COEFFICIENT = 2e-9;

  private static final double FAINT_COST = 1e-5;

  /** A cost this many times a faint one is what keeps that from being scaled up. */
  private static final double LOUD = 0x1p10;

  /** How many of its sizes a column is taken to move at most. */
  private static final double REACH = 32;

  private static final double STEEP = 0x1p14;

  /** A column that goes this far shows that its unit was wrong. */
  private static final double FAR = 0x1p24;

  /** Returns the first view, which changes only the units that need it. */
  static View of(Reduction reduction) {
    Problem small = reduction.problem();
    return new View(reduction, Rescaled.whereNeeded(small, Magnitudes.of(small)));
  }

  /** Returns the view that changes no unit. */
  static View asStated(Reduction reduction) {
    return new View(reduction, Rescaled.nowhere(reduction.problem()));
  }

  /** Returns a view with every unit chosen anew, by the values of a point if there is one. */
  static View at(Reduction reduction, Optional<double[]> point) {
    Problem small = reduction.problem();
    Magnitudes sizes = Magnitudes.of(small);
    Optional<double[]> seen = point.map(reduction::shrink);
    return new View(
        reduction,
        Rescaled.throughout(
            small, seen.map(values -> sizes.at(small, values)).orElse(sizes), seen));
  }

  /** Returns a view of the surroundings of a point, magnified that many times over. */
  static View around(Reduction reduction, double[] point, int times) {
    Problem small = reduction.problem();
    double[] seen = reduction.shrink(point);
    Magnitudes sizes = Magnitudes.of(small).at(small, seen);
    for (int i = 0; i < times; i++) {
      sizes = sizes.closer();
    }
    return new View(reduction, Rescaled.throughout(small, sizes, Optional.of(seen)));
  }

  Problem problem() {
    return units.problem();
  }

  Problem without(BitSet rows) {
    if (rows.isEmpty()) {
      return problem();
    }
    Rows.Builder kept = Rows.builder();
    kept.addAll(problem().rows(), row -> !rows.get(row));
    return problem().toBuilder().rows(kept.build()).build();
  }

  double[] enter(double[] whole) {
    return units.scale(reduction.shrink(whole));
  }

  /** Returns the whole problem's point, within its bounds. */
  double[] leave(double[] point) {
    Problem small = reduction.problem();
    double[] values = units.restore(point);
    for (int c = 0; c < values.length; c++) {
      values[c] = Math.max(small.lower(c), Math.min(small.upper(c), values[c]));
    }
    return reduction.expand(values);
  }

  /** Returns whether a point of this view lies too far out for the engine's word on it to count. */
  boolean isFar(double[] point) {
    for (int c = 0; c < problem().columns(); c++) {
      if (Math.abs(point[c]) > FAR && !problem().isInteger(c)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns whether the units are in doubt: they were changed by a guess, or a cone is so steep in
   * a column that its cuts are differences of huge terms.
   */
  boolean isDoubtful() {
    return units.isMoved()
        || problem().cones().stream()
            .flatMap(cone -> cone.terms().stream())
            .anyMatch(
                term ->
                    IntStream.range(0, term.size())
                        .anyMatch(k -> Math.abs(term.coefficient(k)) > STEEP));
  }

  /** Returns how much of the objective lies in costs too faint for the engine to weigh. */
  double blur() {
    Problem problem = problem();
    double faint = FAINT_COST / Math.abs(CostScale.of(problem));
    double blur = 0;
    for (int c = 0; c < problem.columns(); c++) {
      if (Math.abs(problem.cost(c)) < faint) {
        blur += Math.abs(problem.cost(c)) * Math.min(width(c), REACH * units.size(c));
      }
    }
    return blur;
  }

  /**
   * Returns the whole problem's values that leave only the faint costs to decide, and NaN for the
   * columns that stay free; empty if no cost is drowned by a far larger one. A cost is faint also
   * where a large coefficient makes its row's price so.
   */
  Optional<double[]> holdingLoudCosts(double[] whole) {
    Problem problem = problem();
    Rows rows = problem.rows();
    double[] steepest = new double[problem.columns()];
    for (int k = 0; k < rows.entries(); k++) {
      steepest[rows.column(k)] = Math.max(steepest[rows.column(k)], Math.abs(rows.coefficient(k)));
    }
    double faint = FAINT_COST / Math.abs(CostScale.of(problem));
    double drowned =
        IntStream.range(0, problem.columns())
            .filter(
                c -> !isChoice(c) && Math.abs(problem.cost(c)) < faint * Math.max(1, steepest[c]))
            .mapToDouble(c -> Math.abs(problem.cost(c)))
            .max()
            .orElse(0);
    IntPredicate loud = c -> Math.abs(problem.cost(c)) > LOUD * drowned;
    if (drowned == 0 || IntStream.range(0, problem.columns()).noneMatch(loud)) {
      return Optional.empty();
    }
    double[] held = reduction.shrink(whole);
    for (int c = 0; c < held.length; c++) {
      double value = problem.isInteger(c) ? Math.rint(held[c]) + 0.0 : held[c];
      held[c] = loud.test(c) || isChoice(c) ? value : Double.NaN;
    }
    return Optional.of(reduction.expand(held));
  }

  /** Returns whether a column is an integer with too few values for a faint cost to add up. */
  private boolean isChoice(int column) {
    return problem().isInteger(column) && width(column) <= REACH;
  }

  /** Returns whether the engine drops a coefficient that could make its row hold. */
  boolean losesATerm() {
    Rows rows = problem().rows();
    return IntStream.range(0, rows.entries())
        .anyMatch(
            k -> {
              double a = Math.abs(rows.coefficient(k));
              return a < FAINT_COEFFICIENT && a * width(rows.column(k)) > Problem.TOLERANCE;
            });
  }

  private double width(int column) {
    return problem().upper(column) - problem().lower(column);
  }

  /**
   * Returns whether a point owes nothing to a tolerance: it misses no row by more than rounding,
   * and no cone by much of the cone's own value.
   */
  boolean isSharp(double[] whole) {
    Problem small = reduction.problem();
    double[] point = reduction.shrink(whole);
    for (int row = 0; row < small.rows().size(); row++) {
      if (!meets(small, row, point)) {
        return false;
      }
    }
    // A closer look at a parabola would be a search of its own.
    if (small.cones().isEmpty() || !small.parabolas().isEmpty()) {
      return true;
    }
    double[] scaled = units.scale(point);
    return problem().cones().stream().allMatch(cone -> meets(cone, scaled));
  }

  private boolean meets(Problem small, int row, double[] point) {
    Rows rows = small.rows();
    double continuous = 0;
    double whole = 0;
    double largest = 0;
    double gross = 0;

    for (int k = rows.start(row); k < rows.start(row + 1); k++) {
      int column = rows.column(k);
      double term = rows.coefficient(k) * point[column];
      gross += Math.abs(term);
      if (small.isInteger(column)) {
        whole += term;
      } else {

        continuous += term;
        largest = Math.max(largest, Math.abs(term));
      }
    }

    double miss =
        Math.max(rows.lower(row) - whole - continuous, continuous + whole - rows.upper(row));
    if (miss > 0 && Misses.hides(small, row, point)) {
      return false;
    }

    return miss <= 1e-12 * largest + Arithmetic.ROUNDING * gross
        || (miss <= 2e-9 * units.rowUnit(row) && !Misses.isUnmet(small, row, point));
  }

  private static boolean meets(Cone cone, double[] point) {
    double norm = cone.normAt(point);
    double room = cone.limit().at(point) * cone.factor().orElse(cone.limit()).at(point);
    return norm < 1e-8 || norm - Math.sqrt(Math.max(0, room)) <= 5 * Problem.TOLERANCE * norm;
  }
}
