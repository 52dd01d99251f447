package org.ienr.blocks.field;

import java.util.function.Function;
import org.ienr.blocks.internal.Positions;
import org.ienr.restoration.Block;
import org.ienr.restoration.Fleet;
import org.ienr.restoration.Restoration;

/** Off duty, a unit stays where it is parked. This adds to the paper's mobility, in x. */
public final class Shifts implements Block {
  private final Function<Restoration, Fleet> units;

  /** Creates the block for one fleet, which the paper's mobility must have routed before. */
  public Shifts(Function<Restoration, Fleet> units) {
    this.units = units;
  }

  @Override
  public void declare(Restoration r) {
    Fleet fleet = units.apply(r);
    if (!(fleet.routing() instanceof Positions at)) {
      throw new IllegalStateException(
          "Shifts needs the paper's mobility; any other routing keeps shifts itself");
    }
    r.model.forAll(
        at.kind + " off duty",
        at.stops,
        i -> r.steps.where(t -> !fleet.isOnDuty(i.first(), t.number())),
        (i, t) -> at.x.before(i, t).le(at.x.at(i, t)));
  }
}
