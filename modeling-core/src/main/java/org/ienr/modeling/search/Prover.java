package org.ienr.modeling.search;

import java.lang.System.Logger.Level;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.ienr.modeling.cone.Polyhedron;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.internal.Arithmetic;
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

  /** The most of a tree's time that is kept for what must follow it. */
  private static final double RESERVED_SHARE = 0.1;

  private static final double MOST_REPORTING_SECONDS = 1;
  private static final double MOST_COMPLETING_SECONDS = 5;

  /** A point that the limits overtake is still completed, if that takes no longer than this. */
  private static final double GRACE_SECONDS = 0.4;

  /**
   * With no solution yet, a tree that has run this long stops for a point; the next waits longer.
   */
  private static final double FIRST_PATIENCE_SECONDS = 1;

  private static final double PATIENCE_GROWTH = 4;

  private final Solver solver;
  private final Problem whole;
  private final Problem eager;
  private final Incumbent best;
  private final Candidates candidates;
  private boolean eagerIsExhausted;

  Prover(Solver solver, Problem whole, Problem eager, Incumbent best, Candidates candidates) {
    this.solver = solver;
    this.whole = whole;
    this.eager = eager;
    this.best = best;
    this.candidates = candidates;
  }

  /** Solves the linear relaxation. */
  void relax(Limits limits) {
    if (limits.isOver()) {
      return;
    }
    Problem linear =
        new Polyhedron(eager)
            .outer().toBuilder().indicators(List.of()).relax(column -> true).build();
    take(solver.solve(Task.of(linear, limits.withFocus(Limits.Focus.BOUND))));
  }

  /**
   * Branches until the limits end: without the lazy rows, and with them once that is exhausted. Its
   * points are completed within the limits of the whole {@code run}.
   */
  void branch(Limits limits, Limits run) {
    // A tree with a node limit ends soon by itself, and may have to be repeatable.
    double patience =
        limits.nodes() == Long.MAX_VALUE ? FIRST_PATIENCE_SECONDS : Double.POSITIVE_INFINITY;
    while (!eagerIsExhausted && !limits.isOver() && branchEagerly(limits, run, patience)) {
      patience *= PATIENCE_GROWTH;
    }
    if (eagerIsExhausted && !limits.isOver()) {
      best.accept(solver.solve(new Task(whole, best.point(), forTree(limits), best)));
    }
  }

  /**
   * Returns whether the tree was cut short for its points. Other threads complete those while it
   * runs, but there may be no other thread, or no licence seat for one.
   */
  private boolean branchEagerly(Limits limits, Limits run, double patience) {
    Observer queueing =
        new Observer() {
          @Override
          public void solution(double[] point) {
            candidates.add(point);
          }

          @Override
          public void bound(double bound) {
            best.bound(bound);
          }
        };
    Limits patient = limits.within(patience);
    Limits early = leaving(MOST_COMPLETING_SECONDS, run);
    AtomicBoolean cutShort = new AtomicBoolean();
    BooleanSupplier pointsAreDue =
        () -> {
          if ((early.secondsLeft() == 0 || (best.point().isEmpty() && patient.secondsLeft() == 0))
              && candidates.arePending()) {
            cutShort.set(true);
          }
          return cutShort.get();
        };
    Limits tree = forTree(limits).withGap(Arithmetic.GAP_SHARE * limits.gap()).until(pointsAreDue);
    Result result = solver.solve(new Task(eager, best.point(), tree, queueing));
    take(result);
    result.point().ifPresent(candidates::add);
    eagerIsExhausted = result.status() != Status.FEASIBLE && result.status() != Status.NO_SOLUTION;
    candidates.complete(run.plusGrace(GRACE_SECONDS).until(() -> best.isSettled(limits.gap())));
    while (candidates.arePending() && !limits.isOver()) {
      // The next tree would take the seat from the thread that is completing a point.
      Run.idle();
    }
    return cutShort.get();
  }

  private Limits forTree(Limits limits) {
    Limits part =
        limits.withFocus(best.point().isPresent() ? Limits.Focus.BOUND : Limits.Focus.BALANCED);
    // A bound that comes only when a solve ends must not come too late to count.
    return solver.capabilities().contains(Capability.PROGRESS)
        ? part
        : leaving(MOST_REPORTING_SECONDS, part);
  }

  private static Limits leaving(double mostSeconds, Limits limits) {
    double left = limits.secondsLeft();
    return limits.within(left - Math.min(mostSeconds, RESERVED_SHARE * left));
  }

  private void take(Result relaxed) {
    LOG.log(Level.DEBUG, () -> "bound " + relaxed.status() + " " + relaxed.bound());
    relaxed.bound().ifPresent(best::bound);
    if (relaxed.status() == Status.INFEASIBLE) {
      best.accept(relaxed);
    }
  }
}
