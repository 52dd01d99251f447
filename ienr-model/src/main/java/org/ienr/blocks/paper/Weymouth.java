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
    var steps = r.steps;
    var gas = r.gas;
    var pipes = gas.pipes;
    var flow = gas.flow;
    var drop = gas.drop;
    var forward = gas.forward;

    // (8b), (9a) The drop is K F².
    // Departure: the paper keeps only (9e), which on loops lets through gas that would not flow.
    model.forAll(
        "9a", pipes, steps, (p, t) -> square(flow.at(p, t)).times(p.weymouth()).eq(drop.at(p, t)));

    // (9b), (9c) Where gas flows forward, the drop is the fall in squared pressure.
    model.forAll(
        "9c",
        pipes,
        steps,
        (p, t) ->
            when(forward.at(p, t)).then(flow.at(p, t).ge(0).and(drop.at(p, t).eq(gas.fall(p, t)))));

    // (9b), (9d) Where it flows back, the drop is the rise.
    model.forAll(
        "9d",
        pipes,
        steps,
        (p, t) ->
            unless(forward.at(p, t))
                .then(flow.at(p, t).le(0).and(drop.at(p, t).eq(gas.fall(p, t).negated()))));

    // (9e), (9f) The convex half of (9a), which is a cone.
    model.forAll(
        "9e", pipes, steps, (p, t) -> square(flow.at(p, t)).times(p.weymouth()).le(drop.at(p, t)));
  }
}
