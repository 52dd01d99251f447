package org.ienr.report;

import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ienr.cases.Battery;
import org.ienr.cases.FuelMode;
import org.ienr.cases.FuelType;
import org.ienr.cases.Generator;
import org.ienr.plan.PowerPlan;
import org.ienr.plan.ResourcePlan;
import org.ienr.plan.Series;

/** Where power and gas come from: by kind of source, then source by source. */
record DispatchCharts(Sheet sheet, Facts facts) {
  private static final ImmutableMap<String, String> TONES =
      ImmutableMap.of(
          "substation", "grid",
          "source", "gas",
          "generator", "diesel",
          "battery", "store",
          "storage", "store",
          "solar", "sun");

  void write() {
    sheet.section("dispatch", "Dispatch");
    sheet.row(
        Stream.of(facts.powerNetwork, facts.gasNetwork)
            .filter(network -> !network.nodes.isEmpty())
            .map(this::byKind)
            .toList());
    List<TimeChart> generators = new ArrayList<>();
    List<String> stopped = new ArrayList<>();
    for (Generator generator : facts.study.power().generators()) {
      Series kw = entry(facts.plan.power().generators(), generator).kw();
      if (TimeChart.isNought(kw)) {
        stopped.add(generator.id());
      } else {
        generators.add(generator(generator));
      }
    }
    sheet.gallery("Generators", generators);
    if (!stopped.isEmpty()) {
      sheet.html.add("p.note", "Generators with no output: " + Words.list(stopped, 40) + ".");
    }
    sheet.gallery(
        "Batteries", facts.study.power().batteries().stream().flatMap(this::battery).toList());
    Multimaps.index(facts.plan.resources(), ResourcePlan::kind)
        .asMap()
        .forEach(
            (kind, all) ->
                sheet.gallery(Words.capital(kind), all.stream().flatMap(this::resource).toList()));
    sheet.html.close();
  }

  private TimeChart byKind(Network network) {
    TimeChart chart =
        new TimeChart(Words.capital(network.name()) + " by source", network.gas ? "Sm³/h" : "kW");
    int others = 0;
    for (Map.Entry<String, Collection<Network.Source>> kind :
        Multimaps.index(network.sources, Network.Source::kind).asMap().entrySet()) {
      chart.bars(
          Words.capital(kind.getKey()),
          TONES.containsKey(kind.getKey()) ? entry(TONES, kind.getKey()) : "other" + others++,
          Series.of(
              facts.steps,
              step ->
                  kind.getValue().stream().mapToDouble(source -> source.output().at(step)).sum()));
    }
    return chart.steps(
        "Customers' demand", "ink", (network.gas ? facts.gas : facts.power).demanded());
  }

  private TimeChart generator(Generator generator) {
    PowerPlan.GeneratorState state = entry(facts.plan.power().generators(), generator);
    TimeChart chart = new TimeChart(generator.id(), "kW");
    for (FuelType fuel : FuelType.values()) {
      chart.bars(
          "On " + fuel.key(),
          fuel.key(),
          Series.of(facts.steps, step -> state.fuelAt(step) == fuel ? state.kw().at(step) : 0));
    }
    double rating =
        Stream.of(FuelType.values())
            .flatMap(fuel -> generator.mode(fuel).stream())
            .mapToDouble(FuelMode::ratedKw)
            .max()
            .orElse(0);
    IntToDoubleFunction ratingAt =
        step ->
            ControlOrders.burning(facts.plan, generator, step)
                .flatMap(generator::mode)
                .map(FuelMode::ratedKw)
                .orElse(rating);
    return chart
        .limit("Rating", Series.of(facts.steps, ratingAt))
        .notes(
            IntStream.rangeClosed(1, facts.steps)
                .mapToObj(
                    step ->
                        "Burns "
                            + Words.amount(state.burned().at(step), Words.unit(state.fuelAt(step)))
                            + (state.pipedSm3h().at(step) > Words.NEGLIGIBLE
                                ? "; piped: " + Words.amount(state.pipedSm3h().at(step), "Sm³/h")
                                : ""))
                .toList());
  }

  private Stream<TimeChart> battery(Battery battery) {
    PowerPlan.BatteryState state = entry(facts.plan.power().batteries(), battery);
    return Stream.of(
        new TimeChart(battery.id(), "kW")
            .bars("Discharging", "store", state.dischargeKw())
            .bars("Charging", "sky", Series.of(facts.steps, step -> -state.chargeKw().at(step)))
            .limit("Rating", Series.of(facts.steps, step -> battery.maxDischargeKw())),
        new TimeChart(battery.id() + ": state of charge", "%")
            .level(
                "Charge",
                100 * battery.initialSoc(),
                Series.of(facts.steps, step -> 100 * state.soc().at(step)))
            .limit("Lowest allowed", Series.of(facts.steps, step -> 100 * battery.minSoc())));
  }

  private Stream<TimeChart> resource(ResourcePlan resource) {
    List<TimeChart> charts = new ArrayList<>();
    List<Feed> active = Feed.of(resource, facts.study).stream().filter(Feed::isEverActive).toList();
    Multimaps.index(active, Feed::unit)
        .asMap()
        .forEach(
            (unit, feeds) -> {
              TimeChart chart = new TimeChart(resource.id(), unit);
              int tone = 0;
              for (Feed feed : feeds) {
                chart.bars("Into " + feed.place(), "series" + tone++, feed.amount());
              }
              charts.add(chart);
            });
    resource
        .figures()
        .forEach(
            (label, values) ->
                charts.add(
                    new TimeChart(resource.id() + ": " + label, "").line(label, "ink", values)));
    if (charts.isEmpty()) {
      charts.add(
          new TimeChart(resource.id(), "kW")
              .steps("Output", "ink", Series.of(facts.steps, resource::kw)));
    }
    return charts.stream();
  }
}
