package org.ienr.cli;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.time.Duration;

/** What {@code bench} and {@code study} share: how they stop, and how they fail. */
final class Batches {
  /** The body of such a command, which returns its exit code. */
  interface Body {
    int run() throws IOException, InterruptedException;
  }

  private Batches() {}

  static int run(Body body, Terminal terminal) {
    Interrupts interrupts = Interrupts.calling(Thread.currentThread()::interrupt);
    try {
      return body.run();
    } catch (InterruptedException e) {
      return stopped(terminal);
    } catch (FileSystemException e) {
      throw new CommandFailure(
          ExitCode.BAD_INPUT,
          e.getFile() + " cannot be written. Both --out and the temporary folder must allow it.");
    } catch (IOException e) {
      // A stop can also break off the writing of the report, or the start of Spark.
      if (Thread.interrupted() || Throwables.getRootCause(e) instanceof InterruptedException) {
        return stopped(terminal);
      }
      throw new CommandFailure(ExitCode.BAD_INPUT, String.valueOf(e.getMessage()));
    } finally {
      interrupts.restore();
    }
  }

  private static int stopped(Terminal terminal) {
    terminal.err().println("Stopped. The finished runs are kept, and the same command resumes.");
    return ExitCode.FAILED;
  }

  /** What is no time at all, such as NaN, becomes a negative one, which is refused. */
  static Duration duration(double seconds) {
    return Duration.ofMillis(seconds >= 0 ? Math.round(1000 * seconds) : -1);
  }
}
