package org.ienr.planner;

import com.google.common.annotations.VisibleForTesting;
import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.ienr.audit.Audit;
import org.ienr.blocks.Assembly;
import org.ienr.cases.Case;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Solver;
import org.ienr.physics.AcReplay;
import org.ienr.physics.Margins;
import org.ienr.plan.Outcome;
import org.ienr.plan.Plan;
import org.ienr.plan.PlanReason;
import org.ienr.plan.PlanStatus;
import org.ienr.plan.RepairPlan;
import org.ienr.plan.Service;
import org.ienr.planner.internal.Judge;
import org.ienr.planner.internal.ModelSize;
import org.ienr.planner.internal.Score;
import org.ienr.planner.internal.Standing;
import org.ienr.planner.internal.Units;
import org.ienr.planner.internal.model.ModelJudge;
import org.ienr.planner.internal.model.Past;
import org.ienr.planner.internal.safety.GridAlone;
import org.ienr.planner.internal.safety.Restraints;
import org.ienr.planner.internal.schedule.Jobs;

/**
 * Plans, replays the plan with the exact AC power flow, and plans again with narrower limits, and
 * then with restraints, until the replay holds. The grid alone gives a safe plan meanwhile. Every
 * plan is judged by the options' own model and audit, on the case as given. Only rounds with no
 * margin or restraint solve that case, so only their bounds count.
 */
final class AcSafeRun {
  /** The share of the time left that a round gets; the rest is for the rounds that may follow. */
  private static final double ROUND_SHARE = 0.4;

  /** The share for bettering a safe plan, which leaves time to make a better one safe in turn. */
  private static final double BETTERING_SHARE = 0.75;

  private static final int MOST_MARGIN_ROUNDS = 10;
  private static final int MOST_ROUNDS = 30;

  /** Restraints need the whole model, and a larger one would not be solved round after round. */
  private static final double MOST_RESTRAINED_COLUMNS = 200_000;

  /** How long a variant's model may take to rate a plan, once the time is up. */
  private static final double RATING_SECONDS = 1.5;

  /** A round leaves time for its plan to be replayed and audited: so many times the last replay. */
  private static final double CHECKS_AFTER_A_ROUND = 3;

  private final Solver solver;
  private final Case original;
  private final PlanOptions options;
  private final BiFunction<Case, PlanOptions, Outcome> planning;
  private final double began = Limits.now();
  private final Limits limits;
  private final Restraints restraints;
  private final Supplier<ModelJudge> judge;
  private OptionalDouble bound = OptionalDouble.empty();
  private Optional<Outcome> safest = Optional.empty();
  private double replaySeconds;

  @VisibleForTesting
  AcSafeRun(
      Solver solver,
      Case original,
      PlanOptions options,
      BiFunction<Case, PlanOptions, Outcome> planning) {
    this.planning = planning;
    this.solver = solver;
    this.original = original;
    this.options = options;
    limits = options.solve.startClock();
    restraints = new Restraints(original);
    judge = Suppliers.memoize(this::variantsJudge);
  }

  static boolean isAsked(Case input, PlanOptions options) {
    return options.acSafe || input.rules().acSafe();
  }

  /** Returns whether safety is asked for, and a plan lacks it from a step on. */
  static boolean refuses(Case input, Plan plan, int step, PlanOptions options) {
    return isAsked(input, options) && !AcReplay.from(step, input, plan).holds();
  }

  static Outcome execute(Solver solver, Case original, PlanOptions options) {
    return new AcSafeRun(
            solver,
            original,
            options,
            (input, round) -> new PlanningRun(solver, input, round).execute())
        .execute();
  }

  Outcome execute() {
    Outcome first = run(original, timed(ROUND_SHARE));
    if (first.plan().isEmpty()) {
      return first.status() == PlanStatus.NO_SOLUTION ? withoutAStart(first) : first;
    }
    AcReplay replay = replay(first.plan().get());
    if (replay.holds()) {
      safest = Optional.of(first).filter(Outcome::verified);
    } else {
      offerGridAlone(first.plan().get().repair(), first.reason());
    }
    return conclude(first, narrow(first, replay));
  }

  /** A safe plan comes at once, and the search has the time that is left to better it. */
  private Outcome withoutAStart(Outcome first) {
    Jobs jobs = new Jobs(original, options.history);
    var parked = options.history.parked(original, Units.crews(original));
    offerGridAlone(jobs.plan(parked, jobs.repaired(parked)), first.reason());
    Outcome second =
        first.reason() == PlanReason.TIME_LIMIT && !limits.isOver()
            ? run(original, timed(1).withListener(unused -> {}))
            : first;
    if (second.plan().isEmpty()) {
      return conclude(second, second.reason());
    }
    AcReplay replay = replay(second.plan().get());
    if (replay.holds()) {
      offer(second.plan().get(), second.reason());
    } else {
      offerGridAlone(second.plan().get().repair(), second.reason());
    }
    return conclude(second, narrow(second, replay));
  }

  private Outcome conclude(Outcome otherwise, PlanReason reason) {
    Outcome chosen = safest.orElse(otherwise);
    return chosen.plan().isEmpty()
        ? chosen
        : judged(chosen.plan().get(), chosen.objective().orElseThrow(), reason);
  }

