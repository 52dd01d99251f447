package org.ienr.planner.internal.model;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableSet;
import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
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

  /** An amount that misses a bound by this share of itself was not merely rounded. */
  private static final double CLEAR_SHARE = 1e-4;

  private static final ImmutableSet<Role> DECISIONS =
      ImmutableSet.of(Role.PICKUP, Role.SWITCH, Role.ROUTE);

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
   * Makes a model infeasible whose bounds forbid a value of the past, as a variant's may. It must
   * come before {@link #hold}, which would take the nearest value that they allow.
   */
  public static void requireAllowed(Restoration r, History history) {
    if (history.past().isEmpty()) {
      return;
    }
    Point past =
        r.roles
            .valuesIn(history.past().get())
            .restrictedTo(Selection.during(r.model, 1, history.firstOpenStep() - 1));
    // The case's own bounds may have been narrowed since, as by margins, and those do not count.
    Supplier<Model> shared = Suppliers.memoize(() -> Restoration.build(r.input, List.of()).model);
    List<Var> forbidden =
        IntStream.range(0, r.model.variableCount())
            .mapToObj(r.model::variable)
            .filter(each -> past.has(each) && !allows(each, past.value(each)))
            .filter(
                each ->
                    isDecision(r, each)
                        || each.column() >= shared.get().variableCount()
                        || allows(shared.get().variable(each.column()), past.value(each)))
            .toList();
    r.model.forAll(
        "decided in the past",
        IndexSet.of("forbidden", forbidden),
        each -> each.eq(past.value(each)));
  }

  private static boolean isDecision(Restoration r, Var variable) {
    return r.roles.of(variable.family()).filter(DECISIONS::contains).isPresent();
  }

  private static boolean allows(Var variable, double value) {
    double rounding = CLEAR_SHARE * Math.max(1, Math.abs(value));
    return value >= variable.lowerBound() - rounding && value <= variable.upperBound() + rounding;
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
