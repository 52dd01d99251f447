package org.ienr.blocks.internal;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static com.google.common.collect.ImmutableMap.toImmutableMap;
import static java.util.Objects.requireNonNull;
import static org.ienr.modeling.Algebra.sum;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.Map;
import org.ienr.cases.Vehicle;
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
 * The paper's x and v for one fleet, the sets of their rules, and the itineraries that they mean.
 */
public final class Positions implements Fleet.Routing {
  /** The word with which the names of the fleet's families begin. */
  public final String kind;

  /** Each unit with each site where it can stand. */
  public final IndexSet<Pair<Unit, String>> stops;

  /** Whether a unit is parked at a site. */
  public final Vars2<Pair<Unit, String>, Step> x;

  /** Whether a unit is bound for a site. */
  public final Vars2<Pair<Unit, String>, Step> v;

  private final Fleet fleet;
  private final Timeline steps;
  private final ImmutableListMultimap<Unit, Pair<Unit, String>> stopsOf;

  /** One unit's way between two of its stops. */
  public record Trip(Pair<Unit, String> origin, Pair<Unit, String> goal, int steps) {}

  public Positions(Restoration r, Fleet fleet, String kind) {
    this.fleet = fleet;
    this.kind = kind;
    steps = r.steps;
    stops = fleet.units.pairs(kind + " stops", Unit::places);
    stopsOf = stops.groupBy(Pair::first);
    x =
        r.model
            .binary(kind + " x")
            .over(stops, steps)
            .initially(stop -> stop.second().equals(stop.first().start()) ? 1 : 0);
    v = r.model.binary(kind + " v").over(stops, steps);
  }

  public Pair<Unit, String> stop(Vehicle vehicle, String site) {
    return new Pair<>(fleet.unit(vehicle), site);
  }

  public List<Pair<Unit, String>> stopsOf(Unit unit) {
    return stopsOf.get(unit);
  }

  public boolean isGoal(Pair<Unit, String> stop) {
    return stop.first().goals().contains(stop.second());
  }

  /** Returns the trips from each of a unit's stops to one that is a goal, or else none. */
  public List<Trip> tripsTo(Pair<Unit, String> stop) {
    return !isGoal(stop)
        ? List.of()
        : Lists.transform(
            stopsOf(stop.first()),
            origin -> new Trip(origin, stop, fleet.tripSteps(origin.second(), stop.second())));
  }

  /** Returns the step of arrival; none for a trip that takes no step or would end too late. */
  public List<Step> arrival(Trip trip, Step start) {
    return trip.steps() == 0 ? List.of() : steps.window(start.plus(trip.steps()), 1);
  }

  /** Returns the steps between a trip's start and its arrival, if it has one. */
  public List<Step> underWay(Trip trip, Step start) {
    return arrival(trip, start).isEmpty()
        ? List.of()
        : steps.window(start.plus(1), trip.steps() - 1);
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
