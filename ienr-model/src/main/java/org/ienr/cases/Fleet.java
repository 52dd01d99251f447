package org.ienr.cases;

import com.google.common.collect.ImmutableList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Mobile units that share the sites they may visit: the crews, the tankers of one fuel, or the
 * mobile sources.
 *
 * @param starts one for each unit
 * @param sites distinct
 */
record Fleet(String name, List<String> starts, List<String> sites) {
  static ImmutableList<Fleet> all(
      Repairs repair, FuelSystem fuel, GasSystem gas, PowerSystem power) {
    ImmutableList.Builder<Fleet> fleets = ImmutableList.builder();
    fleets.add(
        new Fleet(
            "repair units",
            repair.units().stream().map(RepairUnit::start).toList(),
            repair.damage().stream().map(Damage::site).distinct().toList()));
    for (FuelType type : FuelType.values()) {
      List<String> starts =
          fuel.tankers().stream()
              .filter(tanker -> tanker.fuel() == type)
              .map(Tanker::start)
              .toList();
      fleets.add(new Fleet(type.key() + " tankers", starts, fuel.sites(type, gas)));
    }
    fleets.add(
        new Fleet(
            "mobile units",
            Stream.<Vehicle>concat(
                    power.mobileGenerators().stream(), power.mobileBatteries().stream())
                .map(Vehicle::start)
                .toList(),
            power.connections().stream().map(Connection::site).distinct().toList()));
    return fleets.build();
  }

  /** Returns every start and site of some fleets. */
  static Set<String> names(List<Fleet> fleets) {
    Set<String> names = new LinkedHashSet<>();
    for (Fleet fleet : fleets) {
      names.addAll(fleet.starts());
      names.addAll(fleet.sites());
    }
    return names;
  }
}
