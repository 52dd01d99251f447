package org.ienr.modeling.solve;

import java.util.Optional;
import org.ienr.modeling.lower.internal.Implications;
import org.ienr.modeling.lower.internal.Magnitudes;
import org.ienr.modeling.lower.internal.Misses;
import org.ienr.modeling.lower.internal.Rescaled;
import org.ienr.modeling.problem.Problem;

/** Lets through to an incumbent every bound and proof, and the points that a problem accepts. */
final class Gate extends ForwardingObserver {
  private final Problem problem;
  private final Incumbent best;

  Gate(Problem problem, Incumbent best) {
    super(best);
    this.problem = problem;
    this.best = best;
  }

  @Override
  public void solution(double[] point) {
    if (problem.accepts(point, Problem.TOLERANCE)) {
      best.solution(point);
    }
  }

  /**
   * Takes a start that meets a problem in its own scale too, where it may be far smaller than 1.
   */
  void start(Problem solved, double[] point) {
    if (solved.accepts(point, Problem.TOLERANCE) && Misses.areNone(solved, point)) {
      Problem binding = Implications.bindingAt(solved, point);
      Rescaled own = Rescaled.whereNeeded(binding, Magnitudes.of(binding));
      if (own.problem().accepts(own.scale(point), 100 * Problem.TOLERANCE)) {
        solution(point);
      }
    }
  }

  void accept(Result result) {
    result.point().ifPresent(this::solution);
    best.accept(new Result(result.status(), Optional.empty(), result.bound(), result.reason()));
  }
}
