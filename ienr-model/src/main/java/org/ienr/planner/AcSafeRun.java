package org.ienr.planner;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import java.util.Optional;
import java.util.OptionalDouble;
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
 * plan is judged by the options' own model and audit, on the case as given. Only the first round
 * solves that case, so only its bound is reported.
 */
final class AcSafeRun {
  /** The share of the time left that a round gets; the rest is for the rounds that may follow. */
  private static final double ROUND_SHARE = 0.4;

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
  private final double began = Limits.now();
  private final Limits limits;
  private final Restraints restraints;
  private final Supplier<ModelJudge> judge;
  private OptionalDouble bound = OptionalDouble.empty();
  private Optional<Outcome> safest = Optional.empty();
  private double replaySeconds;

  private AcSafeRun(Solver solver, Case original, PlanOptions options) {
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
    return new AcSafeRun(solver, original, options).execute();
  }

  private Outcome execute() {
    Outcome first = new PlanningRun(solver, original, timed(ROUND_SHARE)).execute();
    bound = first.bound();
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
            ? new PlanningRun(solver, original, timed(1).withListener(unused -> {})).execute()
            : first;
    second
        .plan()
        .filter(plan -> replay(plan).holds())
        .ifPresent(plan -> offer(plan, second.reason()));
    return conclude(second, second.reason());
  }

  private Outcome conclude(Outcome otherwise, PlanReason reason) {
    Outcome chosen = safest.orElse(otherwise);
    return chosen.plan().isEmpty()
        ? chosen
        : judged(chosen.plan().get(), chosen.objective().orElseThrow(), reason);
  }

  /** Plans again until a plan is safe, and returns why that ended. */
  private PlanReason narrow(Outcome first, AcReplay firstReplay) {
    Outcome latest = first;
    AcReplay replay = firstReplay;
    Case current = original;
    boolean marginsHelp = true;
    for (int round = 1; round < MOST_ROUNDS && !replay.holds() && !limits.isOver(); round++) {
      Case narrower =
          marginsHelp && round <= MOST_MARGIN_ROUNDS
              ? Margins.tightenKeepingPast(original, current, replay)
              : current;
      boolean narrowed = !narrower.power().equals(current.power());
      if (!narrowed
          && (ModelSize.columns(original) > MOST_RESTRAINED_COLUMNS
              || !restraints.learn(latest.plan().orElseThrow(), replay.excesses()))) {
        break;
      }
      Outcome next = from(latest, narrower, ROUND_SHARE);
      if (next.plan().isPresent()) {
        latest = next;
        current = narrower;
        replay = replay(next.plan().get());
        if (replay.holds()) {
          offer(next.plan().get(), next.reason());
        }
      } else if (current.equals(original) && !narrowed) {
        break;
      } else {
        // The margins may be all that leaves no plan.
        marginsHelp = false;
        current = narrowed ? current : original;
      }
    }
    if (replay.holds() && latest.reason() == PlanReason.TIME_LIMIT && !limits.isOver()) {
      // A safe plan whose round ran out of time gets the rest.
      Outcome last = from(latest, current, 1);
      last.plan()
          .filter(plan -> replay(plan).holds())
          .ifPresent(plan -> offer(plan, last.reason()));
    }
    return latest.reason();
  }

  private Outcome from(Outcome earlier, Case input, double share) {
    PlanOptions round =
        timed(share).withWarmStart(earlier.plan().orElseThrow()).withListener(unused -> {});
    if (!restraints.isEmpty()) {
      round.formulation = round.formulation.with("AC restraints", restraints);
    }
    return new PlanningRun(solver, input, round).execute();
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
    double sense = options.isBuiltIn() || judge.get().maximizes() ? 1 : -1;
    return safest.isEmpty() || sense * (objective - safest.get().objective().orElseThrow()) > 0;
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
