package org.ienr.report;

import static org.ienr.plan.internal.Entries.entry;

import java.util.ArrayList;
import java.util.List;
import org.ienr.cases.Zone;
import org.ienr.physics.UnservedLoad;
import org.ienr.plan.Flags;
import org.ienr.plan.Series;
import org.ienr.plan.ZonePlan;

/** Supplied demand, demand response by zone (the paper's figure 8), and who waits. */
record DemandCharts(Sheet sheet, Facts facts) {
  void write() {
    sheet.section("demand", "Demand");
    sheet.row(facts.demands().stream().map(this::supplied).toList());
    Gantt gantt = new Gantt();
    List<String> uncalled = new ArrayList<>();
    for (Zone zone : facts.study.demandResponse()) {
      ZonePlan state = entry(facts.plan.zones(), zone);
      response(gantt, zone, facts.power, state.powerEvent(), state.kw());
      response(gantt, zone, facts.gas, state.gasEvent(), state.sm3h());
      if (state.powerEvent().first().isEmpty() && state.gasEvent().first().isEmpty()) {
        uncalled.add(zone.id());
      }
    }
    gantt.addTo(sheet, "Demand response by zone");
    if (!uncalled.isEmpty()) {
      sheet.html.add(
          "p.note", "Zones never asked to reduce demand: " + Words.list(uncalled, 40) + ".");
    }
    List<UnservedLoad> waiting = Outages.select(facts, false);
    if (!waiting.isEmpty()) {
      sheet
          .html
          .open("details")
          .add(
              "summary",
              "Served after a wait: " + Words.count(waiting.size(), "load") + ", and why");
      Outages.write(sheet.html, facts, waiting);
      sheet.html.close();
    }
    sheet.html.close();
  }

  private TimeChart supplied(Demand demand) {
    Series unserved =
        Series.of(
            facts.steps,
            step ->
                demand.demanded().at(step)
                    - demand.supplied().at(step)
                    - demand.reduced().at(step));
    return new TimeChart(Words.capital(demand.name()) + " demand", demand.unit())
        .bars("Supplied", demand.gas() ? "gas" : "grid", demand.supplied())
        .bars("Demand response", "sun", demand.reduced())
        .bars("Unserved", "off", unserved);
  }

  private void response(Gantt gantt, Zone zone, Demand side, Flags event, Series reduction) {
    if (event.first().isEmpty()) {
      return;
    }
    gantt.row(zone.id() + ", " + side.name());
    Gantt.Style style =
        Gantt.Style.full(
            Words.capital(side.name()) + " cut (" + side.unit() + ")", side.gas() ? "gas" : "sky");
    for (int step = 1; step <= facts.steps; step++) {
      if (event.at(step)) {
        double amount = reduction.at(step);
        gantt.bar(
            step, step, style, Words.amount(amount), "Cuts " + Words.amount(amount, side.unit()));
      }
    }
  }
}
