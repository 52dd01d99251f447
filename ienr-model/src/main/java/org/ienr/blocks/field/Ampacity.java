package org.ienr.blocks.field;

import static org.ienr.modeling.Algebra.norm;

import org.ienr.restoration.Block;
import org.ienr.restoration.Restoration;

/** A branch keeps to the kVA that its limit of current amounts to at 1 pu. */
public final class Ampacity implements Block {
  @Override
  public void declare(Restoration r) {
    var power = r.power;
    var limited = power.branches.where(b -> b.amps().isPresent());
    if (limited.size() == 0) {
      return;
    }
    r.model.forAll(
        "ampacity",
        limited,
        r.steps,
        (b, t) -> norm(power.p.at(b, t), power.q.at(b, t)).le(r.input.power().ampereKva(b)));
  }
}
