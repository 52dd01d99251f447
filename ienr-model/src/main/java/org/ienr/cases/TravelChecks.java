package org.ienr.cases;

import static org.ienr.cases.internal.UserText.number;
import static org.ienr.cases.internal.UserText.quote;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Checks the routes, and that every trip which a unit might make has a time. */
record TravelChecks(Travel travel) {
  private static final int MOST_TRIPS_NAMED = 20;

  void check(Place place, List<Fleet> fleets) {
    travel.defaultHours().ifPresent(place.at("defaultHours")::nonNegative);
    travel.kmPerHour().ifPresent(place.at("kmPerHour")::positive);
    place.at("sites").eachAsset(travel.sites(), TravelChecks::site);
    place.at("routes").each(travel.routes(), this::route);
    if (travel.defaultHours().isEmpty()) {
      fleets.stream()
          .filter(fleet -> !fleet.starts().isEmpty())
          .forEach(fleet -> trips(place, fleet));
    }
  }

  private static void site(Place place, Site site) {
    place.at("x").finite(site.x());
    place.at("y").finite(site.y());
  }

  private void route(Place place, Route route) {
    boolean fromIsValid = place.at("from").name(route.from());
    boolean toIsValid = place.at("to").name(route.to());
    place.at("hours").nonNegative(route.hours());
    double inForce = travel.hours(route.from(), route.to()).orElseThrow();
    if (!fromIsValid || !toIsValid || !(Math.abs(inForce - route.hours()) > 0)) {
      return;
    }
    if (route.from().equals(route.to())) {
      place.at("to").report("both ends are " + quote(route.to()), "Join two different sites");
    } else {
      place
          .at("hours")
          .report(
              "an earlier route between the same sites takes " + number(inForce) + " h",
              "Keep one of them: a route holds both ways");
    }
  }

  /** Each pair tried has a route or is one of the few reported, so the time is linear in routes. */
  private void trips(Place place, Fleet fleet) {
    Set<String> origins = new LinkedHashSet<>(fleet.starts());
    origins.addAll(fleet.sites());
    // An empty name is a fault of its own.
    if (origins.contains("")) {
      return;
    }
    if (travel.kmPerHour().isPresent()) {
      unplaced(place, fleet, origins);
      return;
    }
    Set<List<String>> missing = new HashSet<>();
    for (String from : origins) {
      for (String to : fleet.sites()) {
        if (travel.hours(from, to).isPresent() || missing.contains(List.of(to, from))) {
          continue;
        }
        missing.add(List.of(from, to));
        if (missing.size() > MOST_TRIPS_NAMED) {
          place.report(
              "more trips of " + fleet.name() + " have no time",
              "Add their routes, or give defaultHours");
          return;
        }
        place.report(
            fleet.name()
                + " have no time for the trip between "
                + quote(from)
                + " and "
                + quote(to),
            "Add that route, or give defaultHours");
      }
    }
  }

  private void unplaced(Place place, Fleet fleet, Set<String> origins) {
    Set<String> goals = Set.copyOf(fleet.sites());
    origins.stream()
        .filter(site -> !travel.hasPlace(site))
        .filter(
            site ->
                (goals.contains(site) ? origins : goals)
                    .stream().anyMatch(other -> travel.hours(site, other).isEmpty()))
        .limit(MOST_TRIPS_NAMED)
        .forEach(
            site ->
                place.report(
                    quote(site) + " has no place, so trips of " + fleet.name() + " have no time",
                    "List it in travel.sites with its x and y, add its routes, or give defaultHours"));
  }
}
