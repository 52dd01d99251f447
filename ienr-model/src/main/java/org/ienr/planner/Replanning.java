package org.ienr.planner;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.ienr.cases.Case;
import org.ienr.cases.Horizon;
import org.ienr.cases.News;
import org.ienr.modeling.solve.Cancellation;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Reason;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Solver;
import org.ienr.plan.Order;
import org.ienr.plan.Outcome;
import org.ienr.plan.Plan;
import org.ienr.plan.PlanStatus;
import org.ienr.plan.Service;
import org.ienr.plan.Violation;
import org.ienr.planner.internal.History;
import org.ienr.planner.internal.Score;
import org.ienr.planner.internal.Standing;

/** Plans again with the past held: once after news, or window by window over a long horizon. */
final class Replanning {
  /** A gain in service below this is not worth changing an order for. */
  private static final double LEAST_GAIN = 1e-5;

  private static final double LAST_SECONDS = 0.8;
  private static final int MOST_PARTS = 6;

  private Replanning() {}

  static Replan after(
      Solver solver, Case before, Plan earlier, int step, News news, PlanOptions options) {
    Case input = news.applyTo(before, step);
    List<Violation> faults =
        options.audit.violations(before, earlier).stream()
            .filter(fault -> fault.step().orElse(0) < step)
            .toList();
    checkArgument(
        faults.isEmpty(),
        "The steps before %s break the case's rules, so they cannot be kept: %s. Give the case that the plan was made for",
        step,
        Iterables.limit(faults, 3));
    Outcome outcome =
        Planner.on(solver)
            .plan(input, options.withHistory(new History(Optional.of(earlier), step)));
    // A variant's run weighs the earlier plan itself, by the variant's own model.
    if (options.isBuiltIn()
        && !AcSafeRun.isAsked(input, options)
        && options.audit.violations(input, earlier).isEmpty()
        && (!outcome.verified()
            || outcome.service().orElseThrow().total()
                < Service.of(input, earlier).total() + LEAST_GAIN)) {
      outcome = kept(input, earlier, outcome, options);
    }
    Set<Order> old = ImmutableSet.copyOf(Order.of(before, earlier));
    Set<Order> now =
        outcome
            .plan()
            .map(plan -> ImmutableSet.copyOf(Order.of(input, plan)))
            .orElse(ImmutableSet.copyOf(old));
    return new Replan(
        input,
        outcome,
        ImmutableList.copyOf(Sets.difference(old, now)),
        ImmutableList.copyOf(Sets.difference(now, old)));
  }

  /** Returns the earlier plan, against the search's bound. */
  private static Outcome kept(Case input, Plan earlier, Outcome search, PlanOptions options) {
    OptionalDouble objective = OptionalDouble.of(Score.of(input, earlier));
    OptionalDouble gap =
        objective.stream()
            .flatMap(value -> search.bound().stream().map(bound -> Result.gap(value, bound)))
            .findAny();
    PlanStatus status = Standing.statusAt(gap, options.solve.startClock().gap());
    return new Outcome(
        status,
        Optional.of(earlier),
        Optional.of(Service.of(input, earlier)),
        objective,
        search.bound(),
        gap,
        search.elapsed(),
        ImmutableList.of(),
        ImmutableList.of(),
        Standing.reasonOf(status, search.reason()));
  }

  static Replan rolling(Solver solver, Case whole, int window, int stride, PlanOptions options) {
    checkArgument(
        stride >= 1 && stride <= window,
        "The stride is %s; give 1 to the window's %s steps",
        stride,
        window);
    int steps = whole.horizon().steps();
    double began = Limits.now();
    Limits limits = options.solve.startClock();
    Case input = whole;
    Optional<Plan> plan = Optional.empty();
    for (int first = 1; ; first += stride) {
      // Once stopped, one brief window takes the plan to the end, if it can.
      int last = limits.isOver() ? steps : Math.min(steps, first + window - 1);
      // The early windows have the most damage, and later ones seldom use their time.
      int parts =
          Math.min(MOST_PARTS, 1 + IntMath.divide(steps - last, stride, RoundingMode.CEILING));
      PlanOptions part = options.withHistory(new History(plan, first)).withListener(unused -> {});
      Outcome outcome =
          window(solver, input, last, share(part, limits, parts + (first == 1 ? 0 : 0.5)));
      if (first > 1
          && (outcome.plan().isEmpty()
              || AcSafeRun.refuses(cutAt(input, last), outcome.plan().get(), first, options))) {
        // An earlier window picked up loads that cannot be carried this far.
        input =
            input.toBuilder()
                .newsSteps(
                    ImmutableList.<Integer>builder().addAll(input.newsSteps()).add(first).build())
                .build();
        outcome = window(solver, input, last, share(part, limits, parts));
      }
      if (outcome.plan().isEmpty()
          && !options.isBuiltIn()
          && (first > 1 || last < steps)
          && !limits.isOver()) {
        // A variant's rules may reach beyond a window, so that only the whole horizon can keep
        // them.
        return rolling(solver, whole, steps, steps, share(options, limits, 1));
      }
      plan = outcome.plan();
      if (plan.isEmpty() || last == steps) {
        return new Replan(
            input,
            first == 1 && last == steps ? outcome : unproven(outcome, began),
            ImmutableList.of(),
            plan.isPresent() ? Order.of(input, plan.get()) : ImmutableList.of());
      }
    }
  }

  /** A variant's block may name a step beyond the window, which then has no plan. */
  private static Outcome window(Solver solver, Case input, int last, PlanOptions options) {
    try {
      return Planner.on(solver).plan(cutAt(input, last), options);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      if (options.isBuiltIn() || last == input.horizon().steps()) {
        throw e;
      }
      return new Standing(input, options.audit, 0, Optional.empty()).close(Reason.EXHAUSTED);
    }
  }

  private static PlanOptions share(PlanOptions options, Limits limits, double parts) {
    return limits.isOver()
        ? options.withCancellation(new Cancellation()).withTimeLimit(Standing.seconds(LAST_SECONDS))
        : options.withTimeLimit(Standing.seconds(limits.secondsLeft() / parts));
  }

  /** A window's bound says nothing of the whole horizon, nor its conflict of other pasts. */
  private static Outcome unproven(Outcome last, double began) {
    PlanStatus status = last.plan().isPresent() ? PlanStatus.FEASIBLE : PlanStatus.NO_SOLUTION;
    return new Outcome(
        status,
        last.plan(),
        last.service(),
        last.objective(),
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        Standing.seconds(Limits.now() - began),
        last.violations(),
        ImmutableList.of(),
        Standing.reasonOf(status, last.reason()));
  }

  private static Case cutAt(Case whole, int steps) {
    return whole.toBuilder()
        .horizon(new Horizon(steps, whole.horizon().stepHours(), whole.horizon().start()))
        .profiles(Maps.transformValues(whole.profiles(), profile -> profile.subList(0, steps)))
        .build();
  }
}
