package org.ienr.blocks.field;

import static org.ienr.modeling.Algebra.each;
import static org.ienr.modeling.Algebra.sum;

import org.ienr.modeling.Expr;
import org.ienr.restoration.Block;
import org.ienr.restoration.FuelSide;
import org.ienr.restoration.Restoration;

/** Where stores share a site, a tanker's rates bound what it does at all of them together. */
public final class SharedSites implements Block {
  @Override
  public void declare(Restoration r) {
    var fuel = r.fuel;
    var crowded = fuel.stops.where(stop -> fuel.hookupsAt(stop).size() > 1);
    var hookups = fuel.hookups.where(h -> crowded.contains(FuelSide.stopOf(h)));
    var unloaded = r.model.continuous("unloaded").atLeast(0).over(hookups, r.steps);
    r.model.forAll(
        "3b, 3f shared site",
        crowded,
        r.steps,
        (stop, t) -> {
          var here = fuel.hookupsAt(stop);
          Expr out = sum(here, h -> unloaded.at(h, t));
          Expr in = sum(here, h -> unloaded.at(h, t).minus(fuel.handover.at(h, t)));
          return each(here, h -> unloaded.at(h, t).ge(fuel.handover.at(h, t)))
              .and(out.le(stop.first().unloadPerHour() * r.stepHours))
              .and(in.le(stop.first().loadPerHour() * r.stepHours));
        });
  }
}
