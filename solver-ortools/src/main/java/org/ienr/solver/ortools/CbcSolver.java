package org.ienr.solver.ortools;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import org.ienr.modeling.cone.OuterApproximation;
import org.ienr.modeling.solve.Capability;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Task;
import org.ienr.modeling.solve.Tuning;

/** CBC, with cones by outer approximation. A process runs one solve at a time, on one thread. */
public final class CbcSolver implements Solver {
  private final Tuning tuning;
  private final ImmutableMap<String, String> own;

  /** Creates the adapter. The native libraries are loaded on first use. */
  public CbcSolver() {
    this(Tuning.none(), ImmutableMap.of());
  }

  private CbcSolver(Tuning tuning, ImmutableMap<String, String> own) {
    this.tuning = tuning;
    this.own = own;
  }

  @Override
  public String name() {
    return "cbc";
  }

  @Override
  public ImmutableSet<Capability> capabilities() {
    return Sets.immutableEnumSet(Capability.CONES, Capability.PARABOLAS, Capability.INDICATORS);
  }

  @Override
  public boolean takesTurns() {
    return true;
  }

  @Override
  public void requireAvailable() {
    NativeLibraries.cbc();
  }

  @Override
  public Solver tuned(Tuning wanted) {
    return new CbcSolver(wanted, CbcParameters.checked(wanted));
  }

  @Override
  public Result solve(Task task) {
    Cbc cbc = new Cbc(NativeLibraries.cbc(), own, tuning.log().isPresent());
    return OuterApproximation.solve(ReloadingSession.engine(cbc, tuning, task), task);
  }
}
