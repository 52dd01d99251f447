package org.ienr.cli;

import static org.ienr.cli.SummaryPage.format;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ienr.cases.Case;
import org.ienr.physics.AcReplay;
import org.ienr.physics.PeakLoad;
import org.ienr.physics.Reading;
import org.ienr.plan.Outcome;
import org.ienr.plan.Plan;
import org.ienr.plan.Violation;

/** The text that ends {@code solve}, written for a dispatcher. */
final class PlanSummary {
  private static final int MOST_VIOLATIONS = 10;

  private PlanSummary() {}

  /** Returns the summary, as lines that each end in a newline. */
  static String of(Case study, Outcome outcome) {
    return of(study, outcome, true);
  }

  /** Returns the summary without its causes and replays, which take seconds on a large case. */
  static String brief(Case study, Outcome outcome) {
    return of(study, outcome, false);
  }

  private static String of(Case study, Outcome outcome, boolean explained) {
    SummaryPage page = new SummaryPage();
    study.name().ifPresent(name -> page.line("%s", name));
    status(page, outcome);
    outcome.plan().ifPresent(plan -> plan(page, study, plan, outcome.violations(), explained));
    page.section("In conflict", outcome.conflict());
    page.section(
        "Warning",
        Stream.concat(PeakLoad.warning(study).stream(), PeakLoad.gasWarning(study).stream())
            .toList());
    return page.toString();
  }

  /** Returns the figures of the AC replay as maps, lists, text and finite numbers, for JSON. */
  static Map<String, Object> acFigures(Case study, Plan plan) {
    return acFigures(AcReplay.of(study, plan));
  }

  /** As {@link #acFigures(Case, Plan)}. A worst reading that does not exist is left out. */
  static Map<String, Object> acFigures(AcReplay replay) {
    Map<String, Object> figures = new LinkedHashMap<>();
    figures.put("holds", replay.holds());
    figures.put("lossKwh", replay.lossKwh());
    replay.worstVoltage().ifPresent(reading -> figures.put("worstVoltage", figures(reading)));
    replay.worstBranch().ifPresent(reading -> figures.put("worstBranch", figures(reading)));
    replay.worstSource().ifPresent(reading -> figures.put("worstSource", figures(reading)));
    figures.put("excesses", replay.excesses().stream().map(PlanSummary::figures).toList());
    figures.put(
        "fuelShortfalls", replay.fuelShortfalls().stream().map(PlanSummary::figures).toList());
    return figures;
  }

  private static Map<String, Object> figures(Reading reading) {
    return ImmutableMap.of(
        "kind",
        reading.kind().name(),
        "asset",
        reading.asset(),
        "step",
        reading.step(),
        "planned",
        reading.planned(),
        "actual",
        reading.actual(),
        "limit",
        reading.limit(),
        "amount",
        reading.amount());
  }

  private static void status(SummaryPage page, Outcome outcome) {
    String meaning =
        switch (outcome.status()) {
          case OPTIMAL -> "no plan is better by more than the gap";
          case FEASIBLE -> "the best plan found; a better one may exist";
          case INFEASIBLE -> "no plan meets every limit";
          case UNBOUNDED -> "the objective has no upper limit";
          case NO_SOLUTION -> "no plan was found; allow more time with --time-limit";
        };
    page.line(
        "Status     %s after %.1f s: %s",
        outcome.status(), outcome.elapsed().toMillis() / 1000.0, meaning);
    outcome
        .service()
        .ifPresent(
            service ->
                page.line(
                    "Service    %.4f: %.1f%% of power demand%s",
                    service.total(),
                    100 * service.power(),
                    service.gas().isPresent()
                        ? format(", %.1f%% of gas demand", 100 * service.gas().getAsDouble())
                        : ""));
    outcome
        .objective()
        .ifPresent(
            objective ->
                page.line(
                    "Objective  %.4f, %s%s",
                    objective,
                    outcome.bound().isPresent()
                        ? format("bound %.4f", outcome.bound().getAsDouble())
                        : "no bound proven",
                    outcome.gap().isPresent()
                        ? format(", gap %.2f%%", 100 * outcome.gap().getAsDouble())
                        : ""));
    if (outcome.plan().isPresent()) {
      page.line(
          "Audit      %s",
          outcome.verified() ? "verified" : "NOT VERIFIED: do not act on this plan");
    }
  }

  private static void plan(
      SummaryPage page, Case study, Plan plan, List<Violation> violations, boolean explained) {
    page.section(
        "Violations",
        SummaryPage.atMost(
            MOST_VIOLATIONS, Lists.transform(violations, Violation::toString), "violations"));
    if (violations.stream().anyMatch(violation -> violation.rule().equals("shape"))) {
      return;
    }
    SummaryClock clock = new SummaryClock(study.horizon());
    Timetables timetables = new Timetables(study, plan, clock);
    RepairSummary repairs = new RepairSummary(study, plan, clock);
    OperationSummary operations = new OperationSummary(study, plan, clock);
    page.section("Crews", timetables.crews(repairs));
    page.section("Tankers", timetables.tankers());
    page.section("Mobile units", timetables.travellers());
    page.section("Damage", repairs.lines());
    page.section("Switching", operations.switches());
    page.section("Valves", operations.valves());
    page.section("Regulators", operations.regulators());
    page.section("Generators", operations.generators());
    page.section("Other resources", timetables.otherResources());
    page.section("Demand response", timetables.demandResponse());
    if (!explained) {
      page.section("Left out", List.of("Unserved loads and the replays; the report has them."));
      return;
    }
    UnservedSummary unserved = new UnservedSummary(study, plan, clock);
    page.section("Still unserved at the end", unserved.atTheEnd());
    page.section("Served after a wait", unserved.afterAWait());
    ReplaySummary replay = new ReplaySummary(study, plan, clock);
    page.section("AC replay", replay.power());
    page.section("Gas replay", replay.gas());
  }
}
