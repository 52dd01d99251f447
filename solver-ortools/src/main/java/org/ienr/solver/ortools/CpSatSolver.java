package org.ienr.solver.ortools;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.OptionalDouble;
import org.ienr.modeling.cone.OuterApproximation;
import org.ienr.modeling.lower.internal.Tightening;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.solve.Capability;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Task;
import org.ienr.modeling.solve.Tuning;

/**
 * CP-SAT, for linear models whose variables are all integers within ±10⁹, by their bounds or by the
 * rows. It uses as many threads as it is given.
 */
public final class CpSatSolver implements Solver {
  private final Tuning tuning;

  /** Creates the adapter. The native libraries are loaded on first use. */
  public CpSatSolver() {
    this(Tuning.none());
  }

  private CpSatSolver(Tuning tuning) {
    this.tuning = tuning;
  }

  @Override
  public String name() {
    return "cp-sat";
  }

  @Override
  public ImmutableSet<Capability> capabilities() {
    return Sets.immutableEnumSet(Capability.INDICATORS);
  }

  @Override
  public boolean takesContinuous() {
    return false;
  }

  @Override
  public boolean usesThreads() {
    return true;
  }

  @Override
  public void requireAvailable() {
    NativeLibraries.loadOrTools();
  }

  @Override
  public Solver tuned(Tuning wanted) {
    return new CpSatSolver(ProtoParameters.CP_SAT.checked(CpSat.DEFAULTS, wanted));
  }

  @Override
  public Result solve(Task task) {
    requireAvailable();
    Problem stated = task.problem();
    Domains.refuse(
        stated,
        column -> !stated.isInteger(column),
        "The solver 'cp-sat' takes only integer variables, and %s is continuous; choose another, such as highs");
    Problem bounded =
        stated.integerColumns().anyMatch(column -> isWide(stated, column))
            ? Tightening.of(stated, OptionalDouble.empty())
            : stated;
    Domains.refuse(
        bounded,
        column -> isWide(bounded, column),
        "The solver 'cp-sat' needs bounds within ±1e9, which %s lacks; give it some, or choose another solver, such as highs");
    return OuterApproximation.solve(
        ReloadingSession.engine(new CpSat(tuning), tuning, task),
        new Task(bounded, task.start(), task.limits(), task.observer()));
  }

  private static boolean isWide(Problem problem, int column) {
    return Math.max(-problem.lower(column), problem.upper(column)) > CpSat.LARGEST_INTEGER;
  }
}
