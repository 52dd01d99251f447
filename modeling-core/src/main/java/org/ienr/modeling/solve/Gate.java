package org.ienr.modeling.solve;

import java.util.Optional;
import org.ienr.modeling.problem.Problem;

/** Lets through to an incumbent every bound and proof, and the points that a problem accepts. */
record Gate(Problem problem, Incumbent best) implements Observer {
  @Override
  public void solution(double[] point) {
    if (problem.accepts(point, Problem.TOLERANCE)) {
      best.solution(point);
    }
  }

  @Override
  public void bound(double bound) {
    best.bound(bound);
  }

  void accept(Result result) {
    result.point().ifPresent(this::solution);
    best.accept(new Result(result.status(), Optional.empty(), result.bound(), result.reason()));
  }
}
