package org.ienr.planner.internal.search;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.ienr.cases.Case;
import org.ienr.modeling.solve.Limits;
import org.ienr.plan.RepairPlan;
import org.ienr.planner.internal.History;
import org.ienr.planner.internal.dispatch.Dispatch;
import org.ienr.planner.internal.dispatch.GasPickup;
import org.ienr.planner.internal.grid.Grid;
import org.ienr.planner.internal.schedule.Annealer;
import org.ienr.planner.internal.schedule.BusyCrews;
import org.ienr.planner.internal.schedule.DispatchersRule;
import org.ienr.planner.internal.schedule.JobRules;
import org.ienr.planner.internal.schedule.Jobs;
import org.ienr.planner.internal.schedule.Outlook;
import org.ienr.planner.internal.schedule.Schedule;
import org.ienr.restoration.Restoration;

/** Draws up schedules for a case, and operates the networks round them. It is thread-safe. */
public final class Proposals {
  /** A quick annealing has this many trials for each pair of jobs, up to a most. */
  private static final long QUICK_TRIALS = 200;

  private static final long MOST_QUICK_TRIALS = 150_000;

  private static final long RULED_COST = 8;

  public final Jobs jobs;
  public final Grid grid;

  private final boolean finishing;
  private final double boost;
  private final Map<String, Double> tieKw = new ConcurrentHashMap<>();

  public Proposals(Case input, History history, Limits limits) {
    this(input, history, JobRules.NONE, true, limits);
  }

  /** Unless {@code finishing}, crews make only the repairs that a schedule has. */
  public Proposals(Case input, History history, JobRules rules, boolean finishing, Limits limits) {
    this.finishing = finishing && input.objective().finishRepairs();
    grid = new Grid(input);
    if (grid.hasFixedLoop()) {
      // The model names the loop in its refusal, before it declares anything large.
      Restoration.build(input, List.of());
    }
    jobs = new Jobs(input, history, rules);
    boost = GasPickup.boost(input, limits);
  }

  /** With no {@code random}, each guess is the middle of its range. */
  Outlook outlook(Optional<RandomGenerator> random) {
    return new Outlook(jobs, new Outlook.Findings(boost, ImmutableMap.copyOf(tieKw)), random);
  }

  /** Returns the dispatcher's rule. */
  public Schedule byRule() {
    return DispatchersRule.schedule(outlook(Optional.empty()));
  }

  /** Returns the rule's schedule after a quick annealing, on the usual guesses or on drawn ones. */
  public Schedule quick(boolean drawn, Limits limits, RandomGenerator random) {
    Outlook outlook = outlook(Optional.of(random).filter(unused -> drawn));
    long trials = Math.min(MOST_QUICK_TRIALS / trialCost(), QUICK_TRIALS * jobs.count * jobs.count);
    return Annealer.improve(
        outlook, true, DispatchersRule.schedule(outlook), trials, limits, random);
  }

  /**
   * Returns a schedule's repairs. If {@code busy}, crews then go on with any that the case wants
   * finished.
   */
  public RepairPlan repairs(Schedule schedule, boolean busy) {
    if (!busy || !finishing) {
      return schedule.repairs(jobs);
    }
    RepairPlan hastened =
        jobs.plan(new BusyCrews(jobs, new int[jobs.count]).replay(schedule.itineraries(jobs)));
    if (jobs.rules.isEmpty()) {
      return hastened;
    }
    RepairPlan planned = schedule.repairs(jobs);
    double merit = jobs.rules.merit(jobs, planned);
    return Stream.of(hastened, schedule.withEveryJob(jobs).repairs(jobs))
        .filter(fuller -> jobs.rules.merit(jobs, fuller) >= merit)
        .findFirst()
        .orElse(planned);
  }

  /** Returns how many plain trials take as long as one under the variant's rules, if it has any. */
  long trialCost() {
    return jobs.rules.isEmpty() ? 1 : RULED_COST;
  }

  /** Operates the networks, and notes for later schedules what the ties turn out to carry. */
  public Dispatch dispatch(RepairPlan repairs, boolean thorough, Limits limits) {
    Dispatch dispatch = new Dispatch(grid, jobs.history, repairs, thorough, limits);
    tieKw.putAll(dispatch.loading.fullTies());
    return dispatch;
  }
}
