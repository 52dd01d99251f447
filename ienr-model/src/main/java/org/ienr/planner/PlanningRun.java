package org.ienr.planner;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.ienr.cases.Case;
import org.ienr.modeling.Point;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Reason;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Status;
import org.ienr.modeling.solve.Workers;
import org.ienr.plan.Outcome;
import org.ienr.plan.Plan;
import org.ienr.plan.PlanReason;
import org.ienr.plan.PlanStatus;
import org.ienr.plan.Service;
import org.ienr.plan.Violation;
import org.ienr.restoration.Restoration;

/** One run of the planner: build, solve, finish, audit. */
final class PlanningRun {
  /** How long finishing the repairs may go on after the time limit or a request to stop. */
  private static final double FINISHING_SECONDS = 0.6;

  private final Solver solver;
  private final Case input;
  private final PlanOptions options;
  private final double began = Limits.now();

  private Optional<Solution> solution = Optional.empty();

  private Supplier<Optional<Audited>> audited = Optional::empty;
  private ImmutableList<String> conflict = ImmutableList.of();
  private boolean returned;

  private record Audited(Plan plan, Service service, ImmutableList<Violation> violations) {}

  PlanningRun(Solver solver, Case input, PlanOptions options) {
    this.solver = solver;
    this.input = input;
    this.options = options;
  }

  /** The work has a thread of its own, so that even building a huge model cannot make this late. */
  Outcome execute() {
    Limits limits = options.solve.startClock();
    solver.requireAvailable();
    Thread caller = Thread.currentThread();
    Limits searching = limits.until(caller::isInterrupted);
    try {
      Workers.run(
          searching.plusGrace(FINISHING_SECONDS), List.of(finishing -> work(searching, finishing)));
    } finally {
      synchronized (this) {
        returned = true;
      }
    }
    return outcome(searching.reasonOr(Reason.EXHAUSTED));
  }

  private void work(Limits searching, Limits finishing) {
    checkArgument(
        options.history.plan().isPresent()
            || options.warmStart.map(Plan::steps).orElse(steps()) == steps(),
        "The earlier plan has %s steps and the case %s; start from a plan with the same horizon",
        options.warmStart.map(Plan::steps).orElse(0),
        steps());
    if (!attempt(searching, finishing, false)) {
      attempt(searching, finishing, true);
    }
  }

  private int steps() {
    return input.horizon().steps();
  }

  /** Returns false if holding the past exactly may be what left no plan. */
  @CanIgnoreReturnValue
  private boolean attempt(Limits searching, Limits finishing, boolean loosely) {
    double building = Limits.now();
    Restoration r = options.formulation.build(input);
    Past.hold(r, options.history, loosely);
    double buildSeconds = Limits.now() - building;
    // Finishing restates the model, which takes about as long as building it did.
    double reserve =
        Math.min(searching.secondsLeft() / 4, Math.max(0, 2 * buildSeconds - FINISHING_SECONDS));
    SolveOptions solve = within(searching, reserve).withListener(latest -> update(r, latest));
    if (options.warmStart.isPresent()) {
      solve = solve.withStart(PlanPoints.decisions(r, options.warmStart.get()));
    }
    Solution result =
        options.method == PlanOptions.Method.DIRECT
            ? solver.solve(r.model, solve)
            : new Strategy(r, options.history, searching::isOver)
                .search(solver, options.warmStart)
                .solve(solve);
    if (result.status() == Status.INFEASIBLE && !loosely && options.history.firstOpenStep() > 1) {
      return false;
    }
    update(r, result);
    if (result.hasPoint() && options.history.firstOpenStep() <= steps()) {
      hold(
          r,
          new Finisher(r, options.history, solver, result.point())
              .finish(within(finishing, 0).withWorkLimit(1000), finishing::isOver));
    } else if (result.status() == Status.INFEASIBLE) {
      explain(ConflictReport.of(r, solver, () -> within(searching, 0)));
    }
    return true;
  }

  private SolveOptions within(Limits limits, double reserve) {
    return options
        .solve
        .withCancellation(limits.cancellation())
        .withTimeLimit(seconds(Math.max(0, limits.secondsLeft() - reserve)));
  }

  private synchronized void update(Restoration r, Solution latest) {
    if (returned) {
      return;
    }
    if (latest.hasPoint()
        && solution
            .filter(held -> held.hasPoint() && held.objective() == latest.objective())
            .isEmpty()) {
      hold(r, latest.point());
    }
    solution = Optional.of(latest);
    options.listener.ifPresent(receiver -> receiver.accept(outcome(Reason.RUNNING)));
  }

  private synchronized void explain(ImmutableList<String> sentences) {
    conflict = sentences;
  }

  private synchronized void hold(Restoration r, Point best) {
    audited =
        Suppliers.memoize(
            () -> {
              Plan plan = Splice.of(r, options.history, PlanReader.read(r, best));
              return Optional.of(
                  new Audited(
                      plan, Service.of(input, plan), options.audit.violations(input, plan)));
            });
  }

  /** {@code meanwhile} is the reason to give while the solve has not returned one. */
  private synchronized Outcome outcome(Reason meanwhile) {
    Reason reason =
        solution.map(Solution::reason).filter(given -> given != Reason.RUNNING).orElse(meanwhile);
    Optional<Audited> best = audited.get();
    return new Outcome(
        solution
            .map(held -> PlanStatus.valueOf(held.status().name()))
            .orElse(PlanStatus.NO_SOLUTION),
        best.map(Audited::plan),
        best.map(Audited::service),
        solution.stream().filter(Solution::hasPoint).mapToDouble(Solution::objective).findAny(),
        solution.map(Solution::bound).orElse(OptionalDouble.empty()),
        solution.map(Solution::gap).orElse(OptionalDouble.empty()),
        seconds(Limits.now() - began),
        best.map(Audited::violations).orElse(ImmutableList.of()),
        conflict,
        PlanReason.valueOf(reason.name()));
  }

  static Duration seconds(double seconds) {
    return Duration.ofMillis((long) (1000 * seconds));
  }

  /** Returns the reason of a status that was worked out after a search had ended for its own. */
  static PlanReason reasonOf(PlanStatus status, PlanReason searched) {
    if (status == PlanStatus.OPTIMAL) {
      return PlanReason.PROVEN;
    }
    return searched == PlanReason.PROVEN ? PlanReason.EXHAUSTED : searched;
  }

  static PlanStatus statusAt(OptionalDouble gap, double wanted) {
    return gap.orElse(Double.POSITIVE_INFINITY) <= Math.max(wanted, Problem.TOLERANCE)
        ? PlanStatus.OPTIMAL
        : PlanStatus.FEASIBLE;
  }
}
