package org.ienr.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** A folder of files for one test. */
record Folder(Path path) {
  Path write(String name, String text) {
    try {
      Path file = path.resolve(name);
      Files.createDirectories(file.getParent());
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a fault as it would be shown to someone working in this folder. */
  String shown(FileFault fault) {
    return fault.toString().replace(path + File.separator, "").replace(File.separatorChar, '/');
  }

  /** Returns the faults of a reading that must fail. */
  List<String> faults(ThrowingCallable reading) {
    InvalidFileException refusal = catchThrowableOfType(InvalidFileException.class, reading);
    assertThat(refusal).as("the refusal").isNotNull();
    return refusal.faults().stream().map(this::shown).toList();
  }
}
