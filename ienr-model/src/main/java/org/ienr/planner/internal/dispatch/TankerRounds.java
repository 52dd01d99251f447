package org.ienr.planner.internal.dispatch;

import static java.util.Objects.requireNonNull;
import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ienr.cases.Case;
import org.ienr.cases.FuelMode;
import org.ienr.cases.Generator;
import org.ienr.cases.Tank;
import org.ienr.cases.Tanker;
import org.ienr.plan.FuelPlan;
import org.ienr.plan.Itinerary;
import org.ienr.planner.internal.History;
import org.ienr.planner.internal.Journey;
import org.ienr.planner.internal.Units;
import org.ienr.planner.internal.grid.Grid;
import org.ienr.planner.internal.grid.Islands;
import org.ienr.planner.internal.grid.Topology;
import org.ienr.planner.internal.reduce.LocalSource;
import org.ienr.restoration.FuelSide.Store;

/**
 * Draws up tanker routes greedily. Whichever tanker is free first fetches fuel for the tank where a
 * load is worth most per step of driving. The amounts are left to the model.
 */
public final class TankerRounds {
  /** A generator on the gas network needs deliveries only when gas is short. */
  private static final double PIPED_URGENCY = 0.3;

  /** Fuel rises with this power of the load, since part load burns more per kWh. */
  private static final double PART_LOAD = 0.8;

  /** No trip is made for less than this share of a tanker. */
  private static final double LEAST_LOAD = 0.05;

  /** The standard deviations of the logarithms of a drawn worth, and of a drawn need. */
  private static final double WORTH_SPREAD = 0.5;

  private static final double BURN_SPREAD = 0.3;

  private final Case input;
  private final Topology topology;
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

    void vary(RandomGenerator random) {
      worth *= Math.exp(WORTH_SPREAD * random.nextGaussian());
      double thirst = Math.exp(BURN_SPREAD * random.nextGaussian());
      Arrays.setAll(burn, t -> thirst * burn[t]);
    }

    double openFrom(int step) {
      double all = Arrays.stream(burn).sum();
      return Math.min(
          all - covered, Arrays.stream(burn, Math.min(step, burn.length), burn.length).sum());
    }
  }

  private record Errand(Optional<Store> source, Store target, double amount, double score) {}

  /** {@code random} varies how much fuel each tank is taken to need, and what it is worth. */
  public TankerRounds(Topology topology, Optional<RandomGenerator> random) {
    this(topology, random, false);
  }

  /** If {@code apart}, each generator is taken to carry alone the island that it has at first. */
  public TankerRounds(Topology topology, Optional<RandomGenerator> random, boolean apart) {
    this.topology = topology;
    input = topology.grid.input;
    history = topology.history;
    steps = input.horizon().steps();
    Map<String, Tank> tanks = Maps.uniqueIndex(input.fuel().tanks(), Tank::id);
    for (Generator k :
        input.fuel().tankers().isEmpty() ? List.<Generator>of() : input.power().generators()) {
      Stream.concat(k.diesel().stream(), k.gas().stream())
          .forEach(
              mode ->
                  mode.tank().ifPresent(id -> addNeed(k, mode, Store.of(entry(tanks, id)), apart)));
    }
    random.ifPresent(draws -> needs.values().forEach(need -> need.vary(draws)));
    Stream.concat(
            tanks.values().stream().map(Store::of), input.gas().storages().stream().map(Store::of))
        .filter(store -> store.site().isPresent())
        .forEach(
            store ->
                spare.put(
                    store,
                    needs.containsKey(store) ? -needs.get(store).openFrom(1) : stocked(store)));
  }

  /** Returns what a tanker holds when the open steps begin. */
  static double cargo(History history, Tanker j) {
    return history.level(
        plan ->
            Optional.ofNullable(plan.fuel().tankers().get(j.id())).map(FuelPlan.TankerState::level),
        j.initial());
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

  private void addNeed(Generator generator, FuelMode mode, Store tank, boolean apart) {
    Need need = needs.computeIfAbsent(tank, unused -> new Need(steps, stocked(tank)));
    Grid grid = topology.grid;
    int node = grid.node(generator.node());
    double demanded = 0;
    double weighted = 0;
    for (int t = history.firstOpenStep(); t <= steps; t++) {
      Islands islands = topology.at(apart ? history.firstOpenStep() : t);
      if (!topology.at(t).feeds(node) && topology.works(generator, t)) {
        double load = 0;
        for (int i : islands.nodes(islands.of(node)).toArray()) {
          double kw = Math.max(0, grid.node(i).kw()) * input.multiplier(grid.node(i).profile(), t);
          load += kw;
          weighted += kw * grid.node(i).weight();
        }
        demanded += load;
        double rated =
            input.power().generators().stream()
                .filter(k -> islands.of(grid.node(k.node())) == islands.of(node))
                .mapToDouble(LocalSource::ratedKw)
                .sum();
        need.burn[t] +=
            mode.curve().reverse().get(0).perHour()
                * input.horizon().stepHours()
                * Math.pow(Math.min(1, load / rated), PART_LOAD);
      }
    }
    boolean piped = generator.gas().flatMap(FuelMode::gasNode).isPresent();
    need.worth =
        Math.max(need.worth, demanded > 0 ? weighted / demanded * (piped ? PIPED_URGENCY : 1) : 0);
  }

  public ImmutableMap<String, Itinerary> itineraries() {
    List<Tanker> tankers = input.fuel().tankers();
    List<Journey> journeys =
        Units.tankers(input).stream().map(j -> history.journey(input, j)).toList();
    double[] cargo = tankers.stream().mapToDouble(j -> cargo(history, j)).toArray();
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
              : Units.tripSteps(input, journey.site(), via)
                  + pumpSteps(aboard - cargo, j.loadPerHour());
      needs.forEach(
          (target, need) -> {
            if (target.fuel() == j.fuel() && j.unloadPerHour() > 0) {
              int away = loading + Units.tripSteps(input, via, target.site().orElseThrow());
              double amount =
                  Math.min(aboard, need.openFrom(journey.onDutyFrom(journey.nextStep()) + away));
              if (amount > LEAST_LOAD * j.capacity() && need.worth > 0) {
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
    return Math.max(1, Math.min(steps, input.horizon().stepsAtLeast(amount / perHour)));
  }
}
