package org.ienr.solver.ortools;

import java.util.Optional;
import org.ienr.modeling.cone.LinearEngine;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Observer;
import org.ienr.modeling.solve.Reason;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Task;
import org.ienr.modeling.solve.Tuning;

/** The session of every solver but HiGHS: the problem is kept here, and loaded for each solve. */
final class ReloadingSession implements LinearEngine.Session {
  private static final double CLOCK_SLACK = 0.05;

  private final Backend backend;
  private final Tuning tuning;
  private final Observer counter;
  private Problem problem;

  private ReloadingSession(Backend backend, Problem problem, Tuning tuning, Observer counter) {
    this.backend = backend;
    this.problem = problem;
    this.tuning = tuning;
    this.counter = counter;
  }

  /** Returns an engine of such sessions, which tell a task's observer of their work. */
  static LinearEngine engine(Backend backend, Tuning tuning, Task task) {
    return problem -> new ReloadingSession(backend, problem, tuning, task.observer());
  }

  @Override
  public void addRows(Rows added) {
    problem = problem.toBuilder().addRows(added).build();
  }

  @Override
  public void setCosts(double[] costs) {
    Problem.Builder changed = problem.toBuilder();
    for (int column = 0; column < costs.length; column++) {
      changed.cost(column, costs[column]);
    }
    problem = changed.build();
  }

  @Override
  public Result solve(
      Limits limits, double absoluteGap, Optional<double[]> start, Observer observer) {
    double began = Limits.now();
    Backend.Answer answer =
        NativeOutput.sentTo(tuning.log(), () -> backend.solve(problem, limits, absoluteGap, start));
    counter.effort(answer.effort());
    Result result = answer.result();
    if (result.reason() == Reason.UNKNOWN) {
      return result.unlessProven(limits.reasonOr(whyStopped(limits, Limits.now() - began)));
    }
    double objective = result.point().map(problem::objectiveAt).orElse(Double.NaN);
    return OwnLimits.atGap(tuning, result, objective, limits.gap(), absoluteGap);
  }

  private Reason whyStopped(Limits limits, double seconds) {
    if (limits.secondsLeft() < CLOCK_SLACK) {
      return Reason.TIME_LIMIT;
    }
    return OwnLimits.reason(tuning, seconds)
        .orElse(limits.nodes() == Long.MAX_VALUE ? Reason.NUMERICS : Reason.WORK_LIMIT);
  }

  @Override
  public void close() {}
}
