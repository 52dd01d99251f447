package org.ienr.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ienr.examples.TwoLoads.PLANNER;
import static org.ienr.examples.TwoLoads.UNHURRIED;
import static org.ienr.examples.TwoLoads.service;
import static org.ienr.examples.TwoLoads.with;

import org.ienr.blocks.Formulation;
import org.ienr.cases.Case;
import org.ienr.cases.News;
import org.ienr.physics.AcReplay;
import org.ienr.plan.Outcome;
import org.ienr.plan.Plan;
import org.ienr.planner.PlanOptions;
import org.ienr.planner.Replan;
import org.junit.jupiter.api.Test;

/** A safe plan is found whenever there is one. */
class AcSafeTest {
  private static final PlanOptions SAFE = UNHURRIED.withAcSafety(true);

  private static final Case NEAR_ITS_RATING =
      with(
"""
horizon: {steps: 4}
profiles: {p: [1, 1, 1, 1]}
power:
  baseKv: 4.8
  nodes: [{id: a, kw: 100}, {id: b, kw: 95, profile: p}]
  branches: [{id: sa, rOhm: 2}, {id: ab, rOhm: 2}]
  substations: [{id: grid, kva: 200}]
""");

  private static final Case ISLAND =
      with(
"""
power:
  nodes: [{id: b, kw: 100}]
  branches: [{id: ab, rOhm: 8, xOhm: 8}]
repair: {damage: [{asset: sa, site: pole, progressPerHour: [0.1]}]}
travel: {defaultHours: 1}
""");

  private static final Case NO_KVAR =
      with(
          ISLAND,
"""
power:
  generators: [{id: gen, node: a, maxKvar: 0, diesel: {tank: t, kva: 250, curve: [{kw: 200, perHour: 60}]}}]
fuel: {tanks: [{id: t, fuel: diesel, site: yard, capacity: 999, initial: 999}]}
""");

  private static double safeService(Case input, Outcome outcome) {
    assertThat(AcReplay.of(input, outcome.plan().orElseThrow()).excesses()).isEmpty();
    return service(outcome);
  }

  private static double safeService(Case input) {
    assertThat(AcReplay.of(input, PLANNER.plan(input, UNHURRIED).plan().orElseThrow()).holds())
        .as("safe without being asked")
        .isFalse();
    return safeService(input, PLANNER.plan(input, SAFE));
  }

  private static Replan evening(Case input, PlanOptions options) {
    Plan earlier = PLANNER.plan(input, UNHURRIED).plan().orElseThrow();
    return PLANNER.replan(
        input, earlier, 3, News.none().withProfile("p", 1, 1, 1.05, 1.05), options);
  }

  @Test
  void marginsLeaveThePastAlone() {
    Replan again = evening(NEAR_ITS_RATING, SAFE);
    assertThat(safeService(again.input(), again.outcome())).isCloseTo(590 / 789.5, within(1e-9));
  }

  @Test
  void anUnsafePastDoesNotSpoilWhatIsLeft() {
    Replan again =
        evening(
            with(
                NEAR_ITS_RATING,
                "{rules: {acSafe: false}, power: {substations: [{id: grid, kva: 198}], nodes: [{id: b, profile: null}]}}"),
            SAFE);
    Plan plan = again.outcome().plan().orElseThrow();
    assertThat(AcReplay.of(again.input(), plan).holds()).isFalse();
    assertThat(AcReplay.from(3, again.input(), plan).holds()).isTrue();
    assertThat(service(again.outcome())).isCloseTo(590.0 / 780, within(1e-9));
  }

  @Test
  void aWindowDropsWhatItCannotSafelyKeep() {
    Replan rolled =
        PLANNER.roll(with(NEAR_ITS_RATING, "profiles: {p: [1, 1, 1.05, 1.05]}"), 2, 2, SAFE);
    assertThat(safeService(rolled.input(), rolled.outcome())).isCloseTo(590 / 789.5, within(1e-9));
  }

