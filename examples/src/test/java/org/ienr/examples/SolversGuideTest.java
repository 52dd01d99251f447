package org.ienr.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.ienr.modeling.Model;
import org.ienr.modeling.Var;
import org.ienr.modeling.solve.Effort;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Tuning;
import org.junit.jupiter.api.Test;

/** The code of docs/solvers.md. */
class SolversGuideTest {
  @Test
  void tunesASolver() {
    Model model = new Model("mix");
    Var x = model.continuous("x").atLeast(0).scalar();
    Var y = model.continuous("y").atLeast(0).scalar();
    model.require("room", x.plus(y.times(2)).le(4).and(x.times(3).plus(y).le(6)));
    model.maximize("gain", x.plus(y));
    List<String> lines = new ArrayList<>();

    Tuning tuning = Tuning.none().withParameter("presolve", "off").withLog(lines::add);
    Solver solver = Solver.named("highs").tuned(tuning);
    Effort effort = solver.solve(model).effort().orElseThrow();

    assertThat(effort.iterations()).isPositive();
    assertThat(lines).anyMatch(line -> line.contains("without presolve"));
  }
}
