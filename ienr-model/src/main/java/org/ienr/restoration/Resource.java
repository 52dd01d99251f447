package org.ienr.restoration;

import static com.google.common.base.Preconditions.checkArgument;
import static org.ienr.modeling.Algebra.each;
import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ienr.cases.Tank;
import org.ienr.modeling.Constraint;
import org.ienr.modeling.Expr;
import org.ienr.modeling.Point;
import org.ienr.modeling.Step;
import org.ienr.modeling.Var;
import org.ienr.plan.Plan;
import org.ienr.plan.PowerPlan;
import org.ienr.plan.ResourcePlan;
import org.ienr.plan.Series;

/**
 * Something that a block adds to the networks. What it feeds enters the balances, and all that it
 * declares here appears in the plan, and so in the report.
 */
public final class Resource {
  private final Restoration r;
  private final String kind;
  private final String id;
  private final Map<String, Function<Step, Expr>> kw = new LinkedHashMap<>();
  private final Map<String, Function<Step, Expr>> kvar = new LinkedHashMap<>();
  private final Map<String, Function<Step, Expr>> gas = new LinkedHashMap<>();
  private final Map<String, Function<Step, Expr>> tanks = new LinkedHashMap<>();
  private final Map<String, Function<Step, Expr>> figures = new LinkedHashMap<>();
  private Optional<Fleet> fleet = Optional.empty();

  Resource(Restoration r, String kind, String id) {
    this.r = r;
    this.kind = kind;
    this.id = id;
  }

  /** Puts active and reactive power into the node of an id; negative amounts are drawn. */
  @CanIgnoreReturnValue
  public Resource feedsPower(
      String node, Function<Step, Expr> active, Function<Step, Expr> reactive) {
    r.power.kw.supply(r.power.node(node), active);
    r.power.kvar.supply(r.power.node(node), reactive);
    add(kw, node, active);
    return add(kvar, node, reactive);
  }

  /** Puts gas, in Sm³/h, into the node of an id. */
  @CanIgnoreReturnValue
  public Resource feedsGas(String node, Function<Step, Expr> sm3h) {
    r.gas.sm3h.supply(r.gas.node(node), sm3h);
    return add(gas, node, sm3h);
  }

  /** Puts fuel into a tank, in litres or Sm³ per step. */
  @CanIgnoreReturnValue
  public Resource feedsTank(Tank tank, Function<Step, Expr> amount) {
    r.fuel.inflow.supply(FuelSide.Store.of(tank), amount);
    return add(tanks, tank.id(), amount);
  }

  /** Shows a value for each step, under a label that includes its unit. */
  @CanIgnoreReturnValue
  public Resource shows(String label, Function<Step, Expr> value) {
    checkArgument(
        !figures.containsKey(label), "%s already shows '%s'; choose another label", id, label);
    return add(figures, label, value);
  }

  /**
   * Shows a variable of each step as {@link #shows} does, and takes it back from a plan: planning
   * again holds its past, and a start from a plan sets it.
   */
  @CanIgnoreReturnValue
  public Resource decides(String label, Function<Step, Var> variable) {
    shows(label, variable::apply);
    r.roles.alsoRecorded(
        (plan, point) ->
            entryIn(plan)
                .map(earlier -> earlier.figures().get(label))
                .ifPresent(
                    values ->
                        r.steps
                            .where(t -> t.number() <= values.steps())
                            .forEach(t -> set(point, variable.apply(t), values.at(t.number())))));
    return this;
  }

  private static void set(Point.Builder point, Var variable, double value) {
    point.set(variable, variable.family().isInteger() ? Math.rint(value) : value);
  }

  /** Shows the itinerary of the fleet's unit that has this resource's id. */
  @CanIgnoreReturnValue
  public Resource travelsIn(Fleet units) {
    checkArgument(
        units.units.stream().anyMatch(unit -> unit.vehicle().id().equals(id)),
        "The fleet has no unit %s",
        id);
    fleet = Optional.of(units);
    return this;
  }

  @CanIgnoreReturnValue
  private Resource add(
      Map<String, Function<Step, Expr>> amounts, String key, Function<Step, Expr> amount) {
    amounts.merge(key, amount, (first, second) -> t -> first.apply(t).plus(second.apply(t)));
    return this;
  }

  /** Returns its entry in a plan, if that has one. */
  public Optional<ResourcePlan> entryIn(Plan plan) {
    return plan.resources().stream()
        .filter(entry -> entry.kind().equals(kind) && entry.id().equals(id))
        .findFirst();
  }

  /** Returns what it does at a feasible point. */
  public ResourcePlan read(Point point) {
    Function<Map<String, Function<Step, Expr>>, ImmutableMap<String, Series>> values =
        amounts ->
            ImmutableMap.copyOf(Maps.transformValues(amounts, amount -> r.series(point, amount)));
    ImmutableMap<String, Series> active = values.apply(kw);
    ImmutableMap<String, Series> reactive = values.apply(kvar);
    return new ResourcePlan(
        kind,
        id,
        fleet.map(units -> entry(units.routing().read(point), id)),
        Maps.toMap(
            kw.keySet(), node -> new PowerPlan.Flow(entry(active, node), entry(reactive, node))),
        values.apply(gas),
        values.apply(tanks),
        values.apply(figures));
  }

  /**
   * Returns the constraint that in a step it feeds what it did in an earlier plan, within a share.
   */
  public Constraint repeats(ResourcePlan earlier, Step t, double share) {
    return repeats(kw, Maps.transformValues(earlier.power(), PowerPlan.Flow::kw), t, share)
        .and(repeats(kvar, Maps.transformValues(earlier.power(), PowerPlan.Flow::kvar), t, share))
        .and(repeats(gas, earlier.gas(), t, share))
        .and(repeats(tanks, earlier.tanks(), t, share));
  }

  private static Constraint repeats(
      Map<String, Function<Step, Expr>> amounts,
      Map<String, Series> earlier,
      Step t,
      double share) {
    return each(
        amounts.entrySet(),
        amount -> {
          double value =
              earlier.containsKey(amount.getKey())
                  ? earlier.get(amount.getKey()).at(t.number())
                  : 0;
          double slack = share * Math.abs(value);
          return amount.getValue().apply(t).between(value - slack, value + slack);
        });
  }

  @Override
  public String toString() {
    return kind + " " + id;
  }
}
