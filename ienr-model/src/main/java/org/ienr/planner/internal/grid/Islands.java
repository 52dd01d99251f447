package org.ienr.planner.internal.grid;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ienr.cases.Substation;

/**
 * The islands of the power network as it is switched, each a tree from its substation if it has
 * one. Nodes are listed depth first, so that all those below a place follow it in one run.
 */
public final class Islands {
  final Grid grid;

  /** By place: the node, its parent's place and the branch from there (-1 at a root). */
  final int[] node;

  final int[] parent;
  final int[] branch;

  /** By place: the place after the last one below it. */
  final int[] end;

  /** By node. */
  final int[] place;

  private final int[] root;

  /** By the place of a root: the substation that takes up the island's balance. */
  private final Map<Integer, Substation> feeders = new LinkedHashMap<>();

  /** By place: the band of the squared voltage, which a set point narrows to one value. */
  final double[] lowest;

  final double[] highest;

  /** {@code live} are the substations that can give power. */
  Islands(Grid grid, boolean[] conducts, List<Substation> live) {
    this.grid = grid;
    node = new int[grid.size];
    parent = new int[grid.size];
    branch = new int[grid.size];
    end = new int[grid.size];
    place = new int[grid.size];
    root = new int[grid.size];
    Arrays.fill(place, -1);
    int[] stack = new int[2 * grid.size];
    int listed = 0;
    for (Substation substation : live) {
      int top = grid.node(substation.node());
      if (place[top] < 0) {
        feeders.put(listed, substation);
        listed = list(top, listed, conducts, stack);
      }
    }
    for (int top = 0; top < grid.size; top++) {
      listed = place[top] < 0 ? list(top, listed, conducts, stack) : listed;
    }
    lowest = new double[grid.size];
    highest = new double[grid.size];
    for (int at = grid.size - 1; at >= 0; at--) {
      end[at] = Math.max(end[at], at + 1);
      if (parent[at] >= 0) {
        end[parent[at]] = Math.max(end[parent[at]], end[at]);
      }
      lowest[at] = grid.lowest[node[at]];
      highest[at] = grid.highest[node[at]];
    }
    for (Substation substation : live) {
      int at = place[grid.node(substation.node())];
      substation
          .voltagePu()
          .ifPresent(
              pu -> {
                lowest[at] = pu * pu;
                highest[at] = pu * pu;
              });
    }
  }

  /**
   * Lists an island from a place on, and returns the place after it. A loop's last branch is idle.
   */
  private int list(int top, int first, boolean[] conducts, int[] stack) {
    int next = first;
    int height = 0;
    stack[height++] = top;
    stack[height++] = -1;
    place[top] = first;
    while (height > 0) {
      int by = stack[--height];
      int i = stack[--height];
      place[i] = next;
      node[next] = i;
      branch[next] = by;
      parent[next++] = by < 0 ? -1 : place[grid.across(by, i)];
      root[i] = first;
      for (int b : grid.branchesAt[i]) {
        int far = grid.across(b, i);
        if (conducts[b] && place[far] < 0) {
          place[far] = first;
          stack[height++] = far;
          stack[height++] = b;
        }
      }
    }
    return next;
  }

  /** Returns the number of a node's island: the place of its root. */
  public int of(int number) {
    return root[number];
  }

  /** Returns the islands that a substation feeds. They are listed before all others. */
  Set<Integer> fed() {
    return feeders.keySet();
  }

  Optional<Substation> feeder(int island) {
    return Optional.ofNullable(feeders.get(island));
  }

  /** Returns the place after the last node that a substation feeds. */
  int fedEnd() {
    return feeders.isEmpty() ? 0 : end[Collections.max(feeders.keySet())];
  }

  /** Returns whether a substation feeds a node. */
  public boolean feeds(int number) {
    return feeders.containsKey(root[number]);
  }

  /** Returns the sensitivity of the active power that enters a node's island. */
  public Sensitivity intake(int number) {
    return Sensitivity.ofFlow(this, root[number], true);
  }

  /** Returns the nodes of an island. */
  public IntStream nodes(int island) {
    return Arrays.stream(node, island, end[island]);
  }
}
