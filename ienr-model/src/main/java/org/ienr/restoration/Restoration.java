package org.ienr.restoration;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ienr.cases.Case;
import org.ienr.cases.Vehicle;
import org.ienr.modeling.Expr;
import org.ienr.modeling.Family;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Model;
import org.ienr.modeling.Point;
import org.ienr.modeling.Selection;
import org.ienr.modeling.Step;
import org.ienr.modeling.Timeline;
import org.ienr.plan.Series;

/** A case's model while blocks declare it. The fields are public so that equations read plainly. */
public final class Restoration {
  /** Values below this are a solver's rounding, and are read as 0. */
  private static final double NOISE = 1e-9;

  /** The case being planned. */
  public final Case input;

  /** The model that the blocks fill. */
  public final Model model;

  /** The steps of the horizon. */
  public final Timeline steps;

  /** The length of a step, Δt. */
  public final double stepHours;

  /** The power network, its sources and its loads. */
  public final PowerSide power;

  /** The gas network, its sources and its loads. */
  public final GasSide gas;

  /** Generators' fuel, stores and tankers. */
  public final FuelSide fuel;

  /** Demand response. */
  public final ResponseSide response;

  /** Damage and crews. */
  public final RepairSide repair;

  /** What each family of variables is to the planner. */
  public final Roles roles;

  private final boolean[] mayDrop;

  private final List<Fleet> addedFleets = new ArrayList<>();
  private final Map<List<String>, Resource> resources = new LinkedHashMap<>();

  private Restoration(Case input) {
    this.input = input;
    model = new Model(input.name().orElse("restoration"));
    steps = Timeline.of(input.horizon().steps());
    stepHours = input.horizon().stepHours();
    mayDrop = new boolean[steps.size() + 1];
    steps.forEach(t -> mayDrop[t.number()] = input.mayDropLoads(t.number()));
    roles = new Roles(model);
    repair = new RepairSide(input, model, roles, steps);
    fuel = new FuelSide(input, model, roles, steps);
    power = new PowerSide(input, model, roles, steps, repair);
    gas = new GasSide(input, model, roles, steps, repair);
    response = new ResponseSide(input, model, roles, steps, power, gas);
  }

  /**
   * Declares the shared variables of a case, then some blocks.
   *
   * @throws UnsupportedCaseException if the power network has a loop with no switch
   */
  public static Restoration build(Case input, Collection<Block> blocks) {
    Restoration r = new Restoration(input);
    blocks.forEach(block -> block.declare(r));
    blocks.forEach(block -> block.close(r));
    return r;
  }

  /**
   * Says that a family's integers follow from other decisions, so the search must never hold them.
   */
  public void markDerived(Family family) {
    roles.assign(family, Role.DERIVED);
  }

  /** Returns the variables of the families marked as derived. */
  public Selection derived() {
    return roles.with(Role.DERIVED);
  }

  /** Adds a resource, which the plan will show. The audit needs a rule for each new kind. */
  public Resource addResource(String kind, String id) {
    Resource resource = new Resource(this, kind, id);
    checkArgument(
        resources.putIfAbsent(List.of(kind, id), resource) == null,
        "There is already a %s; give each its own id",
        resource);
    return resource;
  }

  /** Returns the resources, in the order added. */
  public ImmutableList<Resource> resources() {
    return ImmutableList.copyOf(resources.values());
  }

  /** Adds vehicles that travel between some sites. The block that does must route them. */
  public Fleet addFleet(List<? extends Vehicle> vehicles, List<String> sites) {
    Fleet fleet =
        new Fleet(
            input,
            vehicles.stream().map(j -> new Fleet.Unit(j, ImmutableList.copyOf(sites))).toList());
    addedFleets.add(fleet);
    return fleet;
  }

  /** Returns the fleets other than the crews and tankers. */
  public ImmutableList<Fleet> addedFleets() {
    return ImmutableList.copyOf(addedFleets);
  }

  /** Returns whether a load served before a step may be dropped in it. */
  public boolean mayDropLoads(Step t) {
    return mayDrop[t.number()];
  }

  /** Returns the steps in which a load served before stays served: all but the first and news. */
  public IndexSet<Step> stepsKeepingLoads() {
    return steps.afterFirst().where(t -> !mayDropLoads(t));
  }

  /** Returns an amount's value in each step at a point. */
  public Series series(Point point, Function<Step, Expr> amount) {
    return Series.of(
        steps.size(),
        t -> {
          double value = point.value(amount.apply(steps.at(t)));
          return Math.abs(value) < NOISE ? 0 : value;
        });
  }
}
