package org.ienr.blocks.paper;

import static org.ienr.modeling.Algebra.unless;
import static org.ienr.modeling.Algebra.when;

import java.util.function.Function;
import org.ienr.cases.GasStorage;
import org.ienr.modeling.Expr;
import org.ienr.modeling.Step;
import org.ienr.restoration.Block;
import org.ienr.restoration.Restoration;

/** (8) Gas balances and compressors. (8c), (8i) and (8j) are bounds, and (9) stands for (8b). */
public final class GasNetwork implements Block {
  @Override
  public void declare(Restoration r) {
    var gas = r.gas;
    compressors(r);

    // (8h) A storage draws power to move gas.
    for (GasStorage i : gas.storages) {
      drawPower(
          r,
          i.powerNode(),
          i.kvarPerKw(),
          t ->
              gas.inject
                  .at(i, t)
                  .times(i.injectKwPerSm3h())
                  .plus(gas.withdraw.at(i, t).times(i.withdrawKwPerSm3h())));
    }

    r.model.forAll(
        "8k",
        gas.loads,
        r.steps.afterFirst().where(t -> !r.mayDropLoads(t)),
        (i, t) -> gas.served.before(i, t).le(gas.served.at(i, t)));

    gas.sources.forEach(k -> gas.sm3h.supply(gas.node(k.node()), t -> gas.output.at(k, t)));
    gas.loads.forEach(i -> gas.sm3h.draw(i, t -> gas.served.at(i, t).times(gas.demand(i, t))));
  }

  private static void compressors(Restoration r) {
    var model = r.model;
    var gas = r.gas;
    var compressors = gas.compressors;
    var running = gas.running;
    var kw = gas.compressorKw;

    model.forAll(
        "8d",
        compressors,
        r.steps,
        (k, t) -> {
          Expr suction = gas.pressure2(k.from(), t);
          return when(running.at(k, t))
              .then(
                  gas.pressure2(k.to(), t)
                      .between(
                          suction.times(Math.pow(k.minRatio(), 2)),
                          suction.times(Math.pow(k.maxRatio(), 2))));
        });

    model.forAll(
        "8e",
        compressors,
        r.steps,
        (k, t) ->
            when(running.at(k, t))
                .then(kw.at(k, t).eq(gas.throughput.at(k, t).times(k.kwPerSm3h()))));

    model.forAll(
        "8f",
        compressors,
        r.steps,
        (k, t) ->
            unless(running.at(k, t)).then(gas.pressure2(k.from(), t).eq(gas.pressure2(k.to(), t))));

    model.forAll(
        "8g", compressors, r.steps, (k, t) -> unless(running.at(k, t)).then(kw.at(k, t).le(0)));

    compressors.forEach(k -> drawPower(r, k.powerNode(), k.kvarPerKw(), t -> kw.at(k, t)));
  }

  private static void drawPower(
      Restoration r, String node, double kvarPerKw, Function<Step, Expr> kw) {
    r.power.kw.draw(r.power.node(node), kw);
    r.power.kvar.draw(r.power.node(node), t -> kw.apply(t).times(kvarPerKw));
  }

  @Override
  public void close(Restoration r) {
    var gas = r.gas;
    r.model.forAll(
        "8a",
        gas.nodes,
        r.steps,
        (i, t) ->
            gas.network.inflow(i, link -> gas.through(link, t)).plus(gas.sm3h.net(i, t)).eq(0));
  }
}
