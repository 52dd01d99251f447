package org.ienr.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ienr.physics.AcReplay;
import org.ienr.physics.Reading;
import org.ienr.plan.Outcome;

/** What the search proved, and what the audit and the exact AC power flow found. */
record Checks(Sheet sheet, Facts facts, Outcome outcome) {
  private static final int MOST_EXCESSES = 15;

  void write() {
    Html html = sheet.html;
    sheet.section("checks", "Checks");
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "Search",
            outcome.status()
                + " after "
                + Words.amount(outcome.elapsed().toMillis() / 1e3, "s")
                + ": "
                + Verdict.meaning(outcome)));
    outcome
        .objective()
        .ifPresent(
            objective ->
                rows.add(
                    List.of(
                        "Objective",
                        Words.fixed(objective, 4)
                            + ", which is the service less small penalties. "
                            + (outcome.bound().isPresent()
                                ? "No plan exceeds " + Words.fixed(outcome.bound().getAsDouble(), 4)
                                : "No bound is proven"))));
    rows.add(
        List.of(
            "Audit",
            outcome.verified()
                ? "✓ Every constraint of the model is met"
                : "✕ "
                    + Words.count(outcome.violations().size(), "violation")
                    + ", listed at the top"));
    rows.add(
        List.of(
            "Exact AC flow",
            "Losses are "
                + Words.amount(facts.ac.lossKwh(), "kWh")
                + "; the plan's linear model leaves them out"));
    facts
        .ac
        .worstVoltage()
        .ifPresent(reading -> rows.add(List.of("Worst voltage", "node " + describe(reading))));
    facts
        .ac
        .worstBranch()
        .ifPresent(reading -> rows.add(List.of("Busiest branch", describe(reading))));
    facts
        .ac
        .worstSource()
        .ifPresent(reading -> rows.add(List.of("Busiest source", describe(reading))));
    html.table("table.results", List.of("Check", "Result"), rows);
    List<Reading> excesses = new ArrayList<>(worstExcesses(facts.ac));
    excesses.addAll(facts.ac.fuelShortfalls());
    if (!excesses.isEmpty()) {
      html.add("h3", "Limits exceeded once losses count");
      html.add(
          "p.note",
          "Each at its worst. A source planned at its rating is really a little over; solve --ac-safe leaves margins, and a short tank needs a little more fuel.");
      html.table(
          "table",
          List.of("What", "Asset", "When", ">Exact", ">Limit", ">Exceeded by"),
          excesses.stream()
              .limit(MOST_EXCESSES)
              .map(
                  each ->
                      List.of(
                          what(each),
                          each.asset(),
                          when(each),
                          value(each, each.actual()),
                          value(each, each.limit()),
                          value(each, each.amount())))
              .toList());
      if (excesses.size() > MOST_EXCESSES) {
        html.add(
            "p.note", "And " + (excesses.size() - MOST_EXCESSES) + " more, in ac-excesses.csv.");
      }
    }
    html.close();
  }

  /** Returns the worst reading of each limit that is exceeded, the gravest first. */
  static List<Reading> worstExcesses(AcReplay replay) {
    Set<List<Object>> seen = new HashSet<>();
    List<Reading> worst = new ArrayList<>(replay.excesses());
    worst.sort(Comparator.comparingDouble(each -> -each.amount() / Math.max(1, each.limit())));
    worst.removeIf(each -> !seen.add(List.of(each.kind(), each.asset())));
    return worst;
  }

  static String what(Reading reading) {
    return switch (reading.kind()) {
      case NO_REFERENCE -> "Nothing holds the island's voltage";
      case NO_SOLUTION -> "The island's voltage may collapse";
      default ->
          Words.capital(
              Words.of(reading.kind())
                  .replaceFirst(" (kva|kw|kvar)$", " output")
                  .replace("branch output", "branch loading"));
    };
  }

  private String describe(Reading reading) {
    return reading.asset()
        + ": "
        + value(reading, reading.actual())
        + " against a limit of "
        + value(reading, reading.limit())
        + ", "
        + when(reading);
  }

  private String when(Reading reading) {
    return facts.clock.span(reading.step(), reading.step());
  }

  private String value(Reading reading, double value) {
    if (reading.kind() == Reading.Kind.BATTERY_CHARGE
        || reading.kind() == Reading.Kind.MOBILE_BATTERY_CHARGE) {
      return Words.fixed(100 * value, 3) + "%";
    }
    String unit =
        facts.study.fuel().tanks().stream()
            .filter(
                tank ->
                    reading.kind() == Reading.Kind.TANK_LEVEL && tank.id().equals(reading.asset()))
            .map(tank -> Words.unit(tank.fuel()))
            .findFirst()
            .orElse(reading.kind().unit());
    return Words.fixed(value, unit.equals("pu") ? 4 : 2) + "\u00a0" + unit;
  }
}
