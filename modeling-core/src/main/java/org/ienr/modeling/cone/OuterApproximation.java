package org.ienr.modeling.cone;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ienr.modeling.lower.Lowered;
import org.ienr.modeling.lower.SplitCones;
import org.ienr.modeling.lower.internal.Weights;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;
import org.ienr.modeling.problem.internal.Arithmetic;
import org.ienr.modeling.solve.Incumbent;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Observer;
import org.ienr.modeling.solve.Reason;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Status;
import org.ienr.modeling.solve.Task;

/**
 * Solves a problem with cones and parabolas on a linear engine. The engine solves a relaxation in
 * which cuts stand for the cones, which gives bounds. Its points become solutions only once they
 * are polished to meet the whole problem; each one that does not is cut off, and the loop goes
 * round. An engine {@linkplain LinearEngine#withNativeCones with cones of its own} is asked before
 * that loop, which then runs only if its answer is in doubt.
 */
public final class OuterApproximation {
  private static final int ROOT_ROUNDS = 3;
  private static final int START_NODES = 500;
  private static final int MOST_RAY_SEARCHES = 3;
  private static final double WHOLE = 1e-11;
  private static final double POLISH_GRACE_SECONDS = 0.5;

  private final LinearEngine engine;
  private final Problem problem;
  private final Limits limits;
  private final Lowered split;
  private final Problem unsplit;
  private final Incumbent best;
  private final Cuts pool;
  private final Chords chords;
  private final Polish polish;
  private double[] lastPolished = new double[0];
  private double[] lastRelaxed = new double[0];
  private int raySearches;
  private double lift = 1;
  private Reason reason = Reason.NUMERICS;

  /** Gaps are measured as by {@code outer}, whose problem this one restates. */
  OuterApproximation(
      LinearEngine engine, Problem unsplit, Limits limits, Observer observer, Incumbent outer) {
    this.engine = engine;
    this.unsplit = unsplit;
    this.limits = limits;
    split = SplitCones.lower(unsplit);
    problem = split.problem();
    best = outer.restated(problem, observer);
    pool = Cuts.of(problem, unsplit);
    chords = new Chords(problem);
    polish = new Polish(engine, problem, point -> unsplit.accepts(point, Problem.TOLERANCE));
  }

  /**
   * Solves a task that has no curve, in the problem's own units. Every claim is checked, and one
   * that cannot be upheld is withheld, unless the task only asks for {@link
   * Limits.Focus#SOLUTIONS}.
   */
  public static Result solve(LinearEngine engine, Task stated) {
    Task task =
        new Task(
            Weights.recentred(stated.problem()),
            stated.start(),
            stated.limits(),
            stated.observer());
    boolean quick =
        task.limits().focus() == Limits.Focus.SOLUTIONS && task.problem().indicators().isEmpty();
    Result result =
        quick
            ? Attempt.once(engine, task, new Incumbent(task.problem(), Observer.NONE))
            : new Branching(engine, task).run();
    return result.status() == Status.INFEASIBLE
        ? Attempt.asStated(engine, task).orElse(result)
        : result;
  }

  /** Returns the last point of the relaxation, which may be no solution. */
  Optional<double[]> lastRelaxed() {
    return Optional.of(lastRelaxed).filter(point -> point.length > 0);
  }

  Result run(Optional<double[]> start) {
    best.bound(problem.boxBound());
    if (problem.columns() == 0) {
      if (!problem.accepts(new double[0], Problem.TOLERANCE)) {
        return Result.of(Status.INFEASIBLE);
      }
      best.solution(new double[0]);
      return best.result(limits.gap());
    }
    pool.surround();
    start.ifPresent(this::startFrom);
    Optional<LinearEngine> conic = engine.withNativeCones().filter(e -> !problem.cones().isEmpty());
    if (conic.isPresent() && !isInDoubtAfter(conic.get())) {
      return best.result(limits.gap()).unlessProven(limits.reasonOr(reason));
    }
    if (problem.hasIntegers()
        && !problem.cones().isEmpty()
        && limits.focus() == Limits.Focus.BALANCED) {
      cutRoot();
    }
    double gap = Arithmetic.GAP_SHARE * limits.gap();
    boolean learned = true;
    while (learned && !limits.isOver() && !best.isSettled(limits.gap())) {
      learned = solveMaster(gap);
      // Polishing costs some objective, which a tighter relaxed solve must make up for.
      gap /= 3;
    }
    return best.result(limits.gap()).unlessProven(limits.reasonOr(reason));
  }

