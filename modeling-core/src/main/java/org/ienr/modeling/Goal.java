package org.ienr.modeling;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.ImmutableMap;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.ienr.modeling.problem.Problem;

/** A model's objective: a sum of named terms, maximised or minimised. */
public final class Goal {
  private final Model model;
  final boolean maximizes;
  private final Map<String, Expr> terms = new LinkedHashMap<>();
  private final Map<String, Terms> flat = new LinkedHashMap<>();
  private double magnitude;

  /** The families that define the operations in the terms. */
  final List<ConstraintFamily> definitions = new ArrayList<>();

  Goal(Model model, boolean maximizes) {
    this.model = model;
    this.maximizes = maximizes;
  }

  /** Adds a term. */
  @CanIgnoreReturnValue
  public Goal plus(String name, Expr term) {
    checkState(
        model.hasGoal(this), "This objective was cleared; start anew with minimize or maximize");
    checkArgument(
        !terms.containsKey(name),
        "The objective already has a term named '%s'; choose another name",
        name);
    Expr.common(model, term.model);
    Terms written = Terms.of(term);
    Expr stated = written.products.isEmpty() ? term : withSquares(name, term);
    Terms linear = written.products.isEmpty() ? written : Terms.of(stated);
    double total = magnitude + Math.abs(linear.constant);
    for (int k = 0; k < linear.size; k++) {
      total += Math.abs(linear.coefficients[k]);
    }
    // Finite factors can still overflow when multiplied out or added up.
    Expr.finite(total);
    flat.put(name, linear.operations.isEmpty() ? linear : linearized(name, stated));
    terms.put(name, term);
    magnitude = total;
    return this;
  }

  /** Adds a sum of squares, to an objective that is minimised. */
  @CanIgnoreReturnValue
  public Goal plus(String name, Algebra.Square term) {
    return plus(name, term.sum());
  }

  private Expr withSquares(String name, Expr term) {
    Terms merged = new Terms(4);
    merged.add(term);
    merged.merge(model.variableCount());
    try {
      return new Quadratic(model, merged).asObjective(maximizes);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(name + ": " + e.getMessage(), e);
    }
  }

  private Terms linearized(String name, Expr term) {
    model.requireOutsideRules(name);
    Terms linear = new Terms(4);
    linear.add(term);
    Linearization operations = new Linearization(model, new Shape(name));
    operations.resolve(linear, 0, !maximizes, maximizes);
    definitions.addAll(model.define(operations));
    return linear;
  }

  /** Subtracts a term. */
  @CanIgnoreReturnValue
  public Goal minus(String name, Expr term) {
    return plus(name, term.negated());
  }

  /** Subtracts a sum of squares, from an objective that is maximised. */
  @CanIgnoreReturnValue
  public Goal minus(String name, Algebra.Square term) {
    return minus(name, term.sum());
  }

  boolean isEmpty() {
    return terms.isEmpty();
  }

  ImmutableMap<String, Expr> terms() {
    return ImmutableMap.copyOf(terms);
  }

  /** Gives a problem that has no costs yet the chosen terms. */
  void fill(Problem.Builder problem, Predicate<String> chosen) {
    Terms total = new Terms(4);
    flat.forEach(
        (name, term) -> {
          if (chosen.test(name)) {
            total.addLinearPart(term, 1);
          }
        });
    total.merge(model.variableCount());
    for (int k = 0; k < total.size; k++) {
      problem.cost(total.columns[k], total.coefficients[k]);
    }
    problem.objective(maximizes, total.constant);
  }
}
