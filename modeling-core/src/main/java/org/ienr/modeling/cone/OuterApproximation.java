package org.ienr.modeling.cone;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ienr.modeling.lower.Lowered;
import org.ienr.modeling.lower.SplitCones;
import org.ienr.modeling.lower.internal.Reduction;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.solve.Incumbent;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Observer;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Status;
import org.ienr.modeling.solve.Task;

/**
 * Solves a problem with cones and parabolas on a linear engine. The engine solves a relaxation in
 * which cuts stand for the cones, which gives bounds. Its points become solutions only once they
 * are polished to meet the whole problem; each one that does not is cut off, and the loop goes
 * round.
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

  private OuterApproximation(
      LinearEngine engine, Problem unsplit, Limits limits, Observer observer) {
    this.engine = engine;
    this.unsplit = unsplit;
    this.limits = limits;
    split = SplitCones.lower(unsplit);
    problem = split.problem();
    best = new Incumbent(problem, observer);
    pool = Cuts.of(problem, unsplit);
    chords = new Chords(problem);
    polish = new Polish(engine, problem, point -> unsplit.accepts(point, Problem.TOLERANCE));
  }

  /** Solves a task that has no indicator and no curve. */
  public static Result solve(LinearEngine engine, Task task) {
    Optional<Reduction> reduced = Reduction.of(task.problem());
    if (reduced.isEmpty()) {
      return Result.of(Status.INFEASIBLE);
    }
    Reduction reduction = reduced.get();
    Observer expanding =
        new Observer() {
          @Override
          public void solution(double[] point) {
            task.observer().solution(reduction.expand(point));
          }

          @Override
          public void bound(double bound) {
            task.observer().bound(bound);
          }
        };
    Result result =
        new OuterApproximation(engine, reduction.problem(), task.limits(), expanding)
            .run(task.start().map(reduction::shrink));
    return new Result(result.status(), result.point().map(reduction::expand), result.bound());
  }

  private Result run(Optional<double[]> start) {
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
    if (problem.hasIntegers()
        && !problem.cones().isEmpty()
        && limits.focus() == Limits.Focus.BALANCED) {
      cutRoot();
    }
    double gap = 0.9 * limits.gap();
    boolean learned = true;
    while (learned && !limits.isOver() && !best.isSettled(limits.gap())) {
      learned = solveMaster(gap);
      // Polishing costs some objective, which a tighter relaxed solve must make up for.
      gap /= 3;
    }
    return best.result(limits.gap());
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
      solve(engine, Task.of(unsplit.fixing(integers), brief))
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

  /** Separates on the LP, so that the first tree starts near the cones. */
  private void cutRoot() {
    try (Relaxation lp =
        new Relaxation(engine, problem.toBuilder().relax(column -> true).build(), pool.rows())) {
      for (int round = 0; round < ROOT_ROUNDS; round++) {
        Result result = lp.solve(limits);
        if (result.status() != Status.OPTIMAL) {
          return;
        }
        result.bound().ifPresent(best::bound);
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
    try (Relaxation milp = new Relaxation(engine, master.lowered().problem(), pool.rows())) {
      Limits until = limits.withGap(gap).until(() -> best.isSettled(limits.gap()));
      result = milp.solve(until, best.point().map(master::extend), anytime);
    }
    if (result.status() == Status.INFEASIBLE || result.status() == Status.UNBOUNDED) {
      return explainNoOptimum(cuts);
    }
    result.bound().ifPresent(best::bound);
    if (result.point().isEmpty() || best.isSettled(limits.gap())) {
      return false;
    }
    double[] point = Arrays.copyOf(result.point().get(), problem.columns());
    consider(point);
    // A point that comes back has slipped through its cuts, and would do so for ever.
    boolean cut = !Arrays.equals(point, lastRelaxed) && pool.separate(point);
    lastRelaxed = point;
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
  private boolean explainNoOptimum(int cuts) {
    if (Double.isFinite(problem.boxBound())) {
      if (best.point().isEmpty()) {
        best.accept(Result.of(Status.INFEASIBLE));
      }
      return false;
    }
    boolean ray = Recession.findsRay(engine, problem, unsplit.cones(), pool, limits);
    if (!ray && (chords.cover() || pool.size() > cuts) && ++raySearches <= MOST_RAY_SEARCHES) {
      return true;
    }
    // With no objective nothing is unbounded, so "infeasible" can mean only that.
    if (best.point().isEmpty()) {
      Result feasibility = solve(engine, Task.of(unsplit.withoutCosts(), limits));
      feasibility.point().map(split::extend).ifPresent(best::solution);
      best.accept(Result.of(feasibility.status()));
    }
    if (ray && best.point().isPresent()) {
      best.accept(Result.of(Status.UNBOUNDED));
    }
    return false;
  }
}
