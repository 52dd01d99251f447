package org.ienr.benchmarks.building;

import java.util.List;

/**
 * A model that has been handed over.
 *
 * @param holder what now holds the model
 * @param kept whatever else its user would keep on the heap while it is solved
 */
record Built(Object holder, List<Object> kept, Runnable release) implements AutoCloseable {
  @Override
  public void close() {
    release.run();
  }
}
