package org.ienr.blocks.field;

import org.ienr.modeling.Expr;
import org.ienr.restoration.Block;
import org.ienr.restoration.Restoration;

/** A damaged branch with a switch is live exactly while it is both repaired and closed. */
public final class DamagedSwitches implements Block {
  @Override
  public void declare(Restoration r) {
    var power = r.power;
    r.model.forAll(
        "closed and working",
        power.switches.where(b -> r.repair.damageOf(b).isPresent()),
        r.steps,
        (b, t) -> {
          Expr both = power.closedAndWorking.at(b, t);
          Expr closed = power.closed.at(b, t);
          Expr working = r.repair.inService(b, t);
          return both.le(working).and(both.between(closed.plus(working).minus(1), closed));
        });
  }
}
