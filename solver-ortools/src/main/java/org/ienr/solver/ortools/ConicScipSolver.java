package org.ienr.solver.ortools;

/** SCIP, with cones and {@code y = x²} as its own constraints. Each solve uses one thread. */
public final class ConicScipSolver extends ScipSolver {
  /** Creates the adapter. The native libraries are loaded on first use. */
  public ConicScipSolver() {
    super(/* nativeCones= */ true, ScipSettings.NONE);
  }
}
