package org.ienr.physics;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ienr.cases.Asset;
import org.ienr.cases.GasNode;
import org.ienr.physics.Cause.Reason;
import org.ienr.physics.internal.BandFit;
import org.ienr.physics.internal.Forest;
import org.ienr.physics.internal.gas.GasFlow;
import org.ienr.physics.internal.gas.GasNetwork;
import org.ienr.physics.internal.gas.GasNetwork.Link;
import org.ienr.physics.internal.gas.GasSetting;
import org.ienr.physics.internal.gas.GasSetting.Role;

/** Tests exact gas flows against the network's limits, with the pressures free to move. */
final class GasLimits {
  /** Each round is valid by itself, so stopping early can only miss an obstacle. */
  private static final int MOST_ROUNDS = 100;

  private final GasSetting setting;
  private final GasNetwork network;

  /** The parts between compressors, regulators and shut valves, whose pressures move together. */
  private final Forest levels;

  GasLimits(GasSetting setting) {
    this.setting = setting;
    network = setting.network;
    levels =
        new Forest(
            network.size(), network.from, network.to, link -> setting.role[link] == Role.FREE);
  }

  Optional<Cause> obstacle(GasFlow.State state) {
    return overload(state).or(() -> pressure(state).map(node -> Cause.of(Reason.PRESSURE, node)));
  }

  private Optional<Cause> overload(GasFlow.State state) {
    for (int i = 0; i < state.flow.length; i++) {
      Link link = network.links.get(i);
      if (!Dispatch.covers(
              link.turns(state.flow[i]) ? -link.minSm3h() : link.maxSm3h(), Math.abs(state.flow[i]))
          || state.flow[i] < link.minSm3h() - 1e-5 * Math.max(1, link.maxSm3h())) {
        return Optional.of(Cause.of(Reason.PIPE_RATING, link.asset()));
      }
    }
    return Optional.empty();
  }

  /**
   * Raises each level as little as its own bands and its neighbours' ratios need, and returns the
   * node whose need takes some level over the top.
   */
  Optional<Asset> pressure(GasFlow.State state) {
    List<BandFit> fits = Stream.generate(BandFit::new).limit(levels.parts).toList();
    for (int i = 0; i < network.size(); i++) {
      GasNode node = network.gas.nodes().get(i);
      fits.get(levels.part[i]).add(node, state.squaredKpa[i], network.minKpa(i), network.maxKpa(i));
    }
    // A regulator or valve that passes nothing can be shut, and then ties no pressures.
    int[] ties =
        IntStream.range(0, state.flow.length)
            .filter(
                link ->
                    setting.role[link] == Role.BOOSTING
                        || (setting.role[link] == Role.METERED
                            && Math.abs(state.flow[link]) > Source.NOISE))
            .toArray();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Optional<Asset> outside =
          fits.stream().flatMap(fit -> fit.outsideAtAnyLevel().stream()).findFirst();
      if (outside.isPresent() || !raise(fits, ties, state)) {
        return outside;
      }
    }
    return Optional.empty();
  }

  private boolean raise(List<BandFit> fits, int[] ties, GasFlow.State state) {
    double[] squared = state.squaredKpa;
    boolean raised = false;
    for (int tie : ties) {
      Link link = network.links.get(tie);
      double atInlet = squared[network.from[tie]];
      double atOutlet = squared[network.to[tie]];
      BandFit inlet = fits.get(levels.part[network.from[tie]]);
      BandFit outlet = fits.get(levels.part[network.to[tie]]);
      raised |=
          inlet.follow(atInlet, outlet, atOutlet, Math.pow(link.maxRatio(state.flow[tie]), -2));
      raised |=
          outlet.follow(atOutlet, inlet, atInlet, Math.pow(link.minRatio(state.flow[tie]), 2));
    }
    return raised;
  }
}
