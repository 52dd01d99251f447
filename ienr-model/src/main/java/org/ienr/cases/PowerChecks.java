package org.ienr.cases;

import static org.ienr.cases.internal.UserText.number;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ienr.cases.internal.UserText;

/** Checks the power network and its sources. */
record PowerChecks(PowerSystem power, References known) {
  void check(Place place) {
    place.at("baseKv").between(power.baseKv(), 0.001, 1e6, "Give the line-to-line voltage in kV");
    perUnit(place.at("minPu"), power.minPu());
    perUnit(place.at("maxPu"), power.maxPu());
    place.at("minPu").atMost(power.minPu(), "maxPu", power.maxPu());
    if (power.nodes().isEmpty()) {
      place.at("nodes").report("is empty", "List at least one node");
    }
    place.at("nodes").eachAsset(power.nodes(), this::node);
    place.at("branches").eachAsset(power.branches(), new BranchChecks(power, known)::check);
    Map<String, Double> heldVoltages = new HashMap<>();
    place
        .at("substations")
        .eachAsset(power.substations(), (at, each) -> substation(at, each, heldVoltages));
    place.at("generators").eachAsset(power.generators(), this::generator);
    place.at("batteries").eachAsset(power.batteries(), this::battery);
    place.at("solar").eachAsset(power.solar(), this::solar);
    place.at("capacitors").eachAsset(power.capacitors(), this::capacitor);
    place.at("baseOutputs").eachAsset(power.baseOutputs(), this::baseOutput);
    power.maxSwitchOperations().ifPresent(place.at("maxSwitchOperations")::nonNegative);
    power.coldLoad().ifPresent(surge -> coldLoad(place.at("coldLoad"), surge));
  }

  private void solar(Place place, Solar panels) {
    known.powerNode(place.at("node"), panels.node());
    place.at("kw").nonNegative(panels.kw());
    known.profile(place, panels.sunshine());
  }

  private static void coldLoad(Place place, ColdLoad surge) {
    place
        .at("factor")
        .between(surge.factor(), 1, 20, "Give the surge over the usual demand, such as 1.5");
    place.at("hours").nonNegative(surge.hours());
  }

  static void perUnit(Place place, double voltage) {
    place.between(voltage, 0.01, 2, "Give a voltage per unit, such as 0.95");
  }

  private void node(Place place, PowerNode node) {
    place.at("kw").finite(node.kw());
    place.at("kvar").finite(node.kvar());
    place.at("weight").nonNegative(node.weight());
    known.profile(place, node.profile());
    place.position(node.x(), node.y());
    place.description(node.name(), node.area(), node.customers());
    node.coldLoad().ifPresent(surge -> coldLoad(place.at("coldLoad"), surge));
    node.minPu().ifPresent(pu -> perUnit(place.at("minPu"), pu));
    node.maxPu().ifPresent(pu -> perUnit(place.at("maxPu"), pu));
    if (node.minPu().isPresent()) {
      place.at("minPu").atMost(power.minPu(node), "maxPu", power.maxPu(node));
    } else if (node.maxPu().isPresent()) {
      place.at("maxPu").atLeast(power.maxPu(node), "minPu", power.minPu(node));
    }
  }

  private void capacitor(Place place, Capacitor capacitor) {
    known.powerNode(place.at("node"), capacitor.node());
    place.at("kvar").finite(capacitor.kvar());
  }

  private void baseOutput(Place place, BaseOutput output) {
    known.powerNode(place.at("node"), output.node());
    place.at("kw").finite(output.kw());
    place.at("kvar").finite(output.kvar());
  }

  private void substation(Place place, Substation substation, Map<String, Double> heldVoltages) {
    known.powerNode(place.at("node"), substation.node());
    place.at("kva").nonNegative(substation.kva());
    substation.maxKw().ifPresent(place.at("maxKw")::nonNegative);
    known.profile(place, substation.profile());
    Place voltage = place.at("voltagePu");
    PowerNode node = known.powerNodes.get(substation.node());
    substation
        .voltagePu()
        .ifPresent(
            pu -> {
              if (!voltage.finite(pu) || node == null) {
                return;
              }
              voltage.atLeast(pu, "its node's minPu", power.minPu(node));
              voltage.atMost(pu, "its node's maxPu", power.maxPu(node));
              Double held = heldVoltages.putIfAbsent(node.id(), pu);
              if (held != null && held != pu) {
                voltage.report(
                    "another substation holds the same node at " + number(held),
                    "Give both the same voltage");
              }
            });
  }

