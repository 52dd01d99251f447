package org.ienr.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ienr.examples.TwoLoads.PLANNER;
import static org.ienr.examples.TwoLoads.UNHURRIED;
import static org.ienr.examples.TwoLoads.service;
import static org.ienr.examples.TwoLoads.with;

import java.util.List;
import java.util.Optional;
import org.ienr.audit.Audit;
import org.ienr.cases.Case;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Solver;
import org.ienr.physics.AcReplay;
import org.ienr.physics.BaseFlow;
import org.ienr.physics.UnservedLoad;
import org.ienr.plan.Order;
import org.ienr.plan.Plan;
import org.ienr.plan.Service;
import org.ienr.plan.Violation;
import org.ienr.planner.internal.History;
import org.ienr.planner.internal.Standing;
import org.ienr.planner.internal.search.Proposals;
import org.ienr.planner.internal.search.Rounds;
import org.junit.jupiter.api.Test;

/** Taps, regulators, capacitors, parallel circuits, locks, and limits in amperes and kW. */
class GridEquipmentTest {
  private static final Case LONG_FEEDER =
      with(
"""
power:
  nodes: [{id: b, kw: 1000}]
  branches: [{id: sa, rOhm: 4}, {id: ab, rOhm: 4}]
""");

  private static final Case REGULATED =
      with(LONG_FEEDER, "power: {branches: [{id: ab, regulator: {voltagePu: 1.01}}]}");

  private static Plan plan(Case input) {
    return PLANNER.plan(input, UNHURRIED).plan().orElseThrow();
  }

  private static double served(Case input) {
    return service(PLANNER.plan(input, UNHURRIED));
  }

  private static List<String> breaches(Case input, Plan plan) {
    return Audit.check(input, plan).stream().map(Violation::rule).distinct().toList();
  }

  @Test
  void aRatioMultipliesTheVoltageBeforeTheImpedance() {
    Case input =
        with(
"""
power:
  nodes: [{id: a, kw: 1000}]
  branches: [{id: sa, rOhm: 4, xOhm: 0, ratio: 1.04}]
""");
    // V solves V (1.04 − V) = 0.04.
    assertThat(BaseFlow.of(input).voltages().get("a")).isCloseTo(1, within(1e-9));
    assertThat(BaseFlow.of(input).lossKw()).isCloseTo(40, within(1e-6));
    Plan plan = plan(input);
    assertThat(plan.power().nodes().get("a").voltagePu().at(1))
        .isCloseTo(Math.sqrt(1.04 * 1.04 - 0.08), within(1e-6));
    assertThat(breaches(with(input, "power: {branches: [{id: sa, ratio: 1.02}]}"), plan))
        .containsExactly("ratio");
  }

  @Test
  void aRatioIsInvertedWhenFedFromItsFarSide() {
    Case input = with("power: {branches: [{id: sa, from: a, to: s, ratio: 1.04}]}");
    assertThat(BaseFlow.of(input).voltages().get("b")).isCloseTo(1 / 1.04, within(1e-9));
  }

  @Test
  void aRegulatorCarriesWhatTheBareFeederSheds() {
    assertThat(served(LONG_FEEDER)).isZero();
    assertThat(served(REGULATED)).isCloseTo(1, within(1e-9));
    assertThat(BaseFlow.of(REGULATED).voltages().get("b")).isCloseTo(1.01, within(1.0 / 120));
    Plan plan = plan(REGULATED);
    assertThat(AcReplay.of(REGULATED, plan).holds()).isTrue();
    assertThat(Order.forVoltage(REGULATED, plan)).isEmpty();
  }

  @Test
  void compensationHoldsTheEndOfTheLine() {
    Case input =
        with(
            LONG_FEEDER,
            "power: {branches: [{id: sa, regulator: {voltagePu: 0.99, steps: 0, bandPu: 0, rOhm: 4, xOhm: 0.01}}]}");
    assertThat(BaseFlow.of(input).voltages().get("b")).isCloseTo(0.99, within(1e-6));
  }

  @Test
  void aSetPointThatBreaksABandIsOverruledByAnOrder() {
    Case input = with(REGULATED, "power: {nodes: [{id: b, maxPu: 0.99}]}");
    assertThat(Order.forVoltage(input, plan(input)))
        .containsExactly(new Order(1, "ab", "set the regulator to hold node b at 0.970 pu"));
  }

  @Test
  void aCapacitorsKvarGoWithTheVoltageSquared() {
    Case input =
        with(
            "power: {branches: [{id: sa, rOhm: 0, xOhm: 5}], capacitors: [{id: c, node: a, kvar: 1000}]}");
    assertThat(BaseFlow.of(input).voltages().get("a")).isCloseTo(1 / 0.95, within(1e-9));
  }

  @Test
  void aCapacitorIsSwitchedOnOnlyWhereItHelps() {
    Case input =
        with(
"""
power:
  nodes: [{id: a, kw: 100, kvar: 1000}]
  branches: [{id: sa, xOhm: 8}]
  capacitors: [{id: c, node: a, kvar: 900, switch: open}]
""");
    assertThat(served(input)).isCloseTo(1, within(1e-9));
    assertThat(Order.forVoltage(input, plan(input)))
        .containsExactly(new Order(1, "c", "switch the capacitor on"));
  }

