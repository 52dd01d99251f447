package org.ienr.planner.internal.search;

import static org.ienr.modeling.Algebra.sum;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiPredicate;
import java.util.random.RandomGenerator;
import org.ienr.blocks.Assembly;
import org.ienr.modeling.Point;
import org.ienr.modeling.Selection;
import org.ienr.modeling.Step;
import org.ienr.modeling.search.Move;
import org.ienr.modeling.search.Neighborhood;
import org.ienr.modeling.search.Search;
import org.ienr.modeling.search.Start;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Solver;
import org.ienr.plan.Plan;
import org.ienr.planner.internal.ModelSize;
import org.ienr.planner.internal.model.Decisions;
import org.ienr.planner.internal.model.LoopFlows;
import org.ienr.planner.internal.model.PlanDecisions;
import org.ienr.restoration.Restoration;
import org.ienr.restoration.internal.Segments;

/** The starts and neighbourhoods with which the planner searches a restoration model. */
public final class Strategy {

  /** The gap for moves that judge new routes; later moves refine those that win. */
  private static final double ROUGH_GAP = 0.003;

  private final Restoration r;
  private final boolean hasOwnRows;
  private final boolean gasLoops;
  private final int firstStep;
  private final int openSteps;
  private final Decisions decisions;
  private final Proposals proposals;
  private final Starts starts;
  private final Regions regions;
  private final Limits limits;

  private final Schedules schedules;

  public Strategy(Assembly assembly, Proposals proposals, Limits limits) {
    this.proposals = proposals;
    r = assembly.restoration();
    hasOwnRows = !assembly.ownRows().isEmpty() || !proposals.jobs.rules.isEmpty();
    firstStep = proposals.jobs.history.firstOpenStep();
    openSteps = r.steps.size() - firstStep + 1;
    this.limits = limits;
    // Newton's method knows only the standard pipe law.
    gasLoops =
        !assembly.altered().contains("weymouth") && !r.gas.network.loop(link -> true).isEmpty();

    decisions = new Decisions(r);
    starts = new Starts(r, proposals, decisions, limits);
    schedules = new Schedules(proposals, starts, limits);
    regions = new Regions(r, new Segments(r));
  }

  /** {@code rounds} have made the first plans, unless no work was allowed. */
  public Search search(Solver solver, Optional<Rounds> rounds, Optional<Plan> earlier) {
    Search search = Search.of(r.model, solver).alwaysFreeing(decisions.free);
    if (gasLoops) {
      search = search.simulating(new LoopFlows(r));
    }
    rounds.ifPresent(given -> schedules.startFrom(given.best()));
    AtomicBoolean fits = new AtomicBoolean();
    search =
        search
            .startingWith(
                (best, random) -> {
                  fits.set(best.isPresent());
                  return firstPlan(rounds, random).map(plan -> starts.following(plan, gasLoops));
                })
            .startingWith(
                (best, random) ->
                    best.isPresent()
                        ? Optional.empty()
                        : Optional.of(
                            starts.repairsOnly(proposals.repairs(schedules.first(random), false))));
    if (hasOwnRows) {
      search = mending(search, solver);
    }
    if (earlier.isPresent()) {
      // If the earlier plan no longer fits the case, its routes may still be of use.
      Move routes =
          operate()
              .setting(
                  PlanDecisions.of(r, earlier.get())
                      .restrictedTo(decisions.crews.or(decisions.tankers)));
      search =
          search.startingWith(
              (best, random) -> fits.get() ? Optional.empty() : Optional.of(routes));
    }
    if (openSteps > ModelSize.stepsAtOnce(r)) {
      return sliceBySlice(search);
    }
    return wholeHorizon(
        rounds.filter(Rounds::hasComparedSchedules).isPresent()
            ? search.startingWith(unlessSolved(relaxAndFix()))
            : comparingSchedules(search));
  }

  /** If the model refuses the schedule, takes the nearest that it allows, and operates that. */
  private Search mending(Search search, Solver solver) {
    // It holds the one point that the first start may find.
    List<Point> mended = new ArrayList<>();
    return search
        .startingWith(
            (best, random) -> {
              if (best.isEmpty()) {
                starts
                    .mended(proposals.repairs(schedules.first(random), false), solver)
                    .ifPresent(mended::add);
              }
              return mended.stream().findAny().map(Move.freeing(decisions.all)::setting);
            })
        .startingWith(
            (best, random) ->
                mended.stream()
                    .findAny()
                    .map(point -> operate().setting(point.restrictedTo(decisions.crews))));
  }

  private Search comparingSchedules(Search search) {
    Search first =
        search
            .startingWith(
                (best, random) -> Optional.of(newSchedule(0, random).toGap(3 * ROUGH_GAP)))
            .startingWith(unlessSolved(relaxAndFix()));
    return sweep(
            first, Math.max(1, openSteps / 6), (best, last) -> gasLoops || isGridOnly(best, last))
        .startingWith((best, random) -> Optional.of(newSchedule(8, random)))
        // Once the best is refined no rough result can beat it, so the runners-up are tried before.
        .startingWith((best, random) -> Optional.of(newSchedule(0, random)))
        .startingWith((best, random) -> Optional.of(newSchedule(0, random)));
  }

