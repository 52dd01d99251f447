package org.ienr.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  private static final String CASE =
      """
    format: 1
    horizon: {steps: 1, stepHours: 1}
    power:
      baseKv: 1
      minPu: 0.8
      maxPu: 1.05
      nodes: [{id: s}, {id: Peña, kw: 90}]
      branches: [{id: line, from: s, to: Peña, rOhm: 1, xOhm: 0}]
      substations: [{id: grid, node: s, kva: 500}]
    """;

  /** The voltage is the square root of 1 − 2 · 90 / 1000. */
  private static final String PLAN =
      """
    format: 1
    status: OPTIMAL
    plan:
      steps: 1
      power:
        nodes:
          s: {served: [false], voltagePu: [1]}
          Peña: {served: [true], voltagePu: [0.90553851]}
        branches: {line: {kw: [90], kvar: [0]}}
        substations: {grid: {kw: [90], kvar: [0]}}
        generators: {}
        batteries: {}
      gas: {nodes: {}, pipes: {}, compressors: {}, sources: {}, storages: {}}
      fuel: {tanks: {}, tankers: {}}
      repair: {units: {}, damage: {}}
      zones: {}
    service: {power: 1, total: 1}
    seconds: 0
    violations: []
    conflict: []
    """;

  @TempDir Path folder;

  private Path caseFile(String text) throws IOException {
    return Files.writeString(folder.resolve("case.yaml"), text);
  }

  private Run check(String plan) throws IOException {
    return Run.of(
        "check", caseFile(CASE), Files.writeString(folder.resolve("plan.yaml"), plan), "--json");
  }

  /** The line loses 10 kW, so the substation gives 100. */
  @Test
  void checkHoldsAPlanToTheSafetyThatItsCaseAsks() throws IOException {
    Path plan = Files.writeString(folder.resolve("plan.yaml"), PLAN);
    String asking = CASE + "rules: {acSafe: true}";
    Run unsafe = Run.of("check", caseFile(asking.replace("500", "95")), plan, "--json");

    assertThat(unsafe.exitCode()).isEqualTo(1);
    assertThat(unsafe.json().get("verified").asBoolean()).isTrue();
    assertThat(unsafe.json().get("acSafe").asBoolean()).isFalse();
    assertThat(Run.of("check", caseFile(asking.replace("500", "95")), plan).out())
        .contains("grid", "Not AC-safe");
    assertThat(Run.of("check", caseFile(asking), plan).exitCode()).isZero();
    assertThat(Run.of("check", caseFile(CASE.replace("500", "95")), plan).exitCode()).isZero();
  }

  @Test
  void validateSaysWhatItUnderstood() throws IOException {
    Run run = Run.of("validate", caseFile(CASE));
    assertThat(run.exitCode()).isZero();
    assertThat(run.out()).contains("is valid.", "Power nodes: 2, with 90.0 kW");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aWarningDoesNotFail() throws IOException {
    Run run = Run.of("validate", "--json", caseFile(CASE.replace("90", "0.09")));
    assertThat(run.exitCode()).isZero();
    assertThat(run.json().at("/warnings/0/line").asInt()).isEqualTo(7);
    assertThat(run.err()).contains("warning:", "MW");
  }

  @ParameterizedTest
  @ValueSource(strings = {"validate", "flow"})
  void aBadCaseGivesItsFaultsAndNoStackTrace(String command) throws IOException {
    Path file = caseFile(CASE.replace("rOhm: 1", "rOhm: -1").replace("kva", "kav"));
    Run run = Run.of(command, file, "--json");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.json().findValuesAsText("path"))
        .containsExactly("power.branches[0].rOhm", "power.substations[0].kav");
    assertThat(run.err().lines()).hasSize(3).first().asString().contains("case.yaml:8: ");
    assertThat(Run.of(command, file).out()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--json",
        "valdate --json",
        "validate --json",
        "check a b c --json",
        "flow \033[2J --json"
      })
  void badUsageIsJsonToo(String line) throws IOException {
    Run run = Run.of((Object[]) line.split(" ", -1));
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.json().get("error").asText()).isNotBlank();
    assertThat(run.err()).isNotBlank().doesNotContain("\tat ", "\033[2J");
  }

  @Test
  void helpStaysOutOfTheWayOfJson() {
    assertThat(Run.of("--help").out()).contains("validate", "Exit codes");
    Run run = Run.of("check", "--help", "--json");
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("PLAN");
    assertThat(Run.of().exitCode()).isEqualTo(2);
  }

  @Test
  void checkPassesASoundPlan() throws IOException {
    Run run = check(PLAN);
    assertThat(run.out().strip()).isEqualTo("{\"verified\":true,\"violations\":[]}");
    assertThat(run.exitCode()).isZero();
    assertThat(run.err()).isEmpty();
  }

  @Test
  void checkTrustsNothingThatTheFileClaims() throws IOException {
    Run run = check(PLAN.replace("0.90553851", "0.95") + "verified: true\n");
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.json().get("verified").asBoolean()).isFalse();
    assertThat(run.json().at("/violations/0/rule").asText()).isEqualTo("7c");
    assertThat(check(PLAN.replace("total: 1", "total: 2")).err()).contains("states service 2.0");
  }

  @Test
  void checkFailsAPlanOfAnotherCaseOrNoPlan() throws IOException {
    assertThat(check(PLAN.replace("Peña", "other")).exitCode()).isEqualTo(1);
    assertThat(
            check("{format: 1, status: INFEASIBLE, seconds: 0, violations: [], conflict: []}")
                .exitCode())
        .isEqualTo(1);
    assertThat(check(PLAN.substring(0, 100)).exitCode()).isEqualTo(2);
  }

  /** With V(1 − V) = 0.09 the voltage is 0.9, and so 100 kW leave the substation. */
  @Test
  void flowMatchesTheClosedForm() throws IOException {
    JsonNode flow = Run.of("flow", caseFile(CASE), "--json").json();
    assertThat(flow.get("loadKw").asDouble()).isCloseTo(90, within(1e-6));
    assertThat(flow.get("lossKw").asDouble()).isCloseTo(10, within(1e-4));
    assertThat(flow.get("minPu").asDouble()).isCloseTo(0.9, within(1e-6));
    assertThat(flow.get("minPuNode").asText()).isEqualTo("Peña");
  }

  @Test
  void flowFailsPlainlyWhenTheLoadCannotBeCarried() throws IOException {
    Run run = Run.of("flow", caseFile(CASE.replace("90", "900")), "--json");
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.json().has("error")).isTrue();
    assertThat(run.err()).doesNotContain("\tat ");
  }
}
