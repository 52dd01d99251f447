package org.ienr.modeling.search;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.ienr.modeling.solve.Limits;

/**
 * The prover's points, waiting to be completed. Completing one takes solves, and a solve inside a
 * solver's callback would need a second licence seat. It is thread-safe.
 */
final class Candidates {
  /** Later points are better, so the oldest are dropped. */
  private static final int MOST_WAITING = 8;

  private final Explorer explorer;
  private final Deque<double[]> waiting = new ArrayDeque<>();
  private final AtomicInteger inHand = new AtomicInteger();
  private double[] last = new double[0];

  Candidates(Explorer explorer) {
    this.explorer = explorer;
  }

  /** Takes a point of a relaxation. This solves nothing. */
  void add(double[] relaxed) {
    if (explorer.promises(relaxed)) {
      explorer.keep(relaxed);
      push(relaxed);
    }
  }

  /** Returns whether a point that may be better is waiting, or is being completed. */
  synchronized boolean arePending() {
    return inHand.get() > 0 || waiting.stream().anyMatch(explorer::promises);
  }

  /** Completes the waiting points, the latest first. */
  void complete(Limits limits) {
    for (Optional<double[]> next = take(limits); next.isPresent(); next = take(limits)) {
      try {
        explorer.offer(next.get(), limits);
      } finally {
        inHand.decrementAndGet();
      }
    }
  }

  private synchronized void push(double[] relaxed) {
    if (!Arrays.equals(relaxed, last)) {
      last = relaxed;
      waiting.addFirst(relaxed);
      if (waiting.size() > MOST_WAITING) {
        waiting.removeLast();
      }
    }
  }

  private synchronized Optional<double[]> take(Limits limits) {
    if (waiting.isEmpty() || limits.isOver()) {
      return Optional.empty();
    }
    inHand.incrementAndGet();
    return Optional.of(waiting.removeFirst());
  }
}
