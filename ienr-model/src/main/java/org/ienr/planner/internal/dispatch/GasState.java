package org.ienr.planner.internal.dispatch;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ienr.cases.Asset;
import org.ienr.cases.Case;
import org.ienr.cases.Compressor;
import org.ienr.cases.GasNode;
import org.ienr.cases.Regulator;
import org.ienr.physics.GasDelivery;
import org.ienr.physics.internal.Forest;
import org.ienr.physics.internal.gas.DrivenFlow;
import org.ienr.physics.internal.gas.GasNetwork;

/** The gas network in one step, with exact flows and pressures, fed by its sources alone. */
final class GasState {
  private static final int MOST_ROUNDS = 100;
  private static final double ROUNDING = 1e-9;

  /** Beyond so many links, routing the loads one by one takes too long. */
  private static final int MOST_ROUTED_LINKS = 400;

  final BitSet served;

  /** By link: the flow, and whether a compressor runs or a gate is open. */
  final double[] flow;

  final boolean[] active;

  /** By node: the squared pressure as {@link GasNetwork} refers it, and what its sources give. */
  final double[] squared;

  final double[] supplied;

  private final GasNetwork network;

  GasState(GasNetwork network, BitSet served, double[] flow) {
    this.network = network;
    this.served = served;
    this.flow = flow;
    active = new boolean[flow.length];
    squared = new double[network.size()];
    supplied = new double[network.size()];
  }

  /**
   * Returns a state that serves some nodes, if one is found.
   *
   * @param working of a compressor, whether it is to run
   */
  static Optional<GasState> serving(
      Case input, GasNetwork network, int step, Predicate<Asset> working, BitSet served) {
    return (isLarge(network)
            ? driven(input, network, step, working, served)
            : routed(input, network, step, working, served))
        .map(
            flow -> {
              GasState state = new GasState(network, served, flow);
              served.stream()
                  .forEach(
                      i -> state.supplied[i] = demand(input, network.gas.nodes().get(i), step));
              state.setLinks(working);
              return state;
            })
        .filter(state -> state.setPressures(working));
  }

  static boolean isLarge(GasNetwork network) {
    return network.links.size() > MOST_ROUTED_LINKS;
  }

  private static Optional<double[]> routed(
      Case input, GasNetwork network, int step, Predicate<Asset> working, BitSet served) {
    return new GasDelivery(input, step, working)
        .serve(served.stream().mapToObj(network.gas.nodes()::get).toList())
        .map(flows -> Doubles.toArray(flows.values()));
  }

  /** Lets the pressures share the load among the sources and regulators. */
  private static Optional<double[]> driven(
      Case input, GasNetwork network, int step, Predicate<Asset> working, BitSet served) {
    double[] demand = new double[network.size()];
    served.stream().forEach(i -> demand[i] = demand(input, network.gas.nodes().get(i), step));
    double[] supply = supply(input, network, step, working);
    if (Arrays.stream(demand).sum() > Arrays.stream(supply).sum() * (1 + ROUNDING)) {
      return Optional.empty();
    }
    return DrivenFlow.of(network, link -> working.test(network.asset(link)), demand, supply, true)
        .filter(found -> served.stream().allMatch(i -> demand[i] == 0 || found.reached.get(i)))
        .map(found -> found.flow)
        .filter(
            flow ->
                IntStream.range(0, flow.length)
                    .allMatch(link -> network.links.get(link).carries(flow[link])));
  }

  /** Returns the most that each node's sources can give. */
  static double[] supply(Case input, GasNetwork network, int step, Predicate<Asset> working) {
    double[] supply = new double[network.size()];
    network.gas.sources().stream()
        .filter(working)
        .forEach(
            k ->
                supply[network.number(k.node())] +=
                    k.maxSm3h() * input.multiplier(k.profile(), step));
    return supply;
  }

  static double demand(Case input, GasNode node, int step) {
    return node.sm3h() * input.multiplier(node.profile(), step);
  }

  private void setLinks(Predicate<Asset> working) {
    for (int link = 0; link < flow.length; link++) {
      Asset asset = network.asset(link);
      supplied[network.from[link]] += flow[link];
      supplied[network.to[link]] -= flow[link];
      active[link] =
          working.test(asset)
              && (!(asset instanceof Regulator) || Math.abs(flow[link]) > GasNetwork.IDLE);
    }
  }

  /** Raises each level of pressure from the least that its bands allow, until all ratios hold. */
  private boolean setPressures(Predicate<Asset> working) {
    IntPredicate setsRatio =
        link ->
            active[link]
                && (network.asset(link) instanceof Compressor
                    || network.asset(link) instanceof Regulator);
    Forest levels =
        new Forest(
            network.size(),
            network.from,
            network.to,
            link ->
                !setsRatio.test(link)
                    && (network.asset(link) instanceof Compressor
                        || (working.test(network.asset(link)) && active[link])));
    double[] least = new double[levels.parts];
    double[] most = new double[levels.parts];
    Arrays.fill(least, Double.NEGATIVE_INFINITY);
    Arrays.fill(most, Double.POSITIVE_INFINITY);
    for (int i : levels.order) {
      int link = levels.parentLink[i];
      if (link >= 0) {
        double fall = network.weymouth[link] * flow[link] * Math.abs(flow[link]);
        squared[i] =
            network.to[link] == i
                ? squared[network.from[link]] - fall
                : squared[network.to[link]] + fall;
      }
      int level = levels.part[i];
      least[level] = Math.max(least[level], Math.pow(network.minKpa(i), 2) - squared[i]);
      most[level] = Math.min(most[level], Math.pow(network.maxKpa(i), 2) - squared[i]);
    }
    int[] ratios = IntStream.range(0, flow.length).filter(setsRatio).toArray();
    boolean raised = true;
    for (int round = 0; raised && round < MOST_ROUNDS; round++) {
      raised = false;
      for (int link : ratios) {
        GasNetwork.Link limits = network.links.get(link);
        double minRatio = limits.minRatio(flow[link]);
        double maxRatio = limits.maxRatio(flow[link]);
        // A running compressor cannot use the ratio of its bypass.
        if (limits.asset() instanceof Compressor k && limits.boosts(flow[link])) {
          minRatio = limits.turns(flow[link]) ? minRatio : k.minRatio();
          maxRatio = limits.turns(flow[link]) ? 1 / k.minRatio() : maxRatio;
        }
        raised |= follow(levels, least, network.to[link], network.from[link], minRatio * minRatio);
        raised |=
            follow(levels, least, network.from[link], network.to[link], Math.pow(maxRatio, -2));
      }
    }
    Arrays.setAll(squared, i -> squared[i] + least[levels.part[i]]);
    for (int link : ratios) {
      active[link] =
          network.asset(link) instanceof Regulator || network.links.get(link).boosts(flow[link]);
    }
    return !raised
        && IntStream.range(0, levels.parts)
            .allMatch(k -> least[k] <= most[k] + ROUNDING * Math.abs(most[k]));
  }

  private boolean follow(Forest levels, double[] level, int node, int leader, double multiple) {
    double needed = multiple * (squared[leader] + level[levels.part[leader]]) - squared[node];
    boolean raises = needed > level[levels.part[node]] + ROUNDING * Math.abs(needed);
    if (raises) {
      level[levels.part[node]] = needed;
    }
    return raises;
  }
}
