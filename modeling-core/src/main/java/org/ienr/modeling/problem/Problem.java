package org.ienr.modeling.problem;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ienr.modeling.problem.internal.Arithmetic;

/** An immutable optimisation problem over numbered columns. */
public final class Problem {
  /** How far a solution may miss a constraint, a bound or an integer, relative to its scale. */
  public static final double TOLERANCE = 1e-6;

  private final double[] lower;
  private final double[] upper;
  private final double[] cost;
  private final BitSet integer;
  private final double offset;
  private final boolean maximizes;
  private final Rows rows;
  private final ImmutableList<Cone> cones;
  private final ImmutableList<Parabola> parabolas;
  private final ImmutableList<Indicator> indicators;
  private final ImmutableList<Piecewise> curves;
  private final IntFunction<String> names;

  private Problem(Builder builder) {
    lower = builder.lower.share(builder.columns);
    upper = builder.upper.share(builder.columns);
    cost = builder.cost.share(builder.columns);
    integer = (BitSet) builder.integer.clone();
    offset = builder.offset;
    maximizes = builder.maximizes;
    rows = builder.rows;
    cones = builder.cones;
    parabolas = builder.parabolas;
    indicators = builder.indicators;
    curves = builder.curves;
    names = builder.names;
  }

  /** Returns a builder of a problem with no columns, which minimises 0. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts as this problem. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.columns = lower.length;
    builder.lower = new SharedDoubles(lower);
    builder.upper = new SharedDoubles(upper);
    builder.cost = new SharedDoubles(cost);
    builder.integer.or(integer);
    return builder
        .objective(maximizes, offset)
        .rows(rows)
        .cones(cones)
        .parabolas(parabolas)
        .indicators(indicators)
        .curves(curves)
        .names(names);
  }

  /** Returns this problem with columns fixed at the given values; NaN leaves a column free. */
  public Problem fixing(double[] values) {
    Builder builder = toBuilder();
    for (int column = 0; column < values.length; column++) {
      if (!Double.isNaN(values[column])) {
        builder.fix(column, values[column]);
      }
    }
    return builder.build();
  }

  /** Returns this problem with no cost on any column, so that every solution is optimal. */
  public Problem withoutCosts() {
    Builder builder = toBuilder();
    builder.cost = new SharedDoubles(new double[cost.length]);
    return builder.build();
  }

  /** Returns the number of columns. */
  public int columns() {
    return lower.length;
  }

  /** Returns a column's lower bound, which may be infinite. */
  public double lower(int column) {
    return lower[column];
  }

  /** Returns a column's upper bound, which may be infinite. */
  public double upper(int column) {
    return upper[column];
  }

  /** Returns a column's coefficient in the objective. */
  public double cost(int column) {
    return cost[column];
  }

  /** Returns a copy of all lower bounds. */
  public double[] lowerBounds() {
    return lower.clone();
  }

  /** Returns a copy of all upper bounds. */
  public double[] upperBounds() {
    return upper.clone();
  }

  /** Returns a copy of all costs. */
  public double[] costs() {
    return cost.clone();
  }

  /** Returns the columns that must be whole numbers, in order. */
  public IntStream integerColumns() {
    return integer.stream();
  }

  /** Returns whether a column must be a whole number. */
  public boolean isInteger(int column) {
    return integer.get(column);
  }

  /** Returns whether any column must be a whole number. */
  public boolean hasIntegers() {
    return !integer.isEmpty();
  }

  /** Returns a column's name, for messages. */
  public String name(int column) {
    return names.apply(column);
  }

  /** Returns the objective's constant. */
  public double offset() {
    return offset;
  }

  /** Returns whether the objective is maximised. */
  public boolean maximizes() {
    return maximizes;
  }

  /** Returns the linear rows. */
  public Rows rows() {
    return rows;
  }

  /** Returns the cones. */
  public ImmutableList<Cone> cones() {
    return cones;
  }

  /** Returns the non-convex halves of the equations {@code y = x²}. */
  public ImmutableList<Parabola> parabolas() {
    return parabolas;
  }

  /** Returns the rows that a binary column switches on. */
  public ImmutableList<Indicator> indicators() {
    return indicators;
  }

  /** Returns the piecewise-linear equations. */
  public ImmutableList<Piecewise> curves() {
    return curves;
  }

  /** Returns the objective's value at a point. */
  public double objectiveAt(double[] point) {
    double value = offset;
    for (int column = 0; column < cost.length; column++) {
      value += cost[column] * point[column];
    }
    return value;
  }

  /** Returns the best objective that the columns' bounds alone allow, which may be infinite. */
  public double boxBound() {
    double value = offset;
    for (int column = 0; column < cost.length; column++) {
      if (cost[column] != 0) {
        value += cost[column] * ((cost[column] > 0) == maximizes ? upper : lower)[column];
      }
    }
    return value;
  }

  /**
   * Returns how far a value misses its column's bounds, as a share of it or of 1, or integrality.
   */
  public double violation(int column, double value) {
    double outside = Math.max(lower[column] - value, value - upper[column]);
    double fraction = integer.get(column) ? Math.abs(value - Math.rint(value)) : 0;
    return Math.max(fraction, outside / Math.max(1, Math.abs(value)));
  }

