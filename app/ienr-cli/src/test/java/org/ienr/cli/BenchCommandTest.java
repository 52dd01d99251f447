package org.ienr.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchCommandTest {
  private static final Path CASE =
      Path.of(System.getProperty("project.root"), "examples/cases/small/one-repair.json");

  @TempDir Path out;

  @Test
  void printsALineForEachRunAndListsWhatIsUnavailable() throws IOException {
    Run run = Run.of("bench", CASE, "--solver", "highs,abacus", "--out", out, "--json");

    assertThat(run.exitCode()).isZero();
    List<String> lines = run.out().lines().toList();
    assertThat(lines).hasSize(2);
    JsonNode first = new ObjectMapper().readTree(lines.get(0));
    assertThat(first.get("file").asText()).isEqualTo(CASE.toString());
    assertThat(first.get("solver").asText()).isEqualTo("highs");
    assertThat(first.get("status").asText()).isEqualTo("OPTIMAL");
    assertThat(first.get("objective").asDouble()).isCloseTo(0.375, within(0.001));
    assertThat(first.get("bound").asDouble()).isCloseTo(0.375, within(0.001));
    assertThat(first.get("seconds").isNumber()).isTrue();
    assertThat(lines.get(1)).contains("\"objective\":null", "\"ending\":\"UNAVAILABLE\"");
    assertThat(run.err()).contains("abacus is unavailable");
    assertThat(out.resolve("profile-cases.png")).isNotEmptyFile();

    Run again = Run.of("bench", CASE, "--solver", "highs", "--out", out);
    assertThat(again.out()).contains("highs/search/tight", "1 of 1 runs were made earlier");
  }

  @Test
  void noSolverAtAllIsExitCode3() {
    assertThat(Run.of("bench", CASE, "--solver", "abacus", "--out", out).exitCode()).isEqualTo(3);
  }

  @Test
  void aBadFileIsARowWithItsLine() throws IOException {
    Path file = Files.writeString(out.resolve("bad.mps"), "NAME x\nROWS\n Q what\nENDATA\n");

    Run run = Run.of("bench", file, "--solver", "highs", "--out", out, "--json");

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.json().get("ending").asText()).isEqualTo("BAD_INPUT");
    assertThat(run.err()).containsPattern("bad.mps\\D+3");
  }

  @ParameterizedTest
  @CsvSource({
    "--time-limit=-1, time limit",
    "--time-limit=NaN, time limit",
    "--time-limit=Infinity, time limit",
    "--grace=-1, grace",
    "--gap=2, gap",
    "--threads=0, threads",
    "--seed=-1, seed",
    "--formulation=loose, tight",
    "--solver=, solver",
    "missing.mps, missing.mps"
  })
  void badUsageRunsNothing(String argument, String named) {
    Run run = Run.of("bench", CASE, argument, "--out", out);

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(named);
    assertThat(out).isEmptyDirectory();
  }
}
