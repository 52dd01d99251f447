package org.ienr.study;

import static com.google.common.collect.ImmutableList.toImmutableList;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ienr.cases.Case;
import org.ienr.cases.Damage;
import org.ienr.io.CaseFiles;

final class Fixtures {
  static final Path STUDIES = Path.of(System.getProperty("project.root"), "examples/studies");

  private Fixtures() {}

  static Case village() {
    return CaseFiles.read(STUDIES.resolve("village.yaml"));
  }

  static Storms.Storm storm(String name, String... assets) {
    return new Storms.Storm(
        name,
        Stream.of(assets).map(asset -> Damage.of(asset, asset, 0.5)).collect(toImmutableList()));
  }

  /** Returns the results' rows, less their last column, the time. */
  static List<String> rows(Path folder) throws IOException {
    return Files.readAllLines(folder.resolve("results.csv")).stream()
        .skip(1)
        .map(line -> line.substring(0, line.lastIndexOf(',')))
        .toList();
  }
}
