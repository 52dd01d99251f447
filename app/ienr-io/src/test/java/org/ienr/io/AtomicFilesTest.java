package org.ienr.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.ienr.io.internal.AtomicFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
  @TempDir Path folder;

  @Test
  void aFailedWriteLeavesTheOldFileAndNoOther() throws IOException {
    Path file = Files.writeString(folder.resolve("plan.json"), "old");
    assertThatThrownBy(
            () ->
                AtomicFiles.write(
                    file,
                    out -> {
                      out.write("half");
                      out.flush();
                      assertThat(file).hasContent("old");
                      throw new IOException("No space left on device");
                    }))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("plan.json: cannot be written: No space left");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("plan.json");
  }

  @Test
  void creatingNeverReplacesEvenAFileThatAppearsMeanwhile() {
    Path file = folder.resolve("case.yaml");
    assertThatThrownBy(() -> AtomicFiles.create(file, out -> Files.writeString(file, "theirs")))
        .isInstanceOf(UncheckedIOException.class);
    assertThat(AtomicFiles.create(file, out -> out.write("ours"))).isFalse();
    assertThat(file).hasContent("theirs");
    assertThat(folder.toFile().list()).containsExactly("case.yaml");
  }

  @Test
  void keepsLinksAndPermissions() throws IOException {
    assumeTrue(Files.getFileStore(folder).supportsFileAttributeView("posix"), "Needs POSIX");
    Path file = Files.writeString(folder.resolve("real.json"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.json"), file);
    AtomicFiles.write(link, out -> out.write("new"));
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void theProbeMakesTheFolderAndLeavesItEmpty() {
    AtomicFiles.requireWritable(folder.resolve("a/b/plan.json"));
    assertThat(folder.resolve("a/b")).isEmptyDirectory();
  }

  @Test
  void theProbeFailsWhereAWriteWould() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "");
    assertThatThrownBy(() -> AtomicFiles.requireWritable(file.resolve("plan.json")))
        .hasMessageContaining("is not a folder");
    assertThatThrownBy(() -> AtomicFiles.requireWritable(folder))
        .hasMessageContaining("it is a folder");
  }
}
