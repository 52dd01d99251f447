package org.ienr.modeling.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.ienr.modeling.Model;
import org.ienr.modeling.file.internal.Assembly;
import org.ienr.modeling.file.internal.Draft;
import org.ienr.modeling.file.internal.Fault;
import org.ienr.modeling.file.internal.Flattening;
import org.ienr.modeling.file.internal.Format;
import org.ienr.modeling.file.internal.Headroom;
import org.ienr.modeling.file.internal.QuadraticRows;
import org.ienr.modeling.file.internal.Replacement;
import org.ienr.modeling.file.internal.Source;
import org.ienr.modeling.file.internal.cbf.CbfReader;
import org.ienr.modeling.file.internal.cbf.CbfWriter;
import org.ienr.modeling.file.internal.lp.LpReader;
import org.ienr.modeling.file.internal.lp.LpWriter;
import org.ienr.modeling.file.internal.mps.MpsReader;
import org.ienr.modeling.file.internal.mps.MpsWriter;

/**
 * Reads and writes models. The extension gives the format: {@code .mps} (or {@code .qps}), {@code
 * .lp} or {@code .cbf}, each with or without {@code .gz}.
 */
public final class ModelFiles {
  private ModelFiles() {}

  /** Returns whether a file's name is that of a model file. The file need not exist. */
  public static boolean isModelFile(Path file) {
    return Format.find(file).isPresent();
  }

  /**
   * Reads a model. Each variable and each row becomes a family of one, with its name in the file.
   *
   * @throws ModelFileException if the file cannot be read, does not fit in memory, or holds what a
   *     model cannot state
   */
  public static Model read(Path file) {
    return read(file, warning -> {});
  }

  /**
   * Reads a model, and reports each kind of line that is legal but may not mean what was intended.
   *
   * @throws ModelFileException if the file cannot be read, does not fit in memory, or holds what a
   *     model cannot state
   */
  public static Model read(Path file, Consumer<String> warnings) {
    try {
      return Assembly.toModel(draft(file, warnings), file);
    } catch (Fault e) {
      throw new ModelFileException(file, e);
    } catch (OutOfMemoryError e) {
      // One long line or large array can take all the room that was left.
      throw new ModelFileException(file, Headroom.exhausted());
    }
  }

  private static Draft draft(Path file, Consumer<String> warnings) {
    return switch (Format.of(file)) {
      case MPS -> MpsReader.read(file, warnings);
      case LP -> Source.read(file, warnings, LpReader::read);
      case CBF -> Source.read(file, warnings, CbfReader::read);
    };
  }

  /**
   * Writes a model. The file is replaced atomically, and missing folders are made.
   *
   * @throws ModelFileException if the format cannot hold the model
   * @throws UncheckedIOException if the file cannot be written
   */
  public static void write(Model model, Path file, WriteOption... options) {
    try {
      Replacement.write(file, text(model, Format.of(file), List.of(options)));
    } catch (Fault e) {
      throw new ModelFileException(file, e);
    } catch (IOException e) {
      String fault = "cannot be written: " + Source.reason(e);
      throw new UncheckedIOException(
          Fault.describe(file, 0, fault + ". Choose a writable place with room."), e);
    }
  }

  /** Refuses what the format cannot hold before any file or folder is made. */
  private static Replacement.Text text(Model model, Format format, List<WriteOption> options) {
    boolean fixed = options.contains(WriteOption.FIXED_MPS);
    if (fixed && format != Format.MPS) {
      throw new Fault(
          0, "only MPS has a fixed form", "End the name in .mps, or do not ask for that form");
    }
    Draft draft = Flattening.toDraft(model, format, options.contains(WriteOption.CONVEX));
    if (format == Format.CBF) {
      CbfWriter.requireConic(draft);
    } else {
      QuadraticRows.replaceCones(draft);
    }
    return switch (format) {
      case MPS -> out -> MpsWriter.write(draft, fixed, out);
      case LP -> out -> LpWriter.write(draft, out);
      case CBF -> out -> CbfWriter.write(draft, out);
    };
  }
}
