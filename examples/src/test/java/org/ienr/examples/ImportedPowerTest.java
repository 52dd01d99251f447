package org.ienr.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ienr.examples.ImportedGasTest.FOLDER;

import java.nio.file.Path;
import org.ienr.cases.Case;
import org.ienr.importers.NetworkFiles;
import org.ienr.io.CaseFiles;
import org.ienr.plan.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Limits and circuits, from a MATPOWER or pandapower file to a plan. */
class ImportedPowerTest {
  @TempDir Path scratch;

  private double service(String file, String storm, boolean safe) {
    Case input =
        CaseFiles.change(
            NetworkFiles.read(FOLDER.resolve(file)).network(),
            "horizon: {steps: 6}\n" + storm,
            scratch.resolve("storm.yaml"));
    Outcome outcome = ExampleCases.plan(input, ExampleCases.UNHURRIED.withAcSafety(safe));
    assertThat(outcome.verified()).isTrue();
    return ExampleCases.service(outcome);
  }

  @ParameterizedTest
  @CsvSource({
    "source-pmax.m, 0.333333",
    "trafo3w-tertiary-bus-out.json, 1",
    "pandapower-group.json, 1"
  })
  void theUndamagedNetworkServesWhatItsFileAllows(String file, double service) {
    assertThat(service(file, "", false)).isCloseTo(service, within(1e-6));
  }

  @Test
  void oneOfTwoCircuitsIsDamagedAlone() {
    String storm =
        """
        repair:
          units: [{id: crew, start: pole}]
          damage: [{asset: branch-1-2, site: pole, progressPerHour: [0.25]}]
        travel: {defaultHours: 1}
        """;
    assertThat(service("double-circuit.m", storm, false)).isCloseTo(1, within(1e-6));
  }

  /** The one load would draw 103.9 A through a line of 100 A. */
  @Test
  void aSafePlanKeepsToALinesCurrent() {
    assertThat(service("line-current-limit.json", "", true)).isZero();
    assertThat(
            service(
                "line-current-limit.json", "power: {branches: [{id: line-0, amps: 105}]}", true))
        .isCloseTo(1, within(1e-6));
  }

  @Test
  void aSetPointOfZeroIsRefusedAtItsRow() {
    assertThatThrownBy(() -> NetworkFiles.read(FOLDER.resolve("matpower-vg-zero.m")))
        .hasMessageContaining("matpower-vg-zero.m:9: in the gen table, VG");
  }
}
