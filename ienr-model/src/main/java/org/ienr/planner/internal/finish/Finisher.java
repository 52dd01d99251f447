package org.ienr.planner.internal.finish;

import com.google.common.collect.ImmutableMap;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.ienr.modeling.Point;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Solver;
import org.ienr.plan.Itinerary;
import org.ienr.plan.RepairPlan;
import org.ienr.planner.internal.History;
import org.ienr.planner.internal.model.Decisions;
import org.ienr.planner.internal.model.PlanDecisions;
import org.ienr.planner.internal.schedule.BusyCrews;
import org.ienr.planner.internal.schedule.Jobs;
import org.ienr.restoration.Restoration;
import org.ienr.restoration.Role;

/**
 * The second priority, after the search: crews keep repairing, repaired lines are closed at once,
 * tankers make no futile trip, and voltages lie midway in their bands. Dispatch and service stay as
 * they are. A change is kept only if the whole model, with any variant's blocks, accepts it, and
 * its objective is {@code acceptable}.
 */
public final class Finisher {
  private final Restoration r;
  private final Solver solver;
  private final Jobs jobs;
  private final Solution searched;
  private final Predicate<Solution> acceptable;
  private final Point found;
  private final Point held;
  private final ImmutableMap<String, Itinerary> planned;
  private final int[] plannedClosing;

  public Finisher(
      Restoration r,
      History history,
      Solver solver,
      Solution searched,
      Predicate<Solution> acceptable) {
    this.r = r;
    this.solver = solver;
    this.searched = searched;
    this.acceptable = acceptable;
    found = searched.point();
    jobs = new Jobs(r.input, history);
    planned = r.repair.fleet.routing().read(found);
    plannedClosing =
        r.repair.damage.stream()
            .mapToInt(
                i ->
                    r.steps.stream()
                        .filter(t -> !found.isOn(r.repair.working.at(i, t)))
                        .mapToInt(t -> t.number() + 1)
                        .max()
                        .orElse(r.steps.size() + 1))
            .toArray();
    Decisions decisions = new Decisions(r);
    held =
        found.restrictedTo(
            r.roles
                .recorded()
                .or(decisions.switches)
                .or(decisions.pickups)
                .or(r.roles.with(Role.DISPATCH))
                .or(decisions.tankers)
                .or(decisions.addedFleets)
                .except(decisions.crews)
                .except(r.power.voltage2.all()));
  }

  /** Returns the finished point, or the point as found if nothing could be changed in time. */
  public Solution finish(SolveOptions options, BooleanSupplier stop) {
    boolean wanted = r.input.objective().finishRepairs();
    Optional<Solution> atOnce =
        attempt(wanted, new int[jobs.count], true, options)
            .or(() -> attempt(wanted, new int[jobs.count], false, options));
    if (atOnce.isPresent()) {
      return atOnce.get();
    }
    // Some line cannot be closed, or a variant holds the crews: release the lines one by one.
    int[] heldOpen = plannedClosing.clone();
    Optional<Solution> best = wanted ? attempt(true, heldOpen, false, options) : Optional.empty();
    boolean busy = best.isPresent();
    for (int job = 0; job < jobs.count && !stop.getAsBoolean(); job++) {
      heldOpen[job] = 0;
      Optional<Solution> released = attempt(busy, heldOpen, false, options);
      if (released.isPresent()) {
        best = released;
      } else {
        heldOpen[job] = plannedClosing[job];
      }
    }
    return best.orElse(searched);
  }

  private Optional<Solution> attempt(
      boolean busy, int[] heldOpenUntil, boolean tidy, SolveOptions options) {
    ImmutableMap<String, Itinerary> itineraries =
        busy ? new BusyCrews(jobs, heldOpenUntil).replay(planned) : planned;
    int[] closing = jobs.repaired(itineraries);
    Arrays.setAll(closing, job -> Math.max(closing[job], heldOpenUntil[job]));
    if (!tidy && itineraries.equals(planned) && Arrays.equals(closing, plannedClosing)) {
      return Optional.of(searched);
    }
    Point.Builder fixed = held.toBuilder();
    RepairPlan repairs = jobs.plan(itineraries, closing);
    PlanDecisions.writeRepairs(r, jobs, repairs, fixed);
    if (tidy) {
      DirectTankers.write(r, jobs.history, found, fixed);
      CenteredVoltages.write(r, found, jobs.history, repairs, fixed);
    }
    Solution solution = solver.solve(r.model, options.withFixed(fixed.build()));
    return Optional.of(solution).filter(Solution::hasPoint).filter(acceptable);
  }
}
