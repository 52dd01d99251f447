package org.ienr.blocks.paper;

import org.ienr.modeling.Pair;
import org.ienr.restoration.Block;
import org.ienr.restoration.Restoration;

/** Each tanker travels between the sites of its fuel. */
public final class TankerMobility implements Block {
  @Override
  public void declare(Restoration r) {
    var fuel = r.fuel;
    var routing = new PairwiseRouting(r, fuel.fleet, "tanker");
    fuel.fleet.routeWith(routing);

    r.model.forAll(
        "tanker site",
        fuel.stops,
        r.steps,
        (stop, t) ->
            fuel.parked
                .at(stop, t)
                .eq(routing.x.at(new Pair<>(fuel.fleet.unit(stop.first()), stop.second()), t)));
  }
}
