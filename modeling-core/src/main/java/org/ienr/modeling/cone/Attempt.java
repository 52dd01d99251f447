package org.ienr.modeling.cone;

import java.util.Optional;
import org.ienr.modeling.lower.internal.Implications;
import org.ienr.modeling.lower.internal.Reduction;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.solve.Incumbent;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Observer;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Status;
import org.ienr.modeling.solve.Task;

/** One solve of a task in one view, for where a solution is wanted more than a proof. */
final class Attempt {
  private static final int BRIEF_NODES = 200;

  private Attempt() {}

  /** Solves in the first view. Gaps are measured as by {@code outer}. */
  static Result once(LinearEngine engine, Task task, Incumbent outer) {
    return Reduction.of(task.problem())
        .map(reduction -> solve(engine, task, View.of(reduction), outer))
        .orElse(Result.of(Status.INFEASIBLE));
  }

  /**
   * Looks, in the stated units, for a solution of a problem that seems infeasible in its own. Those
   * are a guess, and a wrong guess magnifies rounding into a contradiction.
   */
  static Optional<Result> asStated(LinearEngine engine, Task task) {
    Problem problem = Implications.lower(task.problem());
    if (!problem.indicators().isEmpty() || wasSeenAsStated(problem)) {
      return Optional.empty();
    }
    Limits limits = task.limits();
    Limits brief =
        limits.withNodes(Math.min(limits.nodes(), BRIEF_NODES)).forPart(Limits.Focus.SOLUTIONS);
    return asStated(engine, problem, task.start(), brief)
        .map(
            first ->
                first.status() == Status.OPTIMAL
                    ? first
                    : asStated(engine, problem, first.point(), limits).orElse(first));
  }

  private static Optional<Result> asStated(
      LinearEngine engine, Problem problem, Optional<double[]> start, Limits limits) {
    Task unheard = new Task(problem, start, limits, Observer.NONE);
    return Reduction.of(problem)
        .map(
            reduction ->
                solve(
                    engine,
                    unheard,
                    View.asStated(reduction),
                    new Incumbent(problem, Observer.NONE)))
        .filter(
            result ->
                result.point().filter(point -> Rounding.explains(problem, point)).isPresent());
  }

  private static boolean wasSeenAsStated(Problem problem) {
    return problem.cones().isEmpty()
        && Reduction.strictly(problem)
            .filter(small -> !View.of(small).units().isMoved())
            .isPresent();
  }

  private static Result solve(LinearEngine engine, Task task, View view, Incumbent outer) {
    Observer expanding =
        new Observer() {
          @Override
          public void solution(double[] point) {
            task.observer().solution(view.leave(point));
          }

          @Override
          public void bound(double bound) {
            task.observer().bound(bound);
          }
        };
    Result result =
        new OuterApproximation(engine, view.problem(), task.limits(), expanding, outer)
            .run(task.start().map(view::enter));
    return new Result(
        result.status(), result.point().map(view::leave), result.bound(), result.reason());
  }
}
