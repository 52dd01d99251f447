package org.ienr.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ienr.cases.internal.UserText;
import org.ienr.physics.UnservedLoad;
import org.ienr.plan.Outcome;
import org.ienr.plan.PlanStatus;
import org.ienr.plan.Series;
import org.ienr.plan.Service;
import org.ienr.plan.VariantRecord;

/** The first page: service, proof, checks, priority loads, and who stays without. */
record Summary(Sheet sheet, Facts facts, Outcome outcome) {
  private static final int LARGEST = 10;
  private static final int MOST_CHIPS = 80;
  private static final int MOST_ROWS = 16;
  private static final int FEW = 7;

  void write() {
    Html html = sheet.html;
    sheet.section("summary", "Summary");
    tiles(html);
    outcome.variant().ifPresent(variant -> variantTiles(html, variant));
    html.open("div.columns").open("div");
    priorityLoads(html);
    html.close().open("div");
    TimeChart chart = new TimeChart("Demand supplied", "%");
    for (Demand demand : facts.demands()) {
      chart.steps(
          Words.capital(demand.name()),
          demand.gas() ? "gas" : "grid",
          Series.of(facts.steps, step -> 100 * demand.share(step)));
    }
    sheet.figure(chart.title(), chart.json());
    html.close().close().add("h3", "Still unserved at the end");
    List<UnservedLoad> left = Outages.select(facts, true);
    if (left.isEmpty()) {
      html.add("p.good", "✓ Nobody.");
    } else {
      Outages.write(html, facts, left);
    }
    html.close();
  }

  private void tiles(Html html) {
    Service service = facts.service;
    html.open("div.tiles");
    tile(
        html,
        "",
        "Power served",
        Words.percent(service.power()),
        "of weighted demand over the plan");
    service
        .gas()
        .ifPresent(
            share ->
                tile(
                    html,
                    "",
                    "Gas served",
                    Words.percent(share),
                    "of weighted demand over the plan"));
    List<Job> jobs = facts.jobs.stream().filter(Job::happens).toList();
    IntSummaryStatistics back =
        jobs.stream().flatMapToInt(job -> job.backFrom().stream()).summaryStatistics();
    if (!jobs.isEmpty()) {
      tile(
          html,
          "",
          "Repairs",
          back.getCount() + " of " + jobs.size(),
          back.getCount() == 0
              ? "back in service"
              : "back in service, the last at " + facts.clock.start(back.getMax()));
    }
    tile(
        html,
        "",
        "Proven gap",
        Verdict.gap(outcome),
        "service "
            + Words.fixed(service.total(), 4)
            + ", "
            + (outcome.status() == PlanStatus.OPTIMAL ? "proven optimal" : "not proven optimal"));
    tile(
        html,
        outcome.verified() ? ".good" : ".bad",
        "Audit",
        Verdict.audit(outcome),
        outcome.verified()
            ? "every constraint is met"
            : Words.count(outcome.violations().size(), "violation"));
    int limits = Checks.worstExcesses(facts.ac).size();
    int tanks = facts.ac.fuelShortfalls().size();
    String remark =
        limits == 0 ? "with losses, every rating is kept" : "exceeded once losses count";
    tile(
        html,
        limits + tanks == 0 ? ".good" : ".caution",
        "Exact AC flow",
        limits == 0 ? "✓ Holds" : "! " + Words.count(limits, "limit"),
        remark
            + (tanks == 0 ? "" : "; " + Words.count(tanks, "tank") + " short")
            + (limits + tanks == 0 ? "" : ": see Checks"));
    html.close();
  }

  private static void variantTiles(Html html, VariantRecord variant) {
    html.add("h3", "Variant: " + variant.name()).open("div.tiles");
    variant.figures().forEach((label, value) -> tile(html, "", label, UserText.figure(value), ""));
    html.close();
  }

  private static void tile(Html html, String mood, String label, String value, String remark) {
    html.open("div.tile" + mood)
        .add("span", label)
        .add("strong", value)
        .add("small", remark)
        .close();
  }

  private record Named(Demand demand, Demand.Load load) {}

  private void priorityLoads(Html html) {
    List<Named> all =
        facts.demands().stream()
            .flatMap(demand -> demand.loads().stream().map(load -> new Named(demand, load)))
            .sorted(
                Comparator.<Named>comparingDouble(each -> -each.load().weight())
                    .thenComparing(each -> each.demand().gas())
                    .thenComparingDouble(each -> -each.load().base()))
            .toList();
    List<Named> priority = all.stream().filter(each -> each.load().weight() > 1).toList();
    html.add(
        "h3",
        priority.isEmpty() ? "When the largest loads are back" : "When priority loads are back");
    html.add(
        "p.note",
        priority.isEmpty()
            ? "No load has a weight above 1."
            : "Nodes with a weight above 1, each with its weight. From then on they stay served.");
    List<Named> shown = priority.isEmpty() ? all.stream().limit(LARGEST).toList() : priority;
    double top = shown.stream().mapToDouble(each -> each.load().weight()).max().orElse(0);
    boolean ranked = shown.stream().anyMatch(each -> each.load().weight() < top);
    List<List<Named>> rows =
        List.copyOf(
            shown.stream()
                .collect(
                    Collectors.groupingBy(
                        each -> each.load().backFrom(), TreeMap::new, Collectors.toList()))
                .values());
    Predicate<Named> stressed = each -> ranked && each.load().weight() == top;
    if (shown.size() <= MOST_CHIPS && rows.size() <= MOST_ROWS) {
      table(html, rows, stressed, MOST_CHIPS);
      return;
    }
    // Those who wait longest are the news, and the first row says how many never waited.
    List<List<Named>> ends = new ArrayList<>(rows);
    if (rows.size() > FEW) {
      ends.subList(1, rows.size() - FEW + 1).clear();
      html.add("p.note", "The first and the last to be back are shown.");
    }
    table(html, ends, stressed, FEW);
    html.open("details.more").add("summary", "All " + Words.count(shown.size(), "priority load"));
    table(html, rows, stressed, shown.size());
    html.close();
  }

  private void table(Html html, List<List<Named>> rows, Predicate<Named> stressed, int mostInRow) {
    html.openTable("table.priority", List.of("Back at", "Loads"));
    for (List<Named> loads : rows) {
      int step = loads.get(0).load().backFrom();
      boolean never = step > facts.steps;
      html.open(never ? "tr.bad" : "tr");
      html.add("td.time", never ? "✕ Not back" : step == 1 ? "At once" : facts.clock.start(step));
      html.open("td");
      loads.stream().limit(mostInRow).forEach(each -> chip(html, each, stressed.test(each), step));
      if (loads.size() > mostInRow) {
        html.add("small", "and " + (loads.size() - mostInRow) + " more");
      }
      html.close().close();
    }
    html.closeTable();
  }

  private void chip(Html html, Named named, boolean top, int backFrom) {
    Demand.Load load = named.load();
    html.open(
        top ? "span.chip.top" : "span.chip",
        "title",
        Words.amount(load.base(), named.demand().unit()));
    html.text((named.demand().gas() ? "gas " : "") + load.node());
    if (load.weight() > 1) {
      html.add("small", " ×" + Words.amount(load.weight()));
    }
    if (load.served().first().orElse(backFrom) < backFrom) {
      html.add("small", " (dropped)");
    }
    html.close().text(" ");
  }
}
