package org.ienr.blocks.internal;

import static org.ienr.modeling.Algebra.constant;

import java.util.List;
import org.ienr.cases.GasNode;
import org.ienr.cases.Horizon;
import org.ienr.cases.PowerNode;
import org.ienr.modeling.Expr;
import org.ienr.modeling.Step;
import org.ienr.restoration.ResponseSide.Program;
import org.ienr.restoration.Restoration;

/** The data of (5b) to (5e) in steps, and δ for (5a). Maxima round down, and minima round up. */
public final class ResponseTerms {
  private final Restoration r;
  private final Horizon horizon;

  public ResponseTerms(Restoration r) {
    this.r = r;
    horizon = r.input.horizon();
  }

  /** Returns whether a program's node is served. One with no load never is. */
  public Expr served(Program z, Step t) {
    if (z.isPower()) {
      PowerNode node = r.response.powerNode(z);
      return r.power.loads.contains(node) ? r.power.served.at(node, t) : constant(0);
    }
    GasNode node = r.response.gasNode(z);
    return r.gas.loads.contains(node) ? r.gas.served.at(node, t) : constant(0);
  }

  public int total(Program z) {
    return horizon.stepsAtMost(z.rules().maxTotalHours());
  }

  public int longest(Program z) {
    return horizon.stepsAtMost(z.rules().maxEventHours());
  }

  /** Returns the steps that an event which starts in a step must cover. News cuts it short. */
  public List<Step> shortestEvent(Program z, Step t) {
    return r.steps.window(t, horizon.stepsAtLeast(z.rules().minEventHours())).stream()
        .takeWhile(l -> l.equals(t) || !r.mayDropLoads(l))
        .toList();
  }

  /** Returns the steps that a gap which starts in a step must cover. */
  public List<Step> shortestGap(Program z, Step t) {
    return r.steps.window(t, horizon.stepsAtLeast(z.rules().minGapHours()));
  }
}
