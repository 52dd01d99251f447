package org.ienr.planner.internal.reduce;

import static java.util.Objects.requireNonNull;
import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Streams;
import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ienr.cases.Branch;
import org.ienr.cases.Case;
import org.ienr.cases.ColdLoad;
import org.ienr.cases.Compressor;
import org.ienr.cases.Connection;
import org.ienr.cases.Damage;
import org.ienr.cases.GasStorage;
import org.ienr.cases.PowerNode;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.Repairs;
import org.ienr.cases.Route;
import org.ienr.cases.Substation;
import org.ienr.cases.Travel;
import org.ienr.cases.Vehicle;
import org.ienr.plan.Flags;
import org.ienr.plan.Plan;
import org.ienr.planner.internal.grid.Grid;
import org.ienr.planner.internal.grid.Islands;
import org.ienr.planner.internal.grid.Loading;
import org.ienr.planner.internal.grid.Topology;

/**
 * What is left to decide once the repairs, the switches and the grid's loads are set: the local
 * sources, the gas network, and the loads that those sources might carry. Loads that share their
 * islands in every step, their weight and their profile are merged into a few bundles. The case has
 * no branch; a limit that matters is stated on the nodes' injections.
 */
public final class IslandCase {
  /** A bundle is at most this share of what its island's sources give. */
  private static final double BUNDLE_SHARE = 0.125;

  /** Loads are left out once weightier ones could take this many times what the sources give. */
  private static final double SURPLUS = 1.5;

  private static final int OFF = -1;
  private static final int ON = -2;

  public final Case reduced;

  /** The loads that are on in any case. */
  public final Loading given;

  private final Grid grid;
  private final Topology topology;

  /**
   * By step: the loads that the grid reaches but sheds, and that the sources might help to carry.
   */
  private final List<BitSet> shed = new ArrayList<>();

  /** By step: what the sources can give, in each island that has some. */
  private final List<Map<Integer, Double>> supply = new ArrayList<>();

  /** By the id of a node of the reduced case: the nodes that it stands for. */
  private final Map<String, ImmutableIntArray> members = new LinkedHashMap<>();

  /**
   * What two loads must share to be merged. Each step has OFF, ON or the island that may feed it.
   */
  private record Kind(
      ImmutableIntArray steps,
      ImmutableIntArray islands,
      Optional<String> profile,
      Optional<ColdLoad> surge) {}

  public IslandCase(Loading given) {
    this.given = given;
    topology = given.topology;
    grid = topology.grid;
    Case input = grid.input;
    ImmutableList<LocalSource> sources = LocalSource.of(input);
    BitSet hosts = new BitSet();
    sources.forEach(source -> source.nodes().forEach(node -> hosts.set(grid.node(node))));
    for (int t = 0; t <= grid.steps; t++) {
      boolean past = t < topology.history.firstOpenStep();
      supply.add(past ? Map.of() : supplyIn(topology.at(t), sources));
      shed.add(past ? new BitSet() : given.helpable(t, hosts));
    }
    Streams.concat(
            input.power().connections().stream().map(Connection::node),
            sources.stream().flatMap(source -> source.nodes().stream()),
            input.gas().compressors().stream().map(Compressor::powerNode),
            input.gas().storages().stream().map(GasStorage::powerNode),
            input.demandResponse().stream().flatMap(zone -> zone.powerNode().stream()),
            Stream.of(grid.node(0).id()))
        .forEach(host -> members.put(host, ImmutableIntArray.of(grid.node(host))));
    ListMultimap<Kind, Integer> kinds = LinkedListMultimap.create();
    for (int i = 0; i < grid.size; i++) {
      if (grid.node(i).kw() > 0 && !members.containsKey(grid.node(i).id())) {
        int node = i;
        kindOf(node).ifPresent(kind -> kinds.put(kind, node));
      }
    }
    kinds.asMap().forEach(this::bundle);
    reduced = reduce(input);
  }

