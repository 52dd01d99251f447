package org.ienr.blocks.internal;

import static java.util.Objects.requireNonNull;
import static org.ienr.modeling.Algebra.constant;
import static org.ienr.modeling.Algebra.sum;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.ienr.modeling.Declaration;
import org.ienr.modeling.Expr;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Model;
import org.ienr.modeling.Point;
import org.ienr.modeling.Selection;
import org.ienr.modeling.Step;
import org.ienr.modeling.Timeline;
import org.ienr.modeling.Var;
import org.ienr.modeling.Vars2;
import org.ienr.plan.Itinerary;
import org.ienr.restoration.Fleet;
import org.ienr.restoration.Fleet.Unit;
import org.ienr.restoration.Restoration;

/**
 * Mobility as flows on a time-expanded network. The units of a group are alike, so they are one
 * flow, which is split into itineraries afterwards.
 */
public final class FlowRouting implements Fleet.Routing {
  /** Units that share their goals and shifts, and need not be told apart. */
  public static final class Group {
    public final ImmutableList<Unit> units;
    public final ImmutableSet<String> goals;

    public Group(List<Unit> units) {
      this.units = ImmutableList.copyOf(units);
      goals = ImmutableSet.copyOf(units.get(0).goals());
    }

    @Override
    public String toString() {
      return units.size() == 1 ? units.get(0).toString() : "crews like " + units.get(0);
    }
  }

  /** A site, as a group sees it. */
  public record Place(Group group, String site) {
    @Override
    public String toString() {
      return group + " at " + site;
    }
  }

  /** A trip from one place to another, or a stay, which leads from a place to itself in no step. */
  public record Arc(Place from, Place to, int length) {
    boolean isStay() {
      return from.equals(to);
    }

    @Override
    public String toString() {
      return from + " to " + to.site();
    }
  }

  public final IndexSet<Place> places;
  public final IndexSet<Arc> arcs;

  /** The units that are parked at an arc's origin before a step, and take the arc in that step. */
  public final Vars2<Arc, Step> taken;

  private final Timeline steps;
  private final ImmutableList<Group> groups;
  private final ImmutableListMultimap<Place, Arc> leaving;
  private final ImmutableListMultimap<Place, Arc> entering;

  public FlowRouting(
      Restoration r, Fleet fleet, String kind, List<Group> groups, Declaration flow) {
    this.groups = ImmutableList.copyOf(groups);
    steps = r.steps;
    List<Place> allPlaces = new ArrayList<>();
    List<Arc> allArcs = new ArrayList<>();
    for (Group group : groups) {
      List<Place> own =
          group.units.stream()
              .flatMap(j -> j.places().stream())
              .distinct()
              .map(site -> new Place(group, site))
              .toList();

      allPlaces.addAll(own);
      for (Place from : own) {
        own.stream()
            .filter(to -> to.equals(from) || group.goals.contains(to.site()))
            .forEach(to -> allArcs.add(new Arc(from, to, fleet.tripSteps(from.site(), to.site()))));
      }
    }
    places = IndexSet.of(kind + " places", allPlaces);
    arcs = IndexSet.of(kind + " arcs", allArcs);
    leaving = arcs.groupBy(Arc::from);
    entering = arcs.groupBy(Arc::to);
    taken =
        flow.atLeast(0)
            .over(arcs, steps)
            .atMost(
                (a, t) ->
                    steps.contains(t.plus(a.length()))
                            && (a.isStay()
                                || fleet.isOnDuty(a.from().group().units.get(0), t.number()))
                        ? a.from().group().units.size()
                        : 0);
  }

  /** Ties the flow to the number of units parked at each place. */
  public void conserve(Model model, String name, BiFunction<Place, Step, Expr> parked) {
    model.forAll(
        name,
        places,
        steps,
        (i, t) ->
            departing(taken, i, t)
                .eq(t.number() == 1 ? constant(startingAt(i)) : parked.apply(i, t.plus(-1))));
  }

  public static int startingAt(Place place) {
    return (int) place.group().units.stream().filter(j -> j.start().equals(place.site())).count();
  }

  /** Returns the sum of an amount over the arcs that begin at a place in a step, its stay too. */
  public Expr departing(Vars2<Arc, Step> amount, Place place, Step t) {
    return sum(leaving.get(place), a -> amount.at(a, t));
  }

  /** Returns the sum of an amount over the arcs that leave units parked at a place in a step. */
  public Expr arriving(Vars2<Arc, Step> amount, Place place, Step t) {
    return sum(
        Iterables.filter(entering.get(place), a -> a.length() < t.number()),
        a -> amount.at(a, t.plus(-a.length())));
  }

  /** Returns the units that stay at a place from the step before. */
  public Var staying(Place place, Step t) {
    return taken.at(new Arc(place, place, 0), t);
  }

  @Override
  public Selection variables() {
    return taken.all();
  }

  @Override
  public Expr arrivals(String site, Step t) {
    return sum(
        Iterables.filter(groups, group -> group.goals.contains(site)),
        group -> {
          Place place = new Place(group, site);
          return t.number() == 1
              ? arriving(taken, place, t)
              : arriving(taken, place, t).minus(staying(place, t));
        });
  }

  @Override
  public Expr travelSteps() {
    return sum(arcs.where(a -> a.length() > 0), steps, (a, t) -> taken.at(a, t).times(a.length()));
  }

  @Override
  public ImmutableMap<String, Itinerary> read(Point point) {
    Map<Var, Integer> assigned = new HashMap<>();
    ImmutableMap.Builder<String, Itinerary> itineraries = ImmutableMap.builder();
    for (Group group : groups) {
      for (Unit unit : group.units) {
        List<Itinerary.Position> positions = new ArrayList<>();
        Place at = new Place(group, unit.start());
        while (positions.size() < steps.size()) {
          Step t = steps.at(positions.size() + 1);
          Arc arc =
              leaving.get(at).stream()
                  .filter(
                      a ->
                          point.value(taken.at(a, t))
                              > assigned.getOrDefault(taken.at(a, t), 0) + 0.5)
                  .findFirst()
                  .orElseThrow(
                      () -> new IllegalArgumentException(unit + " is nowhere in step " + t));
          assigned.merge(taken.at(arc, t), 1, Integer::sum);
          at = arc.to();
          positions.addAll(
              Collections.nCopies(arc.length(), new Itinerary.Position(at.site(), false)));
          positions.add(new Itinerary.Position(at.site(), true));
        }
        itineraries.put(unit.vehicle().id(), new Itinerary(ImmutableList.copyOf(positions)));
      }
    }
    return itineraries.buildOrThrow();
  }

  @Override
  public void write(Map<String, Itinerary> itineraries, Point.Builder point) {
    arcs.forEach(a -> steps.forEach(t -> point.set(taken.at(a, t), 0)));
    Map<Var, Integer> counts = new HashMap<>();
    for (Group group : groups) {
      for (Unit unit : group.units) {
        Itinerary itinerary = requireNonNull(itineraries.get(unit.vehicle().id()));
        Place at = new Place(group, unit.start());
        for (int step = 1; step <= steps.size(); ) {
          String goal = itinerary.at(step).site();
          Optional<Arc> arc =
              leaving.get(at).stream().filter(a -> a.to().site().equals(goal)).findFirst();
          if (arc.isEmpty()) {
            // The flow now ends short, so the point is infeasible, as the itinerary is.
            break;
          }
          counts.merge(taken.at(arc.get(), steps.at(step)), 1, Integer::sum);
          at = arc.get().to();
          step += arc.get().length() + 1;
        }
      }
    }
    counts.forEach(point::set);
  }
}
