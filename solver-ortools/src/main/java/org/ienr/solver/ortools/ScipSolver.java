package org.ienr.solver.ortools;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import org.ienr.modeling.cone.OuterApproximation;
import org.ienr.modeling.solve.Capability;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Task;
import org.ienr.modeling.solve.Tuning;

/** SCIP, with cones by outer approximation. Each solve uses one thread. */
public final class ScipSolver implements Solver {
  private final ScipSettings settings;

  /** Creates the adapter. The native libraries are loaded on first use. */
  public ScipSolver() {
    this(ScipSettings.NONE);
  }

  private ScipSolver(ScipSettings settings) {
    this.settings = settings;
  }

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
    NativeLibraries.scip();
  }

  @Override
  public Solver tuned(Tuning wanted) {
    return new ScipSolver(ScipSettings.checked(name(), wanted));
  }

  @Override
  public Result solve(Task task) {
    requireAvailable();
    try (ScipInstance scip = new ScipInstance()) {
      return OuterApproximation.solve(
          ReloadingSession.engine(new LinearScip(scip, settings), settings.tuning(), task), task);
    }
  }
}
