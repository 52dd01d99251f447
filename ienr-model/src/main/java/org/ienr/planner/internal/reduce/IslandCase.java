package org.ienr.planner.internal.reduce;

import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Streams;
import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ienr.cases.Branch;
import org.ienr.cases.Case;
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
import org.ienr.planner.internal.grid.Loading;

/**
 * What is left to decide once the repairs, the switches and the grid's loads are set: the local
 * sources, the gas network, and bundles of the loads that those sources might carry. The case has
 * no branch; a limit that matters is stated on the nodes' injections.
 */
public final class IslandCase {
  public final Case reduced;

  /** The loads that are on in any case. */
  public final Loading given;

  public final Reliance reliance;
  private final Grid grid;

  /** By the id of a node of the reduced case: the nodes that it stands for. */
  private final ImmutableMap<String, ImmutableIntArray> members;

  private final BitSet modelled = new BitSet();

  /**
   * Loads are left out once weightier ones could take {@code surplus} times what the sources give.
   */
  public IslandCase(Reliance reliance, double surplus) {
    this.reliance = reliance;
    given = reliance.given;
    grid = given.topology.grid;
    Case input = grid.input;
    ImmutableList<LocalSource> sources = LocalSource.of(input);

    members =
        Bundles.of(
            reliance,
            surplus,
            Streams.concat(
                input.power().connections().stream().map(Connection::node),
                sources.stream().flatMap(source -> source.nodes().stream()),
                input.gas().compressors().stream().map(Compressor::powerNode),
                input.gas().storages().stream().map(GasStorage::powerNode),
                input.demandResponse().stream().flatMap(zone -> zone.powerNode().stream()),
                reliance.netGeneration(),
                Stream.of(grid.node(0).id())));
    members.values().forEach(merged -> merged.forEach(modelled::set));
    reduced = reduce(input);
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
                .capacitors(List.of())
                .baseOutputs(List.of())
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

  /** Returns whether a node of the whole case is in the reduced one, alone or in a bundle. */
  public boolean holds(int node) {
    return modelled.get(node);
  }

  /** Returns the given loads, and all in the reduced case that the grid reaches but sheds. */
  public Loading withShedLoads() {
    return reliance.withShedLoads(modelled);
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
          for (int step = given.topology.history.firstOpenStep(); step <= grid.steps; step++) {
            int t = step;
            merged.forEach(i -> loading.set(i, t, served.at(t)));
          }
        });
    return loading;
  }
}