  /**
   * Returns the plan that a large case starts from: the dispatcher's routes, and the grid alone.
   */
  private static Plan withoutAModel(Case input) {
    Limits limits = SolveOptions.defaults().withWorkLimit(1).startClock();
    Standing standing = new Standing(input, Audit.standard(), 0, Optional.empty());
    Rounds rounds =
        new Rounds(
            new Proposals(input, History.NONE, limits),
            Solver.named("highs"),
            SolveOptions.defaults().withWorkLimit(1),
            standing);
    rounds.start(Optional.empty(), limits);
    return standing.plan().orElseThrow();
  }

  @Test
  void aSwitchedCapacitorGoesOffBeforeAFixedOne() {
    Case input =
        with(
"""
power:
  nodes: [{id: a, kw: 100}]
  branches: [{id: sa, xOhm: 8}]
  capacitors: [{id: fixed, node: a, kvar: 500}, {id: bank, node: a, kvar: 500, switch: closed}]
""");
    assertThat(Order.forVoltage(input, withoutAModel(input)))
        .containsExactly(new Order(1, "bank", "switch the capacitor off"));
  }

  @Test
  void aCapacitorThatSavesNoLoadIsLeftAlone() {
    Case input =
        with(
"""
power:
  nodes: [{id: a, kw: 100}, {id: b, kw: 900}]
  branches: [{id: sa, kva: 500}]
  capacitors: [{id: fixed, node: a, kvar: 300}]
""");
    Plan plan = withoutAModel(input);
    assertThat(Service.of(input, plan).total()).isCloseTo(0.1, within(1e-9));
    assertThat(Order.forVoltage(input, plan)).isEmpty();
  }

  @Test
  void aLimitInKwDoesNotHideThatACapacitorOverloads() {
    Case input =
        with(
"""
power:
  nodes: [{id: a, kw: 300, weight: 4}, {id: b, kw: 300}]
  substations: [{id: grid, kva: 500, maxKw: 300}]
  capacitors: [{id: bank, node: a, kvar: 450, switch: closed}]
""");
    assertThat(Service.of(input, withoutAModel(input)).total()).isCloseTo(0.8, within(1e-9));
  }

  @Test
  void aParallelCircuitIsMendedFirstIfMostLoadWaitsForIt() {
    Case input =
        with(
"""
horizon: {steps: 4}
power:
  nodes: [{id: a, kw: 900}, {id: b, kw: 50}]
  branches:
    - {id: sa, kva: 500}
    - {id: twin, from: s, to: a, rOhm: 0.01, xOhm: 0.01, kva: 500, parallelTo: sa}
repair:
  units: [{id: crew, start: pole}]
  damage: [{asset: ab, site: pole, progressPerHour: [1]}, {asset: twin, site: mast, progressPerHour: [1]}]
travel: {defaultHours: 0}
""");
    assertThat(Service.of(input, withoutAModel(input)).total())
        .isCloseTo(served(input), within(1e-9));
  }

  @Test
  void parallelCircuitsShareByImpedanceAndFailAlone() {
    Case both =
        with(
"""
power:
  nodes: [{id: a, kw: 600}, {id: b, kw: 300}]
  branches:
    - {id: sa, rOhm: 1, xOhm: 1, kva: 650}
    - {id: second, from: s, to: a, rOhm: 2, xOhm: 2, kva: 650, parallelTo: sa}
""");
    Plan plan = plan(both);
    assertThat(plan.power().branches().get("second").kw().at(1)).isCloseTo(300, within(1e-4));
    assertThat(breaches(with(both, "power: {branches: [{id: second, xOhm: 1}]}"), plan))
        .containsExactly("parallel");
    assertThat(
            served(with(both, "repair: {damage: [{asset: sa, site: pole, progressPerHour: [1]}]}")))
        .isCloseTo(2.0 / 3, within(1e-9));
    assertThatThrownBy(() -> with(both, "power: {branches: [{id: second, to: b}]}"))
        .hasMessageContaining("the same from and the same to");
  }

  @Test
  void aLockedTieStaysOpen() {
    Case free =
        with(
"""
power:
  nodes: [{id: b, kw: 100}]
  branches: [{id: tie, from: s, to: b, rOhm: 1, xOhm: 1, switch: open}]
repair: {damage: [{asset: ab, site: pole, progressPerHour: [1]}]}
""");
    Case locked = with(free, "power: {branches: [{id: tie, locked: true}]}");
    assertThat(served(locked)).isZero();
    assertThat(breaches(locked, plan(free))).containsExactly("locked");
  }

  @Test
  void limitsInKwAndAmperesShedLoad() {
    Case free = with("power: {nodes: [{id: a, kw: 800}, {id: b, kw: 400}]}");
    Case weak = with(free, "power: {substations: [{id: grid, maxKw: 1000}]}");
    Case thin = with(free, "power: {branches: [{id: sa, amps: 50}]}");
    assertThat(List.of(served(weak), served(thin)))
        .allSatisfy(share -> assertThat(share).isCloseTo(2.0 / 3, within(1e-9)));
    assertThat(breaches(weak, plan(free))).containsExactly("substation");
    assertThat(breaches(thin, plan(free))).containsExactly("ampacity");
    assertThat(UnservedLoad.all(weak, plan(weak)).toString()).contains("SUBSTATION_RATING");
    assertThat(UnservedLoad.all(thin, plan(thin)).toString()).contains("BRANCH_RATING");
  }
}
