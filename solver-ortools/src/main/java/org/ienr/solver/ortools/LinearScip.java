package org.ienr.solver.ortools;

import com.google.ortools.linearsolver.MPSolver.OptimizationProblemType;
import java.util.List;
import java.util.Optional;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Result;

/** A problem's columns and rows on SCIP, with a {@link SecondRun} where one is due. */
record LinearScip(ScipInstance kept, ScipSettings settings) implements Backend {
  /** Beyond this many columns and rows, OR-Tools' quicker loading pays for a new instance. */
  private static final int SMALL = 500;

  @Override
  public Answer solve(
      Problem problem, Limits limits, double absoluteGap, Optional<double[]> start) {
    Problem linear = problem.toBuilder().cones(List.of()).parabolas(List.of()).build();
    double began = Limits.now();
    // A start does not speed a linear program, and beside huge costs SCIP has called it optimal.
    Answer first =
        run(settings, linear, limits, absoluteGap, start.filter(point -> linear.hasIntegers()));
    SecondRun policy = new SecondRun(limits, linear.hasIntegers(), linear.columns());
    if (!ScipSettings.presolves(linear)
        || !policy.isDue(first.result(), first.effort().iterations())) {
      return first;
    }
    Limits brief =
        limits.withNodes(policy.nodes(first.result())).within(policy.seconds(Limits.now() - began));
    Answer second = run(settings.withoutPresolve(), linear, brief, absoluteGap, Optional.empty());
    // A point that is better only within the gap refutes nothing.
    double claimed = first.result().bound().orElse(value(linear, first.result()));
    return new Answer(
        SecondRun.verdict(first.result(), claimed, second.result(), value(linear, second.result())),
        first.effort().plus(second.effort()));
  }

  private Answer run(
      ScipSettings with,
      Problem linear,
      Limits limits,
      double absoluteGap,
      Optional<double[]> start) {
    if (linear.columns() + linear.rows().size() <= SMALL) {
      return new ScipRun(kept, with).solve(linear, limits, absoluteGap, start);
    }
    return new MpRun(
            OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING,
            with.asText(linear, limits, absoluteGap),
            with.tuning().log().isPresent())
        .solve(linear, limits, start);
  }

  private static double value(Problem problem, Result result) {
    return result.point().map(problem::objectiveAt).orElse(Double.NaN);
  }
}
