package org.ienr.modeling.cone;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ienr.modeling.problem.Cone;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Status;

/**
 * Looks for a direction in which a problem's objective improves for ever: a solution of the same
 * rows with every finite limit set to 0, inside a unit box.
 */
final class Recession {
  private static final int MOST_ROUNDS = 60;
  private static final double ROUNDING = 1e-12;

  private Recession() {}

  /**
   * Adds cuts to {@code pool} until a direction stays in the cones, as they were before splitting,
   * or none is left, and returns whether one does.
   */
  static boolean findsRay(
      LinearEngine engine, Problem problem, List<Cone> unsplit, Cuts pool, Limits limits) {
    double[] last = new double[0];
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Problem directions = directions(problem, pool.rows());
      Result result;
      try (Relaxation lp = new Relaxation(engine, directions, Rows.builder().build())) {
        result = lp.solve(limits);
      }
      if (result.status() != Status.OPTIMAL) {
        break;
      }
      double[] ray = result.point().orElseThrow();
      double size =
          IntStream.range(0, ray.length).mapToDouble(c -> Math.abs(problem.cost(c) * ray[c])).sum();
      double gain = Math.abs(directions.objectiveAt(ray));
      // The best direction reaches the box, so one that does not is rounding around the origin.
      if (gain <= ROUNDING * size || Arrays.stream(ray).allMatch(step -> Math.abs(step) < 0.5)) {
        break;
      }
      // A gain that is not far above the departure from the cones may be owed to it.
      double allowed = Math.min(Problem.TOLERANCE, gain / size / 100);
      if (unsplit.stream().allMatch(cone -> departure(cone, ray) <= allowed)) {
        return gain > 1e-9 * size && staysIn(problem.rows(), ray);
      }
      if (Arrays.equals(ray, last) || !pool.separateRay(ray)) {
        break;
      }
      last = ray;
    }
    return false;
  }

  /** A direction that leaves a row ever so slowly, within an engine's tolerance, does leave it. */
  private static boolean staysIn(Rows rows, double[] ray) {
    for (int row = 0; row < rows.size(); row++) {
      double drift = 0;
      double slack = 0;
      for (int k = rows.start(row); k < rows.start(row + 1); k++) {
        double step = ray[rows.column(k)];
        drift += rows.coefficient(k) * step;
        slack += Math.abs(rows.coefficient(k) * step) * (Math.abs(step) < ROUNDING ? 1 : 1e-10);
      }
      if (Math.abs(drift) > slack
          && Double.isFinite(drift > 0 ? rows.upper(row) : rows.lower(row))) {
        return false;
      }
    }
    return true;
  }

  /** Returns the cone of the directions that never leave a cone. */
  static Cone of(Cone cone) {
    return cone.map(sum -> sum.plus(-sum.constant()));
  }

  /** Returns the share of its terms' norm by which a direction leaves a cone, or 0. */
  static double departure(Cone cone, double[] ray) {
    Cone recession = of(cone);
    double room = recession.limit().at(ray) * recession.factor().orElse(recession.limit()).at(ray);
    double norm = recession.normAt(ray);
    return norm == 0 ? 0 : Math.max(0, 1 - Math.sqrt(Math.max(0, room)) / norm);
  }

  private static Problem directions(Problem problem, Rows cuts) {
    Problem.Builder builder =
        problem.toBuilder().relax(column -> true).objective(problem.maximizes(), 0);
    for (int c = 0; c < problem.columns(); c++) {
      builder.bounds(
          c,
          Math.max(-1, zeroIfFinite(problem.lower(c))),
          Math.min(1, zeroIfFinite(problem.upper(c))));
    }
    Rows.Builder homogeneous = Rows.builder();
    for (Rows rows : List.of(problem.rows(), cuts)) {
      for (int row = 0; row < rows.size(); row++) {
        for (int k = rows.start(row); k < rows.start(row + 1); k++) {
          homogeneous.term(rows.column(k), rows.coefficient(k));
        }
        homogeneous.endRow(zeroIfFinite(rows.lower(row)), zeroIfFinite(rows.upper(row)));
      }
    }
    // Along a ray x is bounded, so y = x² is too.
    problem
        .parabolas()
        .forEach(parabola -> homogeneous.add(0, parabola.y().plus(-parabola.y().constant()), 0));
    return builder.rows(homogeneous.build()).build();
  }

  private static double zeroIfFinite(double limit) {
    return Double.isFinite(limit) ? 0 : limit;
  }
}
