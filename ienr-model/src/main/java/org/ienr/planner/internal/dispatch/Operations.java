package org.ienr.planner.internal.dispatch;

import static org.ienr.modeling.Algebra.sum;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.ienr.blocks.internal.CurveSegment;
import org.ienr.modeling.ConstraintFamily;
import org.ienr.modeling.Expr;
import org.ienr.modeling.Point;
import org.ienr.modeling.Selection;
import org.ienr.modeling.Var;
import org.ienr.modeling.search.Move;
import org.ienr.modeling.search.Search;
import org.ienr.modeling.solve.Cancellation;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Solver;
import org.ienr.plan.GasPlan;
import org.ienr.planner.internal.History;
import org.ienr.planner.internal.model.Decisions;
import org.ienr.planner.internal.model.LoopFlows;
import org.ienr.restoration.Restoration;

/** Solves a model whose routes are given, roughly and once. */
record Operations(
    Restoration r,
    Decisions decisions,
    History history,
    Solver solver,
    SolveOptions options,
    Limits limits) {
  private static final double GAP = 0.01;

  /** A dive that keeps less than this share of what its guide carried was misled. */
  private static final double LEAST_KEPT = 0.6;

  Optional<Point> solve(GasPlan resting, Care care) {
    Dive dive = new Dive(this, care.thorough(), Optional.empty());
    Optional<Dive.Guide> guide = dive.guide(resting);
    if (guide.isPresent() && !care.worthwhile().test(guide.get().objective())) {
      return Optional.empty();
    }

    return guide
        .flatMap(found -> dive.follow(found).map(dived -> mended(found, dived, resting, care)))
        .flatMap(this::complete)
        .or(() -> besideRestingGas(resting, care).flatMap(this::complete))
        .or(
            () ->
                make(
                    Move.freeing(decisions.all)
                        .toGap(GAP)
                        .thenFix(decisions.addedStops)
                        .thenKeepWhole(decisions.pickups)));
  }

  /** A guide may spend all on a part of a load that cannot be had whole. It is then asked again. */
  private Point mended(Dive.Guide guide, Point dived, GasPlan resting, Care care) {
    if (carried(dived) >= LEAST_KEPT * carried(guide.point())) {
      return dived;
    }
    Dive again = new Dive(this, care.thorough(), Optional.empty());
    again.leaveOff(guide, dived);
    return again
        .guide(resting)
        .flatMap(again::follow)
        .filter(point -> carried(point) > carried(dived))
        .orElse(dived);
  }

  /** Returns the weighted kW of the loads that are on by choice. */
  private double carried(Point point) {
    return point.value(
        sum(
            r.power.loads.where(i -> i.kw() > 0),
            r.steps.where(t -> !history.isPast(t)),
            (i, t) -> {
              Var on = r.power.served.at(i, t);
              return on.times((1 - on.lowerBound()) * i.weight() * i.kw());
            }));
  }

  /**
   * Round loops a linear model may ask for flows that no pressures give. Those at rest are sure.
   */
  private Optional<Point> besideRestingGas(GasPlan resting, Care care) {
    if (r.gas.pipes.size() == 0) {
      return Optional.empty();
    }
    Dive dive = new Dive(this, care.thorough(), Optional.of(resting));
    return dive.guide(resting).flatMap(dive::follow);
  }

  private Optional<Point> complete(Point dived) {
    Move all = Move.freeing(decisions.all).toGap(GAP);
    Selection held = decisions.all.except(r.fuel.kw.all());
    return onSegments(dived, all.setting(dived.restrictedTo(held)))
        // The true pipe law may ask a gas load to give way.
        .or(
            () ->
                onSegments(
                    dived, all.setting(dived.restrictedTo(held.except(r.gas.served.all())))));
  }

  /**
   * Makes a move with each generator on the segment of its curve where a point has it. The true
   * curve burns less than the dive's line, so a compressor draws less, and some output must yield.
   */
  private Optional<Point> onSegments(Point point, Move move) {
    var segmentsOf = CurveSegment.of(r.fuel.modes).groupBy(CurveSegment::mode);
    List<ConstraintFamily> curves =
        r.model.constraints().stream().filter(rows -> rows.name().equals("1")).toList();
    ConstraintFamily lines =
        r.model.forAll(
            "on its segment",
            r.fuel.modes,
            r.steps.where(t -> !history.isPast(t)),
            (m, t) -> {
              Var kw = r.fuel.kw.at(m, t);
              CurveSegment l =
                  segmentsOf.get(m).stream()
                      .reduce(
                          (lower, upper) ->
                              point.value(kw) > upper.fromKw() + FuelLine.SAME_KW ? upper : lower)
                      .orElseThrow();
              Expr burned = kw.times(l.a()).plus(l.b()).times(r.stepHours);
              return kw.between(l.fromKw(), l.toKw()).and(r.fuel.burnedAboveIdle(m, t).eq(burned));
            });
    curves.forEach(r.model::drop);
    try {
      return make(move);
    } finally {
      r.model.drop(lines);
      curves.forEach(r.model::restore);
    }
  }

  private Optional<Point> make(Move move) {
    if (limits.isOver()) {
      return Optional.empty();
    }
    Cancellation done = new Cancellation();
    Search search = Search.of(r.model, solver).alwaysFreeing(r.derived());
    // Exact flows are found sooner, and more surely, than a solver would polish them.
    Solution solution =
        (r.gas.pipes.size() > 0 ? search.simulating(new LoopFlows(r)) : search)
            .startingWith(move)
            .startingWith(
                (best, random) -> {
                  done.cancel();
                  return Optional.empty();
                })
            .solve(
                options
                    .withThreads(1)
                    .withCancellation(done.or(limits::isOver))
                    .withTimeLimit(Duration.ofMillis((long) (1000 * limits.secondsLeft()))));
    return solution.hasPoint() ? Optional.of(solution.point()) : Optional.empty();
  }
}
