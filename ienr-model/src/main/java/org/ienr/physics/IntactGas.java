package org.ienr.physics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ienr.cases.Case;
import org.ienr.cases.GasSource;
import org.ienr.cases.GasSystem;
import org.ienr.cases.internal.UserText;
import org.ienr.physics.internal.Forest;
import org.ienr.physics.internal.gas.GasFlow;
import org.ienr.physics.internal.gas.GasNetwork;
import org.ienr.physics.internal.gas.GasRouting;
import org.ienr.physics.internal.gas.GasSetting;

/**
 * Looks for a proof that the undamaged gas network cannot serve all of its load, in the step whose
 * demand is highest beside the supply. Storages give their most, and generators draw nothing.
 */
final class IntactGas {
  private final GasSystem gas;
  private final GasNetwork network;
  private final GasSetting setting;
  private final int step;
  private final double[] demand;
  private final double[] supply;

  private IntactGas(Case study, int step) {
    this.step = step;
    gas = study.gas();
    network = new GasNetwork(gas);
    setting = GasSetting.intact(network);
    demand = demand(study, step).toArray();
    supply = new double[network.size()];
    for (GasSource source : gas.sources()) {
      supply[network.number(source.node())] +=
          source.maxSm3h() * study.multiplier(source.profile(), step);
    }
    gas.storages().forEach(each -> supply[network.number(each.node())] += each.maxWithdrawSm3h());
  }

  static Optional<String> warning(Case study) {
    int worst =
        IntStream.rangeClosed(1, study.horizon().steps())
            .boxed()
            .max(Comparator.comparingDouble(step -> demand(study, step).sum() - gates(study, step)))
            .orElseThrow();
    return new IntactGas(study, worst).warning();
  }

  private static DoubleStream demand(Case study, int step) {
    return study.gas().nodes().stream()
        .mapToDouble(node -> node.sm3h() * study.multiplier(node.profile(), step));
  }

  private static double gates(Case study, int step) {
    return study.gas().sources().stream()
        .mapToDouble(source -> source.maxSm3h() * study.multiplier(source.profile(), step))
        .sum();
  }

  private Optional<String> warning() {
    GasRouting routing = boundedRouting();
    int[] origins = IntStream.range(0, supply.length).filter(node -> supply[node] > 0).toArray();
    double[] injection = new double[supply.length];
    double[] given = new double[supply.length];
    double total = Arrays.stream(demand).sum();
    String start =
        String.format(
            Locale.ROOT,
            "Even undamaged, the gas network cannot serve its load (%.1f Sm3/h, step %d)",
            total,
            step);
    double most = Arrays.stream(supply).sum();
    if (!Dispatch.covers(most, total)) {
      return Optional.of(
          start
              + String.format(Locale.ROOT, ": its sources and storages give at most %.1f.", most));
    }
    for (int node = 0; node < demand.length; node++) {
      double left = demand[node];
      // Gas from one origin can open a way for another, by turning a flow round.
      double before = Double.POSITIVE_INFINITY;
      while (left < before) {
        before = left;
        for (int origin : origins) {
          double sent = routing.send(origin, node, Math.min(left, supply[origin] - given[origin]));
          given[origin] += sent;
          injection[origin] += sent;
          injection[node] -= sent;
          left -= sent;
        }
      }
      if (!Dispatch.covers(demand[node] - left, demand[node])) {
        return Optional.of(
            start
                + ": too little reaches node "
                + UserText.quote(gas.nodes().get(node).id())
                + ". Check the limits of flows and pressures, and the direction of"
                + " regulators and compressors.");
      }
    }
    if (!hasOneFlow(origins)) {
      return Optional.empty();
    }
    return new GasFlow(setting)
        .solve(injection, routing.flow)
        .flatMap(new GasLimits(setting)::pressure)
        .map(
            node ->
                start
                    + " within the pressure limits: node "
                    + UserText.quote(node.id())
                    + " falls too low. Load may stay unserved after the repairs; lower minKpa if"
                    + " that is acceptable.");
  }

  /** A pipe carries no more than the widest fall of pressure that its ends' bands allow. */
  private GasRouting boundedRouting() {
    GasRouting routing = new GasRouting(setting);
    for (int link = 0; link < gas.pipes().size(); link++) {
      int from = network.from[link];
      int to = network.to[link];
      routing.limit(link, -most(link, to, from), most(link, from, to));
    }
    return routing;
  }

  private double most(int pipe, int inlet, int outlet) {
    double fall = Math.pow(network.maxKpa(inlet), 2) - Math.pow(network.minKpa(outlet), 2);
    return Math.min(
        network.links.get(pipe).maxSm3h(), Math.sqrt(Math.max(0, fall) / network.weymouth[pipe]));
  }

  /** The load fixes every flow if each part has one supply, and its loops are of pipes alone. */
  private boolean hasOneFlow(int[] origins) {
    Forest whole = new Forest(network.size(), network.from, network.to, link -> true);
    Forest piped = new Forest(network.size(), network.from, network.to, setting::joins);
    return piped.parts - whole.parts == network.links.size() - gas.pipes().size()
        && Arrays.stream(origins).map(node -> whole.part[node]).distinct().count()
            == origins.length;
  }
}
