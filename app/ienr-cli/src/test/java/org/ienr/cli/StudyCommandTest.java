package org.ienr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyCommandTest {
  @TempDir Path folder;
  private Path study;

  @BeforeEach
  void writeStudy() throws IOException {
    Files.copy(
        Path.of(System.getProperty("project.root"), "examples/cases/small/one-repair.json"),
        folder.resolve("case.json"));
    study =
        Files.writeString(
            folder.resolve("study.yaml"),
            """
            format: 1
            case: case.json
            options: [{name: overhead}, {name: buried, hardened: [s-a]}]
            storms: {list: [{name: gale, damage: [s-a]}]}
            """);
  }

  @Test
  void printsTheComparisonAndResumes() throws IOException {
    Run first = Run.of("study", study, "--out", folder, "--json");
    Run again = Run.of("study", study, "--out", folder);
    Run changed = Run.of("study", study, "--out", folder, "--gap", "0.1");

    assertThat(first.exitCode()).isZero();
    assertThat(first.json().at("/comparisons/0/service/mean").asDouble()).isEqualTo(1 - 0.375);
    assertThat(first.json().at("/comparisons/0/service/low").isNull()).isTrue();
    assertThat(first.err()).contains("2/2");
    assertThat(again.out()).contains("+0.6250", "2 of 2 scenarios were solved earlier");
    assertThat(changed.exitCode()).isEqualTo(2);
    assertThat(changed.err()).contains("has changed");
  }

  @Test
  void saysWhatIsMissing() {
    Run noSpark = Run.of("study", study, "--out", folder, "--spark", "local[2]");

    assertThat(noSpark.exitCode()).isEqualTo(2);
    assertThat(noSpark.err()).contains("no Spark support");
    assertThat(Run.of("study", study, "--out", folder, "--solver", "abacus").exitCode())
        .isEqualTo(3);
    assertThat(Run.of("study", study, "--out", folder, "--jobs", "0").exitCode()).isEqualTo(2);
    assertThat(Run.of("study", study, "--out", study).exitCode()).isEqualTo(2);
  }
}
