package org.ienr.audit;

import static org.ienr.cases.internal.UserText.quote;
import static org.ienr.plan.internal.Entries.entry;

import org.ienr.cases.Case;
import org.ienr.cases.RepairUnit;
import org.ienr.plan.Itinerary;
import org.ienr.plan.Plan;
import org.ienr.plan.RepairPlan;

/** Checks repairs: (6). */
record RepairRules(Case study, Plan plan, Report report) {
  void check() {
    Progress progress = new Progress(study, plan);
    for (RepairUnit unit : study.repair().units()) {
      Itinerary itinerary = entry(plan.repair().units(), unit);
      for (int step = 2; step <= plan.steps(); step++) {
        Progress.Site site = progress.workplace(unit, itinerary.at(step - 1));
        if (site != null
            && !itinerary.at(step).parkedAt(site.damage.site())
            && !entry(plan.repair().damage(), site.damage.key()).working().at(step)) {
          report
              .at(unit, step)
              .fail("6a", "it leaves before " + quote(site.damage.key()) + " is back in service");
        }
      }
    }
    study.repair().damage().forEach(damage -> damage(progress.of(damage)));
  }

  private void damage(Progress.Site site) {
    RepairPlan.DamageState state = entry(plan.repair().damage(), site.damage.key());
    for (int step = 1; step <= plan.steps(); step++) {
      Report.Spot at = report.at(site.damage.key(), step);
      at.equal(
          "6b", "the health", state.health().at(step), site.healthAfter(step), Report.Scale.SHARE);
      boolean working = state.working().at(step);
      int broken = site.damage.fromStep();
      if (step < broken) {
        if (!working) {
          at.fail("6c", "it is out of service before it is damaged");
        }
      } else if (working && !site.finishedBefore(step)) {
        at.fail(
            step == broken ? "6d" : "6c",
            "it is in service at a health of " + Report.show(site.healthAfter(step - 1)));
      } else if (!working && step > broken && state.working().at(step - 1)) {
        at.fail("6c", "it goes out of service again");
      }
    }
  }
}
