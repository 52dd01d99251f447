package org.ienr.solver.gurobi;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ienr.modeling.cone.LinearEngine;
import org.ienr.modeling.cone.OuterApproximation;
import org.ienr.modeling.lower.IncrementalCurves;
import org.ienr.modeling.problem.Indicator;
import org.ienr.modeling.problem.Parabola;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Observer;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Task;

/**
 * Moves a point into its cones. Gurobi's tolerance applies to the squares, so near a cone's apex it
 * allows a miss of its square root. The integers are fixed and the rest is solved again by outer
 * approximation, on Gurobi's linear solver.
 */
final class Repair implements LinearEngine.Session {
  private final Problem.Builder loaded;
  private final Function<Task, Result> gurobi;

  private Repair(Problem problem, Function<Task, Result> gurobi) {
    loaded = problem.toBuilder().cones(List.of()).parabolas(List.of());
    this.gurobi = gurobi;
  }

  /** Returns a solution with a point's integers, which must be whole. */
  static Optional<double[]> of(
      Problem problem, double[] point, Limits limits, Function<Task, Result> gurobi) {
    Rows.Builder held = Rows.builder();
    for (Indicator indicator : problem.indicators()) {
      if ((point[indicator.column()] > 0.5) == indicator.on()) {
        held.add(indicator.lower(), indicator.body(), indicator.upper());
      }
    }
    Problem.Builder rest = problem.toBuilder().indicators(List.of()).addRows(held.build());
    IntStream.range(0, point.length).filter(problem::isInteger).forEach(c -> rest.fix(c, point[c]));
    // Chords need bounds, and staying near the point keeps the non-convex part quick.
    for (Parabola parabola : problem.parabolas()) {
      for (int k = 0; k < parabola.x().size(); k++) {
        int c = parabola.x().column(k);
        double reach = Math.sqrt(Problem.TOLERANCE) * Math.max(1, Math.abs(point[c]));
        rest.bounds(
            c,
            Math.max(problem.lower(c), point[c] - reach),
            Math.min(problem.upper(c), point[c] + reach));
      }
    }
    Task task = Task.of(IncrementalCurves.lower(rest.build()).problem(), limits);
    return OuterApproximation.solve(linear -> new Repair(linear, gurobi), task)
        .point()
        .map(repaired -> Arrays.copyOf(repaired, point.length))
        .filter(repaired -> problem.accepts(repaired, Problem.TOLERANCE));
  }

  @Override
  public void addRows(Rows rows) {
    loaded.addRows(rows);
  }

  @Override
  public void setCosts(double[] costs) {
    IntStream.range(0, costs.length).forEach(column -> loaded.cost(column, costs[column]));
  }

  @Override
  public Result solve(
      Limits limits, double absoluteGap, Optional<double[]> start, Observer observer) {
    // No observer, which would solve in this environment from inside its callback.
    return gurobi.apply(new Task(loaded.build(), start, limits, Observer.NONE));
  }

  @Override
  public void close() {}
}
