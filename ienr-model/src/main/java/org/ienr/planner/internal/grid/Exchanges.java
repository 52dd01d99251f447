package org.ienr.planner.internal.grid;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ienr.cases.Objective;
import org.ienr.cases.internal.Partition;
import org.ienr.modeling.solve.Limits;

/**
 * Moves load to where there is room for it. Closing a switch and opening another on the same way
 * round keeps every island radial, and each such exchange is kept if it sheds less.
 */
final class Exchanges {
  private final Grid grid;
  private final int step;
  private final Topology.State state;
  private final Limits limits;
  private final double[] scale;

  /** What two operations cost, in weighted kW for one step. */
  private final double leastGain;

  /** A setting of the switches, with the weighted kW that it serves and the loads that it sheds. */
  private record Trial(Islands islands, double served, BitSet shed) {}

  Exchanges(Grid grid, int step, Topology.State state, Limits limits) {
    this.grid = grid;
    this.step = step;
    this.state = state;
    this.limits = limits;
    // A load that is picked up must be carried through its peak.
    Map<Optional<String>, Double> peaks = new HashMap<>();
    scale =
        IntStream.range(0, grid.size)
            .mapToDouble(i -> peaks.computeIfAbsent(grid.node(i).profile(), unused -> peak(i)))
            .toArray();
    Objective objective = grid.input.objective();
    double all =
        IntStream.range(0, grid.size)
            .mapToDouble(i -> grid.weight[i] * Math.max(0, grid.kw[i]))
            .sum();
    leastGain =
        2 * all * objective.switchPenalty() / grid.switches.length / objective.powerWeight();
  }

  private double peak(int node) {
    return IntStream.rangeClosed(step, grid.steps)
        .mapToDouble(t -> grid.multiplier(node, t))
        .max()
        .orElse(1);
  }

  /** Improves the usual setting, or the one before it if that is still radial and serves more. */
  boolean[] improve(boolean[] usual, boolean[] before) {
    boolean[] closed = usual;
    Trial best = trial(usual);
    if (!best.shed().isEmpty() && isRadial(before)) {
      Trial kept = trial(before);
      if (kept.served() >= best.served()) {
        closed = before.clone();
        best = kept;
      }
    }
    for (boolean gained = true; gained; ) {
      gained = false;
      for (int tie : grid.switches) {
        if (closed[tie]
            || grid.branch(tie).locked()
            || state.broken().get(tie)
            || best.shed().isEmpty()
            || limits.isOver()) {
          continue;
        }
        int chosen = -1;
        closed[tie] = true;
        for (int opened : relieving(best, tie)) {
          closed[opened] = false;
          Trial next = trial(closed);
          closed[opened] = true;
          if (next.served() > best.served() + leastGain) {
            best = next;
            chosen = opened;
          }
        }
        closed[chosen < 0 ? tie : chosen] = false;
        gained |= chosen >= 0;
      }
    }
    return closed;
  }

  private boolean isRadial(boolean[] closed) {
    Partition parts = new Partition(grid.size);
    // Substations count as joined, which also rules out a way from one to another.
    state
        .inService()
        .forEach(s -> parts.join(grid.node(state.inService().get(0).node()), grid.node(s.node())));
    BitSet joined = new BitSet();
    return IntStream.range(0, closed.length)
        .allMatch(b -> !closed[b] || state.broken().get(b) || grid.join(b, parts, joined));
  }

  /** Returns the switches on the way round through a tie, on any side where load is shed. */
  private List<Integer> relieving(Trial trial, int tie) {
    Islands islands = trial.islands();
    List<Integer> found = new ArrayList<>();
    if (islands.feeds(grid.from[tie]) && islands.feeds(grid.to[tie])) {
      for (int end : new int[] {grid.from[tie], grid.to[tie]}) {
        int other = islands.place[grid.across(tie, end)];
        List<Integer> side = new ArrayList<>();
        int top = -1;
        for (int at = islands.place[end];
            islands.parent[at] >= 0 && (other < at || other >= islands.end[at]);
            at = islands.parent[at]) {
          top = at;
          if (grid.branch(islands.branch[at]).isOperable() && !islands.shared.containsKey(at)) {
            side.add(islands.branch[at]);
          }
        }
        int shed = top < 0 ? -1 : trial.shed().nextSetBit(top);
        if (shed >= 0 && shed < islands.end[top]) {
          found.addAll(side);
        }
      }
    }
    return found;
  }

  private Trial trial(boolean[] closed) {
    Islands islands = Topology.islands(grid, state, closed);
    int fedEnd = islands.fedEnd();
    boolean[] on = new boolean[grid.size];
    double[] kw = new double[grid.size];
    double[] kvar = new double[grid.size];
    for (int at = 0; at < fedEnd; at++) {
      int i = islands.node[at];
      on[i] = Pickup.isWanted(grid, i);
      kw[i] = on[i] ? scale[i] * grid.kw[i] : 0;
      kvar[i] = on[i] ? scale[i] * grid.kvar[i] : 0;
    }
    islands
        .fed()
        .forEach(new Shedding(new Flow(islands, step, kw, kvar), on, grid.weight, scale)::settle);
    double served = 0;
    BitSet shed = new BitSet();
    for (int at = 0; at < fedEnd; at++) {
      int i = islands.node[at];
      if (grid.kw[i] > 0 && on[i]) {
        served += grid.weight[i] * grid.kw[i];
      } else if (grid.kw[i] > 0) {
        shed.set(at);
      }
    }
    return new Trial(islands, served, shed);
  }
}
