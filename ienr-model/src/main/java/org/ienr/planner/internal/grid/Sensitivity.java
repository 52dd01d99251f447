package org.ienr.planner.internal.grid;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** How much a flow, or a fall in squared voltage, grows with what each node draws. */
public final class Sensitivity {
  private final Islands islands;
  private final int first;
  private final double[] perKw;
  private final double[] perKvar;

  /** It is 0 outside the places below {@code first}. */
  private Sensitivity(Islands islands, int first) {
    this.islands = islands;
    this.first = first;
    perKw = new double[islands.end[first] - first];
    perKvar = new double[perKw.length];
  }

  /** Of the active flow into a place, or else of the reactive one. */
  static Sensitivity ofFlow(Islands islands, int place, boolean active) {
    double share = islands.fedBelow[place];
    Sensitivity flow =
        new Sensitivity(islands, share == 0 ? place : islands.of(islands.node[place]));
    Arrays.setAll(
        active ? flow.perKw : flow.perKvar,
        k -> (islands.isBelow(flow.first + k, place) ? 1 : 0) - share);
    return flow;
  }

  /** Returns the limit on the fall from the strongest place of a spread to the weakest. */
  static Limit.Linear ofFall(Islands islands, int step, Levels spread) {
    int island = islands.of(islands.node[spread.weakest]);
    Sensitivity fall = new Sensitivity(islands, island);
    double[] weights = new double[fall.perKw.length];
    double most =
        islands.highest[spread.strongest]
                * fall.weigh(spread.strongest, spread.narrowest, false, weights)
            - islands.lowest[spread.weakest]
                * fall.weigh(spread.weakest, spread.narrowest, true, weights);
    // Wherever a load is, the other substations send their shares of it towards the root.
    for (int at = island + 1; at < islands.end[island]; at++) {
      double sent = weights[at - island] * islands.fedBelow[at];
      fall.perKw[0] -= sent * islands.resistance[at];
      fall.perKvar[0] -= sent * islands.reactance[at];
    }
    for (int at = island + 1; at < islands.end[island]; at++) {
      int above = islands.parent[at] - island;
      fall.perKw[at - island] = fall.perKw[above] + weights[at - island] * islands.resistance[at];
      fall.perKvar[at - island] =
          fall.perKvar[above] + weights[at - island] * islands.reactance[at];
    }
    return new Limit.Linear(step, fall, most);
  }

  /**
   * Adds what each fall on the way from a place up to another counts there, and returns what the
   * place's own voltage does.
   */
  private double weigh(int place, int top, boolean weak, double[] weights) {
    List<Integer> way = new ArrayList<>();
    for (int at = place; at != top; at = islands.parent[at]) {
      way.add(at);
    }
    double gain = 1;
    for (int at : Lists.reverse(way)) {
      weights[at - first] += (weak ? gain : -gain) * islands.winding[at].perFall(weak);
      gain *= islands.winding[at].perVoltage(weak);
    }
    return gain;
  }

  /** Returns how much it grows with a node's base load. */
  public double ofLoad(int node) {
    return perKw(node) * islands.grid.kw[node] + perKvar(node) * islands.grid.kvar[node];
  }

  public double perKw(int node) {
    return at(perKw, node);
  }

  public double perKvar(int node) {
    return at(perKvar, node);
  }

  private double at(double[] values, int node) {
    int offset = islands.place[node] - first;
    return offset >= 0 && offset < values.length ? values[offset] : 0;
  }
}
