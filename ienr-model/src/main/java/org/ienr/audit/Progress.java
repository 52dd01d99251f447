package org.ienr.audit;

import static org.ienr.plan.internal.Entries.entry;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ienr.cases.Case;
import org.ienr.cases.Damage;
import org.ienr.cases.RepairUnit;
import org.ienr.plan.Itinerary;
import org.ienr.plan.Plan;
import org.jspecify.annotations.Nullable;

/** Each repair's progress, worked out from where the crews are and not from the stated health. */
final class Progress {
  private static final double FINISHED = 1 - 1e-6;

  private final Map<String, Site> sites = new HashMap<>();

  Progress(Case study, Plan plan) {
    for (Damage damage : study.repair().damage()) {
      sites.put(damage.site(), new Site(damage, plan.steps()));
    }
    for (RepairUnit unit : study.repair().units()) {
      Itinerary itinerary = entry(plan.repair().units(), unit);
      for (int step = 1; step <= plan.steps(); step++) {
        Site site = workplace(unit, itinerary.at(step));
        if (site != null && unit.isOnDuty(study.horizon(), step)) {
          site.crews[step]++;
        }
      }
    }
    for (Site site : sites.values()) {
      for (int step = 1; step <= plan.steps(); step++) {
        double done = site.perHour(site.crews[step], step) * study.horizon().stepHours();
        site.health[step] = Math.min(1, site.health[step - 1] + done);
      }
    }
  }

  Site of(Damage damage) {
    return entry(sites, damage.site());
  }

  /** Returns the damage site at which a crew in this position is parked, if it can repair that. */
  @Nullable Site workplace(RepairUnit unit, Itinerary.Position position) {
    Site site = position.parked() ? sites.get(position.site()) : null;
    return site != null && unit.canRepair(site.damage) ? site : null;
  }

  /** The work on one damage. */
  static final class Site {
    final Damage damage;
    private final int[] crews;
    private final double[] health;

    private Site(Damage damage, int steps) {
      this.damage = damage;
      this.crews = new int[steps + 1];
      this.health = new double[steps + 1];
    }

    double healthAfter(int step) {
      return health[step];
    }

    boolean finishedBefore(int step) {
      return health[step - 1] >= FINISHED;
    }

    boolean gainsFromOneMoreCrew(int step) {
      return !finishedBefore(step) && perHour(crews[step] + 1, step) > perHour(crews[step], step);
    }

    private double perHour(int team, int step) {
      List<Double> rates = damage.progressPerHourAt(step);
      return team == 0 || step < damage.fromStep()
          ? 0
          : rates.get(Math.min(team, rates.size()) - 1);
    }
  }
}
