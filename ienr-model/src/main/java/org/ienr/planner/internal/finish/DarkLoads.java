package org.ienr.planner.internal.finish;

import java.util.Optional;
import org.ienr.audit.Audit;
import org.ienr.cases.Case;
import org.ienr.plan.Plan;
import org.ienr.plan.Service;
import org.ienr.planner.internal.History;
import org.ienr.planner.internal.grid.Grid;
import org.ienr.planner.internal.grid.Pickup;
import org.ienr.planner.internal.replan.Splice;

/**
 * Picks up the loads that a finished plan leaves off although the grid can carry them: those behind
 * a repair that did not pay for its trip, or too small for the search's gap. It also puts back the
 * capacitors that a solver took off for no reason.
 */
public final class DarkLoads {
  private DarkLoads() {}

  /**
   * Returns a plan of the built-in model that serves more with all else as it is, if there is one.
   */
  public static Optional<Plan> pickedUp(Case input, History history, Plan plan) {
    Plan fuller =
        Splice.of(input, history, Pickup.beyond(new Grid(input), history, plan).expand(plan));
    return Optional.of(fuller)
        .filter(
            more ->
                Service.of(input, more).total() > Service.of(input, plan).total()
                    || !more.power().capacitors().equals(plan.power().capacitors()))
        .filter(more -> Audit.check(input, more).isEmpty());
  }
}
