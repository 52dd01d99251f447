package org.ienr.planner.internal.search;

/**
 * What running the local sources has been seen to gain, by which a slow dispatch that would not
 * beat the best plan is left out. It is thread-safe.
 */
final class Prospects {
  /** Local sources are hoped to add to a schedule up to this many times the most they have yet. */
  private static final double HOPE = 2;

  /** The most that a thorough dispatch has added to a plan. */
  private double uplift = Double.POSITIVE_INFINITY;

  /** The least by which a thorough dispatch has fallen short of its relaxation. */
  private double shortfall = Double.POSITIVE_INFINITY;

  private boolean roughUnderWay;
  private boolean dispatched;

  /**
   * Returns the most that a plan might be worth, given its worth with the local sources at rest.
   */
  synchronized double fromResting(double resting) {
    return Double.isFinite(resting) ? resting + HOPE * uplift : Double.POSITIVE_INFINITY;
  }

  /** Returns the most that a plan might be worth, given the worth of its relaxation. */
  synchronized double fromRelaxed(double relaxed) {
    return relaxed - (Double.isFinite(shortfall) ? shortfall : 0);
  }

  /**
   * Notes that a dispatch begins, and returns whether it is to be thorough. Until some plan runs
   * the local sources, one at a time is rough and quick.
   */
  synchronized boolean begin() {
    boolean thorough = dispatched || roughUnderWay;
    roughUnderWay |= !thorough;
    return thorough;
  }

  /** Returns whether some plan runs the local sources, so that every dispatch is now thorough. */
  synchronized boolean hasDispatched() {
    return dispatched;
  }

  /** Notes how it ended. A plan that was not found is worth negative infinity. */
  synchronized void end(boolean thorough, double resting, double relaxed, double running) {
    roughUnderWay &= thorough;
    dispatched |= Double.isFinite(running);
    if (thorough && Double.isFinite(running)) {
      shortfall = Math.min(shortfall, Math.max(0, relaxed - running));
      if (Double.isFinite(resting)) {
        uplift = Math.max(Double.isFinite(uplift) ? uplift : 0, running - resting);
      }
    }
  }
}
