package org.ienr.modeling.solve;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;

/**
 * When a running solve must stop, and how it should spend its effort.
 *
 * @param deadline in seconds on {@link #now()}'s clock; infinite for none
 * @param gap the gap, as {@link Result#gap} defines it, that counts as optimal
 * @param nodes the most branch-and-bound nodes in one tree; {@link Long#MAX_VALUE} for no limit
 * @param threads the most threads to use
 */
public record Limits(
    double deadline,
    double gap,
    long nodes,
    int seed,
    int threads,
    Focus focus,
    Cancellation cancellation) {

  /** What the caller mostly wants. */
  public enum Focus {
    /** Solutions and proof alike, each reported as soon as it is found. */
    BALANCED,
    /** A better solution of a small problem, soon; only the last is needed. */
    SOLUTIONS,
    /** A tight bound, since another thread looks for solutions. */
    BOUND
  }

  /** Returns the time in seconds on a clock that never goes back. */
  public static double now() {
    return System.nanoTime() / 1e9;
  }

  /** Returns the seconds until the deadline, at least 0. */
  public double secondsLeft() {
    return Math.max(0, deadline - now());
  }

  /** Returns whether the deadline has passed or a stop was requested. */
  public boolean isOver() {
    return cancellation.isCancelled() || secondsLeft() == 0;
  }

  /** Returns why these limits are over, or the reason given if they are not. */
  public Reason reasonOr(Reason otherwise) {
    if (secondsLeft() == 0) {
      return Reason.TIME_LIMIT;
    }
    return cancellation.isCancelled() || Thread.currentThread().isInterrupted()
        ? Reason.CANCELLED
        : otherwise;
  }

  /** Returns these limits, ending that many seconds from now if that is sooner. */
  public Limits within(double seconds) {
    return new Limits(
        Math.min(deadline, now() + seconds), gap, nodes, seed, threads, focus, cancellation);
  }

  /** Returns limits that end some seconds after these are over, for work that must be wound up. */
  public Limits plusGrace(double seconds) {
    AtomicReference<Double> requested = new AtomicReference<>();
    BooleanSupplier graceIsOver =
        () ->
            cancellation.isCancelled()
                && now()
                    >= requested.accumulateAndGet(
                            now(), (first, time) -> first == null ? time : first)
                        + seconds;
    return new Limits(
        deadline + seconds, gap, nodes, seed, threads, focus, new Cancellation().or(graceIsOver));
  }

  /** Returns these limits, ending also when a condition holds. */
  public Limits until(BooleanSupplier condition) {
    return new Limits(deadline, gap, nodes, seed, threads, focus, cancellation.or(condition));
  }

  /** Returns these limits with another gap. */
  public Limits withGap(double other) {
    return new Limits(deadline, other, nodes, seed, threads, focus, cancellation);
  }

  /** Returns these limits with another node limit. */
  public Limits withNodes(long other) {
    return new Limits(deadline, gap, other, seed, threads, focus, cancellation);
  }

  /** Returns these limits with another number of threads. */
  public Limits withThreads(int other) {
    return new Limits(deadline, gap, nodes, seed, other, focus, cancellation);
  }

  /** Returns these limits with another focus. */
  public Limits withFocus(Focus other) {
    return new Limits(deadline, gap, nodes, seed, threads, other, cancellation);
  }

  /** Returns these limits for a part of the work, which gets one thread. */
  public Limits forPart(Focus partFocus) {
    return new Limits(deadline, gap, nodes, seed, 1, partFocus, cancellation);
  }
}
