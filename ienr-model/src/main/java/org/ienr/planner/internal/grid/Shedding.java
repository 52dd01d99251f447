package org.ienr.planner.internal.grid;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Turns off, in one step, the loads that the grid cannot carry. A limit costs only the loads that
 * bear on it: those below an overloaded branch, or those that pull down the weakest voltage.
 */
final class Shedding {
  /** The worth of a load that must stay on. */
  static final double KEPT = Double.POSITIVE_INFINITY;

  /** With more capacitors and net generators than this, they are switched all together. */
  private static final int MOST_HELPERS = 32;

  /** A smaller fall in the excess is rounding. */
  private static final double LEAST_HELP = 1e-10;

  /** Putting a load back takes a pass over its island, so only so many failures are borne. */
  private static final int MOST_MISFITS = 24;

  private final Grid grid;
  private final Islands islands;
  private final Flow flow;
  private final boolean[] on;
  private final double[] worth;
  private final double[] scale;

  /**
   * Prepares to change {@code on}. All arrays are by node.
   *
   * @param worth of a kW, or {@link #KEPT}
   * @param scale the multiple of its base load that a node draws while it is on
   */
  Shedding(Flow flow, boolean[] on, double[] worth, double[] scale) {
    this.flow = flow;
    this.on = on;
    this.worth = worth;
    this.scale = scale;
    islands = flow.islands;
    grid = islands.grid;
  }

  /** Makes an island keep its limits, as far as the loads that may be turned off allow. */
  void settle(int island) {
    if (flow.excess(island) == 0) {
      return;
    }
    int[] helpers =
        islands
            .nodes(island)
            .filter(i -> grid.kw[i] < 0 || (grid.kw[i] == 0 && grid.kvar[i] != 0))
            .filter(i -> worth[i] != KEPT)
            .toArray();
    switchHelpers(island, helpers);
    List<Integer> shed = new ArrayList<>();
    relieve(island, shed);
    if (flow.excess(island) > 0) {
      // With less load, what helped may now push a voltage up or a flow back.
      Arrays.stream(helpers).filter(i -> on[i]).forEach(this::toggle);
      relieve(island, shed);
    }
    refill(island, shed);
  }

  private void switchHelpers(int island, int[] helpers) {
    List<int[]> groups =
        helpers.length > MOST_HELPERS
            ? List.of(Arrays.stream(helpers).filter(i -> on[i]).toArray())
            : Arrays.stream(helpers)
                .boxed()
                .sorted(Comparator.comparing(this::takesHands))
                .map(i -> new int[] {i})
                .toList();
    double least = flow.excess(island);
    for (int[] group : groups) {
      Arrays.stream(group).forEach(this::toggle);
      double excess = flow.excess(island);
      if (excess < least - LEAST_HELP) {
        least = excess;
      } else {
        Arrays.stream(group).forEach(this::toggle);
      }
    }
  }

  /** Turns a node on or off, if its island then keeps its limits. */
  void toggleIfHarmless(int node) {
    toggle(node);
    if (flow.excess(islands.of(node)) > 0) {
      toggle(node);
    }
  }

  private boolean takesHands(int node) {
    return grid.capacitor(node).filter(k -> k.switchState().isEmpty()).isPresent();
  }

  private void toggle(int node) {
    on[node] = !on[node];
    double times = on[node] ? scale[node] : -scale[node];
    flow.draw(islands.place[node], times * grid.kw[node], times * grid.kvar[node]);
  }

  /** With several substations, relief in one place can load another. */
  private void relieve(int island, List<Integer> shed) {
    for (int before = -1; before < shed.size(); ) {
      before = shed.size();
      for (int at = islands.end[island] - 1; at >= island; at--) {
        if (flow.isOverloaded(at)) {
          unload(at, shed);
        }
      }
      if (flow.spread(island) > 0) {
        lift(island, shed);
      }
    }
  }

  private void unload(int place, List<Integer> shed) {
    double p = flow.kw(place);
    double q = flow.passesRating(place) ? flow.kvar(place) : 0;
    double share = islands.fedBelow[place];
    IntToDoubleFunction relief =
        i ->
            ((islands.isBelow(islands.place[i], place) ? 1 : 0) - share)
                * (grid.kw[i] * p + grid.kvar[i] * q);
    for (int node : cheapestFirst(share == 0 ? place : islands.of(islands.node[place]), relief)) {
      if (flow.isOverloaded(place)) {
        toggle(node);
        shed.add(node);
      }
    }
  }

  /** Sheds for half of what the weakest node lacks, since another may then be the weakest. */
  private void lift(int island, List<Integer> shed) {
    double lacking = flow.spread(island) / 2;
    Sensitivity pull = flow.tightestFall().amount();
    IntToDoubleFunction relief = pull::ofLoad;
    for (int node : cheapestFirst(island, relief)) {
      if (lacking > 0) {
        lacking -= scale[node] * relief.applyAsDouble(node);
        toggle(node);
        shed.add(node);
      }
    }
  }

  /** Returns the loads below a place that give relief, by the worth that each loses for it. */
  private List<Integer> cheapestFirst(int place, IntToDoubleFunction relief) {
    record Offer(int node, double price) {}
    return Arrays.stream(islands.node, place, islands.end[place])
        .filter(i -> on[i] && grid.kw[i] > 0 && worth[i] != KEPT && scale[i] > 0)
        .filter(i -> relief.applyAsDouble(i) > 0)
        .mapToObj(i -> new Offer(i, worth[i] * grid.kw[i] / relief.applyAsDouble(i)))
        .sorted(Comparator.comparingDouble(Offer::price))
        .map(Offer::node)
        .toList();
  }

  /** The last load shed may have been larger than was needed, which leaves room for others. */
  private void refill(int island, List<Integer> shed) {
    int misfits = 0;
    for (int node : Lists.reverse(shed)) {
      toggle(node);
      if (flow.isSupplyOverloaded(islands.place[node])) {
        toggle(node);
      } else if (flow.spread(island) > 0) {
        toggle(node);
        if (++misfits == MOST_MISFITS) {
          return;
        }
      }
    }
  }
}