  /** Plans again until a safe plan's round ends by itself, and returns why the last round ended. */
  private PlanReason narrow(Outcome first, AcReplay firstReplay) {
    Outcome latest = first;
    AcReplay replay = firstReplay;
    Case current = original;
    boolean marginsHelp = true;
    PlanReason reason = first.reason();
    double betteringShare = BETTERING_SHARE;
    for (int round = 1; round < MOST_ROUNDS && !limits.isOver(); round++) {
      boolean safe = replay.holds();
      if (safe && (reason != PlanReason.TIME_LIMIT || betteringShare == 0)) {
        break;
      }
      Case narrower =
          !safe && marginsHelp && round <= MOST_MARGIN_ROUNDS
              ? Margins.tightenKeepingPast(original, current, replay)
              : current;
      boolean narrowed = !narrower.power().equals(current.power());
      if (!safe
          && !narrowed
          && (ModelSize.columns(original) > MOST_RESTRAINED_COLUMNS
              || !restraints.learn(latest.plan().orElseThrow(), replay.excesses()))) {
        break;
      }
      Outcome next = from(latest, narrower, safe ? betteringShare : ROUND_SHARE);
      reason = next.reason();
      if (safe) {
        // The second such round gets all that is left, and there is no third.
        betteringShare = betteringShare < 1 ? 1 : 0;
      }
      if (next.plan().isPresent()) {
        latest = next;
        current = narrower;
        replay = replay(next.plan().get());
        if (replay.holds()) {
          offer(next.plan().get(), next.reason());
        }
      } else if (safe || (current.equals(original) && !narrowed)) {
        break;
      } else {
        // The margins may be all that leaves no plan.
        marginsHelp = false;
        current = narrowed ? current : original;
      }
    }
    return reason;
  }

  private Outcome from(Outcome earlier, Case input, double share) {
    PlanOptions round =
        timed(share).withWarmStart(earlier.plan().orElseThrow()).withListener(unused -> {});
    if (!restraints.isEmpty()) {
      round.formulation = round.formulation.with("AC restraints", restraints);
    }
    return run(input, round);
  }

  private Outcome run(Case input, PlanOptions round) {
    Outcome outcome = planning.apply(input, round);
    if (outcome.bound().isPresent()
        && restraints.isEmpty()
        && input.power().equals(original.power())
        && (bound.isEmpty() || beats(bound.getAsDouble(), outcome.bound().getAsDouble()))) {
      bound = outcome.bound();
    }
    return outcome;
  }

  private PlanOptions timed(double share) {
    return options.withTimeLimit(
        Standing.seconds(
            share * Math.max(0, limits.secondsLeft() - CHECKS_AFTER_A_ROUND * replaySeconds)));
  }

  private AcReplay replay(Plan plan) {
    double started = Limits.now();
    AcReplay replay = AcReplay.from(options.history.firstOpenStep(), original, plan);
    replaySeconds = Limits.now() - started;
    return replay;
  }

  private void offerGridAlone(RepairPlan repairs, PlanReason reason) {
    GridAlone.plan(original, options.history, repairs, limits)
        .ifPresent(plan -> offer(plan, reason));
  }

  /** Keeps a plan that the replay accepts, if the model and the audit do too and it is the best. */
  private void offer(Plan safe, PlanReason reason) {
    Optional<Judge.Rated> rated =
        options.isBuiltIn()
            ? Optional.of(new Judge.Rated(safe, Score.of(original, safe)))
                .filter(
                    unused ->
                        options.audit.equals(Audit.standard())
                            || Audit.check(original, safe).isEmpty())
            : judge
                .get()
                .rate(safe)
                .filter(found -> found.plan().equals(safe) || replay(found.plan()).holds());
    rated
        .filter(found -> isBetter(found.objective()))
        .map(found -> judged(found.plan(), found.objective(), reason))
        .filter(Outcome::verified)
        .ifPresent(
            outcome -> {
              safest = Optional.of(outcome);
              options.listener.ifPresent(receiver -> receiver.accept(outcome));
            });
  }

  private boolean isBetter(double objective) {
    return safest.isEmpty() || beats(objective, safest.get().objective().orElseThrow());
  }

  private boolean beats(double objective, double other) {
    return (options.isBuiltIn() || judge.get().maximizes()) ? objective > other : objective < other;
  }

  private ModelJudge variantsJudge() {
    Assembly model = options.formulation.assemble(original);
    Past.hold(model.restoration(), options.history, true);
    return new ModelJudge(model, options.history, solver, limits.plusGrace(RATING_SECONDS));
  }

  private Outcome judged(Plan plan, double objective, PlanReason reason) {
    OptionalDouble gap = bound.stream().map(limit -> Result.gap(objective, limit)).findAny();
    PlanStatus status = Standing.statusAt(gap, limits.gap());
    return new Outcome(
        status,
        Optional.of(plan),
        Optional.of(Service.of(original, plan)),
        OptionalDouble.of(objective),
        bound,
        gap,
        Standing.seconds(Limits.now() - began),
        options.audit.violations(original, plan),
        ImmutableList.of(),
        Standing.reasonOf(status, reason));
  }
}
