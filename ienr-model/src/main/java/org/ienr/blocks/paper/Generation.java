package org.ienr.blocks.paper;

import static org.ienr.modeling.Algebra.norm;
import static org.ienr.modeling.Algebra.unless;
import static org.ienr.modeling.Algebra.when;

import java.util.function.BiFunction;
import org.ienr.cases.Battery;
import org.ienr.cases.PowerNode;
import org.ienr.modeling.Expr;
import org.ienr.modeling.Step;
import org.ienr.restoration.Block;
import org.ienr.restoration.FuelSide.Mode;
import org.ienr.restoration.Restoration;

/**
 * (4) Generators and batteries keep to their ratings. (4e) is {@link
 * org.ienr.blocks.paper.internal.Bounds#stateOfCharge}.
 */
public final class Generation implements Block {
  @Override
  public void declare(Restoration r) {
    generators(r);
    batteries(r);
  }

  private static void generators(Restoration r) {
    var modes = r.fuel.modes;
    var p = r.fuel.kw;
    var q = r.fuel.kvar;

    // (4a) Reactive output is bounded by 0 and maxKvar.
    // Departure: it also needs active output, or a generator with no fuel would give it.
    r.model.forAll("4a", modes, r.steps, (m, t) -> q.at(m, t).le(p.at(m, t).times(kvarPerKw(m))));

    // (4b) A generator keeps to its kVA.
    r.model.forAll("4b", modes, r.steps, (m, t) -> norm(p.at(m, t), q.at(m, t)).le(m.data().kva()));

    // (4c) Its output is the sum over its fuels.
    for (Mode m : modes) {
      PowerNode node = r.power.node(m.generator().node());
      r.power.kw.supply(node, t -> p.at(m, t));
      r.power.kvar.supply(node, t -> q.at(m, t));
    }
  }

  /** All of the reactive output is there from the curve's first point on. */
  private static double kvarPerKw(Mode m) {
    return m.generator().maxKvar() / m.data().curve().get(0).kw();
  }

  private static void batteries(Restoration r) {
    var batteries = r.power.batteries;
    var charge = r.power.charge;
    var discharge = r.power.discharge;
    var q = r.power.batteryKvar;
    var soc = r.power.soc;
    var charging = r.model.binary("battery charging").over(batteries, r.steps);
    BiFunction<Battery, Step, Expr> p = (k, t) -> discharge.at(k, t).minus(charge.at(k, t));

    // (4d) The charge follows what goes in and out. In kWh, a solver's tolerance means little.
    r.model.forAll(
        "4d",
        batteries,
        r.steps,
        (k, t) -> {
          Expr gain = soc.at(k, t).minus(soc.before(k, t)).times(k.kwh());
          Expr in = charge.at(k, t).times(k.chargeEfficiency());
          Expr out = discharge.at(k, t).dividedBy(k.dischargeEfficiency());
          return gain.eq(in.minus(out).times(r.stepHours));
        });

    // (4f) A battery charges or discharges, never both. Its limits in kW and kvar are bounds.
    // Departure: one binary does for the two.
    r.model.forAll(
        "4f",
        batteries,
        r.steps,
        (k, t) ->
            unless(charging.at(k, t))
                .then(charge.at(k, t).le(0))
                .and(when(charging.at(k, t)).then(discharge.at(k, t).le(0))));
    for (Battery k : batteries) {
      r.power.kw.supply(r.power.node(k.node()), t -> p.apply(k, t));
      r.power.kvar.supply(r.power.node(k.node()), t -> q.at(k, t));
    }

    // (4g) It keeps to its kVA.
    r.model.forAll("4g", batteries, r.steps, (k, t) -> norm(p.apply(k, t), q.at(k, t)).le(k.kva()));
  }
}
