package org.ienr.modeling.cone;

import java.util.Arrays;
import java.util.Optional;
import org.ienr.modeling.lower.internal.CostScale;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;
import org.ienr.modeling.problem.internal.Arithmetic;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Observer;
import org.ienr.modeling.solve.Reason;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Status;

/**
 * A problem's linear part, loaded in an engine. The engine sees a minimisation whose costs are
 * scaled to lie around 1, so that small terms are not lost in its tolerances.
 */
final class Relaxation implements AutoCloseable {
  /** In the engine's scale, a hundredth of the smallest cost. */
  private static final double SLIGHT_OBJECTIVE = 1e-5;

  /** In the engine's scale, an objective between these is blurred by its tolerance on prices. */
  private static final double DUST = 1e-13;

  private static final double FAINT = 0x1p-7;

  private static final double LARGEST_COST = 1e10;

  private final Problem problem;
  private final double lift;
  private final double scale;
  private final LinearEngine.Session session;

  Relaxation(LinearEngine engine, Problem problem, Rows cuts) {
    this(engine, problem, cuts, 1);
  }

  /** The costs are made {@code lift} times as large as usual. */
  Relaxation(LinearEngine engine, Problem problem, Rows cuts, double lift) {
    this.problem = problem;
    this.lift = lift;
    scale = lift * CostScale.of(problem);
    Problem.Builder scaled = problem.toBuilder().objective(false, scale * problem.offset());
    for (int column = 0; scale != 1 && column < problem.columns(); column++) {
      scaled.cost(column, scale * problem.cost(column));
    }
    session = engine.open(scaled.addRows(cuts).build());
  }

  /**
   * Returns the lift that a result needs for its bound to count. Where the objective's terms prove
   * far smaller than their costs, an engine takes the slope that is left for none and stops.
   */
  double liftFor(Result result) {
    if (result.point().isEmpty() || result.bound().isEmpty()) {
      return lift;
    }
    double[] point = result.point().get();
    double gross = Math.abs(scale * problem.offset());
    double largest = 0;
    for (int column = 0; column < problem.columns() && gross < FAINT; column++) {
      gross += Math.abs(scale * problem.cost(column) * point[column]);
      largest = Math.max(largest, Math.abs(scale * problem.cost(column)));
    }
    return gross > DUST * lift && gross < FAINT
        ? lift * Math.max(1, Arithmetic.powerOfTwo(Math.min(1 / gross, LARGEST_COST / largest)))
        : lift;
  }

  void addRows(Rows rows) {
    session.addRows(rows);
  }

  /** Adds costs, in the engine's scale, that are minimised beside the objective. */
  void penalize(double[] penalties) {
    double[] costs = new double[problem.columns()];
    Arrays.setAll(costs, column -> scale * problem.cost(column) + penalties[column]);
    session.setCosts(costs);
  }

  Result solve(Limits limits) {
    return solve(limits, Optional.empty(), Observer.NONE);
  }

  Result solve(Limits limits, Optional<double[]> start, Observer observer) {
    if (limits.isOver()) {
      return Result.of(Status.NO_SOLUTION).unlessProven(limits.reasonOr(Reason.UNKNOWN));
    }
    Observer unscaled =
        new Observer() {
          @Override
          public void solution(double[] point) {
            observer.solution(point);
          }

          @Override
          public void bound(double bound) {
            observer.bound(bound / scale);
          }
        };
    double absoluteGap =
        limits.gap() * Math.min(Result.SMALLEST_GAP_BASE * Math.abs(scale), SLIGHT_OBJECTIVE);
    Result result = session.solve(limits, absoluteGap, start, unscaled);
    return new Result(
        result.status(),
        result.point(),
        result.bound().stream().map(b -> b / scale).findAny(),
        result.reason());
  }

  @Override
  public void close() {
    session.close();
  }
}
