package org.ienr.planner.internal.model;

import org.ienr.cases.Valve;
import org.ienr.modeling.Function3;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Point;
import org.ienr.modeling.Step;
import org.ienr.modeling.Vars2;
import org.ienr.plan.GasPlan;
import org.ienr.plan.Plan;
import org.ienr.plan.PowerPlan;
import org.ienr.restoration.FuelSide;
import org.ienr.restoration.GasSide;
import org.ienr.restoration.Restoration;
import org.jspecify.annotations.Nullable;

/**
 * Copies a plan's series into a point, for the assets and steps that the plan and a model share.
 */
final class PlanCopier {
  final Point.Builder point;
  private final Restoration r;
  private final Plan plan;

  PlanCopier(Restoration r, Plan plan) {
    this.r = r;
    this.plan = plan;
    point = Point.builder(r.model);
  }

  PowerPlan.@Nullable GeneratorState generator(FuelSide.Mode mode) {
    return plan.power().generators().get(mode.generator().id());
  }

  GasPlan.@Nullable GateState gate(GasSide.Link link) {
    return (link.asset() instanceof Valve ? plan.gas().valves() : plan.gas().regulators())
        .get(link.asset().id());
  }

  interface Lookup<A, S> {
    @Nullable S find(A asset);
  }

  <A, S> void flags(
      IndexSet<A> assets,
      Vars2<A, Step> family,
      Lookup<A, S> states,
      Function3<A, S, Integer, Boolean> isOn) {
    copy(assets, family, states, (asset, state, t) -> isOn.apply(asset, state, t) ? 1.0 : 0.0);
  }

  /** A value of NaN leaves the variable unset. */
  <A, S> void copy(
      IndexSet<A> assets,
      Vars2<A, Step> family,
      Lookup<A, S> states,
      Function3<A, S, Integer, Double> values) {
    for (A asset : assets) {
      S state = states.find(asset);
      for (int t = 1; state != null && t <= Math.min(plan.steps(), r.steps.size()); t++) {
        double value = values.apply(asset, state, t);
        if (!Double.isNaN(value)) {
          point.set(family.at(asset, r.steps.at(t)), value);
        }
      }
    }
  }
}
