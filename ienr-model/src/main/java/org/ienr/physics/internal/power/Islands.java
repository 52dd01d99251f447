package org.ienr.physics.internal.power;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.ienr.cases.Branch;
import org.ienr.cases.PowerSystem;
import org.ienr.physics.internal.Forest;

/** The parts into which a network falls while some of its branches are open. */
public final class Islands {
  private final Wiring wiring;
  private final BitSet open;
  private final int[] part;

  /** Each node's number within its island. */
  private final int[] local;

  private final int[][] nodes;
  private final int[][] branches;
  private final Island[] made;
  private final Map<List<Branch>, Islands> joined = new HashMap<>();

  /** Splits a network at the branches with these numbers. */
  public Islands(Wiring wiring, BitSet open) {
    this.wiring = wiring;
    this.open = open;
    Forest forest =
        new Forest(wiring.power.nodes().size(), wiring.from, wiring.to, link -> !open.get(link));
    part = forest.part;
    made = new Island[forest.parts];
    nodes = byIsland(part.length, node -> part[node]);
    branches = byIsland(wiring.from.length, link -> open.get(link) ? -1 : part[wiring.from[link]]);
    local = new int[part.length];
    for (int[] members : nodes) {
      for (int k = 0; k < members.length; k++) {
        local[members[k]] = k;
      }
    }
  }

  /** Splits a network once; a {@link Wiring} serves for many splits. */
  public static Islands split(PowerSystem power, Predicate<Branch> isOpen) {
    BitSet open = new BitSet();
    for (int branch = 0; branch < power.branches().size(); branch++) {
      open.set(branch, isOpen.test(power.branches().get(branch)));
    }
    return new Islands(new Wiring(power), open);
  }

  /** Sorts the numbers below {@code count} into islands, leaving out those of island -1. */
  private int[][] byIsland(int count, IntUnaryOperator islandOf) {
    int[] island = new int[count];
    Arrays.setAll(island, islandOf);
    int[] sizes = new int[made.length];
    for (int each : island) {
      if (each >= 0) {
        sizes[each]++;
      }
    }
    int[][] members = new int[made.length][];
    Arrays.setAll(members, each -> new int[sizes[each]]);
    for (int k = count - 1; k >= 0; k--) {
      if (island[k] >= 0) {
        members[island[k]][--sizes[island[k]]] = k;
      }
    }
    return members;
  }

  public int count() {
    return made.length;
  }

  public Island get(int island) {
    if (made[island] == null) {
      made[island] = new Island(wiring, nodes[island], branches[island], local);
    }
    return made[island];
  }

  /** Returns the number of a node's island. */
  public int of(String node) {
    return part[wiring.number(node)];
  }

  public int of(int node) {
    return part[node];
  }

  public boolean hasOpen(BitSet others) {
    return open.equals(others);
  }

  public List<Branch> openBranches() {
    return open.stream().mapToObj(wiring.power.branches()::get).toList();
  }

  /** Returns the islands with some more branches closed. */
  public Islands closing(List<Branch> more) {
    return joined.computeIfAbsent(
        more,
        key -> {
          BitSet still = new BitSet();
          open.stream()
              .filter(link -> !more.contains(wiring.power.branches().get(link)))
              .forEach(still::set);
          return new Islands(wiring, still);
        });
  }

  /** Regroups things from their nodes' ids to the numbers of their islands, in the nodes' order. */
  public <T> ListMultimap<Integer, T> group(ListMultimap<String, T> byNode) {
    List<String> ids = new ArrayList<>(byNode.keySet());
    ids.sort(Comparator.comparingInt(wiring::number));
    ListMultimap<Integer, T> byIsland = ArrayListMultimap.create();
    ids.forEach(node -> byIsland.putAll(of(node), byNode.get(node)));
    return byIsland;
  }
}
