package org.ienr.modeling.lower.internal;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static org.ienr.modeling.problem.internal.Arithmetic.powerOfTwo;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.ienr.modeling.problem.Affine;
import org.ienr.modeling.problem.Cone;
import org.ienr.modeling.problem.Parabola;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;
import org.ienr.modeling.problem.internal.Arithmetic;

/**
 * A problem in its own units, where a solver's fixed tolerances mean the same whatever units it was
 * stated in. A column becomes {@code (x − origin) / unit}, and each row and cone is divided by a
 * unit too. Units are powers of two, and the objective keeps its values. Indicators and curves are
 * left out.
 */
public final class Rescaled {
  /** What a size becomes. It lies above 1, where tolerances stop being relative. */
  private static final double TARGET = 32;

  private static final double CONE_TARGET = 4;

  /** Sizes between these need no other unit. */
  private static final double SMALL = 0x1p-7;

  private static final double LARGE = 0x1p14;

  /** How far a row's small terms may push up its continuous ones, and all of them. */
  private static final double LIFT = 0x1p10;

  private static final double LARGEST_COEFFICIENT = 0x1p40;
  private static final double LARGEST_LIMIT = Arithmetic.NO_LIMIT / 100;

  /** Solvers write 1e-50 and the like for 0. Held in a later solve, that would pass for a size. */
  private static final double DUST = 1e-15;

  private final Problem stated;
  private final Magnitudes sizes;
  private final Optional<double[]> seen;
  private final double[] origin;
  private final double[] unit;
  private final double[] rowUnit;
  private final Problem scaled;
  private boolean moved;

  private Rescaled(Problem stated, Magnitudes sizes, boolean all, Optional<double[]> seen) {
    this.stated = stated;
    this.sizes = sizes;
    this.seen = seen;
    origin = new double[stated.columns()];
    unit = new double[stated.columns()];
    for (int c = 0; c < unit.length; c++) {
      chooseUnit(c, all);
    }
    rowUnit = new double[stated.rows().size()];
    for (int row = 0; row < rowUnit.length; row++) {
      rowUnit[row] = chooseRowUnit(row, all);
      moved |= rowUnit[row] != 1;
    }
    Problem.Builder builder = stated.toBuilder().indicators(List.of()).curves(List.of());
    if (moved) {
      for (int c = 0; c < unit.length; c++) {
        builder.bounds(c, scale(c, stated.lower(c)), scale(c, stated.upper(c)));
        builder.cost(c, stated.cost(c) * unit[c]);
      }
      builder.objective(stated.maximizes(), stated.objectiveAt(origin)).rows(rows());
    }
    scaled =
        builder
            .cones(stated.cones().stream().map(this::scale).toList())
            .parabolas(stated.parabolas().stream().map(this::scale).toList())
            .build();
  }

  private Rescaled(Problem stated) {
    this.stated = stated;
    scaled = stated;
    sizes = Magnitudes.of(stated);
    seen = Optional.empty();
    origin = new double[stated.columns()];
    unit = DoubleStream.generate(() -> 1).limit(stated.columns()).toArray();
    rowUnit = DoubleStream.generate(() -> 1).limit(stated.rows().size()).toArray();
  }

  /** Rescales the cones, and the columns and rows whose sizes are far from 1. */
  public static Rescaled whereNeeded(Problem problem, Magnitudes sizes) {
    int odd = 0;
    for (int c = 0; c < problem.columns(); c++) {
      odd += isOdd(problem, sizes, c) ? 1 : 0;
    }
    // A patchwork of units is worse than either kind.
    return new Rescaled(problem, sizes, odd > problem.columns() / 8, Optional.empty());
  }

  /** Keeps every unit. */
  public static Rescaled nowhere(Problem problem) {
    return new Rescaled(problem);
  }

  /** Rescales everything. Cones take their size from the point, if there is one. */
  public static Rescaled throughout(Problem problem, Magnitudes sizes, Optional<double[]> point) {
    return new Rescaled(problem, sizes, true, point);
  }

  /** Returns the problem in its own units. */
  public Problem problem() {
    return scaled;
  }

  /** Returns whether any column or row has another unit or origin. */
  public boolean isMoved() {
    return moved;
  }

  /** Returns a column's size in its new unit. */
  public double size(int column) {
    return sizes.size[column] / unit[column];
  }

  /** Returns how much of a stated row makes 1 of the rescaled one. */
  public double rowUnit(int row) {
    return rowUnit[row];
  }

  /** Returns a stated point in the new units. */
  public double[] scale(double[] point) {
    double[] values = new double[unit.length];
    Arrays.setAll(values, c -> scale(c, point[c]));
    return values;
  }

  private double scale(int column, double value) {
    return (value - origin[column]) / unit[column];
  }

  private Cone scale(Cone cone) {
    double room =
        Math.sqrt(sizes.size(cone.limit()) * sizes.size(cone.factor().orElse(cone.limit())));
    // Any finer, and the sides' coefficients would be beyond a solver.
    double finest = cone.limit().size() == 0 ? 0 : powerOfTwo(room / LARGE / LIFT * TARGET);
    double whole = Math.max(finest, coneUnit(sizes.size(stated, cone), seen.map(cone::normAt)));
    double ofFactor = cone.factor().map(factor -> factorUnit(cone, factor, whole)).orElse(whole);
    if (!moved && whole == 1 && ofFactor == 1) {
      return cone;
    }
    return new Cone(
        cone.terms().stream().map(term -> scale(term, whole)).collect(toImmutableList()),
        scale(cone.limit(), whole * whole / ofFactor),
        cone.factor().map(factor -> scale(factor, ofFactor)));
  }

