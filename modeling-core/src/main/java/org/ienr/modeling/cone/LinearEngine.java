package org.ienr.modeling.cone;

import java.util.Optional;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Observer;
import org.ienr.modeling.solve.Result;

/** A mixed-integer linear solver, as outer approximation needs it. */
public interface LinearEngine {
  /** Loads the columns and rows of a problem that minimises. */
  Session open(Problem problem);

  /**
   * Returns the same solver as an engine that loads cones and parabolas too, if it can. That one
   * gets each problem first, with no cut unless its rows alone are unbounded. This one then
   * polishes its point, and takes over if its answer does not pass the checks.
   */
  default Optional<LinearEngine> withNativeCones() {
    return Optional.empty();
  }

  /** A loaded problem that can be changed and solved again. One thread uses it. */
  interface Session extends AutoCloseable {
    /** Appends rows. */
    void addRows(Rows rows);

    /** Replaces every column's cost. */
    void setCosts(double[] costs);

    /**
     * Solves until the limits' relative gap or the absolute one is reached. {@code INFEASIBLE} and
     * {@code UNBOUNDED} may both stand for "one or the other".
     */
    Result solve(Limits limits, double absoluteGap, Optional<double[]> start, Observer observer);

    /** Frees the native memory. */
    @Override
    void close();
  }
}
