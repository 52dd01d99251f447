package org.ienr.cases;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The travel times between sites. A site is any name used as a {@code site} or {@code start}.
 *
 * <p>A trip takes the time of its route; or else, with {@link #kmPerHour} and a place for both
 * ends, that of the straight line; or else {@link #defaultHours}. Alone, this knows the places of
 * its own {@link #sites}. The one that {@link Case#travel} returns also knows those that follow
 * from that case's nodes, and is equal to the one that the case was given.
 */
public final class Travel {
  private final OptionalDouble defaultHours;
  private final ImmutableList<Route> routes;
  private final OptionalDouble kmPerHour;
  private final Optional<Coordinates> coordinates;
  private final ImmutableList<Site> sites;
  private final Map<String, Map<String, Double>> hoursBySites;
  private final ImmutableList<Site> places;
  private final Map<String, Coordinates.Point> points = new HashMap<>();

  /** Holds the routes, and the time of every trip that has none. */
  public Travel(OptionalDouble defaultHours, ImmutableList<Route> routes) {
    this(
        defaultHours,
        routes,
        OptionalDouble.empty(),
        Optional.empty(),
        ImmutableList.of(),
        index(routes),
        ImmutableList.of());
  }

  private Travel(
      OptionalDouble defaultHours,
      ImmutableList<Route> routes,
      OptionalDouble kmPerHour,
      Optional<Coordinates> coordinates,
      ImmutableList<Site> sites,
      Map<String, Map<String, Double>> hoursBySites,
      ImmutableList<Site> places) {
    this.defaultHours = defaultHours;
    this.routes = routes;
    this.kmPerHour = kmPerHour;
    this.coordinates = coordinates;
    this.sites = sites;
    this.hoursBySites = hoursBySites;
    this.places = places;
    places.forEach(site -> points.putIfAbsent(site.id(), unit().point(site)));
  }

  private static Map<String, Map<String, Double>> index(List<Route> routes) {
    Map<String, Map<String, Double>> index = new HashMap<>();
    for (Route route : routes) {
      Double hours = route.hours();
      index.computeIfAbsent(route.from(), site -> new HashMap<>()).putIfAbsent(route.to(), hours);
      index.computeIfAbsent(route.to(), site -> new HashMap<>()).putIfAbsent(route.from(), hours);
    }
    return index;
  }

  /** Returns this travel with a case's places, and none from any earlier case. */
  Travel among(ImmutableList<Site> found) {
    return new Travel(defaultHours, routes, kmPerHour, coordinates, sites, hoursBySites, found);
  }

  /**
   * Returns the same times with every place listed in {@link #sites}, so that they hold in a case
   * whose nodes are merged, moved or without coordinates.
   */
  public Travel pinned() {
    return kmPerHour.isEmpty()
        ? this
        : new Travel(
            defaultHours, routes, kmPerHour, Optional.of(unit()), places, hoursBySites, places);
  }

  /** Returns travel in which every trip takes the same time. */
  public static Travel uniform(double hours) {
    return builder().defaultHours(hours).build();
  }

  /** Returns the time of a trip that neither a route nor its ends' places give. */
  public OptionalDouble defaultHours() {
    return defaultHours;
  }

  /** Returns the trips that have their own time. */
  public ImmutableList<Route> routes() {
    return routes;
  }

  /** Returns the speed along the straight line between two places. */
  public OptionalDouble kmPerHour() {
    return kmPerHour;
  }

  /** Returns the unit of positions. With none they are kilometres, and must look like it. */
  public Optional<Coordinates> coordinates() {
    return coordinates;
  }

  /** Returns the sites whose place is given, such as depots. */
  public ImmutableList<Site> sites() {
    return sites;
  }

  Coordinates unit() {
    return coordinates.orElse(Coordinates.KM);
  }

  boolean hasPlace(String site) {
    return points.containsKey(site);
  }

  boolean hasRoutes(String site) {
    return hoursBySites.containsKey(site);
  }

  /**
   * Returns the time between two sites, in constant time: 0 for the same site, empty if unknown.
   */
  public OptionalDouble hours(String from, String to) {
    if (from.equals(to)) {
      return OptionalDouble.of(0);
    }
    Double hours = hoursBySites.getOrDefault(from, Map.of()).get(to);
    if (hours != null) {
      return OptionalDouble.of(hours);
    }
    Coordinates.Point start = points.get(from);
    Coordinates.Point goal = points.get(to);
    return start == null || goal == null || kmPerHour.isEmpty()
        ? defaultHours
        : OptionalDouble.of(start.kmTo(goal) / kmPerHour.getAsDouble());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Travel that
        && defaultHours.equals(that.defaultHours)
        && routes.equals(that.routes)
        && kmPerHour.equals(that.kmPerHour)
        && coordinates.equals(that.coordinates)
        && sites.equals(that.sites);
  }

  @Override
  public int hashCode() {
    return Objects.hash(defaultHours, routes, kmPerHour, coordinates, sites);
  }

  @Override
  public String toString() {
    return "Travel[defaultHours="
        + defaultHours
        + ", routes="
        + routes
        + ", kmPerHour="
        + kmPerHour
        + ", coordinates="
        + coordinates
        + ", sites="
        + sites
        + "]";
  }

  /** Starts a builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that holds these values. */
  public Builder toBuilder() {
    Builder builder = builder().routes(routes).sites(sites);
    kmPerHour.ifPresent(builder::kmPerHour);
    coordinates.ifPresent(builder::coordinates);
    defaultHours.ifPresent(builder::defaultHours);
    return builder;
  }

  /** Builds a {@link Travel}. */
  public static final class Builder {
    private OptionalDouble defaultHours = OptionalDouble.empty();
    private List<Route> routes = new ArrayList<>();
    private OptionalDouble kmPerHour = OptionalDouble.empty();
    private Optional<Coordinates> coordinates = Optional.empty();
    private List<Site> sites = new ArrayList<>();

    private Builder() {}

    /** Times trips that have no route from the places of their ends. */
    public Builder kmPerHour(double speed) {
      kmPerHour = OptionalDouble.of(speed);
      return this;
    }

    /** States the unit of positions. */
    public Builder coordinates(Coordinates unit) {
      coordinates = Optional.of(unit);
      return this;
    }

    /** Adds the place of a site. */
    public Builder site(String id, double x, double y) {
      sites.add(new Site(id, x, y));
      return this;
    }

    /** Replaces the whole list. */
    public Builder sites(List<Site> sites) {
      this.sites = new ArrayList<>(sites);
      return this;
    }

    public Builder defaultHours(double hours) {
      defaultHours = OptionalDouble.of(hours);
      return this;
    }

    /** Adds the time of a trip, either way. */
    public Builder route(String from, String to, double hours) {
      routes.add(new Route(from, to, hours));
      return this;
    }

    /** Replaces the whole list. */
    public Builder routes(List<Route> routes) {
      this.routes = new ArrayList<>(routes);
      return this;
    }

    public Travel build() {
      ImmutableList<Site> listed = ImmutableList.copyOf(sites);
      return new Travel(
          defaultHours,
          ImmutableList.copyOf(routes),
          kmPerHour,
          coordinates,
          listed,
          index(routes),
          listed);
    }
  }
}
