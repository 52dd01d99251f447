package org.ienr.cli;

import com.google.common.primitives.Longs;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.UncheckedIOException;
import java.util.OptionalDouble;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.ienr.plan.Outcome;

/**
 * Keeps the best plan of a solve on disk, so that a killed process leaves one behind. It saves only
 * the latest, on a thread of its own, and rests so long that saving takes little from the search.
 */
final class PlanSaver implements AutoCloseable {
  private static final int REST_PER_SAVE = 15;
  private static final long LONGEST_REST_NANOS = TimeUnit.SECONDS.toNanos(60);
  private static final long SHORTEST_REST_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

  private final Consumer<Outcome> save;
  private final Consumer<String> warn;
  private final BlockingQueue<Outcome> unsaved = new LinkedBlockingQueue<>();
  private final Thread saver = new Thread(this::run, "ienr-save");
  private OptionalDouble objective = OptionalDouble.empty();
  private boolean warned;

  PlanSaver(Consumer<Outcome> save, Consumer<String> warn) {
    this.save = save;
    this.warn = warn;
    saver.setDaemon(true);
    saver.start();
  }

  /** Takes a plan in place of any that is still unsaved, and returns at once. */
  synchronized void accept(Outcome found) {
    if (found.verified() && !found.objective().equals(objective)) {
      objective = found.objective();
      unsaved.clear();
      unsaved.add(found);
    }
  }

  private void run() {
    try {
      while (true) {
        Outcome latest = unsaved.take();
        long began = System.nanoTime();
        saveOrWarn(latest);
        long rest = REST_PER_SAVE * (System.nanoTime() - began);
        TimeUnit.NANOSECONDS.sleep(
            Longs.constrainToRange(rest, SHORTEST_REST_NANOS, LONGEST_REST_NANOS));
      }
    } catch (InterruptedException closed) {
      // The final plan is the command's to write.
    }
  }

  private void saveOrWarn(Outcome outcome) {
    try {
      save.accept(outcome);
    } catch (UncheckedIOException e) {
      if (!warned && !saver.isInterrupted()) {
        warn.accept(e.getMessage() + " The search goes on.");
        warned = true;
      }
    }
  }

  /** Breaks off any save, which leaves the earlier file whole. Nothing is written afterwards. */
  @Override
  public void close() {
    saver.interrupt();
    Uninterruptibles.joinUninterruptibly(saver);
  }
}
