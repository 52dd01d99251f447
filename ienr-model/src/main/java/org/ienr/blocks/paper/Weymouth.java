package org.ienr.blocks.paper;

import static org.ienr.modeling.Algebra.square;
import static org.ienr.modeling.Algebra.unless;
import static org.ienr.modeling.Algebra.when;

import org.ienr.restoration.Block;
import org.ienr.restoration.Restoration;

/** (9) Squared pressure falls along the flow, by K F². */
public final class Weymouth implements Block {
  @Override
  public void declare(Restoration r) {
    var model = r.model;
    var gas = r.gas;
    var pipes = gas.pipes;
    var flow = gas.flow;
    var drop = gas.drop;
    var forward = gas.forward;

    // The paper keeps only the cone (9e), which on loops lets through gas that would not flow.
    model.forAll(
        "9a",
        pipes,
        r.steps,
        (p, t) -> square(flow.at(p, t)).times(p.weymouth()).eq(drop.at(p, t)));

    model.forAll(
        "9c",
        pipes,
        r.steps,
        (p, t) ->
            when(forward.at(p, t)).then(flow.at(p, t).ge(0).and(drop.at(p, t).eq(gas.fall(p, t)))));

    model.forAll(
        "9d",
        pipes,
        r.steps,
        (p, t) ->
            unless(forward.at(p, t))
                .then(flow.at(p, t).le(0).and(drop.at(p, t).eq(gas.fall(p, t).negated()))));

    model.forAll(
        "9e",
        pipes,
        r.steps,
        (p, t) -> square(flow.at(p, t)).times(p.weymouth()).le(drop.at(p, t)));
  }
}
