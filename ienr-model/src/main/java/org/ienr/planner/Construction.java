package org.ienr.planner;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.ienr.cases.Asset;
import org.ienr.cases.Branch;
import org.ienr.cases.PowerNode;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Point;
import org.ienr.modeling.Step;
import org.ienr.restoration.Fleet;
import org.ienr.restoration.Restoration;
import org.ienr.restoration.internal.LinearFlow;
import org.ienr.restoration.internal.Segments;

/** Builds the decisions of a plan around a crew schedule, with no solver. */
final class Construction {
  private final Restoration r;
  private final Segments segments;
  private final CrewSchedule schedule;
  private final CrewAnnealer annealer;

  Construction(Restoration r, History history, Segments segments) {
    this.r = r;
    this.segments = segments;
    schedule = new CrewSchedule(r, history);
    annealer = new CrewAnnealer(schedule);
  }

  CrewAnnealer.Proposal proposeCrews(RandomGenerator random, BooleanSupplier stop) {
    return annealer.propose(new RepairValue(r, segments, random), random, stop);
  }

  /** Returns the crews' trips and repairs, and tanker routes that supply the islands left. */
  Point routes(CrewAnnealer.Proposal crews) {
    Point.Builder point = Point.builder(r.model);
    schedule.write(
        crews.itineraries(),
        crews.worksFrom().stream().mapToInt(step -> step).toArray(),
        r.steps,
        point);

    PlanPoints.writeTankers(
        r,
        new TankerRounds(
                r, schedule.history, segments, s -> crews.fedFrom().get(segments.all.indexOf(s)))
            .itineraries(),
        point);
    return point.build();
  }

  /** Returns the routes, and switches that bring the grid as far as it can come. */
  Point routesAndSwitches(CrewAnnealer.Proposal crews) {
    Point.Builder point = routes(crews).toBuilder();
    Map<Step, Set<String>> closed = closed(crews);
    for (Step t : open()) {
      r.power.switches.forEach(
          b -> point.set(r.power.closed.at(b, t), requireNonNull(closed.get(t)).contains(b.id())));
    }
    return point.build();
  }

  private Map<Step, Set<String>> closed(CrewAnnealer.Proposal crews) {
    return new SwitchOrders(r, schedule.history, (asset, t) -> works(crews, asset, t)).closed();
  }

  private boolean works(CrewAnnealer.Proposal crews, Asset asset, Step t) {
    return r.repair
        .damageOf(asset)
        .map(
            i ->
                t.number() < i.fromStep()
                    || t.number() >= crews.worksFrom().get(r.repair.damage.indexOf(i)))
        .orElse(true);
  }

  /**
   * Returns, set to on, the loads that the grid can carry from the step when it reaches them for
   * good.
   */
  Point gridLoads(CrewAnnealer.Proposal crews) {
    Map<Step, Set<String>> closed = closed(crews);
    Map<Step, LinearFlow> flows =
        Maps.toMap(
            open(),
            t ->
                new LinearFlow(
                    r,
                    asset ->
                        works(crews, asset, t)
                            && !(asset instanceof Branch b
                                && b.switchState().isPresent()
                                && !requireNonNull(closed.get(t)).contains(b.id()))));
    Map<String, Integer> reachedFrom = new HashMap<>();
    for (Step t : open().asList().reverse()) {
      for (PowerNode i : requireNonNull(flows.get(t)).reached()) {
        if (reachedFrom.getOrDefault(i.id(), schedule.never) == t.number() + 1) {
          reachedFrom.put(i.id(), t.number());
        }
      }
    }
    Point.Builder point = Point.builder(r.model);
    Set<PowerNode> served = Sets.newIdentityHashSet();
    for (Step t : open()) {
      if (t.number() == schedule.history.firstOpenStep()
          || crews.worksFrom().contains(t.number())) {
        List<PowerNode> waiting =
            requireNonNull(flows.get(t)).reached().stream()
                .filter(
                    i ->
                        i.kw() > 0
                            && !served.contains(i)
                            && reachedFrom.getOrDefault(i.id(), schedule.never) <= t.number())
                .sorted(Comparator.comparingDouble(i -> -i.weight()))
                .toList();
        served.addAll(waiting.subList(0, longestPrefix(waiting, served, flows, t)));
      }
      served.forEach(i -> point.set(r.power.served.at(i, t), true));
    }
    return point.build();
  }

  /** Returns the gas loads that the sources can serve, with the pipes' exact flows. */
  Optional<Point> gasLoads(CrewAnnealer.Proposal crews, BooleanSupplier stop) {
    return new GasPickups(r, open(), (asset, t) -> works(crews, asset, t), stop).point();
  }

  private int longestPrefix(
      List<PowerNode> waiting, Set<PowerNode> served, Map<Step, LinearFlow> flows, Step from) {
    int fits = 0;
    int fails = waiting.size() + 1;
    for (int trial = waiting.size(); trial > fits; trial = (fits + fails) / 2) {
      Set<PowerNode> on = Sets.newIdentityHashSet();
      on.addAll(served);
      on.addAll(waiting.subList(0, trial));
      if (r.steps.window(from, r.steps.size()).stream()
          .allMatch(t -> requireNonNull(flows.get(t)).carries(on::contains, t))) {
        fits = trial;
      } else {
        fails = trial;
      }
    }
    return fits;
  }

  /**
   * Returns no load served, no fuel handed over, the generators at rest and other fleets parked.
   */
  Point rest() {
    Point.Builder point = Point.builder(r.model);
    for (Fleet fleet : r.addedFleets()) {
      fleet
          .routing()
          .write(
              Journey.itineraries(
                  fleet.units.stream()
                      .map(unit -> schedule.history.journey(fleet, unit, schedule.steps))
                      .toList()),
              point);
    }
    for (Step t : open()) {
      r.power.loads.forEach(i -> point.set(r.power.served.at(i, t), false));
      r.gas.loads.forEach(i -> point.set(r.gas.served.at(i, t), false));
      r.fuel.modes.forEach(m -> point.set(r.fuel.kw.at(m, t), 0));
      r.fuel.hookups.forEach(h -> point.set(r.fuel.connected.at(h, t), false));
    }
    return point.build();
  }

  private IndexSet<Step> open() {
    return r.steps.where(t -> !schedule.history.isPast(t));
  }
}
