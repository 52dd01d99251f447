package org.ienr.planner.internal.grid;

import com.google.common.collect.ImmutableList;
import org.ienr.plan.Plan;

/** A limit of the network in one step, on amounts that are linear in what the nodes draw. */
public sealed interface Limit {
  int step();

  /** The kVA that may enter a branch, or leave a substation. */
  record Rating(int step, Sensitivity kw, Sensitivity kvar, double kva) implements Limit {}

  /**
   * The most kW that substations may give, or by which the squared voltage may fall from one node
   * to another.
   */
  record Linear(int step, Sensitivity amount, double most) implements Limit {}

  /** Returns the limits that some loads and resources pass. */
  static ImmutableList<Limit> passed(Loading loading, Plan resources) {
    ImmutableList.Builder<Limit> passed = ImmutableList.builder();
    Topology topology = loading.topology;
    for (int t = topology.history.firstOpenStep(); t <= topology.grid.steps; t++) {
      Flow flow = loading.flow(t, loading.scales(t, true), resources);
      Islands islands = flow.islands;
      for (int at = 0; at < topology.grid.size; at++) {
        boolean spreadTooFar = islands.branch[at] < 0 && flow.spread(at) > 0;
        if (flow.passesRating(at)) {
          passed.add(
              new Rating(
                  t,
                  Sensitivity.ofFlow(islands, at, true),
                  Sensitivity.ofFlow(islands, at, false),
                  flow.rating(at)));
        }
        if (flow.passesKw(at)) {
          passed.add(new Linear(t, Sensitivity.ofFlow(islands, at, true), flow.mostKw(at)));
        }
        if (spreadTooFar) {
          passed.add(flow.tightestFall());
        }
      }
    }
    return passed.build();
  }
}
