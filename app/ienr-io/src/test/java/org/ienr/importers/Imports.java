package org.ienr.importers;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.Joiner;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ienr.cases.Asset;
import org.ienr.cases.Branch;
import org.ienr.cases.PowerNode;
import org.ienr.io.InvalidFileException;

/** Imports text, and finds things in the result. */
final class Imports {
  private Imports() {}

  static Path write(Path file, String text) {
    try {
      Files.createDirectories(requireNonNull(file.getParent()));
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static ImportedCase read(Path file, String text) {
    return NetworkFiles.read(write(file, text));
  }

  static <T extends Asset> T find(List<T> assets, String id) {
    return assets.stream()
        .filter(asset -> asset.id().equals(id))
        .findFirst()
        .orElseThrow(() -> new AssertionError(id + " is not in " + assets));
  }

  static Branch branch(ImportedCase imported, String id) {
    return find(imported.network().power().branches(), id);
  }

  static PowerNode node(ImportedCase imported, String id) {
    return find(imported.network().power().nodes(), id);
  }

  static String warnings(ImportedCase imported) {
    return Joiner.on('\n').join(imported.warnings());
  }

  static void assertOhms(Branch branch, double r, double x) {
    assertThat(branch.rOhm()).as("r of %s", branch).isCloseTo(r, within(1e-9 + 1e-6 * r));
    assertThat(branch.xOhm()).as("x of %s", branch).isCloseTo(x, within(1e-9 + 1e-6 * Math.abs(x)));
  }

  static void assertLoad(PowerNode node, double kw, double kvar) {
    assertThat(node.kw()).as("kW at %s", node).isCloseTo(kw, within(1e-6));
    assertThat(node.kvar()).as("kvar at %s", node).isCloseTo(kvar, within(1e-6));
  }

  static void assertRefused(Path file, String text, int line, String words) {
    assertThatThrownBy(() -> read(file, text))
        .isInstanceOf(InvalidFileException.class)
        .hasMessageContaining(file.getFileName() + (line > 0 ? ":" + line : "") + ": ")
        .hasMessageContaining(words);
  }
}
