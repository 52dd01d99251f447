package org.ienr.modeling;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableMap;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** Immutable values for some or all of a model's variables. */
public final class Point {
  private final Model model;
  private final double[] values;

  private Point(Model model, double[] values) {
    this.model = model;
    this.values = values;
  }

  /** Returns a builder in which no variable has a value. */
  public static Builder builder(Model model) {
    return new Builder(model, new double[0]);
  }

  /** Returns the point with the given values by column; NaN stands for no value. */
  public static Point of(Model model, double[] columns) {
    return new Point(model, resized(columns, model.variableCount()));
  }

  /** Returns a builder that starts with this point's values. */
  public Builder toBuilder() {
    double[] kept = resized(values, model.variableCount());
    if (model.isRelaxed()) {
      // They cannot be worked out again, and would contradict the values that are set next.
      model.derived.columns().forEach(column -> kept[column] = Double.NaN);
    }
    return new Builder(model, kept);
  }

  /** Returns whether a variable has a value. */
  public boolean has(Var variable) {
    Expr.common(model, variable.model);
    return variable.column() < values.length && !Double.isNaN(values[variable.column()]);
  }

  /** Returns the value of a variable or expression; fails if a variable has none. */
  public double value(Expr expression) {
    Expr.common(model, expression.model);
    if (expression instanceof Var variable) {
      return at(variable.column());
    }
    return Operation.evaluate(Terms.of(expression), this::at);
  }

  /** Returns a family's values by index, in order; fails if a variable has none. */
  public <A> ImmutableMap<A, Double> values(Vars1<A> family) {
    return values(family, family.as::get);
  }

  /** Returns a family's values by pair of indices, in order; fails if a variable has none. */
  public <A, B> ImmutableMap<Pair<A, B>, Double> values(Vars2<A, B> family) {
    return values(family, family.indices());
  }

  /** Returns any family's values by list of indices, in order; fails if a variable has none. */
  public ImmutableMap<List<Object>, Double> values(Family family) {
    return values(family, family.shape::index);
  }

  private <K> ImmutableMap<K, Double> values(Family family, IntFunction<K> index) {
    Expr.common(model, family.model);
    ImmutableMap.Builder<K, Double> byIndex = ImmutableMap.builderWithExpectedSize(family.size());
    for (int member = 0; member < family.size(); member++) {
      byIndex.put(index.apply(member), at(family.firstColumn + member));
    }
    return byIndex.buildOrThrow();
  }

  /** Returns whether a binary variable, or a sum that is 0 or 1, is 1. */
  public boolean isOn(Expr binary) {
    return value(binary) > 0.5;
  }

  /** Returns the values of the selected variables only. */
  public Point restrictedTo(Selection selection) {
    Expr.common(model, selection.model);
    double[] kept = new double[values.length];
    Arrays.setAll(kept, column -> selection.containsColumn(column) ? values[column] : Double.NaN);
    return new Point(model, kept);
  }

  /**
   * Returns the values by column, with NaN for none; fails unless the point is of that model. The
   * columns that the model added itself, as behind abs, are worked out wherever their operands have
   * values, unless the model is relaxed.
   */
  public double[] toArray(Model owner) {
    Expr.common(owner, model);
    double[] columns = resized(values, model.variableCount());
    if (!model.isRelaxed()) {
      model.derived.complete(columns);
    }
    model.derived.idleColumns().forEach(column -> columns[column] = 0);
    return columns;
  }

  double at(int column) {
    if (column >= values.length || Double.isNaN(values[column])) {
      throw new IllegalArgumentException(
          "The point has no value for " + model.variable(column) + "; set one");
    }
    return values[column];
  }

  private static double[] resized(double[] values, int size) {
    double[] copy = Arrays.copyOf(values, size);
    Arrays.fill(copy, Math.min(size, values.length), size, Double.NaN);
    return copy;
  }

  /** Collects values. */
  public static final class Builder {
    private final Model model;
    private double[] values;

    private Builder(Model model, double[] values) {
      this.model = model;
      this.values = values;
    }

    /** Gives a variable a value. */
    @CanIgnoreReturnValue
    public Builder set(Var variable, double value) {
      Expr.common(model, variable.model);
      checkArgument(
          Double.isFinite(value), "%s cannot be %s; give a finite value", variable, value);
      if (values.length <= variable.column()) {
        values = resized(values, model.variableCount());
      }
      values[variable.column()] = value;
      return this;
    }

    /** Gives a binary variable the value 1 or 0. */
    @CanIgnoreReturnValue
    public Builder set(Var binary, boolean on) {
      return set(binary, on ? 1 : 0);
    }

    /** Copies the values that another point has. */
    @CanIgnoreReturnValue
    public Builder setAll(Point other) {
      double[] more = other.toArray(model);
      double[] held = resized(values, more.length);
      Arrays.setAll(held, column -> Double.isNaN(more[column]) ? held[column] : more[column]);
      values = held;
      return this;
    }

    /** Returns the point. */
    public Point build() {
      return of(model, values);
    }
  }
}
