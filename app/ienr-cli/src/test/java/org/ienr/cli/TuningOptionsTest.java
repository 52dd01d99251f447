package org.ienr.cli;

import static org.assertj.core.api.Assertions.assertThat;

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

class TuningOptionsTest {
  private static final Path CASE =
      Path.of(System.getProperty("project.root"), "examples/cases/small/tanker-run.json");

  @TempDir Path out;

  @ParameterizedTest
  @CsvSource({
    "solve, --param=presolv=off, presolv",
    "solve, --param=presolve, KEY=VALUE",
    "solve, '--param=mip_rel_gap=0,5', mip_rel_gap",
    "solve, --solver=glop, no integer variables",
    "solve, --solver=cp-sat, no continuous variables",
    "bench, --param=presolv=off, presolv",
    "bench, --setting=fast:presolv=off, presolv",
    "bench, --setting=presolve=off, cannot be named"
  })
  void aRefusalComesBeforeAnyWork(String command, String argument, String named) {
    Run run = Run.of(command, CASE, argument, "--time-limit=0", "--out", out, "--log", log());

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(named).hasLineCount(1);
    assertThat(out).isEmptyDirectory();
  }

  @Test
  void thePlannersSolvesGetTheParametersAndTheLog() throws IOException {
    Run run =
        Run.of(
            "solve",
            CASE,
            "--solver=cbc",
            "--param=cuts=off",
            "--out",
            out,
            "--log",
            log(),
            "--json");

    assertThat(run.json().get("status").asText()).isEqualTo("OPTIMAL");
    assertThat(Files.readAllLines(log()))
        .filteredOn(line -> line.startsWith("command line"))
        .hasSizeGreaterThan(1)
        .allMatch(line -> line.contains("-cuts off"));
  }

  @ParameterizedTest
  @CsvSource({"solve, mine.json", "solve, feeder.m", "bench, mine.json", "bench, results.csv"})
  void theLogNeverReplacesAnInputOrAResult(String command, String name) throws IOException {
    Path copy = Files.copy(CASE, out.resolve(name));

    assertThat(Run.of(command, CASE, "--out", out, "--log", copy).exitCode()).isEqualTo(2);
    assertThat(copy).hasSameBinaryContentAs(CASE);
  }

  @Test
  void aBenchComparesSettingsAndKeepsCountsAndSolutions() throws IOException {
    Path model =
        Files.writeString(
            out.resolve("mix.lp"),
            "Maximize\n gain: x + y\nSubject To\n a: x + 2 y <= 5\n b: 3 x + y <= 5\nEnd\n");
    String bench = "bench %s --solver=highs --out %s --log %s --json --param=presolve=off";
    String settings = " --setting=usual --setting=brief:simplex_iteration_limit=";
    String command = bench.formatted(model, out, log()) + settings;

    List<String> lines = Run.of((Object[]) (command + 0).split(" ", -1)).out().lines().toList();

    JsonNode usual = new ObjectMapper().readTree(lines.get(0));
    assertThat(usual.get("solver").asText()).isEqualTo("highs");
    assertThat(usual.get("setting").asText()).isEqualTo("usual");
    assertThat(usual.get("iterations").asInt()).isPositive();
    assertThat(Path.of(usual.get("solution").asText())).content().contains("x,1.0", "y,2.0");
    assertThat(lines.get(1)).contains("WORK_LIMIT", "\"simplex_iteration_limit\":\"0\"");
    assertThat(log()).content().contains("highs:usual seed 0", "highs:brief seed 0", "HiGHS");

    Run changed = Run.of((Object[]) (command + 99).split(" ", -1));
    assertThat(changed.out()).startsWith(lines.get(0)).doesNotContain("WORK_LIMIT");
    assertThat(changed.err()).contains("1 of 2 runs were made earlier");
  }

  @Test
  void aBenchCountsThePlannersWorkAndGoesOnPastASolverThatRefuses() throws IOException {
    Run run =
        Run.of("bench", CASE, "--solver=highs,glop", "--method=direct", "--out", out, "--json");

    assertThat(run.exitCode()).isZero();
    List<String> lines = run.out().lines().toList();
    JsonNode planned = new ObjectMapper().readTree(lines.get(0));
    assertThat(planned.get("iterations").asInt()).isPositive();
    assertThat(Run.of("check", CASE, planned.get("solution").asText()).exitCode()).isZero();
    assertThat(lines.get(1)).contains("UNAVAILABLE", "no integer variables");
  }

  private Path log() {
    return out.resolve("solver.log");
  }
}
