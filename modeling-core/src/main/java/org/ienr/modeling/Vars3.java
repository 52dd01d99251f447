package org.ienr.modeling;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.function.BiFunction;
import java.util.function.IntFunction;

/** A family of variables with three indices. */
public final class Vars3<A, B, C> extends Family {
  private final Couples<A, B> couples;
  private final IndexSet<C> cs;

  Vars3(Declaration declaration, Shape shape, Couples<A, B> couples, IndexSet<C> cs) {
    super(declaration, shape);
    this.couples = couples;
    this.cs = cs;
  }

  /** Returns a variable; fails if an index is outside its set. */
  public Var at(A a, B b, C c) {
    return new Var(this, number(a, b, c));
  }

  /** Returns the variable one place earlier in the last index, or else the initial value. */
  public Expr before(A a, B b, C c) {
    return previous(number(a, b, c));
  }

  /** Returns the variable one place later in the last index; fails at the end. */
  public Var after(A a, B b, C c) {
    return next(number(a, b, c));
  }

  /** Narrows each variable's lower bound. */
  @CanIgnoreReturnValue
  public Vars3<A, B, C> atLeast(
      Function3<? super A, ? super B, ? super C, ? extends Number> bound) {
    raiseLower(byMember(bound));
    return this;
  }

  /** Narrows each variable's upper bound. */
  @CanIgnoreReturnValue
  public Vars3<A, B, C> atMost(Function3<? super A, ? super B, ? super C, ? extends Number> bound) {
    reduceUpper(byMember(bound));
    return this;
  }

  /** Sets the value that {@link #before} gives at the start. */
  @CanIgnoreReturnValue
  public Vars3<A, B, C> initially(double value) {
    setInitial(member -> value);
    return this;
  }

  /** Sets the values that {@link #before} gives at the start, by the other indices. */
  @CanIgnoreReturnValue
  public Vars3<A, B, C> initially(BiFunction<? super A, ? super B, ? extends Number> value) {
    setInitial(byMember((a, b, c) -> value.apply(a, b)));
    return this;
  }

  private <R> IntFunction<R> byMember(Function3<? super A, ? super B, ? super C, R> rule) {
    IntFunction<Pair<A, B>> pairs = couples.byPlace(Pair::new);
    return member -> {
      Pair<A, B> pair = pairs.apply(member / cs.size());
      return rule.apply(pair.first(), pair.second(), cs.get(member % cs.size()));
    };
  }

  private int number(A a, B b, C c) {
    return couples.place(this, a, b) * cs.size() + place(cs, c);
  }
}
