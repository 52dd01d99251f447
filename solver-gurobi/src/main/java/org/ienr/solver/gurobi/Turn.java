package org.ienr.solver.gurobi;

import com.google.common.collect.EvictingQueue;
import com.google.common.collect.ImmutableList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;
import org.ienr.modeling.solve.Effort;
import org.ienr.modeling.solve.ForwardingObserver;
import org.ienr.modeling.solve.Incumbent;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Observer;
import org.ienr.modeling.solve.Reason;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Status;
import org.ienr.modeling.solve.Task;

/**
 * A solve's time on one seat. Gurobi runs, and then those of its points that just fail our check
 * are repaired.
 */
final class Turn extends ForwardingObserver {
  /** Later points are better, so the oldest are dropped. */
  private static final int MOST_MISSES = 3;

  /** To repair a point, Gurobi stops early by this share of its time and at most these seconds. */
  private static final double REPAIR_SHARE = 0.1;

  private static final double MOST_REPAIR_SECONDS = 5;

  /** A repair that the limits overtake may go on this long. */
  private static final double GRACE_SECONDS = 0.5;

  private final Optimizer gurobi;
  private final Task task;
  private final Problem problem;
  private final Incumbent best;
  private final Queue<double[]> misses = EvictingQueue.create(MOST_MISSES);
  private volatile boolean stoppedToRepair;
  private volatile boolean gaveWay;

  Turn(Optimizer gurobi, Task task, Incumbent best) {
    super(best);
    this.gurobi = gurobi;
    this.task = task;
    this.best = best;
    problem = task.problem();
  }

  /** Gives the incumbent all that is found, and returns false if the solve gave way unfinished. */
  boolean take(BooleanSupplier mustGiveWay) {
    double left = task.limits().secondsLeft();
    return take(mustGiveWay, Math.min(MOST_REPAIR_SECONDS, REPAIR_SHARE * left));
  }

  /** The last {@code reserve} seconds are kept for a repair, if one is due. */
  boolean take(BooleanSupplier mustGiveWay, double reserve) {
    Limits limits = task.limits();
    BooleanSupplier stop =
        () -> {
          if (limits.secondsLeft() < reserve && misses().stream().anyMatch(this::promises)) {
            stoppedToRepair = true;
          } else if (mustGiveWay.getAsBoolean()) {
            gaveWay = true;
          }
          return stoppedToRepair || gaveWay;
        };
    Result result =
        gurobi.optimize(new Task(problem, best.point().or(task::start), limits.until(stop), this));
    if (result.status() == Status.UNBOUNDED) {
      best.accept(unboundedOrInfeasible());
      return true;
    }
    result.point().ifPresent(this::solution);
    boolean stopped = result.reason() == Reason.CANCELLED;
    Reason reason = stopped && stoppedToRepair ? Reason.TIME_LIMIT : result.reason();
    if (reason == Reason.PROVEN && Parameters.setGap(gurobi.tuning())) {
      reason = Reason.WORK_LIMIT;
    }
    best.accept(new Result(result.status(), Optional.empty(), result.bound(), reason));
    // Gurobi may itself have overstayed.
    Limits repairing =
        limits.plusGrace(GRACE_SECONDS + Math.max(0, Limits.now() - limits.deadline()));
    for (double[] miss : misses()) {
      if (promises(miss) && !best.isSettled(limits.gap()) && !repairing.isOver()) {
        Repair.of(problem, miss, repairing, this::aside).ifPresent(best::solution);
      }
    }
    return !stopped || stoppedToRepair || !gaveWay;
  }

  @Override
  public void solution(double[] point) {
    double[] rounded = rounded(point);
    if (problem.accepts(rounded, Problem.TOLERANCE)) {
      best.solution(rounded);
    } else if (promises(rounded)) {
      keep(rounded);
    }
  }

  @Override
  public Optional<Function<double[], Rows>> lazyRows() {
    return task.observer().lazyRows().map(lazy -> lazy.compose(this::rounded));
  }

  private double[] rounded(double[] point) {
    return IntStream.range(0, point.length)
        .mapToDouble(c -> problem.isInteger(c) ? Math.rint(point[c]) + 0.0 : point[c])
        .toArray();
  }

  private boolean promises(double[] point) {
    return best.gain(problem.objectiveAt(point)) > 0;
  }

  private synchronized void keep(double[] miss) {
    misses.removeIf(known -> Arrays.equals(known, miss));
    misses.add(miss);
  }

  /** Returns the latest first. */
  private synchronized List<double[]> misses() {
    return ImmutableList.copyOf(misses).reverse();
  }

  /** Gurobi's ray says nothing about feasibility; a solve with no objective does. */
  private Result unboundedOrInfeasible() {
    Result any = aside(Task.of(problem.withoutCosts(), task.limits()));
    if (any.point().isPresent()) {
      return Result.of(Status.UNBOUNDED);
    }
    return Result.of(any.status() == Status.NO_SOLUTION ? Status.NO_SOLUTION : Status.INFEASIBLE)
        .unlessProven(any.reason());
  }

  /** Solves another problem, of which only the work counts for this one. */
  private Result aside(Task other) {
    Observer counting =
        new Observer() {
          @Override
          public void effort(Effort run) {
            best.effort(run);
          }
        };
    return gurobi.optimize(new Task(other.problem(), other.start(), other.limits(), counting));
  }
}
