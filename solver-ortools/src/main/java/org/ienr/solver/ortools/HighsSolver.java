package org.ienr.solver.ortools;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.Optional;
import org.ienr.modeling.cone.OuterApproximation;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.solve.Capability;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.PrimalDual;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Task;

/** HiGHS, with cones by outer approximation. Each solve uses one thread. */
public final class HighsSolver implements Solver {
  /** Creates the adapter. The native library is loaded on first use. */
  public HighsSolver() {}

  @Override
  public String name() {
    return "highs";
  }

  @Override
  public ImmutableSet<Capability> capabilities() {
    return Sets.immutableEnumSet(
        Capability.CONES, Capability.PARABOLAS, Capability.INDICATORS, Capability.PROGRESS);
  }

  @Override
  public void requireAvailable() {
    NativeLibraries.highs();
  }

  @Override
  public Result solve(Task task) {
    HighsApi api = NativeLibraries.highs();
    return OuterApproximation.solve(problem -> new HighsSession(api, problem), task);
  }

  @Override
  public Optional<PrimalDual> solveWithDuals(Problem linear, Limits limits) {
    try (HighsSession session = new HighsSession(NativeLibraries.highs(), linear)) {
      return session.solveWithDuals(limits, linear.rows().size());
    }
  }
}
