package org.ienr.blocks.paper;

import static org.ienr.modeling.Algebra.norm;
import static org.ienr.modeling.Algebra.unless;
import static org.ienr.modeling.Algebra.when;

import org.ienr.blocks.internal.BranchBounds;
import org.ienr.modeling.Expr;
import org.ienr.modeling.Step;
import org.ienr.restoration.Block;
import org.ienr.restoration.Restoration;
import org.ienr.restoration.internal.LinearFlow;

/**
 * (7) The linearised DistFlow model. (7d) is {@link org.ienr.blocks.paper.internal.Bounds#voltage}.
 * The block named "power network" is this one, then those of {@code blocks.field} for what else a
 * network may hold, from {@code BulkGrid} to {@code ParallelCircuits}.
 */
public final class PowerNetwork implements Block {
  @Override
  public void declare(Restoration r) {
    var model = r.model;
    var steps = r.steps;
    var power = r.power;
    var p = power.p;
    var q = power.q;
    var served = power.served;
    var rated = power.branches.where(b -> b.kva().isPresent());
    var unrated = power.branches.where(b -> b.kva().isEmpty());
    double perUnit = LinearFlow.dropPerKwOhm(r.input.power());

    // (7c) Along a live branch, the squared voltage falls with the flow.
    model.forAll(
        "7c",
        power.branches,
        steps,
        (b, t) -> {
          Expr fall = p.at(b, t).times(b.rOhm()).plus(q.at(b, t).times(b.xOhm())).times(perUnit);
          return when(power.live(b, t)).then(u2(r, b.to(), t).eq(power.sent2(b, t).minus(fall)));
        });

    // (7e) A branch carries at most its rating, if it has one, and nothing unless it is live.
    model.forAll(
        "7e",
        rated,
        steps,
        (b, t) -> norm(p.at(b, t), q.at(b, t)).le(power.live(b, t).times(b.kva().getAsDouble())));
    model.forAll(
        "7e unrated",
        unrated,
        steps,
        (b, t) -> unless(power.live(b, t)).then(p.at(b, t).eq(0).and(q.at(b, t).eq(0))));

    // (7f) A load that is served stays served.
    model.forAll(
        "7f",
        power.loads.where(i -> i.kw() > 0),
        r.stepsKeepingLoads(),
        (i, t) -> served.before(i, t).le(served.at(i, t)));
  }

  private static Expr u2(Restoration r, String node, Step t) {
    return r.power.voltage2.at(r.power.node(node), t);
  }

  @Override
  public void close(Restoration r) {
    var power = r.power;
    var network = power.network;

    // (7a) Active power balances at each node. netKw is all that the blocks supply there, less δ P.
    // Departure: it includes what a substation gives, for which the paper has no term.
    r.model.forAll(
        "7a",
        power.nodes,
        r.steps,
        (i, t) -> network.inflow(i, b -> power.p.at(b, t)).plus(power.netKw(i, t)).eq(0));

    // (7b) So does reactive power.
    r.model.forAll(
        "7b",
        power.nodes,
        r.steps,
        (i, t) -> network.inflow(i, b -> power.q.at(b, t)).plus(power.netKvar(i, t)).eq(0));

    BranchBounds.derive(r);
  }
}
