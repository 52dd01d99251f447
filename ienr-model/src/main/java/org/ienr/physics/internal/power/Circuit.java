package org.ienr.physics.internal.power;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Table;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * An island as a linear circuit in which some nodes hold their voltage: the factors of its
 * admittance matrix.
 *
 * <p>The other nodes are removed by the star-mesh transform, fewest neighbours first. That of a
 * leaf only passes its current on, so a radial island takes linear time. Each pivot is the sum of a
 * node's admittances and never a difference, so a switch beside a long line costs no accuracy.
 */
public final class Circuit {
  final Set<Integer> held;
  private final Island island;
  private final Phasors admittance;

  /** The nodes that were removed as leaves, in order, each with its last branch. */
  private final int[] leaves;

  private final int[] stems;
  private int leafCount;
  private final List<Star> removed = new ArrayList<>();

  Circuit(Island island, Set<Integer> held) {
    this.island = island;
    this.held = held;
    admittance = new Phasors(island.from.length);
    for (int branch = 0; branch < island.from.length; branch++) {
      admittance.set(branch, Complex.ONE.over(island.impedance[branch]));
    }
    leaves = new int[island.size()];
    stems = new int[island.size()];
    removeMesh(removeLeaves());
  }

  /** Returns the branches that are left. */
  private BitSet removeLeaves() {
    int[] degree = new int[island.size()];
    // The exclusive or of a node's branches is, once it is a leaf, its only one.
    int[] last = new int[island.size()];
    for (int branch = 0; branch < island.from.length; branch++) {
      degree[island.from[branch]]++;
      degree[island.to[branch]]++;
      last[island.from[branch]] ^= branch;
      last[island.to[branch]] ^= branch;
    }
    held.forEach(node -> degree[node] += 2);
    BitSet left = new BitSet();
    left.set(0, island.from.length);
    for (int start = 0; start < degree.length; start++) {
      for (int leaf = start; degree[leaf] == 1; ) {
        int branch = last[leaf];
        leaves[leafCount] = leaf;
        stems[leafCount++] = branch;
        left.clear(branch);
        degree[leaf] = 0;
        leaf = beyond(leaf, branch);
        degree[leaf]--;
        last[leaf] ^= branch;
      }
    }
    return left;
  }

  private int beyond(int node, int branch) {
    return island.from[branch] + island.to[branch] - node;
  }

  private void removeMesh(BitSet branches) {
    Table<Integer, Integer, Complex> links = HashBasedTable.create();
    branches.stream()
        .forEach(
            branch -> join(links, island.from[branch], island.to[branch], admittance.get(branch)));
    TreeSet<Integer> waiting =
        new TreeSet<>(
            Comparator.<Integer>comparingInt(node -> links.row(node).size())
                .thenComparingInt(node -> node));
    links.rowKeySet().stream().filter(node -> !held.contains(node)).forEach(waiting::add);
    while (!waiting.isEmpty()) {
      int node = waiting.first();
      waiting.remove(node);
      // The set is ordered by degree, which the removal changes for every neighbour.
      List<Integer> free =
          links.row(node).keySet().stream().filter(other -> !held.contains(other)).toList();
      free.forEach(waiting::remove);
      removed.add(remove(links, node));
      waiting.addAll(free);
    }
  }

  private static void join(
      Table<Integer, Integer, Complex> links, int a, int b, Complex admittance) {
    links.put(b, a, links.row(a).merge(b, admittance, Complex::plus));
  }

  private static Star remove(Table<Integer, Integer, Complex> links, int node) {
    List<Map.Entry<Integer, Complex>> rays =
        ImmutableMap.copyOf(links.row(node)).entrySet().asList();
    Complex total = rays.stream().map(Map.Entry::getValue).reduce(Complex.ZERO, Complex::plus);
    Star star = new Star(node, Complex.ONE.over(total), rays.size());
    for (int i = 0; i < rays.size(); i++) {
      star.neighbours[i] = rays.get(i).getKey();
      star.shares[i] = rays.get(i).getValue().over(total);
      links.remove(star.neighbours[i], node);
      for (int j = 0; j < i; j++) {
        join(
            links,
            star.neighbours[i],
            star.neighbours[j],
            star.shares[i].times(rays.get(j).getValue()));
      }
    }
    return star;
  }

  /**
   * Returns the voltages that injected currents give, with the held nodes at the given voltages or
   * else 0. The currents are used up.
   */
  public Phasors voltages(Phasors current, Map<Integer, Complex> heldAt) {
    for (int k = 0; k < leafCount; k++) {
      current.add(beyond(leaves[k], stems[k]), current.get(leaves[k]));
    }
    for (Star star : removed) {
      for (int i = 0; i < star.neighbours.length; i++) {
        current.add(star.neighbours[i], star.shares[i].times(current.get(star.node)));
      }
    }
    Phasors voltage = new Phasors(island.size());
    heldAt.forEach(voltage::set);
    for (Star star : Lists.reverse(removed)) {
      voltage.set(star.node, current.get(star.node).times(star.impedance));
      for (int i = 0; i < star.neighbours.length; i++) {
        voltage.add(star.node, star.shares[i].times(voltage.get(star.neighbours[i])));
      }
    }
    for (int k = leafCount - 1; k >= 0; k--) {
      Complex rise = current.get(leaves[k]).times(island.impedance[stems[k]]);
      voltage.set(leaves[k], rise.plus(voltage.get(beyond(leaves[k], stems[k]))));
    }
    return voltage;
  }

  /** Returns the current in a branch, in its own direction. */
  public Complex current(Phasors voltage, int branch) {
    return voltage
        .get(island.from[branch])
        .minus(voltage.get(island.to[branch]))
        .times(admittance.get(branch));
  }

  /** A removed node: its voltage is impedance · current + Σ share · neighbour's voltage. */
  private static final class Star {
    final int node;
    final Complex impedance;
    final int[] neighbours;
    final Complex[] shares;

    Star(int node, Complex impedance, int degree) {
      this.node = node;
      this.impedance = impedance;
      this.neighbours = new int[degree];
      this.shares = new Complex[degree];
    }
  }
}
