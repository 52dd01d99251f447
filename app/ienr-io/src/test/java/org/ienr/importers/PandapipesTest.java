package org.ienr.importers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ienr.importers.Imports.assertRefused;
import static org.ienr.importers.Imports.find;
import static org.ienr.importers.Imports.warnings;
import static org.ienr.importers.PandapowerTest.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ienr.cases.GasSystem;
import org.ienr.cases.Pipe;
import org.ienr.cases.Valve;
import org.ienr.physics.BaseGasFlow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PandapipesTest {
  private static final String PIPE = "from_junction to_junction length_km inner_diameter_mm k_mm";

  @TempDir Path folder;

  /** A grid at 4 bar, and at junction 3 a sink of 0.1 kg/s. Later tables replace these. */
  private static String net(String... tables) {
    return """
    {"_class": "pandapipesNet", "_object": {
    "fluid": {"_object": {"is_gas": true, "all_properties": {"density": {"_object": {"value": 0.8}},
      "viscosity": {"_object": {"x": [263.15, 283.15], "y": [0.9e-5, 1.1e-5]}},
      "compressibility": {"_object": {"slope": 0, "offset": 1}}}}},
    "user_pf_options": {"friction_model": "nikuradse"},
    """
        + String.join(
            ",\n",
            table("junction", "tfluid_k height_m", "273.15,0", "273.15,0", "273.15,0", "273.15,0"),
            table("ext_grid", "junction p_bar type", "0,4,'pt'"),
            table("sink", "junction mdot_kg_per_s scaling", "3,0.2,0.5"),
            String.join(",\n", tables))
        + "}}";
  }

  private ImportedCase read(String... tables) {
    return Imports.read(folder.resolve("net.json"), net(tables));
  }

  private static Map<String, Double> kpa(ImportedCase read) {
    return BaseGasFlow.of(read.network().gas()).pressures();
  }

  @Test
  void frictionIsFittedToTheFlow() {
    ImportedCase read = read(table("pipe", PIPE, "0,3,2,100,0.1"));
    double area = Math.PI / 400;
    double friction = 64 / (0.1 * 0.1 / area / 1e-5) + 1 / (7.14 * 7.14);
    double fall = friction * 20_000 * 101_325 / 0.8 * Math.pow(0.1 / area, 2) / 1e6;
    assertThat(kpa(read).get("0")).isCloseTo(501.325, within(1e-9));
    assertThat(kpa(read).get("3")).isCloseTo(Math.sqrt(501.325 * 501.325 - fall), within(1e-6));
    assertThat(find(read.network().gas().nodes(), "3").sm3h())
        .isCloseTo(450 * 288.15 / 273.15, within(1e-6));
    assertThat(warnings(read)).doesNotContain("not known", "left out");
  }

  @Test
  void gaugePressuresAreAboveTheAirAtTheirHeight() {
    ImportedCase read =
        read(
            table("junction", "tfluid_k height_m", "273.15,1000", "273.15,1400"),
            table("sink", "junction mdot_kg_per_s", "1,0"),
            table("pipe", PIPE, "0,1,2,100,0.1"));
    assertThat(kpa(read).get("0")).isCloseTo(489.876, within(0.002));
    assertThat(kpa(read).get("1"))
        .isCloseTo(489.876 * Math.exp(-9.81 * 400 * 0.8 / 101_325), within(0.002));
  }

  @Test
  void controlsAndCompressorsSetTheirPressures() {
    ImportedCase read =
        read(
            table("compressor", "from_junction to_junction pressure_ratio", "0,1,1.5"),
            table(
                "press_control",
                "from_junction to_junction controlled_junction controlled_p_bar",
                "1,2,2,0.5"),
            table("valve", "junction element et opened", "2,3,'ju',true", "0,3,'ju',false"));
    assertThat(kpa(read).get("1")).isCloseTo(1.5 * 501.325, within(1e-6));
    assertThat(kpa(read).get("3")).isCloseTo(151.325, within(1e-6));
    assertThat(read.network().gas().valves()).extracting(Valve::id).containsExactly("valve-0");
    assertThat(warnings(read)).contains("cannot open them: valve-1", "gas-driven");
  }

  @Test
  void gasCanRestBetweenTwoGridsAndRoundAStoppedCompressor() {
    for (String high :
        List.of(
            table("ext_grid", "junction p_bar type", "0,4,'pt'", "1,16,'pt'"),
            table("compressor", "from_junction to_junction pressure_ratio", "3,1,4"))) {
      String last = high.contains("ext_grid") ? "1,3,2,100,0.1" : "1,2,2,100,0.1";
      GasSystem gas = read(high, table("pipe", PIPE, "0,3,2,100,0.1", last)).network().gas();
      assertThat(gas.minKpa(find(gas.nodes(), "1"))).isCloseTo(301.325, within(0.01));
    }
  }

  @Test
  void aCompressorThatCannotHoldItsRatioIsNamed() {
    String compressor = table("compressor", "from_junction to_junction pressure_ratio", "0,1,1.5");
    assertThat(warnings(read(compressor, table("pipe", PIPE, "1,3,2,100,0.1", "3,0,2,100,0.1"))))
        .contains("do not hold their ratio: compressor-0");
    assertThat(warnings(read(compressor, table("pipe", PIPE, "1,3,2,100,0.1"))))
        .doesNotContain("do not hold");
  }

  @Test
  void injectionsAndFlowControlsGiveTheirFlow() {
    GasSystem gas =
        read(
                table("source", "junction mdot_kg_per_s", "3,0.03"),
                table(
                    "flow_control",
                    "from_junction to_junction controlled_mdot_kg_per_s",
                    "0,1,0.02"),
                table("pipe", PIPE, "0,3,2,100,0.1", "1,3,0.1,100,0.1"))
            .network()
            .gas();
    Map<String, Double> flows = BaseGasFlow.of(gas).pipeFlows();
    double demand = find(gas.nodes(), "3").sm3h();
    assertThat(flows.get("pipe-0")).isCloseTo(0.5 * demand, within(1e-4));
    assertThat(flows.get("pipe-1")).isCloseTo(0.2 * demand, within(1e-4));
  }

  @Test
  void valvesThrottleOrShutTheirPipes() {
    ImportedCase read =
        read(
            table("pipe", PIPE, "0,1,2,100,0.1", "0,3,2,100,0.1"),
            table(
                "valve",
                "junction element et opened inner_diameter_mm loss_coefficient",
                "0,1,'pi',false,100,0",
                "1,3,'ju',true,50,8"));
    assertThat(read.network().gas().pipes())
        .extracting(Pipe::id)
        .containsExactly("valve-1", "pipe-0");
    assertThat(warnings(read)).contains("cannot open them: pipe-1", "cannot shut: valve-1");
  }

  @Test
  void whatIsNotReadIsNamed() {
    ImportedCase read =
        read(
            table("pipe", PIPE + " age", "0,1,2,100,0.1,40"),
            table("pump", "from_junction to_junction", "1,2"),
            table("mass_storage", "junction mdot_kg_per_s init_m_stored_kg", "1,0.1,50"),
            table("circ_pump_mass", "return_junction", "1"));
    assertThat(read.network().gas().storages()).hasSize(1);
    assertThat(warnings(read))
        .contains(
            "pipe.age", "no pressure: pump-0", "circ_pump_mass", "gas loads at these nodes: 3");
  }

  @Test
  void faultsNameTheirTableAndRow() {
    Path file = folder.resolve("net.json");
    String good = net(table("pipe", PIPE, "0,3,2,100,0.1"));
    assertRefused(file, good.replace("[0,3,2", "[0,9,2"), 9, "not in the junction table");
    assertRefused(file, good.replace("2,100", "2,0"), 9, "inner_diameter_mm is not positive");
    assertRefused(file, good.replace("true", "false"), 0, "not a gas");
    assertRefused(file, good.replace("pt", "t"), 0, "no external grid");
  }
}
