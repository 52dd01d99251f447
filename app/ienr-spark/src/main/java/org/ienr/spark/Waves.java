package org.ienr.spark;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterators;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.spark.FutureAction;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.ienr.jobs.Venue;
import org.ienr.jobs.Work;
import scala.concurrent.ExecutionContext;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/**
 * One batch on Spark. Each task is a partition, whose result Spark hands over once, however often
 * it was tried. The tasks go in overlapping jobs of bounded size: the driver holds two such waves
 * at most, and no core waits for the slowest task of a wave.
 */
final class Waves<T extends Serializable, R extends Serializable> {
  private static final int SMALLEST_WAVE = 64;
  private static final int TASKS_PER_CORE = 4;

  /** Something that Spark's threads leave for the caller's to do. */
  private interface Event {
    void handle() throws IOException;
  }

  private final JavaSparkContext context;
  private final Broadcast<Parcel<Work<T, R>>> work;
  private final BlockingQueue<Event> events = new LinkedBlockingQueue<>();
  private final List<FutureAction<?>> jobs = new ArrayList<>();
  private int outstanding;

  Waves(JavaSparkContext context, Work<T, R> work) throws IOException {
    this.context = context;
    this.work = context.broadcast(new Parcel<>(work));
  }

  void run(Iterator<T> tasks, Venue.Receiver<T, R> receiver)
      throws IOException, InterruptedException {
    while (tasks.hasNext() || outstanding > 0) {
      if (context.sc().isStopped()) {
        throw gaveUp("Its context has stopped, as when the master cannot be reached.");
      }
      // Asked each time, since executors come and go.
      int size = Math.max(SMALLEST_WAVE, TASKS_PER_CORE * context.defaultParallelism());
      if (outstanding <= size && tasks.hasNext()) {
        submit(ImmutableList.copyOf(Iterators.limit(tasks, size)), receiver);
        continue;
      }
      Event event = events.poll(1, TimeUnit.SECONDS);
      if (event != null) {
        event.handle();
      }
    }
  }

  private void submit(List<T> wave, Venue.Receiver<T, R> receiver) throws IOException {
    List<Parcel<T>> parcels = new ArrayList<>();
    for (T task : wave) {
      parcels.add(new Parcel<>(task));
    }
    Broadcast<Parcel<Work<T, R>>> shared = work;
    JavaRDD<Parcel<R>> results =
        context.parallelize(parcels, parcels.size()).map(task -> perform(shared, task));
    FutureAction<BoxedUnit> job =
        context
            .sc()
            .<Parcel<R>, Parcel<R>, BoxedUnit>submitJob(
                results.rdd(),
                new Only<>(),
                CollectionConverters.asScala(
                        IntStream.range(0, wave.size()).<Object>mapToObj(k -> k).toList())
                    .toSeq(),
                (index, result) -> {
                  events.add(
                      () -> {
                        outstanding--;
                        receiver.accept(wave.get((Integer) index), result.open());
                      });
                  return BoxedUnit.UNIT;
                },
                () -> BoxedUnit.UNIT);
    job.onComplete(
        end ->
            end.isFailure()
                && events.add(
                    () -> {
                      throw gaveUp(headline(end.failed().get()));
                    }),
        ExecutionContext.fromExecutor(Runnable::run));
    outstanding += wave.size();
    jobs.removeIf(FutureAction::isCompleted);
    jobs.add(job);
  }

  /** Runs on an executor. */
  private static <T extends Serializable, R extends Serializable> Parcel<R> perform(
      Broadcast<Parcel<Work<T, R>>> work, Parcel<T> task) throws IOException, InterruptedException {
    return new Parcel<>(
        work.value().open().perform(task.open(), TaskContext.get().attemptNumber() > 0));
  }

  /** Takes the one element of a partition. */
  private static final class Only<V>
      implements scala.Function1<scala.collection.Iterator<V>, V>, Serializable {
    private static final long serialVersionUID = 1;

    @Override
    public V apply(scala.collection.Iterator<V> partition) {
      return partition.next();
    }
  }

  private static IOException gaveUp(String reason) {
    return new IOException(
        "Spark gave up. " + reason + " The finished work is kept, and the same command resumes.");
  }

  /** Spark puts whole stack traces into its messages. */
  static String headline(Throwable failure) {
    String line = String.valueOf(failure.getMessage()).lines().findFirst().orElse("").strip();
    return line.endsWith(".") ? line : line + ".";
  }

  /** Drops whatever is still under way. */
  void cancel() {
    if (!context.sc().isStopped()) {
      jobs.stream().filter(job -> !job.isCompleted()).forEach(FutureAction::cancel);
      work.unpersist(false);
    }
  }
}
