package org.ienr.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.ienr.cases.Case;
import org.ienr.cases.RepairUnit;
import org.ienr.cases.Tanker;
import org.ienr.cases.Vehicle;
import org.ienr.plan.FuelPlan;
import org.ienr.plan.Itinerary;
import org.ienr.plan.Plan;
import org.ienr.plan.ResourcePlan;
import org.ienr.report.Mover.Activity;
import org.ienr.report.Mover.Task;
import org.jspecify.annotations.Nullable;

/** Turns itineraries into orders. */
final class Movers {
  private final Case study;
  private final Plan plan;
  private final Clock clock;
  private final Map<String, Job> jobsBySite;

  /** What a parked unit does in a step. Equal ones in a row make one order. */
  private record Doing(Activity activity, String label, String order) {
    static final Doing NOTHING = new Doing(Activity.WAIT, "", "Stand by");
    static final Doing OFF_DUTY = new Doing(Activity.REST, "off duty", "Off duty");
  }

  private record State(Itinerary.Position position, Doing doing) {}

  Movers(Case study, Plan plan, List<Job> jobs) {
    this.study = study;
    this.plan = plan;
    clock = new Clock(study.horizon());
    jobsBySite = Maps.uniqueIndex(jobs, job -> job.damage().site());
  }

  ImmutableList<Mover> all() {
    ImmutableList.Builder<Mover> movers = ImmutableList.builder();
    study.repair().units().forEach(unit -> movers.add(crew(unit)));
    study.fuel().tankers().forEach(tanker -> movers.add(tanker(tanker)));
    for (ResourcePlan resource : plan.resources()) {
      resource.itinerary().ifPresent(itinerary -> movers.add(unit(resource, itinerary)));
    }
    return movers.build();
  }

  private Mover crew(RepairUnit unit) {
    Itinerary itinerary = entry(plan.repair().units(), unit);
    Map<String, String> particulars = particulars(Optional.of(unit));
    if (!unit.skills().isEmpty()) {
      particulars.put("Skills", String.join(", ", unit.skills()));
    }
    return new Mover(
        "crew",
        "repair crew",
        unit.id(),
        ImmutableMap.copyOf(particulars),
        tasks(
            Optional.of(unit),
            itinerary,
            step -> repair(unit, jobsBySite.get(itinerary.at(step).site()), step),
            spell -> progress(unit, spell)));
  }

  private static Doing repair(RepairUnit unit, @Nullable Job job, int step) {
    if (job == null || !job.crewsAt(step).contains(unit.id())) {
      return Doing.NOTHING;
    }
    return new Doing(Activity.REPAIR, job.asset().id(), "Repair " + job.name());
  }

  private String progress(RepairUnit unit, Spell<State> spell) {
    Job job = requireNonNull(jobsBySite.get(spell.value().position().site()));
    Map<String, String> others = new LinkedHashMap<>();
    for (int step = spell.first(); step <= spell.last(); step++) {
      String since = step == spell.first() ? "" : " from " + clock.start(step);
      job.crewsAt(step).forEach(id -> others.putIfAbsent(id, id + since));
    }
    others.remove(unit.id());
    return (others.isEmpty() ? "" : "With " + String.join(", ", others.values()) + ". ")
        + Words.capital(job.progress(spell.last()))
        + " by "
        + clock.end(spell.last());
  }

  private Mover tanker(Tanker tanker) {
    FuelPlan.TankerState state = entry(plan.fuel().tankers(), tanker);
    String unit = Words.unit(tanker.fuel());
    ListMultimap<Integer, FuelPlan.Transfer> transfers =
        Multimaps.index(
            state.transfers().stream()
                .filter(transfer -> Math.abs(transfer.amount()) > Words.NEGLIGIBLE)
                .sorted(Comparator.comparingDouble(FuelPlan.Transfer::amount))
                .iterator(),
            FuelPlan.Transfer::step);
    Map<String, String> particulars = particulars(Optional.of(tanker));
    particulars.put("Capacity", Words.amount(tanker.capacity(), unit));
    particulars.put("On board at the start", Words.amount(tanker.initial(), unit));
    return new Mover(
        "tanker",
        tanker.fuel().key() + " tanker",
        tanker.id(),
        ImmutableMap.copyOf(particulars),
        tasks(
            Optional.of(tanker),
            state.itinerary(),
            step -> exchange(transfers.get(step), unit),
            spell ->
                (spell.last() > spell.first() ? perStep() + ". " : "")
                    + "Then on board: "
                    + Words.amount(state.level().at(spell.last()), unit)));
  }

  private String perStep() {
    return "That much every " + Words.duration(study.horizon().stepHours());
  }

  private static Doing exchange(List<FuelPlan.Transfer> transfers, String unit) {
    if (transfers.isEmpty()) {
      return Doing.NOTHING;
    }
    double net = transfers.stream().mapToDouble(FuelPlan.Transfer::amount).sum();
    String order =
        transfers.stream()
            .map(
                transfer ->
                    transfer.amount() < 0
                        ? "load "
                            + Words.amount(-transfer.amount(), unit)
                            + " from "
                            + transfer.store()
                        : "unload "
                            + Words.amount(transfer.amount(), unit)
                            + " into "
                            + transfer.store())
            .collect(joining(", then "));
    return new Doing(
        net < 0 ? Activity.LOAD : Activity.UNLOAD,
        (net < 0 ? "▲ " : "▼ ") + Words.amount(Math.abs(net)),
        Words.capital(order));
  }

