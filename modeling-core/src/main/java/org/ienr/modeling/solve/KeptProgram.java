package org.ienr.modeling.solve;

import java.util.Optional;
import org.ienr.modeling.problem.Problem;

/**
 * An adapter's place for a linear program that changes between solves. Calls come one at a time,
 * but not all from one thread.
 */
public interface KeptProgram extends AutoCloseable {
  /**
   * Does as {@link Solver#solveWithDuals}, from the last basis if the program has only grown or
   * changed its limits and costs. The caller checks the answer.
   *
   * @param counter hears of the work of each run
   */
  Optional<PrimalDual> solve(Problem linear, Limits limits, Observer counter);

  /** Frees the native memory. */
  @Override
  default void close() {}
}
