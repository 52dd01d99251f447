package org.ienr.physics.internal;

import static com.google.common.collect.ImmutableMap.toImmutableMap;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ListMultimap;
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
    ListMultimap<Integer, Integer> links = ArrayListMultimap.create(nodes, 2);
    IntStream.range(0, from.length)
        .filter(usable)
        .forEach(
            link -> {
              links.put(from[link], link);
              links.put(to[link], link);
            });
    order = new int[nodes];
    parentLink = new int[nodes];
    part = new int[nodes];
    Arrays.fill(part, -1);
    int reached = 0;
    int count = 0;
    for (int root : IntStream.concat(Arrays.stream(roots), IntStream.range(0, nodes)).toArray()) {
      if (part[root] >= 0) {
        continue;
      }
      part[root] = count++;
      parentLink[root] = -1;
      order[reached++] = root;
      for (int next = reached - 1; next < reached; next++) {
        int node = order[next];
        for (int link : links.get(node)) {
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
