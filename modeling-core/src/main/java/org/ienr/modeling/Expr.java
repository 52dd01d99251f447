package org.ienr.modeling;

import static com.google.common.base.Preconditions.checkArgument;

import org.jspecify.annotations.Nullable;

/**
 * An immutable expression. Every operation takes constant time, so a sum of n terms costs O(n)
 * however it is built.
 */
public abstract sealed class Expr
    permits Var, Expr.Constant, Expr.Combination, Expr.Sum, Expr.Times, Operation {
  /** The model whose variables appear, if any do. */
  final @Nullable Model model;

  Expr(@Nullable Model model) {
    this.model = model;
  }

  /** Returns {@code this + other}. */
  public final Expr plus(Expr other) {
    return new Combination(this, 1, other);
  }

  /** Returns {@code this + number}. */
  public final Expr plus(double number) {
    return plus(new Constant(number));
  }

  /** Returns {@code this − other}. */
  public final Expr minus(Expr other) {
    return new Combination(this, -1, other);
  }

  /** Returns {@code this − number}. */
  public final Expr minus(double number) {
    return plus(-number);
  }

  /** Returns {@code factor · this}. */
  public final Expr times(double factor) {
    return new Combination(Constant.ZERO, finite(factor), this);
  }

  /**
   * Returns {@code this · other}. Products of variables may stand in a term of the objective or in
   * an inequality, which must then be convex as a whole.
   */
  public final Expr times(Expr other) {
    if (other.model == null) {
      return times(Terms.of(other).constant);
    }
    return model == null ? other.times(this) : new Times(this, other);
  }

  /** Returns {@code this / divisor}. */
  public final Expr dividedBy(double divisor) {
    checkArgument(finite(divisor) != 0, "An expression cannot be divided by 0");
    return times(1 / divisor);
  }

  /** Returns {@code −this}. */
  public final Expr negated() {
    return times(-1);
  }

  /** Returns the constraint {@code this ≤ other}. */
  public final Constraint le(Expr other) {
    return new Constraint.Linear(Double.NEGATIVE_INFINITY, minus(other), 0);
  }

  /** Returns the constraint {@code this ≤ number}. */
  public final Constraint le(double number) {
    return new Constraint.Linear(Double.NEGATIVE_INFINITY, this, finite(number));
  }

  /** Returns the constraint {@code this ≥ other}. */
  public final Constraint ge(Expr other) {
    return new Constraint.Linear(0, minus(other), Double.POSITIVE_INFINITY);
  }

  /** Returns the constraint {@code this ≥ number}. */
  public final Constraint ge(double number) {
    return new Constraint.Linear(finite(number), this, Double.POSITIVE_INFINITY);
  }

  /** Returns the constraint {@code this = other}. */
  public final Constraint eq(Expr other) {
    return minus(other).eq(0);
  }

  /** Returns the constraint {@code this = number}. */
  public final Constraint eq(double number) {
    return between(number, number);
  }

  /** Returns the constraint {@code lower ≤ this ≤ upper}. */
  public final Constraint between(double lower, double upper) {
    return new Constraint.Linear(finite(lower), this, finite(upper));
  }

  /** Returns the constraint {@code lower ≤ this ≤ upper}. */
  public final Constraint between(Expr lower, Expr upper) {
    return ge(lower).and(le(upper));
  }

  static double finite(double number) {
    if (!Double.isFinite(number)) {
      throw new IllegalArgumentException(
          "A coefficient or constant is " + number + "; it must be a finite number");
    }
    return number;
  }

  static @Nullable Model common(@Nullable Model one, @Nullable Model other) {
    if (one != null && other != null && one != other) {
      throw new IllegalArgumentException(
          String.format(
              "A variable of the model '%s' is used with another model, '%s'; declare it there",
              other, one));
    }
    return one != null ? one : other;
  }

  static final class Constant extends Expr {
    static final Expr ZERO = new Constant(0);
    final double value;

    Constant(double value) {
      super(null);
      this.value = finite(value);
    }
  }

  /** {@code left + factor · right}. */
  static final class Combination extends Expr {
    final Expr left;
    final double factor;
    final Expr right;

    Combination(Expr left, double factor, Expr right) {
      super(common(left.model, right.model));
      this.left = left;
      this.factor = factor;
      this.right = right;
    }
  }

  /** {@code left · right}. */
  static final class Times extends Expr {
    final Expr left;
    final Expr right;

    Times(Expr left, Expr right) {
      super(common(left.model, right.model));
      this.left = left;
      this.right = right;
    }
  }

  /** An indexed sum, held flat. */
  static final class Sum extends Expr {
    final Terms terms;

    Sum(Terms terms) {
      super(terms.model);
      this.terms = terms;
    }
  }
}
