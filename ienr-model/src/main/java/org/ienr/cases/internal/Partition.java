package org.ienr.cases.internal;

import com.google.errorprone.annotations.CanIgnoreReturnValue;

/** Disjoint sets of the numbers from 0. */
public final class Partition {
  private final int[] above;

  public Partition(int size) {
    above = new int[size];
    reset();
  }

  /** Copies another, which later joins leave as it is. */
  public Partition(Partition other) {
    above = other.above.clone();
  }

  /** Puts each number in a set of its own. */
  public void reset() {
    for (int k = 0; k < above.length; k++) {
      above[k] = k;
    }
  }

  public int leader(int member) {
    int at = member;
    while (above[at] != at) {
      above[at] = above[above[at]];
      at = above[at];
    }
    return at;
  }

  /** Joins two sets under the first's leader, and returns whether they were apart. */
  @CanIgnoreReturnValue
  public boolean join(int kept, int other) {
    int leader = leader(kept);
    int follower = leader(other);
    above[follower] = leader;
    return leader != follower;
  }
}
