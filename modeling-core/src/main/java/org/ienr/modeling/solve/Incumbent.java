package org.ienr.modeling.solve;

import com.google.common.base.Suppliers;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.ienr.modeling.Model;
import org.ienr.modeling.lower.internal.Magnitudes;
import org.ienr.modeling.problem.Problem;
import org.jspecify.annotations.Nullable;

/** The best point and bound so far. It is thread-safe and passes on only what improves. */
public final class Incumbent implements Observer {
  /** A point this much better than a bound, as a gap, is no rounding: the solver has erred. */
  private static final double REFUTES = 1e-4;

  private final Problem problem;
  private final Observer next;
  private final double sign;
  private final Supplier<Double> typicalTerm;
  private volatile double @Nullable [] point;
  // Both are kept as if the objective were maximised.
  private volatile double value = Double.NEGATIVE_INFINITY;
  private volatile double limit = Double.POSITIVE_INFINITY;
  private volatile Optional<Status> proof = Optional.empty();
  private Reason lastReason = Reason.EXHAUSTED;
  private Optional<Effort> effort = Optional.empty();
  private boolean closed;

  /** Starts with no point and no bound. */
  public Incumbent(Problem problem, Observer next) {
    this(problem, next, Suppliers.memoize(() -> Magnitudes.of(problem).objectiveTerm(problem)));
  }

  Incumbent(Problem problem, Observer next, Supplier<Double> typicalTerm) {
    this.typicalTerm = typicalTerm;
    this.problem = problem;
    this.next = next;
    sign = problem.maximizes() ? 1 : -1;
  }

  /** Returns an empty incumbent for a restatement of the problem, which measures gaps as this. */
  public Incumbent restated(Problem restatement, Observer observer) {
    return new Incumbent(restatement, observer, typicalTerm);
  }

  @Override
  public synchronized void solution(double[] candidate) {
    double candidateValue = sign * problem.objectiveAt(candidate);
    if (!closed && candidateValue > value) {
      value = candidateValue;
      point = candidate;
      if (gain(sign * limit) < -REFUTES) {
        limit = sign * problem.boxBound();
      }
      next.solution(candidate);
    }
  }

  @Override
  public synchronized void bound(double bound) {
    if (!closed && Double.isFinite(bound) && sign * bound < limit && !(gain(bound) < -REFUTES)) {
      limit = sign * bound;
      next.bound(sign * Math.max(limit, value));
    }
  }

  @Override
  public synchronized void effort(Effort run) {
    if (!closed) {
      effort = Optional.of(effort.map(run::plus).orElse(run));
      next.effort(run);
    }
  }

  /** Returns the sum of the work that was reported, if any was. */
  synchronized Optional<Effort> totalEffort() {
    return effort;
  }

  /** Takes in the final answer of a solve of the whole problem. */
  public synchronized void accept(Result result) {
    result.point().ifPresent(this::solution);
    result.bound().ifPresent(this::bound);
    // A proof that does not settle the matter here has failed a check.
    lastReason = result.reason() == Reason.PROVEN ? Reason.NUMERICS : result.reason();
    if (result.status() == Status.INFEASIBLE || result.status() == Status.UNBOUNDED) {
      proof = Optional.of(result.status());
    }
  }

  /** Returns the best point. */
  public Optional<double[]> point() {
    return Optional.ofNullable(point);
  }

  /**
   * Returns by how much an objective value beats the best, in the units of a gap. Near 0 this is
   * stricter than {@link Result#gap}, so that an objective in small units is not optimal at any
   * value.
   */
  public double gain(double objective) {
    double lead = sign * objective - value;
    double base = Result.SMALLEST_GAP_BASE;
    if (Math.max(Math.abs(objective), Math.abs(lead)) < base && lead != 0) {
      // Only a value that is lost among the objective's terms counts as 0.
      double term = typicalTerm.get();
      base =
          Math.min(
              base, Math.abs(value) > Problem.TOLERANCE * term ? Math.abs(value) : base * term);
    }
    return lead / Math.max(Math.abs(objective), base);
  }

  /** Returns whether nothing is left to prove at that gap. */
  public boolean isSettled(double gap) {
    return proof.isPresent() || isWithin(gap);
  }

  private boolean isWithin(double gap) {
    // Points are feasible only within a tolerance, so no smaller gap has a meaning.
    return Double.isFinite(limit) && gain(sign * limit) <= Math.max(gap, Problem.TOLERANCE);
  }

  /** Returns what is known now; {@code OPTIMAL} if the bound lies within the gap of the point. */
  public synchronized Result result(double gap) {
    if (proof.isPresent() && (point == null || proof.get() == Status.UNBOUNDED)) {
      return Result.of(proof.get());
    }
    OptionalDouble bound =
        Double.isFinite(limit)
            ? OptionalDouble.of(sign * Math.max(limit, value) + 0.0)
            : OptionalDouble.empty();
    Status status = isWithin(gap) ? Status.OPTIMAL : Status.FEASIBLE;
    return new Result(point == null ? Status.NO_SOLUTION : status, point(), bound)
        .unlessProven(Reason.RUNNING);
  }

  /** Returns the final answer of a solve within those limits, with the reason that it ended. */
  public synchronized Result conclusion(Limits limits) {
    return result(limits.gap()).unlessProven(limits.reasonOr(lastReason));
  }

  /**
   * Returns the {@link #conclusion} for the model that the problem was made from, with the work.
   */
  public Solution conclude(Model model, Limits limits) {
    return new Solution(model, problem, conclusion(limits), totalEffort());
  }

  /** Ignores whatever arrives from now on, so that no listener is called after a solve returns. */
  public synchronized void close() {
    closed = true;
  }
}
