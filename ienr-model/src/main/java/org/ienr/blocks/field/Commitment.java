package org.ienr.blocks.field;

import org.ienr.modeling.Var;
import org.ienr.restoration.Block;
import org.ienr.restoration.Restoration;

/** A generator is off, or runs at its minimum load or more. Its idle fuel is in (1). */
public final class Commitment implements Block {
  @Override
  public void declare(Restoration r) {
    var fuel = r.fuel;
    if (fuel.committed.size() == 0) {
      return;
    }
    r.model.forAll(
        "commitment",
        fuel.committed,
        r.steps,
        (m, t) -> {
          Var running = fuel.running.at(m, t);
          return running
              .le(fuel.inUse.at(m, t))
              .and(running.le(r.repair.inService(m.generator(), t)))
              .and(
                  fuel.kw
                      .at(m, t)
                      .between(
                          running.times(m.generator().leastKw(m.data())),
                          running.times(m.data().ratedKw())));
        });
  }
}
