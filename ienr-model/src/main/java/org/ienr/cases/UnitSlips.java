package org.ienr.cases;

import static org.ienr.cases.internal.UserText.number;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Warns of values that are possible, but more likely to have been given in another unit. */
record UnitSlips(Case subject, Findings findings) {
  void check() {
    time();
    power();
    gas();
  }

  private void time() {
    minutes(findings.at("horizon").at("stepHours"), subject.horizon().stepHours());
    Place travel = findings.at("travel");
    subject.travel().defaultHours().ifPresent(hours -> minutes(travel.at("defaultHours"), hours));
    travel
        .at("routes")
        .each(
            subject.travel().routes(), (place, route) -> minutes(place.at("hours"), route.hours()));
    subject
        .profiles()
        .forEach(
            (name, multipliers) -> {
              double peak = largest(multipliers, Double::doubleValue);
              if (peak > 10) {
                findings
                    .at("profiles")
                    .at(name)
                    .report(
                        "multiplies demand by up to " + number(peak),
                        "If these are percentages, divide by 100");
              }
            });
    findings
        .at("repair")
        .at("damage")
        .each(
            subject.repair().damage(),
            (place, damage) -> {
              double fastest = largest(damage.progressPerHour(), Double::doubleValue);
              if (fastest > 4 || damage.progressPerHour().get(0) > 1) {
                place
                    .at("progressPerHour")
                    .report(
                        "does up to " + number(fastest) + " whole repairs in an hour",
                        "If these are hours, percentages or decimal commas, give shares: 0.25 for 4 hours");
              }
            });
  }

  private static void minutes(Place place, double hours) {
    if (hours >= 10) {
      place.report(number(hours) + " hours is very long", "If it is in minutes, divide by 60");
    }
  }

  private void power() {
    PowerSystem power = subject.power();
    Place section = findings.at("power");
    double load = power.nodes().stream().mapToDouble(node -> Math.max(0, node.kw())).sum();
    double largestLoad = largest(power.nodes(), PowerNode::kw);
    if (power.baseKv() >= 200) {
      section
          .at("baseKv")
          .report(
              number(power.baseKv()) + " kV is very high for a distribution network",
              "If it is in volts, divide by 1000");
    } else if (power.baseKv() >= 1 && largestLoad > 0 && largestLoad < 5) {
      section
          .at("nodes")
          .report(
              "the largest load is only " + number(largestLoad) + " kW",
              "If the loads are in MW, multiply by 1000");
    }
    // At 10,000 kW per kV a feeder would carry nearly 6,000 A.
    if (load > 1e4 * power.baseKv() * Math.max(1, power.substations().size())) {
      section
          .at("nodes")
          .report(
              "the loads add up to "
                  + Math.round(load)
                  + " kW, too much for "
                  + number(power.baseKv())
                  + " kV",
              "If they are in W, divide by 1000");
    }
    section
        .at("substations")
        .each(
            power.substations(),
            (place, each) -> mega(place.at("kva"), each.kva(), 100, load, "MVA"));
    Map<String, Double> behind = loadsBehind(power);
    section
        .at("branches")
        .each(
            power.branches(),
            (place, each) ->
                mega(
                    place.at("kva"),
                    each.kva().orElse(0),
                    10,
                    behind.getOrDefault(each.id(), load),
                    "MVA"));
    section
        .at("batteries")
        .each(
            power.batteries(), (place, each) -> mega(place.at("kwh"), each.kwh(), 5, load, "MWh"));
    section
        .at("generators")
        .each(
            power.generators(),
            (place, generator) -> {
              for (FuelType fuel : FuelType.values()) {
                generator.mode(fuel).ifPresent(mode -> mode(place.at(fuel.key()), mode));
              }
            });
  }

  /** Returns the kW behind each branch that is the only way to them. */
  private static Map<String, Double> loadsBehind(PowerSystem power) {
    SetMultimap<String, Branch> branches = HashMultimap.create();
    for (Branch branch : power.branches()) {
      branches.put(branch.from(), branch);
      branches.put(branch.to(), branch);
    }
    Map<String, Double> kw = new HashMap<>();
    power.nodes().forEach(node -> kw.put(node.id(), Math.max(0, node.kw())));
    power.substations().forEach(substation -> kw.remove(substation.node()));
    Map<String, Double> behind = new HashMap<>();
    Deque<String> ends = new ArrayDeque<>(kw.keySet());
    while (!ends.isEmpty()) {
      String end = ends.remove();
      Double own = kw.get(end);
      if (own != null && branches.get(end).size() == 1) {
        Branch branch = branches.removeAll(end).iterator().next();
        String other = branch.from().equals(end) ? branch.to() : branch.from();
        behind.put(branch.id(), own);
        branches.remove(other, branch);
        kw.computeIfPresent(other, (node, sum) -> sum + own);
        ends.add(other);
      }
    }
    return behind;
  }

  private static void mega(
      Place place, double rating, double smallestUsual, double loadKw, String unit) {
    if (rating > 0 && rating < smallestUsual && rating < loadKw / 50) {
      place.report(
          number(rating) + " is tiny beside " + Math.round(loadKw) + " kW of load",
          "If it is in " + unit + ", multiply by 1000");
    }
  }

  private static void mode(Place place, FuelMode mode) {
    if (mode.kva() < mode.ratedKw()) {
      place
          .at("kva")
          .report(
              number(mode.kva())
                  + " is below the curve's "
                  + number(mode.ratedKw())
                  + " kW, and so limits the output",
              "If it is in MVA, multiply by 1000");
    }
    // Engines burn about 0.3 litres of diesel, or 0.3 Sm³ of gas, per kWh.
    double perKwh = mode.curve().get(mode.curve().size() - 1).perHour() / mode.ratedKw();
    if (perKwh < 0.1 || perKwh > 2) {
      place
          .at("curve")
          .report(
              String.format(
                  Locale.ROOT, "burns %.3g per kWh at full load, where about 0.3 is usual", perKwh),
              "Check that outputs are in kW, and fuel in litres or Sm3 per hour");
    }
  }

  private void gas() {
    GasSystem gas = subject.gas();
    Place place = findings.at("gas").at("maxKpa");
    if (gas.maxKpa() > 15_000) {
      place.report(
          number(gas.maxKpa()) + " kPa is more than pipelines hold",
          "If pressures are in Pa, divide by 1000");
    } else if (!gas.nodes().isEmpty() && gas.maxKpa() < 10) {
      place.report(
          number(gas.maxKpa()) + " kPa is very low", "If pressures are in bar, multiply by 100");
    }
  }

  private static <T> double largest(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).max().orElse(0);
  }
}
