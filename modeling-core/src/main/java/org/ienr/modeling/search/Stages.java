package org.ienr.modeling.search;

import com.google.common.collect.Sets;
import com.google.common.primitives.ImmutableIntArray;
import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ienr.modeling.Selection;
import org.ienr.modeling.lower.Lowered;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Observer;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Status;
import org.ienr.modeling.solve.Task;

/** Solves a move's problem by relax-and-fix. It is thread-safe. */
final class Stages {
  private static final System.Logger LOG = System.getLogger(Stages.class.getName());
  private static final double WHOLE = Problem.TOLERANCE;
  private static final double STAGE_GAP = 1e-3;
  private static final double LINEAR_PATIENCE = 4;

  private final Solver solver;
  private final Lowered lowered;
  private final Optional<Simulation> simulation;
  private final Predicate<double[]> promising;
  private final Set<ImmutableIntArray> tried = Sets.newConcurrentHashSet();

  Stages(
      Solver solver,
      Lowered lowered,
      Optional<Simulation> simulation,
      Predicate<double[]> promising) {
    this.solver = solver;
    this.lowered = lowered;
    this.simulation = simulation;
    this.promising = promising;
  }

  static boolean isFinished(Result result) {
    return result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE;
  }

  boolean selects(Selection selection, int column) {
    int owner = column < lowered.problem().columns() ? lowered.owner(column) : -1;
    return owner >= 0 && selection.containsColumn(owner);
  }

  /**
   * Solves a move's stages in turn. Tangents steer the simulated values only if {@code steering}.
   */
  Result solve(
      Problem restricted,
      Move move,
      boolean steering,
      Optional<double[]> from,
      Limits limits,
      double seconds) {
    Problem problem = restricted;
    // The same, but with no integer forced up by a relaxation: the way out of most dead ends.
    Problem lenient = restricted;
    BitSet settled = new BitSet();
    boolean finished = true;
    for (Move.Stage stage : stages(move)) {
      Problem before = problem;
      int[] columns =
          IntStream.range(0, problem.columns())
              .filter(
                  c ->
                      before.isInteger(c)
                          && before.lower(c) < before.upper(c)
                          && selects(stage.variables(), c))
              .toArray();
      if (stage.kind() == Move.Kind.KEEP_WHOLE
          && !settled.isEmpty()
          && isRepeat(problem, settled, from)) {
        return Result.of(finished ? Status.INFEASIBLE : Status.NO_SOLUTION);
      }
      boolean simulates = stage.kind() == Move.Kind.SIMULATE;
      if (columns.length == 0) {
        if (simulates && steering && from.isPresent()) {
          problem = simulation.orElseThrow().steered(problem, from.get());
          lenient = simulation.orElseThrow().steered(lenient, from.get());
        }
        continue;
      }
      if (stage.branches()) {
        Arrays.stream(columns).forEach(settled::set);
      }
      Problem relaxed =
          problem.toBuilder().relax(c -> !stage.branches() || !settled.get(c)).build();
      Result result =
          solveOnce(
              relaxed,
              from,
              limits.withGap(Math.max(move.gap, STAGE_GAP)),
              seconds,
              stage.kind().name());
      finished &= isFinished(result);
      if (result.point().isEmpty() || !promising.test(result.point().get())) {
        return Result.of(finished ? Status.INFEASIBLE : Status.NO_SOLUTION);
      }
      double[] found = result.point().get();
      if (simulates) {
        found = simulation.orElseThrow().values(found);
      }
      if (simulates && steering) {
        problem = simulation.orElseThrow().steered(problem, found);
        lenient = simulation.orElseThrow().steered(lenient, found);
      }
      problem = narrowed(problem, stage.kind(), columns, found);
      lenient =
          narrowed(
              lenient,
              stage.kind() == Move.Kind.KEEP_WHOLE ? Move.Kind.CAP : stage.kind(),
              columns,
              found);
    }
    Result result = solveOnce(problem, from, limits.withGap(move.gap), seconds, "last");
    if (result.status() == Status.INFEASIBLE
        && move.stages.stream().anyMatch(stage -> stage.kind() == Move.Kind.KEEP_WHOLE)) {
      result = solveOnce(lenient, from, limits.withGap(move.gap), seconds, "lenient");
    }
    return finished || result.point().isEmpty()
        ? result
        : new Result(Status.FEASIBLE, result.point(), result.bound());
  }

  /** The simulation comes after the stages that fix integers, since it depends on them. */
  private List<Move.Stage> stages(Move move) {
    List<Move.Stage> stages = new ArrayList<>(move.stages);
    int fixing = (int) stages.stream().takeWhile(stage -> stage.kind() == Move.Kind.FIX).count();
    simulation.ifPresent(
        given ->
            stages.add(fixing, new Move.Stage(Move.Kind.SIMULATE, given.simulator().integers())));
    return stages;
  }

  /** Returns whether stages have settled on what the solution has already, or on an earlier try. */
  private boolean isRepeat(Problem problem, BitSet settled, Optional<double[]> from) {
    boolean unchanged =
        from.filter(
                point -> settled.stream().allMatch(c -> Math.rint(point[c]) == problem.upper(c)))
            .isPresent();
    int[] on =
        IntStream.range(0, problem.columns())
            .filter(c -> problem.isInteger(c) && problem.lower(c) > 0)
            .toArray();
    return unchanged || !tried.add(ImmutableIntArray.copyOf(on));
  }

  private static Problem narrowed(Problem problem, Move.Kind kind, int[] columns, double[] point) {
    Problem.Builder next = problem.toBuilder();
    for (int c : columns) {
      double nearest = Math.rint(point[c]);
      boolean isWhole = Math.abs(point[c] - nearest) <= WHOLE;
      if (kind == Move.Kind.FIX || (kind != Move.Kind.CAP && isWhole)) {
        next.fix(c, nearest);
      } else if (kind == Move.Kind.CAP) {
        next.bounds(c, problem.lower(c), isWhole ? nearest : Math.ceil(point[c]));
      }
    }
    return next.build();
  }

  Result solveOnce(
      Problem problem, Optional<double[]> from, Limits limits, double seconds, String stage) {
    double began = Limits.now();
    Optional<double[]> start =
        from.filter(
            point ->
                IntStream.range(0, point.length)
                    .allMatch(c -> problem.violation(c, point[c]) <= WHOLE));
    // A tree that is cut short still gives its best point, but a linear program gives nothing.
    double allowed = problem.hasIntegers() ? seconds : LINEAR_PATIENCE * seconds;
    Result result = solver.solve(new Task(problem, start, limits.within(allowed), Observer.NONE));
    LOG.log(
        Level.DEBUG,
        () ->
            String.format(
                Locale.ROOT,
                "  %s: %s %s, bound %s, in %.2f s",
                stage,
                result.status(),
                result.point().map(problem::objectiveAt),
                result.bound(),
                Limits.now() - began));
    return result;
  }
}
