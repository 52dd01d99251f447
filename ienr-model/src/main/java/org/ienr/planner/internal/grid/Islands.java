package org.ienr.planner.internal.grid;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ListMultimap;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ienr.cases.Substation;
import org.ienr.physics.internal.power.Complex;

/**
 * The islands of the power network as it is switched, each a tree from its largest substation if it
 * has any. Several substations share an island's load by their ratings, but one whose set point
 * lies apart from the root's gives only the kvar that hold it. Nodes are listed depth first, so
 * that all those below a place follow it in one run.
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

  /**
   * By the place of a root: the substations, with the share of the island's load that each gives.
   */
  private final Map<Integer, Map<Substation, Double>> feeders = new LinkedHashMap<>();

  /** By place, except at a root: the share that the substations there and below give. */
  final double[] fedBelow;

  /** By the place of a root: the substations that only hold their set points. */
  final ListMultimap<Integer, Substation> holders = ArrayListMultimap.create();

  /** By place: the band of the squared voltage, which a set point narrows to one value. */
  final double[] lowest;

  final double[] highest;

  /**
   * By place, except at a root: what the branch from the parent is, with any parallel circuits that
   * conduct.
   */
  final double[] resistance;

  final double[] reactance;
  final double[] rating;
  final Winding[] winding;

  /** By a place below several circuits: those circuits. */
  final ListMultimap<Integer, Circuit> shared = ArrayListMultimap.create();

  /** A branch that carries a share of the complex power that it and those beside it bring. */
  record Circuit(int branch, Complex share) {}

  /** {@code live} are the substations that can give power, with their weights. */
  Islands(Grid grid, boolean[] conducts, Map<Substation, Double> live) {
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
    for (Substation substation :
        ImmutableList.sortedCopyOf(
            Comparator.comparing((Substation s) -> s.voltagePu().isEmpty())
                .thenComparingDouble(s -> -s.kva()),
            live.keySet())) {
      int top = grid.node(substation.node());
      listed = place[top] < 0 ? list(top, listed, conducts, stack) : listed;
      if (parent[place[top]] >= 0 && substation.voltagePu().isPresent()) {
        holders.put(root[top], substation);
      } else {
        feeders
            .computeIfAbsent(root[top], unused -> new LinkedHashMap<>())
            .put(substation, requireNonNull(live.get(substation)));
      }
    }
    fedBelow = new double[grid.size];
    feeders.values().forEach(this::share);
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
    resistance = new double[grid.size];
    reactance = new double[grid.size];
    rating = new double[grid.size];
    winding = new Winding[grid.size];
    Arrays.fill(winding, Winding.PLAIN);
    for (int at = 0; at < grid.size; at++) {
      int b = branch[at];
      if (b >= 0) {
        resistance[at] = grid.resistance[b];
        reactance[at] = grid.reactance[b];
        rating[at] = grid.rating[b];
        winding[at] = Winding.of(grid.branch(b), grid.to[b] == node[at]);
        if (grid.circuits[b].length > 1) {
          combine(at, Arrays.stream(grid.circuits[b]).filter(k -> conducts[k]).toArray());
        }
      }
    }
    for (Substation substation : live.keySet()) {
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

  /** Parallel circuits are full when the first of them is. */
  private void combine(int at, int[] circuits) {
    if (circuits.length == 1) {
      return;
    }
    IntFunction<Complex> admittance =
        b -> Complex.ONE.over(new Complex(grid.resistance[b], grid.reactance[b]));
    Complex together =
        Complex.ONE.over(
            Arrays.stream(circuits).mapToObj(admittance).reduce(Complex.ZERO, Complex::plus));
    resistance[at] = together.re();
    reactance[at] = together.im();
    rating[at] = Double.POSITIVE_INFINITY;
    for (int b : circuits) {
      Complex share = together.times(admittance.apply(b)).conjugate();
      shared.put(at, new Circuit(b, share));
      rating[at] = Math.min(rating[at], grid.rating[b] / share.abs());
    }
  }

  /** Returns the branches that feed a place other than a root. */
  List<Circuit> circuits(int at) {
    return shared.containsKey(at) ? shared.get(at) : List.of(new Circuit(branch[at], Complex.ONE));
  }

  private void share(Map<Substation, Double> ratings) {
    double total = ratings.values().stream().mapToDouble(Double::doubleValue).sum();
    ratings.replaceAll((substation, kva) -> total > 0 ? kva / total : 1.0 / ratings.size());
    ratings.forEach(
        (substation, share) -> {
          for (int at = place[grid.node(substation.node())]; parent[at] >= 0; at = parent[at]) {
            fedBelow[at] += share;
          }
        });
  }

  /** Returns whether a place is another, or lies below it. */
  boolean isBelow(int low, int high) {
    return high <= low && low < end[high];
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

  /** Returns the substations of an island, with their shares. */
  Map<Substation, Double> feeders(int island) {
    return feeders.getOrDefault(island, Map.of());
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
