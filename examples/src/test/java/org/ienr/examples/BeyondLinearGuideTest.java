package org.ienr.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.ienr.modeling.Algebra.square;
import static org.ienr.modeling.Algebra.sum;
import static org.ienr.modeling.Algebra.unless;
import static org.ienr.modeling.Disjunctions.sos2;

import java.util.Map;
import org.ienr.modeling.ConstraintFamily;
import org.ienr.modeling.Model;
import org.ienr.modeling.Step;
import org.ienr.modeling.Timeline;
import org.ienr.modeling.Var;
import org.ienr.modeling.Vars1;
import org.ienr.modeling.Violation;
import org.ienr.modeling.diagnose.Duals;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Solver;
import org.junit.jupiter.api.Test;

/** The sections of docs/dsl.md on quadratics, disjunctions, relaxing and a new objective. */
class BeyondLinearGuideTest {
  private final Solver solver = Solver.named("highs");
  private final Timeline steps = Timeline.of(3);

  @Test
  void theGuideHolds() {
    Model mill = new Model("mill");
    Vars1<Step> batch = mill.continuous("batch").semiContinuous(20, 50).over(steps);
    mill.require("order", sum(batch).ge(10));
    mill.require("one run", sos2(batch));
    mill.minimize("wear", square(steps, batch::at));
    Solution whole = solver.solve(mill);

    mill.relaxIntegrality();
    Solution relaxed = solver.solve(mill);
    mill.restoreIntegrality();
    mill.clearObjective();
    mill.maximize("output", sum(batch));
    Map<Step, Double> most = solver.solve(mill).values(batch);

    assertThat(whole.objective()).isCloseTo(400, within(0.05));
    assertThat(relaxed.objective()).isCloseTo(100.0 / 3, within(0.01));
    assertThat(mill.check(relaxed.point()))
        .extracting(Violation::family)
        .contains("one run", "batch.semicontinuous");
    assertThat(most.keySet()).containsExactlyElementsOf(steps);
    assertThat(most.values().stream().mapToDouble(v -> v).sum()).isCloseTo(100, within(1e-4));
    assertThat(mill.toProblem().cones()).isEmpty();
  }

  @Test
  void aRelaxationHasPricesAndKeepsItsBigMs() {
    Model model = new Model("depot");
    Var open = model.binary("open").scalar();
    Var flow = model.continuous("flow").between(0, 40).scalar();
    ConstraintFamily need = model.require("need", flow.ge(10));
    ConstraintFamily link = model.require("link", unless(open).then(flow.le(0)));
    model.minimize("cost", open.times(100).plus(flow));
    model.relaxIntegrality();

    Duals duals = Duals.solve(model, solver, SolveOptions.defaults());
    assertThat(duals.solution().objective()).isCloseTo(35, within(1e-6));
    assertThat(duals.price(need)).isCloseTo(3.5, within(1e-6));
    assertThatIllegalArgumentException().isThrownBy(() -> duals.price(link));

    model.restoreIntegrality();
    assertThat(solver.solve(model).objective()).isCloseTo(110, within(1e-6));
  }
}
