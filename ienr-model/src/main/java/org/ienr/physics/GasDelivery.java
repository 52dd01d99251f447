package org.ienr.physics;

import static com.google.common.collect.ImmutableMap.toImmutableMap;

import com.google.common.annotations.Beta;
import com.google.common.collect.ImmutableMap;
import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ienr.cases.Asset;
import org.ienr.cases.Case;
import org.ienr.cases.Compressor;
import org.ienr.cases.GasNode;
import org.ienr.cases.GasSource;
import org.ienr.cases.GasSystem;
import org.ienr.cases.Valve;
import org.ienr.physics.internal.gas.GasFlow;
import org.ienr.physics.internal.gas.GasNetwork;
import org.ienr.physics.internal.gas.GasRouting;
import org.ienr.physics.internal.gas.GasSetting;

/** Finds exact gas flows that serve chosen loads in one step, from the sources alone. */
@Beta
public final class GasDelivery {
  private final GasNetwork network;
  private final GasSetting setting;
  private final double[] demand;
  private final double[] supply;

  /** Prepares a step, in which valves are open and only the working assets can be used. */
  public GasDelivery(Case study, int step, Predicate<Asset> working) {
    GasSystem gas = study.gas();
    network = new GasNetwork(gas);
    setting = GasSetting.intact(network);
    for (int link = 0; link < setting.role.length; link++) {
      Asset asset = network.asset(link);
      if (!working.test(asset)) {
        setting.role[link] =
            asset instanceof Compressor ? GasSetting.Role.FREE : GasSetting.Role.BROKEN;
      } else if (asset instanceof Valve) {
        setting.role[link] = GasSetting.Role.FREE;
      }
    }
    demand =
        gas.nodes().stream()
            .mapToDouble(node -> node.sm3h() * study.multiplier(node.profile(), step))
            .toArray();
    supply = new double[network.size()];
    for (GasSource source : gas.sources()) {
      if (working.test(source)) {
        supply[network.number(source.node())] +=
            source.maxSm3h() * study.multiplier(source.profile(), step);
      }
    }
  }

  /** Returns whether another step of the same case has the same damage, demand and supply. */
  public boolean isLike(GasDelivery other) {
    return Arrays.equals(setting.role, other.setting.role)
        && Arrays.equals(demand, other.demand)
        && Arrays.equals(supply, other.supply);
  }

  /**
   * Returns the Sm³/h in every link, within all limits. Finding none proves nothing: another share
   * among the sources and regulators might do.
   */
  public Optional<ImmutableMap<Asset, Double>> serve(Collection<GasNode> loads) {
    GasRouting routing = new GasRouting(setting);
    int[] origins = IntStream.range(0, supply.length).filter(node -> supply[node] > 0).toArray();
    double[] spare = supply.clone();
    double[] injection = new double[supply.length];
    for (GasNode load : loads) {
      int node = network.number(load.id());
      double left = demand[node];
      // Gas from one origin can open a way for another, by turning a flow round.
      for (double before = Double.POSITIVE_INFINITY; left < before; ) {
        before = left;
        for (int origin : origins) {
          double sent = routing.send(origin, node, Math.min(left, spare[origin]));
          spare[origin] -= sent;
          injection[origin] += sent;
          injection[node] -= sent;
          left -= sent;
        }
      }
      if (left > 1e-8) {
        return Optional.empty();
      }
    }
    return new GasFlow(setting)
        .solve(injection, routing.flow)
        .filter(state -> new GasLimits(setting).obstacle(state).isEmpty())
        .map(
            state ->
                IntStream.range(0, state.flow.length)
                    .boxed()
                    .collect(toImmutableMap(network::asset, link -> state.flow[link])));
  }
}