  private void startFrom(double[] start) {
    if (unsplit.accepts(start, Problem.TOLERANCE)) {
      offer(split.extend(start));
      return;
    }
    double[] integers = new double[unsplit.columns()];
    Arrays.setAll(
        integers, column -> unsplit.isInteger(column) ? Math.rint(start[column]) : Double.NaN);
    if (Arrays.stream(integers).anyMatch(Double::isFinite)) {
      Limits brief =
          limits.withNodes(Math.min(limits.nodes(), START_NODES)).forPart(Limits.Focus.SOLUTIONS);
      Attempt.once(engine, Task.of(unsplit.fixing(integers), brief), best)
          .point()
          .map(split::extend)
          .ifPresent(this::offer);
    } else if (Arrays.stream(start).allMatch(Double::isFinite)) {
      pool.support(split.extend(start));
    }
  }

  private void offer(double[] solution) {
    pool.support(solution);
    best.solution(solution);
  }

  /** Solves with native cones, and returns whether cuts may yet settle what that left open. */
  private boolean isInDoubtAfter(LinearEngine conic) {
    Problem seen = unsplit;
    Rows none = Rows.builder().build();
    if (!Double.isFinite(problem.boxBound()) && !hasOptimum(none)) {
      // A solver may branch for ever while its relaxation is unbounded, so cuts must bound that.
      if (Recession.findsRay(engine, problem, unsplit.cones(), pool, limits)
          || !hasOptimum(pool.rows())) {
        return true;
      }
      seen = problem.toBuilder().cones(unsplit.cones()).addRows(pool.rows()).build();
    }
    int columns = seen.columns();
    Result result;
    try (Relaxation whole = new Relaxation(conic, seen, none)) {
      Optional<double[]> start = best.point().map(point -> Arrays.copyOf(point, columns));
      result =
          whole.solve(limits.withGap(Arithmetic.GAP_SHARE * limits.gap()), start, Observer.NONE);
      lift = whole.liftFor(result);
    }
    if (result.status() == Status.INFEASIBLE && best.point().isEmpty()) {
      best.accept(result);
      return false;
    }
    reason = result.reason() == Reason.PROVEN ? Reason.NUMERICS : result.reason();
    if (result.point().isPresent()) {
      lastRelaxed = split.extend(result.point().get());
      consider(lastRelaxed);
      if (result.status() == Status.OPTIMAL && limits.focus() != Limits.Focus.SOLUTIONS) {
        // A solver has pruned the optimum of a cone; a better point then refutes its bound.
        polish.solve(lastRelaxed, pool, limits).ifPresent(best::solution);
      }
    }
    result.bound().stream().filter(bound -> lift == 1).forEach(best::bound);
    return reason == Reason.NUMERICS && !best.isSettled(limits.gap());
  }

  private boolean hasOptimum(Rows cuts) {
    try (Relaxation lp = linearProgram(cuts)) {
      return lp.solve(limits).status() == Status.OPTIMAL;
    }
  }

  private Relaxation linearProgram(Rows cuts) {
    return new Relaxation(engine, problem.toBuilder().relax(column -> true).build(), cuts);
  }

  /** Separates on the LP, so that the first tree starts near the cones. */
  private void cutRoot() {
    try (Relaxation lp = linearProgram(pool.rows())) {
      for (int round = 0; round < ROOT_ROUNDS; round++) {
        Result result = lp.solve(limits);
        if (result.status() != Status.OPTIMAL) {
          return;
        }
        result.bound().stream().filter(bound -> lp.liftFor(result) == 1).forEach(best::bound);
        Cuts cuts = pool.emptyFor(problem);
        if (!cuts.separate(result.point().orElseThrow())) {
          return;
        }
        pool.separate(result.point().orElseThrow());
        lp.addRows(cuts.rows());
      }
    }
  }

