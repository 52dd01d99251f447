package org.ienr.planner;

import static java.util.Objects.requireNonNull;
import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.ienr.cases.CurvePoint;
import org.ienr.cases.Generator;
import org.ienr.cases.PowerNode;
import org.ienr.cases.Tank;
import org.ienr.cases.Tanker;
import org.ienr.modeling.Pair;
import org.ienr.modeling.Step;
import org.ienr.plan.FuelPlan;
import org.ienr.plan.Itinerary;
import org.ienr.restoration.Fleet;
import org.ienr.restoration.FuelSide.Mode;
import org.ienr.restoration.FuelSide.Store;
import org.ienr.restoration.Restoration;
import org.ienr.restoration.internal.Segments;
import org.ienr.restoration.internal.Segments.Segment;

/**
 * Draws up tanker routes greedily. Whichever tanker is free first fetches fuel for the tank where a
 * load is worth most per step of driving. The amounts are left to the model.
 */
final class TankerRounds {
  /** A generator on the gas network needs deliveries only when gas is short. */
  private static final double PIPED_URGENCY = 0.3;

  private final Restoration r;
  private final History history;
  private final int steps;
  private final Map<Store, Need> needs = new LinkedHashMap<>();
  private final Map<Store, Double> spare = new LinkedHashMap<>();

  /** What a tank's generators would burn in each step, and what a unit of it is worth. */
  private static final class Need {
    final double[] burn;
    double worth;
    double covered;

    Need(int steps, double stocked) {
      burn = new double[steps + 1];
      covered = stocked;
    }

    double openFrom(int step) {
      double all = Arrays.stream(burn).sum();
      return Math.min(
          all - covered, Arrays.stream(burn, Math.min(step, burn.length), burn.length).sum());
    }
  }

  private record Errand(Optional<Store> source, Store target, double amount, double score) {}

  /** {@code fedFrom} gives the step from which the grid reaches a segment. */
  TankerRounds(Restoration r, History history, Segments segments, ToIntFunction<Segment> fedFrom) {
    this.r = r;
    this.history = history;
    steps = r.steps.size();
    for (Mode m : r.fuel.modes) {
      r.fuel
          .tankOf(m)
          .ifPresent(tank -> addNeed(m, tank, segments.of(m.generator().node()), fedFrom));
    }
    for (Store store : r.fuel.stores.where(i -> i.site().isPresent())) {
      spare.put(store, needs.containsKey(store) ? -needs.get(store).openFrom(1) : stocked(store));
    }
  }

  private double stocked(Store store) {
    String id = store.asset().id();
    return history.level(
        plan ->
            Optional.of(
                store.asset() instanceof Tank
                    ? entry(plan.fuel().tanks(), id)
                    : entry(plan.gas().storages(), id).level()),
        store.initial());
  }

  private void addNeed(Mode m, Store tank, Segment island, ToIntFunction<Segment> fedFrom) {
    Need need = needs.computeIfAbsent(tank, unused -> new Need(steps, stocked(tank)));
    CurvePoint full = m.data().curve().reverse().get(0);
    for (Step t :
        r.steps.where(
            step -> !history.isPast(step) && step.number() < fedFrom.applyAsInt(island))) {
      double load = island.nodes.stream().mapToDouble(i -> Math.max(0, r.power.demand(i, t))).sum();
      // Part load burns more per kWh.
      need.burn[t.number()] +=
          full.perHour() * r.stepHours * Math.pow(Math.min(1, load / full.kw()), 0.8);
    }
    double weight =
        island.nodes.stream()
            .filter(i -> i.kw() > 0)
            .mapToDouble(PowerNode::weight)
            .average()
            .orElse(0);
    boolean piped =
        r.fuel.modesOf(m.generator()).stream().anyMatch(mode -> mode.data().gasNode().isPresent());
    need.worth = Math.max(need.worth, weight * (piped ? PIPED_URGENCY : 1));
  }