  /**
   * Returns whether a point meets every bound and constraint within a tolerance. Integer terms do
   * not widen a row's tolerance, or a big-M would excuse what its row forbids.
   */
  public boolean accepts(double[] point, double tolerance) {
    IntPredicate exact = integer::get;
    return IntStream.range(0, columns()).allMatch(c -> violation(c, point[c]) <= tolerance)
        && IntStream.range(0, rows.size())
            .allMatch(r -> rows.violation(r, point, exact, 1) <= tolerance)
        && cones.stream().allMatch(cone -> cone.violation(point) <= tolerance)
        && parabolas.stream().allMatch(parabola -> parabola.violation(point) <= tolerance)
        && indicators.stream().allMatch(indicator -> indicator.violation(point) <= tolerance)
        && curves.stream().allMatch(curve -> curve.violation(point) <= tolerance);
  }

  /** Builds a problem. Each method that takes a list replaces the list held. */
  public static final class Builder {
    private int columns;
    private SharedDoubles lower = new SharedDoubles(new double[0]);
    private SharedDoubles upper = new SharedDoubles(new double[0]);
    private SharedDoubles cost = new SharedDoubles(new double[0]);
    private final BitSet integer = new BitSet();
    private double offset;
    private boolean maximizes;
    private Rows rows = Rows.builder().build();
    private ImmutableList<Cone> cones = ImmutableList.of();
    private ImmutableList<Parabola> parabolas = ImmutableList.of();
    private ImmutableList<Indicator> indicators = ImmutableList.of();
    private ImmutableList<Piecewise> curves = ImmutableList.of();
    private IntFunction<String> names = column -> "column " + column;

    private Builder() {}

    /** Adds a column that costs nothing, and returns its number. */
    @CanIgnoreReturnValue
    public int addColumn(double atLeast, double atMost, boolean isInteger) {
      if (columns == cost.capacity()) {
        reserve(columns / 2 + 16);
      }
      bounds(columns, atLeast, atMost);
      if (isInteger) {
        integer.set(columns);
      }
      return columns++;
    }

    /** Adds columns that cost nothing and share their bounds. */
    public void addColumns(int count, double atLeast, double atMost, boolean isInteger) {
      if (count > cost.capacity() - columns) {
        reserve(Math.max(count, columns / 2));
      }
      Arrays.fill(lower.writable(), columns, columns + count, Arithmetic.lower(atLeast, atMost));
      Arrays.fill(upper.writable(), columns, columns + count, Arithmetic.upper(atLeast, atMost));
      integer.set(columns, columns + count, isInteger);
      columns += count;
    }

    /** Makes room for that many more columns, to save growing step by step. */
    @CanIgnoreReturnValue
    public Builder reserve(int more) {
      lower.grow(columns + more);
      upper.grow(columns + more);
      cost.grow(columns + more);
      return this;
    }

    /** Replaces a column's bounds. One of 1e20 or more is none. */
    @CanIgnoreReturnValue
    public Builder bounds(int column, double atLeast, double atMost) {
      lower.writable()[column] = Arithmetic.lower(atLeast, atMost);
      upper.writable()[column] = Arithmetic.upper(atLeast, atMost);
      return this;
    }

    /** Fixes a column. A value outside its bounds, or not whole, leaves no feasible point. */
    @CanIgnoreReturnValue
    public Builder fix(int column, double value) {
      return bounds(column, Math.max(lower.get(column), value), Math.min(upper.get(column), value));
    }

    /** Sets a column's coefficient in the objective. */
    @CanIgnoreReturnValue
    public Builder cost(int column, double coefficient) {
      cost.writable()[column] = coefficient;
      return this;
    }

    /** Adds to a column's coefficient in the objective. */
    public void addCost(int column, double coefficient) {
      cost.writable()[column] = Arithmetic.plus(cost.get(column), coefficient);
    }

    /** Lets the chosen columns take fractions. */
    @CanIgnoreReturnValue
    public Builder relax(IntPredicate chosen) {
      for (int c = integer.nextSetBit(0); c >= 0; c = integer.nextSetBit(c + 1)) {
        integer.set(c, !chosen.test(c));
      }
      return this;
    }

    /** Sets the objective's direction and constant. */
    @CanIgnoreReturnValue
    public Builder objective(boolean maximize, double constant) {
      maximizes = maximize;
      offset = constant;
      return this;
    }

    /** Sets the linear rows. */
    @CanIgnoreReturnValue
    public Builder rows(Rows all) {
      rows = all;
      return this;
    }

    /** Appends linear rows. */
    @CanIgnoreReturnValue
    public Builder addRows(Rows more) {
      return more.size() == 0 ? this : rows(rows.plus(more));
    }

    /** Sets the cones. */
    @CanIgnoreReturnValue
    public Builder cones(Collection<Cone> all) {
      cones = ImmutableList.copyOf(all);
      return this;
    }

    /** Sets the parabolas. */
    @CanIgnoreReturnValue
    public Builder parabolas(Collection<Parabola> all) {
      parabolas = ImmutableList.copyOf(all);
      return this;
    }

    /** Sets the indicators. */
    @CanIgnoreReturnValue
    public Builder indicators(Collection<Indicator> all) {
      indicators = ImmutableList.copyOf(all);
      return this;
    }

    /** Sets the piecewise-linear equations. */
    @CanIgnoreReturnValue
    public Builder curves(Collection<Piecewise> all) {
      curves = ImmutableList.copyOf(all);
      return this;
    }

    /** Sets how columns are named. */
    @CanIgnoreReturnValue
    public Builder names(IntFunction<String> nameOfColumn) {
      names = nameOfColumn;
      return this;
    }

    /** Returns the problem. */
    public Problem build() {
      return new Problem(this);
    }
  }
}
