package org.ienr.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableList;
import com.google.common.hash.Hashing;
import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.ienr.io.CaseFiles;
import org.ienr.io.InvalidFileException;
import org.ienr.modeling.file.ModelFiles;

/**
 * A bench's file in a form that stands alone: a case is joined with all the files that it names.
 *
 * @param name tells the format
 * @param warnings for a case, what its reader found doubtful, with the lines of the files as given
 */
@SuppressWarnings("ArrayRecordComponent") // These are never compared.
record InputFile(String name, byte[] bytes, boolean isCase, ImmutableList<String> warnings)
    implements Serializable {
  static InputFile read(Path file) throws IOException {
    Optional<InputFile> whole = wholeCase(file);
    return whole.isPresent()
        ? whole.get()
        : new InputFile(
            String.valueOf(file.getFileName()),
            Files.readAllBytes(file),
            false,
            ImmutableList.of());
  }

  /** Returns a hash of all that a run on the file would read. */
  static String digest(Path file) throws IOException {
    return wholeCase(file)
        .map(whole -> ByteSource.wrap(whole.bytes))
        .orElseGet(() -> MoreFiles.asByteSource(file))
        .hash(Hashing.sha256())
        .toString();
  }

  /** Is empty for a model file, and for a case with faults, which its runs will report. */
  private static Optional<InputFile> wholeCase(Path file) {
    if (ModelFiles.isModelFile(file)) {
      return Optional.empty();
    }
    ImmutableList.Builder<String> warnings = ImmutableList.builder();
    try {
      String json = CaseFiles.toJson(CaseFiles.read(file, found -> warnings.add(found.toString())));
      return Optional.of(new InputFile("case.json", json.getBytes(UTF_8), true, warnings.build()));
    } catch (InvalidFileException e) {
      return Optional.empty();
    }
  }
}
