package org.ienr.audit;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Arrays;

/** Nodes, by number, in groups that grow by joining. */
final class Groups {
  private final int[] parents;

  Groups(int nodes) {
    parents = new int[nodes];
    Arrays.setAll(parents, node -> node);
  }

  /** Returns the node that stands for a node's group. */
  int leader(int node) {
    int top = node;
    while (parents[top] != top) {
      parents[top] = parents[parents[top]];
      top = parents[top];
    }
    return top;
  }

  /** Joins two nodes' groups, and returns whether they were apart. */
  @CanIgnoreReturnValue
  boolean join(int first, int second) {
    int one = leader(first);
    int other = leader(second);
    parents[other] = one;
    return one != other;
  }
}
