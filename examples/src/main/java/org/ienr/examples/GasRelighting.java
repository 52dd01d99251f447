package org.ienr.examples;

import static java.util.Objects.requireNonNull;
import static org.ienr.modeling.Algebra.sum;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ienr.audit.Audit;
import org.ienr.blocks.Formulation;
import org.ienr.blocks.Routes;
import org.ienr.cases.Case;
import org.ienr.cases.Data;
import org.ienr.cases.GasNode;
import org.ienr.cases.Shift;
import org.ienr.cases.Vehicle;
import org.ienr.plan.Flags;
import org.ienr.plan.Itinerary;
import org.ienr.plan.Plan;
import org.ienr.plan.ResourcePlan;
import org.ienr.plan.Violation;
import org.ienr.restoration.Restoration;
import org.ienr.variant.Variant;

/**
 * A variant with vehicles of its own: customers who lost gas come back only after a fitter has
 * spent a step with them. Its data lists the {@code fitters}, each with an {@code id} and a {@code
 * start}; by default one starts where the first repair crew does. The site of a gas node is "gas "
 * and its id, unless {@code sites} gives another.
 */
public final class GasRelighting implements Variant {
  private static final String KIND = "fitter";

  private record Fitter(String id, String start, ImmutableList<Shift> shifts) implements Vehicle {}

  @Override
  public String name() {
    return "gas-relighting";
  }

  private List<Fitter> fitters(Case input) {
    Data listed = input.data(name()).only("fitters", "sites").get("fitters");
    Map<String, Fitter> byId = new LinkedHashMap<>();
    for (Data item : listed.items()) {
      String id = item.only("id", "start").get("id").text();
      if (byId.put(id, new Fitter(id, item.get("start").text(), ImmutableList.of())) != null) {
        throw item.get("id").fault("is already used", "Give each fitter its own id");
      }
    }
    return listed.isPresent()
        ? List.copyOf(byId.values())
        : input.repair().units().stream()
            .limit(1)
            .map(crew -> new Fitter(KIND, crew.start(), ImmutableList.of()))
            .toList();
  }

  /** Returns the site of each gas load, by its id. */
  private Map<String, String> sites(Case input) {
    List<String> loads =
        input.gas().nodes().stream().filter(i -> i.sm3h() != 0).map(GasNode::id).toList();
    Data given = input.data(name()).get("sites").only(loads.toArray(String[]::new));
    Map<String, String> sites = new LinkedHashMap<>();
    loads.forEach(i -> sites.put(i, given.get(i).isPresent() ? given.get(i).text() : "gas " + i));
    return sites;
  }

  @Override
  public void validate(Case input) {
    List<String> sites = List.copyOf(sites(input).values());
    for (Fitter j : fitters(input)) {
      for (String from : ImmutableList.<String>builder().add(j.start()).addAll(sites).build()) {
        for (String to : sites) {
          if (input.travel().hours(from, to).isEmpty()) {
            throw input
                .data(name())
                .fault("no route leads from " + from + " to " + to, "Add it under travel");
          }
        }
      }
    }
  }

  @Override
  public Formulation formulation(Formulation base) {
    return base.with("relighting", this::declare);
  }

  private void declare(Restoration r) {
    validate(r.input);
    List<Fitter> fitters = fitters(r.input);
    Map<String, String> sites = sites(r.input);
    Routes routes = Routes.declare(r, KIND, fitters, sites.values().stream().distinct().toList());
    fitters.forEach(j -> r.addResource(KIND, j.id()).travelsIn(routes.fleet));
    r.model.forAll(
        "relighting",
        r.gas.loads,
        r.steps.afterFirst(),
        (i, t) -> {
          String site = sites.getOrDefault(i.id(), "");
          var visits = sum(fitters, j -> routes.atWork(j, site, r.steps.at(t.number() - 1)));
          return r.gas.served.at(i, t).le(r.gas.served.before(i, t).plus(visits));
        });
  }

  @Override
  public Audit audit(Audit standard) {
    return standard.with(KIND, this::check);
  }

  private void check(Case input, Plan plan, Consumer<Violation> breaches) {
    Map<String, String> sites = sites(input);
    Map<String, Fitter> fitters = new LinkedHashMap<>();
    fitters(input).forEach(j -> fitters.put(j.id(), j));
    Map<String, Itinerary> rounds = new LinkedHashMap<>();
    for (ResourcePlan each : plan.resources()) {
      if (!each.kind().equals(KIND)) {
        continue;
      }
      Fitter j = fitters.get(each.id());
      boolean feeds = each.power().size() + each.gas().size() + each.tanks().size() > 0;
      if (j == null || each.itinerary().isEmpty() || feeds) {
        breaches.accept(Violation.at(KIND, each.id(), 1, "the case has no such fitter"));
        continue;
      }
      Itinerary round = each.itinerary().get();
      Audit.trips(input, plan, j, round, Set.copyOf(sites.values())).forEach(breaches);
      rounds.put(j.id(), round);
    }
    sites.forEach(
        (node, site) ->
            comebacks(plan, node)
                .filter(t -> rounds.values().stream().noneMatch(j -> j.at(t - 1).parkedAt(site)))
                .mapToObj(t -> Violation.at("relighting", node, t, "gas is back with no visit"))
                .forEach(breaches));
  }

  /** Returns the steps in which a node has gas again. */
  private static IntStream comebacks(Plan plan, String node) {
    Flags served = requireNonNull(plan.gas().nodes().get(node)).served();
    return IntStream.rangeClosed(2, plan.steps()).filter(t -> served.at(t) && !served.at(t - 1));
  }

  @Override
  public Map<String, Double> figures(Case input, Plan plan) {
    var back =
        sites(input).keySet().stream().flatMapToInt(i -> comebacks(plan, i)).summaryStatistics();
    double lastHour = (Math.max(1, back.getMax()) - 1) * input.horizon().stepHours();
    return ImmutableMap.of(
        "nodes relit", (double) back.getCount(), "last relit after (h)", lastHour);
  }
}
