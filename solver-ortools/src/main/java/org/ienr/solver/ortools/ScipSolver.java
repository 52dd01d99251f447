package org.ienr.solver.ortools;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.Optional;
import org.ienr.modeling.cone.LinearEngine;
import org.ienr.modeling.cone.OuterApproximation;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.solve.Capability;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Task;
import org.ienr.modeling.solve.Tuning;

/** SCIP, with cones by outer approximation. Each solve uses one thread. */
public sealed class ScipSolver implements Solver permits ConicScipSolver {
  private final boolean nativeCones;
  private final ScipSettings settings;

  /** Creates the adapter. The native libraries are loaded on first use. */
  public ScipSolver() {
    this(/* nativeCones= */ false, ScipSettings.NONE);
  }

  ScipSolver(boolean nativeCones, ScipSettings settings) {
    this.nativeCones = nativeCones;
    this.settings = settings;
  }

  @Override
  public String name() {
    return nativeCones ? "scip-conic" : "scip";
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
    return new ScipSolver(nativeCones, ScipSettings.checked(name(), wanted));
  }

  @Override
  public Result solve(Task task) {
    requireAvailable();
    try (ScipInstance scip = new ScipInstance()) {
      Tuning tuning = settings.tuning();
      LinearEngine linear = ReloadingSession.engine(new LinearScip(scip, settings), tuning, task);
      LinearEngine conic = ReloadingSession.engine(new ScipRun(scip, settings), tuning, task);
      return OuterApproximation.solve(nativeCones ? new Both(linear, conic) : linear, task);
    }
  }

  private record Both(LinearEngine linear, LinearEngine conic) implements LinearEngine {
    @Override
    public Session open(Problem problem) {
      return linear.open(problem);
    }

    @Override
    public Optional<LinearEngine> withNativeCones() {
      return Optional.of(conic);
    }
  }
}
