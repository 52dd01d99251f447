package org.ienr.blocks.paper;

import org.ienr.restoration.Block;
import org.ienr.restoration.Restoration;

/** Each tanker travels between the sites of its fuel. */
public final class TankerMobility implements Block {
  @Override
  public void declare(Restoration r) {
    var fuel = r.fuel;
    var at = Mobility.route(r, fuel.fleet, "tanker");

    // x, as (3b) and (3f) read it.
    r.model.forAll(
        "tanker site",
        fuel.stops,
        r.steps,
        (i, t) -> fuel.parked.at(i, t).eq(at.x.at(at.stop(i.first(), i.second()), t)));
  }
}
