package org.ienr.planner.internal.search;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import com.google.common.util.concurrent.AtomicDouble;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.ienr.audit.Audit;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Workers;
import org.ienr.plan.Plan;
import org.ienr.plan.RepairPlan;
import org.ienr.planner.internal.Standing;
import org.ienr.planner.internal.bound.Bound;
import org.ienr.planner.internal.dispatch.Care;
import org.ienr.planner.internal.dispatch.Dispatch;
import org.ienr.planner.internal.schedule.Annealer;
import org.ienr.planner.internal.schedule.Jobs;
import org.ienr.planner.internal.schedule.Outlook;
import org.ienr.planner.internal.schedule.Schedule;

/**
 * Plans the built-in model without building it; a variant judges what comes of that. Each round
 * anneals the best schedule so far, for longer than the last, and operates the networks round the
 * result. One thread first tightens the bound.
 */
public final class Rounds {
  private static final System.Logger LOG = System.getLogger(Rounds.class.getName());

  /** The first round's trials, for each job. */
  private static final long FIRST_TRIALS = 1000;

  /** Past so many trials for each job, and for each pair of jobs, more rounds beat longer ones. */
  private static final long MOST_TRIALS = 40_000;

  private static final long MOST_PAIR_TRIALS = 1500;

  /** A trial that counts ties and local sources takes about as long as so many that do not. */
  private static final long STOPGAP_COST = 8;

  /** The share of the time limit after which no bound is waited for. */
  private static final double BOUND_SHARE = 0.8;

  /**
   * Nothing else gives a good plan sooner, so the first dispatch may take this long of any limit.
   */
  private static final double FIRST_DISPATCH_SECONDS = 10;

  /** After so many rounds, guesses are also drawn at random. */
  private static final int PLAIN_ROUNDS = 2;

  private final Proposals proposals;
  private final Jobs jobs;
  private final Solver solver;
  private final SolveOptions options;
  private final Standing standing;
  private final boolean repeatable;
  private final AtomicLong workLeft;
  private final Set<RepairPlan> tried = ConcurrentHashMap.newKeySet();

  private final Prospects prospects = new Prospects();
  private Schedule best;
  private boolean compared;
  private double bestObjective = Double.NEGATIVE_INFINITY;

  /** How long the last schedule took to operate. */
  private volatile double operatingSeconds;

  public Rounds(Proposals proposals, Solver solver, SolveOptions options, Standing standing) {
    this.proposals = proposals;
    this.solver = solver;
    this.options = options;
    this.standing = standing;
    jobs = proposals.jobs;
    repeatable = options.workLimit().isPresent();
    workLeft = new AtomicLong(options.workLimit().orElse(Long.MAX_VALUE));
    best = proposals.byRule();
  }

  /** Makes the first plans: the dispatcher's rule, and an earlier plan with its routes. */
  public void start(Optional<Plan> earlier, Limits limits) {
    spend(limits);
    standing.bound(Bound.allDemand(jobs.input));
    earlier.filter(plan -> Audit.check(jobs.input, plan).isEmpty()).ifPresent(standing::offer);
    operate(best, true, Optional.empty(), limits);
    earlier.ifPresent(
        plan -> operate(Schedule.of(jobs, plan.repair().units()), true, Optional.empty(), limits));
  }

  /** Makes one quick round, ahead of a search of the whole model. */
  public void quickly(Limits limits) {
    Limits part = repeatable ? limits : limits.within(limits.secondsLeft() / 3);
    Schedule schedule = proposals.quick(false, part, new SplittableRandom(limits.seed()));
    operate(
        schedule,
        false,
        Optional.empty(),
        repeatable ? limits : limits.within(Math.max(part.secondsLeft(), FIRST_DISPATCH_SECONDS)));
  }

  /** Returns whether more than the quick round was made. */
  boolean hasComparedSchedules() {
    return compared && standing.plan().isPresent() && !standing.hasRefusedBetter();
  }

  /** Returns the best plan so far. */
  Optional<Plan> plan() {
    return standing.plan();
  }

  /** Goes on until the limits end or the gap is proven, and returns whether its work ran out. */
  public boolean run(Limits limits) {
    compared = true;
    SplittableRandom seeds = new SplittableRandom(limits.seed());
    List<Consumer<Limits>> lanes = new ArrayList<>();
    for (int lane = 0; lane < limits.threads(); lane++) {
      RandomGenerator random = seeds.split();
      boolean bounds = lane == Math.min(1, limits.threads() - 1);
      lanes.add(shared -> work(bounds, shared, random));
    }
    Workers.run(limits.until(standing::isSettled), lanes);
    return workLeft.get() <= 0;
  }

