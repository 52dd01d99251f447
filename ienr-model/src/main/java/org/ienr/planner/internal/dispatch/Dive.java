package org.ienr.planner.internal.dispatch;

import static org.ienr.plan.internal.Entries.entry;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ienr.cases.Compressor;
import org.ienr.cases.Pipe;
import org.ienr.modeling.ConstraintFamily;
import org.ienr.modeling.Expr;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Point;
import org.ienr.modeling.Selection;
import org.ienr.modeling.Step;
import org.ienr.modeling.Var;
import org.ienr.modeling.cone.Polyhedron;
import org.ienr.modeling.lower.BigM;
import org.ienr.modeling.problem.Cone;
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
 * Settles the main decisions of a model whose routes are given, in easy solves, where a solver's
 * own tree would take many times as long to find a first solution.
 *
 * <p>A guide serves loads in part, and burns fuel at its best rate. What it leaves off stays off.
 * Each fuel curve is then replaced by a line that never lies below it, so that no choice of loads
 * can run a tank dry. For each {@link Slice}, one solve sets any fuels and compressors that the
 * guide left open, and finds the loads that can be served whole with no demand response, which stay
 * on. Another decides the few loads that are left, demand response and the pipes' directions.
 */
final class Dive {
  private static final System.Logger LOG = System.getLogger(Dive.class.getName());
  private static final double WHOLE = 1e-6;
  private static final double ROUGH_GAP = 0.02;
  private static final double THOROUGH_GAP = 0.0015;

  /** The guide takes service in the last step to be worth this share more than in the first. */
  private static final double LATE_BONUS = 0.01;

  /** A flow of this share of its pipe's limit shows the pipe's direction. */
  private static final double CLEAR_FLOW = 0.02;

  /** Nearly all that a tree finds here, it finds at its root. */
  private static final int THOROUGH_NODES = 10;

  private final Restoration r;
  private final Solver solver;
  private final Limits limits;

  /** The limits of the solves whose gap is lost service. */
  private final Limits deciding;

  private final boolean thorough;
  private final boolean meshed;
  private final IndexSet<Step> open;
  private final List<Slice> slices;
  private final Decisions decisions;

  /** Fuels, generators that run, compressors and gates. */
  private final Selection modes;

  private final Selection past;
  private final Point.Builder settled;
  private final boolean flowsAreHeld;

  /** A solution of an optimistic stand-in for the model. */
  record Guide(Point point, double objective) {}

  /** With {@code held} flows, the gas in the pipes is left as it is there. */
  Dive(Operations operations, boolean thorough, Optional<GasPlan> held) {
    r = operations.r();
    History history = operations.history();
    this.thorough = thorough;
    solver = operations.solver();
    limits = operations.limits().withGap(ROUGH_GAP).forPart(Limits.Focus.SOLUTIONS);
    deciding = thorough ? limits.withGap(THOROUGH_GAP).withNodes(THOROUGH_NODES) : limits;
    open = r.steps.where(t -> !history.isPast(t));
    past = Selection.during(r.model, 1, history.firstOpenStep() - 1);
    slices = Slice.backwards(r, history, thorough);
    decisions = operations.decisions();
    meshed = !r.gas.network.loop(link -> true).isEmpty();
    modes =
        r.fuel.inUse.all().or(r.fuel.running.all()).or(r.gas.running.all()).or(r.gas.open.all());

    settled = Point.builder(r.model);
    flowsAreHeld = held.isPresent();
    held.ifPresent(this::holdFlows);
  }

  private void holdFlows(GasPlan resting) {
    for (Pipe p : r.gas.pipes) {
      open.forEach(t -> settled.set(r.gas.flow.at(p, t), entry(resting.pipes(), p).at(t.number())));
    }
  }

  /**
   * Keeps off the loads that an earlier guide served, if only in part, and that its dive dropped.
   */
  void leaveOff(Guide guide, Point dived) {
    columns(r.power.served.all().except(past))
        .filter(v -> guide.point().value(v) > WHOLE && dived.value(v) == 0)
        .forEach(v -> settled.set(v, 0));
  }

  /**
   * It also routes the mobile sources. Compressors that run with the local sources at rest go on
   * running.
   */
  Optional<Guide> guide(GasPlan resting) {
    for (Compressor k : r.gas.compressors) {
      open.where(t -> entry(resting.compressors(), k).running().at(t.number()))
          .forEach(t -> settled.set(r.gas.running.at(k, t), true));
    }

    if (!thorough) {
      withoutEvents(settled, decisions.all);
    }
    // A quick or a long guide can afford neither the pipe law nor a tree over the modes.
    boolean detailed = thorough && slices.size() == 1;
    Problem hopeful =
        linear("fuel at best", detailed && !flowsAreHeld, (m, t) -> FuelLine.below(m));
    Selection whole = detailed ? modes.or(decisions.addedStops) : decisions.addedStops;
    Optional<Point> found =
        solve(
            slices.size() > 1 ? preferringLate(hopeful) : hopeful,
            settled,
            whole,
            decisions.addedStops.size() > 0 ? deciding : limits);
    found.ifPresent(point -> settle(whole, point));
    return found.map(point -> new Guide(point, hopeful.objectiveAt(point.toArray(r.model))));
  }

