package org.ienr.physics;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ienr.cases.PowerNode;
import org.ienr.cases.PowerSystem;
import org.ienr.physics.internal.BandFit;
import org.ienr.physics.internal.Forest;
import org.ienr.physics.internal.power.Complex;
import org.ienr.physics.internal.power.Island;
import org.ienr.physics.internal.power.Phasors;

/**
 * The same trial on a tree with one held node, in time that follows its depth and not its size. The
 * currents flow only on their ways to that node. Whatever hangs off those ways rises and falls as
 * one, so its lowest and highest nodes stand for it.
 */
final class RadialTrial extends NetworkTrial {
  private final int root;
  private final int[] stem;
  private final int[] firstChild;
  private final int[] nextSibling;

  /** By node, the one of its subtree that is nearest to the bottom, and to the top, of its band. */
  private final int[] lowest;

  private final int[] highest;
  private final double[] underBottom;
  private final double[] overTop;
  private final int[] overloadedAsPlanned;
  private double widestTop;

  /** For the trial under way: the nodes on the ways, and the current up from each. */
  private final boolean[] onWay;

  private final Phasors upward;

  RadialTrial(
      PowerSystem power, Island island, Set<Integer> pinned, Phasors flow, double[] squaredPu) {
    super(power, island, pinned, flow, squaredPu);
    int size = island.size();
    root = held().iterator().next();
    Forest tree = new Forest(size, island.from, island.to, branch -> true, root);
    stem = tree.parentLink;
    firstChild = new int[size];
    nextSibling = new int[size];
    Arrays.fill(firstChild, -1);
    lowest = IntStream.range(0, size).toArray();
    highest = lowest.clone();
    underBottom = new double[size];
    overTop = new double[size];
    for (int k = 0; k < size; k++) {
      PowerNode node = island.nodes.get(k);
      underBottom[k] = power.minPu(node) * power.minPu(node) - squaredPu[k];
      overTop[k] = squaredPu[k] - power.maxPu(node) * power.maxPu(node);
      widestTop = Math.max(widestTop, power.maxPu(node));
    }
    for (int k = size - 1; k > 0; k--) {
      int node = tree.order[k];
      int parent = parent(node);
      nextSibling[node] = firstChild[parent];
      firstChild[parent] = node;
      lowest[parent] = worse(underBottom, lowest[parent], lowest[node]);
      highest[parent] = worse(overTop, highest[parent], highest[node]);
    }
    overloadedAsPlanned =
        IntStream.range(0, size - 1).filter(branch -> overloads(branch, Complex.ZERO)).toArray();
    onWay = new boolean[size];
    upward = new Phasors(size);
  }

  static boolean suits(Island island, Set<Integer> pinned) {
    return pinned.size() <= 1 && island.from.length == island.size() - 1;
  }

  private int parent(int node) {
    return island.from[stem[node]] + island.to[stem[node]] - node;
  }

  private static int worse(double[] excess, int one, int other) {
    return excess[one] > excess[other] || (excess[one] == excess[other] && one < other)
        ? one
        : other;
  }

  @Override
  Optional<Cause> obstacle(Map<Integer, Complex> injected) {
    injected.forEach(
        (start, current) -> {
          for (int node = start; node != root; node = parent(node)) {
            onWay[node] = true;
            upward.add(node, current);
          }
        });
    int overloaded = Integer.MAX_VALUE;
    for (int branch : overloadedAsPlanned) {
      boolean carriesMore =
          onWay[stem[island.from[branch]] == branch ? island.from[branch] : island.to[branch]];
      overloaded = carriesMore ? overloaded : Math.min(overloaded, branch);
    }
    Worst low = new Worst(underBottom, -2);
    Worst high = new Worst(overTop, 2);
    Deque<Stop> stops = new ArrayDeque<>(List.of(new Stop(root, 0)));
    while (!stops.isEmpty()) {
      Stop at = stops.pop();
      low.offer(at.node(), at.rise());
      high.offer(at.node(), at.rise());
      for (int child = firstChild[at.node()]; child >= 0; child = nextSibling[child]) {
        if (!onWay[child]) {
          low.offer(lowest[child], at.rise());
          high.offer(highest[child], at.rise());
          continue;
        }
        int branch = stem[child];
        Complex current = upward.get(child);
        if (branch < overloaded
            && overloads(branch, current.times(island.from[branch] == child ? 1 : -1))) {
          overloaded = branch;
        }
        stops.push(new Stop(child, at.rise() + current.times(island.impedance[branch]).re()));
        onWay[child] = false;
        upward.set(child, Complex.ZERO);
      }
    }
    if (overloaded < Integer.MAX_VALUE) {
      return overload(overloaded);
    }
    BandFit fit = new BandFit();
    fit.allowFor(widestTop);
    add(fit, low.node, low.rise);
    add(fit, high.node, high.rise);
    return outOfBand(fit);
  }

  private record Stop(int node, double rise) {}

  /** The node that is furthest past one edge of its band, once it has risen. */
  private static final class Worst {
    private final double[] planned;
    private final double perRise;
    private double excess = Double.NEGATIVE_INFINITY;
    int node;
    double rise;

    Worst(double[] planned, double perRise) {
      this.planned = planned;
      this.perRise = perRise;
    }

    void offer(int other, double itsRise) {
      double itsExcess = planned[other] + perRise * itsRise;
      if (itsExcess > excess || (itsExcess == excess && other < node)) {
        excess = itsExcess;
        node = other;
        rise = itsRise;
      }
    }
  }
}
