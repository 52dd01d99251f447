package org.ienr.blocks.paper;

import static org.ienr.modeling.Algebra.each;
import static org.ienr.modeling.Algebra.sum;
import static org.ienr.modeling.Algebra.unless;
import static org.ienr.modeling.Algebra.when;

import org.ienr.blocks.internal.Positions;
import org.ienr.blocks.internal.Positions.Trip;
import org.ienr.modeling.Constraint;
import org.ienr.modeling.Expr;
import org.ienr.modeling.Step;
import org.ienr.restoration.Fleet;
import org.ienr.restoration.Restoration;

/**
 * In each step a unit is parked at a site (x) or bound for one (v). The paper uses these variables
 * and leaves their rules to a reference.
 */
final class Mobility {
  private Mobility() {}

  static Positions route(Restoration r, Fleet fleet, String kind) {
    var at = new Positions(r, fleet, kind);
    var x = at.x;
    var v = at.v;
    fleet.routeWith(at);

    // A unit is in one state at a time.
    r.model.forAll(
        kind + " position",
        fleet.units,
        r.steps,
        (j, t) -> sum(at.stopsOf(j), i -> x.at(i, t).plus(v.at(i, t))).eq(1));

    // It reaches a goal by a trip, and never returns to a start that is none.
    r.model.forAll(
        kind + " trip",
        at.stops,
        r.steps,
        (i, t) -> {
          Constraint noReturn = x.at(i, t).le(x.before(i, t)).and(v.at(i, t).eq(0));
          return each(at.tripsTo(i), trip -> travel(at, trip, t))
              .and(unless(at.isGoal(i)).then(noReturn));
        });
    return at;
  }

  /** Whoever sets out travels for exactly the trip's steps, and is then parked at the goal. */
  private static Constraint travel(Positions at, Trip trip, Step t) {
    Expr wasAtOrigin = at.x.before(trip.origin(), t);
    Expr setsOut = wasAtOrigin.plus(at.v.at(trip.goal(), t)).minus(1);
    return when(trip.steps() > 0)
        .then(wasAtOrigin.plus(at.x.at(trip.goal(), t)).le(1))
        .and(when(at.arrival(trip, t).isEmpty()).then(setsOut.le(0)))
        .and(each(at.arrival(trip, t), l -> at.x.at(trip.goal(), l).ge(setsOut)))
        .and(each(at.underWay(trip, t), l -> at.v.at(trip.goal(), l).ge(setsOut)));
  }
}
