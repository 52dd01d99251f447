package org.ienr.blocks.field;

import static org.ienr.modeling.Algebra.unless;
import static org.ienr.modeling.Algebra.when;

import org.ienr.cases.Compressor;
import org.ienr.cases.Regulator;
import org.ienr.modeling.Constraint;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Step;
import org.ienr.modeling.Var;
import org.ienr.restoration.Block;
import org.ienr.restoration.GasSide;
import org.ienr.restoration.Restoration;

/**
 * Compressors and regulators that also pass gas backwards. Each works forwards, or boosts
 * backwards, or else has its ends at one pressure.
 */
public final class TwoWayLinks implements Block {
  @Override
  public void declare(Restoration r) {
    var compressors = r.gas.compressors.where(k -> k.backSm3h() > 0);
    if (compressors.size() > 0) {
      compressors(r, compressors);
    }
    var regulators = r.gas.gates.where(k -> k.asset() instanceof Regulator g && g.backSm3h() > 0);
    if (regulators.size() > 0) {
      regulators(r, regulators);
    }
  }

  private static void compressors(Restoration r, IndexSet<Compressor> compressors) {
    var gas = r.gas;
    var ahead = r.model.binary("boosts forwards").over(compressors, r.steps);
    var astern =
        r.model
            .binary("boosts backwards")
            .over(compressors, r.steps)
            .atMost((k, t) -> k.boostsBack() ? 1 : 0);
    r.markDerived(ahead);
    r.markDerived(astern);
    r.model.forAll(
        "two-way compressor",
        compressors,
        r.steps,
        (k, t) -> {
          Var running = gas.running.at(k, t);
          Constraint bypassed =
              gas.pressure2(k.from(), t)
                  .eq(gas.pressure2(k.to(), t))
                  .and(gas.compressorKw.at(k, t).le(0));
          return running
              .eq(ahead.at(k, t).plus(astern.at(k, t)))
              .and(when(ahead.at(k, t)).then(boosting(gas, k, t, 1)))
              .and(when(astern.at(k, t)).then(boosting(gas, k, t, -1)))
              .and(unless(running).then(bypassed));
        });
    for (Compressor k : compressors) {
      var node = r.power.node(k.powerNode());
      r.power.kw.draw(node, t -> gas.compressorKw.at(k, t));
      r.power.kvar.draw(node, t -> gas.compressorKw.at(k, t).times(k.kvarPerKw()));
    }
  }

  /** (8d) and (8e), with the flow or against it. */
  private static Constraint boosting(GasSide gas, Compressor k, Step t, int sign) {
    Var inlet = gas.pressure2(sign > 0 ? k.from() : k.to(), t);
    Var outlet = gas.pressure2(sign > 0 ? k.to() : k.from(), t);
    var flow = gas.throughput.at(k, t).times(sign);
    return outlet
        .between(inlet.times(Math.pow(k.minRatio(), 2)), inlet.times(Math.pow(k.maxRatio(), 2)))
        .and(flow.ge(0))
        .and(gas.compressorKw.at(k, t).eq(flow.times(k.kwPerSm3h())));
  }

  private static void regulators(Restoration r, IndexSet<GasSide.Link> regulators) {
    var gas = r.gas;
    var ahead = r.model.binary("regulates forwards").over(regulators, r.steps);
    var astern = r.model.binary("passes backwards").over(regulators, r.steps);
    r.markDerived(ahead);
    r.markDerived(astern);
    r.model.forAll(
        "two-way regulator",
        regulators,
        r.steps,
        (k, t) -> {
          Var inlet = gas.pressure2(k.from(), t);
          Var outlet = gas.pressure2(k.to(), t);
          Var flow = gas.gateFlow.at(k, t);
          double most = Math.pow(((Regulator) k.asset()).maxRatio(), 2);
          return gas.open
              .at(k, t)
              .eq(ahead.at(k, t).plus(astern.at(k, t)))
              .and(when(ahead.at(k, t)).then(flow.ge(0).and(outlet.le(inlet.times(most)))))
              .and(when(astern.at(k, t)).then(flow.le(0).and(outlet.eq(inlet))));
        });
  }
}