  /**
   * Returns the first step in which any tanker could unload for a generator, or one past the last.
   */
  static int firstDelivery(Restoration r, Generator generator) {
    int first = r.steps.size() + 1;
    Fleet fleet = r.fuel.fleet;
    for (Store tank :
        r.fuel.modesOf(generator).stream().flatMap(m -> r.fuel.tankOf(m).stream()).toList()) {
      String goal = tank.site().orElseThrow();
      for (Pair<Tanker, Store> hookup :
          r.fuel.hookups.where(h -> h.first().fuel() == tank.fuel())) {
        Tanker j = hookup.first();
        String via = hookup.second().site().orElseThrow();
        if (j.initial() > 0) {
          first = Math.min(first, 1 + fleet.tripSteps(j.start(), goal));
        } else if (hookup.second().initial() >= j.capacity() && !hookup.second().equals(tank)) {
          first = Math.min(first, 2 + fleet.tripSteps(j.start(), via) + fleet.tripSteps(via, goal));
        }
      }
    }
    return first;
  }

  ImmutableMap<String, Itinerary> itineraries() {
    List<Tanker> tankers = r.fuel.tankers.asList();
    List<Journey> journeys =
        tankers.stream()
            .map(j -> history.journey(r.fuel.fleet, r.fuel.fleet.unit(j), steps))
            .toList();
    double[] cargo =
        tankers.stream()
            .mapToDouble(
                j ->
                    history.level(
                        plan ->
                            Optional.ofNullable(plan.fuel().tankers().get(j.id()))
                                .map(FuelPlan.TankerState::level),
                        j.initial()))
            .toArray();
    List<Integer> active = new ArrayList<>(IntStream.range(0, tankers.size()).boxed().toList());
    while (!active.isEmpty()) {
      Integer k = Collections.min(active, Comparator.comparingInt(j -> journeys.get(j).nextStep()));
      Optional<Errand> errand = bestErrand(tankers.get(k), journeys.get(k), cargo[k]);
      if (errand.isEmpty()) {
        active.remove(k);
      } else {
        cargo[k] = run(errand.get(), tankers.get(k), journeys.get(k), cargo[k]);
      }
    }
    return Journey.itineraries(journeys);
  }

  private Optional<Errand> bestErrand(Tanker j, Journey journey, double cargo) {
    List<Optional<Store>> sources = new ArrayList<>(List.of(Optional.empty()));
    spare.forEach(
        (store, left) -> {
          if (store.fuel() == j.fuel() && left > 0 && j.loadPerHour() > 0) {
            sources.add(Optional.of(store));
          }
        });
    List<Errand> errands = new ArrayList<>();
    for (Optional<Store> source : sources) {
      double aboard = Math.min(j.capacity(), cargo + source.map(spare::get).orElse(0.0));
      String via = source.flatMap(Store::site).orElse(journey.site());
      int loading =
          source.isEmpty()
              ? 0
              : r.fuel.fleet.tripSteps(journey.site(), via)
                  + pumpSteps(aboard - cargo, j.loadPerHour());
      needs.forEach(
          (target, need) -> {
            if (target.fuel() == j.fuel() && j.unloadPerHour() > 0) {
              int away = loading + r.fuel.fleet.tripSteps(via, target.site().orElseThrow());
              double amount =
                  Math.min(aboard, need.openFrom(journey.onDutyFrom(journey.nextStep()) + away));
              if (amount > 0.05 * j.capacity() && need.worth > 0) {
                errands.add(new Errand(source, target, amount, need.worth * amount / (away + 1)));
              }
            }
          });
    }
    return errands.stream().max(Comparator.comparingDouble(Errand::score));
  }

  private double run(Errand errand, Tanker j, Journey journey, double cargo) {
    double aboard = cargo;
    if (errand.source().isPresent()) {
      Store source = errand.source().get();
      double taken = Math.min(j.capacity() - cargo, requireNonNull(spare.get(source)));
      spare.merge(source, -taken, Double::sum);
      aboard += taken;
      visit(journey, source, pumpSteps(taken, j.loadPerHour()));
    }
    visit(journey, errand.target(), pumpSteps(errand.amount(), j.unloadPerHour()));
    requireNonNull(needs.get(errand.target())).covered += errand.amount();
    return aboard - errand.amount();
  }

  private static void visit(Journey journey, Store store, int stay) {
    journey.goTo(store.site().orElseThrow());
    // Pumping waits for the next shift.
    journey.waitUntil(journey.onDutyFrom(journey.nextStep() - 1) + stay);
  }

  private int pumpSteps(double amount, double perHour) {
    return Math.max(1, Math.min(steps, r.input.horizon().stepsAtLeast(amount / perHour)));
  }
}
