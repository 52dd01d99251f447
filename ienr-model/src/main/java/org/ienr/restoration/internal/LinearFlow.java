package org.ienr.restoration.internal;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.ienr.cases.Asset;
import org.ienr.cases.Branch;
import org.ienr.cases.ColdLoad;
import org.ienr.cases.PowerNode;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.Substation;
import org.ienr.modeling.Range;
import org.ienr.modeling.Step;
import org.ienr.restoration.Network;
import org.ienr.restoration.Restoration;

/** The linear power flow of (7c) from the substations alone, in plain arithmetic. */
public final class LinearFlow {
  private final Restoration r;
  private final Predicate<Asset> inService;
  private final List<Feeder> feeders = new ArrayList<>();

  private record Feeder(
      List<Network.Visit<PowerNode, Branch>> visits, ImmutableIntArray parent, Substation source) {}

  /**
   * Prepares the flow on the chosen branches and substations. Where several share an island, one
   * feeds it.
   */
  public LinearFlow(Restoration r, Predicate<Asset> inService) {
    this.r = r;
    this.inService = inService;
    List<PowerNode> roots =
        r.power.substations.stream().filter(inService).map(s -> r.power.node(s.node())).toList();
    for (List<Network.Visit<PowerNode, Branch>> part :
        r.power.network.walk(roots, inService::test)) {
      Map<String, Integer> place = new HashMap<>();
      part.forEach(visit -> place.put(visit.node().id(), place.size()));
      int[] parent =
          part.stream().mapToInt(visit -> requireNonNull(place.get(visit.parent().id()))).toArray();
      r.power.substationsAt(part.get(0).node()).stream()
          .filter(inService)
          .findFirst()
          .ifPresent(
              source -> feeders.add(new Feeder(part, ImmutableIntArray.copyOf(parent), source)));
    }
  }

  /** Returns the fall in squared voltage per kW·ohm or kvar·ohm. */
  public static double dropPerKwOhm(PowerSystem system) {
    return 2 / (1000 * system.baseKv() * system.baseKv());
  }

  /** Returns the nodes that a substation reaches, nearest first. */
  public ImmutableList<PowerNode> reached() {
    return feeders.stream()
        .flatMap(feeder -> feeder.visits().stream())
        .map(Network.Visit::node)
        .collect(toImmutableList());
  }

  /**
   * Returns whether the chosen loads, where a substation reaches them, fit every limit in a step.
   */
  public boolean carries(Predicate<PowerNode> served, Step t) {
    return feeders.stream().allMatch(feeder -> carries(feeder, served, t));
  }

  private boolean carries(Feeder feeder, Predicate<PowerNode> served, Step t) {
    int size = feeder.visits().size();
    double[] p = new double[size];
    double[] q = new double[size];
    for (int k = size - 1; k >= 0; k--) {
      PowerNode node = feeder.visits().get(k).node();
      if (served.test(node)) {
        // Any load may be cold, unless it has been on from the start.
        double surge =
            t.number() == 1 ? 1 : r.input.power().coldLoad(node).map(ColdLoad::factor).orElse(1.0);
        p[k] += surge * r.power.demand(node, t);
        q[k] += surge * node.kvar() * r.power.multiplier(node, t);
      }
      double rating =
          feeder
              .visits()
              .get(k)
              .edge()
              .map(r.input.power()::limitKva)
              .orElse(r.power.rating(feeder.source(), t));
      if (p[k] * p[k] + q[k] * q[k] > rating * rating) {
        return false;
      }
      if (k > 0) {
        p[feeder.parent().get(k)] += p[k];
        q[feeder.parent().get(k)] += q[k];
      }
    }
    // The substation's squared voltage must lie in a range that each node narrows.
    double least = 0;
    double most = Double.POSITIVE_INFINITY;
    double[] fall = new double[size];
    PowerSystem system = r.input.power();
    for (int k = 0; k < size; k++) {
      PowerNode node = feeder.visits().get(k).node();
      if (k > 0) {
        Branch b = feeder.visits().get(k).edge().orElseThrow();
        fall[k] =
            fall[feeder.parent().get(k)]
                + dropPerKwOhm(system) * (p[k] * b.rOhm() + q[k] * b.xOhm());
      }
      Range band = r.power.squaredBand(node, inService::test);
      least = Math.max(least, band.min() + fall[k]);
      most = Math.min(most, band.max() + fall[k]);
    }
    return least <= most && p[0] >= 0;
  }
}
