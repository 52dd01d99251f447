package org.ienr.planner;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ienr.cases.Case;
import org.ienr.modeling.Point;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Reason;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Status;
import org.ienr.modeling.solve.Workers;
import org.ienr.plan.Outcome;
import org.ienr.plan.Plan;
import org.ienr.planner.internal.ModelSize;
import org.ienr.planner.internal.Score;
import org.ienr.planner.internal.Standing;
import org.ienr.planner.internal.dispatch.Dispatch;
import org.ienr.planner.internal.finish.DarkLoads;
import org.ienr.planner.internal.finish.Finisher;
import org.ienr.planner.internal.model.Past;
import org.ienr.planner.internal.model.PlanDecisions;
import org.ienr.planner.internal.model.PlanReader;
import org.ienr.planner.internal.replan.Splice;
import org.ienr.planner.internal.search.ConflictReport;
import org.ienr.planner.internal.search.Proposals;
import org.ienr.planner.internal.search.Rounds;
import org.ienr.planner.internal.search.Strategy;
import org.ienr.restoration.Restoration;
import org.ienr.restoration.UnsupportedCaseException;

/**
 * One run of the planner. The built-in model is first planned without being built. It is then
 * searched whole if it is small, and a variant always is.
 */
final class PlanningRun {
  /** How long finishing the repairs may go on after the time limit or a request to stop. */
  private static final double FINISHING_SECONDS = 0.6;

  /** A model with no more variables than this is searched whole at once. */
  private static final double SMALL_COLUMNS = 25_000;

  /** With local sources or gas, such a search still pays up to this many, after some rounds. */
  private static final double SEARCHED_COLUMNS = 80_000;

  /** Those rounds get a second for so many variables, about what the search needs to get going. */
  private static final double COLUMNS_FOR_A_SECOND = 4000;

  /** A larger model would not fit in memory. */
  private static final double MOST_COLUMNS = 2e7;

  private final Solver solver;
  private final Case input;
  private final PlanOptions options;
  private final Standing standing;
  private volatile Reason ending = Reason.EXHAUSTED;

  PlanningRun(Solver solver, Case input, PlanOptions options) {
    this.solver = solver;
    this.input = input;
    this.options = options;
    standing =
        new Standing(input, options.audit, options.solve.startClock().gap(), options.listener);
  }

  /** The work has a thread of its own, so that even building a huge model cannot make this late. */
  Outcome execute() {
    Limits limits =
        (solver.takesTurns() ? options.solve.withThreads(1) : options.solve).startClock();
    solver.requireAvailable();
    Thread caller = Thread.currentThread();
    Limits searching = limits.until(caller::isInterrupted);
    try {
      Workers.run(
          searching.plusGrace(FINISHING_SECONDS), List.of(finishing -> work(searching, finishing)));
    } catch (RuntimeException | Error e) {
      standing.close(Reason.UNKNOWN);
      throw e;
    }
    return standing.close(searching.reasonOr(ending));
  }

  private void work(Limits searching, Limits finishing) {
    int steps = input.horizon().steps();
    checkArgument(
        options.history.plan().isPresent()
            || options.warmStart.map(Plan::steps).orElse(steps) == steps,
        "The earlier plan has %s steps and the case %s; start from a plan with the same horizon",
        options.warmStart.map(Plan::steps).orElse(0),
        steps);
    Optional<Proposals> proposals =
        Optional.of(options.method)
            .filter(PlanOptions.Method.SEARCH::equals)
            .map(unused -> new Proposals(input, options.history, searching));
    Optional<Rounds> rounds =
        proposals
            .filter(unused -> options.isBuiltIn() && options.solve.workLimit().orElse(1) > 0)
            .map(given -> new Rounds(given, solver, options.solve, standing));
    double columns = ModelSize.columns(input);
    if (rounds.isPresent()) {
      rounds.get().start(options.warmStart, searching);
      boolean small = columns <= (Dispatch.needsModel(input) ? SEARCHED_COLUMNS : SMALL_COLUMNS);
      if (standing.plan().isPresent() && !small) {
        ending = rounds.get().run(searching) ? Reason.WORK_LIMIT : Reason.EXHAUSTED;
        return;
      }
      rounds.get().quickly(searching);
      if (columns > SMALL_COLUMNS && options.solve.workLimit().isEmpty() && small) {
        rounds.get().run(searching.within(columns / COLUMNS_FOR_A_SECOND));
      }
      if (searching.isOver() && standing.plan().isPresent()) {
        return;
      }
    }
    if (columns > MOST_COLUMNS) {
      throw new UnsupportedCaseException(
          String.format(
              Locale.ROOT,
              "the whole model would have about %,.0f variables, above the limit of %,.0f. %s, or use fewer, longer steps.",
              columns,
              MOST_COLUMNS,
              rounds.isPresent()
                  ? "No plan was found without it: look for limits that not even doing nothing keeps"
                  : "Plan it by the default search with no variant, which builds none"));
    }
    if (!solveWhole(proposals, rounds, searching, finishing, false)) {
      solveWhole(proposals, rounds, searching, finishing, true);
    }
  }

  /** Returns false if holding the past exactly may be what left no plan. */
  @CanIgnoreReturnValue
  private boolean solveWhole(
      Optional<Proposals> proposals,
      Optional<Rounds> rounds,
      Limits searching,
      Limits finishing,
      boolean loosely) {
    double building = Limits.now();
    Restoration r = options.formulation.build(input);
    Past.hold(r, options.history, loosely);
    double buildSeconds = Limits.now() - building;
    // Finishing restates the model, which takes about as long as building it did.
    double reserve =
        Math.min(searching.secondsLeft() / 4, Math.max(0, 2 * buildSeconds - FINISHING_SECONDS));
    SolveOptions solve =
        within(searching, reserve)
            .withListener(latest -> standing.update(latest, () -> read(r, latest.point())));
    if (options.warmStart.isPresent()) {
      solve = solve.withStart(PlanDecisions.of(r, options.warmStart.get()));
    }
    Solution result =
        proposals.isEmpty()
            ? solver.solve(r.model, solve)
            : new Strategy(r, proposals.get(), searching)
                .search(solver, rounds, options.warmStart)
                .solve(solve);
    if (result.status() == Status.INFEASIBLE && !loosely && options.history.firstOpenStep() > 1) {
      return false;
    }
    if (standing.update(result, () -> read(r, result.point()))) {
      finish(r, result, finishing);
    } else if (result.status() == Status.INFEASIBLE && standing.plan().isEmpty()) {
      standing.explain(ConflictReport.of(r, solver, () -> within(searching, 0)));
    }
    return true;
  }

  private void finish(Restoration r, Solution result, Limits finishing) {
    if (options.history.firstOpenStep() <= r.steps.size()) {
      Plan finished =
          read(
              r,
              new Finisher(r, options.history, solver, result.point())
                  .finish(within(finishing, 0).withWorkLimit(1000), finishing::isOver));
      standing.finish(finished, result.objective());
      if (options.isBuiltIn()) {
        DarkLoads.pickedUp(input, options.history, finished)
            .ifPresent(
                plan -> standing.finish(plan, Math.max(result.objective(), Score.of(input, plan))));
      }
    }
  }

  private Plan read(Restoration r, Point point) {
    return Splice.of(input, options.history, PlanReader.read(r, point));
  }

  private SolveOptions within(Limits limits, double reserve) {
    return options
        .solve
        .withCancellation(limits.cancellation())
        .withTimeLimit(Standing.seconds(Math.max(0, limits.secondsLeft() - reserve)));
  }
}
