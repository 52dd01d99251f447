package org.ienr.blocks.paper;

import static org.ienr.modeling.Algebra.each;
import static org.ienr.modeling.Algebra.sum;
import static org.ienr.modeling.Algebra.unless;

import org.ienr.restoration.Block;
import org.ienr.restoration.Restoration;

/** (2) A generator burns one fuel at a time, and switches a limited number of times. */
public final class DualFuel implements Block {
  @Override
  public void declare(Restoration r) {
    var model = r.model;
    var fuel = r.fuel;
    var inUse = fuel.inUse;
    var limited =
        fuel.generators.where(k -> fuel.modesOf(k).size() > 1 && k.maxFuelSwitches().isPresent());
    var later = r.steps.afterFirst();
    // It need not be binary: (2c) holds it at 1 for each switch.
    var switched = model.continuous("fuel switched").between(0, 1).over(limited, later);

    model.forAll(
        "2a", fuel.generators, r.steps, (k, t) -> sum(fuel.modesOf(k), m -> inUse.at(m, t)).eq(1));

    model.forAll(
        "2b",
        fuel.modes,
        r.steps,
        (m, t) ->
            unless(inUse.at(m, t)).then(fuel.kw.at(m, t).le(0).and(fuel.burned.at(m, t).le(0))));

    model.forAll(
        "2c",
        limited,
        later,
        (k, t) ->
            each(
                fuel.modesOf(k),
                m -> switched.at(k, t).ge(inUse.before(m, t).minus(inUse.at(m, t)))));

    model.forAll(
        "2d", limited, k -> sum(later, t -> switched.at(k, t)).le(k.maxFuelSwitches().getAsInt()));
  }
}
