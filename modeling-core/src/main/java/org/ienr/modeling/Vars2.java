package org.ienr.modeling;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;

/** A family of variables with two indices. */
public final class Vars2<A, B> extends Family {
  private final Couples<A, B> couples;

  Vars2(Declaration declaration, Shape shape, Couples<A, B> couples) {
    super(declaration, shape);
    this.couples = couples;
  }

  /** Returns a variable; fails if an index is outside its set. */
  public Var at(A a, B b) {
    return new Var(this, number(a, b));
  }

  /** Returns the variable one place earlier in the last index, or else the initial value. */
  public Expr before(A a, B b) {
    return previous(number(a, b));
  }

  /** Returns the variable one place later in the last index; fails at the end. */
  public Var after(A a, B b) {
    return next(number(a, b));
  }

  /** Narrows each variable's lower bound. */
  @CanIgnoreReturnValue
  public Vars2<A, B> atLeast(BiFunction<? super A, ? super B, ? extends Number> bound) {
    raiseLower(couples.byPlace(bound));
    return this;
  }

  /** Narrows each variable's upper bound. */
  @CanIgnoreReturnValue
  public Vars2<A, B> atMost(BiFunction<? super A, ? super B, ? extends Number> bound) {
    reduceUpper(couples.byPlace(bound));
    return this;
  }

  /** Sets the value that {@link #before} gives at the start. */
  @CanIgnoreReturnValue
  public Vars2<A, B> initially(double value) {
    setInitial(member -> value);
    return this;
  }

  /** Sets the values that {@link #before} gives at the start, by the other indices. */
  @CanIgnoreReturnValue
  public Vars2<A, B> initially(Function<? super A, ? extends Number> value) {
    setInitial(couples.byPlace((a, b) -> value.apply(a)));
    return this;
  }

  IntFunction<Pair<A, B>> indices() {
    return couples.byPlace(Pair::new);
  }

  private int number(A a, B b) {
    return couples.place(this, a, b);
  }
}
