package org.ienr.solver.gurobi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.ienr.modeling.Model;
import org.ienr.modeling.Var;
import org.ienr.modeling.solve.LazyConstraints;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Status;
import org.junit.jupiter.api.Test;

class LazyCallbackTest extends Licensed {
  @Test
  void everyLazyConstraintJoinsOneRun() {
    Model model = tiny();
    Var x = model.variable(0);
    Solution solution =
        LazyConstraints.solve(
            model,
            gurobi,
            SolveOptions.defaults(),
            p -> p.value(x) > 1 ? List.of(x.between(0, p.value(x) - 1)) : List.of());
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.objective()).isEqualTo(1);
    assertThat(licence.runs).hasSize(1);
    assertThat(licence.runs.get(0)).containsEntry("LazyConstraints", 1);
  }
}
