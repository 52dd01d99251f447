package org.ienr.cli;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ienr.cases.internal.UserText;

/** Keeps a copy of a file that is about to be replaced, and may be the user's only one. */
final class Backups {
  private Backups() {}

  /**
   * Copies {@code plan.json} to the first free name of {@code plan.1.json}, {@code plan.2.json}, …
   */
  static void keep(Path file, Terminal terminal) {
    for (int number = 1; Files.isRegularFile(file); number++) {
      Path copy =
          file.resolveSibling(
              MoreFiles.getNameWithoutExtension(file)
                  + "."
                  + number
                  + "."
                  + MoreFiles.getFileExtension(file));
      try {
        Files.copy(file, copy);
        terminal
            .err()
            .println(UserText.printable("The earlier " + file + " is kept as " + copy + "."));
        return;
      } catch (FileAlreadyExistsException taken) {
        // Try the next number.
      } catch (IOException e) {
        throw new CommandFailure(
            ExitCode.BAD_INPUT,
            file + " cannot be kept as " + copy + ". Choose another folder with --out.");
      }
    }
  }
}
