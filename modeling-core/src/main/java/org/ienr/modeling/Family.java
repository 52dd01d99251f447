package org.ienr.modeling;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.internal.Arithmetic;
import org.jspecify.annotations.Nullable;

/** A named family of variables. Its subclasses give the members by typed index. */
public sealed class Family permits Vars1, Vars2, Vars3, Vars4 {
  final Model model;
  final Shape shape;
  final int firstColumn;
  final boolean integer;

  /** The members on which an implication depends. */
  final BitSet conditions = new BitSet(0);

  /**
   * Whether the members stand for operations or are switches, and so take their bounds and values
   * from others.
   */
  boolean derived;

  // The arrays exist only once the members' bounds differ.
  private double commonLower;
  private double commonUpper;
  private double @Nullable [] lower;
  private double @Nullable [] upper;
  private double @Nullable [] initial;

  Family(Declaration declaration, IndexSet<?>... sets) {
    this(declaration, new Shape(declaration.name, sets));
  }

  Family(Declaration declaration, Shape shape) {
    model = declaration.model;
    this.shape = shape;
    firstColumn = model.variableCount();
    integer = declaration.integer;
    commonLower = declaration.lower;
    commonUpper = declaration.upper;
  }

  /** Returns the family's name. */
  public final String name() {
    return shape.name;
  }

  /** Returns the number of variables. */
  public final int size() {
    return shape.size;
  }

  /** Returns whether the variables must be whole numbers. */
  public final boolean isInteger() {
    return integer;
  }

  /** Returns a variable. Members are numbered from 0, the last index running fastest. */
  public final Var member(int number) {
    return new Var(this, Objects.checkIndex(number, shape.size));
  }

  /** Replaces every member's bounds, which may be infinite, for the solves that follow. */
  public final void setBounds(double atLeast, double atMost) {
    for (int member = 0; member < shape.size; member++) {
      requireBounds(member, atLeast, atMost);
    }
    commonLower = atLeast;
    commonUpper = atMost;
    lower = null;
    upper = null;
    model.derived.boundsChanged();
  }

  /** Returns all of the family's variables. */
  public final Selection all() {
    BitSet columns = new BitSet();
    columns.set(firstColumn, firstColumn + shape.size);
    return new Selection(model, columns);
  }

  /** Returns the place of an index, with a message that names this family if it has none. */
  final <T> int place(IndexSet<T> set, T element) {
    try {
      return set.indexOf(element);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(name() + ": " + e.getMessage(), e);
    }
  }

  /** Returns the member before one along the last index, or its initial value. */
  final Expr previous(int member) {
    if (!shape.startsLine(member)) {
      return new Var(this, member - 1);
    }
    if (initial == null) {
      throw new IllegalArgumentException(
          "Nothing comes before " + shape.label(member) + "; call initially(..) on the family");
    }
    return new Expr.Constant(initial[member / shape.stride()]);
  }

  /** Returns the member after one along the last index. */
  final Var next(int member) {
    if (shape.startsLine(member + 1)) {
      throw new IllegalArgumentException(
          "Nothing comes after "
              + shape.label(member)
              + "; leave the last index out, as beforeLast() does");
    }
    return new Var(this, member + 1);
  }

  final List<Var> members() {
    return IntStream.range(0, shape.size).mapToObj(this::member).toList();
  }

  final void setInitial(IntFunction<? extends Number> valueOfFirstMember) {
    int last = shape.stride();
    double[] values = new double[shape.size / last];
    Arrays.setAll(values, line -> Expr.finite(valueOfFirstMember.apply(line * last).doubleValue()));
    initial = values;
  }

  final double lower(int member) {
    if (derived) {
      model.derived.refreshBounds();
    }
    return Arithmetic.lower(
        lower == null ? commonLower : lower[member], upper == null ? commonUpper : upper[member]);
  }

  final double upper(int member) {
    if (derived) {
      model.derived.refreshBounds();
    }
    return Arithmetic.upper(
        lower == null ? commonLower : lower[member], upper == null ? commonUpper : upper[member]);
  }

  final void addColumnsTo(Problem.Builder problem) {
    if (lower == null && upper == null) {
      problem.addColumns(shape.size, commonLower, commonUpper, integer);
    } else {
      for (int member = 0; member < shape.size; member++) {
        problem.addColumn(lower(member), upper(member), integer);
      }
    }
  }

  final void requireBounds(int member, double low, double high) {
    checkArgument(
        !derived, "The bounds of '%s' follow from its operands; change theirs instead", name());
    if (!holdsAValue(low, high)) {
      throw emptyBounds(shape.label(member), low, high);
    }
    if ((low < 0 || high > 1) && conditions.get(member)) {
      throw new IllegalArgumentException(
          shape.label(member) + " is a condition, so its bounds must stay between 0 and 1");
    }
  }

  final void store(int member, double low, double high) {
    lower = lower == null ? filled(commonLower) : lower;
    upper = upper == null ? filled(commonUpper) : upper;
    lower[member] = low;
    upper[member] = high;
  }

  private double[] filled(double bound) {
    double[] bounds = new double[shape.size];
    Arrays.fill(bounds, bound);
    return bounds;
  }

  /** Narrows every member, or none if one would be left with no value. */
  final void raiseLower(IntFunction<? extends Number> bound) {
    double[] raised = new double[shape.size];
    for (int member = 0; member < shape.size; member++) {
      raised[member] = Math.max(lower(member), bound.apply(member).doubleValue());
      requireBounds(member, raised[member], upper(member));
    }
    lower = raised;
    model.derived.boundsChanged();
  }

  /** Narrows every member, or none if one would be left with no value. */
  final void reduceUpper(IntFunction<? extends Number> bound) {
    double[] reduced = new double[shape.size];
    for (int member = 0; member < shape.size; member++) {
      reduced[member] = Math.min(upper(member), bound.apply(member).doubleValue());
      requireBounds(member, lower(member), reduced[member]);
    }
    upper = reduced;
    model.derived.boundsChanged();
  }

  static boolean holdsAValue(double low, double high) {
    return low <= high && low != Double.POSITIVE_INFINITY && high != Double.NEGATIVE_INFINITY;
  }

  static IllegalArgumentException emptyBounds(String variable, double low, double high) {
    return new IllegalArgumentException(
        "No value of " + variable + " lies between the bounds " + low + " and " + high);
  }

  @Override
  public final String toString() {
    return name();
  }
}
