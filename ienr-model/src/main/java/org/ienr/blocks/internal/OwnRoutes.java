package org.ienr.blocks.internal;

import static org.ienr.modeling.Algebra.constant;

import java.util.List;
import java.util.function.BiFunction;
import org.ienr.cases.Vehicle;
import org.ienr.modeling.Expr;
import org.ienr.modeling.Pair;
import org.ienr.modeling.Step;
import org.ienr.modeling.Vars2;
import org.ienr.restoration.Fleet;
import org.ienr.restoration.Restoration;
import org.ienr.restoration.Role;

/** The variables and rows by which a block's own vehicles travel, one flow for each. */
public final class OwnRoutes {
  /** The vehicles, for {@link org.ienr.restoration.Resource#travelsIn}. */
  public final Fleet fleet;

  private final Vars2<Pair<Fleet.Unit, String>, Step> parked;

  private OwnRoutes(Fleet fleet, Vars2<Pair<Fleet.Unit, String>, Step> parked) {
    this.fleet = fleet;
    this.parked = parked;
  }

  /** Lets vehicles travel between some sites. The kind names the variables and constraints. */
  public static OwnRoutes declare(
      Restoration r, String kind, List<? extends Vehicle> vehicles, List<String> sites) {
    Fleet fleet = r.addFleet(vehicles, sites);
    var parked =
        r.model
            .binary(kind + " parked")
            .over(fleet.units.pairs(kind + " stops", Fleet.Unit::places), r.steps);
    r.roles.assign(parked, Role.ROUTE);
    var routing =
        new FlowRouting(
            r,
            fleet,
            kind,
            fleet.units.stream().map(unit -> new FlowRouting.Group(List.of(unit))).toList(),
            r.model.continuous(kind + " trips"));
    fleet.routeWith(routing);
    BiFunction<FlowRouting.Place, Step, Expr> here =
        (i, t) -> parked.at(new Pair<>(i.group().units.get(0), i.site()), t);
    routing.conserve(r.model, kind + " departures", here);
    r.model.forAll(
        kind + " site",
        routing.places,
        r.steps,
        (i, t) -> here.apply(i, t).eq(routing.arriving(routing.taken, i, t)));
    return new OwnRoutes(fleet, parked);
  }

  /** Returns 1 while a vehicle is parked at one of the sites and on duty, and otherwise 0. */
  public Expr atWork(Vehicle vehicle, String site, Step t) {
    Fleet.Unit unit = fleet.unit(vehicle);
    return fleet.isOnDuty(unit, t.number()) ? parked.at(new Pair<>(unit, site), t) : constant(0);
  }
}
