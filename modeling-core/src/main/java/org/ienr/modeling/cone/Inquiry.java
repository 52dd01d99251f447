package org.ienr.modeling.cone;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.ienr.modeling.lower.internal.Reduction;
import org.ienr.modeling.lower.internal.Tightening;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Observer;
import org.ienr.modeling.solve.Reason;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Status;

/**
 * Asks an engine about one problem until the answer can be believed. An answer that fails its
 * checks is sought again in other units, taken from the point that the last attempt reached. Rows
 * that the engine cannot be trusted with are left out, so that it solves a relaxation.
 */
final class Inquiry {
  private static final int MOST_VIEWS = 4;
  private static final int SCOUTING_NODES = 200;

  /**
   * What was learned.
   *
   * @param bound infinite on the hopeless side for an infeasible problem
   * @param reason {@code PROVEN} if the problem is settled
   * @param column an integer column whose values, taken one by one, may settle it; or -1
   * @param value that column's value in the last relaxation
   */
  record Finding(double bound, boolean unbounded, Reason reason, int column, double value) {}

  private final Solutions solutions;
  private final Problem problem;
  private final Limits limits;
  private final DoubleConsumer bounds;
  private final double sign;

  private Optional<double[]> lastPoint = Optional.empty();
  private double bound;

  /** {@code bounds} hears of each bound on the problem, whose indicators are ignored. */
  Inquiry(Solutions solutions, Problem problem, Limits limits, DoubleConsumer bounds) {
    this.solutions = solutions;
    this.problem = problem.toBuilder().indicators(List.of()).build();
    this.limits = limits;
    this.bounds = bounds;
    sign = problem.maximizes() ? 1 : -1;
    bound = sign * Double.POSITIVE_INFINITY;
  }

  /** {@code whole} says that the problem is not a part, and so holds every solution known. */
  Finding run(Optional<double[]> start, boolean whole) {
    Optional<Reduction> reduction = Reduction.strictly(problem);
    if (reduction.isEmpty()) {
      return nothingBetter(OptionalDouble.empty());
    }
    View view = View.of(reduction.get());
    boolean tighten = !BigMs.rows(view.units(), BigMs.LOOSE).isEmpty();
    boolean scout = whole;
    boolean calledInfeasible = false;
    for (int views = 1; ; ) {
      OptionalDouble cutoff = tighten ? solutions.bestValue() : OptionalDouble.empty();
      if (tighten) {
        reduction = Reduction.strictly(Tightening.of(problem, cutoff));
        if (reduction.isEmpty()) {
          return nothingBetter(cutoff);
        }
        view = views == 1 ? View.of(reduction.get()) : View.at(reduction.get(), lastPoint);
      }
      BitSet untrusted = BigMs.rows(view.units(), BigMs.UNTRUSTED);
      if (scout && !untrusted.isEmpty()) {
        // Any solution limits the columns that cost, and with them the big-Ms.
        scout = false;
        solutions.scout(view, start, brief());
        continue;
      }
      Result result = solve(view, untrusted, solutions.best().or(() -> start), cutoff);
      if (result.status() == Status.INFEASIBLE) {
        boolean refuted = whole && solutions.best().isPresent();
        if (!refuted && !view.losesATerm() && (calledInfeasible || !view.units().isMoved())) {
          return nothingBetter(cutoff);
        }
        calledInfeasible = true;
      } else if ((result.status() == Status.UNBOUNDED && untrusted.isEmpty())
          || faintCostsGainForEver(view)) {
        return new Finding(bound, true, Reason.PROVEN, -1, 0);
      } else if (solutions.reach(bound) && (views > 1 || withstands(view, whole))) {
        return new Finding(bound, false, Reason.PROVEN, -1, 0);
      }
      Reason reason =
          limits.reasonOr(result.reason() == Reason.PROVEN ? Reason.NUMERICS : result.reason());
      if (reason != Reason.NUMERICS && reason != Reason.EXHAUSTED) {
        return new Finding(bound, false, reason, -1, 0);
      }
      boolean relaxed =
          !untrusted.isEmpty() || lastPoint.filter(solutions::missesAnIndicator).isPresent();
      if (views++ == MOST_VIEWS || (relaxed && result.status() != Status.INFEASIBLE)) {
        return unsettled(view, untrusted, reason);
      }
      tighten = true;
    }
  }

