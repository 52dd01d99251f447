package org.ienr.solver.ortools;

import com.google.common.base.Throwables;
import org.jspecify.annotations.Nullable;

/** What a callback throws cannot cross native frames, so it is held until the solver stops. */
final class HeldFailure {
  private volatile @Nullable Throwable thrown;

  void guard(Runnable callback) {
    try {
      callback.run();
    } catch (RuntimeException | Error e) {
      thrown = e;
    }
  }

  boolean exists() {
    return thrown != null;
  }

  void rethrow() {
    if (thrown != null) {
      Throwables.throwIfUnchecked(thrown);
    }
  }
}
