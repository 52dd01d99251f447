package org.ienr.io;

import java.nio.file.Path;
import java.util.OptionalInt;
import org.ienr.cases.Fault;
import org.ienr.cases.internal.UserText;

/**
 * A fault, or a warning, and where in a file it is.
 *
 * @param file the file as it was named
 * @param line counted from 1; empty if the fault concerns the whole file
 * @param fault the key path, the problem and the remedy
 */
public record FileFault(Path file, OptionalInt line, Fault fault) {
  @Override
  public String toString() {
    return UserText.printable(
        file + (line.isPresent() ? ":" + line.getAsInt() : "") + ": " + fault);
  }
}
