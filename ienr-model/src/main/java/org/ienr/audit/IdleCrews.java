package org.ienr.audit;

import static org.ienr.cases.internal.UserText.quote;
import static org.ienr.plan.internal.Entries.entry;

import org.ienr.cases.Case;
import org.ienr.cases.Damage;
import org.ienr.cases.RepairUnit;
import org.ienr.plan.Itinerary;
import org.ienr.plan.Plan;

/** Finds crews that stand idle while they could advance a repair. */
final class IdleCrews {
  private final Case study;
  private final Plan plan;
  private final Report report;
  private final Progress progress;

  IdleCrews(Case study, Plan plan, Report report) {
    this.study = study;
    this.plan = plan;
    this.report = report;
    this.progress = new Progress(study, plan);
  }

  void check() {
    for (RepairUnit unit : study.repair().units()) {
      Itinerary itinerary = entry(plan.repair().units(), unit);
      Itinerary.Position before = new Itinerary.Position(unit.start(), true);
      for (int step = 1; step <= plan.steps(); step++) {
        Itinerary.Position position = itinerary.at(step);
        // In the step of its arrival a crew cannot be leaving.
        if (position.parked()
            && position.equals(before)
            && unit.isOnDuty(study.horizon(), step)
            && !isHeld(unit, position, step)) {
          findWork(unit, itinerary, step);
        }
        before = position;
      }
    }
  }

  /** A crew stays while its repair is unfinished, and by (6a) until the line is closed. */
  private boolean isHeld(RepairUnit unit, Itinerary.Position position, int step) {
    Progress.Site site = progress.workplace(unit, position);
    return site != null
        && (step < site.damage.fromStep()
            || !entry(plan.repair().damage(), site.damage.key()).working().at(step));
  }

  private void findWork(RepairUnit unit, Itinerary itinerary, int step) {
    String here = itinerary.at(step).site();
    for (Damage damage : study.repair().damage()) {
      double hours = study.travel().hours(here, damage.site()).orElse(Double.POSITIVE_INFINITY);
      int arrival = step + study.horizon().stepsAtLeast(hours);
      if (arrival <= plan.steps()
          && unit.canRepair(damage)
          && step >= damage.fromStep()
          && unit.isOnDuty(study.horizon(), arrival)
          && !itinerary.at(arrival).parkedAt(damage.site())
          && progress.of(damage).gainsFromOneMoreCrew(arrival)) {
        report
            .at(unit, step)
            .fail(
                "idle",
                "it waits at "
                    + quote(here)
                    + " but could work on "
                    + quote(damage.asset())
                    + " from step "
                    + arrival);
        return;
      }
    }
  }
}
