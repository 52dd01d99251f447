package org.ienr.solver.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.ienr.modeling.Model;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Status;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Outer approximation against SCIP's own quadratic constraints. */
class CrossCheckTest {
  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("crosscheck.seeds", 12));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void agreesWithQuadraticConstraints(int seed) {
    Model model = RandomCones.model(seed);
    SolveOptions options = SolveOptions.defaults().withGap(1e-5);
    Solution reference = new ConicScipSolver().solve(model, options);
    for (Solver solver : List.of(new HighsSolver(), new ScipSolver())) {
      Solution solution = solver.solve(model, options);
      String both = solver.name() + ": " + solution + " against " + reference;
      if (reference.status() == Status.INFEASIBLE) {
        assertThat(solution.status()).as(both).isEqualTo(Status.INFEASIBLE);
        continue;
      }
      assertThat(reference.status()).as(both).isEqualTo(Status.OPTIMAL);
      assertThat(solution.status()).as(both).isEqualTo(Status.OPTIMAL);
      assertThat(model.check(solution.point())).as(both).isEmpty();
      double optimum = reference.objective();
      assertThat(solution.objective())
          .as(both)
          .isCloseTo(optimum, within(1e-4 * Math.max(1, Math.abs(optimum))));
    }
  }
}
