package org.ienr.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.ienr.blocks.Formulation;
import org.ienr.cases.Case;
import org.ienr.cases.Horizon;
import org.ienr.cases.News;
import org.ienr.cases.PowerNode;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.Substation;
import org.ienr.modeling.solve.Solver;
import org.ienr.plan.Outcome;
import org.ienr.plan.Plan;
import org.ienr.plan.PlanStatus;
import org.ienr.planner.internal.History;
import org.ienr.restoration.Block;
import org.junit.jupiter.api.Test;

/** The past is held as a variant's own model has it. */
class VariantPastTest {
  private static final Planner PLANNER = Planner.on(Solver.named("highs"));
  private static final PlanOptions EXACT = PlanOptions.defaults().withGap(1e-6).withThreads(1);

  @Test
  void aPipeLawOfItsOwnKeepsItsPast() {
    Case input = RandomCases.of(3);
    Block linear =
        r ->
            r.model.forAll(
                "linear law",
                r.gas.pipes,
                r.steps,
                (p, t) ->
                    r.gas
                        .drop
                        .at(p, t)
                        .eq(r.gas.flow.at(p, t).times(0.3 * p.weymouth() * p.maxSm3h()))
                        .and(r.gas.fall(p, t).eq(r.gas.drop.at(p, t))));
    PlanOptions options = EXACT.withFormulation(Formulation.tight().replacing("weymouth", linear));
    Outcome first = PLANNER.plan(input, options);

    Outcome again =
        PLANNER.plan(
            input, options.withHistory(new History(first.plan(), input.horizon().steps())));

    assertThat(again.status()).isEqualTo(PlanStatus.OPTIMAL);
    assertThat(again.objective().orElseThrow())
        .isCloseTo(first.objective().orElseThrow(), within(1e-5));
  }

  @Test
  void aBoundOnAnAmountMayForbidThePast() {
    Case input =
        Case.builder(
                Horizon.of(3, 1),
                PowerSystem.builder(12.47, 0.95, 1.05)
                    .add(PowerNode.builder("town").kw(100).build())
                    .add(Substation.of("grid", "town", 500))
                    .build())
            .build();
    Plan high = PLANNER.plan(input, between(1.02, 1.05)).plan().orElseThrow();

    assertThat(PLANNER.replan(input, high, 2, News.none(), between(0.95, 1)).outcome().status())
        .isEqualTo(PlanStatus.INFEASIBLE);
    assertThat(PLANNER.replan(input, high, 2, News.none(), between(1, 1.05)).outcome().status())
        .isEqualTo(PlanStatus.OPTIMAL);
  }

  private static PlanOptions between(double leastPu, double mostPu) {
    return EXACT.withFormulation(
        Formulation.tight()
            .with("band", r -> r.power.voltage2.setBounds(leastPu * leastPu, mostPu * mostPu)));
  }
}
