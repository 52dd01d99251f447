package org.ienr.solver.ortools;

import org.ienr.conformance.SolverConformance;
import org.ienr.modeling.solve.Solver;

class GlopConformanceTest extends SolverConformance {
  @Override
  public Solver solver() {
    return new GlopSolver();
  }
}
