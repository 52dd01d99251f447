package org.ienr.physics.internal.gas;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;

/**
 * Sends gas from node to node along shortest paths with room, on top of given flows. It knows flow
 * limits and directions, but no pressures.
 */
public final class GasRouting {
  private static final double NEGLIGIBLE = 1e-9;

  public final double[] flow;
  private final GasNetwork network;
  private final double[] least;
  private final double[] most;

  /** Starts with no limit on the links that the equations decide, and none through damage. */
  public GasRouting(GasSetting setting) {
    network = setting.network;
    flow = setting.flow.clone();
    least = new double[flow.length];
    most = new double[flow.length];
    for (int link = 0; link < flow.length; link++) {
      if (setting.joins(link)) {
        limit(link, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
      } else if (setting.role[link] == GasSetting.Role.METERED) {
        limit(link, network.links.get(link).minSm3h(), network.links.get(link).maxSm3h());
      }
    }
  }

  public void limit(int link, double leastSm3h, double mostSm3h) {
    least[link] = leastSm3h;
    most[link] = mostSm3h;
  }

  /** Sends up to an amount, and returns how much arrived. */
  public double send(int origin, int goal, double sm3h) {
    double left = sm3h;
    while (left > NEGLIGIBLE) {
      Paths paths = pathsTo(goal, this::hasRoom);
      if (!paths.reach(origin)) {
        break;
      }
      List<Hop> hops = paths.from(origin);
      double sent = Math.min(left, hops.stream().mapToDouble(this::room).min().orElse(left));
      hops.forEach(hop -> flow[hop.link()] += hop.forward() ? sent : -sent);
      left -= sent;
    }
    return sm3h - left;
  }

  public boolean hasRoom(Hop hop) {
    return room(hop) > NEGLIGIBLE;
  }

  private double room(Hop hop) {
    int link = hop.link();
    return hop.forward() ? most[link] - flow[link] : flow[link] - least[link];
  }

  /** Returns whether a hop has room, or lacks it only because the link is at its rating. */
  public boolean isOpenTo(Hop hop) {
    return hasRoom(hop) || (hop.forward() ? most[hop.link()] > 0 : least[hop.link()] < 0);
  }

  /** Returns the shortest path from every node that has one. */
  public Paths pathsTo(int goal, Predicate<Hop> passable) {
    Paths paths = new Paths(goal);
    Deque<Integer> waiting = new ArrayDeque<>(List.of(goal));
    while (!waiting.isEmpty()) {
      int node = waiting.removeFirst();
      for (int link : network.linksAt.get(node)) {
        int other = network.from[link] + network.to[link] - node;
        if (!paths.reach(other) && passable.test(new Hop(link, node == network.to[link]))) {
          paths.next[other] = link;
          waiting.addLast(other);
        }
      }
    }
    return paths;
  }

  /** A link, taken along its direction or against it. */
  public record Hop(int link, boolean forward) {}

  /** Paths to one goal. */
  public final class Paths {
    private final int goal;
    private final int[] next = new int[network.size()];

    private Paths(int goal) {
      this.goal = goal;
      Arrays.fill(next, -1);
    }

    public boolean reach(int node) {
      return node == goal || next[node] >= 0;
    }

    public List<Hop> from(int origin) {
      List<Hop> hops = new ArrayList<>();
      int node = origin;
      while (node != goal) {
        int link = next[node];
        hops.add(new Hop(link, node == network.from[link]));
        node = network.from[link] + network.to[link] - node;
      }
      return hops;
    }
  }
}
