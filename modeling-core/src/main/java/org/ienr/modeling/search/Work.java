package org.ienr.modeling.search;

import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import org.ienr.modeling.solve.Limits;

/** The sub-problems that a search may still solve. It is thread-safe. */
final class Work {
  /** Whether there is a work limit. The clock must not steer such a run. */
  final boolean repeatable;

  private final AtomicLong left;

  Work(OptionalLong limit) {
    repeatable = limit.isPresent();
    left = new AtomicLong(limit.orElse(Long.MAX_VALUE));
  }

  boolean isLeft() {
    return left.get() > 0;
  }

  /** Takes some units, and returns whether the work may be done. */
  boolean spend(long units, Limits limits) {
    return !limits.isOver() && left.getAndAdd(-units) > 0;
  }
}
