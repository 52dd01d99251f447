package org.ienr.importers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ienr.importers.Imports.assertRefused;
import static org.ienr.importers.Imports.find;
import static org.ienr.importers.Imports.warnings;

import java.nio.file.Path;
import org.ienr.cases.Compressor;
import org.ienr.cases.GasNode;
import org.ienr.cases.GasSource;
import org.ienr.cases.GasSystem;
import org.ienr.cases.Pipe;
import org.ienr.cases.Regulator;
import org.ienr.cases.Valve;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatgasTest {
  /** The molar mass makes a Sm³ weigh 0.72 kg, so that 1 kg/s is 5,000 Sm³/h. */
  static final String GAS =
      """
      function mgc = two-zones
      mgc.units = 'si';
      mgc.gas_molar_mass = 0.72 * 8.314 * 288.15 / 101325;
      mgc.sound_speed = 400
      mgc.junction = [
      1 400000 500000 0 0 1 'a' 1 50 8
      2 400000 500000 0 0 1 'a' 2 51 9
      3 110000 200000 0 0 1 'b' 3 52 9
      4 110000 200000 0 0 0 'b' 4 53 9
      ];
      mgc.pipe = [1 1 2 0.1 1000 0.01 400000 500000 1];
      mgc.regulator = [1 2 3 0 1 0 0.1 1];
      mgc.receipt = [1 1 0 2 0 1 1];
      mgc.delivery = [1 3 0 1 0.02 0 1; 2 3 0 0.01 0 1 1; 3 4 0 1 1 0 1];
      """;

  @TempDir Path folder;

  private ImportedCase read(String text) {
    return Imports.read(folder.resolve("gas.m"), text);
  }

  @Test
  void siIsConvertedToKilopascalsAndStandardVolumes() {
    ImportedCase read = read(GAS);
    GasSystem gas = read.network().gas();
    Pipe pipe = find(gas.pipes(), "pipe-1");
    // 0.01 × 1000 × 400² / (0.1 × (π / 400)²) Pa² per (kg/s)².
    assertThat(pipe.weymouth()).isCloseTo(2.593822e11 / 1e6 / 25e6, within(1e-8));
    assertThat(pipe.maxSm3h()).isCloseTo(Math.sqrt(90_000 / pipe.weymouth()), within(1e-3));
    assertThat(gas.regulators()).containsExactly(Regulator.of("regulator-1", "2", "3", 500));
    assertThat(gas.sources()).containsExactly(GasSource.of("receipt-1", "1", 10_000));
    assertThat(find(gas.nodes(), "3"))
        .isEqualTo(GasNode.builder("3").sm3h(100).maxKpa(200).x(9).y(52).build());
    assertThat(warnings(read))
        .contains("one node \"grid\"", "junction-4, delivery-3", "take nothing: delivery-2")
        .doesNotContain("pressure limits apply");
  }

  @Test
  void perUnitIsScaledByItsBases() {
    String perUnit =
        GAS.replace("400000 500000", "4 5")
                .replace("110000 200000", "1.1 2")
                .replace(" 1000 ", " 2 ")
            + "mgc.is_per_unit = 1; mgc.base_pressure = 1e5; mgc.base_length = 500; mgc.base_flow = 2;";
    GasSystem gas = read(perUnit).network().gas();
    assertThat(gas.pipes()).isEqualTo(read(GAS).network().gas().pipes());
    assertThat(find(gas.nodes(), "3").sm3h()).isEqualTo(200);
  }

  @Test
  void customaryUnitsAreConverted() {
    String customary =
        GAS.replace("'si'", "'usc'").replace("0000", "") + "mgc.temperature = 288.15;";
    GasSystem gas = read(customary).network().gas();
    assertThat(gas.maxKpa()).isCloseTo(344.738, within(1e-3));
    assertThat(gas.sources().get(0).maxSm3h()).isCloseTo(2359.74, within(0.01));
    double scale = 1609.344 / Math.pow(0.0254, 5);
    assertThat(gas.pipes().get(0).weymouth() / read(GAS).network().gas().pipes().get(0).weymouth())
        .isCloseTo(scale, within(1e-6 * scale));
  }

  @Test
  void headerMayReorderTheColumns() {
    String text = GAS + "%column_names% id status to_junction fr_junction\nmgc.valve = [7 1 1 2];";
    assertThat(read(text).network().gas().valves())
        .containsExactly(new Valve("valve-7", "2", "1", 10_000));
  }

  @Test
  void otherLinksAreApproximatedWithAWarning() {
    ImportedCase read =
        read(
            GAS.replace("0.01 400000 500000", "0.01 500000 700000")
                + """
                mgc.compressor = [1 1 2 0 1.4 1e100 -9 1e9 0 1e6 0 1e6 1];
                mgc.resistor = [1 1 2 100 0.1 1 0];
                mgc.short_pipe = [1 1 2 1];
                mgc.storage = [1 2 3];
                """);
    GasSystem gas = read.network().gas();
    assertThat(gas.compressors())
        .containsExactly(
            new Compressor("compressor-1", "1", "2", "grid", 10_000, 1, 1.4, 0, 0, 10_000, true));
    assertThat(find(gas.pipes(), "resistor-1").weymouth())
        .isEqualTo(find(gas.pipes(), "pipe-1").weymouth());
    assertThat(warnings(read))
        .contains("contradict them: pipe-1", "gas-driven", "one-way pipes")
        .contains("short_pipe-1", "mgc.storage");
  }

  @Test
  void optionalWithdrawalsAreTheDemandOfAFileWithNoOther() {
    ImportedCase read = read(GAS.replace("1 3 0 1 0.02 0 1", "1 3 0 1 0 0 1"));
    assertThat(find(read.network().gas().nodes(), "3").sm3h()).isEqualTo(50);
    assertThat(warnings(read)).contains("no firm demand");
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 10000, 5000, true",
    "1, 0, 10000, 0, false",
    "2, 0, 10000, 5000, false",
    "0, 1, 10000, 0, false",
    "2, -1, 0, 5000, false"
  })
  void directionsAreKept(
      int design, int direction, double forwards, double backwards, boolean boosts) {
    String text =
        GAS
            + "mgc.compressor = [1 1 2 1 1.4 1e9 -1 9 0 1e6 0 1e6 1 10 %d];\n".formatted(design)
            + "%%column_names%% flow_direction\nmgc.compressor_data = [%d];".formatted(direction);
    assertThat(read(text).network().gas().compressors())
        .containsExactly(
            new Compressor(
                "compressor-1", "1", "2", "grid", forwards, 1, 1.4, 0, 0, backwards, boosts));
  }

  @Test
  void regulatorsMayPassGasBackAndShortPipesOneWay() {
    GasSystem gas =
        read(GAS.replace("0 1 0 0.1 1]", "0 1 -0.2 0.1 1]") + "mgc.short_pipe = [1 1 2 1 0];")
            .network()
            .gas();
    assertThat(gas.regulators())
        .containsExactly(
            new Regulator("regulator-1", "2", "3", 500, 0, 1, 1000),
            new Regulator("short_pipe-1", "1", "2", 10_000, 1, 1));
  }

  @Test
  void elevationsAreHeightsAndAStationIsLevel() {
    ImportedCase read =
        read(GAS + "%column_names% elevation\nmgc.junction_data = [10; 200; 230; 0];");
    assertThat(read.network().gas().nodes())
        .extracting(GasNode::heightM)
        .containsExactly(10.0, 200.0, 200.0);
    assertThat(read.network().gas().scaleHeightM()).isEqualTo(16_310);
    assertThat(warnings(read)).contains("3 by -30 m");
  }

  @Test
  void whatIsNotKnownIsNamed() {
    assertThat(warnings(read(GAS))).doesNotContain("not known");
    assertThat(
            warnings(
                read(
                    GAS
                        + "mgc.leak = 2;\n%column_names% age\nmgc.pipe_data = [40];\nmgc.valve = [1 1 2 1 0 'a' 7];")))
        .contains("pipe.age", "mgc.leak", "valve.column 7");
  }

  @Test
  void faultsAreRefusedByLine() {
    Path file = folder.resolve("gas.m");
    assertRefused(file, GAS.replace("'si'", "'bar'"), 2, "units");
    assertRefused(file, GAS.replace("[1 1 2 0.1", "[1 1 9 0.1"), 11, "9 is not in the junction");
    assertRefused(file, GAS.replace("2 0.1 1000", "2 0 1000"), 11, "diameter");
    assertRefused(file, GAS.replace("\n2 400000", "\n1 400000"), 7, "twice");
    assertRefused(file, GAS + "mgc.is_per_unit = 1;", 0, "base_pressure");
  }
}
