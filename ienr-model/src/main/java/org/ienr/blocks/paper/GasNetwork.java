package org.ienr.blocks.paper;

import static org.ienr.modeling.Algebra.unless;
import static org.ienr.modeling.Algebra.when;

import java.util.function.Function;
import org.ienr.cases.GasStorage;
import org.ienr.modeling.Expr;
import org.ienr.modeling.Step;
import org.ienr.restoration.Block;
import org.ienr.restoration.Restoration;

/**
 * (8) Gas balances and compressors. {@link Weymouth} states (8b). (8c), (8i) and (8j) are in {@link
 * org.ienr.blocks.paper.internal.Bounds}.
 */
public final class GasNetwork implements Block {
  @Override
  public void declare(Restoration r) {
    var gas = r.gas;
    var served = gas.served;
    compressors(r);

    // (8h) A storage draws power to move gas.
    for (GasStorage i : gas.storages) {
      Function<Step, Expr> in = t -> gas.inject.at(i, t).times(i.injectKwPerSm3h());
      Function<Step, Expr> out = t -> gas.withdraw.at(i, t).times(i.withdrawKwPerSm3h());
      drawPower(r, i.powerNode(), i.kvarPerKw(), t -> in.apply(t).plus(out.apply(t)));
    }

    // (8k) A load that is served stays served.
    r.model.forAll(
        "8k", gas.loads, r.stepsKeepingLoads(), (i, t) -> served.before(i, t).le(served.at(i, t)));

    // (8a) Sources supply their nodes, and served loads draw from theirs.
    gas.sources.forEach(k -> gas.sm3h.supply(gas.node(k.node()), t -> gas.output.at(k, t)));
    gas.loads.forEach(i -> gas.sm3h.draw(i, t -> served.at(i, t).times(gas.demand(i, t))));
  }

  private static void compressors(Restoration r) {
    var model = r.model;
    var steps = r.steps;
    var gas = r.gas;
    var compressors = gas.oneWayCompressors;
    var running = gas.running;
    var flow = gas.throughput;
    var kw = gas.compressorKw;

    // (8d) A running compressor keeps to its ratios.
    model.forAll(
        "8d",
        compressors,
        steps,
        (k, t) -> {
          Expr least = gas.pressure2(k.from(), t).times(Math.pow(k.minRatio(), 2));
          Expr most = gas.pressure2(k.from(), t).times(Math.pow(k.maxRatio(), 2));
          return when(running.at(k, t)).then(gas.pressure2(k.to(), t).between(least, most));
        });

    // (8e) It draws power by its flow.
    model.forAll(
        "8e",
        compressors,
        steps,
        (k, t) -> when(running.at(k, t)).then(kw.at(k, t).eq(flow.at(k, t).times(k.kwPerSm3h()))));
    compressors.forEach(k -> drawPower(r, k.powerNode(), k.kvarPerKw(), t -> kw.at(k, t)));

    // (8f) A stopped compressor is bypassed.
    model.forAll(
        "8f",
        compressors,
        steps,
        (k, t) ->
            unless(running.at(k, t)).then(gas.pressure2(k.from(), t).eq(gas.pressure2(k.to(), t))));

    // (8g) It draws no power.
    model.forAll(
        "8g", compressors, steps, (k, t) -> unless(running.at(k, t)).then(kw.at(k, t).le(0)));
  }

  private static void drawPower(
      Restoration r, String node, double kvarPerKw, Function<Step, Expr> kw) {
    r.power.kw.draw(r.power.node(node), kw);
    r.power.kvar.draw(r.power.node(node), t -> kw.apply(t).times(kvarPerKw));
  }

  @Override
  public void close(Restoration r) {
    var gas = r.gas;

    // (8a) Gas balances at each node, with all that the blocks supply and draw there.
    r.model.forAll(
        "8a",
        gas.nodes,
        r.steps,
        (i, t) -> gas.network.inflow(i, p -> gas.through(p, t)).plus(gas.sm3h.net(i, t)).eq(0));
  }
}
