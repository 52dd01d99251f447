package org.ienr.planner.internal.model;

import com.google.common.primitives.Doubles;
import java.util.function.DoubleUnaryOperator;
import org.ienr.modeling.Constraint;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Model;
import org.ienr.modeling.Point;
import org.ienr.modeling.Selection;
import org.ienr.modeling.Var;
import org.ienr.plan.Plan;
import org.ienr.planner.internal.History;
import org.ienr.restoration.Restoration;

/**
 * Holds a model's past steps to what happened. Every allowance used, and trip begun, then carries
 * over.
 */
public final class Past {
  /** The audit forgives ten times as much. */
  private static final double LOOSE_SHARE = 1e-6;

  private Past() {}

  /** Amounts are held exactly, which removes the past from every solve, or else {@code loosely}. */
  public static void hold(Restoration r, History history, boolean loosely) {
    if (history.plan().isEmpty()) {
      return;
    }
    Plan plan = history.plan().get();
    Selection past = Selection.during(r.model, 1, history.firstOpenStep() - 1);
    narrow(r.model, PlanDecisions.of(r, plan).restrictedTo(past), 0);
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

  private static void narrow(Model model, Point values, double share) {
    for (int column = 0; column < model.variableCount(); column++) {
      Var variable = model.variable(column);
      if (values.has(variable)) {
        double value = values.value(variable);
        double range = variable.upperBound() - variable.lowerBound();
        double slack = share * Math.max(Math.abs(value), Double.isFinite(range) ? range : 1);
        // A solver's rounding may have left the value just outside its bounds.
        DoubleUnaryOperator inside =
            limit -> Doubles.constrainToRange(limit, variable.lowerBound(), variable.upperBound());
        variable.setBounds(
            inside.applyAsDouble(value - slack), inside.applyAsDouble(value + slack));
      }
    }
  }
}
