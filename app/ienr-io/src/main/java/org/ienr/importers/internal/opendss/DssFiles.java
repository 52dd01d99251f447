package org.ienr.importers.internal.opendss;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the files that a script names, as Windows would. */
final class DssFiles {
  private DssFiles() {}

  /** Follows a path with either kind of slash, in any letter case. */
  static Optional<Path> find(Path folder, String name) {
    try {
      Path path = name.startsWith("/") ? Path.of("/") : folder;
      for (String part : Splitter.on(CharMatcher.anyOf("/\\")).omitEmptyStrings().split(name)) {
        Path exact = path.resolve(part);
        path =
            Files.exists(exact)
                ? exact
                : list(path).stream()
                    .filter(entry -> String.valueOf(entry.getFileName()).equalsIgnoreCase(part))
                    .findFirst()
                    .orElse(exact);
      }
      return Optional.of(path).filter(Files::exists);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  static List<Path> list(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  static Path folderOf(Path file) {
    return requireNonNullElse(file.getParent(), Path.of(""));
  }

  /** Returns one name for a file however it is reached. */
  static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      return file.toAbsolutePath().normalize();
    }
  }
}
