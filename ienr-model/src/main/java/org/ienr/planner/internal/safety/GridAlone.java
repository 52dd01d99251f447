package org.ienr.planner.internal.safety;

import com.google.common.collect.Lists;
import java.util.Optional;
import java.util.function.Function;
import org.ienr.cases.Case;
import org.ienr.cases.PowerSystem;
import org.ienr.modeling.solve.Limits;
import org.ienr.physics.AcReplay;
import org.ienr.physics.Margins;
import org.ienr.plan.Plan;
import org.ienr.plan.RepairPlan;
import org.ienr.planner.internal.History;
import org.ienr.planner.internal.dispatch.Dispatch;
import org.ienr.planner.internal.grid.Grid;

/**
 * Finds a safe plan with no solver, at any size: local sources rest, and the grid carries what it
 * can within ever wider margins, or at last nothing.
 */
public final class GridAlone {
  private static final int MOST_ROUNDS = 10;

  /** So many rounds are made even when the time is up, with these seconds more for the gas. */
  private static final int LEAST_ROUNDS = 2;

  private static final double GRACE_SECONDS = 1;

  private GridAlone() {}

  /** Returns a plan round given repairs whose open steps the replay accepts. It is not audited. */
  public static Optional<Plan> plan(
      Case input, History history, RepairPlan repairs, Limits limits) {
    Function<Case, Optional<Plan>> within =
        narrowed ->
            new Dispatch(
                    new Grid(narrowed), history, repairs, false, limits.plusGrace(GRACE_SECONDS))
                .resting();
    Function<Plan, AcReplay> replay = plan -> AcReplay.from(history.firstOpenStep(), input, plan);
    Case current = input;
    for (int round = 0; round < (limits.isOver() ? LEAST_ROUNDS : MOST_ROUNDS); round++) {
      Optional<Plan> plan = within.apply(current);
      if (plan.isEmpty()) {
        break;
      }
      AcReplay exact = replay.apply(plan.get());
      if (exact.holds()) {
        return plan;
      }
      Case narrower = Margins.tighten(input, current, exact);
      if (narrower.power().equals(current.power())) {
        break;
      }
      current = narrower;
    }
    PowerSystem power = input.power();
    Case dark =
        input.toBuilder()
            .power(
                power.toBuilder()
                    .substations(Lists.transform(power.substations(), s -> s.withKva(0)))
                    .build())
            .build();
    return within.apply(dark).filter(plan -> replay.apply(plan).holds());
  }
}
