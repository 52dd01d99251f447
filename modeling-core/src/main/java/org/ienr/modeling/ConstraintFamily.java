package org.ienr.modeling;

import com.google.common.annotations.Beta;
import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Objects;
import org.ienr.modeling.lower.internal.Disjunction;
import org.ienr.modeling.problem.Cone;
import org.ienr.modeling.problem.Indicator;
import org.ienr.modeling.problem.Parabola;
import org.ienr.modeling.problem.Piecewise;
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

  ConstraintFamily(Model model, Shape shape, int firstRow) {
    this.model = model;
    this.shape = shape;
    this.firstRow = firstRow;
  }

  /** Returns the stored row at which a member's rows start. */
  int rowOf(int member) {
    return firstRow + rowMembers.first(member);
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
