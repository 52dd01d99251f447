package org.ienr.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.apache.spark.api.java.JavaSparkContext;
import org.ienr.jobs.Venue;
import org.ienr.jobs.Work;

/** Runs a study's or a bench's tasks on Apache Spark, which schedules and retries them. */
public final class SparkVenue implements Venue {
  private final JavaSparkContext context;
  private final boolean owned;

  SparkVenue(JavaSparkContext context, boolean owned) {
    this.context = context;
    this.owned = owned;
  }

  /** Returns a venue on your own context, whose executors must have ienr's jars. It stays open. */
  public static Venue on(JavaSparkContext context) {
    return new SparkVenue(context, false);
  }

  @Override
  public int slots() {
    return context.defaultParallelism();
  }

  @Override
  public <T extends Serializable, R extends Serializable> void run(
      Work<T, R> work, Iterator<T> tasks, Receiver<T, R> receiver)
      throws IOException, InterruptedException {
    if (!tasks.hasNext()) {
      return;
    }
    Waves<T, R> waves = new Waves<>(context, work);
    try {
      waves.run(tasks, receiver);
    } catch (IOException | UncheckedIOException e) {
      // The receiver runs on this thread, and an interrupt closes the file that it is writing.
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      throw e;
    } finally {
      // Only now, since Spark's calls clear the interrupt.
      waves.cancel();
    }
  }

  @Override
  public void close() {
    if (owned) {
      context.close();
    }
  }
}