  private Map<Integer, Double> supplyIn(Islands islands, List<LocalSource> sources) {
    Map<Integer, Double> kw = new HashMap<>();
    for (LocalSource source : sources) {
      source.nodes().stream()
          .mapToInt(grid::node)
          .map(islands::of)
          .distinct()
          .forEach(island -> kw.merge(island, source.kw(), Double::sum));
    }
    return kw;
  }

  /** Returns whether it is up to the local sources if a node is served in a step. */
  public boolean needsSources(int node, int step) {
    return shed.get(step).get(node)
        || (!supply.get(step).isEmpty()
            && !topology.at(step).feeds(node)
            && supply.get(step).containsKey(topology.at(step).of(node)));
  }

  /** Returns whether the sources might add to the loads that the grid carries. */
  public boolean supportsGrid() {
    return shed.stream().anyMatch(nodes -> !nodes.isEmpty());
  }

  /** Returns the given loads, and all in the reduced case that the grid reaches but sheds. */
  public Loading withShedLoads() {
    Loading loading = given.copy();
    for (int step = 1; step <= grid.steps; step++) {
      int t = step;
      members
          .values()
          .forEach(
              merged ->
                  merged.stream().filter(shed.get(t)::get).forEach(i -> loading.set(i, t, true)));
    }
    return loading;
  }

  /** Returns some loads, without those that the grid sheds unless they were on before. */
  public Loading withoutShedLoads(Loading chosen) {
    Loading loading = chosen.copy();
    for (int step = 1; step <= grid.steps; step++) {
      int t = step;
      shed.get(t).stream()
          .filter(i -> !loading.isOn(i, t - 1))
          .forEach(i -> loading.set(i, t, false));
    }
    return loading;
  }

  private Optional<Kind> kindOf(int node) {
    int[] states = new int[grid.steps + 1];
    int[] islands = new int[grid.steps + 1];
    boolean matters = false;
    for (int t = grid.steps; t >= 1; t--) {
      boolean staysOn = t == grid.steps || states[t + 1] != OFF || grid.input.mayDropLoads(t + 1);
      boolean islanded = staysOn && needsSources(node, t);
      islands[t] = islanded ? topology.at(t).of(node) : OFF;
      states[t] = given.isOn(node, t) ? ON : islands[t];
      matters |= islanded;
    }
    PowerNode load = grid.node(node);
    return matters
        ? Optional.of(
            new Kind(
                ImmutableIntArray.copyOf(states),
                ImmutableIntArray.copyOf(islands),
                load.profile(),
                grid.input.power().coldLoad(load)))
        : Optional.empty();
  }

  private void bundle(Kind kind, Collection<Integer> loads) {
    double most = 0;
    double leastMultiplier = Double.POSITIVE_INFINITY;
    boolean owed = false;
    for (int t = 1; t <= grid.steps; t++) {
      if (kind.islands().get(t) != OFF) {
        most = Math.max(most, requireNonNull(supply.get(t).get(kind.islands().get(t))));
        leastMultiplier = Math.min(leastMultiplier, grid.input.multiplier(kind.profile(), t));
        owed |= kind.steps().get(t) == ON;
      }
    }
    List<Integer> ranked = new ArrayList<>(loads);
    ranked.sort(Comparator.comparingDouble(i -> -grid.node(i).weight()));
    double taken = 0;
    for (int next = 0;
        next < ranked.size() && (owed || taken * leastMultiplier < SURPLUS * most); ) {
      PowerNode head = grid.node(ranked.get(next));
      int first = next++;
      double kw = head.kw();
      while (next < ranked.size()
          && grid.node(ranked.get(next)).weight() == head.weight()
          && kw + grid.node(ranked.get(next)).kw() <= BUNDLE_SHARE * most) {
        kw += grid.node(ranked.get(next++)).kw();
      }
      members.put(head.id(), ImmutableIntArray.copyOf(ranked.subList(first, next)));
      taken += kw * leastMultiplier <= most ? kw : 0;
    }
  }

