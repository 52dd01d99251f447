package org.ienr.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ienr.examples.ExampleCases.UNHURRIED;
import static org.ienr.examples.ExampleCases.plan;
import static org.ienr.examples.ExampleCases.read;
import static org.ienr.examples.ExampleCases.service;

import java.util.List;
import org.ienr.blocks.Formulation;
import org.ienr.cases.Branch;
import org.ienr.cases.Case;
import org.ienr.cases.Damage;
import org.ienr.cases.GasNode;
import org.ienr.cases.GasSource;
import org.ienr.cases.GasSystem;
import org.ienr.cases.Horizon;
import org.ienr.cases.Objective;
import org.ienr.cases.Pipe;
import org.ienr.cases.PowerNode;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.RepairUnit;
import org.ienr.cases.Repairs;
import org.ienr.cases.Substation;
import org.ienr.cases.Travel;
import org.ienr.modeling.solve.Solver;
import org.ienr.physics.AcReplay;
import org.ienr.plan.Outcome;
import org.ienr.plan.PlanStatus;
import org.ienr.planner.PlanOptions;
import org.ienr.planner.Planner;
import org.ienr.restoration.Block;
import org.ienr.restoration.UnsupportedCaseException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rules of the planner that the worked cases do not reach. */
class PlannerRulesTest {
  @Test
  void theExampleRepairsTheTownFirstWhileTheGeneratorCarriesTheClinic() {
    SmallStorm.main(new String[0]);
    // The town, 400 of 600, is on for 5 steps of 8; the clinic's fuel lasts until its line is back.
    assertThat(service(plan(SmallStorm.build(), UNHURRIED)))
        .isCloseTo((400.0 * 5 + 200 * 8) / (600 * 8), within(1e-6));
  }

  @Test
  void aVariantsBlockBindsTheSearchAndTheFinishing() {
    Case input = read("small/one-repair");
    Planner planner = Planner.on(Solver.named("highs"));
    Block curfew =
        r ->
            r.model.forAll(
                "curfew",
                r.repair.damage,
                r.steps.where(t -> t.number() <= 3),
                (i, t) -> r.repair.crews.at(i, t).eq(0));
    Outcome outcome =
        planner.plan(
            input,
            PlanOptions.defaults().withFormulation(Formulation.tight().with("curfew", curfew)));

    assertThat(outcome.verified()).isTrue();
    assertThat(service(outcome)).isCloseTo(1 / 8.0, within(1e-9));
    assertThat(outcome.plan().orElseThrow().repair().damage().get("s-a").health().at(3)).isZero();
  }

  @Test
  void theTightBlocksHonourASourceThatAVariantAdds() {
    Block solar =
        r -> {
          var output = r.model.continuous("solar").between(0, 100).over(r.steps);
          r.power.kw.supply(r.power.node("a"), output::at);
          r.power.kvar.supply(r.power.node("a"), t -> output.at(t).times(0.4));
        };

    assertThat(
            service(
                plan(
                    read("small/one-repair"),
                    UNHURRIED.withFormulation(Formulation.tight().with("rooftop", solar)))))
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void aRepairThatCannotPayIsAdvancedUnlessTheCaseSaysNot() {
    Case brief = read("small/one-repair").toBuilder().horizon(Horizon.of(4, 1)).build();
    Case unfinished =
        brief.toBuilder().objective(Objective.builder().finishRepairs(false).build()).build();
    Outcome busy = plan(brief, UNHURRIED);
    Outcome idle = plan(unfinished, UNHURRIED);

    assertThat(busy.plan().orElseThrow().repair().damage().get("s-a").health().at(4))
        .isEqualTo(0.75);
    assertThat(idle.plan().orElseThrow().repair().damage().get("s-a").health().at(4)).isZero();
    assertThat(busy.objective()).isEqualTo(idle.objective());
  }

  @Test
  void gasOnALoopSplitsAsWeymouthSays() {
    // Twice the resistance the long way round, so the direct pipe's 100 bring 70.7 more: not 180.
    GasSystem.Builder loop =
        GasSystem.builder(14, 20)
            .add(
                GasNode.of("gate"),
                GasNode.of("bend"),
                GasNode.builder("small").sm3h(170).build(),
                GasNode.builder("large").sm3h(180).build(),
                GasNode.of("hub"))
            .add(
                new Pipe("direct", "gate", "hub", 1e-3, 100),
                new Pipe("out", "gate", "bend", 1e-3, 900),
                new Pipe("back", "hub", "bend", 1e-3, 900))
            .add(
                new Pipe("left", "hub", "small", 1e-5, 900),
                new Pipe("right", "hub", "large", 1e-5, 900))
            .add(GasSource.of("source", "gate", 2000));
    Outcome outcome = withGas(loop);

    assertThat(outcome.service().orElseThrow().gas()).hasValueCloseTo(170.0 / 350, within(1e-6));
    assertThat(outcome.plan().orElseThrow().gas().pipes().get("direct").at(1))
        .isCloseTo(170 / (1 + Math.sqrt(0.5)), within(0.01));
  }

  @Test
  void anUpperPressureLimitIsNotMetByAFalseDrop() {
    // 19² − 16² = 105 must be lost on the way, which takes 1,025 Sm³/h; the source gives 1,100.
    // So the heavy load alone is too little, and both together are too much.
    GasSystem.Builder line =
        GasSystem.builder(14, 20)
            .add(
                GasNode.builder("gate").minKpa(19).build(),
                GasNode.builder("light").sm3h(1050).maxKpa(16).build(),
                GasNode.builder("heavy").sm3h(300).weight(10).build())
            .add(
                new Pipe("main", "gate", "light", 1e-4, 2000),
                new Pipe("spur", "light", "heavy", 1e-5, 2000))
            .add(GasSource.of("source", "gate", 1100));

    assertThat(withGas(line).service().orElseThrow().gas())
        .hasValueCloseTo(1050.0 / 4050, within(1e-6));
  }

  private static Outcome withGas(GasSystem.Builder gas) {
    Outcome outcome =
        plan(read("small/parallel-pipes").toBuilder().gas(gas.build()).build(), UNHURRIED);
    assertThat(outcome.status()).isEqualTo(PlanStatus.OPTIMAL);
    assertThat(outcome.verified()).isTrue();
    assertThat(outcome.bound().orElseThrow())
        .isBetween(outcome.objective().orElseThrow(), service(outcome) + 0.002);
    return outcome;
  }

  @Test
  void aCaseWithNoPlanNamesTheAssetsInConflict() {
    Case input = read("small/reverse-flow");
    Case flooded =
        input.toBuilder()
            .gas(
                input.gas().toBuilder()
                    .sources(List.of(new GasSource("gate", "g1", 2000, 1800)))
                    .build())
            .build();
    Outcome outcome = plan(flooded, UNHURRIED);

    assertThat(outcome.status()).isEqualTo(PlanStatus.INFEASIBLE);
    assertThat(String.join(" ", outcome.conflict()))
        .contains("source output hold for gate in step 1 (1800 to 2000)", "the gas balance")
        .doesNotContain("step 2", "power");
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 1000})
  void anOverloadedTransformerCostsOnlyItsOwnCustomers(long work) {
    PowerSystem.Builder power =
        PowerSystem.builder(12.47, 0.95, 1.05)
            .add(PowerNode.of("n0"), PowerNode.builder("shed").kw(16).build())
            .add(Branch.builder("small", "n0", "shed").rOhm(1).xOhm(1).kva(10).build())
            .add(Substation.of("grid", "n0", 1e4));
    for (int i = 1; i <= 20; i++) {
      power
          .add(PowerNode.builder("n" + i).kw(50).build())
          .add(Branch.builder("l" + i, "n" + (i - 1), "n" + i).rOhm(0.03).xOhm(0.06).build());
    }

    Outcome outcome =
        plan(
            withOneRepair(power, Damage.of("l15", "pole", 0.5), 1, 24),
            UNHURRIED.withWorkLimit(work));

    // The shed is never served, and six houses wait for three steps.
    assertThat(service(outcome)).isCloseTo(1 - (16 * 24 + 300 * 3) / (1016.0 * 24), within(1e-9));
  }

