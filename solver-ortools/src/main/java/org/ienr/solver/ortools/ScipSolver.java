package org.ienr.solver.ortools;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import org.ienr.modeling.cone.OuterApproximation;
import org.ienr.modeling.solve.Capability;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Task;

/** SCIP, with cones by outer approximation. Each solve uses one thread. */
public final class ScipSolver implements Solver {
  /** Creates the adapter. The native libraries are loaded on first use. */
  public ScipSolver() {}

  @Override
  public String name() {
    return "scip";
  }

  @Override
  public ImmutableSet<Capability> capabilities() {
    return Sets.immutableEnumSet(Capability.CONES, Capability.PARABOLAS, Capability.INDICATORS);
  }

  @Override
  public void requireAvailable() {
    NativeLibraries.loadOrTools();
  }

  @Override
  public Result solve(Task task) {
    requireAvailable();
    return OuterApproximation.solve(ScipSession::new, task);
  }
}
