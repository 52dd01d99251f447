package org.ienr.modeling.solve;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.ienr.modeling.Expr;
import org.ienr.modeling.Family;
import org.ienr.modeling.Model;
import org.ienr.modeling.Pair;
import org.ienr.modeling.Point;
import org.ienr.modeling.Vars1;
import org.ienr.modeling.Vars2;
import org.ienr.modeling.problem.Problem;

/** What a solve found: a status, and where there are any, values and a bound. */
public final class Solution {
  private final Status status;
  private final Reason reason;
  private final Supplier<Optional<Point>> point;
  private final OptionalDouble objective;
  private final OptionalDouble bound;
  private final Optional<Effort> effort;

  Solution(Model model, Problem problem, Result result, Optional<Effort> effort) {
    this.effort = effort;
    status = result.status();
    reason = result.reason();
    bound = result.bound();
    objective = result.point().stream().mapToDouble(problem::objectiveAt).findAny();
    // Variables that are added later must not read the columns that a restatement appended.
    int declared = Math.min(model.variableCount(), result.point().map(v -> v.length).orElse(0));
    point =
        Suppliers.memoize(
            () -> result.point().map(values -> Point.of(model, Arrays.copyOf(values, declared))));
  }

  /** Reads an answer to a problem whose first columns are a model's variables. */
  public static Solution of(Model model, Problem problem, Result result) {
    return new Solution(model, problem, result, Optional.empty());
  }

  /** Returns what the solve has shown. */
  public Status status() {
    return status;
  }

  /** Returns why the solve ended. */
  public Reason reason() {
    return reason;
  }

  /** Returns whether there are values and an objective. */
  public boolean hasPoint() {
    return objective.isPresent();
  }

  /** Returns every variable's value; fails if there is no solution. */
  public Point point() {
    return point.get().orElseThrow(this::noPoint);
  }

  /** Returns the value of a variable or expression; fails if there is no solution. */
  public double value(Expr expression) {
    return point().value(expression);
  }

  /** Returns a family's values by index, in order; fails if there is no solution. */
  public <A> ImmutableMap<A, Double> values(Vars1<A> family) {
    return point().values(family);
  }

  /** Returns a family's values by pair of indices, in order; fails if there is no solution. */
  public <A, B> ImmutableMap<Pair<A, B>, Double> values(Vars2<A, B> family) {
    return point().values(family);
  }

  /** Returns any family's values by list of indices, in order; fails if there is no solution. */
  public ImmutableMap<List<Object>, Double> values(Family family) {
    return point().values(family);
  }

  /** Returns the objective's value; fails if there is no solution. */
  public double objective() {
    return objective.orElseThrow(this::noPoint);
  }

  /** Returns a proven limit on the objective. */
  public OptionalDouble bound() {
    return bound;
  }

  /** Returns {@code |bound − objective| / max(|bound|, 0.01)}, if both exist. */
  public OptionalDouble gap() {
    return hasPoint() && bound.isPresent()
        ? OptionalDouble.of(Result.gap(objective(), bound.getAsDouble()))
        : OptionalDouble.empty();
  }

  /**
   * Returns the nodes and iterations of all the solver's runs for {@link Solver#solve(Model)}. It
   * is empty if the solver was not needed or its adapter does not count, and for a search.
   */
  public Optional<Effort> effort() {
    return effort;
  }

  private IllegalStateException noPoint() {
    return new IllegalStateException(
        "The status is " + status + ", so there are no values; ask hasPoint() first");
  }

  @Override
  public String toString() {
    return status
        + (hasPoint() ? ", objective " + objective() : "")
        + (bound.isPresent() ? ", bound " + bound.getAsDouble() : "")
        + (reason == Reason.PROVEN ? "" : " (" + reason + ")");
  }
}