  @ParameterizedTest
  @EnumSource(PlanOptions.Method.class)
  void aMendedLinesLoadIsServedThoughItIsWorthLessThanTheGap(PlanOptions.Method method) {
    PowerSystem.Builder power =
        PowerSystem.builder(4.8, 0.95, 1.05)
            .add(
                PowerNode.of("s"),
                PowerNode.builder("a").kw(500).weight(1000).build(),
                PowerNode.builder("b").kw(100).build())
            .add(
                Branch.builder("s-a", "s", "a").rOhm(0.05).xOhm(0.05).build(),
                Branch.builder("s-b", "s", "b").rOhm(0.05).xOhm(0.05).build())
            .add(Substation.of("grid", "s", 1000));

    Outcome outcome =
        plan(
            withOneRepair(power, Damage.of("s-b", "pole", 1), 2, 8),
            UNHURRIED.withGap(1e-5).withMethod(method));

    assertThat(outcome.verified()).isTrue();
    assertThat(outcome.plan().orElseThrow().power().nodes().get("b").served().first()).hasValue(4);
    assertThat(outcome.objective().orElseThrow())
        .isLessThanOrEqualTo(outcome.bound().orElseThrow());
  }

  private static Case withOneRepair(
      PowerSystem.Builder power, Damage damage, double tripHours, int steps) {
    return Case.builder(Horizon.of(steps, 1), power.build())
        .repair(Repairs.builder().add(new RepairUnit("crew", "depot")).add(damage).build())
        .travel(Travel.uniform(tripHours))
        .build();
  }

  @Test
  void aPowerLoopIsRefusedByName() {
    Case input = read("small/split-up");
    Case meshed =
        input.toBuilder()
            .power(
                input.power().toBuilder()
                    .add(Branch.builder("tie", "a", "b").rOhm(1).xOhm(1).build())
                    .build())
            .build();

    assertThatThrownBy(() -> plan(meshed, UNHURRIED))
        .isInstanceOf(UnsupportedCaseException.class)
        .hasMessageContaining("[s-a, tie, s-b] form a loop");
  }

  @Test
  void anAcSafePlanLeavesRoomForLosses() {
    // The linear model lets 755 kW through 3 ohm; with losses the far end falls below its band.
    Case input = read("small/voltage-limit");
    List<PowerNode> nodes =
        List.of(
            PowerNode.of("s"),
            PowerNode.builder("a").kw(155).build(),
            PowerNode.builder("b").kw(600).build());
    Case marginal = input.toBuilder().power(input.power().toBuilder().nodes(nodes).build()).build();
    Outcome linear = plan(marginal, UNHURRIED);
    Outcome safe = plan(marginal, UNHURRIED.withAcSafety(true));

    assertThat(service(linear)).isCloseTo(1, within(1e-9));
    assertThat(AcReplay.of(marginal, linear.plan().orElseThrow()).holds()).isFalse();
    assertThat(service(safe)).isCloseTo(600.0 / 755, within(1e-9));
    assertThat(AcReplay.of(marginal, safe.plan().orElseThrow()).holds()).isTrue();
    assertThat(safe.verified()).isTrue();
    assertThat(safe.status()).isEqualTo(PlanStatus.FEASIBLE);
    assertThat(safe.bound()).isEqualTo(linear.bound());
  }
}
