package org.ienr.planner.internal;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.util.concurrent.AtomicDouble;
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

  /** A refused plan must have served this much more to show that the stages miss a rule. */
  private static final double MUCH = 0.003;

  /** A gain below this share is not worth changing an order for. */
  private static final double LEAST_GAIN = 1e-5;

  private final Case input;
  private final Audit audit;
  private final double wantedGap;
  private final Optional<Consumer<Outcome>> listener;
  private final double began = Limits.now();

  private volatile Optional<Best> best = Optional.empty();
  private volatile double relaxedBound = Double.POSITIVE_INFINITY;
  private volatile Optional<Solution> searched = Optional.empty();
  private volatile Optional<Judge> judge = Optional.empty();
  private volatile double mostAboveStandard;

  /** 1 if the objective is maximised, and otherwise -1. */
  private volatile double sign = 1;

  /** The whole model's tightest bound, times the sign. */
  private volatile double modelledBound = Double.POSITIVE_INFINITY;

  private volatile double score = Double.NEGATIVE_INFINITY;
  private final AtomicDouble refusedScore = new AtomicDouble(Double.NEGATIVE_INFINITY);
  private Optional<Best> inForce = Optional.empty();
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

  /** From now on a variant's model rates each plan that is offered. */
  public void judgeBy(Judge model) {
    judge = Optional.of(model);
    sign = model.maximizes() ? 1 : -1;
    mostAboveStandard = model.mostAboveStandard();
  }

  /**
   * Keeps a plan that was made without the whole model, if it is better, keeps every built-in rule,
   * and is accepted by any variant's model. Returns its {@link Score}, unless it was found to break
   * a rule.
   */
  @CanIgnoreReturnValue
  public OptionalDouble offer(Plan plan) {
    double offered = Score.of(input, plan);
    if (offered <= score() + SAME && judge.map(Judge::followsScore).orElse(true)) {
      return OptionalDouble.of(offered);
    }
    ImmutableList<Violation> broken = Audit.check(input, plan);
    if (!broken.isEmpty()) {
      LOG.log(System.Logger.Level.DEBUG, () -> "passed over: " + Iterables.limit(broken, 3));
      return OptionalDouble.empty();
    }
    Optional<Judge.Rated> rated =
        judge.isPresent() ? judge.get().rate(plan) : Optional.of(new Judge.Rated(plan, offered));
    if (rated.isEmpty()) {
      refusedScore.accumulateAndGet(offered, Math::max);
      return OptionalDouble.empty();
    }
    if (isBetter(rated.get().objective())) {
      Audited audited =
          audit.equals(Audit.standard()) && judge.isEmpty()
              ? new Audited(plan, Service.of(input, plan), broken)
              : audited(rated.get().plan());
      keep(new Best(rated.get().objective(), false, () -> audited), offered);
    }
    return OptionalDouble.of(offered);
  }

  /**
   * Offers a variant an earlier plan, which may have its resources. One that is {@code inForce}
   * gives way only to a plan that is clearly better.
   */
  public void offerEarlier(Plan earlier, boolean isInForce) {
    if (audit.violations(input, earlier).isEmpty()) {
      judge
          .flatMap(model -> model.rate(earlier))
          .ifPresent(
              rated -> {
                Best found =
                    new Best(rated.objective(), false, Suppliers.ofInstance(audited(rated.plan())));
                synchronized (this) {
                  inForce = Optional.of(found).filter(unused -> isInForce);
                }
                keep(found, Score.of(input, earlier));
              });
    }
  }

  private boolean isBetter(double objective) {
    return best.filter(held -> sign * objective <= sign * held.objective() + SAME).isEmpty();
  }

  private synchronized void keep(Best found, double itsScore) {
    if (!closed && isBetter(found.objective())) {
      best = Optional.of(found);
      score = itsScore;
      tell();
    }
  }

  /** Returns the {@link Score} of the best plan that was offered, or negative infinity. */
  public double score() {
    return score;
  }

  /** Returns whether a variant's model refused a plan that served much more than the best. */
  public boolean hasRefusedBetter() {
    return refusedScore.get() > score + MUCH;
  }

  /** Returns whether a bound of the built-in model says anything of this one. */
  public boolean takesBounds() {
    return Double.isFinite(mostAboveStandard);
  }

  /** Takes a bound that holds for the built-in model. */
  public synchronized void bound(double bound) {
    if (!closed && bound + mostAboveStandard < relaxedBound) {
      relaxedBound = bound + mostAboveStandard;
      tell();
    }
  }

  /** Forgets the whole model's bounds, before a looser one is solved. */
  public synchronized void loosen() {
    modelledBound = Double.POSITIVE_INFINITY;
    searched = Optional.empty();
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
    latest.bound().ifPresent(bound -> modelledBound = Math.min(modelledBound, sign * bound));
    boolean own =
        latest.hasPoint()
            && best.filter(held -> sign * held.objective() > sign * latest.objective() + SAME)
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

  /** Returns the best objective, or the worst of all numbers. */
  public double objective() {
    return best.map(Best::objective).orElse(-sign * Double.POSITIVE_INFINITY);
  }

  /** Returns whether one objective is no worse than another, but for rounding. */
  public boolean isAsGood(double objective, double other) {
    return sign * (objective - other) >= -Problem.TOLERANCE / 10 * Math.max(1, Math.abs(other));
  }

  /** Returns whether a plan of another objective would have the best one's status. */
  public boolean keepsStatus(double objective) {
    return !isSettled()
        || Result.gap(objective, bound().orElseThrow()) <= Math.max(wantedGap, Problem.TOLERANCE);
  }

  /** Returns whether the best plan is proven to be within the gap that was asked for. */
  public boolean isSettled() {
    return statusAt(gap(), wantedGap) == PlanStatus.OPTIMAL;
  }

  /** A bound that a plan beats by more than rounding is false, and is withheld. */
  private OptionalDouble bound() {
    double reached = sign * objective();
    return DoubleStream.of(modelledBound, relaxedBound)
        .filter(Double::isFinite)
        .filter(bound -> bound >= reached || Result.gap(reached, bound) < 100 * Problem.TOLERANCE)
        .map(bound -> Math.max(bound, reached))
        .min()
        .stream()
        .map(bound -> sign * bound)
        .findAny();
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
    inForce
        .filter(
            old ->
                sign * (objective() - old.objective())
                        < LEAST_GAIN * Math.max(1, Math.abs(old.objective()))
                    && keepsStatus(old.objective()))
        .ifPresent(old -> best = Optional.of(old));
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
