package org.ienr.solver.ortools;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.lang.ref.Reference;
import java.util.List;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.SolverUnavailableException;
import org.jspecify.annotations.Nullable;

/**
 * A solve that can be stopped, which CBC's C API lacks. The tree is searched on a copy of the model
 * that only a callback gets to see, and stopping takes that copy's time away. This relies on the
 * layout of {@code Cbc_Model} in CBC 2.10: pointers to a solver, a model and the settings.
 */
final class CbcRun implements CbcApi.Stages {
  private static final long MODEL = Native.POINTER_SIZE;
  private static final long SETTINGS = 2L * Native.POINTER_SIZE;

  private final CbcApi api;
  private @Nullable Pointer searching;

  private CbcRun(CbcApi api) {
    this.api = api;
  }

  /** Fails unless the layout is the known one, since a wrong guess would corrupt memory. */
  static void requireKnownLayout(String version) {
    if (!version.startsWith("2.10.")) {
      throw new SolverUnavailableException(
          "The solver 'cbc' needs CBC 2.10, and this is "
              + version
              + ": use OR-Tools 9.15, or choose the solver highs or scip.",
          null);
    }
  }

  /** Runs a command line on a loaded model. */
  static void solve(CbcApi api, Pointer model, List<String> command, Limits limits) {
    CbcRun run = new CbcRun(api);
    String[] words = command.toArray(String[]::new);
    try {
      Watcher.over(
          limits,
          run::stop,
          () ->
              api.run(
                  words.length, words, model.getPointer(MODEL), run, model.getPointer(SETTINGS)));
    } finally {
      Reference.reachabilityFence(run);
    }
  }

  @Override
  public synchronized int invoke(Pointer model, int stage) {
    searching = stage == BEFORE_TREE ? model : null;
    return 0;
  }

  private synchronized void stop() {
    if (searching != null) {
      try (Memory handle = new Memory(SETTINGS)) {
        handle.setPointer(MODEL, searching);
        api.setMaximumSeconds(handle, 0);
      }
    }
  }
}
