package org.ienr.planner.internal.model;

import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ienr.cases.Damage;
import org.ienr.cases.Tanker;
import org.ienr.modeling.Family;
import org.ienr.modeling.Pair;
import org.ienr.modeling.Point;
import org.ienr.modeling.Selection;
import org.ienr.modeling.Step;
import org.ienr.plan.Itinerary;
import org.ienr.plan.Plan;
import org.ienr.plan.RepairPlan;
import org.ienr.planner.internal.History;
import org.ienr.planner.internal.Units;
import org.ienr.planner.internal.schedule.Jobs;
import org.ienr.restoration.Fleet;
import org.ienr.restoration.Restoration;

/** Turns a plan's routes and yes-or-no decisions into values of a model's variables. */
public final class PlanDecisions {
  private PlanDecisions() {}

  /**
   * Returns the yes-or-no decisions. A vehicle stays where the plan, or its duty, leaves it; a
   * variant's fleet that the plan lacks is left open.
   */
  public static Point of(Restoration r, Plan plan) {
    // A pipe's direction follows from its flow.
    Selection whole = Decisions.families(r, Family::isInteger).except(r.gas.forward.all());
    return withRoutes(r, plan, r.roles.valuesIn(plan).restrictedTo(whole), false);
  }

  /** Returns those decisions with every amount that the plan records. */
  static Point stated(Restoration r, Plan plan) {
    return withRoutes(r, plan, r.roles.valuesIn(plan), false);
  }

  /** Returns where the vehicles were. One that the plan lacks has not moved. */
  static Point routes(Restoration r, Plan plan) {
    return withRoutes(r, plan, Point.builder(r.model).build(), true);
  }

  private static Point withRoutes(Restoration r, Plan plan, Point values, boolean everyFleet) {
    Point.Builder point = values.toBuilder();
    History history = new History(Optional.of(plan), r.steps.size() + 1);
    writeTankers(r, history.parked(r.input, r.fuel.fleet.units.asList()), point);
    for (Fleet fleet : Iterables.concat(List.of(r.repair.fleet), r.addedFleets())) {
      if (everyFleet
          || fleet.equals(r.repair.fleet)
          || fleet.units.stream()
              .anyMatch(unit -> Units.itinerary(plan, unit.vehicle()).isPresent())) {
        fleet.routing().write(history.parked(r.input, fleet.units.asList()), point);
      }
    }
    return point.build();
  }

  /** Sets the crews' variables, and which assets work in the open steps. */
  public static void writeRepairs(
      Restoration r, Jobs jobs, RepairPlan repairs, Point.Builder point) {
    r.repair.fleet.routing().write(repairs.units(), point);
    int[][] teams = jobs.teams(repairs.units());
    for (Damage i : r.repair.damage) {
      for (Step t : r.steps) {
        if (!jobs.history.isPast(t)) {
          point.set(
              r.repair.working.at(i, t), entry(repairs.damage(), i.key()).working().at(t.number()));
        }
        point.set(r.repair.crews.at(i, t), teams[r.repair.damage.indexOf(i)][t.number()]);
      }
    }
  }

  public static void writeTankers(
      Restoration r, Map<String, Itinerary> itineraries, Point.Builder point) {
    r.fuel.fleet.routing().write(itineraries, point);
    for (Pair<Tanker, String> stop : r.fuel.stops) {
      Itinerary itinerary = entry(itineraries, stop.first());
      r.steps.forEach(
          t ->
              point.set(
                  r.fuel.parked.at(stop, t), itinerary.at(t.number()).parkedAt(stop.second())));
    }
  }
}
