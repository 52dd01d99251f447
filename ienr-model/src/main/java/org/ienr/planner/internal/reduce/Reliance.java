package org.ienr.planner.internal.reduce;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ienr.modeling.problem.Problem;
import org.ienr.planner.internal.grid.Grid;
import org.ienr.planner.internal.grid.Islands;
import org.ienr.planner.internal.grid.Loading;
import org.ienr.planner.internal.grid.Topology;

/** The loads that rely on local sources: those cut off with one, and those that the grid sheds. */
public final class Reliance {
  /** The loads that are on in any case. */
  public final Loading given;

  private final Grid grid;
  private final Topology topology;
  private final List<LocalSource> netGenerators;

  /**
   * By step: the loads that the grid reaches but sheds, and that the sources might help to carry.
   */
  private final List<BitSet> shed = new ArrayList<>();

  /** By step: what the sources can give, in each island that has some. */
  private final List<Map<Integer, Double>> supply = new ArrayList<>();

  public Reliance(Loading given) {
    this.given = given;
    topology = given.topology;
    grid = topology.grid;
    netGenerators = LocalSource.netGenerators(grid.input);
    List<LocalSource> sources = LocalSource.of(grid.input);
    BitSet hosts = new BitSet();
    sources.forEach(source -> source.nodes().forEach(node -> hosts.set(grid.node(node))));
    for (int t = 0; t <= grid.steps; t++) {
      boolean past = t < topology.history.firstOpenStep();
      supply.add(past ? Map.of() : supplyIn(topology.at(t), sources));
      shed.add(past ? new BitSet() : given.helpable(t, hosts));
    }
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
    // Net generation cannot follow a load, so it helps only beside a source that can.
    for (LocalSource source : netGenerators) {
      kw.computeIfPresent(
          islands.of(grid.node(source.nodes().get(0))), (island, more) -> more + source.kw());
    }
    return kw;
  }

  /** Returns the nodes of net generation that are ever cut off with a source. */
  Stream<String> netGeneration() {
    return netGenerators.stream()
        .map(source -> source.nodes().get(0))
        .filter(
            node ->
                IntStream.rangeClosed(1, grid.steps)
                    .anyMatch(t -> needsSources(grid.node(node), t)));
  }

  /** Returns whether it is up to the local sources if a node is served in a step. */
  public boolean needsSources(int node, int step) {
    return shed.get(step).get(node)
        || (!supply.get(step).isEmpty()
            && !topology.at(step).feeds(node)
            && supply.get(step).containsKey(topology.at(step).of(node)));
  }

  /** Returns whether a node is cut off in a step with sources that cannot give so many kW. */
  public boolean isBeyondSources(int node, int step, double kw) {
    Islands islands = topology.at(step);
    double most = supply.get(step).getOrDefault(islands.of(node), 0.0);
    return !islands.feeds(node) && kw > most * (1 + Problem.TOLERANCE);
  }

  /** Returns the most kW that the sources of an island with some can give. */
  double supply(int island, int step) {
    return requireNonNull(supply.get(step).get(island));
  }

  /** Returns the given loads, and those of some nodes that the grid reaches but sheds. */
  Loading withShedLoads(BitSet nodes) {
    Loading loading = given.copy();
    for (int step = 1; step <= grid.steps; step++) {
      int t = step;
      shed.get(t).stream().filter(nodes::get).forEach(i -> loading.set(i, t, true));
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
}
