package org.ienr.planner.internal.dispatch;

import java.time.Duration;
import java.util.Optional;
import org.ienr.modeling.Point;
import org.ienr.modeling.Selection;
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
final class Operations {
  private static final double GAP = 0.01;

  private Operations() {}

  static Optional<Point> solve(
      Restoration r,
      History history,
      GasPlan resting,
      Care care,
      Solver solver,
      SolveOptions options,
      Limits limits) {
    Decisions decisions = new Decisions(r);
    Cancellation done = new Cancellation();
    Search search = Search.of(r.model, solver).alwaysFreeing(r.derived());
    if (!r.gas.network.loop(link -> true).isEmpty()) {
      search = search.simulating(new LoopFlows(r));
    }
    Move all = Move.freeing(decisions.all).toGap(GAP);
    Dive dive = new Dive(r, history, care.thorough(), solver, limits);
    Optional<Dive.Guide> guide = dive.guide(resting);
    if (guide.isPresent() && !care.worthwhile().test(guide.get().objective())) {
      return Optional.empty();
    }
    Optional<Point> dived = guide.flatMap(dive::follow);
    Solution solution =
        search
            .startingWith((best, random) -> dived.map(all::setting))
            // The true curves and pipe law may ask some output, or a gas load, to give way.
            .startingWith(
                (best, random) ->
                    dived
                        .filter(unused -> best.isEmpty())
                        .map(
                            point ->
                                all.setting(
                                    point.restrictedTo(
                                        Selection.all(r.model)
                                            .except(r.fuel.kw.all())
                                            .except(r.gas.served.all())))))
            .startingWith(
                (best, random) ->
                    best.isPresent()
                        ? Optional.empty()
                        : Optional.of(
                            all.thenFix(decisions.addedFleets).thenKeepWhole(decisions.pickups)))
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
