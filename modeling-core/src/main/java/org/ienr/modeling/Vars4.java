package org.ienr.modeling;

import com.google.errorprone.annotations.CanIgnoreReturnValue;

/** A family of variables with four indices. */
public final class Vars4<A, B, C, D> extends Family {
  private final IndexSet<A> as;
  private final IndexSet<B> bs;
  private final IndexSet<C> cs;
  private final IndexSet<D> ds;

  Vars4(Declaration declaration, IndexSet<A> as, IndexSet<B> bs, IndexSet<C> cs, IndexSet<D> ds) {
    super(declaration, as, bs, cs, ds);
    this.as = as;
    this.bs = bs;
    this.cs = cs;
    this.ds = ds;
  }

  /** Returns a variable; fails if an index is outside its set. */
  public Var at(A a, B b, C c, D d) {
    return new Var(this, number(a, b, c, d));
  }

  /** Returns the variable one place earlier in the last index, or else the initial value. */
  public Expr before(A a, B b, C c, D d) {
    return previous(number(a, b, c, d));
  }

  /** Returns the variable one place later in the last index; fails at the end. */
  public Var after(A a, B b, C c, D d) {
    return next(number(a, b, c, d));
  }

  /** Narrows each variable's lower bound. */
  @CanIgnoreReturnValue
  public Vars4<A, B, C, D> atLeast(
      Function4<? super A, ? super B, ? super C, ? super D, ? extends Number> bound) {
    raiseLower(Shape.byMember(as, bs, cs, ds, bound));
    return this;
  }

  /** Narrows each variable's upper bound. */
  @CanIgnoreReturnValue
  public Vars4<A, B, C, D> atMost(
      Function4<? super A, ? super B, ? super C, ? super D, ? extends Number> bound) {
    reduceUpper(Shape.byMember(as, bs, cs, ds, bound));
    return this;
  }

  /** Sets the value that {@link #before} gives at the start. */
  @CanIgnoreReturnValue
  public Vars4<A, B, C, D> initially(double value) {
    setInitial(member -> value);
    return this;
  }

  /** Sets the values that {@link #before} gives at the start, by the other indices. */
  @CanIgnoreReturnValue
  public Vars4<A, B, C, D> initially(
      Function3<? super A, ? super B, ? super C, ? extends Number> value) {
    setInitial(Shape.byMember(as, bs, cs, ds, (a, b, c, d) -> value.apply(a, b, c)));
    return this;
  }

  private int number(A a, B b, C c, D d) {
    return ((place(as, a) * bs.size() + place(bs, b)) * cs.size() + place(cs, c)) * ds.size()
        + place(ds, d);
  }
}
