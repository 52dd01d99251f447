package org.ienr.modeling;

import static com.google.common.base.Preconditions.checkArgument;
import static org.ienr.modeling.Algebra.constant;
import static org.ienr.modeling.Algebra.each;
import static org.ienr.modeling.Algebra.square;
import static org.ienr.modeling.Algebra.when;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The DSL's free-standing words, meant for a static import. */
public final class Algebra {
  private static final int MOST_RESERVED_TERMS = 1 << 22;

  private Algebra() {}

  /** Returns a number as an expression. */
  public static Expr constant(double value) {
    return new Expr.Constant(value);
  }

  /** Returns the sum of a term for each index. */
  public static <A> Expr sum(Iterable<A> indices, Function<? super A, ? extends Expr> term) {
    Terms terms = new Terms(expectedSize(indices));
    for (A index : indices) {
      terms.add(term.apply(index));
    }
    terms.trim();
    return new Expr.Sum(terms);
  }

  /** Returns the sum of a term for each combination of two indices. */
  public static <A, B> Expr sum(
      Iterable<A> first,
      Iterable<B> second,
      BiFunction<? super A, ? super B, ? extends Expr> term) {
    long expected = (long) expectedSize(first) * expectedSize(second);
    Terms terms = new Terms((int) Math.min(expected, MOST_RESERVED_TERMS));
    for (A a : first) {
      // Adding up the constants line by line loses fewer digits.
      double earlier = terms.constant;
      terms.constant = 0;
      for (B b : second) {
        terms.add(term.apply(a, b));
      }
      terms.constant += earlier;
    }
    terms.trim();
    return new Expr.Sum(terms);
  }

  /** Returns the sum of a term for each combination of three indices. */
  public static <A, B, C> Expr sum(
      Iterable<A> first,
      Iterable<B> second,
      Iterable<C> third,
      Function3<? super A, ? super B, ? super C, ? extends Expr> term) {
    return sum(first, a -> sum(second, third, (b, c) -> term.apply(a, b, c)));
  }

  /** Returns the sum of a term for each combination of four indices. */
  public static <A, B, C, D> Expr sum(
      Iterable<A> first,
      Iterable<B> second,
      Iterable<C> third,
      Iterable<D> fourth,
      Function4<? super A, ? super B, ? super C, ? super D, ? extends Expr> term) {
    return sum(first, second, (a, b) -> sum(third, fourth, (c, d) -> term.apply(a, b, c, d)));
  }

  /** Returns the sum of a family's variables. */
  public static Expr sum(Family variables) {
    return sum(variables.members(), variable -> variable);
  }

  private static int expectedSize(Iterable<?> indices) {
    if (indices instanceof IndexSet<?> set) {
      return set.size();
    }
    return indices instanceof List<?> list ? list.size() : 4;
  }

  /** Returns an absolute value. Where its use is not convex, its variables need finite bounds. */
  public static Expr abs(Expr value) {
    return Operation.greatest(Operation.Kind.ABS, List.of(value, value.negated()));
  }

  /** Returns the greatest value. Where its use is not convex, its variables need finite bounds. */
  public static Expr max(Expr first, Expr... others) {
    return max(Lists.asList(first, others), value -> value);
  }

  /** Returns the greatest of a term for each index, of which there must be at least one. */
  public static <A> Expr max(Iterable<A> indices, Function<? super A, ? extends Expr> term) {
    return Operation.greatest(
        Operation.Kind.MAX, ImmutableList.copyOf(Iterables.transform(indices, term::apply)));
  }

  /** Returns the least value. Where its use is not convex, its variables need finite bounds. */
  public static Expr min(Expr first, Expr... others) {
    return min(Lists.asList(first, others), value -> value);
  }

  /** Returns the least of a term for each index, of which there must be at least one. */
  public static <A> Expr min(Iterable<A> indices, Function<? super A, ? extends Expr> term) {
    Iterable<Expr> negated = Iterables.transform(indices, index -> term.apply(index).negated());
    return Operation.greatest(Operation.Kind.MIN, ImmutableList.copyOf(negated)).negated();
  }

  /** Returns a binary variable times an expression whose variables have finite bounds. */
  public static Expr product(Var binary, Expr factor) {
    binary.requireBinary();
    return Operation.product(binary, factor);
  }

  /** Returns the constraint that one holds for each index. */
  public static <A> Constraint each(Iterable<A> indices, Function<? super A, Constraint> rule) {
    return new Constraint.All(ImmutableList.copyOf(Iterables.transform(indices, rule::apply)));
  }

  /** Returns the Euclidean norm of some expressions. */
  public static Norm norm(Expr... terms) {
    return new Norm(ImmutableList.copyOf(terms));
  }

  /** Returns the Euclidean norm of some expressions. */
  public static Norm norm(Iterable<? extends Expr> terms) {
    return new Norm(ImmutableList.copyOf(terms));
  }

