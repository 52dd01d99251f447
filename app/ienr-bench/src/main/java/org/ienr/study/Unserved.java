package org.ienr.study;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.ienr.cases.Asset;
import org.ienr.cases.Case;
import org.ienr.cases.GasNode;
import org.ienr.cases.PowerNode;
import org.ienr.plan.Plan;
import org.ienr.plan.ZonePlan;

/** The demand that a plan leaves unmet, unweighted. As in the service, a reduction is unmet too. */
record Unserved(double kwh, double sm3) {
  static Unserved of(Case input, Plan plan) {
    double kw = 0;
    double sm3h = 0;
    for (int step = 1; step <= plan.steps(); step++) {
      for (PowerNode node : input.power().nodes()) {
        if (node.kw() > 0 && !entry(plan.power().nodes(), node).served().at(step)) {
          kw += node.kw() * input.multiplier(node.profile(), step);
        }
      }
      for (GasNode node : input.gas().nodes()) {
        if (node.sm3h() > 0 && !entry(plan.gas().nodes(), node).served().at(step)) {
          sm3h += node.sm3h() * input.multiplier(node.profile(), step);
        }
      }
      for (ZonePlan zone : plan.zones().values()) {
        kw += zone.kw().at(step);
        sm3h += zone.sm3h().at(step);
      }
    }
    return new Unserved(kw * input.horizon().stepHours(), sm3h * input.horizon().stepHours());
  }

  private static <P> P entry(Map<String, P> plans, Asset node) {
    return requireNonNull(plans.get(node.id()));
  }
}
