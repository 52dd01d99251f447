package org.ienr.solver.gurobi;

import static org.assertj.core.api.Assertions.assertThat;

import com.gurobi.gurobi.Licence;
import org.ienr.conformance.SolverConformance;
import org.ienr.modeling.solve.Solver;
import org.junit.jupiter.api.AfterEach;

/** The suite on the whole adapter, with one seat of the mock. */
class MockConformanceTest extends SolverConformance {
  private final Licence licence = Licence.install(1);

  @Override
  public Solver solver() {
    return new GurobiSolver();
  }

  @AfterEach
  void gurobisRulesWereKept() {
    solver().release();
    assertThat(licence.misuses).isEmpty();
    assertThat(licence.started).hasValue(1);
  }
}
