package org.ienr.jobs.internal;

import java.io.IOException;
import java.nio.file.Path;

/**
 * Work for a process of its own. The class needs a constructor with no parameters; its input and
 * output are files in a {@link Workspace}.
 */
public interface Job {
  /** Reads the input and loads what is needed, and returns the work that the hard limit times. */
  Runnable prepare(Path folder) throws IOException;
}
