package org.ienr.planner.internal.bound;

import static java.util.Objects.requireNonNull;
import static org.ienr.modeling.Algebra.sum;
import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ienr.cases.Case;
import org.ienr.cases.Compressor;
import org.ienr.cases.GasNode;
import org.ienr.cases.GasSource;
import org.ienr.cases.GasSystem;
import org.ienr.cases.Pipe;
import org.ienr.modeling.Algebra;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Model;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Task;
import org.ienr.physics.internal.gas.GasNetwork;
import org.ienr.planner.internal.reduce.Sections;

/**
 * The most gas service that pressures and supplies allow in a step, with every compressor running
 * or with none. Loads may be served in part, and a link may lose more pressure than its flow needs.
 * That covers broken links, demand response and whatever else draws gas.
 */
final class GasCeiling {
  /** Steps of like demand are judged together, at the highest of each load and supply. */
  private static final int LEVELS = 4;

  private static final int MOST_LINKS = 400;
  private static final int NODES = 200;

  /** By step. */
  final double[] boosted;

  final double[] unboosted;

  private final Case input;
  private final Sections sections;
  private final GasNetwork network;

  private record Way(
      GasNetwork.Link link, String from, String to, double maxSm3h, double weymouth) {}

  GasCeiling(Case input, Sections sections, Solver solver, Limits limits) {
    this.input = input;
    this.sections = sections;
    network = new GasNetwork(input.gas());
    int steps = input.horizon().steps();
    double[] demanded = new double[steps + 1];
    for (int t = 1; t <= steps; t++) {
      for (Sections.Load load : sections.loads) {
        demanded[t] += sections.worth(load, t);
      }
    }
    boosted = demanded.clone();
    unboosted = demanded.clone();
    if (sections.loads.isEmpty() || network.links.size() > MOST_LINKS) {
      return;
    }
    List<Integer> rising =
        IntStream.rangeClosed(1, steps)
            .boxed()
            .sorted(Comparator.comparingDouble(t -> demanded[t]))
            .toList();
    Map<List<Double>, double[]> known = new HashMap<>();
    for (List<Integer> level : Lists.partition(rising, (steps + LEVELS - 1) / LEVELS)) {
      Map<Optional<String>, Double> peaks = new LinkedHashMap<>();
      Stream.concat(
              input.gas().nodes().stream().map(GasNode::profile),
              input.gas().sources().stream().map(GasSource::profile))
          .distinct()
          .forEach(
              profile ->
                  peaks.put(
                      profile,
                      level.stream()
                          .mapToDouble(t -> input.multiplier(profile, t))
                          .max()
                          .orElseThrow()));
      double[] most =
          known.computeIfAbsent(
              List.copyOf(peaks.values()),
              unused -> {
                double with = solve(peaks, true, solver, limits);
                return new double[] {
                  with,
                  input.gas().compressors().isEmpty() ? with : solve(peaks, false, solver, limits)
                };
              });
      for (int t : level) {
        boosted[t] = Math.min(demanded[t], most[0]);
        unboosted[t] = Math.min(boosted[t], most[1]);
      }
    }
  }

  private double solve(
      Map<Optional<String>, Double> peaks, boolean boosting, Solver solver, Limits limits) {
    GasSystem gas = input.gas();
    Model model = new Model("gas ceiling");
    Map<String, GasNode> byId = Maps.uniqueIndex(gas.nodes(), GasNode::id);
    var nodes = IndexSet.of("nodes", byId.keySet());
    var ways =
        IndexSet.of(
            "ways",
            IntStream.range(0, network.links.size()).boxed().flatMap(this::waysOf).toList());
    Map<String, Double> supply = new HashMap<>();
    gas.sources()
        .forEach(
            k ->
                supply.merge(
                    k.node(), k.maxSm3h() * requireNonNull(peaks.get(k.profile())), Double::sum));
    gas.storages().forEach(k -> supply.merge(k.node(), k.maxWithdrawSm3h(), Double::sum));
    var served =
        model
            .continuous("served")
            .atLeast(0)
            .over(nodes)
            .atMost(
                i -> entry(byId, i).sm3h() * requireNonNull(peaks.get(entry(byId, i).profile())));
    var pressure2 =
        model
            .continuous("squared pressure")
            .over(nodes)
            .atLeast(i -> Math.pow(network.minKpa(network.number(i)), 2))
            .atMost(i -> Math.pow(network.maxKpa(network.number(i)), 2));
    var used = model.binary("used").over(ways);
    var flow = model.continuous("flow").atLeast(0).over(ways).atMost(Way::maxSm3h);
    var drop =
        model
            .continuous("drop")
            .atLeast(0)
            .over(ways)
            .atMost(
                w -> w.link().asset() instanceof Pipe ? pressure2.at(w.from()).upperBound() : 0);
    var into = ways.groupBy(Way::to);
    var outOf = ways.groupBy(Way::from);
    model.forAll(
        "8a",
        nodes,
        i ->
            served
                .at(i)
                .plus(sum(outOf.get(i), flow::at))
                .minus(sum(into.get(i), flow::at))
                .le(supply.getOrDefault(i, 0.0)));
    model.forAll(
        "9e",
        ways.where(w -> w.link().asset() instanceof Pipe),
        w -> Algebra.square(flow.at(w)).times(w.weymouth()).le(drop.at(w)));
    model.forAll("flow where used", ways, w -> flow.at(w).le(used.at(w).times(w.maxSm3h())));
    model.forAll(
        "pressure where used",
        ways,
        w ->
            Algebra.when(used.at(w))
                .then(
                    pressure2
                        .at(w.to())
                        .plus(drop.at(w))
                        .le(pressure2.at(w.from()).times(Math.pow(ratio(w, boosting), 2)))));
    // In shares of all steps' demand, which is the scale that a solver's gap is meant for.
    int steps = input.horizon().steps();
    model.maximize(
        "service",
        sum(nodes, i -> served.at(i).times(steps * sections.worth(entry(byId, i).weight()))));
    Problem problem = solver.lower(model.toProblem()).problem();
    return solver
            .solve(
                Task.of(
                    problem, limits.withNodes(NODES).withGap(0.002).forPart(Limits.Focus.BALANCED)))
            .bound()
            .orElse(Double.POSITIVE_INFINITY)
        / steps;
  }

  private Stream<Way> waysOf(int number) {
    GasNetwork.Link link = network.links.get(number);
    double weymouth = network.weymouth[number];
    Way along = new Way(link, link.from(), link.to(), link.maxSm3h(), weymouth);
    return link.minSm3h() < 0
        ? Stream.of(along, new Way(link, link.to(), link.from(), -link.minSm3h(), weymouth))
        : Stream.of(along);
  }

  private static double ratio(Way way, boolean boosting) {
    boolean along = way.from().equals(way.link().from());
    if (way.link().asset() instanceof Compressor k) {
      return (along || k.boostsBack()) && (boosting || k.kwPerSm3h() == 0)
          ? Math.max(1, k.maxRatio())
          : 1;
    }
    return along ? way.link().maxRatio() : 1;
  }
}
