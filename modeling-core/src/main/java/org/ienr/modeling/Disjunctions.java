package org.ienr.modeling;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Iterables;
import com.google.common.primitives.ImmutableIntArray;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import org.ienr.modeling.lower.internal.OrderedSet;
import org.ienr.modeling.lower.internal.SemiContinuous;
import org.ienr.modeling.problem.internal.Arithmetic;

/**
 * Constraints on which variables may differ from 0, meant for a static import. Every solver gets
 * them as binaries, rows and implications.
 */
public final class Disjunctions {
  private Disjunctions() {}

  /** Returns the constraint that at most one of some variables differs from 0. */
  public static Constraint sos1(Var... members) {
    return orderedSet(1, Arrays.asList(members));
  }

  /** Returns the constraint that at most one member of a family differs from 0. */
  public static Constraint sos1(Family members) {
    return orderedSet(1, members.members());
  }

  /** Returns the constraint that the variable of at most one index differs from 0. */
  public static <A> Constraint sos1(Iterable<A> indices, Function<? super A, Var> member) {
    return orderedSet(1, Iterables.transform(indices, member::apply));
  }

  /** Returns the constraint that at most two neighbours among some variables differ from 0. */
  public static Constraint sos2(Var... members) {
    return orderedSet(2, Arrays.asList(members));
  }

  /** Returns the constraint that at most two neighbours in a family differ from 0. */
  public static Constraint sos2(Family members) {
    return orderedSet(2, members.members());
  }

  /**
   * Returns the constraint that the variables of at most two neighbouring indices differ from 0.
   */
  public static <A> Constraint sos2(Iterable<A> indices, Function<? super A, Var> member) {
    return orderedSet(2, Iterables.transform(indices, member::apply));
  }

  private static Constraint orderedSet(int width, Iterable<Var> members) {
    Model model = null;
    ImmutableIntArray.Builder listed = ImmutableIntArray.builder();
    Set<Integer> seen = new HashSet<>();
    for (Var member : members) {
      model = Expr.common(model, member.model);
      checkArgument(
          seen.add(member.column()), "%s stands twice in sos%s; list it once", member, width);
      listed.add(member.column());
    }
    ImmutableIntArray columns = listed.build();
    return columns.length() <= width
        ? Constraint.none()
        : new Constraint.Either(model, new OrderedSet(width, columns));
  }

  /**
   * Returns the constraint that a variable is 0 or lies between two limits, which may be infinite.
   * Its own bounds hold too, so they should allow 0.
   */
  public static Constraint semiContinuous(Var variable, double low, double high) {
    checkArgument(
        Family.holdsAValue(low, high),
        "No value of %s lies between the limits %s and %s",
        variable,
        low,
        high);
    double lower = Arithmetic.lower(low, high);
    double upper = Arithmetic.upper(low, high);
    if (lower > 0 || upper < 0) {
      return new Constraint.Either(
          variable.model, new SemiContinuous(variable.column(), lower, upper));
    }
    return Double.isInfinite(lower) && Double.isInfinite(upper)
        ? Constraint.none()
        : new Constraint.Linear(lower, variable, upper);
  }
}
