package org.ienr.examples;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ienr.cases.Case;
import org.ienr.cases.GasNode;
import org.ienr.cases.GasSystem;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.SwitchState;
import org.ienr.importers.ImportedCase;
import org.ienr.importers.NetworkFiles;
import org.ienr.physics.BaseFlow;
import org.ienr.physics.BaseGasFlow;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other people's network files, read in place, against their known results. */
class PublicNetworksTest {
  private static final Path FOLDER =
      Path.of(System.getProperty("project.root"), "..", "shared", "public", "networks");

  private static ImportedCase read(String... files) {
    assumeTrue(Files.isDirectory(FOLDER), "The public networks are not at " + FOLDER);
    return NetworkFiles.read(Stream.of(files).map(FOLDER::resolve).toArray(Path[]::new));
  }

  private static long open(Case network) {
    return network.power().branches().stream()
        .filter(branch -> branch.switchState().equals(Optional.of(SwitchState.OPEN)))
        .count();
  }

  @TestFactory
  Stream<DynamicTest> matpowerFeedersGiveTheKnownLosses() throws IOException {
    Path table = FOLDER.resolve("matpower/expected.tsv");
    assumeTrue(Files.exists(table), "The public networks are not at " + FOLDER);
    return Files.readAllLines(table).stream()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .map(row -> dynamicTest(row[0], () -> assertKnown(row)));
  }

  private static void assertKnown(String[] row) {
    Case network = read("matpower/" + row[0] + ".m").network();
    PowerSystem power = network.power();
    assertThat(
            List.of(
                power.nodes().size(),
                power.branches().size(),
                (int) open(network),
                power.substations().size()))
        .isEqualTo(Stream.of(row).skip(1).limit(4).map(Integer::valueOf).toList());
    BaseFlow flow = BaseFlow.of(network);
    assertThat(flow.loadKw()).isCloseTo(Double.parseDouble(row[6]), within(0.01));
    assertThat(flow.lossKw()).isCloseTo(Double.parseDouble(row[7]), within(0.001));
    assertThat(flow.minPu()).isCloseTo(Double.parseDouble(row[8]), within(1e-5));
    assertThat(flow.minPuNode()).isEqualTo(row[9]);
  }

  @Test
  void pandapowerAgreesWithMatpower() {
    Case network = read("pandapower/case33bw.json").network();
    assertThat(BaseFlow.of(network).lossKw())
        .isCloseTo(BaseFlow.of(read("matpower/case33bw.m").network()).lossKw(), within(1e-6));
    assertThat(open(network)).isEqualTo(5);
    assertThat(network.power().nodes()).allMatch(node -> node.x().isPresent());
  }

  @ParameterizedTest
  @CsvSource({
    "37Bus/ieee37.dss, 2457, 0",
    "123Bus/IEEE123Master.dss, 3490, 2",
    "123Bus/IEEE123Switches.dss, 3490, 2"
  })
  void ieeeFeedersHaveTheirLoadAndFitTheirBand(String file, double kw, int ties) {
    Case network = read("opendss/" + file).network();
    BaseFlow flow = BaseFlow.of(network);
    assertThat(flow.loadKw()).isCloseTo(kw, within(1e-6));
    assertThat(flow.minPu()).isGreaterThan(network.power().minPu());
    assertThat(open(network)).isEqualTo(ties);
    assertThat(network.power().branches()).hasSize(network.power().nodes().size() - 1 + ties);
    assertThat(network.power().nodes()).anyMatch(node -> node.x().isPresent());
  }

  @TestFactory
  @Tag("slow")
  Stream<DynamicTest> feedersHaveTheVoltagesOfOpenDss() throws IOException {
    Path table = FOLDER.resolve("opendss/expected.tsv");
    assumeTrue(Files.exists(table), "The public networks are not at " + FOLDER);
    return rows(table).stream().map(row -> dynamicTest(row[0], () -> assertAsOpenDss(row)));
  }

  private static List<String[]> rows(Path table) throws IOException {
    return Files.readAllLines(table).stream().skip(1).map(line -> line.split("\t", -1)).toList();
  }

  private static void assertAsOpenDss(String[] row) throws IOException {
    BaseFlow flow = BaseFlow.of(read("opendss/" + row[1]).network());
    Map<String, Double> voltages = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    voltages.putAll(flow.voltages());
    DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
    for (String[] bus : rows(FOLDER.resolve("opendss/voltages/" + row[0] + ".tsv"))) {
      if (!bus[0].endsWith("_open")) {
        errors.accept(
            Math.abs(requireNonNull(voltages.get(bus[0]), bus[0]) - Double.parseDouble(bus[1])));
      }
    }
    assertThat(errors.getCount()).isEqualTo(voltages.size());
    assertThat(errors.getAverage()).isLessThan(0.015);
    assertThat(flow.minPu()).isCloseTo(Double.parseDouble(row[4]), within(0.025));
    assertThat(flow.loadKw()).isCloseTo(Double.parseDouble(row[2]), within(0.05));
    assertThat(flow.lossKw()).isCloseTo(Double.parseDouble(row[3]), withinPercentage(11));
  }

  @Test
  void pandapipesPressureDropsAreThoseOfStanet() throws IOException {
    String file = "pandapipes/parallel_PC.json";
    Map<String, Double> kpa = BaseGasFlow.of(read(file).network().gas()).pressures();
    ObjectMapper json = new ObjectMapper();
    JsonNode junctions =
        json.readTree(
            json.readTree(FOLDER.resolve(file).toFile()).at("/_object/junction/_object").asText());
    int stanet =
        Iterables.indexOf(junctions.path("columns"), name -> name.asText().equals("p_stanet"));
    assertThat(kpa).hasSize(6);
    for (int i = 1; i < kpa.size(); i++) {
      double stated = 100 * (5 - junctions.path("data").path(i).path(stanet).asDouble());
      assertThat(kpa.getOrDefault("0", 0.0) - kpa.getOrDefault("" + i, 0.0))
          .isCloseTo(stated, withinPercentage(10));
    }
  }

  @Test
  void gasInPerUnitAgreesWithGasInSi() {
    GasSystem si = read("matgas/GasLib-11-SI.m").network().gas();
    GasSystem perUnit = read("matgas/GasLib-11-GPF.m").network().gas();
    assertThat(perUnit.pipes()).hasSize(8).isEqualTo(si.pipes());
    assertThat(perUnit.sources()).isEqualTo(si.sources());
    assertThat(Lists.transform(perUnit.nodes(), GasNode::sm3h))
        .isEqualTo(Lists.transform(si.nodes(), GasNode::sm3h));
  }

  @Test
  void junctionLimitsWinOverPipeLimitsWithAWarning() {
    ImportedCase imported = read("matgas/distribution_54.m");
    GasSystem gas = imported.network().gas();
    assertThat(gas.nodes().stream().map(gas::maxKpa).distinct()).containsExactly(1200.0, 28.0, 2.6);
    assertThat(imported.warnings()).anyMatch(each -> each.toString().contains("contradict"));
  }
}
