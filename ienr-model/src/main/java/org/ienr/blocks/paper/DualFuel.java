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
    var steps = r.steps;
    var fuel = r.fuel;
    var z = fuel.inUse;
    var limited =
        fuel.generators.where(k -> fuel.modesOf(k).size() > 1 && k.maxFuelSwitches().isPresent());
    var later = steps.afterFirst();
    var switched = model.continuous("fuel switched").between(0, 1).over(limited, later);

    // (2a) One fuel is in use.
    model.forAll(
        "2a", fuel.generators, steps, (k, t) -> sum(fuel.modesOf(k), m -> z.at(m, t)).eq(1));

    // (2b) On the other, nothing is given or burned.
    model.forAll(
        "2b",
        fuel.modes,
        steps,
        (m, t) -> unless(z.at(m, t)).then(fuel.kw.at(m, t).le(0).and(fuel.burned.at(m, t).le(0))));

    // (2c) Leaving a fuel is a switch. The fuel of step 1 is free.
    // Departure: λ is continuous, since this row holds it at 1.
    model.forAll(
        "2c",
        limited,
        later,
        (k, t) ->
            each(fuel.modesOf(k), m -> switched.at(k, t).ge(z.before(m, t).minus(z.at(m, t)))));

    // (2d) Switches are limited.
    model.forAll(
        "2d", limited, k -> sum(later, t -> switched.at(k, t)).le(k.maxFuelSwitches().getAsInt()));
  }
}
