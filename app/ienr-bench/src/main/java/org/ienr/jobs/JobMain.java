package org.ienr.jobs;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.ienr.jobs.internal.Job;
import org.ienr.jobs.internal.Workspace;

/** The entry point of a job's process. Its arguments: the job's class, folder and parent's id. */
final class JobMain {
  private JobMain() {}

  public static void main(String[] args) {
    Workspace workspace = new Workspace(Path.of(args[1]));
    Thread watch =
        new Thread(() -> endWithParent(Long.parseLong(args[2]), workspace), "ienr-parent");
    watch.setDaemon(true);
    watch.start();
    int code = 1;
    try {
      code = run(args[0], workspace);
    } catch (IOException e) {
      report(e);
    } finally {
      // An orderly exit would wait for a solver's threads, or free memory that they still use.
      Runtime.getRuntime().halt(code);
    }
  }

  private static int run(String className, Workspace workspace) throws IOException {
    String failure = "";
    try {
      Constructor<? extends Job> constructor =
          Class.forName(className).asSubclass(Job.class).getDeclaredConstructor();
      constructor.setAccessible(true);
      Runnable work = constructor.newInstance().prepare(workspace.folder());
      Files.createFile(workspace.preparedMark());
      work.run();
    } catch (Throwable e) {
      report(e);
      failure = Throwables.getRootCause(e).toString();
    }
    Files.writeString(workspace.endMark(), failure);
    return failure.isEmpty() ? 0 : 1;
  }

  /** The default handler prints the stack trace, which the parent has sent to the log. */
  private static void report(Throwable failure) {
    Thread self = Thread.currentThread();
    self.getUncaughtExceptionHandler().uncaughtException(self, failure);
  }

  /** A parent that is killed outright cannot stop its job, so the job stops itself. */
  private static void endWithParent(long parent, Workspace workspace) {
    while (ProcessHandle.current().parent().filter(found -> found.pid() == parent).isPresent()) {
      Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(200));
    }
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    workspace.close();
    Runtime.getRuntime().halt(1);
  }
}