  /** Solves the relaxation once, and returns whether it is worth solving again, now tighter. */
  private boolean solveMaster(double gap) {
    Chords.Master master = chords.relaxation();
    Observer anytime =
        new Observer() {
          @Override
          public void solution(double[] point) {
            if (limits.focus() != Limits.Focus.SOLUTIONS) {
              consider(Arrays.copyOf(point, problem.columns()));
            }
          }

          @Override
          public void bound(double bound) {
            best.bound(bound);
          }
        };
    int cuts = pool.size();
    Result result;
    double lifted = lift;
    try (Relaxation milp = new Relaxation(engine, master.lowered().problem(), pool.rows(), lift)) {
      Limits until = limits.withGap(gap).until(() -> best.isSettled(limits.gap()));
      result = milp.solve(until, best.point().map(master::extend), anytime);
      lift = limits.focus() == Limits.Focus.SOLUTIONS ? lift : milp.liftFor(result);
    }
    if (lift > lifted) {
      consider(Arrays.copyOf(result.point().orElseThrow(), problem.columns()));
      return true;
    }
    if (result.status() == Status.INFEASIBLE || result.status() == Status.UNBOUNDED) {
      return explainNoOptimum(result.status(), cuts);
    }
    reason = result.reason() == Reason.PROVEN ? Reason.NUMERICS : result.reason();
    double[] before = lastRelaxed;
    result.point().ifPresent(point -> lastRelaxed = Arrays.copyOf(point, problem.columns()));
    result.bound().ifPresent(best::bound);
    if (result.point().isEmpty() || best.isSettled(limits.gap())) {
      return false;
    }
    double[] point = lastRelaxed;
    consider(point);
    // A point that comes back has slipped through its cuts, and would do so for ever.
    boolean cut = !Arrays.equals(point, before) && pool.separate(point);
    boolean refined = chords.refine(point);
    best.point().ifPresent(chords::support);
    return result.status() == Status.OPTIMAL && (cut || refined || gap > Problem.TOLERANCE / 10);
  }

  private void consider(double[] relaxed) {
    if (best.gain(problem.objectiveAt(relaxed)) <= Problem.TOLERANCE / 10
        || Arrays.equals(relaxed, lastPolished)) {
      return;
    }
    lastPolished = relaxed;
    double[] rounded = new double[relaxed.length];
    Arrays.setAll(
        rounded,
        column -> problem.isInteger(column) ? Math.rint(relaxed[column]) + 0.0 : relaxed[column]);
    // What a nearly whole number let through a big-M is not there once it is rounded.
    boolean whole =
        IntStream.range(0, relaxed.length)
            .allMatch(c -> Math.abs(rounded[c] - relaxed[c]) <= WHOLE);
    if (whole && unsplit.accepts(rounded, Problem.TOLERANCE / 10)) {
      best.solution(rounded);
    } else {
      Optional<double[]> polished =
          polish.solve(relaxed, pool, limits.plusGrace(POLISH_GRACE_SECONDS));
      polished.ifPresent(best::solution);
      // Polishing onto a parabola is local, and can end below a point that was good enough.
      boolean doubtful = polished.isEmpty() || !problem.parabolas().isEmpty();
      if (doubtful && unsplit.accepts(rounded, Problem.TOLERANCE)) {
        best.solution(rounded);
      }
    }
  }

  /**
   * Tells infeasible from unbounded, and either from a relaxation that merely lacks cuts. Returns
   * whether the relaxation, which had that many cuts, is now tighter.
   */
  private boolean explainNoOptimum(Status verdict, int cuts) {
    if (Double.isFinite(problem.boxBound())) {
      if (best.point().isEmpty() && verdict == Status.INFEASIBLE) {
        best.accept(Result.of(Status.INFEASIBLE));
      }
      return false;
    }
    boolean ray = Recession.findsRay(engine, problem, unsplit.cones(), pool, limits);
    if (!ray && (chords.cover() || pool.size() > cuts) && ++raySearches <= MOST_RAY_SEARCHES) {
      return true;
    }
    if (!ray && verdict == Status.UNBOUNDED && !problem.cones().isEmpty()) {
      reason = Reason.EXHAUSTED;
    }
    // With no objective nothing is unbounded, so "infeasible" can mean only that.
    if (best.point().isEmpty()) {
      Result feasibility =
          new OuterApproximation(engine, unsplit.withoutCosts(), limits, Observer.NONE, best)
              .run(Optional.empty());
      if (ray && feasibility.point().isPresent()) {
        // The point is kept back: sharpening it would seek an optimum, and SCIP may then circle.
        best.accept(Result.of(Status.UNBOUNDED));
        return false;
      }
      reason = feasibility.reason() == Reason.PROVEN ? reason : feasibility.reason();
      feasibility.point().map(split::extend).ifPresent(best::solution);
      best.accept(Result.of(feasibility.status()));
    }
    if (ray && best.point().isPresent()) {
      best.accept(Result.of(Status.UNBOUNDED));
    }
    return false;
  }
}