  private void generator(Place place, Generator generator) {
    known.powerNode(place.at("node"), generator.node());
    place.at("maxKvar").nonNegative(generator.maxKvar());
    generator.maxFuelSwitches().ifPresent(place.at("maxFuelSwitches")::nonNegative);
    if (generator.diesel().isEmpty() && generator.gas().isEmpty()) {
      place.report("has no fuel", "Give a diesel mode, a gas mode or both");
    }
    for (FuelType fuel : FuelType.values()) {
      generator.mode(fuel).ifPresent(mode -> mode(place.at(fuel.key()), mode, fuel));
      generator
          .mode(fuel)
          .filter(mode -> !mode.curve().isEmpty() && generator.minKw() > 0)
          .ifPresent(
              mode ->
                  place
                      .at("minKw")
                      .atMost(
                          generator.minKw(),
                          "the " + fuel.key() + " curve's last kw",
                          mode.ratedKw()));
    }
    place.at("minKw").nonNegative(generator.minKw());
  }

  private void mode(Place place, FuelMode mode, FuelType fuel) {
    place.at("kva").positive(mode.kva());
    curve(place.at("curve"), mode.curve());
    place.at("idlePerHour").nonNegative(mode.idlePerHour());
    if (mode.idlePerHour() > 0 && !mode.curve().isEmpty()) {
      place
          .at("idlePerHour")
          .atMost(mode.idlePerHour(), "the curve's first perHour", mode.curve().get(0).perHour());
    }
    mode.tank().ifPresent(id -> tank(place.at("tank"), id, fuel));
    if (fuel == FuelType.GAS) {
      mode.gasNode().ifPresent(id -> known.gasNode(place.at("gasNode"), id));
    } else if (mode.gasNode().isPresent()) {
      place
          .at("gasNode")
          .report("a diesel mode cannot burn piped gas", "Move the key to the gas mode");
    }
    if (mode.tank().isEmpty() && mode.gasNode().isEmpty()) {
      place.report(
          "has no supply of fuel",
          fuel == FuelType.GAS ? "Give a tank, a gasNode or both" : "Give a tank");
    }
  }

  private void tank(Place place, String id, FuelType fuel) {
    place.refersTo(id, known.tanks, "fuel.tanks");
    FuelType otherFuel = fuel == FuelType.GAS ? FuelType.DIESEL : FuelType.GAS;
    Tank tank = known.tanks.get(id);
    if (tank != null && tank.fuel() == otherFuel) {
      place.report(
          UserText.quote(id) + " holds " + otherFuel.key(), "Name a " + fuel.key() + " tank");
    }
  }

  private static void curve(Place place, List<CurvePoint> curve) {
    if (curve.isEmpty()) {
      place.report("is empty", "Give at least the point at the rated output");
    }
    place.each(
        curve,
        (at, point) -> {
          if (point.kw() == 0) {
            at.at("kw")
                .report(
                    "is 0",
                    "Leave this point out: every curve starts at 0 kW; idle fuel is idlePerHour");
          } else {
            at.at("kw").positive(point.kw());
          }
          at.at("perHour").nonNegative(point.perHour());
        });
    for (int i = 1; i < curve.size(); i++) {
      CurvePoint before = curve.get(i - 1);
      CurvePoint point = curve.get(i);
      if (point.kw() <= before.kw()) {
        place
            .at(i)
            .at("kw")
            .report(
                number(point.kw()) + " is out of order after " + number(before.kw()),
                "List the points by rising kw");
      } else if (point.perHour() < before.perHour()) {
        place
            .at(i)
            .at("perHour")
            .report(
                "falls from "
                    + number(before.perHour())
                    + " to "
                    + number(point.perHour())
                    + " as output rises",
                "Give the fuel burned per hour, not per kWh");
      }
    }
  }

  private void battery(Place place, Battery battery) {
    known.powerNode(place.at("node"), battery.node());
    place.at("kwh").positive(battery.kwh());
    place.at("maxChargeKw").nonNegative(battery.maxChargeKw());
    place.at("maxDischargeKw").nonNegative(battery.maxDischargeKw());
    place.at("kva").nonNegative(battery.kva());
    place.at("maxKvar").nonNegative(battery.maxKvar());
    place.at("chargeEfficiency").efficiency(battery.chargeEfficiency());
    place.at("dischargeEfficiency").efficiency(battery.dischargeEfficiency());
    place.at("minSoc").share(battery.minSoc());
    place.at("maxSoc").share(battery.maxSoc());
    place.at("initialSoc").share(battery.initialSoc());
    place.at("minSoc").atMost(battery.minSoc(), "maxSoc", battery.maxSoc());
    if (battery.minSoc() <= battery.maxSoc() && battery.initialSoc() <= 1) {
      place.at("initialSoc").atLeast(battery.initialSoc(), "minSoc", battery.minSoc());
      place.at("initialSoc").atMost(battery.initialSoc(), "maxSoc", battery.maxSoc());
    }
  }
}
