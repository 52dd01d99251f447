package org.ienr.planner.internal.model;

import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ienr.cases.Damage;
import org.ienr.cases.Tanker;
import org.ienr.modeling.Pair;
import org.ienr.modeling.Point;
import org.ienr.modeling.Step;
import org.ienr.plan.GasPlan;
import org.ienr.plan.Itinerary;
import org.ienr.plan.Plan;
import org.ienr.plan.PowerPlan;
import org.ienr.plan.RepairPlan;
import org.ienr.planner.internal.History;
import org.ienr.planner.internal.schedule.Jobs;
import org.ienr.restoration.Fleet;
import org.ienr.restoration.Restoration;

/** Turns a plan's routes and yes-or-no decisions into values of a model's variables. */
public final class PlanDecisions {
  private final Restoration r;
  private final Plan plan;
  private final PlanCopier copier;

  private PlanDecisions(Restoration r, Plan plan) {
    this.r = r;
    this.plan = plan;
    copier = new PlanCopier(r, plan);
  }

  /** Returns the yes-or-no decisions. A vehicle stays where the plan, or its duty, leaves it. */
  public static Point of(Restoration r, Plan plan) {
    PlanDecisions decisions = new PlanDecisions(r, plan);
    decisions.routes();
    decisions.states();
    return decisions.copier.point.build();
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

  private void routes() {
    History whole = new History(Optional.of(plan), r.steps.size() + 1);
    Function<Fleet, Map<String, Itinerary>> itineraries =
        fleet -> whole.parked(r.input, fleet.units.asList());
    writeTankers(r, itineraries.apply(r.fuel.fleet), copier.point);
    for (Fleet fleet : Iterables.concat(List.of(r.repair.fleet), r.addedFleets())) {
      fleet.routing().write(itineraries.apply(fleet), copier.point);
    }
  }

  private void states() {
    PowerPlan power = plan.power();
    GasPlan gas = plan.gas();
    copier.flags(
        r.repair.damage,
        r.repair.working,
        i -> plan.repair().damage().get(i.key()),
        (i, state, t) -> state.working().at(t));
    copier.flags(
        r.power.loads,
        r.power.served,
        i -> power.nodes().get(i.id()),
        (i, state, t) -> state.served().at(t));
    copier.flags(
        r.power.switches,
        r.power.closed,
        b -> power.switches().get(b.id()),
        (b, closed, t) -> closed.at(t));
    copier.flags(
        r.gas.loads,
        r.gas.served,
        i -> gas.nodes().get(i.id()),
        (i, state, t) -> state.served().at(t));
    copier.flags(
        r.gas.compressors,
        r.gas.running,
        k -> gas.compressors().get(k.id()),
        (k, state, t) -> state.running().at(t));
    copier.flags(r.gas.gates, r.gas.open, copier::gate, (k, state, t) -> state.open().at(t));
    copier.flags(
        r.fuel.modes,
        r.fuel.inUse,
        copier::generator,
        (m, state, t) -> state.fuelAt(t) == m.fuel());
    copier.flags(
        r.fuel.committed,
        r.fuel.running,
        m -> power.running().get(m.generator().id()),
        (m, running, t) ->
            running.at(t) && entry(power.generators(), m.generator()).fuelAt(t) == m.fuel());
    copier.flags(
        r.response.programs,
        r.response.event,
        z -> plan.zones().get(z.zone().id()),
        (z, state, t) -> (z.isPower() ? state.powerEvent() : state.gasEvent()).at(t));
  }
}
