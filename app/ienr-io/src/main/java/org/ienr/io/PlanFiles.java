package org.ienr.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.ienr.io.internal.AtomicFiles;
import org.ienr.plan.Outcome;

/** Reads and writes outcomes. A name ending in {@code .yaml} or {@code .yml} means YAML. */
public final class PlanFiles {
  private PlanFiles() {}

  /**
   * Reads an outcome as it was written, and drops any warning. The plan is not audited.
   *
   * @throws InvalidFileException with all faults, if the file is missing, unreadable or invalid
   */
  public static Outcome read(Path file) {
    return read(file, warning -> {});
  }

  /** Reads as {@link #read(Path)} does, and hands over any warning about the encoding. */
  public static Outcome read(Path file, Consumer<FileFault> warnings) {
    return PlanFormat.read(file, new Report(file, warnings));
  }

  /**
   * Writes an outcome with every number exact: in plan format 1 or, if it is too large for that, in
   * format 2. The file is replaced atomically.
   *
   * @throws UncheckedIOException if it cannot be written; an earlier file is then unchanged
   */
  public static void write(Outcome outcome, Path file) {
    PlanFormat.write(outcome, file, Limits.PLAN_1);
  }

  /** Returns the text that {@link #write} would put in a JSON file. */
  public static String toJson(Outcome outcome) {
    return FileFormat.json(PlanFormat.tree(outcome, Limits.PLAN_1));
  }

  /** Writes {@link #toJson} in UTF-8 to a stream, which it flushes and leaves open. */
  public static void writeTo(Outcome outcome, OutputStream stream) throws IOException {
    FileFormat.write(PlanFormat.tree(outcome, Limits.PLAN_1), stream);
  }

  /**
   * Reads an outcome from a text. The plan is not audited.
   *
   * @throws InvalidFileException with all faults, if the text is not a valid plan
   */
  public static Outcome fromJson(String json) {
    return PlanFormat.read(SourceText.of(json), new Report(Path.of("text"), warning -> {}));
  }

  /** Reads JSON or YAML as {@link #fromJson} does, to the end of a stream, which it leaves open. */
  public static Outcome readFrom(InputStream stream) throws IOException {
    Report report = new Report(Path.of("stream"), warning -> {});
    return PlanFormat.read(SourceText.read(stream, Limits.PLAN, report), report);
  }

  /**
   * Makes the file's folder and tries writing in it, so that a long solve is not wasted. The file
   * itself is left as it is.
   *
   * @throws UncheckedIOException if {@link #write} would fail
   */
  public static void requireWritable(Path file) {
    AtomicFiles.requireWritable(file);
  }
}
