package org.ienr.io;

import static org.ienr.cases.internal.UserText.quote;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.ienr.cases.KeyPath;

/** Finds and reads the files that a file names, within one limit for all of them together. */
final class NamedFiles {
  private final Report report;
  private int count = 1;
  private long bytes;
  private long values;

  NamedFiles(Report report) {
    this.report = report;
  }

  /** Returns one name for a file, whatever links and folders lead to it. */
  static Path trueName(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException unnamed) {
      return file.toAbsolutePath();
    }
  }

  void countFirst(SourceText text, Node tree) {
    bytes += text.size();
    values += valuesIn(tree);
  }

  /** Returns the file that a name in {@code from} means, or reports why there is none. */
  Optional<Path> find(Path from, Node name, KeyPath path) {
    if (!(name instanceof Node.Scalar scalar) || scalar.text().isEmpty()) {
      Scalars.TEXT.mismatch(name, path, report, "the name of a file");
      return Optional.empty();
    }
    String problem;
    try {
      // A case read from a pipe has no folder. Either slash separates, on any system.
      boolean isPiped = Files.exists(from) && !Files.isRegularFile(from);
      Path file = (isPiped ? Path.of("") : from).resolveSibling(scalar.text().replace('\\', '/'));
      if (Files.isRegularFile(file)) {
        return Optional.of(file);
      }
      problem = Files.exists(file) ? file + " is a folder or a device" : "there is no file " + file;
    } catch (InvalidPathException e) {
      problem = quote(scalar.text()) + " cannot be the name of a file here";
    }
    report.fault(name.line(), path, problem, "Name a file, counting from the folder of this one");
    return Optional.empty();
  }

  /** Parses a file that {@code name} has led to, and returns a tree whose lines tell the file. */
  Node read(
      Path file, Node name, KeyPath path, SourceText text, Function<SourceText, Node> parser) {
    count++;
    bytes += text.size();
    checkTotals(name, path);
    Node tree = parser.apply(text);
    values += valuesIn(tree);
    checkTotals(name, path);
    return report.places().add(file, text, tree);
  }

  private void checkTotals(Node name, KeyPath path) {
    Limits limits = Limits.CASE;
    if (count > Limits.FILES || bytes > limits.bytes() || values > limits.values()) {
      throw report.fatal(
          name.line(),
          path,
          String.format(
              Locale.ROOT,
              "with this file, the case passes the limit of %d files, %d MB or %,d keys and values in all",
              Limits.FILES,
              limits.megabytes(),
              limits.values()),
          "Name fewer or smaller files");
    }
  }

  private static long valuesIn(Node node) {
    long sum = 1;
    if (node instanceof Node.Items list) {
      for (Node item : list.items()) {
        sum += valuesIn(item);
      }
    } else if (node instanceof Node.Fields object) {
      for (Node.Field field : object.fields()) {
        sum += 1 + valuesIn(field.value());
      }
    }
    return sum;
  }
}
