package org.ienr.blocks.field;

import static org.ienr.modeling.Algebra.constant;

import java.util.function.BiFunction;
import org.ienr.cases.Solar;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Step;
import org.ienr.plan.ResourcePlan;
import org.ienr.restoration.Block;
import org.ienr.restoration.Restoration;

/** Panels give anything up to what their profile allows. */
public final class SolarPanels implements Block {
  @Override
  public void declare(Restoration r) {
    var panels = IndexSet.of("solar", r.input.power().solar());
    if (panels.size() == 0) {
      return;
    }
    BiFunction<Solar, Step, Double> sunshine =
        (k, t) -> k.kw() * r.input.multiplier(k.sunshine(), t.number());
    var kw = r.model.continuous("solar kW").atLeast(0).over(panels, r.steps).atMost(sunshine);
    r.model.forAll(
        "solar",
        panels,
        r.steps,
        (k, t) -> kw.at(k, t).le(r.repair.inService(k, t).times(sunshine.apply(k, t))));
    panels.forEach(
        k ->
            r.addResource(ResourcePlan.SOLAR, k.id())
                .feedsPower(k.node(), t -> kw.at(k, t), t -> constant(0)));
  }
}
