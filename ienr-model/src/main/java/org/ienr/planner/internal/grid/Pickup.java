package org.ienr.planner.internal.grid;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ienr.cases.Capacitor;
import org.ienr.plan.Plan;
import org.ienr.planner.internal.History;

/**
 * Picks up the loads that the grid can carry. By (7f) a load can come on only if it stays on, so
 * the steps are settled from the last one back, each with no more loads than the next.
 */
public final class Pickup {
  private final Grid grid;
  private final Topology topology;
  private final Plan resources;
  private final Loading kept;
  private final Loading loading;
  private final int first;

  private Pickup(Loading kept, Plan resources) {
    this.kept = kept;
    this.resources = resources;
    topology = kept.topology;
    grid = topology.grid;
    first = topology.history.firstOpenStep();
    loading = new Loading(topology);
  }

  /** Returns the loads that fit beside what {@code resources} feeds and draws. */
  public static Loading around(Topology topology, Plan resources) {
    Loading kept = new Loading(topology);
    Grid grid = topology.grid;
    for (int t = topology.history.firstOpenStep();
        t <= grid.steps && !grid.input.mayDropLoads(t);
        t++) {
      for (int i = 0; i < grid.size; i++) {
        kept.on[t][i] = kept.on[t - 1][i] && grid.kw[i] > 0;
      }
    }
    return new Pickup(kept, resources).run();
  }

  /** Returns some loads, and any more that the grid can carry beside {@code resources}. */
  public static Loading beyond(Loading kept, Plan resources) {
    return withCapacitorsBack(new Pickup(kept, resources).run(), resources);
  }

  /**
   * Returns the same loads, with each capacitor as it starts wherever they allow that. It comes
   * last, since one that saves no load yet may leave room for local sources to.
   */
  public static Loading withCapacitorsBack(Loading given, Plan resources) {
    Grid grid = given.topology.grid;
    if (grid.input.power().capacitors().isEmpty()) {
      return given;
    }
    Loading loading = given.copy();
    for (int t = given.topology.history.firstOpenStep(); t <= grid.steps; t++) {
      boolean[] on = loading.on[t];
      int[] moved =
          IntStream.range(grid.input.power().nodes().size(), grid.size)
              .filter(given.topology.at(t)::feeds)
              .filter(i -> on[i] != isWanted(grid, i))
              .toArray();
      if (moved.length > 0) {
        double[] scales = loading.scales(t, true);
        Shedding trial = new Shedding(loading.flow(t, scales, resources), on, grid.weight, scales);
        Arrays.stream(moved).forEach(trial::toggleIfHarmless);
      }
    }
    return loading;
  }

  /** Returns a plan's loads, and any more that the grid can carry with all else as it is. */
  public static Loading beyond(Grid grid, History history, Plan plan) {
    Loading kept = new Loading(Topology.of(grid, history, plan));
    kept.copy(plan, history.firstOpenStep(), grid.steps);
    return beyond(kept, plan);
  }

  /**
   * Net generators, and capacitors that start on, are on unless they do harm; the other shunts only
   * where they help.
   */
  static boolean isWanted(Grid grid, int node) {
    return grid.kw[node] != 0
        || grid.capacitor(node).map(Capacitor::startsOn).orElse(grid.kvar[node] < 0);
  }

  private Loading run() {
    int[][] fedSteps = fedSteps();
    for (int t = grid.steps; t >= first; t--) {
      boolean free = t == grid.steps || grid.input.mayDropLoads(t + 1);
      double[] worth = new double[grid.size];
      for (int i = 0; i < grid.size; i++) {
        boolean staysOn = free || grid.kw[i] <= 0 || loading.on[t + 1][i];
        loading.on[t][i] = kept.on[t][i] || (fedSteps[t][i] > 0 && staysOn && isWanted(grid, i));
        // A load that is off now is off in all the steps before.
        worth[i] = kept.on[t][i] ? Shedding.KEPT : grid.weight[i] * fedSteps[t][i];
      }
      settle(t, worth, false);
    }
    if (loading.hasColdLoads()) {
      stagger();
    }
    return loading;
  }

  /** Returns, by step and node, for how many steps in a row the grid has reached it. */
  private int[][] fedSteps() {
    int[][] fedSteps = new int[grid.steps + 1][grid.size];
    for (int t = first; t <= grid.steps; t++) {
      Islands islands = topology.at(t);
      for (int at = islands.fedEnd() - 1; at >= 0; at--) {
        fedSteps[t][islands.node[at]] = 1 + fedSteps[t - 1][islands.node[at]];
      }
    }
    return fedSteps;
  }

  private void settle(int t, double[] worth, boolean surging) {
    double[] scales = loading.scales(t, surging);
    Flow flow = loading.flow(t, scales, resources);
    flow.islands.fed().forEach(new Shedding(flow, loading.on[t], worth, scales)::settle);
  }

  /** Where the surges of cold loads do not fit together, some of those loads wait a step. */
  private void stagger() {
    int[] age = new int[grid.size];
    double[] worth = new double[grid.size];
    for (int t = first; t <= grid.steps; t++) {
      boolean[] before = loading.on[t].clone();
      for (int i = 0; i < grid.size; i++) {
        age[i] = before[i] ? age[i] + 1 : 0;
        boolean mayWait = !kept.on[t][i] && (grid.kw[i] <= 0 || loading.isCold(i, t));
        worth[i] = mayWait ? grid.weight[i] * age[i] : Shedding.KEPT;
      }
      settle(t, worth, true);
      for (int i = 0; i < grid.size; i++) {
        if (before[i] && !loading.on[t][i] && grid.kw[i] > 0) {
          age[i] = 0;
          for (int later = t; later > first && !grid.input.mayDropLoads(later); later--) {
            loading.on[later - 1][i] = false;
          }
        }
      }
    }
  }
}
