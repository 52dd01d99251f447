package org.ienr.physics.internal.power;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * An island as a linear circuit in which some nodes hold their voltage: the factors of its
 * admittance matrix.
 *
 * <p>The other nodes are removed by the star-mesh transform, fewest neighbours first, so a radial
 * island takes near-linear time. Each pivot is the sum of a node's admittances and never a
 * difference, so a switch beside a long line costs no accuracy.
 */
public final class Circuit {
  private final Island island;
  private final List<Star> removed = new ArrayList<>();

  public Circuit(Island island, Set<Integer> held) {
    this.island = island;
    List<Map<Integer, Complex>> links = new ArrayList<>();
    island.nodes.forEach(node -> links.add(new HashMap<>()));
    for (int branch = 0; branch < island.from.length; branch++) {
      join(
          links,
          island.from[branch],
          island.to[branch],
          Complex.ONE.over(island.impedance[branch]));
    }
    TreeSet<Integer> waiting =
        new TreeSet<>(
            Comparator.<Integer>comparingInt(node -> links.get(node).size())
                .thenComparingInt(node -> node));
    IntStream.range(0, island.size()).filter(node -> !held.contains(node)).forEach(waiting::add);
    while (!waiting.isEmpty()) {
      int node = waiting.first();
      waiting.remove(node);
      // The set is ordered by degree, which the removal changes for every neighbour.
      List<Integer> free =
          links.get(node).keySet().stream().filter(other -> !held.contains(other)).toList();
      free.forEach(waiting::remove);
      removed.add(remove(links, node));
      waiting.addAll(free);
    }
  }

  private static void join(List<Map<Integer, Complex>> links, int a, int b, Complex admittance) {
    links.get(b).put(a, links.get(a).merge(b, admittance, Complex::plus));
  }

  private static Star remove(List<Map<Integer, Complex>> links, int node) {
    List<Map.Entry<Integer, Complex>> rays = List.copyOf(links.get(node).entrySet());
    Complex total = rays.stream().map(Map.Entry::getValue).reduce(Complex.ZERO, Complex::plus);
    Star star = new Star(node, Complex.ONE.over(total), rays.size());
    for (int i = 0; i < rays.size(); i++) {
      star.neighbours[i] = rays.get(i).getKey();
      star.shares[i] = rays.get(i).getValue().over(total);
      links.get(star.neighbours[i]).remove(node);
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
   * else 0.
   */
  public Complex[] voltages(Complex[] injected, Map<Integer, Complex> held) {
    Complex[] current = injected.clone();
    for (Star star : removed) {
      for (int i = 0; i < star.neighbours.length; i++) {
        int other = star.neighbours[i];
        current[other] = current[other].plus(star.shares[i].times(current[star.node]));
      }
    }
    Complex[] voltage = Complex.zeros(island.size());
    held.forEach((node, value) -> voltage[node] = value);
    for (Star star : Lists.reverse(removed)) {
      Complex sum = current[star.node].times(star.impedance);
      for (int i = 0; i < star.neighbours.length; i++) {
        sum = sum.plus(star.shares[i].times(voltage[star.neighbours[i]]));
      }
      voltage[star.node] = sum;
    }
    return voltage;
  }

  /** Returns the current in a branch, in its own direction. */
  public Complex current(Complex[] voltage, int branch) {
    return voltage[island.from[branch]]
        .minus(voltage[island.to[branch]])
        .over(island.impedance[branch]);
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
