package org.ienr.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.ienr.cases.Case;
import org.ienr.cases.InvalidCaseException;

/** Reads and writes cases. A name ending in {@code .yaml} or {@code .yml} means YAML. */
public final class CaseFiles {
  private CaseFiles() {}

  /**
   * Reads a case with the files that it names, and drops any warnings.
   *
   * @throws InvalidFileException with all faults, if the file is missing, unreadable or invalid
   */
  public static Case read(Path file) {
    return new Layers(new Report(file, warning -> {})).read(file);
  }

  /**
   * Reads a case, and hands over {@link Case#warnings()} with their lines and any warning about how
   * a file was read.
   *
   * @throws InvalidFileException with all faults, if the file is missing, unreadable or invalid
   */
  public static Case read(Path file, Consumer<FileFault> warnings) {
    return read(file, warnings, read -> {});
  }

  /**
   * Reads as {@link #read(Path, Consumer)} does, and makes a further check, such as a variant's of
   * its data. The faults of an {@link InvalidCaseException} that it throws get their files and
   * lines.
   */
  public static Case read(Path file, Consumer<FileFault> warnings, Consumer<Case> check) {
    Report report = new Report(file, warnings);
    Case read = new Layers(report).read(file);
    try {
      check.accept(read);
    } catch (InvalidCaseException e) {
      e.faults().forEach(report::checked);
      throw report.exception();
    }
    read.warnings().forEach(report::warn);
    return read;
  }

  /**
   * Returns a case changed by a file, just as if that file had included it. The file needs no
   * {@code format}. Warnings are dropped.
   *
   * @throws InvalidFileException with all faults, if the changes cannot be read or give no valid
   *     case; a fault in a part that they leave alone has no line
   */
  public static Case change(Case base, Path changes) {
    return new Layers(new Report(changes, warning -> {})).over(base).readChanges(changes);
  }

  /**
   * Returns a case changed by a text, as {@link #change(Case, Path)} does with a file. The text may
   * name files, which are read.
   *
   * @param origin the file that the text came from, which is not read: faults name it, and paths in
   *     the text start from its folder
   */
  public static Case change(Case base, String yamlOrJson, Path origin) {
    return new Layers(new Report(origin, warning -> {})).over(base).readChanges(yamlOrJson, origin);
  }

  /** Returns the text that {@link #write} would put in a JSON file. */
  public static String toJson(Case written) {
    return CaseFormat.FORMAT.toJson(written);
  }

  /**
   * Reads a whole case from a text, and drops any warnings. It opens no file, so {@code include}
   * and the names of tables are faults.
   *
   * @throws InvalidFileException with all faults, if the text is not a valid case
   */
  public static Case fromJson(String json) {
    return alone(SourceText.of(json), new Report(Path.of("text"), warning -> {}));
  }

  /** Reads JSON or YAML as {@link #fromJson} does, to the end of a stream, which it leaves open. */
  public static Case readFrom(InputStream stream) throws IOException {
    Report report = new Report(Path.of("stream"), warning -> {});
    return alone(SourceText.read(stream, Limits.CASE, report), report);
  }

  private static Case alone(SourceText text, Report report) {
    FileFormat<Case> format = CaseFormat.FORMAT;
    return format.bind(format.body(format.parse(text, report), true, report), report);
  }

  /** Writes {@link #toJson} in UTF-8 to a stream, which it flushes and leaves open. */
  public static void writeTo(Case written, OutputStream stream) throws IOException {
    FileFormat.write(CaseFormat.FORMAT.tree(written), stream);
  }

  /**
   * Writes a case, leaving out values that are the default. The file is replaced atomically.
   *
   * @throws UncheckedIOException if it cannot be written; an earlier file is then unchanged
   */
  public static void write(Case written, Path file) {
    CaseFormat.FORMAT.write(written, file);
  }
}
