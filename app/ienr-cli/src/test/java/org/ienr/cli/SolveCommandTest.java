package org.ienr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolveCommandTest {
  private static final Path CASES =
      Path.of(System.getProperty("project.root"), "examples", "cases");
  private static final Path SMALL = CASES.resolve("small/one-repair.json");
  private static final Path BASE = CASES.resolve("paper-base.json");

  @TempDir Path out;

  @Test
  void printsTheFixedKeysAndWritesAPlanThatChecks() throws IOException {
    Run run = Run.of("solve", SMALL, "--json", "--out", out, "--trace", out.resolve("trace.csv"));
    JsonNode json = run.json();

    assertThat(run.exitCode()).isZero();
    assertThat(json.fieldNames())
        .toIterable()
        .contains("status", "service", "objective", "bound", "gap", "seconds", "verified");
    assertThat(json.get("status").asText()).isEqualTo("OPTIMAL");
    assertThat(json.at("/service/power").asDouble()).isEqualTo(0.375);
    assertThat(json.at("/service/gas").isNull()).isTrue();
    assertThat(
            Run.of("check", SMALL, out.resolve("plan.json"), "--json")
                .json()
                .get("verified")
                .asBoolean())
        .isTrue();
    assertThat(Files.readAllLines(out.resolve("trace.csv")))
        .last()
        .asString()
        .contains(",0.375,")
        .endsWith(",true");
  }

  @Test
  void endsWithATimetable() {
    Run run =
        Run.of(
            "solve",
            SMALL,
            "--out",
            out,
            "--solver",
            "scip",
            "--method",
            "direct",
            "--formulation",
            "paper");

    assertThat(run.out())
        .contains("ru-1", "line-s-a", "The plan is in " + out.resolve("plan.json"));
  }

  @Test
  void aWarmStartMustHaveTheSameHorizon() {
    Run.of("solve", SMALL, "--out", out);

    assertThat(
            Run.of("solve", SMALL, "--out", out, "--warm-start", out.resolve("plan.json"))
                .exitCode())
        .isZero();
    Run other = Run.of("solve", BASE, "--out", out, "--warm-start", out.resolve("plan.json"));
    assertThat(other.exitCode()).isEqualTo(2);
    assertThat(other.err()).contains("has 8 steps and the case 12");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--gap=5",
        "--gap=NaN",
        "--time-limit=-1",
        "--threads=0",
        "--seed=-1",
        "--work-limit=-1",
        "--method=guess"
      })
  void aBadFlagIsNamed(String flag) {
    Run run = Run.of("solve", SMALL, "--out", out, flag);

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(flag.substring(0, flag.indexOf('='))).doesNotContain("\tat ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gurobi", "abacus"})
  void aMissingSolverGetsOneSentence(String solver) {
    Run run = Run.of("solve", SMALL, "--out", out, "--solver", solver);

    assertThat(run.exitCode()).isEqualTo(3);
    assertThat(run.err().lines()).singleElement().asString().contains("highs");
  }

  @Test
  void anUnwritableFolderFailsBeforeTheSolve() throws IOException {
    Path file = Files.createFile(out.resolve("file"));
    Run run =
        Run.of("solve", BASE, "--out", file.resolve("below"), "--trace", out.resolve("trace.csv"));

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(out.resolve("trace.csv")).doesNotExist();
  }

  @Test
  void withNoPlanItExitsWith1AndLeavesAnEarlierPlanAlone() throws IOException {
    Path earlier = Files.writeString(out.resolve("plan.json"), "earlier");
    Run run = Run.of("solve", SMALL, "--out", out, "--work-limit", 0, "--json");

    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.json().get("status").asText()).isEqualTo("NO_SOLUTION");
    assertThat(earlier).hasContent("earlier");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "There a process cannot be asked to stop")
  void aSignalEndsTheSearchWithItsBestPlan() throws Exception {
    Process process = solveUntilAPlanIsOnDisk();
    process.destroy();

    assertThat(process.waitFor()).isZero();
    assertThat(
            new ObjectMapper().readTree(out.resolve("stdout").toFile()).get("verified").asBoolean())
        .isTrue();
  }

  @Test
  void aKilledSolveLeavesAWholePlan() throws Exception {
    solveUntilAPlanIsOnDisk().destroyForcibly().waitFor();

    assertThat(Run.of("check", BASE, out.resolve("plan.json")).exitCode()).isZero();
  }

  private Process solveUntilAPlanIsOnDisk() throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "solve",
                BASE.toString(),
                "--json",
                "--time-limit",
                "600",
                "--out",
                out.toString())
            .redirectOutput(out.resolve("stdout").toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    while (!Files.exists(out.resolve("plan.json"))) {
      assertThat(process.waitFor(50, TimeUnit.MILLISECONDS)).as("ended with no plan").isFalse();
    }
    return process;
  }
}
