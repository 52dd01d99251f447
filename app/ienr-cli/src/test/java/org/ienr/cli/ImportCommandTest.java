package org.ienr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandTest {
  private static final Path NETWORKS =
      Path.of(System.getProperty("project.root"), "examples", "networks");

  @TempDir Path folder;

  @Test
  void writesACaseThatFlowsAndListsItsWarnings() throws IOException {
    Path out = folder.resolve("network.yaml");
    Run run =
        Run.of(
            "import",
            NETWORKS.resolve("feeder.m"),
            NETWORKS.resolve("gas.m"),
            "--out",
            out,
            "--json");
    assertThat(run.exitCode()).isZero();
    assertThat(run.json().path("warnings").path(0).path("problem").asText()).contains("mass flows");
    assertThat(run.err()).contains("warning: ", "gas.m:5: mass flows");
    assertThat(Run.of("flow", out, "--json").json().path("loadKw").asDouble()).isEqualTo(2200);
  }

  @Test
  void saysWhatItUnderstood() {
    Run run = Run.of("import", NETWORKS.resolve("feeder.m"), "--out", folder.resolve("n.json"));
    assertThat(run.err()).isEmpty();
    assertThat(run.out()).contains("2200.0 kW at 11.00 kV", "Branches: 10, of which 1 open");
  }

  @Test
  void refusalLeavesAnEarlierCaseAndTheSourceAlone() throws IOException {
    Path out = Files.writeString(folder.resolve("network.json"), "earlier");
    Path source = Files.writeString(folder.resolve("bad.m"), "mpc.version = '2';\nmpc = other();");
    Run run = Run.of("import", source, "--out", out, "--json");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.json().path("faults").path(0).path("line").asInt()).isEqualTo(2);
    assertThat(Run.of("import", out, "--out", out).err()).contains("--out names a network file");
    assertThat(Run.of("import", NETWORKS.resolve("feeder.m"), "--out", source).exitCode())
        .isEqualTo(2);
    assertThat(out).hasContent("earlier");
  }
}
