package org.ienr.planner.internal.dispatch;

import static org.ienr.plan.internal.Entries.entry;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ienr.cases.Compressor;
import org.ienr.cases.CurvePoint;
import org.ienr.modeling.ConstraintFamily;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Point;
import org.ienr.modeling.Selection;
import org.ienr.modeling.Step;
import org.ienr.modeling.Var;
import org.ienr.modeling.cone.Polyhedron;
import org.ienr.modeling.lower.BigM;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Task;
import org.ienr.plan.GasPlan;
import org.ienr.planner.internal.History;
import org.ienr.planner.internal.model.Decisions;
import org.ienr.restoration.FuelSide;
import org.ienr.restoration.Restoration;

/**
 * Settles the main decisions of a model whose routes are given, in three easy solves, where a
 * solver's own tree would take many times as long to find a first solution.
 *
 * <p>The first sets the fuels and compressors, with loads served in part. Each fuel curve is then
 * replaced by a line that never lies below it, so that no choice of loads can run a tank dry. The
 * second finds the loads that can be served whole with no demand response, which stay on. The third
 * decides the few loads that are left, demand response and the pipes' directions.
 */
final class Dive {
  private static final System.Logger LOG = System.getLogger(Dive.class.getName());

  private static final double WHOLE = 1e-6;

  private static final double ROUGH_GAP = 0.02;
  private static final double THOROUGH_GAP = 0.0015;

  /** Nearly all that a tree finds here, it finds at its root. */
  private static final int THOROUGH_NODES = 10;

  /** In a larger model, a rough dive serves only the loads that are sure. */
  private static final int MOST_BRANCHED_COLUMNS = 40_000;

  private final Restoration r;
  private final Solver solver;
  private final Limits limits;
  private final IndexSet<Step> open;
  private final Point.Builder settled;
  private final Care care;
  private boolean declined;

  /** Fuel per hour as {@code slope · kW + idle}. */
  private record Line(double slope, double idle) {}

  Dive(Restoration r, History history, Care care, Solver solver, Limits limits) {
    this.care = care;
    this.r = r;
    this.solver = solver;
    this.limits = limits.withGap(ROUGH_GAP).forPart(Limits.Focus.SOLUTIONS);
    open = r.steps.where(t -> !history.isPast(t));
    settled = Point.builder(r.model);
  }

  /** Returns whether the relaxation showed that the rest of the work would not pay. */
  boolean wasDeclined() {
    return declined;
  }

  /** Returns values for the loads, the fuels, the compressors and the generators' output. */
  Optional<Point> decisions(GasPlan resting) {
    List<ConstraintFamily> curves =
        r.model.constraints().stream().filter(rows -> rows.name().equals("1")).toList();
    curves.forEach(r.model::drop);
    try {
      return run(resting);
    } finally {
      curves.forEach(r.model::restore);
    }
  }

  private Optional<Point> run(GasPlan resting) {
    Decisions decisions = new Decisions(r);
    for (Compressor k : r.gas.compressors) {
      open.where(t -> entry(resting.compressors(), k).running().at(t.number()))
          .forEach(t -> settled.set(r.gas.running.at(k, t), true));
    }
    if (!care.thorough()) {
      withoutEvents(settled);
    }
    Selection modes =
        Stream.of(r.fuel.inUse.all(), r.fuel.running.all(), r.gas.running.all(), r.gas.open.all())
            .reduce(decisions.addedFleets, Selection::or);

    Problem hopeful = linear("fuel at best", (m, t) -> thriftiest(m));
    Optional<Point> found = solve(hopeful, settled, modes, limits);
    declined =
        found.isPresent()
            && !care.worthwhile().test(hopeful.objectiveAt(found.get().toArray(r.model)));
    if (found.isEmpty() || declined) {
      return Optional.empty();
    }
    Point first = found.get();
    columns(modes).forEach(v -> settled.set(v, Math.rint(first.value(v))));
    Problem safe = linear("fuel at worst", (m, t) -> above(m, first.value(r.fuel.kw.at(m, t))));
    Optional<Point> sure =
        solve(safe, withoutEvents(settled.build().toBuilder()), Selection.none(r.model), limits);
    columns(decisions.pickups).filter(v -> first.value(v) <= WHOLE).forEach(v -> settled.set(v, 0));
    Point.Builder cautious = settled.build().toBuilder();
    sure.ifPresent(
        point ->
            columns(decisions.pickups)
                .filter(v -> point.value(v) >= 1 - WHOLE)
                .forEach(v -> cautious.set(v, 1)));
    if (!care.thorough() && r.model.variableCount() > MOST_BRANCHED_COLUMNS) {
      sure.ifPresent(
          point ->
              columns(decisions.pickups)
                  .filter(v -> point.value(v) < 1 - WHOLE)
                  .forEach(v -> cautious.set(v, 0)));
    }
    Selection loads = decisions.pickups.or(r.response.event.all());
    Limits last = care.thorough() ? limits.withGap(THOROUGH_GAP).withNodes(THOROUGH_NODES) : limits;
    // Once every pipe has one direction, a load that seemed sure may no longer fit.
    return solve(safe, cautious, decisions.all, last)
        .or(() -> solve(safe, settled, decisions.all, limits))
        .map(
            point -> {
              columns(loads).forEach(v -> settled.set(v, Math.rint(point.value(v))));
              return settled.setAll(point.restrictedTo(r.fuel.kw.all())).build();
            });
  }

