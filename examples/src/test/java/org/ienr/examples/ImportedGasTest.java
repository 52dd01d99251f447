package org.ienr.examples;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.ienr.audit.Audit;
import org.ienr.blocks.Formulation;
import org.ienr.cases.Case;
import org.ienr.cases.GasNode;
import org.ienr.cases.GasSource;
import org.ienr.cases.GasSystem;
import org.ienr.cases.Pipe;
import org.ienr.importers.NetworkFiles;
import org.ienr.io.CaseFiles;
import org.ienr.physics.BaseGasFlow;
import org.ienr.plan.Outcome;
import org.ienr.plan.Plan;
import org.ienr.planner.PlanOptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Heights and two-way links, from a matgas file to an audited plan by each method. */
class ImportedGasTest {
  static final Path FOLDER =
      Path.of(System.getProperty("project.root"), "examples/src/test/resources/networks");

  /** The load behind the compressor needs more than the 700 kPa of the source. */
  private static final String BOOSTED = "nodes: [{id: '3', minKpa: 800, maxKpa: 900}]";

  @TempDir Path scratch;

  private Case read(String file, String gas) {
    return CaseFiles.change(
        NetworkFiles.read(FOLDER.resolve(file)).network(),
        "horizon: {steps: 2}\ngas: {" + gas + "}",
        scratch.resolve("storm.yaml"));
  }

  /** Returns the search's plan, having seen that each method serves as much. */
  private static Plan served(Case input, double share) {
    PlanOptions direct = ExampleCases.UNHURRIED.withMethod(PlanOptions.Method.DIRECT);
    List<Outcome> outcomes =
        List.of(
            ExampleCases.plan(input, ExampleCases.UNHURRIED),
            ExampleCases.plan(input, direct),
            ExampleCases.plan(input, direct.withFormulation(Formulation.paper())));
    for (Outcome outcome : outcomes) {
      assertThat(outcome.verified()).isTrue();
      assertThat(outcome.service().orElseThrow().gas()).hasValue(share);
    }
    return outcomes.get(0).plan().orElseThrow();
  }

  @Test
  void aTwoWayCompressorPassesGasBackwards() {
    Plan plan = served(read("gas-two-way-links.m", ""), 1);
    Case oneWay =
        read(
            "gas-two-way-links.m",
            "compressors: [{id: compressor-1, backSm3h: 0, boostsBack: false}]");
    assertThat(Audit.check(oneWay, plan)).anyMatch(each -> each.rule().equals("8c"));
  }

  @Test
  void itBoostsBackwardsAndDrawsPower() {
    Plan plan =
        served(
            read(
                "gas-two-way-links.m",
                BOOSTED + ", compressors: [{id: compressor-1, kwPerSm3h: 0.01}]"),
            1);
    assertThat(requireNonNull(plan.gas().compressors().get("compressor-1")).kw().at(1))
        .isCloseTo(48.985, within(0.001));
    Case bypassed =
        read(
            "gas-two-way-links.m",
            BOOSTED + ", compressors: [{id: compressor-1, kwPerSm3h: 0.01, boostsBack: false}]");
    assertThat(Audit.check(bypassed, plan)).anyMatch(each -> each.rule().equals("8d"));
  }

  @Test
  void aTwoWayRegulatorPassesGasBackwardsAtOnePressure() {
    String regulator =
        "compressors: [{id: compressor-1, remove: true}], regulators: [{id: r, from: '3', to: '2', maxSm3h: 1, maxRatio: 0.5, backSm3h: 9000}]";
    served(read("gas-two-way-links.m", regulator), 1);
    served(read("gas-two-way-links.m", regulator + ", " + BOOSTED), 0);
  }

  /** Two gates feed a main of 500 pipes from its ends. One alone lacks the pressure for all. */
  @Test
  @Tag("slow")
  void aLargeNetworkSharesItsLoadAndShedsWhatOneGateCannotCarry() {
    GasSystem.Builder gas =
        GasSystem.builder(150, 200)
            .add(GasSource.of("west", "0", 1000), GasSource.of("east", "500", 1000));
    for (int i = 0; i <= 500; i++) {
      gas.add(GasNode.builder("" + i).sm3h(1).heightM(i % 50).build());
      if (i > 0) {
        gas.add(new Pipe("pipe-" + i, "" + (i - 1), "" + i, 0.002, 1000));
      }
    }
    Case storm =
        CaseFiles.change(
            read("gas-elevation.m", "").toBuilder().gas(gas.build()).build(),
            """
            horizon: {steps: 72}
            repair:
              units: [{id: crew, start: trench}]
              damage: [{asset: pipe-500, site: trench, progressPerHour: [0.5]}]
            travel: {defaultHours: 1}
            """,
            scratch.resolve("storm.yaml"));

    Outcome outcome = ExampleCases.plan(storm, ExampleCases.UNHURRIED.withWorkLimit(1));

    assertThat(outcome.verified()).isTrue();
    var nodes = outcome.plan().orElseThrow().gas().nodes().values();
    // With the nearest n loads on, the squared pressure falls by 0.002 n³ / 3, so about 297 fit.
    assertThat(nodes.stream().filter(node -> node.served().at(1)).count()).isBetween(280L, 300L);
    assertThat(nodes).allMatch(node -> node.served().at(72));
  }

  @Test
  void anOptionalDeliveryIsNoDemand() {
    assertThat(
            read("gas-optional-offtake.m", "").gas().nodes().stream()
                .mapToDouble(GasNode::sm3h)
                .sum())
        .isCloseTo(4898.5, within(0.05));
  }

  @Test
  void gasLosesPressureUphill() {
    Case hill = read("gas-elevation.m", "");
    assertThat(BaseGasFlow.of(hill.gas()).pressures().get("2")).isCloseTo(379.7, within(0.05));
    served(hill, 0);
    assertThat(NetworkFiles.read(FOLDER.resolve("gas-elevation.m")).warnings().get(0).toString())
        .contains("minKpa is lowered: 2 to 383");
    Plan plan = served(read("gas-elevation.m", "nodes: [{id: '2', minKpa: 379}]"), 1);
    assertThat(
            Audit.check(
                read("gas-elevation.m", "nodes: [{id: '2', minKpa: 379, heightM: 0}]"), plan))
        .anyMatch(each -> each.rule().equals("8b"));
  }
}