  private Case reduce(Case input) {
    List<PowerNode> nodes =
        members.values().stream()
            .map(
                merged ->
                    grid.node(merged.get(0)).toBuilder()
                        .kw(merged.stream().mapToDouble(i -> grid.node(i).kw()).sum())
                        .kvar(merged.stream().mapToDouble(i -> grid.node(i).kvar()).sum())
                        .build())
            .toList();
    double whole = weightedDemand(input.power().nodes());
    List<Damage> damage =
        input.damageByAsset().entrySet().stream()
            .filter(e -> !(e.getKey() instanceof Branch || e.getKey() instanceof Substation))
            .map(Map.Entry::getValue)
            .toList();
    return input.toBuilder()
        .power(
            input.power().toBuilder()
                .nodes(nodes)
                .branches(List.of())
                .substations(List.of())
                .build())
        .repair(Repairs.builder().damage(damage).build())
        .travel(Travel.uniform(0).toBuilder().routes(routes(input)).build())
        .newsSteps(
            IntStream.rangeClosed(1, grid.steps).filter(input::mayDropLoads).boxed().toList())
        .objective(
            input.objective().toBuilder()
                .powerWeight(
                    whole > 0 ? input.objective().powerWeight() * weightedDemand(nodes) / whole : 0)
                .build())
        .build();
  }

  /** Only the mobile sources are still to be routed. */
  private static List<Route> routes(Case input) {
    PowerSystem power = input.power();
    List<String> sites =
        Stream.concat(
                power.connections().stream().map(Connection::site),
                Stream.<Vehicle>concat(
                        power.mobileGenerators().stream(), power.mobileBatteries().stream())
                    .map(Vehicle::start))
            .distinct()
            .toList();
    List<Route> routes = new ArrayList<>();
    for (int k = 0; k < sites.size(); k++) {
      String from = sites.get(k);
      for (String to : sites.subList(0, k)) {
        input.travel().hours(from, to).ifPresent(hours -> routes.add(new Route(from, to, hours)));
      }
    }
    return routes;
  }

  private double weightedDemand(List<PowerNode> nodes) {
    Map<Optional<String>, Double> sums = new HashMap<>();
    return nodes.stream()
        .filter(i -> i.kw() > 0)
        .mapToDouble(
            i ->
                i.weight()
                    * i.kw()
                    * sums.computeIfAbsent(
                        i.profile(),
                        profile ->
                            IntStream.rangeClosed(1, grid.steps)
                                .mapToDouble(t -> grid.input.multiplier(profile, t))
                                .sum()))
        .sum();
  }

  /** Returns the service of the loads that are on, and that the reduced case leaves out. */
  public double serviceOutside() {
    BitSet modelled = new BitSet();
    members.values().forEach(merged -> merged.forEach(modelled::set));
    double served = 0;
    for (int i = modelled.nextClearBit(0); i < grid.size; i = modelled.nextClearBit(i + 1)) {
      PowerNode node = grid.node(i);
      for (int t = 1; t <= grid.steps; t++) {
        served +=
            given.isOn(i, t)
                ? node.weight() * Math.max(0, node.kw()) * grid.input.multiplier(node.profile(), t)
                : 0;
      }
    }
    return served > 0
        ? grid.input.objective().powerWeight() * served / weightedDemand(grid.input.power().nodes())
        : 0;
  }

  /** Returns the nodes of the whole case that a node of the reduced one stands for. */
  public ImmutableIntArray members(PowerNode node) {
    return entry(members, node);
  }

  /** Returns the loads of the whole case that a plan of the reduced one leaves on. */
  public Loading expand(Plan plan) {
    Loading loading = given.copy();
    members.forEach(
        (id, merged) -> {
          Flags served = entry(plan.power().nodes(), id).served();
          for (int step = topology.history.firstOpenStep(); step <= grid.steps; step++) {
            int t = step;
            merged.forEach(i -> loading.set(i, t, served.at(t)));
          }
        });
    return loading;
  }
}
