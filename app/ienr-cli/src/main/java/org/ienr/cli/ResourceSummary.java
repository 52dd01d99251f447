package org.ienr.cli;

import static java.util.stream.Collectors.joining;
import static org.ienr.cli.SummaryPage.amount;
import static org.ienr.cli.SummaryPage.format;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ienr.cases.Case;
import org.ienr.cases.Connection;
import org.ienr.cases.Vehicle;
import org.ienr.plan.Itinerary;
import org.ienr.plan.PowerPlan;
import org.ienr.plan.ResourcePlan;
import org.ienr.plan.Series;

/** The summary's account of one resource: solar panels, a mobile unit, or a variant's own. */
record ResourceSummary(Case study, ResourcePlan resource) {
  private static final double NEGLIGIBLE = 1e-3;

  /** Returns the case's mobile unit, if the resource is one. */
  Optional<Vehicle> vehicle() {
    List<? extends Vehicle> units =
        switch (resource.kind()) {
          case ResourcePlan.MOBILE_GENERATOR -> study.power().mobileGenerators();
          case ResourcePlan.MOBILE_BATTERY -> study.power().mobileBatteries();
          default -> List.of();
        };
    return units.stream()
        .filter(unit -> unit.id().equals(resource.id()))
        .map(Vehicle.class::cast)
        .findFirst();
  }

  /** Returns its name, its totals, and the last value of each of its figures. */
  String headline() {
    double hours = study.horizon().stepHours();
    List<String> parts = new ArrayList<>();
    power()
        .forEach(
            (node, kw) ->
                totals(kw, total -> amount(total * hours) + " kWh", "node " + node, parts));
    resource
        .gas()
        .forEach(
            (node, flow) ->
                totals(flow, total -> amount(total * hours) + " Sm3", "gas node " + node, parts));
    resource
        .tanks()
        .forEach((tank, flow) -> totals(flow, total -> fuel(total, tank), "tank " + tank, parts));
    if (parts.isEmpty() && !(resource.power().isEmpty() && resource.gas().isEmpty())) {
      parts.add("gives nothing");
    }
    sunshineKwh().ifPresent(kwh -> parts.add(amount(kwh) + " kWh available"));
    resource
        .figures()
        .forEach((label, values) -> parts.add(label + " at the end: " + figure(label, values)));
    return resource.kind()
        + " "
        + resource.id()
        + (parts.isEmpty() ? "" : ": ")
        + String.join("; ", parts);
  }

  private static String figure(String label, Series values) {
    double last = values.at(values.steps());
    return label.equals(ResourcePlan.SOC)
        ? format("%.0f%%", Math.max(0, 100 * last))
        : amount(Math.abs(last) < 1e-6 ? 0 : last);
  }

  private Optional<Double> sunshineKwh() {
    return study.power().solar().stream()
        .filter(
            each -> resource.kind().equals(ResourcePlan.SOLAR) && each.id().equals(resource.id()))
        .findFirst()
        .map(
            panels ->
                IntStream.rangeClosed(1, study.horizon().steps())
                        .mapToDouble(step -> study.multiplier(panels.sunshine(), step))
                        .sum()
                    * panels.kw()
                    * study.horizon().stepHours());
  }

  private Map<String, Series> power() {
    return Maps.transformValues(resource.power(), PowerPlan.Flow::kw);
  }

  private String fuel(double quantity, String tank) {
    return amount(quantity)
        + study.fuel().tanks().stream()
            .filter(each -> each.id().equals(tank))
            .map(each -> " " + Timetables.unit(each.fuel()))
            .collect(joining());
  }

  private static void totals(
      Series flow, DoubleFunction<String> size, String place, List<String> parts) {
    SummaryClock.Run whole = new SummaryClock.Run(1, flow.steps());
    double given = values(flow, whole).filter(value -> value > NEGLIGIBLE).sum();
    double taken = -values(flow, whole).filter(value -> value < -NEGLIGIBLE).sum();
    if (given > 0) {
      parts.add("gives " + size.apply(given) + " to " + place);
    }
    if (taken > 0) {
      parts.add("takes " + size.apply(taken) + " from " + place);
    }
  }

  /** Returns what it does in a step in which it is parked, without the amounts. */
  String task(int step) {
    return tasks(step, (flow, unit) -> "");
  }

  /** Returns the same for a run of steps with one task, and with the largest amounts. */
  String task(SummaryClock.Run run) {
    return tasks(
        run.first(),
        (flow, unit) ->
            ", up to " + unit.apply(values(flow, run).map(Math::abs).max().orElseThrow()));
  }

  private String tasks(int step, BiFunction<Series, DoubleFunction<String>, String> size) {
    List<String> tasks = new ArrayList<>();
    power()
        .forEach(
            (node, kw) ->
                verb(kw.at(step), "feed", "draw from")
                    .map(
                        verb ->
                            verb + " node " + node + size.apply(kw, most -> amount(most) + " kW"))
                    .ifPresent(tasks::add));
    resource
        .gas()
        .forEach(
            (node, flow) ->
                verb(flow.at(step), "feed", "draw from")
                    .map(
                        verb ->
                            verb
                                + " gas node "
                                + node
                                + size.apply(flow, most -> amount(most) + " Sm3/h"))
                    .ifPresent(tasks::add));
    if (tasks.isEmpty()) {
      // With no output a battery may still hold the voltage for solar panels.
      connection(step).ifPresent(node -> tasks.add("stand by, connected to node " + node));
    }
    resource
        .tanks()
        .forEach(
            (tank, flow) ->
                verb(flow.at(step), "unload into", "load from")
                    .map(
                        verb ->
                            verb
                                + " "
                                + tank
                                + size.apply(flow, most -> fuel(most, tank) + " a step"))
                    .ifPresent(tasks::add));
    return tasks.isEmpty() ? "wait" : String.join("; ", tasks);
  }

  private Optional<String> connection(int step) {
    Itinerary.Position position = resource.itinerary().orElseThrow().at(step);
    return vehicle()
        .flatMap(
            unit ->
                study.power().connections().stream()
                    .filter(each -> position.parkedAt(each.site()))
                    .map(Connection::node)
                    .findFirst());
  }

  private static Optional<String> verb(double flow, String giving, String taking) {
    return Math.abs(flow) <= NEGLIGIBLE
        ? Optional.empty()
        : Optional.of(flow > 0 ? giving : taking);
  }

  private static DoubleStream values(Series flow, SummaryClock.Run run) {
    return IntStream.rangeClosed(run.first(), run.last()).mapToDouble(flow::at);
  }
}
