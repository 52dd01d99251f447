package org.ienr.solver.ortools;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.ienr.modeling.solve.Limits;

/** Interrupts, from another thread, a solver that does not call back. */
final class Watcher {
  private static final long WATCH_NANOS = 20_000_000;

  private Watcher() {}

  /** Runs a solve, and calls {@code interrupt} only while it runs and the limits are over. */
  static <T> T over(Limits limits, Runnable interrupt, Supplier<T> solve) {
    AtomicBoolean running = new AtomicBoolean(true);
    Thread watcher =
        new Thread(
            () -> {
              while (running.get()) {
                // Repeated, because a solver forgets a request that comes before it has started.
                if (limits.isOver()) {
                  interrupt.run();
                }
                LockSupport.parkNanos(WATCH_NANOS);
              }
            },
            "ienr-solver-watcher");
    watcher.setDaemon(true);
    watcher.start();
    try {
      return solve.get();
    } finally {
      running.set(false);
      LockSupport.unpark(watcher);
      Uninterruptibles.joinUninterruptibly(watcher);
    }
  }
}
