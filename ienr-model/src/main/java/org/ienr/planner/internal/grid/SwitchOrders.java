package org.ienr.planner.internal.grid;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ienr.cases.Compressor;
import org.ienr.cases.GasStorage;
import org.ienr.cases.internal.Partition;
import org.ienr.modeling.solve.Limits;
import org.ienr.plan.RepairPlan;
import org.ienr.planner.internal.History;
import org.ienr.restoration.PowerSide;
import org.jspecify.annotations.Nullable;

/**
 * Sets the switches for some repairs. They stand as they start, except that ties bring the grid to
 * dark islands, each by the electrically shortest way, and open again once the repair is done.
 */
public final class SwitchOrders {
  /** A tie that is closed stays so, unless another way is this many times shorter. */
  private static final double RELUCTANCE = 2;

  private final Grid grid;
  private final Set<Integer> barred;
  private final boolean exchanging;
  private final Limits limits;
  private Topology.@Nullable State last;

  private record Reach(int node, int tie, double distance, double rank) {}

  private SwitchOrders(Grid grid, Set<Integer> barred, boolean exchanging, Limits limits) {
    this.grid = grid;
    this.barred = barred;
    this.exchanging = exchanging;
    this.limits = limits;
  }

  /**
   * Returns the topology. Under a limit on operations it does without the ties that carry least.
   *
   * @param exchanging whether to move load between feeders wherever a limit sheds some
   */
  public static Topology topology(
      Grid grid, History history, RepairPlan repairs, boolean exchanging, Limits limits) {
    int most = grid.input.power().maxSwitchOperations().orElse(Integer.MAX_VALUE);
    Set<Integer> barred = new HashSet<>();
    for (boolean moving = exchanging; ; moving = false) {
      Topology topology =
          new Topology(
              grid, history, repairs, new SwitchOrders(grid, barred, moving, limits)::closed);
      if (topology.operations() <= most || (!moving && !barWeakest(topology, barred))) {
        return topology;
      }
    }
  }

  private static boolean barWeakest(Topology topology, Set<Integer> barred) {
    Grid grid = topology.grid;
    Map<Integer, Double> carried = new LinkedHashMap<>();
    for (int t = topology.history.firstOpenStep(); t <= grid.steps; t++) {
      Islands islands = topology.at(t);
      for (int at = 0; at < grid.size; at++) {
        if (islands.branch[at] >= 0 && !topology.closed[0][islands.branch[at]]) {
          double worth =
              Arrays.stream(islands.node, at, islands.end[at])
                  .mapToDouble(i -> grid.weight[i] * grid.kw[i])
                  .sum();
          carried.merge(islands.branch[at], worth, Double::sum);
        }
      }
    }
    return !carried.isEmpty()
        && barred.add(Collections.min(carried.entrySet(), Map.Entry.comparingByValue()).getKey());
  }

  private boolean[] closed(int step, Topology.State state, boolean[] before) {
    if (grid.switches.length == 0 || state.equals(last)) {
      return before;
    }
    last = state;
    boolean[] closed = before.clone();
    Partition parts = new Partition(grid.size);
    BitSet joined = new BitSet();
    for (int b = 0; b < closed.length; b++) {
      if (grid.isFixed(b) && !state.broken().get(b)) {
        grid.join(b, parts, joined);
      }
    }
    for (int b : grid.switches) {
      // A broken branch's switch makes no difference, so it is not touched.
      if (!state.broken().get(b) && grid.branch(b).isOperable()) {
        closed[b] = PowerSide.startsClosed(grid.branch(b)) && grid.join(b, parts, joined);
      }
    }
    closeTies(state, parts, before, closed);
    return exchanging ? new Exchanges(grid, step, state, limits).improve(closed, before) : closed;
  }

  private void closeTies(
      Topology.State state, Partition parts, boolean[] before, boolean[] closed) {
    boolean[] wanting = new boolean[grid.size];
    IntStream.range(0, grid.size)
        .filter(i -> grid.kw[i] > 0)
        .forEach(i -> wanting[parts.leader(i)] = true);
    Stream.concat(
            grid.input.gas().compressors().stream().map(Compressor::powerNode),
            grid.input.gas().storages().stream().map(GasStorage::powerNode))
        .forEach(node -> wanting[parts.leader(grid.node(node))] = true);
    state.inService().forEach(s -> wanting[parts.leader(grid.node(s.node()))] = false);
    boolean[] reached = new boolean[grid.size];
    Deque<Reach> inside = new ArrayDeque<>();
    Queue<Reach> ties = new PriorityQueue<>(Comparator.comparingDouble(Reach::rank));
    state.live().keySet().forEach(s -> inside.add(new Reach(grid.node(s.node()), -1, 0, 0)));
    while (!inside.isEmpty() || !ties.isEmpty()) {
      Reach next = inside.isEmpty() ? ties.remove() : inside.removeLast();
      if (reached[next.node()] || (next.tie() >= 0 && !wanting[parts.leader(next.node())])) {
        continue;
      }
      reached[next.node()] = true;
      if (next.tie() >= 0) {
        closed[next.tie()] = true;
      }
      for (int b : grid.branchesAt[next.node()]) {
        int far = grid.across(b, next.node());
        if (!reached[far] && !state.broken().get(b)) {
          double distance = next.distance() + grid.resistance[b] + Math.abs(grid.reactance[b]);
          if (closed[b]) {
            inside.add(new Reach(far, -1, distance, 0));
          } else if (!barred.contains(b) && grid.branch(b).isOperable()) {
            ties.add(new Reach(far, b, distance, before[b] ? distance : RELUCTANCE * distance));
          }
        }
      }
    }
  }
}
