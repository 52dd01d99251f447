package org.ienr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ienr.cases.Case;
import org.ienr.cases.Damage;
import org.ienr.cases.PowerNode;
import org.ienr.io.CaseFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitCommandTest {
  private static final String NETWORK =
      """
      format: 1
      horizon: {steps: 1, stepHours: 1}
      power:
        baseKv: 12.47
        minPu: 0.9
        maxPu: 1.1
        nodes: [{id: 007}, {id: "a: ${b}", kw: 300}, {id: "null", kw: 100}, {id: spare}]
        branches:
          - {id: "#1 \\"x\\"", from: 007, to: "a: ${b}", rOhm: 0.1, xOhm: 0.1}
          - {id: 1.10, from: 007, to: "null", rOhm: 0.1, xOhm: 0.1}
          - {id: tie, from: spare, to: "null", rOhm: 0.1, xOhm: 0.1, switch: open}
        substations: [{id: 1.10, node: 007, kva: 5000}]
      """;

  @TempDir Path folder;

  private Path network(String text) throws IOException {
    return Files.writeString(folder.resolve("my network.yaml"), text);
  }

  private void assertSolves(Path file) throws IOException {
    Run run = Run.of("solve", file, "--out", folder.resolve("out"), "--threads", 1, "--json");
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.json().get("verified").asBoolean()).isTrue();
    assertThat(run.json().at("/service/power").asDouble()).isStrictlyBetween(0.3, 1.0);
  }

  /** Reads a starter with the comment marks taken off, from one of its lines to its end. */
  private static Case uncommented(Path file, String from) throws IOException {
    String text = Files.readString(file);
    int start = text.indexOf(from);
    return CaseFiles.read(
        Files.writeString(
            file, text.substring(0, start) + text.substring(start).replaceAll("(?m)^# ", "")));
  }

  @Test
  void theStarterSolvesAsItIs() throws IOException {
    Path file = folder.resolve("new/case.yaml");
    assertThat(Run.of("init", file, "--json").json().get("file").asText())
        .isEqualTo(file.toString());
    assertThat(CaseFiles.read(file).warnings()).isEmpty();
    assertSolves(file);
    assertThat(uncommented(file, "# gas:").gas().pipes()).hasSize(1);
  }

  @Test
  void aStormBreaksBranchesThatAreInUse() throws IOException {
    Path file = folder.resolve("storms/one.yaml");
    assertThat(Run.of("init", file, "--network", network(NETWORK)).exitCode()).isZero();
    assertThat(file).content().contains("include: \"../my network.yaml\"");
    Case storm = CaseFiles.read(file);
    assertThat(storm.horizon().steps()).isEqualTo(12);
    assertThat(storm.repair().damage())
        .extracting(Damage::asset)
        .containsExactly("#1 \"x\"", "1.10");
    assertThat(storm.warnings()).isEmpty();
    assertSolves(file);
    Case fuelled = uncommented(file, "# power:");
    assertThat(fuelled.power().nodes())
        .extracting(PowerNode::weight)
        .containsExactly(1.0, 10.0, 1.0, 1.0);
    assertThat(fuelled.fuel().tankers()).hasSize(1);
  }

  @Test
  void aStormFitsTheProfilesAndDamageThatAreThere() throws IOException {
    Path file = folder.resolve("storm.yaml");
    String more =
        "profiles: {flat: [1]}\nrepair: {damage: [{asset: 1.10, kind: branch, site: site-1, progressPerHour: [1]}]}";
    Run.of("init", file, "--network", network(NETWORK + more));
    Case storm = CaseFiles.read(file);
    assertThat(storm.horizon().steps()).isEqualTo(1);
    assertThat(storm.repair().damage())
        .extracting(Damage::site)
        .containsExactly("site-1", "site-2");
  }

  @Test
  void nothingIsOverwritten() throws IOException {
    Path file = Files.writeString(folder.resolve("case.yaml"), "mine");
    Run run = Run.of("init", file);
    assertThat(run.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(run.err()).contains("exists already");
    assertThat(file).hasContent("mine");
  }

  @Test
  void badArgumentsWriteNothing() {
    assertThat(Run.of("init", folder.resolve("case.json")).err()).contains("ends in .yaml");
    Run run =
        Run.of("init", folder.resolve("storm.yaml"), "--network", folder.resolve("absent.json"));
    assertThat(run.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(folder).isEmptyDirectory();
  }
}
