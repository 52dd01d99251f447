package org.ienr.cases;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Finds where sites are, from the nodes of what stands at them. The case need not be valid. */
final class SitePlaces {
  private final Map<String, Site> powerNodes = new LinkedHashMap<>();
  private final Map<String, Site> gasNodes = new LinkedHashMap<>();
  private final Map<String, Site> listed = new LinkedHashMap<>();

  /** By site, the nodes of each thing that stands there. */
  private final ListMultimap<String, List<Site>> hints = ArrayListMultimap.create();

  SitePlaces(PowerSystem power, GasSystem gas, FuelSystem fuel, Repairs repair, Travel travel) {
    travel.sites().forEach(site -> listed.putIfAbsent(site.id(), site));
    power.nodes().forEach(node -> add(powerNodes, node.id(), node.x(), node.y()));
    gas.nodes().forEach(node -> add(gasNodes, node.id(), node.x(), node.y()));
    Map<String, String> siteOfTank = new HashMap<>();
    fuel.tanks().forEach(tank -> siteOfTank.put(tank.id(), tank.site()));
    for (Generator generator : power.generators()) {
      Stream.concat(generator.diesel().stream(), generator.gas().stream())
          .flatMap(mode -> mode.tank().map(siteOfTank::get).stream())
          .forEach(site -> hint(site, powerNodes, generator.node()));
    }
    gas.storages().forEach(k -> k.site().ifPresent(site -> hint(site, gasNodes, k.node())));
    power.connections().forEach(k -> hint(k.site(), powerNodes, k.node()));
    // Damage comes last, so that news moves no site that has a place.
    DamageChecks finder = new DamageChecks(power, gas, repair.damage());
    for (Damage damage : repair.damage()) {
      finder.candidates(damage).forEach((kind, asset) -> hint(damage.site(), kind, asset));
    }
  }

  private static void add(Map<String, Site> nodes, String id, OptionalDouble x, OptionalDouble y) {
    if (x.isPresent() && y.isPresent()) {
      nodes.put(id, new Site(id, x.getAsDouble(), y.getAsDouble()));
    }
  }

  private void hint(String site, AssetKind kind, Asset asset) {
    switch (kind) {
      case BRANCH -> hint(site, powerNodes, ((Branch) asset).from(), ((Branch) asset).to());
      case SUBSTATION -> hint(site, powerNodes, ((Substation) asset).node());
      case GENERATOR -> hint(site, powerNodes, ((Generator) asset).node());
      case BATTERY -> hint(site, powerNodes, ((Battery) asset).node());
      case SOLAR -> hint(site, powerNodes, ((Solar) asset).node());
      case PIPE -> hint(site, gasNodes, ((Pipe) asset).from(), ((Pipe) asset).to());
      case COMPRESSOR ->
          hint(site, gasNodes, ((Compressor) asset).from(), ((Compressor) asset).to());
      case REGULATOR -> hint(site, gasNodes, ((Regulator) asset).from(), ((Regulator) asset).to());
      case VALVE -> hint(site, gasNodes, ((Valve) asset).from(), ((Valve) asset).to());
      case SOURCE -> hint(site, gasNodes, ((GasSource) asset).node());
      case STORAGE -> hint(site, gasNodes, ((GasStorage) asset).node());
    }
  }

  /** A site that is named after one end of its asset is at that end. */
  private void hint(String site, Map<String, Site> network, String... nodes) {
    List<Site> located = Stream.of(nodes).map(network::get).filter(Objects::nonNull).toList();
    List<Site> named = located.stream().filter(node -> node.id().equals(site)).toList();
    if (!located.isEmpty()) {
      hints.put(site, named.isEmpty() ? located : named);
    }
  }

  /** Returns each place that a site could have, the one that counts first. */
  List<Site> candidates(String site) {
    Site given = listed.get(site);
    if (given != null) {
      return List.of(given);
    }
    List<Site> places = new ArrayList<>();
    for (List<Site> nodes : hints.get(site)) {
      places.add(new Site(site, mean(nodes, Site::x), mean(nodes, Site::y)));
    }
    Stream.of(powerNodes.get(site), gasNodes.get(site))
        .filter(Objects::nonNull)
        .forEach(places::add);
    return places;
  }

  private static double mean(List<Site> nodes, ToDoubleFunction<Site> coordinate) {
    return nodes.stream().mapToDouble(coordinate).average().orElseThrow();
  }

  /** Returns the listed sites, and those of the fleets' that have a place. */
  ImmutableList<Site> of(List<Fleet> fleets) {
    return Stream.concat(listed.keySet().stream(), Fleet.names(fleets).stream())
        .distinct()
        .flatMap(site -> candidates(site).stream().limit(1))
        .collect(ImmutableList.toImmutableList());
  }

  /** Returns the box round every position in the case, if there is any. */
  Optional<Extent> extent() {
    List<Site> all =
        Stream.of(powerNodes, gasNodes, listed).flatMap(each -> each.values().stream()).toList();
    DoubleSummaryStatistics xs = all.stream().mapToDouble(Site::x).summaryStatistics();
    DoubleSummaryStatistics ys = all.stream().mapToDouble(Site::y).summaryStatistics();
    return all.isEmpty()
        ? Optional.empty()
        : Optional.of(new Extent(xs.getMin(), xs.getMax(), ys.getMin(), ys.getMax()));
  }
}