  private Search wholeHorizon(Search search) {
    return search
        .exploring("window", (best, size, random) -> Move.freeing(window(size, random)))
        .exploring(
            "operations",
            (best, size, random) -> Move.freeing(decisions.operations.and(window(size, random))))
        .exploring("area", (best, size, random) -> Move.freeing(regions.area(size, random)))
        .exploring(
            "area and tanker",
            (best, size, random) ->
                Move.freeing(regions.area(size, random).or(regions.tanker(random))))
        .exploring(
            "gas", (best, size, random) -> Move.freeing(regions.gas().and(window(size, random))))
        .exploring(
            "tankers",
            (best, size, random) -> reroute(decisions.tankers.and(window(Math.sqrt(size), random))))
        .exploring(
            "routes",
            (best, size, random) ->
                reroute(decisions.crews.or(decisions.tankers).and(window(Math.sqrt(size), random))))
        .exploring("schedule", (best, size, random) -> newSchedule(4, random));
  }

  private Search sliceBySlice(Search search) {
    int width = Math.max(1, ModelSize.stepsAtOnce(r) / 3);
    return sweep(search.startingWith(unlessSolved(relaxAndFix())), width, (best, last) -> true)
        .exploring(
            "slice",
            (best, size, random) -> dispatch(best, window(2 * size * width / openSteps, random)))
        .exploring("area", (best, size, random) -> dispatch(best, regions.area(size / 3, random)));
  }

  /** A load can come on only if it stays on, so the sweep runs from the last step back. */
  private Search sweep(Search first, int width, BiPredicate<Point, Step> needed) {
    Search search = first;
    for (int last = r.steps.size(); last >= firstStep; last -= width) {
      Step end = r.steps.at(last);
      search =
          search.startingWith(
              (best, random) ->
                  best.filter(point -> needed.test(point, end))
                      .map(
                          point ->
                              dispatch(
                                      point,
                                      Selection.during(
                                          r.model, end.number() - width + 1, end.number()))
                                  .thenKeepWhole(decisions.pickups)
                                  .toGap(ROUGH_GAP / 10)));
    }
    return search;
  }

  /**
   * Returns whether, up to a step, a point serves no gas and runs no generator though there are
   * some.
   */
  private boolean isGridOnly(Point point, Step last) {
    List<Step> steps = r.steps.window(r.steps.at(firstStep), last.number() - firstStep + 1);
    return r.gas.loads.size() + r.fuel.modes.size() > 0
        && point.value(
                sum(r.gas.loads, steps, r.gas.served::at)
                    .plus(sum(r.fuel.modes, steps, r.fuel.kw::at)))
            == 0;
  }

  /** Frees the operations in a region, and holds even the continuous dispatch outside it. */
  private Move dispatch(Point best, Selection region) {
    return Move.freeing(decisions.operations.and(region).or(r.fuel.connected.all()))
        .setting(best.restrictedTo(decisions.dispatch.except(region)));
  }

  private Optional<Plan> firstPlan(Optional<Rounds> rounds, RandomGenerator random) {
    return rounds
        .flatMap(Rounds::plan)
        .or(
            () ->
                proposals
                    .dispatch(proposals.repairs(schedules.first(random), false), false, limits)
                    .resting());
  }

  /** Draws some more schedules, and operates the most promising of all those not yet tried. */
  private Move newSchedule(int draws, RandomGenerator random) {
    return operate().settingBestOf(schedules.withMore(draws, random));
  }

  private Move operate() {
    return Move.freeing(decisions.all)
        .thenFix(decisions.switches)
        .thenKeepWhole(decisions.pickups)
        .toGap(ROUGH_GAP);
  }

  /** For variants whose rules the constructed routes break. */
  private Move relaxAndFix() {
    return Move.freeing(decisions.all)
        .thenFix(decisions.crews)
        .thenFix(decisions.tankers)
        .thenFix(decisions.switches)
        .thenCap(decisions.pickups)
        .toGap(ROUGH_GAP);
  }

  private Move reroute(Selection routes) {
    return Move.freeing(routes.or(decisions.operations))
        .thenFix(decisions.crews)
        .thenFix(decisions.tankers)
        .thenFix(decisions.switches)
        .thenKeepWhole(decisions.pickups)
        .toGap(ROUGH_GAP / 5);
  }

  private static Start unlessSolved(Move move) {
    return (best, random) -> best.isPresent() ? Optional.empty() : Optional.of(move);
  }

  private Selection window(double share, RandomGenerator random) {
    return Neighborhood.window(
        r.model, r.steps.window(r.steps.at(firstStep), openSteps), share, random);
  }
}
