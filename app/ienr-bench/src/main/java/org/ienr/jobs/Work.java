package org.ienr.jobs;

import java.io.IOException;
import java.io.Serializable;

/**
 * What is done for each task of a batch. It may be copied to other machines, and several threads
 * may call it at once.
 *
 * @param <T> a task
 * @param <R> its result
 */
public interface Work<T extends Serializable, R extends Serializable> extends Serializable {
  /**
   * Does one task. A task that fails should return a result that says so: an exception means that
   * this machine cannot work at all.
   *
   * @param retry whether an earlier try was lost, maybe because it took its process down
   */
  R perform(T task, boolean retry) throws IOException, InterruptedException;
}
