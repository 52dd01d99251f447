package org.ienr.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The stored files of format 1, which every later version must still open. */
final class Fixtures {
  static final Path ROOT = Path.of(System.getProperty("project.root"));
  static final Path FOLDER = ROOT.resolve("app/ienr-io/src/test/resources/format-1");
  static final Path EVERY_KEY = FOLDER.resolve("every-key.json");

  static final String YAML =
      """
    format: 1
    horizon: {steps: 2, stepHours: 1, start: 04:00}
    power:
      baseKv: 4.8
      minPu: 0.95
      maxPu: 1.05
      nodes:
        - id: 007
        - {id: 1.10, kw: 1500}
      branches:
        - {id: no, from: 007, to: 1.10, rOhm: 0.05, xOhm: 0.05}
      substations:
        - {id: null, node: 007, kva: 5000}
    """;

  private Fixtures() {}

  static String everyKey() throws IOException {
    return Files.readString(EVERY_KEY);
  }

  /** Replaces text that must be there. */
  static String edit(String text, String before, String after) {
    assertThat(text).contains(before);
    return text.replace(before, after);
  }

  /** Returns the faults of a case file, which are none if it can be read. */
  static List<FileFault> faults(Path file) {
    try {
      CaseFiles.read(file);
      return List.of();
    } catch (InvalidFileException e) {
      return e.faults();
    }
  }
}
