package org.ienr.modeling.search;

import java.lang.System.Logger.Level;
import org.ienr.modeling.cone.Polyhedron;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.solve.Capability;
import org.ienr.modeling.solve.Incumbent;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Observer;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Status;
import org.ienr.modeling.solve.Task;

/** Tightens the bound. It only ever solves relaxations of the whole problem, with nothing fixed. */
final class Prover {
  private static final System.Logger LOG = System.getLogger(Prover.class.getName());

  /** A tree is solved to this share of the wanted gap, since completing its point costs a little. */
  private static final double GAP_SHARE = 0.9;

  /** The most of a tree's time that is kept for what must follow it. */
  private static final double RESERVED_SHARE = 0.1;

  private static final double MOST_REPORTING_SECONDS = 1;

  private final Solver solver;
  private final Problem whole;
  private final Problem eager;
  private final Incumbent best;
  private final Explorer explorer;
  private boolean eagerIsExhausted;

  Prover(Solver solver, Problem whole, Problem eager, Incumbent best, Explorer explorer) {
    this.solver = solver;
    this.whole = whole;
    this.eager = eager;
    this.best = best;
    this.explorer = explorer;
  }

  /** Solves the linear relaxation. */
  void relax(Limits limits) {
    if (limits.isOver()) {
      return;
    }
    Problem linear = new Polyhedron(eager).outer().toBuilder().relax(column -> true).build();
    take(solver.solve(Task.of(linear, limits.forPart(Limits.Focus.BOUND))));
  }

  /** Branches until the limits end: without the lazy rows, and with them once that is exhausted. */
  void branch(Limits limits) {
    Limits part =
        limits.forPart(best.point().isPresent() ? Limits.Focus.BOUND : Limits.Focus.BALANCED);
    if (!solver.capabilities().contains(Capability.PROGRESS)) {
      // Its bound comes only when it ends, and must not come too late to count.
      part = part.within(part.secondsLeft() - Math.min(MOST_REPORTING_SECONDS, RESERVED_SHARE * part.secondsLeft()));
    }
    if (!eagerIsExhausted && !limits.isOver()) {
      Observer completing =
          new Observer() {
            @Override
            public void solution(double[] point) {
              explorer.offer(point, limits);
            }

            @Override
            public void bound(double bound) {
              best.bound(bound);
            }
          };
      Result result =
          solver.solve(new Task(eager, best.point(), part.withGap(GAP_SHARE * limits.gap()), completing));
      take(result);
      result.point().ifPresent(completing::solution);
      eagerIsExhausted =
          result.status() != Status.FEASIBLE && result.status() != Status.NO_SOLUTION;
    }
    if (eagerIsExhausted && !limits.isOver()) {
      best.accept(solver.solve(new Task(whole, best.point(), part, best)));
    }
  }

  private void take(Result relaxed) {
    LOG.log(Level.DEBUG, () -> "bound " + relaxed.status() + " " + relaxed.bound());
    relaxed.bound().ifPresent(best::bound);
    if (relaxed.status() == Status.INFEASIBLE) {
      best.accept(relaxed);
    }
  }
}