  private void settle(Selection integers, Point point) {
    columns(integers).forEach(v -> settled.set(v, Math.rint(point.value(v))));
  }

  /** Of two uses for a store's energy, a whole load late beats a part of one throughout. */
  private Problem preferringLate(Problem problem) {
    Problem.Builder tilted = problem.toBuilder();
    for (Step t : open) {
      double more = LATE_BONUS * t.number() / r.steps.size();
      Stream.concat(
              r.power.loads.stream().map(i -> r.power.served.at(i, t)),
              r.gas.loads.stream().map(i -> r.gas.served.at(i, t)))
          .forEach(v -> tilted.addCost(v.column(), more * problem.cost(v.column())));
    }
    return tilted.build();
  }

  /** Returns values for the loads, the modes, demand response and the generators' output. */
  Optional<Point> follow(Guide guide) {
    Point first = guide.point();
    Problem safe =
        linear(
            "fuel at worst",
            !flowsAreHeld,
            (m, t) -> FuelLine.above(m, first.value(r.fuel.kw.at(m, t))));
    Selection loads = decisions.pickups.or(r.response.event.all());
    // Left to themselves, the last slices would use up the zones' hours of demand response.
    columns(slices.size() > 1 ? loads : decisions.pickups)
        .filter(v -> first.value(v) <= WHOLE)
        .forEach(v -> settled.set(v, 0));

    Point.Builder around = first.toBuilder();
    for (Slice slice : slices) {
      Optional<Point> found = decide(slice, slice.of(safe, around.build()));
      if (found.isEmpty()) {
        return Optional.empty();
      }
      settle(slice.inside.and(modes.or(loads)), found.get());
      around.setAll(found.get().restrictedTo(slice.inside));
    }

    return Optional.of(settled.setAll(around.build().restrictedTo(r.fuel.kw.all())).build());
  }

  private Optional<Point> decide(Slice slice, Problem part) {
    Point.Builder cautious = settled.build().toBuilder();
    Selection ownModes = modes.and(slice.inside);
    solve(part, withoutEvents(settled.build().toBuilder(), slice.inside), ownModes, limits)
        .ifPresent(
            sure -> {
              columns(ownModes).forEach(v -> cautious.set(v, Math.rint(sure.value(v))));
              columns(decisions.pickups.and(slice.inside))
                  .filter(v -> sure.value(v) >= 1 - WHOLE)
                  .forEach(v -> cautious.set(v, 1));
              if (meshed) {
                direct(sure, slice, cautious);
              }
            });
    // Once every pipe has one direction, a load that seemed sure may no longer fit.
    boolean patient = thorough || !meshed || flowsAreHeld;
    return solve(part, cautious, slice.inside, deciding)
        .or(
            () ->
                patient
                    ? solve(part, settled, slice.inside, limits.withNodes(THOROUGH_NODES))
                    : Optional.empty());
  }

  /** Round loops a tree is slow to find directions, and the exact flows overrule them later. */
  private void direct(Point sure, Slice slice, Point.Builder point) {
    for (Pipe p : r.gas.pipes) {
      for (Step t : open) {
        Var flow = r.gas.flow.at(p, t);
        if (slice.inside.containsColumn(flow.column())
            && Math.abs(sure.value(flow)) > CLEAR_FLOW * p.maxSm3h()) {
          point.set(r.gas.forward.at(p, t), sure.value(flow) > 0);
        }
      }
    }
  }

  @CanIgnoreReturnValue
  private Point.Builder withoutEvents(Point.Builder point, Selection within) {
    columns(r.response.event.all().and(within).except(past)).forEach(v -> point.set(v, 0));
    return point;
  }

  private Stream<Var> columns(Selection selection) {
    return IntStream.range(0, r.model.variableCount())
        .filter(selection::containsColumn)
        .mapToObj(r.model::variable);
  }

  /** Returns the model with polygons in its cones, and a line for each fuel curve. */
  private Problem linear(
      String name, boolean withPipeLaw, BiFunction<FuelSide.Mode, Step, FuelLine> lines) {
    ConstraintFamily burning =
        r.model.forAll(
            name,
            r.fuel.modes,
            open,
            (m, t) -> {
              FuelLine line = lines.apply(m, t);
              Expr perHour =
                  r.fuel
                      .kw
                      .at(m, t)
                      .times(line.slope())
                      .plus(r.fuel.inUse.at(m, t).times(line.idle()));
              return r.fuel.burnedAboveIdle(m, t).ge(perHour.times(r.stepHours));
            });
    Set<String> left = withPipeLaw ? Set.of("1") : Set.of("1", "9e");
    Problem stated =
        r.model.toProblem((rows, member) -> !rows.isLazy() && !left.contains(rows.name()));
    r.model.drop(burning);
    // The past may lie on a cone, outside its polygon.
    List<Cone> ahead = stated.cones().stream().filter(cone -> !isPast(cone)).toList();
    return new Polyhedron(BigM.lower(stated.toBuilder().cones(ahead).build()))
        .inner(Optional.empty(), List.of())
        .problem();
  }

  private boolean isPast(Cone cone) {
    return cone.sums().stream()
        .flatMapToInt(sum -> IntStream.range(0, sum.size()).map(sum::column))
        .allMatch(past::containsColumn);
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
