package org.ienr.modeling;

import com.google.common.annotations.Beta;
import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ienr.modeling.lower.internal.Disjunction;
import org.ienr.modeling.problem.Cone;
import org.ienr.modeling.problem.Indicator;
import org.ienr.modeling.problem.Parabola;
import org.ienr.modeling.problem.Piecewise;
import org.ienr.modeling.problem.internal.Arithmetic;
import org.jspecify.annotations.Nullable;

/** A named family of constraints in a model. */
public final class ConstraintFamily {
  final Model model;
  final Shape shape;
  final int firstRow;
  final Stated.Members rowMembers = new Stated.Members();
  final Stated<Cone> cones = new Stated<>();
  final Stated<Parabola> parabolas = new Stated<>();
  final Stated<Indicator> indicators = new Stated<>();
  final Stated<Piecewise> curves = new Stated<>();

  /** The families that define the operations and disjunctions used here. */
  List<ConstraintFamily> definitions = List.of();

  /** The disjunctions of another family, if these constraints are their restatement. */
  @Nullable Switches restates;

  boolean defines;
  boolean dropped;
  int droppedRowsBefore;
  private boolean lazy;
  private boolean extended;
  private final Supplier<Map<List<Object>, Integer>> members = Suppliers.memoize(this::numbered);

  ConstraintFamily(Model model, Shape shape, int firstRow) {
    this.model = model;
    this.shape = shape;
    this.firstRow = firstRow;
  }

  /** Returns the stored row at which a member's rows start. */
  int rowOf(int member) {
    return firstRow + rowMembers.first(member);
  }

  boolean statesOnlyRows(int member) {
    return rowOf(member) < rowOf(member + 1)
        && Stream.of(cones, parabolas, indicators, curves).allMatch(s -> s.of(member).isEmpty());
  }

  private Map<List<Object>, Integer> numbered() {
    Map<List<Object>, Integer> numbers = new HashMap<>();
    for (int member = 0; member < size(); member++) {
      numbers.put(index(member), member);
    }
    return numbers;
  }

  /** Returns the family's name. */
  public String name() {
    return shape.name;
  }

  /** Returns the number of index combinations. */
  public int size() {
    return shape.size;
  }

  /**
   * Hints that the family rarely binds. A search may then leave it out while it explores and
   * bounds; every solution still meets it.
   */
  public void markLazy() {
    lazy = true;
  }

  /** Returns whether the family is marked as lazy. */
  public boolean isLazy() {
    return lazy;
  }

  /**
   * Returns the indices of a member. Members are numbered from 0, the last index running fastest.
   */
  public ImmutableList<Object> index(int member) {
    return shape.index(Objects.checkIndex(member, shape.size));
  }

  /** Returns the number of the member with these indices. */
  public int member(Object... index) {
    Integer member = members.get().get(Arrays.asList(index));
    if (member == null) {
      throw new IllegalArgumentException(
          String.format(
              "'%s' has no member %s; give one element of each set of its forAll, in their order",
              this, Arrays.asList(index)));
    }
    return member;
  }

  /**
   * Adds a multiple of a variable to the left side of one member, as a new column needs. The member
   * must state only linear rows, and each of them gets the term.
   */
  public void addTerm(Var variable, double coefficient, Object... index) {
    model.constraints.addTerms(this, variable, Map.of(member(index), coefficient));
    extended = true;
  }

  /** Does as {@link #addTerm} for each index of a set whose coefficient is not 0. */
  public <A> void addTerms(
      Var variable, Iterable<A> indices, ToDoubleFunction<? super A> coefficient) {
    Map<Integer, Double> byMember = new LinkedHashMap<>();
    for (A index : indices) {
      int member = member(index);
      double value = coefficient.applyAsDouble(index);
      if (value != 0) {
        byMember.merge(member, value, Arithmetic::plus);
      }
    }
    model.constraints.addTerms(this, variable, byMember);
    extended |= !byMember.isEmpty();
  }

  /** Returns whether any member has been given a term since the family was stated. */
  @Beta
  public boolean hasAddedTerms() {
    return extended;
  }

  /** Returns the ordered sets and semi-continuous variables that a member restates, for writers. */
  @Beta
  public ImmutableList<Disjunction.Placed> restated(int member) {
    return restates == null ? ImmutableList.of() : restates.of(member);
  }

  @Override
  public String toString() {
    return name();
  }
}
