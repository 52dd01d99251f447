package org.ienr.solver.ortools;

import org.ienr.conformance.SolverConformance;
import org.ienr.modeling.solve.Solver;

class ConicScipConformanceTest extends SolverConformance {
  @Override
  public Solver solver() {
    return new ConicScipSolver();
  }
}
