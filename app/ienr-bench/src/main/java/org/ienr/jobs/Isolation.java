package org.ienr.jobs;

import com.google.common.annotations.Beta;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Function;
import org.ienr.jobs.internal.Job;
import org.ienr.jobs.internal.Workspace;

/** Does one task in a process of its own, where a crash or a hang costs nothing else. */
@Beta
public final class Isolation {
  private static final Duration START_UP = Duration.ofMinutes(2);
  private static final String REQUEST = "request";
  private static final String RESULT = "result";

  private Isolation() {}

  /**
   * Returns the result of a task, or what {@code lost} makes of a process that gave none. If no
   * process gets as far as the work, which is not the task's fault, the work is done in this one.
   */
  public static <T extends Serializable, R extends Serializable> R perform(
      Work<T, R> work, T task, Class<R> type, Duration limit, Function<JobExit, R> lost)
      throws IOException, InterruptedException {
    try (Workspace workspace = Workspace.create()) {
      write(workspace.folder().resolve(REQUEST), new Request<>(work, task));
      JobExit exit = JobRunner.likeThisJvm().run(Performer.class, workspace, START_UP, limit);
      if (exit.kind() == JobExit.Kind.DONE) {
        return read(workspace.folder().resolve(RESULT), type);
      }
      return Files.exists(workspace.preparedMark()) ? lost.apply(exit) : work.perform(task, false);
    }
  }

  private record Request<T extends Serializable, R extends Serializable>(Work<T, R> work, T task)
      implements Serializable {
    void answerIn(Path folder) {
      try {
        write(folder.resolve(RESULT), work.perform(task, false));
      } catch (IOException | InterruptedException e) {
        throw new IllegalStateException(e);
      }
    }
  }

  static final class Performer implements Job {
    @Override
    public Runnable prepare(Path folder) throws IOException {
      Request<?, ?> request = read(folder.resolve(REQUEST), Request.class);
      return () -> request.answerIn(folder);
    }
  }

  private static void write(Path file, Serializable value) throws IOException {
    try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(file))) {
      out.writeObject(value);
    }
  }

  /** The file is our own, in a folder that only this user can write to. */
  private static <V> V read(Path file, Class<V> type) throws IOException {
    try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(file))) {
      return type.cast(in.readObject());
    } catch (ClassNotFoundException e) {
      throw new IOException(e);
    }
  }
}
