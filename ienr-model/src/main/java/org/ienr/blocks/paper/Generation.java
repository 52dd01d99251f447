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
import org.ienr.restoration.FuelSide;
import org.ienr.restoration.Restoration;

/**
 * (4) Generators and batteries keep to their ratings. (4e) is the bounds of the state of charge.
 */
public final class Generation implements Block {
  @Override
  public void declare(Restoration r) {
    generators(r);
    batteries(r);
  }

  private static void generators(Restoration r) {
    var p = r.fuel.kw;
    var q = r.fuel.kvar;

    // Tied to P, because a generator that has no fuel gives no reactive power either.
    r.model.forAll(
        "4a",
        r.fuel.modes,
        r.steps,
        (m, t) ->
            q.at(m, t)
                .le(p.at(m, t).times(m.generator().maxKvar() / m.data().curve().get(0).kw())));

    r.model.forAll(
        "4b", r.fuel.modes, r.steps, (m, t) -> norm(p.at(m, t), q.at(m, t)).le(m.data().kva()));

    // (4c) A generator's output is the sum over its modes.
    for (FuelSide.Mode m : r.fuel.modes) {
      PowerNode node = r.power.node(m.generator().node());
      r.power.kw.supply(node, t -> p.at(m, t));
      r.power.kvar.supply(node, t -> q.at(m, t));
    }
  }

  private static void batteries(Restoration r) {
    var batteries = r.power.batteries;
    var charge = r.power.charge;
    var discharge = r.power.discharge;
    var q = r.power.batteryKvar;
    var soc = r.power.soc;
    var charging = r.model.binary("battery charging").over(batteries, r.steps);
    BiFunction<Battery, Step, Expr> p = (k, t) -> discharge.at(k, t).minus(charge.at(k, t));

    // In kWh, so that a tolerance on the row is not a share of the whole battery.
    r.model.forAll(
        "4d",
        batteries,
        r.steps,
        (k, t) ->
            soc.at(k, t)
                .minus(soc.before(k, t))
                .times(k.kwh())
                .eq(
                    charge
                        .at(k, t)
                        .times(k.chargeEfficiency())
                        .minus(discharge.at(k, t).dividedBy(k.dischargeEfficiency()))
                        .times(r.stepHours)));

    r.model.forAll(
        "4f",
        batteries,
        r.steps,
        (k, t) ->
            unless(charging.at(k, t))
                .then(charge.at(k, t).le(0))
                .and(when(charging.at(k, t)).then(discharge.at(k, t).le(0))));

    r.model.forAll("4g", batteries, r.steps, (k, t) -> norm(p.apply(k, t), q.at(k, t)).le(k.kva()));

    for (Battery k : batteries) {
      r.power.kw.supply(r.power.node(k.node()), t -> p.apply(k, t));
      r.power.kvar.supply(r.power.node(k.node()), t -> q.at(k, t));
    }
  }
}
