package org.ienr.cases;

import static org.ienr.cases.internal.UserText.quote;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableSortedSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multimaps;
import com.google.common.primitives.Doubles;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Checks news, with faults placed by the news's own keys, and writes it into a case. */
final class NewsUpdate {
  private final News news;
  private final Case before;
  private final int step;
  private final double now;
  private final Findings findings = new Findings();

  NewsUpdate(News news, Case before, int step) {
    this.news = news;
    this.before = before;
    this.step = step;
    now = (step - 1) * before.horizon().stepHours();
  }

  Case apply() {
    checkVehicles();
    List<Damage> damage = damage();
    Map<String, List<Double>> profiles = profiles();
    Travel travel = travel();
    findings.throwIfAny();
    PowerSystem power = before.power();
    return before.toBuilder()
        .profiles(profiles)
        .power(
            power.toBuilder()
                .mobileGenerators(
                    fleet(
                        power.mobileGenerators(),
                        List.of(),
                        (unit, shifts) -> unit.toBuilder().shifts(shifts).build()))
                .mobileBatteries(
                    fleet(
                        power.mobileBatteries(),
                        List.of(),
                        (unit, shifts) -> unit.toBuilder().shifts(shifts).build()))
                .build())
        .fuel(
            before.fuel().toBuilder()
                .tankers(
                    fleet(
                        before.fuel().tankers(),
                        news.tankers(),
                        (tanker, shifts) -> tanker.toBuilder().shifts(shifts).build()))
                .build())
        .repair(
            before.repair().toBuilder()
                .units(
                    fleet(
                        before.repair().units(),
                        news.units(),
                        (unit, shifts) -> unit.withShifts(shifts.toArray(Shift[]::new))))
                .damage(damage)
                .build())
        .travel(travel)
        .newsSteps(
            ImmutableSortedSet.<Integer>naturalOrder()
                .addAll(before.newsSteps())
                .add(step)
                .build()
                .asList())
        .build();
  }

  private void checkVehicles() {
    ImmutableListMultimap<String, Vehicle> known =
        Multimaps.index(
            Iterables.<Vehicle>concat(
                before.repair().units(),
                before.fuel().tankers(),
                before.power().mobileGenerators(),
                before.power().mobileBatteries()),
            Vehicle::id);
    findings
        .at("lost")
        .each(
            news.lost(),
            (place, id) -> {
              place.refersTo(id, known.asMap(), "the case's crews, tankers and mobile units");
              if (known.get(id).size() > 1) {
                place.report(
                    quote(id) + " names several vehicles", "Give each its own id in the case");
              }
            });
    BiConsumer<Place, Vehicle> isNew =
        (place, vehicle) -> {
          if (known.containsKey(vehicle.id())) {
            place
                .at("id")
                .report(
                    quote(vehicle.id()) + " is already in the case",
                    "List only vehicles that join; one that is gone goes under \"lost\"");
          }
        };
    findings.at("units").eachAsset(news.units(), isNew::accept);
    findings.at("units").each(news.units(), FieldWorkChecks::crew);
    findings.at("tankers").eachAsset(news.tankers(), isNew::accept);
    findings.at("tankers").each(news.tankers(), FieldWorkChecks::tanker);
  }

  /** A lost vehicle's duty ends now, and that of a new one begins now at the earliest. */
  private <V extends Vehicle> List<V> fleet(
      List<V> known, List<V> joining, BiFunction<V, List<Shift>, V> withShifts) {
    return Stream.concat(
            known.stream()
                .map(
                    unit ->
                        news.lost().contains(unit.id())
                            ? withShifts.apply(unit, duty(unit, 0, now))
                            : unit),
            joining.stream().map(unit -> withShifts.apply(unit, duty(unit, now, end()))))
        .toList();
  }

  private List<Shift> duty(Vehicle unit, double from, double to) {
    List<Shift> shifts = unit.shifts().isEmpty() ? List.of(new Shift(0, end())) : unit.shifts();
    return shifts.stream()
        .map(
            shift ->
                new Shift(
                    Doubles.constrainToRange(shift.fromHour(), from, to),
                    Doubles.constrainToRange(shift.toHour(), from, to)))
        .toList();
  }

