package org.ienr.planner.internal.reduce;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ienr.cases.ColdLoad;
import org.ienr.cases.PowerNode;
import org.ienr.planner.internal.grid.Grid;

/**
 * Merges the loads that rely on local sources, where they share their islands in every step, their
 * weight and their profile.
 */
final class Bundles {
  /** A bundle is at most this share of what its island's sources give. */
  private static final double BUNDLE_SHARE = 0.125;

  private static final int OFF = -1;
  private static final int ON = -2;

  private final Reliance reliance;
  private final double surplus;
  private final Grid grid;
  private final Map<String, ImmutableIntArray> members = new LinkedHashMap<>();

  /**
   * What two loads must share to be merged. Each step has OFF, ON or the island that may feed it.
   */
  private record Kind(
      ImmutableIntArray steps,
      ImmutableIntArray islands,
      Optional<String> profile,
      Optional<ColdLoad> surge) {}

  private Bundles(Reliance reliance, double surplus) {
    this.surplus = surplus;
    this.reliance = reliance;
    grid = reliance.given.topology.grid;
  }

  /** Returns the nodes of each bundle, by the id of its first. The {@code hosts} stay alone. */
  static ImmutableMap<String, ImmutableIntArray> of(
      Reliance reliance, double surplus, Stream<String> hosts) {
    return new Bundles(reliance, surplus).around(hosts);
  }

  private ImmutableMap<String, ImmutableIntArray> around(Stream<String> hosts) {
    hosts.forEach(host -> members.put(host, ImmutableIntArray.of(grid.node(host))));
    ListMultimap<Kind, Integer> kinds = LinkedListMultimap.create();
    for (int i = 0; i < grid.size; i++) {
      if (grid.node(i).kw() > 0 && !members.containsKey(grid.node(i).id())) {
        int node = i;
        kindOf(node).ifPresent(kind -> kinds.put(kind, node));
      }
    }
    kinds.asMap().forEach(this::bundle);
    return ImmutableMap.copyOf(members);
  }

  private Optional<Kind> kindOf(int node) {
    int[] states = new int[grid.steps + 1];
    int[] islands = new int[grid.steps + 1];
    boolean matters = false;
    for (int t = grid.steps; t >= 1; t--) {
      boolean staysOn = t == grid.steps || states[t + 1] != OFF || grid.input.mayDropLoads(t + 1);
      boolean islanded = staysOn && reliance.needsSources(node, t);
      islands[t] = islanded ? reliance.given.topology.at(t).of(node) : OFF;
      states[t] = reliance.given.isOn(node, t) ? ON : islands[t];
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
        most = Math.max(most, reliance.supply(kind.islands().get(t), t));
        leastMultiplier = Math.min(leastMultiplier, grid.input.multiplier(kind.profile(), t));
        owed |= kind.steps().get(t) == ON;
      }
    }
    List<Integer> ranked = new ArrayList<>(loads);
    ranked.sort(Comparator.comparingDouble(i -> -grid.node(i).weight()));
    double taken = 0;
    for (int next = 0;
        next < ranked.size() && (owed || taken * leastMultiplier < surplus * most); ) {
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
}
