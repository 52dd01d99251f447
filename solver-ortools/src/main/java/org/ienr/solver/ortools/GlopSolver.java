package org.ienr.solver.ortools;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import com.google.ortools.glop.GlopParameters;
import org.ienr.modeling.cone.OuterApproximation;
import org.ienr.modeling.solve.Capability;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Task;
import org.ienr.modeling.solve.Tuning;

/** Glop, for continuous variables only, with cones by outer approximation, on one thread. */
public final class GlopSolver implements Solver {
  private final Tuning tuning;

  /** Creates the adapter. The native libraries are loaded on first use. */
  public GlopSolver() {
    this(Tuning.none());
  }

  private GlopSolver(Tuning tuning) {
    this.tuning = tuning;
  }

  @Override
  public String name() {
    return "glop";
  }

  @Override
  public ImmutableSet<Capability> capabilities() {
    return Sets.immutableEnumSet(Capability.CONES, Capability.INDICATORS);
  }

  @Override
  public boolean takesIntegers() {
    return false;
  }

  @Override
  public void requireAvailable() {
    NativeLibraries.loadOrTools();
  }

  @Override
  public Solver tuned(Tuning wanted) {
    return new GlopSolver(
        ProtoParameters.GLOP.checked(GlopParameters.getDefaultInstance(), wanted));
  }

  @Override
  public Result solve(Task task) {
    requireAvailable();
    Domains.refuse(
        task.problem(),
        task.problem()::isInteger,
        "The solver 'glop' takes only continuous variables, and %s is an integer; choose another, such as highs");
    return OuterApproximation.solve(ReloadingSession.engine(new Glop(tuning), tuning, task), task);
  }
}
