package org.ienr.planner;

import static org.ienr.modeling.Algebra.constant;
import static org.ienr.modeling.Algebra.sum;

import java.util.Optional;
import java.util.function.Predicate;
import org.ienr.blocks.Assembly;
import org.ienr.cases.Case;
import org.ienr.modeling.Expr;
import org.ienr.modeling.Point;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Reason;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Status;
import org.ienr.plan.Plan;
import org.ienr.planner.internal.Score;
import org.ienr.planner.internal.Standing;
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

/** The part of a run that builds the whole model, solves or searches it, and finishes its plan. */
final class WholeRun {
  /** How long finishing the repairs may go on after the time limit or a request to stop. */
  static final double FINISHING_SECONDS = 0.6;

  /** A variant with no more variables than this is first handed to the solver. */
  private static final int TINY_COLUMNS = 3000;

  /**
   * That solve gets a share of the time, at most these seconds, or with a work limit these nodes.
   */
  private static final double DIRECT_SHARE = 1.0 / 3;

  private static final double DIRECT_SECONDS = 10;
  private static final int DIRECT_NODES = 1000;

  /** The term of (10) that finishing the repairs adds to. */
  private static final String TRAVEL = "iv: travel";

  private final Solver solver;
  private final Case input;
  private final PlanOptions options;
  private final Standing standing;
  private final Limits searching;
  private final Limits finishing;
  private double buildSeconds;

  WholeRun(
      Solver solver,
      Case input,
      PlanOptions options,
      Standing standing,
      Limits searching,
      Limits finishing) {
    this.solver = solver;
    this.input = input;
    this.options = options;
    this.standing = standing;
    this.searching = searching;
    this.finishing = finishing;
  }

  /** Builds the model, with the past held exactly or else {@code loosely}. */
  Assembly build(boolean loosely) {
    double began = Limits.now();
    Assembly model = withPast(options.formulation.assemble(input), loosely);
    buildSeconds = Limits.now() - began;
    return model;
  }

  Assembly withPast(Assembly model, boolean loosely) {
    if (!options.isBuiltIn()) {
      Past.requireAllowed(model.restoration(), options.history);
    }
    Past.hold(model.restoration(), options.history, loosely);
    return model;
  }

  /** With no proposals, the model goes straight to the solver. It may have been {@code built}. */
  void solve(Optional<Assembly> built, Optional<Proposals> proposals, Optional<Rounds> rounds) {
    Assembly model = built.orElseGet(() -> build(false));
    Solution result = solve(model, proposals, rounds);
    if (result.status() == Status.INFEASIBLE && options.history.firstOpenStep() > 1) {
      // Holding the past exactly may be what left no plan.
      standing.loosen();
      model = build(true);
      result = solve(model, proposals, rounds);
    }
    conclude(model, result);
  }

  private Solution solve(Assembly model, Optional<Proposals> proposals, Optional<Rounds> rounds) {
    Restoration r = model.restoration();
    Optional<Point> start = options.warmStart.map(earlier -> PlanDecisions.of(r, earlier));
    if (proposals.isEmpty()) {
      return solver.solve(r.model, settings(r, start, searching));
    }
    Optional<SolveOptions> first = directFirst(model, start);
    if (first.isPresent()) {
      Solution direct = solver.solve(r.model, first.get());
      if (direct.reason() == Reason.PROVEN) {
        return direct;
      }
      start = direct.hasPoint() ? Optional.of(direct.point()) : start;
    }
    return new Strategy(model, proposals.get(), searching)
        .search(solver, rounds, options.warmStart)
        .solve(settings(r, start, searching));
  }

  /**
   * The search is tuned to the built-in rows. A solver is quicker on a variant that is tiny, or has
   * non-convex equations of its own, which the search's linear stand-in cannot follow.
   */
  private Optional<SolveOptions> directFirst(Assembly model, Optional<Point> start) {
    Restoration r = model.restoration();
    if (options.isBuiltIn() || options.solve.workLimit().orElse(1) == 0) {
      return Optional.empty();
    }
    boolean curved =
        !r.model
            .toProblem((family, member) -> model.ownRows().contains(family))
            .parabolas()
            .isEmpty();
    double seconds =
        Math.min(
            DIRECT_SHARE * searching.secondsLeft(),
            curved ? Double.POSITIVE_INFINITY : DIRECT_SECONDS);
    return Optional.of(
            options.solve.workLimit().isPresent()
                ? settings(r, start, searching).withWorkLimit(DIRECT_NODES)
                : settings(r, start, searching.within(seconds)))
        .filter(unused -> curved || r.model.variableCount() <= TINY_COLUMNS);
  }

  private SolveOptions settings(Restoration r, Optional<Point> start, Limits limits) {
    // Finishing restates the model, which takes about as long as building it did.
    double reserve =
        Math.min(limits.secondsLeft() / 4, Math.max(0, 2 * buildSeconds - FINISHING_SECONDS));
    SolveOptions solve =
        within(limits, reserve)
            .withListener(latest -> standing.update(latest, () -> read(r, latest.point())));
    return start.map(solve::withStart).orElse(solve);
  }

  private void conclude(Assembly model, Solution result) {
    if (!standing.update(result, () -> read(model.restoration(), result.point()))) {
      if (result.status() == Status.INFEASIBLE && standing.plan().isEmpty()) {
        standing.explain(ConflictReport.of(model, solver, () -> within(searching, 0)));
      }
    } else if (options.history.firstOpenStep() <= input.horizon().steps()) {
      if (options.isBuiltIn()) {
        finishBuiltIn(model.restoration(), result);
      } else {
        finishVariant(model, result);
      }
    }
  }

  private void finishBuiltIn(Restoration r, Solution result) {
    Plan finished = read(r, finished(r, result, unused -> true, within(finishing, 0)).point());
    standing.finish(finished, result.objective());
    DarkLoads.pickedUp(input, options.history, finished)
        .ifPresent(
            plan -> standing.finish(plan, Math.max(result.objective(), Score.of(input, plan))));
  }

  /** Finishing may cost a variant no proof, and nothing but the travel to further repairs. */
  private void finishVariant(Assembly model, Solution result) {
    Restoration r = model.restoration();
    Expr travel =
        model.ownTerms().contains(TRAVEL)
            ? constant(0)
            : r.model.objectiveTerms().getOrDefault(TRAVEL, constant(0));
    Expr inService = sum(r.repair.damage, r.steps, r.repair.working::at);
    Predicate<Solution> acceptable =
        other -> {
          boolean repairsMore = other.value(inService) > result.value(inService) + 0.5;
          double excused = repairsMore ? result.value(travel) - other.value(travel) : 0;
          return standing.isAsGood(other.objective() + excused, result.objective())
              && standing.keepsStatus(other.objective());
        };
    Solution finished = finished(r, result, acceptable, within(finishing, 0).withGap(0));
    standing.finish(read(r, finished.point()), finished.objective());
  }

  private Solution finished(
      Restoration r, Solution result, Predicate<Solution> acceptable, SolveOptions solve) {
    return new Finisher(r, options.history, solver, result, acceptable)
        .finish(solve.withWorkLimit(1000), finishing::isOver);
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
