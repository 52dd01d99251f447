package org.ienr.planner;

import org.ienr.cases.Case;
import org.ienr.cases.News;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.SolverUnavailableException;
import org.ienr.modeling.solve.UnsupportedModelException;
import org.ienr.plan.Outcome;
import org.ienr.plan.Plan;
import org.ienr.restoration.UnsupportedCaseException;

/** Plans restorations on a solver. It holds no state, so several threads may share one. */
public final class Planner {
  private final Solver solver;

  private Planner(Solver solver) {
    this.solver = solver;
  }

  /**
   * Returns a planner on a solver, such as {@code Solver.named("highs")}.
   *
   * @throws UnsupportedModelException if it does not take both integer and continuous variables
   */
  public static Planner on(Solver solver) {
    if (!solver.takesIntegers() || !solver.takesContinuous()) {
      throw new UnsupportedModelException(
          String.format(
              "The solver '%s' takes no %s variables, which a restoration needs; choose another, such as highs",
              solver.name(), solver.takesIntegers() ? "continuous" : "integer"));
    }
    return new Planner(solver);
  }

  /** Plans a case with the default options. */
  public Outcome plan(Case input) {
    return plan(input, PlanOptions.defaults());
  }

  /**
   * Plans a case, and audits the plan.
   *
   * @throws UnsupportedCaseException if the power network has a loop with no switch
   * @throws SolverUnavailableException if the solver cannot run
   */
  public Outcome plan(Case input, PlanOptions options) {
    PlanOptions told = options.stamping(input);
    return options.stamped(
        input,
        AcSafeRun.isAsked(input, options)
            ? AcSafeRun.execute(solver, input, told)
            : new PlanningRun(solver, input, told).execute());
  }

  /**
   * Plans again from a step on, keeping what an earlier plan did before it. If that plan is still
   * valid and nothing serves more, it is kept whole.
   *
   * @param input the case that the earlier plan was made for
   * @param step the first step that may change, counted from 1
   * @throws org.ienr.cases.InvalidCaseException if the news does not fit the case
   * @throws IllegalArgumentException if the step is outside the horizon, or the steps before it
   *     fail the audit
   */
  public Replan replan(Case input, Plan earlier, int step, News news, PlanOptions options) {
    return options.stamped(Replanning.after(solver, input, earlier, step, news, options));
  }

  /**
   * Plans a long horizon by looking {@code window} steps ahead, keeping the first {@code stride} of
   * them, and planning again. The windows share the time limit, and prove no bound. The listener is
   * not called.
   *
   * <p>Where loads that one window picked up cannot be carried through the next, the result's case
   * lets them drop there.
   */
  public Replan roll(Case input, int window, int stride, PlanOptions options) {
    return options.stamped(Replanning.rolling(solver, input, window, stride, options));
  }
}
