package org.ienr.planner.internal.search;

import java.util.Optional;
import org.ienr.cases.Damage;
import org.ienr.modeling.Point;
import org.ienr.modeling.Step;
import org.ienr.modeling.Var;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Task;
import org.ienr.restoration.Restoration;

/** Mends a schedule that a variant's rows refuse, with the least delay to its repairs. */
final class Mending {
  private static final double GAP = 0.01;
  private static final int NODES = 200;
  private static final double TIME_SHARE = 0.25;

  /** A crew where the schedule has none costs this much of a step's delay. */
  private static final double DETOUR = 0.01;

  private Mending() {}

  /**
   * Returns a solution of the model near some routes. It serves nobody, which leaves little but the
   * routes to solve for.
   */
  static Optional<Point> near(
      Restoration r, Point routes, Point unserved, Solver solver, Limits limits) {
    Problem.Builder nearest = r.model.toProblem().withoutCosts().toBuilder().objective(true, 0);
    for (Damage i : r.repair.damage) {
      for (Step t : r.steps) {
        Var working = r.repair.working.at(i, t);
        Var crews = r.repair.crews.at(i, t);
        nearest.cost(working.column(), routes.has(working) && routes.isOn(working) ? 1 : 0);
        nearest.cost(crews.column(), routes.isOn(crews) ? 0 : -DETOUR);
      }
    }
    Problem problem = solver.lower(nearest.build()).problem().fixing(unserved.toArray(r.model));
    Limits part =
        limits.nodes() < Long.MAX_VALUE ? limits : limits.within(TIME_SHARE * limits.secondsLeft());
    return solver
        .solve(Task.of(problem, part.withGap(GAP).withNodes(NODES).forPart(Limits.Focus.SOLUTIONS)))
        .point()
        .map(values -> Point.of(r.model, values));
  }
}