  /** A thread that is alone takes turns at improving and bounding. */
  private void work(boolean bounds, Limits limits, RandomGenerator random) {
    Limits bounding = limits.within(BOUND_SHARE * limits.secondsLeft());
    Supplier<Bound> bound =
        Suppliers.memoize(() -> new Bound(jobs, solver, repeatable ? limits : bounding));
    BooleanSupplier canBound =
        () ->
            bounds
                && standing.takesBounds()
                && standing.plan().isPresent()
                && (repeatable || !bounding.isOver())
                && !bound.get().isExhausted();
    for (int round = 0; spend(limits); round++) {
      if (limits.threads() == 1 || !canBound.getAsBoolean()) {
        improve(round, limits, random);
      }
      if (canBound.getAsBoolean()) {
        double seconds = limits.threads() == 1 ? limits.secondsLeft() / 2 : bounding.secondsLeft();
        bound
            .get()
            .tighten(
                standing.plan().orElseThrow(),
                repeatable ? limits : limits.within(seconds),
                standing::bound);
      }
    }
  }

  @CanIgnoreReturnValue
  private boolean spend(Limits limits) {
    return !limits.isOver() && workLeft.getAndDecrement() > 0;
  }

  private void improve(int round, Limits limits, RandomGenerator random) {
    long most = jobs.count * Math.max(MOST_TRIALS, MOST_PAIR_TRIALS * jobs.count);
    long trials = Math.min(most, (FIRST_TRIALS * jobs.count) << Math.min(round, Integer.SIZE - 2));
    trials /= proposals.trialCost();
    Outlook outlook = proposals.outlook(Optional.empty());
    Schedule start = best();
    if (outlook.hasStopgaps()) {
      if (round == 0) {
        start = Annealer.improve(outlook, false, start, trials, annealing(limits), random);
      }
      trials = Math.min(trials, most / STOPGAP_COST) / STOPGAP_COST;
      outlook =
          round < PLAIN_ROUNDS || random.nextBoolean()
              ? outlook
              : proposals.outlook(Optional.of(random));
    }
    Limits annealing = annealing(limits);
    operate(
        Annealer.improve(outlook, true, start, trials, annealing, random),
        false,
        Optional.empty(),
        limits);
    if (round >= PLAIN_ROUNDS && !jobs.input.fuel().tankers().isEmpty()) {
      operate(best(), false, Optional.of(random), limits);
    }
  }

  /** The last round leaves the time to operate what it finds. */
  private Limits annealing(Limits limits) {
    double left = limits.secondsLeft();
    return repeatable
        ? new Limits(
            Double.POSITIVE_INFINITY,
            0,
            0,
            0,
            1,
            limits.focus(),
            limits.cancellation().or(limits::isOver))
        : limits.within(Math.max(left / 2, left - 2 * operatingSeconds));
  }

  /**
   * A {@code first} plan is made at once, and runs the local sources only if it must. With {@code
   * drawn} tankers' routes, even repairs that were tried before may gain.
   */
  private void operate(
      Schedule schedule, boolean first, Optional<RandomGenerator> drawn, Limits limits) {
    double began = Limits.now();
    RepairPlan repairs = proposals.repairs(schedule, true);
    RepairPlan timed = new RepairPlan(ImmutableMap.of(), repairs.damage());
    if (!first && (limits.isOver() || (!tried.add(timed) && drawn.isEmpty()))) {
      return;
    }
    Dispatch dispatch = proposals.dispatch(repairs, !first, limits);
    double resting = worth(dispatch.resting());
    double objective = resting;
    if ((!first || standing.plan().isEmpty())
        && Dispatch.needsModel(jobs.input)
        && prospects.fromResting(resting) > standing.score()) {
      boolean thorough = prospects.begin();
      objective = Math.max(resting, running(dispatch, thorough, resting, drawn, limits));
      if (!thorough && prospects.hasDispatched()) {
        tried.remove(timed);
      }
    }
    keep(schedule, objective);
    operatingSeconds = Limits.now() - began;
    double found = objective;
    LOG.log(
        System.Logger.Level.DEBUG,
        () ->
            String.format(
                Locale.ROOT, "operated %.5f to %.5f in %.2f s", resting, found, operatingSeconds));
  }

  /** Runs the local sources, unless the relaxation shows that the best plan would not be beaten. */
  private double running(
      Dispatch dispatch,
      boolean thorough,
      double resting,
      Optional<RandomGenerator> drawn,
      Limits limits) {
    AtomicDouble hoped = new AtomicDouble();
    Care care =
        new Care(
            thorough,
            relaxed -> {
              hoped.set(relaxed);
              return prospects.fromRelaxed(relaxed) > standing.score();
            },
            drawn);
    double found = worth(dispatch.running(care, solver, options, limits));
    prospects.end(thorough, resting, hoped.get(), found);
    return found;
  }

  private double worth(Optional<Plan> plan) {
    return plan.map(standing::offer)
        .orElse(OptionalDouble.empty())
        .orElse(Double.NEGATIVE_INFINITY);
  }

  private synchronized void keep(Schedule schedule, double objective) {
    if (objective > bestObjective) {
      best = schedule;
      bestObjective = objective;
    }
  }

  synchronized Schedule best() {
    return best;
  }
}
