package org.ienr.modeling;

import static com.google.common.base.Preconditions.checkState;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A variable family with a name, a kind and common bounds, awaiting its index sets. */
public final class Declaration {
  final Model model;
  final String name;
  final boolean integer;
  final double lower;
  final double upper;

  /** Where a semi-continuous member lies when it is not 0. */
  private final @Nullable Range whenOn;

  Declaration(Model model, String name, boolean integer, double lower, double upper) {
    this(model, name, integer, lower, upper, null);
  }

  private Declaration(
      Model model,
      String name,
      boolean integer,
      double lower,
      double upper,
      @Nullable Range whenOn) {
    if (!Family.holdsAValue(lower, upper)) {
      throw Family.emptyBounds(name, lower, upper);
    }
    this.model = model;
    this.name = name;
    this.integer = integer;
    this.lower = lower;
    this.upper = upper;
    this.whenOn = whenOn;
  }

  /** Bounds every member from below. */
  public Declaration atLeast(double bound) {
    return new Declaration(model, name, integer, Math.max(lower, bound), upper, whenOn);
  }

  /** Bounds every member from above. */
  public Declaration atMost(double bound) {
    return new Declaration(model, name, integer, lower, Math.min(upper, bound), whenOn);
  }

  /** Bounds every member from both sides. */
  public Declaration between(double low, double high) {
    return atLeast(low).atMost(high);
  }

  /**
   * Lets every member be 0 or lie between two limits, which may be infinite. The constraints that
   * say so are named {@code <family>.semicontinuous}. Whole numbers become semi-integer.
   */
  public Declaration semiContinuous(double low, double high) {
    checkState(whenOn == null, "'%s' is already semi-continuous; give its limits once", name);
    if (!Family.holdsAValue(low, high)) {
      throw Family.emptyBounds(name, low, high);
    }
    return new Declaration(model, name, integer, lower, upper, new Range(low, high))
        .between(Math.min(0, low), Math.max(0, high));
  }

  /** Adds one variable, with no index. */
  public Var scalar() {
    return new Var(register(new Family(this)), 0);
  }

  /** Adds a variable for each element of a set. */
  public <A> Vars1<A> over(IndexSet<A> a) {
    return register(new Vars1<>(this, a));
  }

  /** Adds a variable for each combination of two indices. */
  public <A, B> Vars2<A, B> over(IndexSet<A> a, IndexSet<B> b) {
    return register(new Vars2<>(this, new Shape(name, a, b), new Couples.Dense<>(a, b)));
  }

  /** Adds a variable for each element of a set, with each of that element's own partners. */
  public <A, B> Vars2<A, B> over(
      IndexSet<A> a, Function<? super A, ? extends Iterable<B>> partners) {
    IndexSet<Pair<A, B>> pairs = a.pairs(name, partners);
    return register(new Vars2<>(this, Shape.ofPairs(name, pairs), new Couples.Sparse<>(pairs)));
  }

  /** Adds a variable for each combination of three indices. */
  public <A, B, C> Vars3<A, B, C> over(IndexSet<A> a, IndexSet<B> b, IndexSet<C> c) {
    return register(new Vars3<>(this, new Shape(name, a, b, c), new Couples.Dense<>(a, b), c));
  }

  /** Adds a variable for each element of a set, each of its own partners, and each third index. */
  public <A, B, C> Vars3<A, B, C> over(
      IndexSet<A> a, Function<? super A, ? extends Iterable<B>> partners, IndexSet<C> c) {
    IndexSet<Pair<A, B>> pairs = a.pairs(name, partners);
    return register(
        new Vars3<>(this, Shape.ofPairs(name, pairs, c), new Couples.Sparse<>(pairs), c));
  }

  /** Adds a variable for each combination of four indices. */
  public <A, B, C, D> Vars4<A, B, C, D> over(
      IndexSet<A> a, IndexSet<B> b, IndexSet<C> c, IndexSet<D> d) {
    return register(new Vars4<>(this, a, b, c, d));
  }

  private <F extends Family> F register(F family) {
    Range range = whenOn;
    if (range == null) {
      return model.register(family);
    }
    model.requireOutsideRules(name);
    model.register(family);
    model.add(
        family.shape.renamed(model.freeName(name, ".semicontinuous") + ".semicontinuous"),
        member -> Disjunctions.semiContinuous(family.member(member), range.min(), range.max()));
    return family;
  }
}
