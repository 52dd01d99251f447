package org.ienr.physics.internal.gas;

import java.util.Arrays;
import java.util.PriorityQueue;

/**
 * Finds the values at nodes for which flows that are linear in them balance. Nodes are eliminated
 * by least degree. Each pivot is a sum of conductances and never a difference, so a valve beside a
 * long pipe costs no precision.
 */
final class NodalSystem {
  private final Neighbours[] around;
  private final double[] leaks;
  private final double[] surplus;

  /** By node: one more than its place in the list that is being changed, or else 0. */
  private final int[] place;

  /** For each neighbour of a node: what either sends to the other for a unit of its own value. */
  private static final class Neighbours {
    int count;
    int[] node = new int[2];
    double[] out = new double[2];
    double[] in = new double[2];

    int append(int other) {
      if (count == node.length) {
        node = Arrays.copyOf(node, 2 * count);
        out = Arrays.copyOf(out, 2 * count);
        in = Arrays.copyOf(in, 2 * count);
      }
      node[count] = other;
      out[count] = 0;
      in[count] = 0;
      return count++;
    }

    int find(int other) {
      int k = 0;
      while (k < count && node[k] != other) {
        k++;
      }
      return k;
    }

    void add(int other, double sent, double received) {
      int found = find(other);
      int k = found < count ? found : append(other);
      out[k] += sent;
      in[k] += received;
    }

    void remove(int other) {
      int k = find(other);
      count--;
      node[k] = node[count];
      out[k] = out[count];
      in[k] = in[count];
    }
  }

  NodalSystem(int nodes) {
    leaks = new double[nodes];
    surplus = new double[nodes];
    place = new int[nodes];
    around = new Neighbours[nodes];
    Arrays.setAll(around, node -> new Neighbours());
  }

  /** Adds a flow of {@code given + push · x(from) − pull · x(to)}. */
  void link(int from, int to, double given, double push, double pull) {
    around[from].add(to, push, pull);
    around[to].add(from, pull, push);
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
        for (int k = 0; k < around[node].count; k++) {
          waiting.add(rank(around[node].node[k]));
        }
      }
    }
    double[] values = new double[size];
    for (int k = size - 1; k >= 0; k--) {
      int node = order[k];
      double arriving = surplus[node];
      for (int j = 0; j < around[node].count; j++) {
        arriving += around[node].in[j] * values[around[node].node[j]];
      }
      values[node] = pivot[node] > 0 ? arriving / pivot[node] : 0;
    }
    return values;
  }

  private long rank(int node) {
    return ((long) around[node].count << Integer.SIZE) | node;
  }

  /**
   * Lets a node's neighbours send to each other what they sent through it, and returns its pivot.
   */
  private double eliminate(int node) {
    Neighbours own = around[node];
    double pivot = leaks[node];
    for (int k = 0; k < own.count; k++) {
      pivot += own.out[k];
    }
    double share = pivot > 0 ? 1 / pivot : 0;
    for (int k = 0; k < own.count; k++) {
      surplus[own.node[k]] += own.out[k] * share * surplus[node];
      leaks[own.node[k]] += own.in[k] * share * leaks[node];
      Neighbours theirs = around[own.node[k]];
      theirs.remove(node);
      for (int j = 0; j < theirs.count; j++) {
        place[theirs.node[j]] = j + 1;
      }
      for (int other = 0; other < own.count; other++) {
        if (other != k) {
          int known = place[own.node[other]];
          int j = known > 0 ? known - 1 : theirs.append(own.node[other]);
          theirs.out[j] += own.in[k] * share * own.out[other];
          theirs.in[j] += own.in[other] * share * own.out[k];
        }
      }
      for (int j = 0; j < theirs.count; j++) {
        place[theirs.node[j]] = 0;
      }
    }
    return pivot;
  }
}