  /** Returns the Euclidean norm of a term for each index. */
  public static <A> Norm norm(Iterable<A> indices, Function<? super A, ? extends Expr> term) {
    return norm(Iterables.transform(indices, term::apply));
  }

  /** Returns the sum of the squares of some expressions. */
  public static Square square(Expr... terms) {
    return new Square(ImmutableList.copyOf(terms));
  }

  /** Returns the sum of the squares of some expressions. */
  public static Square square(Iterable<? extends Expr> terms) {
    return new Square(ImmutableList.copyOf(terms));
  }

  /** Returns the sum of the squares of a term for each index. */
  public static <A> Square square(Iterable<A> indices, Function<? super A, ? extends Expr> term) {
    return square(Iterables.transform(indices, term::apply));
  }

  /** Returns the condition that a binary variable is 1. */
  public static Condition when(Var binary) {
    return new Condition(binary, true);
  }

  /** Returns the condition that a binary variable, or a {@link #constant} 0 or 1, is 1. */
  public static Condition when(Expr binary) {
    return new Condition(binary, true);
  }

  /** Returns the condition that a fact of the data is true. */
  public static Condition when(boolean fact) {
    return when(constant(fact ? 1 : 0));
  }

  /** Returns the condition that a binary variable is 0. */
  public static Condition unless(Var binary) {
    return new Condition(binary, false);
  }

  /** Returns the condition that a binary variable, or a {@link #constant} 0 or 1, is 0. */
  public static Condition unless(Expr binary) {
    return new Condition(binary, false);
  }

  /** Returns the condition that a fact of the data is false. */
  public static Condition unless(boolean fact) {
    return when(!fact);
  }

  /** The left side of a second-order cone. */
  public static final class Norm {
    private final ImmutableList<Expr> terms;

    private Norm(ImmutableList<Expr> terms) {
      this.terms = terms;
    }

    /** Returns the cone {@code ‖terms‖ ≤ limit}. */
    public Constraint le(Expr limit) {
      return new Constraint.InCone(terms, limit, Optional.empty());
    }

    /** Returns the cone {@code ‖terms‖ ≤ limit}. */
    public Constraint le(double limit) {
      return le(constant(limit));
    }
  }

  /** A sum of squares: the left side of a rotated cone, or a term of the objective. */
  public static final class Square {
    private final ImmutableList<Expr> terms;

    private Square(ImmutableList<Expr> terms) {
      this.terms = terms;
    }

    Expr sum() {
      return Operation.squares(terms);
    }

    /** Returns the squares times a factor that is not negative. */
    public Square times(double factor) {
      checkArgument(
          Expr.finite(factor) >= 0, "A square times %s is not convex; use a factor ≥ 0", factor);
      return square(Lists.transform(terms, term -> term.times(Math.sqrt(factor))));
    }

    /** Returns the cone {@code Σ term² ≤ limit}. */
    public Constraint le(Expr limit) {
      return le(limit, constant(1));
    }

    /** Returns the cone {@code Σ term² ≤ limit}. */
    public Constraint le(double limit) {
      return le(constant(limit));
    }

    /** Returns the cone {@code Σ term² ≤ limit · factor}, with both of those at least 0. */
    public Constraint le(Expr limit, Expr factor) {
      return new Constraint.InCone(terms, limit, Optional.of(factor));
    }

    /** Returns the non-convex equation {@code term² = value}, for one term with finite bounds. */
    public Constraint eq(Expr value) {
      checkArgument(
          terms.size() == 1,
          "Only the square of one term can be an equation; use le(..) for a sum");
      return le(value).and(new Constraint.UnderParabola(terms.get(0), value));
    }
  }

  /** The left side of an implication. */
  public static final class Condition {
    private final Expr subject;
    private final boolean on;

    private Condition(Expr subject, boolean on) {
      if (subject instanceof Var binary) {
        binary.requireBinary();
      } else {
        checkArgument(
            subject instanceof Expr.Constant known && (known.value == 0 || known.value == 1),
            "A condition is one binary variable, constant(0) or constant(1);"
                + " declare a binary variable that equals this expression");
      }
      this.subject = subject;
      this.on = on;
    }

    /**
     * Returns the constraint that some linear constraints hold whenever the condition does. A
     * constant condition gives the consequence itself, or nothing.
     */
    public Constraint then(Constraint consequence) {
      if (subject instanceof Expr.Constant known) {
        return (known.value == 1) == on ? consequence : Constraint.none();
      }
      Var binary = (Var) subject;
      if (consequence instanceof Constraint.Linear row) {
        return new Constraint.Implied(binary, on, row);
      }
      return each(
          consequence.parts(),
          part -> {
            checkArgument(
                part instanceof Constraint.Linear,
                "Only linear constraints can depend on %s; multiply a cone's limit by it instead",
                binary);
            return new Constraint.Implied(binary, on, (Constraint.Linear) part);
          });
    }
  }
}
