package org.ienr.solver.gurobi;

import com.gurobi.gurobi.GRBException;
import org.ienr.modeling.solve.Limits;
import org.jspecify.annotations.Nullable;

/** Says when a pool asks for another seat, and when a solve gives up. The pool's lock guards it. */
final class Growth {
  /** A failure that is not for want of a seat, such as a lost connection, is retried this long. */
  private static final double FAULT_SECONDS = 1;

  /** Solves wait this long in all before the pool grows, and twice as long after each refusal. */
  private static final double FIRST_PAUSE_SECONDS = 0.25;

  private static final double LONGEST_PAUSE_SECONDS = 8;

  /** An empty pool tries again this often. */
  private static final double RETRY_SECONDS = 0.2;

  private final double patience;
  private double waited;
  private double pause = FIRST_PAUSE_SECONDS;

  /** Why the last start failed, unless the pool has changed since. */
  @Nullable GRBException refusal;

  /** One call's place in the line. */
  static final class Waiter {
    /** When it last had a prospect of a seat. */
    double hopeful = Limits.now();

    private double looked = hopeful;
    private double tried = Double.NEGATIVE_INFINITY;
    private double firstFault;
    private int faults;
  }

  Growth(double patience) {
    this.patience = patience;
  }

  /** Counts a waiter's time, and returns whether it should now start an environment. */
  boolean isDue(Waiter waiter, boolean mayStart, int held) {
    double now = Limits.now();
    waited += mayStart ? now - waiter.looked : 0;
    waiter.looked = now;
    if (!mayStart || (held == 0 ? now - waiter.tried < RETRY_SECONDS : waited < pause)) {
      return false;
    }
    waiter.tried = now;
    waited = 0;
    return true;
  }

  void refused(Waiter waiter, GRBException e) {
    refusal = e;
    pause = Math.min(LONGEST_PAUSE_SECONDS, 2 * pause);
    waiter.faults = Errors.isBusy(e) ? 0 : waiter.faults + 1;
    waiter.firstFault = waiter.faults == 1 ? Limits.now() : waiter.firstFault;
  }

  void forgetRefusals() {
    refusal = null;
    pause = FIRST_PAUSE_SECONDS;
    waited = 0;
  }

  boolean isBusy() {
    return refusal != null && Errors.isBusy(refusal);
  }

  boolean isOutOfPatience(Waiter waiter) {
    return Limits.now() - waiter.hopeful > patience;
  }

  boolean givesUp(Waiter waiter) {
    return isBusy()
        ? isOutOfPatience(waiter)
        : waiter.faults > 1 && Limits.now() - waiter.firstFault > FAULT_SECONDS;
  }
}
