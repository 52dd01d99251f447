package org.ienr.report;

import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ienr.cases.Asset;
import org.ienr.cases.internal.Partition;
import org.ienr.plan.Flags;
import org.ienr.plan.Series;

/** The power or the gas network as a graph, with who feeds each node in each step. */
final class Network {
  /** The island of a node that nothing feeds. */
  static final int DEAD = -1;

  /** The island of a node that a substation or gas source feeds. Local islands count from 1. */
  static final int GRID = 0;

  /**
   * A node.
   *
   * @param level its voltage or pressure, within {@code min} and {@code max}
   */
  record Node(
      String id,
      OptionalDouble x,
      OptionalDouble y,
      Flags served,
      Series level,
      double min,
      double max) {}

  /**
   * A branch, pipe, compressor, regulator or valve.
   *
   * @param tie whether it is normally open, and so no part of the drawn tree
   * @param gate whether its switch is closed, it is open, or it runs; empty for a plain link
   */
  record Link(
      Asset asset,
      String kind,
      String from,
      String to,
      boolean tie,
      Optional<Flags> gate,
      Flags conducts,
      Series flow) {}

  /**
   * What feeds a node.
   *
   * @param mark a letter or two for the map
   * @param upstream whether it is a substation or gas source
   * @param on whether it holds up its island
   */
  record Source(
      String kind,
      String id,
      String mark,
      String node,
      boolean upstream,
      Flags on,
      Series output) {}

  final boolean gas;
  final ImmutableList<Node> nodes;
  final ImmutableList<Link> links;
  final ImmutableList<Source> sources;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final int[][] islands;

  Network(boolean gas, int steps, List<Node> nodes, List<Link> links, List<Source> sources) {
    this.gas = gas;
    this.nodes = ImmutableList.copyOf(nodes);
    this.links = ImmutableList.copyOf(links);
    this.sources = ImmutableList.copyOf(sources);
    nodes.forEach(node -> numbers.put(node.id(), numbers.size()));
    Partition lasting = new Partition(nodes.size());
    Flags always = Flags.of(steps, step -> true);
    List<Link> changing = new ArrayList<>();
    for (Link link : links) {
      if (link.conducts().equals(always)) {
        join(lasting, link);
      } else {
        changing.add(link);
      }
    }
    islands = new int[steps][];
    for (int step = 1; step <= steps; step++) {
      islands[step - 1] = findIslands(step, new Partition(lasting), changing);
    }
  }

  int number(String node) {
    return entry(numbers, node);
  }

  int island(int node, int step) {
    return islands[step - 1][node];
  }

  String name() {
    return gas ? "gas" : "power";
  }

  private void join(Partition parts, Link link) {
    parts.join(number(link.to()), number(link.from()));
  }

  /** Starts from the groups that the other links join in every step. */
  private int[] findIslands(int step, Partition parts, List<Link> changing) {
    for (Link link : changing) {
      if (link.conducts().at(step)) {
        join(parts, link);
      }
    }
    int[] byRoot = new int[nodes.size()];
    Arrays.fill(byRoot, DEAD);
    for (Source source : sources) {
      if (source.upstream() && source.on().at(step)) {
        byRoot[parts.leader(number(source.node()))] = GRID;
      }
    }
    int count = 0;
    for (Source source : sources) {
      int root = parts.leader(number(source.node()));
      if (source.on().at(step) && byRoot[root] == DEAD) {
        byRoot[root] = ++count;
      }
    }
    // A node with a negative load feeds an island too.
    for (int node = 0; node < nodes.size(); node++) {
      if (byRoot[parts.leader(node)] == DEAD && nodes.get(node).served().at(step)) {
        byRoot[parts.leader(node)] = ++count;
      }
    }
    int[] byNode = new int[nodes.size()];
    Arrays.setAll(byNode, node -> byRoot[parts.leader(node)]);
    return byNode;
  }
}
