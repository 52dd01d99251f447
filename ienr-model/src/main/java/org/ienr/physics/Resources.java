package org.ienr.physics;

import static com.google.common.collect.ImmutableMap.toImmutableMap;
import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.Table;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ienr.cases.Case;
import org.ienr.cases.Connection;
import org.ienr.cases.MobileBattery;
import org.ienr.cases.MobileGenerator;
import org.ienr.cases.Solar;
import org.ienr.cases.Vehicle;
import org.ienr.physics.internal.power.Complex;
import org.ienr.plan.Plan;
import org.ienr.plan.ResourcePlan;
import org.ienr.plan.Series;

/** Sorts a plan's resources into the case's solar panels and mobile units, and the rest. */
final class Resources {
  private final Case study;
  private final Plan plan;
  private final Map<String, String> nodeBySite;
  private final Table<String, String, ResourcePlan> byKindAndId = HashBasedTable.create();

  Resources(Case study, Plan plan) {
    this.study = study;
    this.plan = plan;
    nodeBySite =
        study.power().connections().stream()
            .collect(toImmutableMap(Connection::site, Connection::node));
    plan.resources().forEach(each -> byKindAndId.put(each.kind(), each.id(), each));
  }

  double solarKw(Solar panels, int step) {
    return entry(byKindAndId.row(ResourcePlan.SOLAR), panels).kw(step);
  }

  List<Mobile<MobileGenerator>> generators() {
    return mobile(
        study.power().mobileGenerators(), ResourcePlan.MOBILE_GENERATOR, ResourcePlan.FUEL);
  }

  List<Mobile<MobileBattery>> batteries() {
    return mobile(study.power().mobileBatteries(), ResourcePlan.MOBILE_BATTERY, ResourcePlan.SOC);
  }

  private <V extends Vehicle> List<Mobile<V>> mobile(List<V> units, String kind, String stock) {
    return units.stream()
        .map(unit -> new Mobile<>(unit, entry(byKindAndId.row(kind), unit), stock, this))
        .toList();
  }

  /** Returns the resources of a variant, whose ratings the case does not hold. */
  List<ResourcePlan> others() {
    Set<String> known =
        Set.of(ResourcePlan.SOLAR, ResourcePlan.MOBILE_GENERATOR, ResourcePlan.MOBILE_BATTERY);
    return plan.resources().stream().filter(each -> !known.contains(each.kind())).toList();
  }

  /** A mobile generator or battery, with its plan. */
  static final class Mobile<V extends Vehicle> {
    final V unit;

    /** The litres on board, or the state of charge. */
    final Series stock;

    private final ResourcePlan plan;
    private final Resources all;

    private Mobile(V unit, ResourcePlan plan, String stock, Resources all) {
      this.unit = unit;
      this.plan = plan;
      this.stock = entry(plan.figures(), stock);
      this.all = all;
    }

    /** Returns its node, in a step in which it is on duty and parked at a connection. */
    Optional<String> node(int step) {
      return plan.itinerary()
          .map(itinerary -> itinerary.at(step))
          .filter(position -> position.parked() && unit.isOnDuty(all.study.horizon(), step))
          .map(position -> all.nodeBySite.get(position.site()));
    }

    Complex output(int step) {
      return node(step)
          .map(plan.power()::get)
          .map(flow -> new Complex(flow.kw().at(step), flow.kvar().at(step)))
          .orElse(Complex.ZERO);
    }
  }
}
