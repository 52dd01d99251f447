package org.ienr.report;

import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.ImmutableList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ienr.cases.Case;
import org.ienr.cases.GasNode;
import org.ienr.cases.PowerNode;
import org.ienr.cases.Zone;
import org.ienr.plan.Flags;
import org.ienr.plan.Plan;
import org.ienr.plan.Series;
import org.ienr.plan.ZonePlan;

/**
 * The loads of one network, and how much of them a plan supplies.
 *
 * @param loads the nodes that have a positive demand
 * @param demanded their demand in each step
 * @param reduced what demand response takes off it
 * @param supplied what is served, less the reduction
 * @param weightedShare each step's part of the weighted share served over the whole horizon
 */
record Demand(
    boolean gas,
    ImmutableList<Load> loads,
    Series demanded,
    Series reduced,
    Series supplied,
    Series weightedShare) {
  record Load(String node, double base, double weight, Series demand, Flags served) {
    /** Returns the step from which it stays on to the end, or one past the last step. */
    int backFrom() {
      int step = served.steps() + 1;
      while (step > 1 && served.at(step - 1)) {
        step--;
      }
      return step;
    }
  }

  private record Reduction(String node, Series amount) {}

  static Demand power(Case study, Plan plan) {
    ImmutableList.Builder<Load> loads = ImmutableList.builder();
    for (PowerNode node : study.power().nodes()) {
      if (node.kw() > 0) {
        Series demand = profiled(study, node.kw(), node.profile());
        Flags served = entry(plan.power().nodes(), node).served();
        loads.add(new Load(node.id(), node.kw(), node.weight(), demand, served));
      }
    }
    return of(false, plan, loads.build(), reductions(study, plan, Zone::powerNode, ZonePlan::kw));
  }

  static Demand gas(Case study, Plan plan) {
    ImmutableList.Builder<Load> loads = ImmutableList.builder();
    for (GasNode node : study.gas().nodes()) {
      if (node.sm3h() > 0) {
        Series demand = profiled(study, node.sm3h(), node.profile());
        Flags served = entry(plan.gas().nodes(), node).served();
        loads.add(new Load(node.id(), node.sm3h(), node.weight(), demand, served));
      }
    }
    return of(true, plan, loads.build(), reductions(study, plan, Zone::gasNode, ZonePlan::sm3h));
  }

  private static Series profiled(Case study, double base, Optional<String> profile) {
    return Series.of(study.horizon().steps(), step -> base * study.multiplier(profile, step));
  }

  private static List<Reduction> reductions(
      Case study,
      Plan plan,
      Function<Zone, Optional<String>> node,
      Function<ZonePlan, Series> amount) {
    return study.demandResponse().stream()
        .flatMap(
            zone ->
                node.apply(zone).stream()
                    .map(id -> new Reduction(id, amount.apply(entry(plan.zones(), zone)))))
        .toList();
  }

  private static Demand of(
      boolean gas, Plan plan, ImmutableList<Load> loads, List<Reduction> reductions) {
    int steps = plan.steps();
    double[] demanded = new double[steps];
    double[] reduced = new double[steps];
    double[] served = new double[steps];
    double[] weighted = new double[steps];
    double whole = 0;
    Map<String, Double> weights = new HashMap<>();
    for (Load load : loads) {
      weights.put(load.node(), load.weight());
      for (int step = 1; step <= steps; step++) {
        double demand = load.demand().at(step);
        demanded[step - 1] += demand;
        whole += load.weight() * demand;
        if (load.served().at(step)) {
          served[step - 1] += demand;
          weighted[step - 1] += load.weight() * demand;
        }
      }
    }
    for (Reduction reduction : reductions) {
      double weight = weights.getOrDefault(reduction.node(), 0.0);
      for (int step = 1; step <= steps; step++) {
        reduced[step - 1] += reduction.amount().at(step);
        weighted[step - 1] -= weight * reduction.amount().at(step);
      }
    }
    double scale = whole > 0 ? 1 / whole : 0;
    return new Demand(
        gas,
        loads,
        Series.copyOf(demanded),
        Series.copyOf(reduced),
        Series.of(steps, step -> served[step - 1] - reduced[step - 1]),
        Series.of(steps, step -> weighted[step - 1] * scale));
  }

  String name() {
    return gas ? "gas" : "power";
  }

  String unit() {
    return gas ? "Sm³/h" : "kW";
  }

  /** Returns the supplied share of a step's demand, unweighted; 1 where nothing is asked. */
  double share(int step) {
    return demanded.at(step) > 0 ? supplied.at(step) / demanded.at(step) : 1;
  }
}
