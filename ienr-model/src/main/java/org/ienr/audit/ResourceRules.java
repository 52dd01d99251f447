package org.ienr.audit;

import static org.ienr.cases.internal.UserText.quote;
import static org.ienr.plan.ResourcePlan.MOBILE_BATTERY;
import static org.ienr.plan.ResourcePlan.MOBILE_GENERATOR;
import static org.ienr.plan.ResourcePlan.SOLAR;
import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.Maps;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Map;
import java.util.Optional;
import org.ienr.audit.Report.Scale;
import org.ienr.cases.Asset;
import org.ienr.cases.Case;
import org.ienr.cases.Connection;
import org.ienr.cases.FuelType;
import org.ienr.cases.MobileBattery;
import org.ienr.cases.MobileGenerator;
import org.ienr.cases.Solar;
import org.ienr.cases.Tank;
import org.ienr.cases.Vehicle;
import org.ienr.plan.Availability;
import org.ienr.plan.Plan;
import org.ienr.plan.PowerPlan;
import org.ienr.plan.ResourcePlan;
import org.ienr.plan.Series;

/** Checks solar panels, and mobile generators and batteries. */
record ResourceRules(Case study, Plan plan, Report report) {
  static String kindOf(Asset asset) {
    return asset instanceof Solar
        ? SOLAR
        : asset instanceof MobileGenerator ? MOBILE_GENERATOR : MOBILE_BATTERY;
  }

  ResourcePlan stateOf(Asset asset) {
    return plan.resources().stream()
        .filter(state -> state.id().equals(asset.id()) && state.kind().equals(kindOf(asset)))
        .findFirst()
        .orElseThrow();
  }

  /** Returns where a mobile unit is plugged in, in a step. */
  Optional<Connection> connection(Vehicle unit, int step) {
    return study.power().connections().stream()
        .filter(c -> isAtWork(unit, c.site(), step))
        .findFirst();
  }

  private boolean isAtWork(Vehicle unit, String site, int step) {
    return stateOf(unit).itinerary().orElseThrow().at(step).parkedAt(site)
        && unit.isOnDuty(study.horizon(), step);
  }

  void solar() {
    Availability available = Availability.of(study, plan);
    for (Solar panels : study.power().solar()) {
      Scale scale = Scale.of(panels.kw(), "kW");
      for (int step = 1; step <= plan.steps(); step++) {
        Report.Spot at = report.at(panels, step);
        double most =
            available.inService(panels, step)
                ? panels.kw() * study.multiplier(panels.sunshine(), step)
                : 0;
        double kvar = kvarAt(Optional.of(panels.node()), panels, step, scale);
        at.within(SOLAR, "the output", stateOf(panels).kw(step), 0, most, scale);
        at.equal(SOLAR, "the reactive output", kvar, 0, Scale.of(panels.kw(), "kvar"));
      }
    }
  }

  void generators() {
    Map<String, Tank> tanks = Maps.uniqueIndex(study.fuel().tanks(), Tank::id);
    for (MobileGenerator unit : study.power().mobileGenerators()) {
      ResourcePlan state = stateOf(unit);
      for (int step = 1; step <= plan.steps(); step++) {
        Report.Spot at = report.at(unit, step);
        double kw = state.kw(step);
        double kvar = output(unit, step, unit.kva());
        at.within(MOBILE_GENERATOR, "the output", kw, 0, unit.kw(), Scale.of(unit.kw(), "kW"));
        at.within(
            MOBILE_GENERATOR,
            "the reactive output",
            kvar,
            0,
            unit.kva() * Math.max(0, kw) / unit.fullKvarFromKw(),
            Scale.of(unit.kva(), "kvar"));
        for (Map.Entry<String, Series> feed : state.tanks().entrySet()) {
          Tank tank = entry(tanks, feed.getKey());
          boolean reachable =
              tank.fuel() == FuelType.DIESEL
                  && connection(unit, step).filter(c -> c.site().equals(tank.site())).isPresent();
          at.within(
              MOBILE_GENERATOR,
              "the fuel taken from " + quote(tank.id()),
              -feed.getValue().at(step),
              0,
              reachable ? unit.capacity() : 0,
              Scale.of(unit.capacity(), "L"));
        }
      }
      new Stock(
              MOBILE_GENERATOR,
              MOBILE_GENERATOR,
              unit.initial(),
              0,
              unit.capacity(),
              Scale.of(unit.capacity(), "L"))
          .replay(
              report,
              unit,
              entry(state.figures(), ResourcePlan.FUEL),
              step ->
                  -state.tanks().values().stream().mapToDouble(feed -> feed.at(step)).sum()
                      - state.kw(step) * unit.litresPerKwh() * study.horizon().stepHours());
    }
  }

  void batteries() {
    for (MobileBattery unit : study.power().mobileBatteries()) {
      ResourcePlan state = stateOf(unit);
      for (int step = 1; step <= plan.steps(); step++) {
        output(unit, step, unit.kva());
        report
            .at(unit, step)
            .within(
                MOBILE_BATTERY,
                "the output",
                state.kw(step),
                -unit.maxChargeKw(),
                unit.maxDischargeKw(),
                Scale.of(Math.max(unit.maxChargeKw(), unit.maxDischargeKw()), "kW"));
      }
      new Stock(MOBILE_BATTERY, MOBILE_BATTERY, unit.initialSoc(), unit.minSoc(), 1, Scale.SHARE)
          .replay(
              report,
              unit,
              entry(state.figures(), ResourcePlan.SOC),
              step -> {
                double kw = state.kw(step);
                return -(kw > 0 ? kw / unit.dischargeEfficiency() : kw * unit.chargeEfficiency())
                    * study.horizon().stepHours()
                    / unit.kwh();
              });
    }
  }

  /** Checks where a mobile unit feeds and its rating, and returns its reactive output. */
  @CanIgnoreReturnValue
  private double output(Vehicle unit, int step, double kva) {
    Scale scale = Scale.of(kva, "kVA");
    double kvar = kvarAt(connection(unit, step).map(Connection::node), unit, step, scale);
    report
        .at(unit, step)
        .atMost(
            kindOf(unit),
            "the apparent power",
            Math.hypot(stateOf(unit).kw(step), kvar),
            kva,
            scale);
    return kvar;
  }

  /** Checks that a resource feeds one node at most, and returns its reactive output. */
  private double kvarAt(Optional<String> node, Asset asset, int step, Scale scale) {
    double kvar = 0;
    for (Map.Entry<String, PowerPlan.Flow> feed : stateOf(asset).power().entrySet()) {
      PowerPlan.Flow flow = feed.getValue();
      kvar += flow.kvar().at(step);
      if (!node.equals(Optional.of(feed.getKey()))) {
        report
            .at(asset, step)
            .equal(
                kindOf(asset),
                "not being connected to " + quote(feed.getKey()) + ", its output there",
                Math.hypot(flow.kw().at(step), flow.kvar().at(step)),
                0,
                scale);
      }
    }
    return kvar;
  }
}
