package org.ienr.solver.ortools;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.Optional;
import org.ienr.modeling.cone.OuterApproximation;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.solve.Capability;
import org.ienr.modeling.solve.KeptProgram;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Observer;
import org.ienr.modeling.solve.PrimalDual;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Task;
import org.ienr.modeling.solve.Tuning;

/** HiGHS, with cones by outer approximation. Each solve uses one thread. */
public final class HighsSolver implements Solver {
  private final Tuning tuning;

  /** Creates the adapter. The native library is loaded on first use. */
  public HighsSolver() {
    this(Tuning.none());
  }

  private HighsSolver(Tuning tuning) {
    this.tuning = tuning;
  }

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
  public Solver tuned(Tuning wanted) {
    return new HighsSolver(HighsParameters.checked(NativeLibraries.highs(), wanted));
  }

  @Override
  public Result solve(Task task) {
    HighsApi api = NativeLibraries.highs();
    return OuterApproximation.solve(
        problem -> new HighsSession(api, problem, tuning, task.observer()), task);
  }

  @Override
  public KeptProgram keep() {
    return new KeptHighs(NativeLibraries.highs(), tuning);
  }

  @Override
  public Optional<PrimalDual> solveWithDuals(Problem linear, Limits limits) {
    try (HighsSession session =
        new HighsSession(NativeLibraries.highs(), linear, tuning, Observer.NONE)) {
      return session.solveWithDuals(limits, linear.rows().size());
    }
  }
}
