package org.ienr.cases;

import static org.ienr.cases.internal.UserText.quote;

import com.google.common.collect.Sets;
import com.google.common.graph.GraphBuilder;
import com.google.common.graph.MutableGraph;
import com.google.common.graph.Traverser;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/** Warns of parts of a case that can have no effect, which is seldom what was meant. */
record LooseEnds(Case subject, Findings findings) {
  void check() {
    unconnectedLoads();
    List<Fleet> fleets =
        Fleet.all(subject.repair(), subject.fuel(), subject.gas(), subject.power());
    unusedRoutes(fleets);
    places(fleets);
    findings
        .at("demandResponse")
        .each(
            subject.demandResponse(),
            (place, zone) -> {
              zone.power().ifPresent(rules -> impossibleEvents(place.at("power"), rules));
              zone.gas().ifPresent(rules -> impossibleEvents(place.at("gas"), rules));
            });
    findings
        .at("repair")
        .at("damage")
        .each(
            subject.repair().damage(),
            (place, damage) -> {
              if (damage.progressPerHour().stream().allMatch(rate -> rate == 0)) {
                place
                    .at("progressPerHour")
                    .report(
                        "is always 0, so the repair never ends",
                        "Give a share above 0 if it can be repaired");
              }
              if (!subject.repair().units().isEmpty()
                  && subject.repair().units().stream().noneMatch(unit -> unit.canRepair(damage))) {
                place
                    .at("skill")
                    .report(
                        "no unit has the skill "
                            + quote(damage.skill().orElseThrow())
                            + ", so the repair never begins",
                        "Add it to a unit's skills, or check its spelling");
              }
            });
  }

  private void unconnectedLoads() {
    PowerSystem power = subject.power();
    MutableGraph<String> network = GraphBuilder.undirected().build();
    power.nodes().forEach(node -> network.addNode(node.id()));
    power.branches().forEach(branch -> network.putEdge(branch.from(), branch.to()));
    Set<String> sources = new HashSet<>();
    power.substations().forEach(substation -> sources.add(substation.node()));
    power.generators().forEach(generator -> sources.add(generator.node()));
    power.batteries().forEach(battery -> sources.add(battery.node()));
    power.solar().forEach(panels -> sources.add(panels.node()));
    power.connections().forEach(connection -> sources.add(connection.node()));
    power.nodes().stream().filter(node -> node.kw() < 0).forEach(node -> sources.add(node.id()));
    Set<String> reached = Sets.newHashSet(Traverser.forGraph(network).breadthFirst(sources));
    findings
        .at("power")
        .at("nodes")
        .each(
            power.nodes(),
            (place, node) -> {
              if (node.kw() > 0 && !reached.contains(node.id())) {
                place.report(
                    "no branches lead from a source to the load at " + quote(node.id()),
                    "Add the missing branch or source");
              }
            });
  }

  private void places(List<Fleet> fleets) {
    Travel travel = subject.travel();
    if (travel.kmPerHour().isPresent()) {
      SitePlaces places =
          new SitePlaces(subject.power(), subject.gas(), subject.fuel(), subject.repair(), travel);
      new PlaceChecks(travel, places).warn(findings.at("travel"), fleets);
    } else if (!travel.sites().isEmpty()) {
      findings
          .at("travel")
          .at("sites")
          .report("times no trip, since there is no speed", "Give travel.kmPerHour");
    }
  }

  /** Only a warning, because one table of roads may serve many cases. */
  private void unusedRoutes(List<Fleet> fleets) {
    Set<String> sites = Fleet.names(fleets);
    Set<String> reported = new HashSet<>();
    BiConsumer<Place, String> end =
        (place, site) -> {
          if (!sites.contains(site) && reported.add(site)) {
            place.report(
                quote(site) + " is no site or start, so its routes are not used",
                findings.suggest(site, sites).orElse("Check its spelling"));
          }
        };
    findings
        .at("travel")
        .at("routes")
        .each(
            subject.travel().routes(),
            (place, route) -> {
              end.accept(place.at("from"), route.from());
              end.accept(place.at("to"), route.to());
            });
  }

  private void impossibleEvents(Place place, ResponseRules rules) {
    Horizon horizon = subject.horizon();
    int longest = horizon.stepsAtMost(Math.min(rules.maxEventHours(), rules.maxTotalHours()));
    if (longest < Math.max(1, horizon.stepsAtLeast(rules.minEventHours()))) {
      place.report(
          "no whole number of steps makes an event within these hours",
          "Allow longer events, or use shorter steps");
    }
  }
}
