package org.ienr.modeling.cone;

import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.ienr.modeling.lower.internal.Reduction;
import org.ienr.modeling.problem.Affine;
import org.ienr.modeling.problem.Parabola;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Status;

/**
 * Turns a point of the relaxation into a solution: it fixes the integers, then cuts and solves the
 * kept LP until every cone holds.
 *
 * <p>Where {@code y ≥ x²} is then slack but must be exact, it charges for {@code y − (2 x₀ x −
 * x₀²)} at the last point {@code x₀}. That is never negative in the cone and is 0 only on the
 * parabola, so a rising price draws the point onto it (the convex-concave procedure).
 */
final class Polish {
  private static final int MOST_ROUNDS = 200;
  private static final double FIRST_PRICE = 1e-2;
  private static final double LAST_PRICE = 1e4;
  private static final double FAR = 100;

  private final LinearEngine engine;
  private final Problem problem;
  private final Predicate<double[]> feasible;

  /** {@code feasible} has the last word, since it judges cones as they were before splitting. */
  Polish(LinearEngine engine, Problem problem, Predicate<double[]> feasible) {
    this.engine = engine;
    this.problem = problem;
    this.feasible = feasible;
  }

  /**
   * Returns a solution with the integers of {@code near}. Cuts that teach the relaxation what was
   * learned here go to {@code lessons}.
   */
  Optional<double[]> solve(double[] near, Cuts lessons, Limits limits) {
    Problem.Builder fixed = problem.toBuilder();
    for (int column = 0; column < problem.columns(); column++) {
      if (problem.isInteger(column)) {
        fixed.fix(column, Math.rint(near[column]));
      }
    }
    Optional<Reduction> reduction = Reduction.of(fixed.build());
    if (reduction.isEmpty()) {
      return Optional.empty();
    }
    List<double[]> visited = new ArrayList<>();
    Cuts first = lessons.emptyFor(reduction.get().problem());
    descend(reduction.get(), near, first, visited, limits);
    Optional<double[]> solution =
        Streams.findLast(visited.stream()).map(reduction.get()::expand).filter(feasible);
    if (solution.isPresent()) {
      lessons.support(solution.get());
    } else {
      visited.forEach(point -> lessons.separate(reduction.get().expand(point)));
    }
    return solution;
  }

  /** Adds each LP's point to {@code visited}, and stops where it can get no closer. */
  private void descend(
      Reduction reduction, double[] near, Cuts first, List<double[]> visited, Limits limits) {
    Problem small = reduction.problem();
    if (small.columns() == 0) {
      visited.add(new double[0]);
      return;
    }
    first.surround();
    first.support(reduction.shrink(near));
    try (Relaxation lp = new Relaxation(engine, small, first.rows())) {
      double price = FIRST_PRICE;
      for (int round = 0; round < MOST_ROUNDS; round++) {
        Result result = lp.solve(limits);
        if (result.status() != Status.OPTIMAL) {
          break;
        }
        double[] point = result.point().orElseThrow();
        boolean stalled = !visited.isEmpty() && Arrays.equals(point, Iterables.getLast(visited));
        visited.add(point);
        Cuts cuts = first.emptyFor(small);
        boolean cut = !stalled && cuts.separate(point);
        if (cut) {
          lp.addRows(cuts.rows());
        }
        double slack = worst(small.parabolas(), parabola -> parabola.violation(point));
        // While a parabola is far off, the cones need not be met closely before the price rises.
        double outside = cut ? worst(small.cones(), cone -> cone.violation(point)) : 0;
        if (price <= LAST_PRICE && slack > Math.max(Problem.TOLERANCE, FAR * outside)) {
          lp.penalize(slackCosts(small, point, price));
          price *= 4;
        } else if (!cut) {
          break;
        }
      }
    }
  }

  private static <T> double worst(List<T> constraints, ToDoubleFunction<T> violation) {
    return constraints.stream().mapToDouble(violation).max().orElse(0);
  }

  private static double[] slackCosts(Problem problem, double[] point, double price) {
    double[] costs = new double[problem.columns()];
    for (Parabola parabola : problem.parabolas()) {
      Affine slack = parabola.y().plus(-2 * parabola.x().at(point), parabola.x());
      for (int k = 0; k < slack.size(); k++) {
        costs[slack.column(k)] += price * slack.coefficient(k);
      }
    }
    return costs;
  }
}
