package org.ienr.cli;

import static java.util.stream.Collectors.joining;
import static org.ienr.cli.SummaryPage.amount;
import static org.ienr.cli.SummaryPage.format;
import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ienr.cases.Case;
import org.ienr.cases.FuelType;
import org.ienr.cases.Tank;
import org.ienr.cases.internal.UserText;
import org.ienr.physics.AcReplay;
import org.ienr.physics.GasReplay;
import org.ienr.physics.Reading;
import org.ienr.plan.Plan;

/** The summary's account of the exact AC and gas replays. */
record ReplaySummary(Case study, Plan plan, SummaryClock clock) {
  private static final int MOST_EXCESSES = 8;

  List<String> power(AcReplay replay) {
    List<String> lines = new ArrayList<>();
    lines.add("Losses         " + amount(replay.lossKwh()) + " kWh");
    replay.worstVoltage().ifPresent(reading -> lines.add("Worst voltage  " + describe(reading)));
    replay.worstBranch().ifPresent(reading -> lines.add("Worst branch   " + describe(reading)));
    replay.worstSource().ifPresent(reading -> lines.add("Worst source   " + describe(reading)));
    lines.add(
        "The plan's linear model ignores losses, so a source at its rating is really a little over.");
    if (replay.holds()) {
      lines.add("With losses, every voltage, rating and battery charge is within its limit.");
    } else {
      lines.add(
          "With losses, these limits are passed, each shown at its worst; --ac-safe plans with margins:");
      Collection<Reading> worst =
          replay.excesses().stream()
              .collect(
                  Collectors.toMap(
                      reading -> List.of(reading.kind(), reading.asset()),
                      reading -> reading,
                      (a, b) -> b.amount() > a.amount() ? b : a,
                      LinkedHashMap::new))
              .values();
      SummaryPage.atMost(
              MOST_EXCESSES,
              worst.stream()
                  .sorted(Comparator.comparingDouble(ReplaySummary::severity).reversed())
                  .map(this::describe)
                  .toList(),
              "limits")
          .forEach(line -> lines.add("  " + line));
    }
    Map<String, Tank> tanks = Maps.uniqueIndex(study.fuel().tanks(), Tank::id);
    for (Reading shortfall : replay.fuelShortfalls()) {
      boolean mobile = shortfall.kind() == Reading.Kind.MOBILE_GENERATOR_FUEL;
      lines.add(
          format(
              "%s %s needs %s %s more by the end of %s, to cover losses.",
              mobile ? "Mobile generator" : "Tank",
              shortfall.asset(),
              amount(shortfall.amount()),
              Timetables.unit(mobile ? FuelType.DIESEL : entry(tanks, shortfall.asset()).fuel()),
              clock.span(shortfall.step(), shortfall.step())));
    }
    return lines;
  }

  private static double severity(Reading reading) {
    return reading.amount() / Math.max(1, reading.limit());
  }

  private String describe(Reading reading) {
    String when = clock.span(reading.step(), reading.step());
    String unit = reading.kind().unit();
    return switch (reading.kind()) {
      case LOW_VOLTAGE, HIGH_VOLTAGE ->
          format(
              "node %s: %.5f pu, limit %s, %s",
              reading.asset(), reading.actual(), UserText.number(reading.limit()), when);
      case BATTERY_CHARGE, MOBILE_BATTERY_CHARGE ->
          format(
              "%s: charge %.2f%%, limit %.2f%%, %s",
              reading.asset(), 100 * reading.actual(), 100 * reading.limit(), when);
      case NO_REFERENCE ->
          format(
              "the island of node %s has no source to hold its voltage, %s", reading.asset(), when);
      case NO_SOLUTION ->
          format(
              "the island of node %s has no AC solution, so its voltage may collapse, %s",
              reading.asset(), when);
      default ->
          format(
              "%s: %,.1f %s, limit %,.1f%s, %s",
              reading.asset(),
              reading.actual(),
              unit,
              reading.limit(),
              reading.limit() > 0
                  ? format(" (%.1f%%)", 100 * reading.actual() / reading.limit())
                  : "",
              when);
    };
  }

  List<String> gas() {
    GasReplay replay = GasReplay.of(study, plan);
    List<String> lines = new ArrayList<>();
    replay
        .worstPressure()
        .ifPresent(worst -> lines.add(difference("Pressures", worst, "kPa", 1e-4)));
    replay.worstFlow().ifPresent(worst -> lines.add(difference("Flows", worst, "Sm3/h", 0.01)));
    if (!replay.unsolvedSteps().isEmpty()) {
      lines.add(
          "The exact equations did not converge at "
              + replay.unsolvedSteps().stream().map(clock::start).collect(joining(", "))
              + ".");
    }
    return lines;
  }

  private String difference(
      String what, GasReplay.Difference worst, String unit, double negligible) {
    return worst.amount() <= negligible
        ? format(
            "%s match the exact Weymouth equation within %s %s.", what, amount(negligible), unit)
        : format(
            "%s differ from the exact Weymouth equation by up to %s %s (%s, %s).",
            what,
            amount(worst.amount()),
            unit,
            worst.asset(),
            clock.span(worst.step(), worst.step()));
  }
}
