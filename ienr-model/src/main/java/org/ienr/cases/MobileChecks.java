package org.ienr.cases;

import java.util.HashMap;
import java.util.Map;

/** Checks mobile generators and batteries, and where they connect. */
record MobileChecks(PowerSystem power, References known) {
  void check(Place place) {
    place.at("mobileGenerators").eachAsset(power.mobileGenerators(), MobileChecks::generator);
    place.at("mobileBatteries").eachAsset(power.mobileBatteries(), MobileChecks::battery);
    Map<String, Place> sites = new HashMap<>();
    place
        .at("connections")
        .each(
            power.connections(),
            (at, connection) -> {
              at.at("site")
                  .uniqueName(
                      connection.site(),
                      sites,
                      "Give each connection its own site; a route of 0 hours can join two");
              known.powerNode(at.at("node"), connection.node());
            });
    if (power.connections().isEmpty()
        && power.mobileGenerators().size() + power.mobileBatteries().size() > 0) {
      place
          .at("connections")
          .report(
              "is empty, so no mobile unit can feed anything",
              "List a site and a node where they can plug in");
    }
  }

  private static void generator(Place place, MobileGenerator unit) {
    FieldWorkChecks.vehicle(place, unit);
    place.at("kw").positive(unit.kw());
    place.at("kva").positive(unit.kva());
    place.at("litresPerKwh").positive(unit.litresPerKwh());
    place.stock(unit.capacity(), unit.initial());
  }

  private static void battery(Place place, MobileBattery unit) {
    FieldWorkChecks.vehicle(place, unit);
    place.at("kwh").positive(unit.kwh());
    place.at("maxChargeKw").nonNegative(unit.maxChargeKw());
    place.at("maxDischargeKw").nonNegative(unit.maxDischargeKw());
    place.at("kva").nonNegative(unit.kva());
    place.at("chargeEfficiency").efficiency(unit.chargeEfficiency());
    place.at("dischargeEfficiency").efficiency(unit.dischargeEfficiency());
    place.at("initialSoc").share(unit.initialSoc());
    place.at("minSoc").share(unit.minSoc());
    if (unit.minSoc() > 0 && unit.minSoc() <= 1) {
      place.at("initialSoc").atLeast(unit.initialSoc(), "minSoc", unit.minSoc());
    }
  }
}