  @Test
  void aMobileBatteryKeepsChargeForLosses() {
    Case input =
        with(
            ISLAND,
"""
power:
  connections: [{site: yard, node: a}]
  mobileBatteries:
    - {id: van, start: yard, kwh: 200, maxChargeKw: 150, maxDischargeKw: 150, kva: 170,
       chargeEfficiency: 1, dischargeEfficiency: 1, initialSoc: 1}
""");
    assertThat(safeService(input)).isCloseTo(0.5, within(1e-9));
  }

  @Test
  void aDrainedBatteryIsChargedForTheLossesThatItCovers() {
    Case input =
        with(
            ISLAND,
"""
power:
  solar: [{id: roof, node: a, kw: 150}]
  batteries:
    - {id: cell, node: a, kwh: 200, maxChargeKw: 50, maxDischargeKw: 50, kva: 60, maxKvar: 30,
       chargeEfficiency: 1, dischargeEfficiency: 1, minSoc: 0.1, maxSoc: 1, initialSoc: 0.1}
""");
    assertThat(safeService(input, PLANNER.plan(input, SAFE))).isCloseTo(1, within(1e-9));
  }

  @Test
  void whereNothingElseIsSafeNothingIsServed() {
    assertThat(safeService(NO_KVAR)).isZero();
  }

  @Test
  void anIslandThatCannotBeSafeCostsNoOtherItsPower() {
    Case input =
        with(
            NO_KVAR,
"""
power:
  nodes: [{id: c, kw: 100}]
  branches: [{id: sc, from: s, to: c, rOhm: 1, xOhm: 1}]
  generators: [{id: own, node: c, maxKvar: 50, diesel: {tank: t, kva: 250, curve: [{kw: 200, perHour: 60}]}}]
repair: {damage: [{asset: sc, site: mast, progressPerHour: [0.1]}]}
""");
    assertThat(safeService(input)).isCloseTo(0.5, within(1e-9));
  }

  @Test
  void theFallbackMustKeepAVariantsRules() {
    Formulation mustServe =
        Formulation.tight()
            .with(
                "must serve",
                r ->
                    r.model.forAll(
                        "must serve",
                        r.power.loads,
                        r.steps,
                        (i, t) -> r.power.served.at(i, t).eq(1)));
    assertThat(service(PLANNER.plan(NO_KVAR, SAFE.withFormulation(mustServe))))
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void theCaseCanAskAndACurrentIsHeldAtItsTrueVoltage() {
    // 1,700 kW are 98 A at 1 pu, and over 103 A at 0.95.
    Case input =
        with(
"""
power:
  minPu: 0.9
  nodes: [{id: a, kw: 1500}, {id: b, kw: 200}]
  branches: [{id: sa, amps: 100}]
  substations: [{id: grid, voltagePu: 0.95}]
""");
    assertThat(safeService(input)).isCloseTo(15.0 / 17, within(1e-9));
    Case asking = with(input, "rules: {acSafe: true}");
    assertThat(safeService(asking, PLANNER.plan(asking, UNHURRIED)))
        .isCloseTo(15.0 / 17, within(1e-9));
  }

  @Test
  void aBandNarrowsBehindARegulatorThoughTheSourceIsAtItsTop() {
    // The tap nearest to 1.049 pu gives 1.051.
    Case input =
        with(
"""
power:
  nodes: [{id: b, kw: 100}]
  branches: [{id: ab, ratio: 1.001, regulator: {voltagePu: 1.049}}]
  substations: [{id: grid, voltagePu: 1.05}]
""");
    assertThat(safeService(input)).isCloseTo(1, within(1e-9));
  }

  @Test
  void lossesCountAgainstALimitInKw() {
    Case input = with(NEAR_ITS_RATING, "power: {substations: [{id: grid, kva: 5000, maxKw: 197}]}");
    assertThat(safeService(input)).isCloseTo(100.0 / 195, within(1e-9));
  }
}
