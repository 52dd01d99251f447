package org.ienr.audit;

import static org.ienr.plan.internal.Entries.entry;

import org.ienr.audit.Report.Scale;
import org.ienr.cases.Battery;
import org.ienr.cases.Case;
import org.ienr.plan.Availability;
import org.ienr.plan.Plan;
import org.ienr.plan.PowerPlan;

/** Checks batteries: (4d)–(4g). */
record BatteryRules(Case study, Plan plan, Report report) {
  void check() {
    Availability available = Availability.of(study, plan);
    for (Battery battery : study.power().batteries()) {
      PowerPlan.BatteryState state = entry(plan.power().batteries(), battery);
      for (int step = 1; step <= plan.steps(); step++) {
        output(battery, state, step);
        if (!available.inService(battery, step)) {
          double kva =
              Math.hypot(
                  state.chargeKw().at(step) + state.dischargeKw().at(step), state.kvar().at(step));
          report
              .at(battery, step)
              .equal(
                  "outage",
                  "while it is damaged, the apparent power",
                  kva,
                  0,
                  Scale.of(battery.kva(), "kVA"));
        }
      }
      double socPerKw = study.horizon().stepHours() / battery.kwh();
      new Stock("4d", "4e", battery.initialSoc(), battery.minSoc(), battery.maxSoc(), Scale.SHARE)
          .replay(report, battery, state.soc(), step -> socPerKw * storedKw(battery, state, step));
    }
  }

  private static double storedKw(Battery battery, PowerPlan.BatteryState state, int step) {
    return battery.chargeEfficiency() * state.chargeKw().at(step)
        - state.dischargeKw().at(step) / battery.dischargeEfficiency();
  }

  private void output(Battery battery, PowerPlan.BatteryState state, int step) {
    Report.Spot at = report.at(battery, step);
    double charge = state.chargeKw().at(step);
    double discharge = state.dischargeKw().at(step);
    double kvar = state.kvar().at(step);
    Scale in = Scale.of(battery.maxChargeKw(), "kW");
    Scale out = Scale.of(battery.maxDischargeKw(), "kW");
    at.within("4f", "the charging power", charge, 0, battery.maxChargeKw(), in);
    at.within("4f", "the discharging power", discharge, 0, battery.maxDischargeKw(), out);
    if (!in.forgives(charge) && !out.forgives(discharge)) {
      at.fail("4f", "it charges and discharges at once");
    }
    at.within(
        "4f",
        "the reactive output",
        kvar,
        -battery.maxKvar(),
        battery.maxKvar(),
        Scale.of(battery.maxKvar(), "kvar"));
    at.atMost(
        "4g",
        "the apparent power",
        Math.hypot(discharge - charge, kvar),
        battery.kva(),
        Scale.of(battery.kva(), "kVA"));
  }
}
