package org.ienr.modeling;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.function.Function;

/** A family of variables with one index. */
public final class Vars1<A> extends Family {
  final IndexSet<A> as;

  Vars1(Declaration declaration, IndexSet<A> as) {
    super(declaration, as);
    this.as = as;
  }

  /** Returns a variable; fails if an index is outside its set. */
  public Var at(A a) {
    return new Var(this, number(a));
  }

  /** Returns the variable one place earlier in the last index, or else the initial value. */
  public Expr before(A a) {
    return previous(number(a));
  }

  /** Returns the variable one place later in the last index; fails at the end. */
  public Var after(A a) {
    return next(number(a));
  }

  /** Narrows each variable's lower bound. */
  @CanIgnoreReturnValue
  public Vars1<A> atLeast(Function<? super A, ? extends Number> bound) {
    raiseLower(Shape.byMember(as, bound));
    return this;
  }

  /** Narrows each variable's upper bound. */
  @CanIgnoreReturnValue
  public Vars1<A> atMost(Function<? super A, ? extends Number> bound) {
    reduceUpper(Shape.byMember(as, bound));
    return this;
  }

  /** Sets the value that {@link #before} gives at the start. */
  @CanIgnoreReturnValue
  public Vars1<A> initially(double value) {
    setInitial(member -> value);
    return this;
  }

  private int number(A a) {
    return place(as, a);
  }
}