  private Mover unit(ResourcePlan resource, Itinerary itinerary) {
    List<? extends Vehicle> fleet =
        switch (resource.kind()) {
          case ResourcePlan.MOBILE_GENERATOR -> study.power().mobileGenerators();
          case ResourcePlan.MOBILE_BATTERY -> study.power().mobileBatteries();
          default -> List.of();
        };
    Optional<? extends Vehicle> vehicle =
        fleet.stream().filter(each -> each.id().equals(resource.id())).findFirst();
    List<Feed> feeds = Feed.of(resource, study);
    return new Mover(
        "unit",
        resource.kind(),
        resource.id(),
        ImmutableMap.copyOf(particulars(vehicle)),
        tasks(
            vehicle,
            itinerary,
            step -> feeding(feeds, itinerary.at(step).site(), step),
            spell -> amounts(resource, feeds, spell)));
  }

  private static Doing feeding(List<Feed> feeds, String site, int step) {
    List<Feed> active = feeds.stream().filter(feed -> feed.isActive(step)).toList();
    if (active.isEmpty()) {
      return Doing.NOTHING;
    }
    String order =
        active.stream()
            .map(feed -> (feed.gives(step) ? "feed " : "draw from ") + feed.place())
            .distinct()
            .collect(joining(" and "));
    boolean gives = active.stream().anyMatch(feed -> feed.gives(step));
    return new Doing(gives ? Activity.SUPPLY : Activity.DRAW, site, Words.capital(order));
  }

  private static String amounts(ResourcePlan resource, List<Feed> feeds, Spell<State> spell) {
    List<String> peaks = new ArrayList<>();
    for (Feed feed : feeds) {
      double peak =
          spell.steps().mapToDouble(step -> Math.abs(feed.amount().at(step))).max().orElse(0);
      if (peak > Words.NEGLIGIBLE) {
        peaks.add(Words.amount(peak, feed.unit()));
      }
    }
    List<String> sentences = new ArrayList<>(List.of("Up to " + String.join(", ", peaks)));
    resource
        .figures()
        .forEach(
            (label, figure) ->
                sentences.add("Then " + label + ": " + Words.amount(figure.at(spell.last()))));
    return String.join(". ", sentences);
  }

  private Map<String, String> particulars(Optional<? extends Vehicle> vehicle) {
    Map<String, String> particulars = new LinkedHashMap<>();
    vehicle.ifPresent(known -> particulars.put("Starts at", known.start()));
    vehicle
        .filter(known -> !known.shifts().isEmpty())
        .ifPresent(known -> particulars.put("On duty", dutyTimes(known)));
    return particulars;
  }

  private String dutyTimes(Vehicle vehicle) {
    String times =
        Spell.of(plan.steps(), step -> vehicle.isOnDuty(study.horizon(), step)).stream()
            .filter(Spell::value)
            .map(spell -> clock.span(spell.first(), spell.last()))
            .collect(joining("; "));
    return times.isEmpty() ? "not during this plan" : times;
  }

  /**
   * Returns a unit's orders.
   *
   * @param result says what a spell of work comes to
   */
  private ImmutableList<Task> tasks(
      Optional<? extends Vehicle> vehicle,
      Itinerary itinerary,
      IntFunction<Doing> work,
      Function<Spell<State>, String> result) {
    IntFunction<State> stateAt =
        step -> {
          Itinerary.Position position = itinerary.at(step);
          if (!position.parked()) {
            return new State(
                position, new Doing(Activity.DRIVE, "", "Drive to " + position.site()));
          }
          Doing doing = work.apply(step);
          boolean resting =
              doing.equals(Doing.NOTHING)
                  && vehicle.filter(known -> !known.isOnDuty(study.horizon(), step)).isPresent();
          return new State(position, resting ? Doing.OFF_DUTY : doing);
        };
    ImmutableList.Builder<Task> tasks = ImmutableList.builder();
    Optional<String> from = vehicle.map(Vehicle::start);
    for (Spell<State> spell : Spell.of(plan.steps(), stateAt)) {
      Doing doing = spell.value().doing();
      String site = spell.value().position().site();
      List<String> notes = new ArrayList<>();
      // A trip that takes no time has no order of its own.
      from.filter(last -> !last.equals(site))
          .ifPresent(
              last ->
                  notes.add(
                      (doing.activity() == Activity.DRIVE ? "From " : "Move over from ") + last));

      if (!EnumSet.of(Activity.DRIVE, Activity.WAIT, Activity.REST).contains(doing.activity())) {
        notes.add(result.apply(spell));
      }
      tasks.add(
          new Task(
              spell.first(),
              spell.last(),
              doing.activity(),
              site,
              doing.label(),
              doing.order(),
              String.join(". ", notes)));
      from = Optional.of(site);
    }
    return tasks.build();
  }
}
