package org.ienr.cli;

import static java.util.stream.Collectors.joining;
import static org.ienr.cli.SummaryPage.amount;
import static org.ienr.cli.SummaryPage.format;
import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ienr.cases.Case;
import org.ienr.cases.FuelType;
import org.ienr.cases.RepairUnit;
import org.ienr.cases.Tanker;
import org.ienr.cases.Vehicle;
import org.ienr.cases.Zone;
import org.ienr.plan.Flags;
import org.ienr.plan.FuelPlan;
import org.ienr.plan.Itinerary;
import org.ienr.plan.Plan;
import org.ienr.plan.ResourcePlan;
import org.ienr.plan.Series;
import org.ienr.plan.ZonePlan;

/** The summary's orders: where crews, tankers and other units go, and who reduces demand. */
record Timetables(Case study, Plan plan, SummaryClock clock) {
  /** Less fuel than this is a solver's rounding, not an order. */
  private static final double NEGLIGIBLE = 1e-3;

  private static final int MOST_CREWS = 20;
  private static final int FIRST_SITES = 3;

  List<String> crews(RepairSummary repairs) {
    // Crews that stay together share one timetable.
    Map<List<String>, List<String>> teams = new LinkedHashMap<>();
    for (RepairUnit unit : study.repair().units()) {
      Itinerary itinerary = entry(plan.repair().units(), unit);
      IntFunction<String> work = step -> repairs.work(unit, itinerary.at(step).site(), step);
      List<String> rows =
          timetable(Optional.of(unit), itinerary, work, run -> work.apply(run.first()));
      teams.computeIfAbsent(rows, key -> new ArrayList<>()).add(unit.id());
    }
    return teams.entrySet().stream()
        .flatMap(
            team ->
                Stream.concat(
                    Stream.of(String.join(", ", team.getValue())), team.getKey().stream()))
        .toList();
  }

  /** Returns a line for each crew, for a storm whose timetables would run to pages. */
  List<String> rounds(RepairSummary repairs) {
    List<String> lines = new ArrayList<>();
    for (RepairUnit unit : study.repair().units()) {
      Itinerary itinerary = entry(plan.repair().units(), unit);
      Set<String> sites = new LinkedHashSet<>();
      int last = 0;
      for (int step = 1; step <= plan.steps(); step++) {
        Itinerary.Position position = itinerary.at(step);
        if (position.parked()
            && unit.isOnDuty(study.horizon(), step)
            && repairs.hasWork(unit, position.site(), step)) {
          sites.add(position.site());
          last = step;
        }
      }
      lines.add(
          sites.isEmpty()
              ? unit.id() + ": no repairs"
              : format(
                  "%s: works until %s at %s%s",
                  unit.id(),
                  clock.start(last + 1),
                  sites.stream().limit(FIRST_SITES).collect(joining(", ")),
                  sites.size() > FIRST_SITES
                      ? " and " + (sites.size() - FIRST_SITES) + " more"
                      : ""));
    }
    return ImmutableList.<String>builder()
        .addAll(SummaryPage.atMost(MOST_CREWS, lines, "crews"))
        .add("The report and tables/work-orders.csv have every order.")
        .build();
  }

  List<String> tankers() {
    List<String> lines = new ArrayList<>();
    for (Tanker tanker : study.fuel().tankers()) {
      FuelPlan.TankerState state = entry(plan.fuel().tankers(), tanker);
      ListMultimap<Integer, FuelPlan.Transfer> byStep =
          Multimaps.index(
              state.transfers().stream()
                  .filter(transfer -> Math.abs(transfer.amount()) > NEGLIGIBLE)
                  .iterator(),
              FuelPlan.Transfer::step);
      lines.add(tanker.id() + " (" + tanker.fuel().key() + ")");
      IntFunction<String> task = step -> transfers(tanker.fuel(), byStep.get(step));
      lines.addAll(
          timetable(
              Optional.of(tanker),
              state.itinerary(),
              task,
              run ->
                  task.apply(run.first())
                      + (run.last() > run.first() && byStep.containsKey(run.first())
                          ? ", in each step"
                          : "")));
    }
    return lines;
  }

