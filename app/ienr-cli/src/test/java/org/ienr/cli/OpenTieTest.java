package org.ienr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code flow} and {@code validate} make of a feeder with an open tie. */
class OpenTieTest {
  private static final String CASE =
      """
      format: 1
      horizon: {steps: 1, stepHours: 1}
      power:
        baseKv: 1
        minPu: 0.9
        maxPu: 1.1
        nodes: [{id: a}, {id: b, kw: 90}]
        branches:
          - {id: main, from: a, to: b, rOhm: 1, xOhm: 0}
          - {id: tie, from: a, to: b, rOhm: 1, xOhm: 0, switch: open}
        substations: [{id: grid, node: a, kva: 500}]
      """;

  private static Path file(Path folder) throws IOException {
    return Files.writeString(folder.resolve("case.yaml"), CASE);
  }

  @Test
  void theTieCarriesNothing(@TempDir Path folder) throws IOException {
    // 100 A through 1 ohm: 0.9 pu, and 10 kW lost.
    assertThat(Run.of("flow", file(folder)).out()).contains("Losses: 10.00 kW", "0.9000 pu");
  }

  @Test
  void theTieIsCounted(@TempDir Path folder) throws IOException {
    assertThat(Run.of("validate", file(folder)).out())
        .contains("Open switches: 1.")
        .doesNotContain("Closed", "Valves");
  }
}
