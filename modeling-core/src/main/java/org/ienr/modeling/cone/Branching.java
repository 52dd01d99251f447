package org.ienr.modeling.cone;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Optional;
import org.ienr.modeling.lower.internal.Implications;
import org.ienr.modeling.lower.internal.Tightening;
import org.ienr.modeling.problem.Indicator;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.solve.Incumbent;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Reason;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Status;
import org.ienr.modeling.solve.Task;

/**
 * Decides, by fixing integers exactly, what an engine cannot: implications with no big-M, big-Ms
 * that leak, and gaps that its tolerances leave open. Most problems are settled at the root.
 */
final class Branching {
  /** Doubt is worth this many parts, and is then said. Implications are worth any number. */
  private static final int MOST_DOUBTFUL_PARTS = 1000;

  private record Part(Problem problem, double bound) {}

  private final Task task;
  private final Limits limits;
  private final Incumbent best;
  private final Solutions solutions;
  private final double sign;
  private final Deque<Part> open = new ArrayDeque<>();

  /** The weakest bound of the parts that are done with, as if the objective were maximised. */
  private double closed = Double.NEGATIVE_INFINITY;

  private Reason reason = Reason.NUMERICS;
  private int doubtfulParts;

  Branching(LinearEngine engine, Task task) {
    this.task = task;
    limits = task.limits();
    best = new Incumbent(task.problem(), task.observer());
    solutions = new Solutions(engine, task.problem(), limits, best);
    sign = task.problem().maximizes() ? 1 : -1;
  }

  Result run() {
    open.push(
        new Part(
            Implications.lowerByImpliedBounds(task.problem()), sign * Double.POSITIVE_INFINITY));
    boolean mayRestart = !task.problem().indicators().isEmpty();
    for (long parts = 0; !open.isEmpty() && (parts == 0 || !limits.isOver()); parts++) {
      if (parts > limits.nodes()) {
        reason = Reason.WORK_LIMIT;
        break;
      }
      boolean root = parts == 0;
      if (mayRestart && !root && best.point().isPresent()) {
        mayRestart = false;
        root = restartWithBigMs();
      }
      Part part = open.pop();
      if (solutions.reach(part.bound())) {
        close(part.bound());
      } else if (isUnbounded(part, root)) {
        return Result.of(Status.UNBOUNDED);
      }
      double weakest = closed;
      for (Part left : open) {
        weakest = Math.max(weakest, sign * left.bound());
      }
      if (weakest == Double.NEGATIVE_INFINITY && best.point().isEmpty()) {
        return Result.of(Status.INFEASIBLE);
      }
      best.bound(sign * weakest);
    }
    return best.result(limits.gap()).unlessProven(limits.reasonOr(reason));
  }

  /**
   * A solution's value limits the columns that cost, which may give every implication a big-M. An
   * engine then searches far better than this class does. Returns whether that is the one part
   * left.
   */
  private boolean restartWithBigMs() {
    Problem problem = Implications.lower(task.problem());
    if (problem.indicators().isEmpty()) {
      return false;
    }
    Problem bounded = Implications.lower(Tightening.of(problem, solutions.bestValue()));
    if (!bounded.indicators().isEmpty()) {
      return false;
    }
    open.clear();
    open.push(new Part(bounded, sign * Double.POSITIVE_INFINITY));
    // What the tighter bounds removed is no better than that solution.
    closed = sign * solutions.bestValue().orElseThrow();
    return true;
  }

  /** Closes or splits a part, unless it is unbounded. */
  private boolean isUnbounded(Part part, boolean root) {
    Problem problem = Implications.lower(part.problem());
    Inquiry inquiry = new Inquiry(solutions, problem, limits, root ? best::bound : unused -> {});
    Inquiry.Finding finding = inquiry.run(root ? task.start() : Optional.empty(), root);
    double bound = sign * Math.min(sign * finding.bound(), sign * part.bound());
    boolean stopped =
        finding.reason() != Reason.PROVEN
            && finding.reason() != Reason.NUMERICS
            && finding.reason() != Reason.EXHAUSTED;
    reason = finding.reason() == Reason.PROVEN ? reason : finding.reason();
    if (stopped || (finding.reason() == Reason.PROVEN && !finding.unbounded())) {
      close(bound);
    } else if (!problem.indicators().isEmpty()) {
      double[] point = inquiry.lastPoint().orElseGet(() -> new double[problem.columns()]);
      Indicator worst =
          problem.indicators().stream()
              .max(Comparator.comparingDouble(each -> each.violation(point)))
              .orElseThrow();
      split(problem, worst.column(), worst.on() ? 0 : 1, bound);
    } else if (finding.unbounded()) {
      return true;
    } else if (finding.column() >= 0 && doubtfulParts++ < MOST_DOUBTFUL_PARTS) {
      split(problem, finding.column(), finding.value(), bound);
    } else {
      close(bound);
    }
    return false;
  }

  private void close(double bound) {
    closed = Math.max(closed, sign * bound);
  }

  /** Opens the parts below, above and at a value; the last is taken first. */
  private void split(Problem problem, int column, double value, double bound) {
    double lower = Math.ceil(problem.lower(column));
    double upper = Math.floor(problem.upper(column));
    double at = Math.max(lower, Math.min(upper, Math.rint(value))) + 0.0;
    for (double[] range : new double[][] {{lower, at - 1}, {at + 1, upper}, {at, at}}) {
      if (range[0] <= range[1]) {
        open.push(new Part(problem.toBuilder().bounds(column, range[0], range[1]).build(), bound));
      }
    }
  }
}