  static String unit(FuelType fuel) {
    return fuel == FuelType.DIESEL ? "L" : "Sm3";
  }

  private static String transfers(FuelType fuel, List<FuelPlan.Transfer> transfers) {
    return transfers.isEmpty()
        ? "wait"
        : transfers.stream()
            .sorted(Comparator.comparingDouble(FuelPlan.Transfer::amount))
            .map(
                transfer ->
                    format(
                        transfer.amount() < 0 ? "load %s %s from %s" : "unload %s %s into %s",
                        amount(Math.abs(transfer.amount())),
                        unit(fuel),
                        transfer.store()))
            .collect(joining(", "));
  }

  List<String> travellers() {
    List<String> lines = new ArrayList<>();
    for (ResourcePlan resource : plan.resources()) {
      if (resource.itinerary().isPresent()) {
        ResourceSummary summary = new ResourceSummary(study, resource);
        lines.add(summary.headline());
        lines.addAll(
            timetable(summary.vehicle(), resource.itinerary().get(), summary::task, summary::task));
      }
    }
    return lines;
  }

  List<String> otherResources() {
    return plan.resources().stream()
        .filter(resource -> resource.itinerary().isEmpty())
        .map(resource -> new ResourceSummary(study, resource).headline())
        .toList();
  }

  /**
   * Returns a row for each run of steps with one place and task.
   *
   * @param unit gives the start and the shifts, which a variant's resource lacks
   * @param task what it does in a step in which it is parked and on duty
   * @param wording the same for a whole run
   */
  private List<String> timetable(
      Optional<Vehicle> unit,
      Itinerary itinerary,
      IntFunction<String> task,
      Function<SummaryClock.Run, String> wording) {
    IntPredicate onDuty =
        step -> unit.map(each -> each.isOnDuty(study.horizon(), step)).orElse(true);
    IntPredicate works = step -> itinerary.at(step).parked() && onDuty.test(step);
    List<String> rows = new ArrayList<>();
    for (SummaryClock.Run run :
        clock.runs(step -> List.of(itinerary.at(step), works.test(step) ? task.apply(step) : ""))) {
      Itinerary.Position position = itinerary.at(run.first());
      String text =
          position.parked()
              ? "at "
                  + position.site()
                  + ": "
                  + (works.test(run.first()) ? wording.apply(run) : "off duty")
              : "drive to " + position.site();
      String from =
          unit.map(Vehicle::start)
              .filter(start -> run.first() == 1 && !position.parkedAt(start))
              .map(start -> " (from " + start + ")")
              .orElse("");
      rows.add(clock.row(run.first(), run.last(), text + from));
    }
    return rows;
  }

  List<String> demandResponse() {
    List<String> lines = new ArrayList<>();
    for (Zone zone : study.demandResponse()) {
      ZonePlan state = entry(plan.zones(), zone);
      events(state.powerEvent(), state.kw(), "kW")
          .ifPresent(text -> lines.add(zone.id() + " reduces power: " + text));
      events(state.gasEvent(), state.sm3h(), "Sm3/h")
          .ifPresent(text -> lines.add(zone.id() + " reduces gas: " + text));
    }
    return lines;
  }

  private Optional<String> events(Flags event, Series reduction, String unit) {
    String text =
        clock.runs(event::at).stream()
            .filter(run -> event.at(run.first()))
            .map(
                run ->
                    format(
                        "%s by up to %s %s",
                        clock.span(run.first(), run.last()),
                        amount(
                            IntStream.rangeClosed(run.first(), run.last())
                                .mapToDouble(reduction::at)
                                .max()
                                .orElseThrow()),
                        unit))
            .collect(joining("; "));
    return text.isEmpty() ? Optional.empty() : Optional.of(text);
  }
}
