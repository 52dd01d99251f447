package org.ienr.blocks.paper;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static com.google.common.collect.ImmutableMap.toImmutableMap;
import static java.util.Objects.requireNonNull;
import static org.ienr.modeling.Algebra.each;
import static org.ienr.modeling.Algebra.sum;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import org.ienr.modeling.Constraint;
import org.ienr.modeling.Expr;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Pair;
import org.ienr.modeling.Point;
import org.ienr.modeling.Selection;
import org.ienr.modeling.Step;
import org.ienr.modeling.Timeline;
import org.ienr.modeling.Vars2;
import org.ienr.plan.Itinerary;
import org.ienr.restoration.Fleet;
import org.ienr.restoration.Fleet.Unit;
import org.ienr.restoration.Restoration;

/**
 * Mobility in the paper's variables: in each step a unit is parked at a site (x) or bound for one
 * (v).
 */
final class PairwiseRouting implements Fleet.Routing {
  final IndexSet<Pair<Unit, String>> stops;
  final Vars2<Pair<Unit, String>, Step> x;
  private final Vars2<Pair<Unit, String>, Step> v;
  private final Fleet fleet;
  private final Timeline steps;

  PairwiseRouting(Restoration r, Fleet fleet, String kind) {
    this.fleet = fleet;
    steps = r.steps;
    stops = fleet.units.pairs(kind + " stops", Unit::places);
    x =
        r.model
            .binary(kind + " x")
            .over(stops, steps)
            .initially(stop -> stop.second().equals(stop.first().start()) ? 1 : 0);
    v = r.model.binary(kind + " v").over(stops, steps);
    var stopsOf = stops.groupBy(Pair::first);

    r.model.forAll(
        kind + " position",
        fleet.units,
        steps,
        (j, t) -> sum(stopsOf.get(j), i -> x.at(i, t).plus(v.at(i, t))).eq(1));

    r.model.forAll(
        kind + " trip",
        stops,
        steps,
        (goal, t) ->
            goal.first().goals().contains(goal.second())
                ? each(stopsOf.get(goal.first()), origin -> trip(origin, goal, t))
                : x.at(goal, t).le(x.before(goal, t)).and(v.at(goal, t).eq(0)));
    r.model.forAll(
        kind + " off duty",
        stops,
        steps,
        (i, t) ->
            fleet.isOnDuty(i.first(), t.number())
                ? Constraint.none()
                : x.before(i, t).le(x.at(i, t)));
  }

  /** Whoever sets out travels for exactly the trip's steps, and is then parked at the goal. */
  private Constraint trip(Pair<Unit, String> origin, Pair<Unit, String> goal, Step t) {
    int length = fleet.tripSteps(origin.second(), goal.second());
    Expr setsOut = x.before(origin, t).plus(v.at(goal, t)).minus(1);
    if (length == 0) {
      return setsOut.le(0);
    }
    Constraint noJump = x.before(origin, t).plus(x.at(goal, t)).le(1);
    if (!steps.contains(t.plus(length))) {
      return noJump.and(setsOut.le(0));
    }
    return noJump
        .and(x.at(goal, t.plus(length)).ge(setsOut))
        .and(each(steps.window(t.plus(1), length - 1), l -> v.at(goal, l).ge(setsOut)));
  }

  @Override
  public Selection variables() {
    return x.all().or(v.all());
  }

  @Override
  public Expr arrivals(String site, Step t) {
    return sum(fleet.units.where(j -> j.goals().contains(site)), j -> x.at(new Pair<>(j, site), t));
  }

  @Override
  public Expr travelSteps() {
    return sum(stops, steps, v::at);
  }

  @Override
  public ImmutableMap<String, Itinerary> read(Point point) {
    return fleet.units.stream()
        .collect(
            toImmutableMap(
                j -> j.vehicle().id(),
                j ->
                    new Itinerary(
                        steps.stream()
                            .map(t -> position(point, j, t))
                            .collect(toImmutableList()))));
  }

  private Itinerary.Position position(Point point, Unit j, Step t) {
    for (String site : j.places()) {
      var stop = new Pair<>(j, site);
      if (point.isOn(x.at(stop, t).plus(v.at(stop, t)))) {
        return new Itinerary.Position(site, point.isOn(x.at(stop, t)));
      }
    }
    throw new IllegalArgumentException(j + " is nowhere in step " + t);
  }

  @Override
  public void write(Map<String, Itinerary> itineraries, Point.Builder point) {
    for (var stop : stops) {
      for (Step t : steps) {
        Itinerary.Position position =
            requireNonNull(itineraries.get(stop.first().vehicle().id())).at(t.number());
        boolean here = position.site().equals(stop.second());
        point
            .set(x.at(stop, t), here && position.parked())
            .set(v.at(stop, t), here && !position.parked());
      }
    }
  }
}
