package org.ienr.modeling.solve;

import java.util.Optional;
import java.util.function.Function;
import org.ienr.modeling.problem.Rows;

/** Hears of a running solve's findings, on the solver's thread. */
public interface Observer {
  /** Hears nothing. */
  Observer NONE = new Observer() {};

  /** Receives a feasible point, by column. Neither side may change the array afterwards. */
  default void solution(double[] point) {}

  /** Receives a proven limit on the objective. */
  default void bound(double bound) {}

  /** Receives the work of one run of the native solver, as it ends. A solve may take many. */
  default void effort(Effort run) {}

  /**
   * Returns what gives the lazy rows that cut off a candidate, or no row to accept it. An adapter
   * with a callback for such rows may use it; any other is asked again with the rows added.
   */
  default Optional<Function<double[], Rows>> lazyRows() {
    return Optional.empty();
  }
}
