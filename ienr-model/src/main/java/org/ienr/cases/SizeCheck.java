package org.ienr.cases;

import com.google.errorprone.annotations.FormatMethod;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Refuses a case whose plan or table of trips would not fit in memory. */
final class SizeCheck {
  private static final int MOST_ITEMS = 200_000;
  private static final long MOST_ITEM_STEPS = 10_000_000;
  private static final long MOST_TRIPS = 10_000_000;

  private SizeCheck() {}

  /** Counts what has values in every step of a plan. */
  static long items(
      PowerSystem power, GasSystem gas, FuelSystem fuel, List<Zone> zones, Repairs repair) {
    long assets =
        Stream.of(
                power.nodes(),
                power.branches(),
                power.substations(),
                power.generators(),
                power.batteries(),
                power.solar(),
                power.capacitors(),
                power.baseOutputs(),
                power.mobileGenerators(),
                power.mobileBatteries(),
                power.connections(),
                gas.regulators(),
                gas.valves(),
                gas.nodes(),
                gas.pipes(),
                gas.compressors(),
                gas.sources(),
                gas.storages(),
                fuel.tanks(),
                fuel.tankers(),
                zones,
                repair.units(),
                repair.damage())
            .mapToLong(List::size)
            .sum();
    long curvePoints =
        power.generators().stream()
            .flatMap(unit -> Stream.concat(unit.diesel().stream(), unit.gas().stream()))
            .mapToLong(mode -> mode.curve().size())
            .sum();
    return assets + curvePoints;
  }

  static void check(Findings findings, int steps, long items, List<Fleet> fleets) {
    if (items > MOST_ITEMS) {
      findings.add(
          new Fault(
              KeyPath.ROOT,
              tooLarge(MOST_ITEMS, "%,d assets and curve points", items),
              "Split the case"));
      return;
    }
    if (steps <= TimeChecks.MOST_STEPS && steps * items > MOST_ITEM_STEPS) {
      findings
          .at("horizon")
          .at("steps")
          .report(
              tooLarge(
                  MOST_ITEM_STEPS, "%,d steps times %,d assets and curve points", steps, items),
              "Use fewer, longer steps, or split the case");
    }
    for (Fleet fleet : fleets) {
      long starts = fleet.starts().stream().distinct().count();
      long trips = starts == 0 ? 0 : (starts + fleet.sites().size()) * fleet.sites().size();
      if (trips > MOST_TRIPS) {
        findings.add(
            new Fault(
                KeyPath.ROOT,
                tooLarge(MOST_TRIPS, "%,d possible trips of %s", trips, fleet.name()),
                "Split the case, so that it has fewer sites"));
      }
    }
  }

  @FormatMethod
  private static String tooLarge(long most, String what, Object... counts) {
    return String.format(
        Locale.ROOT,
        "the case is too large: %s is above the limit of %,d",
        String.format(Locale.ROOT, what, counts),
        most);
  }
}
