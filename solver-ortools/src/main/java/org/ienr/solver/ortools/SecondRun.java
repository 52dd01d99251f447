package org.ienr.solver.ortools;

import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Status;

/**
 * The policy on presolve. HiGHS and SCIP err now and then with it, and now and then without, but on
 * different problems. So a proof that was mostly presolve's work is repeated without presolve or
 * start, and a solution or a ray from either run overrules the other's claim.
 */
record SecondRun(Limits limits, boolean mixedInteger, int columns) {
  private static final int QUICK_ITERATIONS = 300;
  private static final int MOST_COLUMNS = 10_000;
  private static final int NODES = 500;
  private static final int LEAST_POLLS = 10_000;
  private static final double LEAST_SECONDS = 1;

  /** Returns whether a run that has done so little may yet be overruled. */
  boolean mayRefute(long iterations) {
    return proves() && iterations < QUICK_ITERATIONS && columns <= MOST_COLUMNS;
  }

  boolean isDue(Result first, long iterations) {
    return first.status() == Status.INFEASIBLE
        ? proves()
        : mixedInteger && first.status() == Status.OPTIMAL && mayRefute(iterations);
  }

  int nodes(Result first) {
    return (int) Math.min(limits.nodes(), first.status() == Status.OPTIMAL ? NODES : 10 * NODES);
  }

  /**
   * Without presolve, even one node over integers that have no bounds may never end. So the work is
   * counted by how often HiGHS asks whether to stop, which does not depend on the clock.
   */
  static long polls(long spent) {
    return LEAST_POLLS + 10 * spent;
  }

  /** HiGHS does not ask during a tree's first LP. The clock ends that, unless work is counted. */
  double seconds(double spent) {
    return mixedInteger && limits.nodes() == Long.MAX_VALUE
        ? Math.min(limits.secondsLeft(), LEAST_SECONDS + 10 * spent)
        : limits.secondsLeft();
  }

  /** Returns the run to believe, given each one's objective, which is minimised. */
  static Result verdict(Result first, double firstValue, Result second, double secondValue) {
    boolean better =
        second.point().isPresent()
            && (first.point().isEmpty() || secondValue < firstValue - 1e-9 * Math.abs(firstValue));
    return better || second.status() == Status.UNBOUNDED ? second : first;
  }

  private boolean proves() {
    return limits.focus() != Limits.Focus.SOLUTIONS;
  }
}
