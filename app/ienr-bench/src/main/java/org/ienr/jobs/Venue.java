package org.ienr.jobs;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.io.Serializable;
import java.util.Iterator;

/** Where the tasks of a study or a bench run: on this machine's cores, or on a cluster. */
public interface Venue extends AutoCloseable {
  /**
   * Takes the results of a batch.
   *
   * @param <T> a task
   * @param <R> its result
   */
  interface Receiver<T, R> {
    /** Is called once for each task, as it ends, and by one thread at a time. */
    void accept(T task, R result) throws IOException;
  }

  /** Reaches a cluster. Implementations are found by {@link java.util.ServiceLoader}. */
  interface Connector {
    /**
     * Returns the venue at an address, such as a Spark master's.
     *
     * @param cores how many each task is given
     */
    Venue connect(String address, int cores) throws IOException;
  }

  /** Returns threads of this process, each of which does one task at a time. */
  static Venue threads(int count) {
    checkArgument(count >= 1 && count <= 1024, "Run 1 to 1024 tasks at a time");
    return new Threads(count);
  }

  /** Returns how many tasks run at a time, as far as is known. */
  int slots();

  /**
   * Does the tasks. They are drawn in order and only as they are needed, so memory does not grow
   * with their number. The iterator and the receiver are never used at once, nor after this ends.
   *
   * @throws IOException if the receiver or the work throws it, or if a cluster gives up
   * @throws InterruptedException if this thread is interrupted; tasks under way are dropped
   */
  <T extends Serializable, R extends Serializable> void run(
      Work<T, R> work, Iterator<T> tasks, Receiver<T, R> receiver)
      throws IOException, InterruptedException;

  /** Gives back whatever was taken to reach the venue. */
  @Override
  default void close() {}
}
