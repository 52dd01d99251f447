package org.ienr.cli;

import static org.ienr.cli.SummaryPage.format;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ienr.cases.Case;
import org.ienr.cases.internal.UserText;
import org.ienr.physics.AcReplay;
import org.ienr.physics.PeakLoad;
import org.ienr.physics.Reading;
import org.ienr.physics.internal.explained.Diagnosis;
import org.ienr.plan.Outcome;
import org.ienr.plan.Plan;
import org.ienr.plan.VariantRecord;
import org.ienr.plan.Violation;

/** The text that ends {@code solve}, written for a dispatcher. */
final class PlanSummary {
  private static final int MOST_VIOLATIONS = 10;

  private PlanSummary() {}

  /** Returns the summary, as lines that each end in a newline. Long sections are cut short. */
  static String of(Diagnosis diagnosis) {
    return of(diagnosis, new SummaryPage(), true);
  }

  /** Returns the summary without its causes and replays, which take seconds on a large case. */
  static String brief(Diagnosis diagnosis) {
    return of(diagnosis, new SummaryPage(), false);
  }

  /** Returns the summary with every order, for when no file holds them. */
  static String unabridged(Diagnosis diagnosis) {
    return of(diagnosis, new SummaryPage(Integer.MAX_VALUE), true);
  }

  private static String of(Diagnosis diagnosis, SummaryPage page, boolean explained) {
    Case study = diagnosis.study;
    Outcome outcome = diagnosis.outcome;
    study.name().ifPresent(name -> page.line("%s", name));
    status(page, outcome);
    outcome.variant().ifPresent(variant -> variant(page, variant));
    outcome.plan().ifPresent(plan -> plan(page, diagnosis, plan, explained));
    page.section("In conflict", outcome.conflict());
    page.section(
        "Warning",
        Stream.concat(PeakLoad.warning(study).stream(), PeakLoad.gasWarning(study).stream())
            .toList());
    return page.toString();
  }

  /**
   * Returns the figures of the AC replay as maps, lists, text and finite numbers, for JSON. A worst
   * reading that does not exist is left out.
   */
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

  private static void variant(SummaryPage page, VariantRecord variant) {
    page.line("Variant    %s", variant.name());
    variant
        .figures()
        .forEach((label, value) -> page.line("           %s: %s", label, UserText.figure(value)));
  }

  private static void plan(SummaryPage page, Diagnosis diagnosis, Plan plan, boolean explained) {
    Case study = diagnosis.study;
    List<Violation> violations = diagnosis.outcome.violations();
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
    List<String> crews = timetables.crews(repairs);
    page.section("Crews", page.fits(crews.size()) ? crews : timetables.rounds(repairs));
    page.section("Tankers", timetables.tankers(), "work-orders.csv");
    page.section("Mobile units", timetables.travellers(), "work-orders.csv");
    page.section(
        "Damage", page.fits(study.repair().damage().size()) ? repairs.lines() : repairs.overview());
    page.section("Switching", operations.switches(), "control-orders.csv");
    page.section("Voltage control", operations.voltageControl(), "control-orders.csv");
    page.section("Valves", operations.valves(), "control-orders.csv");
    page.section("Regulators", operations.regulators(), "links.csv");
    page.section("Generators", operations.generators(), "control-orders.csv");
    page.section("Other resources", timetables.otherResources(), "resources.csv");
    page.section("Demand response", timetables.demandResponse(), "control-orders.csv");
    if (!explained) {
      page.section("Left out", List.of("Unserved loads and the replays; the report has them."));
      return;
    }
    UnservedSummary unserved = new UnservedSummary(diagnosis.unserved(), plan, clock);
    page.section("Still unserved at the end", unserved.atTheEnd());
    page.section("Served after a wait", unserved.afterAWait());
    ReplaySummary replay = new ReplaySummary(study, plan, clock);
    page.section("AC replay", replay.power(diagnosis.ac()));
    page.section("Gas replay", replay.gas());
  }
}
