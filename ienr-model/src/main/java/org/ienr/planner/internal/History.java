package org.ienr.planner.internal;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ienr.cases.Case;
import org.ienr.modeling.Step;
import org.ienr.plan.Itinerary;
import org.ienr.plan.Plan;
import org.ienr.plan.Series;
import org.ienr.restoration.Fleet;

/**
 * What has already happened: an earlier plan's steps before {@code firstOpenStep}. The earlier plan
 * may be shorter than the case, and lack assets that came with news.
 */
public record History(Optional<Plan> plan, int firstOpenStep) {
  public static final History NONE = new History(Optional.empty(), 1);

  public boolean isPast(Step t) {
    return t.number() < firstOpenStep;
  }

  /** Returns a unit's journey so far, with any trip under way taken to its end. */
  public Journey journey(Case input, Fleet.Unit unit) {
    Journey journey = new Journey(input, unit);
    plan.flatMap(earlier -> Units.itinerary(earlier, unit.vehicle()))
        .ifPresent(itinerary -> journey.follow(itinerary, firstOpenStep));
    journey.waitUntil(firstOpenStep);
    return journey;
  }

  /** Returns the itineraries of units that make no new trip. */
  public ImmutableMap<String, Itinerary> parked(Case input, List<Fleet.Unit> units) {
    return Journey.itineraries(units.stream().map(unit -> journey(input, unit)).toList());
  }

  /** Returns the earlier plan, if any of its steps are past. */
  public Optional<Plan> past() {
    return plan.filter(unused -> firstOpenStep > 1);
  }

  /** Returns a level at the end of the last past step. */
  public double level(Function<Plan, Optional<Series>> levels, double initial) {
    return past().flatMap(levels).map(series -> series.at(firstOpenStep - 1)).orElse(initial);
  }
}
