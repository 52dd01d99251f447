package org.ienr.planner.internal.model;

import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ienr.modeling.Constraint;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Model;
import org.ienr.modeling.Point;
import org.ienr.modeling.Selection;
import org.ienr.modeling.Var;
import org.ienr.plan.Plan;
import org.ienr.planner.internal.History;
import org.ienr.restoration.Restoration;
import org.ienr.restoration.Role;

/**
 * Holds a model's past steps to what happened. Every allowance used, and trip begun, then carries
 * over.
 */
public final class Past {
  /** The audit forgives ten times as much. */
  static final double LOOSE_SHARE = 1e-6;

  private Past() {}

  /** Amounts are held exactly, which removes the past from every solve, or else {@code loosely}. */
  public static void hold(Restoration r, History history, boolean loosely) {
    if (history.plan().isEmpty()) {
      return;
    }
    Plan plan = history.plan().get();
    Selection past = Selection.during(r.model, 1, history.firstOpenStep() - 1);
    narrow(r.model, PlanDecisions.routes(r, plan).restrictedTo(past), 0);
    narrow(r.model, r.roles.valuesIn(plan).restrictedTo(past), loosely ? LOOSE_SHARE : 0);
    r.model.forAll(
        "past",
        IndexSet.of("resources", r.resources()),
        r.steps.where(history::isPast),
        (resource, t) ->
            resource
                .entryIn(plan)
                .map(earlier -> resource.repeats(earlier, t, loosely ? LOOSE_SHARE : 0))
                .orElse(Constraint.none()));
  }

  /**
   * Makes a model infeasible whose bounds forbid a decision of the past, as a variant's may. It
   * must come before {@link #hold}, which would take the nearest value that they allow.
   */
  public static void requireAllowed(Restoration r, History history) {
    history
        .past()
        .ifPresent(
            plan -> {
              Point decided =
                  r.roles
                      .valuesIn(plan)
                      .restrictedTo(
                          r.roles
                              .with(Role.PICKUP)
                              .or(r.roles.with(Role.SWITCH))
                              .or(r.roles.with(Role.ROUTE))
                              .and(Selection.during(r.model, 1, history.firstOpenStep() - 1)));
              List<Var> forbidden =
                  IntStream.range(0, r.model.variableCount())
                      .mapToObj(r.model::variable)
                      .filter(
                          each ->
                              decided.has(each)
                                  && (decided.value(each) < each.lowerBound()
                                      || decided.value(each) > each.upperBound()))
                      .toList();
              r.model.forAll(
                  "decided in the past",
                  IndexSet.of("forbidden", forbidden),
                  each -> each.eq(decided.value(each)));
            });
  }

  /** Returns how far an amount that is held loosely may move. */
  static double slack(double value, double lower, double upper, double share) {
    return share * Math.max(Math.abs(value), Double.isFinite(upper - lower) ? upper - lower : 1);
  }

  private static void narrow(Model model, Point values, double share) {
    for (int column = 0; column < model.variableCount(); column++) {
      Var variable = model.variable(column);
      if (values.has(variable)) {
        double value = values.value(variable);
        double slack =
            variable.family().isInteger()
                ? 0
                : slack(value, variable.lowerBound(), variable.upperBound(), share);
        // A solver's rounding may have left the value just outside its bounds.
        DoubleUnaryOperator inside =
            limit -> Doubles.constrainToRange(limit, variable.lowerBound(), variable.upperBound());
        variable.setBounds(
            inside.applyAsDouble(value - slack), inside.applyAsDouble(value + slack));
      }
    }
  }
}
