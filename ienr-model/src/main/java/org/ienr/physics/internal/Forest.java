package org.ienr.physics.internal;

import static com.google.common.collect.ImmutableMap.toImmutableMap;

import com.google.common.collect.ImmutableMap;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ienr.cases.Asset;

/**
 * A breadth-first spanning tree of each connected part of a graph whose nodes and links are
 * numbered.
 */
public final class Forest {
  /** The nodes, each after its parent. */
  public final int[] order;

  /** Each node's link to its parent; -1 for a root. */
  public final int[] parentLink;

  /** Each node's part, numbered from 0. */
  public final int[] part;

  public final int parts;

  /**
   * Grows trees over the usable links, from the first of {@code roots} that a part holds, if any.
   */
  public Forest(int nodes, int[] from, int[] to, IntPredicate usable, int... roots) {
    // Each node's links are a chain of ends: link k has the ends 2k and 2k + 1.
    int[] firstEnd = new int[nodes];
    int[] nextEnd = new int[2 * from.length];
    Arrays.fill(firstEnd, -1);
    for (int link = from.length - 1; link >= 0; link--) {
      if (usable.test(link)) {
        nextEnd[2 * link] = firstEnd[from[link]];
        firstEnd[from[link]] = 2 * link;
        nextEnd[2 * link + 1] = firstEnd[to[link]];
        firstEnd[to[link]] = 2 * link + 1;
      }
    }
    order = new int[nodes];
    parentLink = new int[nodes];
    part = new int[nodes];
    Arrays.fill(part, -1);
    int reached = 0;
    int count = 0;
    for (int k = -roots.length; k < nodes; k++) {
      int root = k < 0 ? roots[k + roots.length] : k;
      if (part[root] >= 0) {
        continue;
      }
      part[root] = count++;
      parentLink[root] = -1;
      order[reached++] = root;
      for (int next = reached - 1; next < reached; next++) {
        int node = order[next];
        for (int end = firstEnd[node]; end >= 0; end = nextEnd[end]) {
          int link = end / 2;
          int other = from[link] + to[link] - node;
          if (part[other] < 0) {
            part[other] = part[node];
            parentLink[other] = link;
            order[reached++] = other;
          }
        }
      }
    }
    parts = count;
  }

  /** Returns each asset's place in its list. */
  public static ImmutableMap<String, Integer> numbered(List<? extends Asset> assets) {
    return IntStream.range(0, assets.size())
        .boxed()
        .collect(toImmutableMap(i -> assets.get(i).id(), i -> i));
  }
}
