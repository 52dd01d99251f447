package org.ienr.plan;

import static org.ienr.plan.internal.Entries.entry;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ienr.cases.Case;
import org.ienr.cases.GasNode;
import org.ienr.cases.PowerNode;
import org.ienr.cases.Zone;

/**
 * How much of the demand a plan serves: terms i and ii of (10).
 *
 * @param power the weighted share of power demand served; 0 when there is no such demand
 * @param gas the weighted share of gas demand served; empty when there is no such demand
 * @param total the two shares, weighted as in the case's objective
 */
public record Service(double power, OptionalDouble gas, double total) {
  /**
   * Returns the service of a plan. Demand that demand response reduces counts as not served.
   *
   * @throws IllegalArgumentException if the plan lacks a node or zone of the case
   */
  public static Service of(Case study, Plan plan) {
    Tally power = new Tally(study);
    Tally gas = new Tally(study);
    for (PowerNode node : study.power().nodes()) {
      power.load(
          node.id(),
          node.kw(),
          node.weight(),
          node.profile(),
          entry(plan.power().nodes(), node).served());
    }
    for (GasNode node : study.gas().nodes()) {
      gas.load(
          node.id(),
          node.sm3h(),
          node.weight(),
          node.profile(),
          entry(plan.gas().nodes(), node).served());
    }
    for (Zone zone : study.demandResponse()) {
      ZonePlan response = entry(plan.zones(), zone);
      zone.powerNode().ifPresent(node -> power.reduce(node, response.kw()));
      zone.gasNode().ifPresent(node -> gas.reduce(node, response.sm3h()));
    }
    double powerShare = power.share().orElse(0);
    return new Service(
        powerShare,
        gas.share(),
        study.objective().powerWeight() * powerShare
            + study.objective().gasWeight() * gas.share().orElse(0));
  }

  /** The weighted demand of one network, and the part of it that is served. */
  private static final class Tally {
    private final Case study;
    private final Map<String, Double> weights = new HashMap<>();
    private final Map<Optional<String>, Series> profiles = new HashMap<>();
    private double demanded;
    private double served;

    Tally(Case study) {
      this.study = study;
    }

    void load(String node, double base, double weight, Optional<String> profile, Flags on) {
      if (base <= 0) {
        return;
      }
      weights.put(node, weight);
      Series multipliers =
          profiles.computeIfAbsent(
              profile,
              name -> Series.of(study.horizon().steps(), step -> study.multiplier(name, step)));
      for (int step = 1; step <= multipliers.steps(); step++) {
        double demand = weight * base * multipliers.at(step);
        demanded += demand;
        served += on.at(step) ? demand : 0;
      }
    }

    void reduce(String node, Series reduction) {
      double weight = weights.getOrDefault(node, 0.0);
      for (int step = 1; step <= study.horizon().steps(); step++) {
        served -= weight * reduction.at(step);
      }
    }

    OptionalDouble share() {
      return demanded > 0 ? OptionalDouble.of(served / demanded) : OptionalDouble.empty();
    }
  }
}
