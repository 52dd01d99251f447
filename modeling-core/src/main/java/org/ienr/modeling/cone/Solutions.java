package org.ienr.modeling.cone;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ienr.modeling.lower.internal.Implications;
import org.ienr.modeling.lower.internal.Misses;
import org.ienr.modeling.lower.internal.Reduction;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.solve.Incumbent;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Observer;
import org.ienr.modeling.solve.Reason;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Status;

/**
 * Admits an engine's points as solutions. One that leans on a tolerance may be better than any true
 * solution, so its integers are fixed and the rest is solved again, magnified.
 */
final class Solutions {
  private static final int MOST_MAGNIFICATIONS = 2;
  private static final double GRACE_SECONDS = 0.5;

  private final LinearEngine engine;
  private final Problem problem;
  private final Limits limits;
  private final Incumbent best;

  Solutions(LinearEngine engine, Problem problem, Limits limits, Incumbent best) {
    this.engine = engine;
    this.problem = problem;
    this.limits = limits;
    this.best = best;
  }

  /** Prepares the solve of a restatement whose objective takes the same values. */
  OuterApproximation approximation(Problem restated, Limits within, Observer observer) {
    return new OuterApproximation(engine, restated, within, observer, best);
  }

  /** Solves a view for its points alone. */
  void scout(View view, Optional<double[]> start, Limits within) {
    Observer points =
        new Observer() {
          @Override
          public void solution(double[] point) {
            offer(view, view.leave(point));
          }
        };
    approximation(view.problem(), within, points).run(start.map(view::enter));
  }

  /** Takes a point of the whole problem, found in that view. */
  void offer(View view, double[] point) {
    if (best.gain(problem.objectiveAt(point)) <= 0) {
      return;
    }
    boolean accepted = problem.accepts(point, Problem.TOLERANCE);
    if (accepted && view.isSharp(point) && !missesAnIndicator(point)) {
      best.solution(point);
      return;
    }
    double[] integers = new double[point.length];
    Arrays.setAll(integers, c -> problem.isInteger(c) ? Math.rint(point[c]) + 0.0 : Double.NaN);
    Optional<Reduction> rest = Reduction.strictly(Implications.lower(problem.fixing(integers)));
    Result sharper = rest.map(small -> magnify(small, point)).orElse(Result.of(Status.INFEASIBLE));
    if (sharper.point().isPresent()) {
      best.solution(sharper.point().get());
    } else if (accepted
        && !hidesAMiss(point)
        && ((sharper.status() != Status.INFEASIBLE && !missesAnIndicator(point))
            || missesSlightly(view, point))) {
      best.solution(point);
    }
  }

  private Result magnify(Reduction rest, double[] point) {
    Limits brief =
        limits.plusGrace(GRACE_SECONDS).withGap(limits.gap() / 10).forPart(Limits.Focus.SOLUTIONS);
    Result found = Result.of(Status.NO_SOLUTION);
    double[] near = point;
    for (int round = 0; round < MOST_MAGNIFICATIONS + (found.point().isEmpty() ? 1 : 0); round++) {
      // A look that gave no solution was not close enough.
      View view = View.around(rest, near, found.point().isEmpty() ? round + 1 : 1);
      // Cuts meet a magnified cone more closely than a solver's own tolerance does.
      LinearEngine linear = restated -> engine.open(restated);
      Result result =
          new OuterApproximation(linear, view.problem(), brief, Observer.NONE, best)
              .run(Optional.empty());
      if (result.point().isEmpty()) {
        if (result.reason() == Reason.NUMERICS && found.point().isEmpty()) {
          continue;
        }
        return result.status() == Status.INFEASIBLE && !view.losesATerm() ? result : found;
      }
      near = view.leave(result.point().get());
      if (problem.accepts(near, Problem.TOLERANCE) && !hidesAMiss(near)) {
        found = new Result(Status.FEASIBLE, Optional.of(near), OptionalDouble.empty());
        if (view.isSharp(near)) {
          break;
        }
      }
    }
    return found;
  }

  private boolean hidesAMiss(double[] point) {
    Problem binding = Implications.bindingAt(problem, point);
    return IntStream.range(0, binding.rows().size())
        .anyMatch(row -> Misses.hides(binding, row, point));
  }

  private boolean missesSlightly(View view, double[] point) {
    return view.problem().accepts(view.enter(point), Problem.TOLERANCE)
        && Rounding.explains(Implications.bindingAt(problem, point), point);
  }

  Optional<double[]> best() {
    return best.point();
  }

  OptionalDouble bestValue() {
    return best.point().stream().mapToDouble(problem::objectiveAt).findAny();
  }

  /** Returns whether the best solution is as good as a bound allows, within the gap. */
  boolean reach(double bound) {
    return Double.isFinite(bound) && best.gain(bound) <= Math.max(limits.gap(), Problem.TOLERANCE);
  }

  /** Returns whether the best solution lies in a part of the problem and beats its bound. */
  boolean refute(double bound, Problem part) {
    return best.gain(bound) < -10 * Problem.TOLERANCE
        && best.point()
            .filter(point -> part.integerColumns().allMatch(c -> part.violation(c, point[c]) <= 0))
            .isPresent();
  }

  /** No view shows the indicators, so only the last digits of their own terms excuse a miss. */
  boolean missesAnIndicator(double[] point) {
    return problem.indicators().stream().anyMatch(each -> Rounding.misses(each, point));
  }
}
