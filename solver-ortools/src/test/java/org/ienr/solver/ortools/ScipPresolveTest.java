package org.ienr.solver.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;
import org.ienr.modeling.solve.Cancellation;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Status;
import org.ienr.modeling.solve.Tuning;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Idle columns make the problem large enough to be loaded through OR-Tools. */
class ScipPresolveTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  @ParameterizedTest
  @ValueSource(ints = {0, 600})
  void oneRunKeepsAnOptimumOnARowThatIsNearlyTight(int idle) {
    assertSolved(Tuning.none(), Limits.Focus.SOLUTIONS, idle);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 600})
  void theSecondRunOverrulesAPresolveThatErrs(int idle) {
    assertSolved(
        Tuning.none().withParameter("constraints/linear/dualpresolving", "true"),
        Limits.Focus.BALANCED,
        idle);
  }

  private static void assertSolved(Tuning tuning, Limits.Focus focus, int idle) {
    Problem problem = nearlyTight(idle);
    Limits limits = new Limits(NONE, 1e-6, 1_000, 0, 1, focus, new Cancellation());
    try (ScipInstance scip = new ScipInstance()) {
      Result result =
          new LinearScip(scip, ScipSettings.checked("scip", tuning))
              .solve(problem, limits, 0, Optional.empty())
              .result();

      double optimum = problem.cost(2) * problem.upper(2) + problem.cost(4) * problem.lower(4);
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.bound().orElseThrow()).isCloseTo(optimum, within(1e-6));
    }
  }

  /** With every column at its cheapest bound, only the second row is missed, and by 7e-10. */
  private static Problem nearlyTight(int idle) {
    Problem.Builder problem = Problem.builder();
    problem.cost(problem.addColumn(-3, 0, true), -0.014173346379803298);
    problem.cost(problem.addColumn(0, NONE, false), 1.9358404661450396e9);
    problem.cost(problem.addColumn(0, 53.38384177192347, false), -9.292458295014033e-4);
    problem.cost(problem.addColumn(-3, 0, true), -0.0035433365949508245);
    problem.cost(
        problem.addColumn(-30.848849839271196, 37.01861980712543, false), 0.0034458366649768126);
    problem.addColumns(idle, 0, 1, false);
    double[][] coefficients = {
      {24.074420211957424, 0, 0, -20.06201684329785, -1.3006654671292484},
      {66.58972069965127, 0, 1.8710639349682836, -49.94229052473845, 0},
      {3.908547635190203, -1.0676835904946962, -0.6589433721725996, -17.588464358355914, 1.9}
    };
    double[] limits = {44.136437055654824, 99.88458104804158, 23.451285811141133};
    Rows.Builder rows = Rows.builder();
    for (int row = 0; row < limits.length; row++) {
      for (int column = 0; column < coefficients[row].length; column++) {
        rows.term(column, coefficients[row][column]);
      }
      rows.endRow(-NONE, limits[row]);
    }
    return problem.rows(rows.build()).build();
  }
}