  private Parabola scale(Parabola parabola) {
    double root =
        coneUnit(sizes.size(parabola.x()), seen.map(point -> Math.abs(parabola.x().at(point))));
    return new Parabola(scale(parabola.x(), root), scale(parabola.y(), root * root));
  }

  private Affine scale(Affine sum, double divisor) {
    int[] columns = new int[sum.size()];
    double[] coefficients = new double[sum.size()];
    double gross = Math.abs(sum.constant());
    for (int k = 0; k < columns.length; k++) {
      columns[k] = sum.column(k);
      coefficients[k] = sum.coefficient(k) * unit[columns[k]] / divisor;
      gross += Math.abs(sum.coefficient(k) * origin[columns[k]]);
    }
    return Affine.of(
        columns, coefficients, columns.length, Arithmetic.net(sum.at(origin), gross) / divisor);
  }

  /** Returns the stated point for one in the new units. */
  public double[] restore(double[] point) {
    double[] values = new double[unit.length];
    Arrays.setAll(values, c -> origin[c] + (Math.abs(point[c]) < DUST ? 0 : unit[c] * point[c]));
    return values;
  }

  private static boolean isOdd(Problem problem, Magnitudes sizes, int c) {
    return !problem.isInteger(c) && (sizes.size[c] < SMALL || sizes.size[c] > LARGE);
  }

  private void chooseUnit(int c, boolean all) {
    double size = sizes.size[c];
    double centre = sizes.centre[c];
    boolean far = Math.abs(centre) > (stated.isInteger(c) ? LIFT : LARGE);
    unit[c] = 1;
    if (all ? !stated.isInteger(c) : isOdd(stated, sizes, c)) {
      double bound = Math.max(finite(stated.lower(c)), finite(stated.upper(c)));
      unit[c] = powerOfTwo(Math.max(size / TARGET, bound / LARGEST_LIMIT));
    }
    if (all || far || unit[c] != 1) {
      origin[c] = stated.isInteger(c) ? Math.rint(centre) : centre;
    }
    moved |= unit[c] != 1 || origin[c] != 0;
  }

  /** The smallest coefficient becomes 1, if that leaves the others within reason. */
  private double chooseRowUnit(int row, boolean all) {
    Rows rows = stated.rows();
    double smallest = Double.POSITIVE_INFINITY;
    double largest = 0;
    double continuous = 0;
    for (int k = rows.start(row); k < rows.start(row + 1); k++) {
      int column = rows.column(k);
      double a = Math.abs(rows.coefficient(k)) * unit[column];
      smallest = Math.min(smallest, a);
      largest = Math.max(largest, a);
      continuous = stated.isInteger(column) ? continuous : Math.max(continuous, a);
    }
    double leading = continuous > 0 ? continuous : largest;
    if (largest == 0
        || (!all
            && leading >= SMALL
            && leading <= LARGE
            && smallest >= 0x1p-24
            && largest <= 1e9)) {
      return 1;
    }
    double limit = Math.max(finite(rows.lower(row)), finite(rows.upper(row)));
    double wanted = continuous > 0 ? Math.min(continuous, smallest * LIFT) : smallest;
    return powerOfTwo(
        Math.max(
            Math.max(wanted, continuous > 0 ? continuous / LIFT : largest / (LIFT * LIFT)),
            Math.max(largest / LARGEST_COEFFICIENT, limit / LARGEST_LIMIT)));
  }

  private Rows rows() {
    Rows rows = stated.rows();
    Rows.Builder result = Rows.builder();
    result.reserve(rows.size(), rows.entries());
    for (int row = 0; row < rows.size(); row++) {
      double shift = 0;
      double gross = 0;
      for (int k = rows.start(row); k < rows.start(row + 1); k++) {
        int column = rows.column(k);
        result.term(column, rows.coefficient(k) * unit[column] / rowUnit[row]);
        shift += rows.coefficient(k) * origin[column];
        gross += Math.abs(rows.coefficient(k) * origin[column]);
      }
      result.endRow(
          Arithmetic.net(rows.lower(row) - shift, gross) / rowUnit[row],
          Arithmetic.net(rows.upper(row) - shift, gross) / rowUnit[row]);
    }
    return result.build();
  }

  /** A unit above 1 would accept points near the apex that the stated cone does not. */
  private static double coneUnit(double estimate, Optional<Double> value) {
    double size = value.filter(norm -> norm > 1e-9 * estimate).orElse(estimate);
    if (!(size > 0) || (size >= CONE_TARGET && size <= LIFT)) {
      return 1;
    }
    return powerOfTwo(size < CONE_TARGET ? size / CONE_TARGET : size / LIFT);
  }

  /** Cuts rely on a whole side staying whole; other sides are given the same size. */
  private double factorUnit(Cone cone, Affine factor, double whole) {
    if (factor.size() == 0) {
      return factor.constant() > 0 ? powerOfTwo(factor.constant()) : 1;
    }
    if (stated.isInteger(factor.column(0))) {
      return 1;
    }
    if (cone.limit().size() > 0 && stated.isInteger(cone.limit().column(0))) {
      return whole * whole;
    }
    double ratio = sizes.size(factor) / sizes.size(cone.limit());
    return ratio > 0 && Double.isFinite(ratio) ? whole * powerOfTwo(Math.sqrt(ratio)) : whole;
  }

  private static double finite(double limit) {
    return Double.isFinite(limit) ? Math.abs(limit) : 0;
  }
}
