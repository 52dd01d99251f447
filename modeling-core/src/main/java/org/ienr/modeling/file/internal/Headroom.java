package org.ienr.modeling.file.internal;

/**
 * Refuses a file while some of the heap is left. Java would collect garbage for minutes before it
 * gave up, and a model that fills the heap cannot be solved in it.
 */
public final class Headroom {
  private static final int STEPS_PER_CHECK = 1 << 12;

  /** The room to keep grows with the work done, so a small file is read in a crowded heap. */
  private static final int BYTES_PER_STEP = 500;

  private long steps;

  Headroom() {}

  /** Returns the fault of a file that does not fit. */
  public static Fault exhausted() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return new Fault(
        0,
        "does not fit in Java's " + megabytes + " MB of memory",
        "Give Java more, as with -Xmx" + (megabytes / 256 + 1) + "g");
  }

  /** Counts a line, a term or the like. */
  void countStep() {
    if (++steps % STEPS_PER_CHECK != 0) {
      return;
    }
    long kept = Math.min(Runtime.getRuntime().maxMemory() / 5, steps * BYTES_PER_STEP);
    if (free() < kept / 2) {
      // Only a collection tells what is in use from what is garbage.
      System.gc();
      if (free() < kept) {
        throw exhausted();
      }
    }
  }

  private static long free() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
  }
}
