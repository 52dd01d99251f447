package org.ienr.planner.internal.model;

import java.util.function.Predicate;
import org.ienr.cases.Damage;
import org.ienr.cases.RepairUnit;
import org.ienr.cases.Tanker;
import org.ienr.modeling.Family;
import org.ienr.modeling.Selection;
import org.ienr.restoration.Restoration;
import org.ienr.restoration.Role;
import org.ienr.restoration.Roles;

/** The restoration model's variables, in the groups that moves free and settle together. */
public final class Decisions {
  public final Selection all;
  public final Selection crews;
  public final Selection tankers;
  public final Selection addedFleets;

  /** Where the vehicles of those fleets are parked. Their trips may be continuous, and follow. */
  public final Selection addedStops;

  public final Selection switches;
  public final Selection pickups;
  public final Selection operations;

  /** The continuous variables that, once held, settle a step's gas flows and generation. */
  public final Selection dispatch;

  /** What no move holds: the derived families, and those of no role that no window would free. */
  public final Selection free;

  public Decisions(Restoration r) {
    Roles roles = r.roles;
    all = Selection.all(r.model);
    Selection routes = roles.with(Role.ROUTE);
    crews =
        routes
            .and(roles.belongingTo(k -> k instanceof Damage || k instanceof RepairUnit))
            .or(r.repair.fleet.routing().variables());
    tankers =
        routes
            .and(roles.belongingTo(Tanker.class::isInstance))
            .or(r.fuel.fleet.routing().variables());
    addedStops = routes.except(crews).except(tankers);
    addedFleets =
        r.addedFleets().stream()
            .map(fleet -> fleet.routing().variables())
            .reduce(addedStops, Selection::or);
    switches = roles.with(Role.SWITCH);
    pickups = roles.with(Role.PICKUP);
    operations = all.except(crews).except(tankers);
    dispatch = roles.with(Role.DISPATCH).except(families(r, Family::isInteger));
    free =
        families(r, family -> roles.of(family).isEmpty())
            .except(Selection.during(r.model, 1, r.steps.size()))
            .or(roles.with(Role.DERIVED));
  }

  /** Returns the variables of the chosen families. */
  public static Selection families(Restoration r, Predicate<Family> chosen) {
    return r.model.families().stream()
        .filter(chosen)
        .map(Family::all)
        .reduce(Selection.none(r.model), Selection::or);
  }
}