  /**
   * Beside a large penalty an engine takes a slight slope for none, however far it leads. So the
   * large costs are held, and the rest is solved in a scale of its own. That tests the bound, too.
   */
  private boolean faintCostsGainForEver(View view) {
    if (Double.isInfinite(bound) || limits.isOver()) {
      return false;
    }
    Optional<Finding> rest =
        lastPoint
            .flatMap(view::holdingLoudCosts)
            .map(held -> new Inquiry(solutions, problem.fixing(held), brief(), unused -> {}))
            .map(inquiry -> inquiry.run(Optional.empty(), false));
    withdrawIfRefuted();
    return rest.filter(Finding::unbounded).isPresent();
  }

  /** Where the units are in doubt, a brief search in those of the best point tests the bound. */
  private boolean withstands(View view, boolean whole) {
    if (whole && view.isDoubtful() && view.problem().hasIntegers()) {
      solutions.scout(View.at(view.reduction(), solutions.best()), Optional.empty(), brief());
      withdrawIfRefuted();
    }
    return Double.isFinite(bound);
  }

  private Limits brief() {
    return limits.withNodes(Math.min(limits.nodes(), SCOUTING_NODES));
  }

  private void withdrawIfRefuted() {
    if (solutions.refute(bound, problem)) {
      bound = sign * Double.POSITIVE_INFINITY;
    }
  }

  private Result solve(
      View view, BitSet untrusted, Optional<double[]> start, OptionalDouble cutoff) {
    double blur = view.blur();
    DoubleConsumer believe =
        given -> {
          double safe = blur > 1e-7 * Math.abs(given) ? given + sign * blur : given;
          // What the cutoff removed is no better than the cutoff.
          safe = sign * Math.max(sign * safe, sign * cutoff.orElse(safe));
          if (sign * safe < sign * bound && !solutions.refute(safe, problem)) {
            bound = safe;
            bounds.accept(safe);
          }
        };
    Observer observer =
        new Observer() {
          private boolean far;

          @Override
          public void solution(double[] point) {
            far = view.isFar(point);
            solutions.offer(view, view.leave(point));
          }

          @Override
          public void bound(double given) {
            // Without a tree, a bound comes just before the point that may discredit it.
            if (view.problem().hasIntegers() && !far) {
              believe.accept(given);
            }
          }
        };
    OuterApproximation solve = solutions.approximation(view.without(untrusted), limits, observer);
    Result result = solve.run(start.map(view::enter));
    Optional<double[]> reached = solve.lastRelaxed().or(result::point);
    lastPoint = reached.map(view::leave).or(() -> lastPoint);
    if (reached.filter(view::isFar).isEmpty()) {
      result.bound().ifPresent(believe);
    }
    withdrawIfRefuted();
    return result;
  }

  private Finding nothingBetter(OptionalDouble cutoff) {
    return new Finding(
        cutoff.orElse(-sign * Double.POSITIVE_INFINITY), false, Reason.PROVEN, -1, 0);
  }

  /** Names the binary of the row left out that is missed most, or else the heaviest integer. */
  private Finding unsettled(View view, BitSet untrusted, Reason reason) {
    Problem seen = view.problem();
    Rows rows = seen.rows();
    double[] point = lastPoint.map(view::enter).orElseGet(() -> new double[seen.columns()]);
    Optional<Integer> row =
        untrusted.isEmpty()
            ? IntStream.range(0, rows.size())
                .filter(r -> BigMs.heaviest(seen, r) >= 0)
                .boxed()
                .max(Comparator.comparingDouble(r -> spread(rows, r)))
            : untrusted.stream().boxed().max(Comparator.comparingDouble(r -> miss(rows, r, point)));
    int column =
        row.map(r -> BigMs.heaviest(seen, r))
            .or(() -> seen.integerColumns().boxed().findFirst())
            .map(view.reduction()::originalColumn)
            .orElse(-1);
    double value = column < 0 ? 0 : lastPoint.map(last -> last[column]).orElse(0.0);
    return new Finding(bound, false, reason, column, value);
  }

  private static double miss(Rows rows, int row, double[] point) {
    double activity = rows.body(row).at(point);
    return Math.max(rows.lower(row) - activity, activity - rows.upper(row));
  }

  private static double spread(Rows rows, int row) {
    double[] sizes =
        IntStream.range(rows.start(row), rows.start(row + 1))
            .mapToDouble(k -> Math.abs(rows.coefficient(k)))
            .toArray();
    Arrays.sort(sizes);
    return sizes[sizes.length - 1] / sizes[0];
  }

  /** Returns the point of the last relaxation. */
  Optional<double[]> lastPoint() {
    return lastPoint;
  }
}
