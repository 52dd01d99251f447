package org.ienr.audit;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static org.ienr.cases.internal.UserText.quote;
import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import java.util.Set;
import org.ienr.cases.Case;
import org.ienr.cases.Connection;
import org.ienr.cases.Damage;
import org.ienr.cases.FuelType;
import org.ienr.cases.RepairUnit;
import org.ienr.cases.Tanker;
import org.ienr.cases.Vehicle;
import org.ienr.plan.Itinerary;
import org.ienr.plan.Plan;

/** Checks that vehicles go only to their own sites, and take the time that a trip takes. */
record MobilityRules(Case study, Plan plan, Report report) {
  private static final String RULE = "mobility";

  void check() {
    for (RepairUnit unit : study.repair().units()) {
      follow(
          unit,
          entry(plan.repair().units(), unit),
          study.repair().damage().stream()
              .filter(unit::canRepair)
              .map(Damage::site)
              .collect(toImmutableSet()));
    }
    Set<String> connections =
        study.power().connections().stream().map(Connection::site).collect(toImmutableSet());
    for (Vehicle unit :
        Iterables.<Vehicle>concat(
            study.power().mobileGenerators(), study.power().mobileBatteries())) {
      follow(
          unit,
          new ResourceRules(study, plan, report).stateOf(unit).itinerary().orElseThrow(),
          connections);
    }
    for (FuelType fuel : FuelType.values()) {
      Set<String> sites = ImmutableSet.copyOf(study.sites(fuel));
      for (Tanker tanker : study.fuel().tankers()) {
        if (tanker.fuel() == fuel) {
          follow(tanker, entry(plan.fuel().tankers(), tanker).itinerary(), sites);
        }
      }
    }
  }

  void follow(Vehicle unit, Itinerary itinerary, Set<String> goals) {
    String from = unit.start();
    int travelled = 0;
    for (int step = 1; step <= plan.steps(); step++) {
      Report.Spot at = report.at(unit, step);
      Itinerary.Position position = itinerary.at(step);
      if (travelled > 0 && !position.site().equals(itinerary.at(step - 1).site())) {
        at.fail(
            RULE,
            "it was travelling to "
                + quote(itinerary.at(step - 1).site())
                + " and never parks there");
      }
      if (travelled == 0 && !position.parkedAt(from) && !unit.isOnDuty(study.horizon(), step)) {
        at.fail("shift", "it sets out while off duty");
      }
      if (!position.parked()) {
        travelled++;
      } else if (travelled > 0 || !position.site().equals(from)) {
        trip(at, from, position.site(), travelled, goals);
        from = position.site();
        travelled = 0;
      }
    }
    if (travelled > 0) {
      report.at(unit, plan.steps()).fail(RULE, "it is still travelling when the horizon ends");
    }
  }

  private void trip(Report.Spot at, String from, String to, int travelled, Set<String> goals) {
    if (!goals.contains(to)) {
      at.fail(
          RULE,
          "it goes to " + quote(to) + ", which is not a site for its kind of unit, or its skills");
      return;
    }
    // Only a trip from a wrong site, already reported, can have no time.
    study
        .travel()
        .hours(from, to)
        .ifPresent(
            hours -> {
              int needed = study.horizon().stepsAtLeast(hours);
              if (travelled != needed) {
                at.fail(
                    RULE,
                    "the trip from "
                        + quote(from)
                        + " to "
                        + quote(to)
                        + " takes "
                        + needed
                        + " steps, not "
                        + travelled);
              }
            });
  }
}