  @CanIgnoreReturnValue
  private Point.Builder withoutEvents(Point.Builder point) {
    r.response.programs.forEach(z -> open.forEach(t -> point.set(r.response.event.at(z, t), 0)));
    return point;
  }

  private Stream<Var> columns(Selection selection) {
    return IntStream.range(0, r.model.variableCount())
        .filter(selection::containsColumn)
        .mapToObj(r.model::variable);
  }

  /** Returns the model with polygons in its cones, and a line for each fuel curve. */
  private Problem linear(String name, BiFunction<FuelSide.Mode, Step, Line> lines) {
    ConstraintFamily burning =
        r.model.forAll(
            name,
            r.fuel.modes,
            open,
            (m, t) -> {
              Line line = lines.apply(m, t);
              return r.fuel
                  .burnedAboveIdle(m, t)
                  .ge(r.fuel.kw.at(m, t).times(line.slope()).plus(line.idle()).times(r.stepHours));
            });
    Problem stated = r.model.toProblem((rows, member) -> !rows.isLazy());
    r.model.drop(burning);
    return new Polyhedron(BigM.lower(stated)).inner(Optional.empty(), List.of()).problem();
  }

  private static Line thriftiest(FuelSide.Mode mode) {
    return new Line(
        mode.curveAboveIdle().stream().mapToDouble(p -> p.perHour() / p.kw()).min().orElseThrow(),
        0);
  }

  /** Returns the line that is lowest at some output, of those that never lie below the curve. */
  private static Line above(FuelSide.Mode mode, double kw) {
    List<CurvePoint> points = new ArrayList<>(List.of(new CurvePoint(0, 0)));
    points.addAll(mode.curveAboveIdle());
    Line line = new Line(0, 0);
    for (int k = 0; k == 0 || (k + 1 < points.size() && points.get(k).kw() < kw - WHOLE); ) {
      CurvePoint from = points.get(k);
      ToDoubleFunction<CurvePoint> slope =
          to -> (to.perHour() - from.perHour()) / (to.kw() - from.kw());
      CurvePoint steepest =
          Collections.max(points.subList(k + 1, points.size()), Comparator.comparingDouble(slope));
      line =
          new Line(
              slope.applyAsDouble(steepest),
              from.perHour() - slope.applyAsDouble(steepest) * from.kw());
      k = points.indexOf(steepest);
    }
    return line;
  }

  private Optional<Point> solve(
      Problem problem, Point.Builder held, Selection whole, Limits within) {
    double began = Limits.now();
    Problem relaxed =
        problem.fixing(held.build().toArray(r.model)).toBuilder()
            .relax(column -> !whole.containsColumn(column))
            .build();
    Result result = solver.solve(Task.of(relaxed, within));
    LOG.log(
        System.Logger.Level.DEBUG,
        () ->
            String.format(
                Locale.ROOT,
                "  dive of %d: %s %s in %.2f s",
                problem.columns(),
                result.status(),
                result.point().map(problem::objectiveAt),
                Limits.now() - began));
    return result.point().map(values -> Point.of(r.model, values));
  }
}
