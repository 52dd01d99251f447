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

/** SCIP, with cones and {@code y = x²} as its own constraints. Each solve uses one thread. */
public final class ConicScipSolver implements Solver {
  private final ScipSettings settings;

  /** Creates the adapter. The native libraries are loaded on first use. */
  public ConicScipSolver() {
    this(ScipSettings.NONE);
  }

  private ConicScipSolver(ScipSettings settings) {
    this.settings = settings;
  }

  @Override
  public String name() {
    return "scip-conic";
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
    return new ConicScipSolver(ScipSettings.checked(name(), wanted));
  }

  @Override
  public Result solve(Task task) {
    try (ScipInstance scip = new ScipInstance()) {
      return solve(scip, task);
    }
  }

  private Result solve(ScipInstance scip, Task task) {
    Tuning tuning = settings.tuning();
    LinearEngine conic = ReloadingSession.engine(new ConicScip(scip, settings), tuning, task);
    LinearEngine linear = ReloadingSession.engine(new LinearScip(scip, settings), tuning, task);
    return OuterApproximation.solve(
        new LinearEngine() {
          @Override
          public Session open(Problem problem) {
            return linear.open(problem);
          }

          @Override
          public Optional<LinearEngine> withNativeCones() {
            return Optional.of(conic);
          }
        },
        task);
  }
}
