package org.ienr.planner.internal.finish;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ienr.cases.Tanker;
import org.ienr.modeling.Pair;
import org.ienr.modeling.Point;
import org.ienr.modeling.Step;
import org.ienr.plan.Itinerary;
import org.ienr.planner.internal.History;
import org.ienr.planner.internal.Journey;
import org.ienr.planner.internal.model.PlanDecisions;
import org.ienr.restoration.FuelSide;
import org.ienr.restoration.FuelSide.Store;
import org.ienr.restoration.Restoration;

/**
 * Spares tankers the trips that deliver nothing. Their penalty is smaller than any gap that a
 * search works to, so it leaves some behind.
 */
final class DirectTankers {
  private static final double NOISE = 1e-6;

  private DirectTankers() {}

  /** Writes a point's transfers up to each tanker's last unloading, and only the trips to them. */
  static void write(Restoration r, History history, Point found, Point.Builder point) {
    FuelSide fuel = r.fuel;
    Map<String, Itinerary> planned = fuel.fleet.routing().read(found);
    List<Journey> journeys = new ArrayList<>();
    for (Tanker j : fuel.tankers) {
      List<Pair<Tanker, Store>> hookups = fuel.hookupsOf(j);
      int lastUnloading =
          r.steps.stream()
              .filter(
                  t -> hookups.stream().anyMatch(h -> found.value(fuel.handover.at(h, t)) > NOISE))
              .mapToInt(Step::number)
              .max()
              .orElse(0);
      Journey journey = history.journey(r.input, fuel.fleet.unit(j));
      for (Step t : r.steps.where(step -> !history.isPast(step))) {
        boolean transfers = false;
        for (Pair<Tanker, Store> h : hookups) {
          double amount = found.value(fuel.handover.at(h, t));
          boolean kept = t.number() <= lastUnloading && Math.abs(amount) > NOISE;
          point.set(fuel.handover.at(h, t), kept ? amount : 0).set(fuel.connected.at(h, t), kept);
          transfers |= kept;
        }
        if (transfers) {
          journey.reach(requireNonNull(planned.get(j.id())), t.number());
        }
      }
      journeys.add(journey);
    }
    PlanDecisions.writeTankers(r, Journey.itineraries(journeys), point);
  }
}