  private double end() {
    return before.horizon().steps() * before.horizon().stepHours();
  }

  private List<Damage> damage() {
    Map<Asset, Damage> known = new LinkedHashMap<>(before.damageByAsset());
    DamageChecks checks = new DamageChecks(before.power(), before.gas());
    findings
        .at("damage")
        .each(
            news.damage(),
            (place, report) -> {
              Damage found =
                  new Damage(
                      report.asset(),
                      report.kind(),
                      report.site().orElse(""),
                      report.progressPerHour(),
                      report.skill(),
                      step,
                      ImmutableList.of());
              checks.asset(place, found);
              DamageChecks.rates(place.at("progressPerHour"), found.progressPerHour());
              ImmutableList<Asset> assets = checks.candidates(found).values().asList();
              if (assets.size() == 1) {
                Damage old = known.get(assets.get(0));
                known.put(
                    assets.get(0),
                    old == null
                        ? fresh(place, found, known.values())
                        : revised(place, old, report));
              }
            });
    return List.copyOf(known.values());
  }

  private static Damage fresh(Place place, Damage found, Collection<Damage> others) {
    if (found.site().isEmpty()) {
      place.at("site").report("is missing", "Say where crews work on this new damage");
    } else if (place.at("site").name(found.site())
        && others.stream().anyMatch(other -> other.site().equals(found.site()))) {
      place
          .at("site")
          .report(
              quote(found.site()) + " is the site of other damage",
              "Give each damage its own site; a route of 0 hours can join two");
    }
    return found;
  }

  private Damage revised(Place place, Damage old, News.DamageReport report) {
    if (report.site().filter(site -> !site.equals(old.site())).isPresent()) {
      place
          .at("site")
          .report(
              "this asset's damage is at " + quote(old.site()),
              "Leave the key out; an asset has one damage");
    }
    if (report.skill().isPresent() && !report.skill().equals(old.skill())) {
      place.at("skill").report("cannot change for known damage", "Leave the key out");
    }
    return step > old.fromStep()
        ? old.revisedAt(step, report.progressPerHour())
        : new Damage(
            old.asset(),
            old.kind(),
            old.site(),
            report.progressPerHour(),
            old.skill(),
            step,
            ImmutableList.of());
  }

  private Map<String, List<Double>> profiles() {
    Map<String, List<Double>> profiles = new LinkedHashMap<>(before.profiles());
    int steps = before.horizon().steps();
    news.profiles()
        .forEach(
            (name, forecast) -> {
              Place place = findings.at("profiles").at(name);
              place.refersTo(name, before.profiles(), "the case's profiles");
              place.each(forecast, Place::nonNegative);
              if (forecast.size() != steps) {
                place.report(
                    "has " + forecast.size() + " values for " + steps + " steps",
                    "Give one per step of the whole horizon");
              } else {
                profiles.computeIfPresent(
                    name,
                    (unused, old) ->
                        ImmutableList.copyOf(
                            Iterables.concat(
                                old.subList(0, step - 1), forecast.subList(step - 1, steps))));
              }
            });
    return profiles;
  }

  /** A trip's time holds for the whole horizon, so a change would rewrite trips already made. */
  private Travel travel() {
    Set<String> sites =
        Fleet.names(Fleet.all(before.repair(), before.fuel(), before.gas(), before.power()));
    findings
        .at("routes")
        .each(
            news.routes(),
            (place, route) -> {
              place.at("hours").nonNegative(route.hours());
              OptionalDouble hours = before.travel().hours(route.from(), route.to());
              if (sites.contains(route.from())
                  && sites.contains(route.to())
                  && hours.orElse(route.hours()) != route.hours()) {
                place.report("the case already times this trip", "Give routes only to new sites");
              }
            });
    return before.travel().toBuilder()
        .routes(ImmutableList.copyOf(Iterables.concat(before.travel().routes(), news.routes())))
        .build();
  }
}
