package org.ienr.solver.ortools;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.util.function.Function;

/**
 * One instance of SCIP for a thread's problems, one after another. Setting up its plug-ins takes
 * several times as long as solving a small problem.
 */
final class ScipInstance implements AutoCloseable {
  private final PointerByReference scip = new PointerByReference();

  /** Lends SCIP, which starts on first use. It forgets the problem afterwards, but no setting. */
  <T> T lend(Function<Pointer, T> use) {
    ScipApi api = NativeLibraries.scip();
    if (scip.getValue() == null) {
      ScipApi.check(api.create(scip), "to start");
      ScipApi.check(api.includeDefaultPlugins(scip.getValue()), "its plug-ins");
    }
    try {
      return use.apply(scip.getValue());
    } finally {
      if (scip.getValue() != null && api.freeProb(scip.getValue()) != ScipApi.OKAY) {
        close();
      }
    }
  }

  /** Frees SCIP. A later use starts it anew. */
  @Override
  public void close() {
    if (scip.getValue() != null) {
      NativeLibraries.scip().free(scip);
      scip.setValue(null);
    }
  }
}
