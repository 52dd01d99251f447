package org.ienr.blocks.field;

import org.ienr.restoration.Block;
import org.ienr.restoration.Restoration;

/** A capacitor that is on gives its kvar at 1 pu. */
public final class Capacitors implements Block {
  @Override
  public void declare(Restoration r) {
    var power = r.power;
    power.capacitors.forEach(
        k ->
            power.kvar.supply(power.node(k.node()), t -> power.connected.at(k, t).times(k.kvar())));
  }
}
