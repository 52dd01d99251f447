package org.ienr.jobs.internal;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary folder for one job. Closing it removes whatever the job left, however it ended. */
public final class Workspace implements AutoCloseable {
  private final Path folder;

  public Workspace(Path folder) {
    this.folder = folder;
  }

  /** Makes an empty folder that only this user can read. */
  public static Workspace create() throws IOException {
    return new Workspace(Files.createTempDirectory("ienr-job-").toAbsolutePath());
  }

  /** Returns the folder. */
  public Path folder() {
    return folder;
  }

  /** Returns the file with all that the process printed, a crash report or stack trace included. */
  public Path log() {
    return folder.resolve("job.log");
  }

  /** Exists once the job has been prepared. */
  public Path preparedMark() {
    return folder.resolve("job.prepared");
  }

  /** Exists once the job has ended by itself: empty, or with what it threw. */
  public Path endMark() {
    return folder.resolve("job.ended");
  }

  @Override
  public void close() {
    try {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    } catch (IOException expected) {
      // A temporary file that stays behind must not cost a result.
    }
  }
}
