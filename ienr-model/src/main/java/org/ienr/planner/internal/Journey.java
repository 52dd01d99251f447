package org.ienr.planner.internal;

import static com.google.common.collect.ImmutableMap.toImmutableMap;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ienr.cases.Case;
import org.ienr.plan.Itinerary;
import org.ienr.restoration.Fleet;

/** A unit's itinerary while it is being drawn up, from the first step on. */
public final class Journey {
  private final Case input;
  private final Fleet.Unit unit;
  private final int steps;
  private final List<Itinerary.Position> positions = new ArrayList<>();
  private String site;

  Journey(Case input, Fleet.Unit unit) {
    this.input = input;
    this.unit = unit;
    steps = input.horizon().steps();
    site = unit.start();
  }

  public static ImmutableMap<String, Itinerary> itineraries(List<Journey> journeys) {
    journeys.forEach(journey -> journey.waitUntil(journey.steps + 1));
    return journeys.stream()
        .collect(
            toImmutableMap(
                j -> j.unit.vehicle().id(), j -> new Itinerary(ImmutableList.copyOf(j.positions))));
  }

  public String site() {
    return site;
  }

  /** Returns the first step that is not yet settled. */
  public int nextStep() {
    return positions.size() + 1;
  }

  /**
   * Returns the first step, from some step on, in which the unit is on duty; or one past the last.
   */
  public int onDutyFrom(int step) {
    int first = step;
    while (first <= steps && !unit.vehicle().isOnDuty(input.horizon(), first)) {
      first++;
    }
    return first;
  }

  /** Returns the step from which the unit could be parked at a site. */
  public int arrivalAt(String goal) {
    return goal.equals(site)
        ? nextStep()
        : onDutyFrom(nextStep()) + Units.tripSteps(input, site, goal);
  }

  /** Stays parked, so that the next trip can begin in that step. */
  public void waitUntil(int step) {
    while (nextStep() < Math.min(step, steps + 1)) {
      positions.add(new Itinerary.Position(site, true));
    }
  }

  /**
   * Sets out once on duty, and parks at a site for a step. If that is too late, it stays for good.
   */
  public void goTo(String goal) {
    int arrival = arrivalAt(goal);
    if (arrival > steps) {
      waitUntil(steps + 1);
      return;
    }
    waitUntil(arrival - Units.tripSteps(input, site, goal));
    positions.addAll(
        Collections.nCopies(arrival - nextStep(), new Itinerary.Position(goal, false)));
    positions.add(new Itinerary.Position(goal, true));
    site = goal;
  }

  /**
   * Goes straight to where a plan has it in a step, unless the planned way there is the quicker.
   */
  public void reach(Itinerary planned, int step) {
    if (nextStep() > step) {
      return;
    }
    String goal = planned.at(step).site();
    if (arrivalAt(goal) <= step) {
      goTo(goal);
    } else {
      follow(planned, step + 1);
    }
    waitUntil(step + 1);
  }

  /** Makes an itinerary's trips that begin before a step, as far as the unit still can. */
  public void follow(Itinerary itinerary, int until) {
    while (nextStep() < Math.min(until, Math.min(steps, itinerary.positions().size()) + 1)) {
      String goal = itinerary.at(nextStep()).site();
      if (!goal.equals(site) && !unit.goals().contains(goal)) {
        return;
      }
      goTo(goal);
    }
  }
}
