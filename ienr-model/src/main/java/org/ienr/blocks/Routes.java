package org.ienr.blocks;

import java.util.List;
import org.ienr.blocks.internal.OwnRoutes;
import org.ienr.cases.Vehicle;
import org.ienr.modeling.Expr;
import org.ienr.modeling.Step;
import org.ienr.restoration.Fleet;
import org.ienr.restoration.Restoration;

/** The travels of a block's own vehicles, under the rules that tankers follow. */
public final class Routes {
  /** The vehicles, for {@link org.ienr.restoration.Resource#travelsIn}. */
  public final Fleet fleet;

  private final OwnRoutes routes;

  private Routes(OwnRoutes routes) {
    this.routes = routes;
    fleet = routes.fleet;
  }

  /** Lets vehicles travel between some sites. The kind names the variables and constraints. */
  public static Routes declare(
      Restoration r, String kind, List<? extends Vehicle> vehicles, List<String> sites) {
    return new Routes(OwnRoutes.declare(r, kind, vehicles, sites));
  }

  /** Returns 1 while a vehicle is parked at one of the sites and on duty, and otherwise 0. */
  public Expr atWork(Vehicle vehicle, String site, Step t) {
    return routes.atWork(vehicle, site, t);
  }
}
