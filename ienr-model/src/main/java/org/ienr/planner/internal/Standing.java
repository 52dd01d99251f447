package org.ienr.planner.internal;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.ienr.audit.Audit;
import org.ienr.cases.Case;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Reason;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Solution;
import org.ienr.plan.Outcome;
import org.ienr.plan.Plan;
import org.ienr.plan.PlanReason;
import org.ienr.plan.PlanStatus;
import org.ienr.plan.Service;
import org.ienr.plan.Violation;

/**
 * The best plan and bound of a run so far. It is thread-safe, and tells the listener of each gain.
 */
public final class Standing {
  private static final System.Logger LOG = System.getLogger(Standing.class.getName());

  /** Objectives this close are the same. */
  private static final double SAME = 1e-8;

  private final Case input;
  private final Audit audit;
  private final double wantedGap;
  private final Optional<Consumer<Outcome>> listener;
  private final double began = Limits.now();

  private volatile Optional<Best> best = Optional.empty();
  private volatile double relaxedBound = Double.POSITIVE_INFINITY;
  private volatile Optional<Solution> searched = Optional.empty();
  private ImmutableList<String> conflict = ImmutableList.of();
  private boolean closed;

  private record Audited(Plan plan, Service service, ImmutableList<Violation> violations) {}

  /** A model's point becomes a plan only when it is asked for. */
  private record Best(double objective, boolean modelled, Supplier<Audited> audited) {}

  public Standing(Case input, Audit audit, double wantedGap, Optional<Consumer<Outcome>> listener) {
    this.input = input;
    this.audit = audit;
    this.wantedGap = wantedGap;
    this.listener = listener;
  }

  /**
   * Keeps a plan that was made without the whole model, if it is better and keeps every built-in
   * rule. Only for a run of the built-in model. Returns the plan's objective, unless it was found
   * to break a rule.
   */
  @CanIgnoreReturnValue
  public OptionalDouble offer(Plan plan) {
    double objective = Score.of(input, plan);
    if (objective > objective() + SAME) {
      ImmutableList<Violation> broken = Audit.check(input, plan);
      if (!broken.isEmpty()) {
        LOG.log(System.Logger.Level.DEBUG, () -> "passed over: " + Iterables.limit(broken, 3));
        return OptionalDouble.empty();
      }
      Audited audited =
          audit.equals(Audit.standard())
              ? new Audited(plan, Service.of(input, plan), broken)
              : audited(plan);
      keep(new Best(objective, false, () -> audited));
    }
    return OptionalDouble.of(objective);
  }

  private synchronized void keep(Best found) {
    if (!closed && found.objective() > objective() + SAME) {
      best = Optional.of(found);
      tell();
    }
  }

  /** Takes a bound that holds for the built-in model. */
  public synchronized void bound(double bound) {
    if (!closed && bound < relaxedBound) {
      relaxedBound = bound;
      tell();
    }
  }

  /**
   * Takes the state of a solve of the whole model, and returns whether the best plan is its own.
   */
  @CanIgnoreReturnValue
  public synchronized boolean update(Solution latest, Supplier<Plan> plan) {
    if (closed) {
      return false;
    }
    searched = Optional.of(latest);
    // A variant may minimise, so only a plan from elsewhere is compared.
    boolean own =
        latest.hasPoint()
            && best.filter(held -> !held.modelled() && held.objective() > latest.objective() + SAME)
                .isEmpty();
    if (own
        && best.filter(held -> held.modelled() && held.objective() == latest.objective())
            .isEmpty()) {
      best =
          Optional.of(
              new Best(latest.objective(), true, Suppliers.memoize(() -> audited(plan.get()))));
    }
    tell();
    return own;
  }

  /** Puts a finished plan in the place of the best one. */
  public synchronized void finish(Plan finished, double objective) {
    if (!closed) {
      best = Optional.of(new Best(objective, true, Suppliers.memoize(() -> audited(finished))));
    }
  }

  public synchronized void explain(ImmutableList<String> sentences) {
    conflict = sentences;
  }

  private Audited audited(Plan plan) {
    return new Audited(plan, Service.of(input, plan), audit.violations(input, plan));
  }

  private void tell() {
    listener.ifPresent(receiver -> receiver.accept(outcome(Reason.RUNNING)));
  }

  public Optional<Plan> plan() {
    return best.map(held -> held.audited().get().plan());
  }

  /** Returns the best objective, or negative infinity. */
  public double objective() {
    return best.map(Best::objective).orElse(Double.NEGATIVE_INFINITY);
  }

  /** Returns whether the best plan is proven to be within the gap that was asked for. */
  public boolean isSettled() {
    return statusAt(gap(), wantedGap) == PlanStatus.OPTIMAL;
  }

  /** A bound that a plan beats by more than rounding is false, and is withheld. */
  private OptionalDouble bound() {
    OptionalDouble modelled = searched.map(Solution::bound).orElse(OptionalDouble.empty());
    if (Double.isInfinite(relaxedBound)) {
      return modelled;
    }
    double objective = objective();
    return DoubleStream.concat(modelled.stream(), DoubleStream.of(relaxedBound))
        .filter(
            bound -> bound >= objective || Result.gap(objective, bound) < 100 * Problem.TOLERANCE)
        .map(bound -> Math.max(bound, objective))
        .min();
  }

  private OptionalDouble gap() {
    return best.stream()
        .flatMapToDouble(held -> bound().stream().map(bound -> Result.gap(held.objective(), bound)))
        .findAny();
  }

  /**
   * Ignores whatever comes from now on. {@code otherwise} is why the run ended, if it proved
   * nothing.
   */
  public synchronized Outcome close(Reason otherwise) {
    closed = true;
    return outcome(otherwise);
  }

  private Outcome outcome(Reason otherwise) {
    Optional<Audited> audited = best.map(held -> held.audited().get());
    PlanStatus status =
        best.isPresent()
            ? statusAt(gap(), wantedGap)
            : searched
                .map(last -> PlanStatus.valueOf(last.status().name()))
                .orElse(PlanStatus.NO_SOLUTION);
    Reason reason =
        searched.map(Solution::reason).filter(given -> given != Reason.RUNNING).orElse(otherwise);
    return new Outcome(
        status,
        audited.map(Audited::plan),
        audited.map(Audited::service),
        best.stream().mapToDouble(Best::objective).findAny(),
        best.isEmpty() && status != PlanStatus.NO_SOLUTION ? OptionalDouble.empty() : bound(),
        gap(),
        seconds(Limits.now() - began),
        audited.map(Audited::violations).orElse(ImmutableList.of()),
        conflict,
        best.isEmpty() || otherwise == Reason.RUNNING
            ? PlanReason.valueOf(reason.name())
            : reasonOf(status, PlanReason.valueOf(reason.name())));
  }

  public static Duration seconds(double seconds) {
    return Duration.ofMillis((long) (1000 * seconds));
  }

  /** Returns the reason of a status that was worked out after a search had ended for its own. */
  public static PlanReason reasonOf(PlanStatus status, PlanReason searched) {
    if (status == PlanStatus.OPTIMAL) {
      return PlanReason.PROVEN;
    }
    return searched == PlanReason.PROVEN ? PlanReason.EXHAUSTED : searched;
  }

  public static PlanStatus statusAt(OptionalDouble gap, double wanted) {
    return gap.orElse(Double.POSITIVE_INFINITY) <= Math.max(wanted, Problem.TOLERANCE)
        ? PlanStatus.OPTIMAL
        : PlanStatus.FEASIBLE;
  }
}
