package org.ienr.jobs;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Threads of this process. Each draws a task, does it, and hands in its result itself. */
record Threads(int slots) implements Venue {
  @Override
  public <T extends Serializable, R extends Serializable> void run(
      Work<T, R> work, Iterator<T> tasks, Receiver<T, R> receiver)
      throws IOException, InterruptedException {
    new Batch<>(work, tasks, receiver).runOn(slots);
  }

  private static final class Batch<T extends Serializable, R extends Serializable> {
    private final Work<T, R> work;
    private final Iterator<T> tasks;
    private final Receiver<T, R> receiver;
    private final List<Thread> threads = new ArrayList<>();
    private boolean stopped;
    private @Nullable Throwable failure;

    Batch(Work<T, R> work, Iterator<T> tasks, Receiver<T, R> receiver) {
      this.work = work;
      this.tasks = tasks;
      this.receiver = receiver;
    }

    void runOn(int count) throws IOException, InterruptedException {
      start(count);
      try {
        for (Thread thread : threads) {
          thread.join();
        }
      } catch (InterruptedException e) {
        stop(e);
        threads.forEach(Uninterruptibles::joinUninterruptibly);
      }
      if (failure != null) {
        Throwables.throwIfInstanceOf(failure, IOException.class);
        Throwables.throwIfInstanceOf(failure, InterruptedException.class);
        Throwables.throwIfUnchecked(failure);
      }
    }

    private synchronized void start(int count) {
      for (int k = 1; k <= count; k++) {
        threads.add(new Thread(this::serve, "ienr-task-" + k));
      }
      threads.forEach(Thread::start);
    }

    private void serve() {
      try {
        for (T task = draw(); task != null; task = draw()) {
          handIn(task, work.perform(task, false));
        }
      } catch (IOException | InterruptedException | RuntimeException | Error e) {
        stop(e);
      }
    }

    private synchronized @Nullable T draw() {
      return !stopped && tasks.hasNext() ? tasks.next() : null;
    }

    /** What returns after a stop was cut short by it, and is no result. */
    private synchronized void handIn(T task, R result) throws IOException {
      if (!stopped) {
        receiver.accept(task, result);
      }
    }

    /** Holding the lock keeps the interrupt away from a result that is being written. */
    private synchronized void stop(Throwable cause) {
      if (!stopped) {
        stopped = true;
        failure = cause;
        threads.forEach(Thread::interrupt);
      }
    }
  }
}
