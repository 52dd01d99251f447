package org.ienr.planner.internal.grid;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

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

  /** Of the fall from one place to another of the same island. */
  static Sensitivity ofFall(Islands islands, int high, int low) {
    int island = islands.of(islands.node[low]);
    Sensitivity fall = new Sensitivity(islands, island);
    IntUnaryOperator signs =
        at -> (islands.isBelow(low, at) ? 1 : 0) - (islands.isBelow(high, at) ? 1 : 0);
    // Wherever a load is, the other substations send their shares of it towards the root.
    for (int at = island + 1; at < islands.end[island]; at++) {
      double sent = signs.applyAsInt(at) * islands.fedBelow[at];
      fall.perKw[0] -= sent * islands.grid.resistance[islands.branch[at]];
      fall.perKvar[0] -= sent * islands.grid.reactance[islands.branch[at]];
    }
    for (int at = island + 1; at < islands.end[island]; at++) {
      int sign = signs.applyAsInt(at);
      int above = islands.parent[at] - island;
      fall.perKw[at - island] =
          fall.perKw[above] + sign * islands.grid.resistance[islands.branch[at]];
      fall.perKvar[at - island] =
          fall.perKvar[above] + sign * islands.grid.reactance[islands.branch[at]];
    }
    return fall;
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
