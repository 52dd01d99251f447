package org.ienr.physics.internal.gas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/**
 * Finds the values at nodes for which flows that are linear in them balance. Nodes are eliminated
 * by least degree. Each pivot is a sum of conductances and never a difference, so a valve beside a
 * long pipe costs no precision.
 */
final class NodalSystem {
  /** By node and neighbour: what the node sends there for a unit of its own value. */
  private final List<Map<Integer, Double>> sends = new ArrayList<>();

  private final double[] leaks;
  private final double[] surplus;

  NodalSystem(int nodes) {
    leaks = new double[nodes];
    surplus = new double[nodes];
    for (int node = 0; node < nodes; node++) {
      sends.add(new HashMap<>(4));
    }
  }

  /** Adds a flow of {@code given + push · x(from) − pull · x(to)}. */
  void link(int from, int to, double given, double push, double pull) {
    sends.get(from).merge(to, push, Double::sum);
    sends.get(to).merge(from, pull, Double::sum);
    surplus[from] -= given;
    surplus[to] += given;
  }

  /** Adds a flow of {@code given − pull · x(node)} from outside. */
  void supply(int node, double given, double pull) {
    surplus[node] += given;
    leaks[node] += pull;
  }

  /** Returns the values, with 0 for any that is left open. It can be called once. */
  double[] solve() {
    int size = surplus.length;
    PriorityQueue<Long> waiting = new PriorityQueue<>();
    for (int node = 0; node < size; node++) {
      waiting.add(rank(node));
    }
    int[] order = new int[size];
    double[] pivot = new double[size];
    boolean[] gone = new boolean[size];
    for (int count = 0; count < size; ) {
      long rank = waiting.remove();
      int node = (int) rank;
      if (!gone[node] && rank == rank(node)) {
        gone[node] = true;
        order[count++] = node;
        pivot[node] = eliminate(node);
        sends.get(node).keySet().forEach(other -> waiting.add(rank(other)));
      }
    }
    double[] values = new double[size];
    for (int k = size - 1; k >= 0; k--) {
      int node = order[k];
      double arriving = surplus[node];
      for (Map.Entry<Integer, Double> other : sends.get(node).entrySet()) {
        arriving += other.getValue() * values[other.getKey()];
      }
      values[node] = pivot[node] > 0 ? arriving / pivot[node] : 0;
    }
    return values;
  }

  private long rank(int node) {
    return ((long) sends.get(node).size() << Integer.SIZE) | node;
  }

  /** Passes on all that reaches a node. Its entry is left with what each neighbour sends to it. */
  private double eliminate(int node) {
    Map<Integer, Double> own = sends.get(node);
    double pivot = leaks[node];
    for (double each : own.values()) {
      pivot += each;
    }
    double share = pivot > 0 ? 1 / pivot : 0;
    Map<Integer, Double> received = new HashMap<>(2 * own.size());
    own.forEach(
        (neighbour, onward) -> {
          Map<Integer, Double> theirs = sends.get(neighbour);
          double sent = theirs.getOrDefault(node, 0.0);
          theirs.remove(node);
          received.put(neighbour, sent);
          surplus[neighbour] += onward * share * surplus[node];
          leaks[neighbour] += sent * share * leaks[node];
          own.forEach(
              (other, further) -> {
                if (!other.equals(neighbour)) {
                  theirs.merge(other, sent * share * further, Double::sum);
                }
              });
        });
    sends.set(node, received);
    return pivot;
  }
}
