package org.ienr.importers.internal.pandapipes;

import static org.ienr.importers.internal.Numbers.tidy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ienr.cases.Compressor;
import org.ienr.cases.GasNode;
import org.ienr.cases.GasSystem;
import org.ienr.cases.Pipe;
import org.ienr.importers.internal.Notes;
import org.ienr.importers.internal.Origin;
import org.ienr.importers.internal.gas.GasDraft;
import org.ienr.physics.internal.Forest;
import org.ienr.physics.internal.gas.DrivenFlow;
import org.ienr.physics.internal.gas.GasNetwork;

/**
 * Gives a network what pandapipes lacks, from its own flow: a constant for each pipe, and a band
 * for each node.
 */
final class Fit {
  private static final int ROUNDS = 8;

  /** A slower flow would make the constant huge. */
  private static final double LEAST_REYNOLDS = 100;

  /** A pipe that damage can send more gas through is fitted at least where flow turns turbulent. */
  private static final double TURBULENT_REYNOLDS = 2300;

  /** For a first guess, and where the network has no flow to fit to. */
  private static final double TYPICAL_REYNOLDS = 20_000;

  /** A band, as shares of the gauge pressure with no load. */
  private static final double LOWEST_SHARE = 0.5;

  private static final double HIGHEST_SHARE = 1.1;

  /** A band reaches at least down to this share of the gauge pressure at base load. */
  private static final double MARGIN = 0.9;

  private final List<Conduit> conduits;
  private final Fluid fluid;
  private final Conduit.Law law;
  private final double maxSm3h;
  private GasSystem gas;

  /**
   * Starts from a network whose pipes are the conduits, and whose held nodes alone have a {@code
   * maxKpa} of their own.
   */
  Fit(GasSystem gas, List<Conduit> conduits, Fluid fluid, Conduit.Law law, double maxSm3h) {
    this.gas = gas;
    this.conduits = conduits;
    this.fluid = fluid;
    this.law = law;
    this.maxSm3h = maxSm3h;
  }

  /** The standard atmosphere, as pandapipes has it. */
  static double ambientKpa(double heightM) {
    return Fluid.NORMAL_KPA * Math.pow(1 - 0.0065 * heightM / 288.15, 5.255);
  }

  GasSystem run(Origin file, Notes notes) {
    GasNetwork network = new GasNetwork(gas);
    BitSet deadEnds = deadEnds(network);
    double[] reynolds = new double[conduits.size()];
    Arrays.fill(reynolds, TYPICAL_REYNOLDS);
    double[] kpa = new double[network.size()];
    Arrays.fill(kpa, Fluid.NORMAL_KPA);
    refit(network, reynolds, kpa);
    double[] idle =
        pressures(
            flow(false)
                .orElseThrow(
                    () ->
                        file.refuse(
                            "the network has no steady flow even with no load",
                            "Check for external grids of different pressures that only valves part")));
    refit(network, reynolds, idle);
    for (int round = 0; round < ROUNDS; round++) {
      Optional<DrivenFlow> found = flow(true);
      if (found.isEmpty()) {
        break;
      }
      for (int k = 0; k < reynolds.length; k++) {
        reynolds[k] =
            Math.max(
                deadEnds.get(k) ? LEAST_REYNOLDS : TURBULENT_REYNOLDS,
                conduits.get(k).reynolds(fluid, found.get().flow[k]));
      }
      refit(network, reynolds, pressures(found.get()));
    }
    Optional<DrivenFlow> last = flow(true);
    if (last.isEmpty()) {
      notes.serious(
          file,
          "its base load",
          "the gas network has no steady flow to fit its friction to",
          "Check that its loads take all that its sources inject");
    }
    last.ifPresent(flow -> warnOfFullCompressors(network, flow, file, notes));
    return banded(idle, last.map(this::pressures).orElse(idle), file, notes);
  }

  private void warnOfFullCompressors(
      GasNetwork network, DrivenFlow flow, Origin file, Notes notes) {
    for (int link = 0; link < flow.flow.length; link++) {
      if (network.asset(link) instanceof Compressor k && flow.flow[link] >= maxSm3h) {
        notes.serious(
            file,
            k.id(),
            "these compressors drive more gas round a loop or between external grids than their rating, so they do not hold their ratio",
            "Raise the links' maxSm3h and the nodes' maxKpa, or shut the loop");
      }
    }
  }

  /** Returns the links that lead to loads alone, whose flow no damage can raise. */
  private BitSet deadEnds(GasNetwork network) {
    int[] degree = new int[network.size()];
    int[] linkSum = new int[network.size()];
    for (int link = 0; link < network.from.length; link++) {
      for (int end : new int[] {network.from[link], network.to[link]}) {
        degree[end]++;
        linkSum[end] += link;
      }
    }
    gas.sources().forEach(source -> degree[network.number(source.node())] += 2);
    Deque<Integer> leaves = new ArrayDeque<>();
    IntStream.range(0, degree.length).filter(node -> degree[node] == 1).forEach(leaves::add);
    BitSet dead = new BitSet();
    while (!leaves.isEmpty()) {
      int leaf = leaves.remove();
      if (degree[leaf] == 1) {
        int link = linkSum[leaf];
        int other = network.from[link] + network.to[link] - leaf;
        dead.set(link);
        linkSum[other] -= link;
        if (--degree[other] == 1) {
          leaves.add(other);
        }
      }
    }
    return dead;
  }

  private void refit(GasNetwork network, double[] reynolds, double[] kpa) {
    List<Pipe> pipes = new ArrayList<>();
    double speeds = 0;
    for (int k = 0; k < reynolds.length; k++) {
      Conduit conduit = conduits.get(k);
      double mean = (kpa[network.from[k]] + kpa[network.to[k]]) / 2;
      pipes.add(
          new Pipe(
              conduit.id(),
              conduit.from(),
              conduit.to(),
              tidy(conduit.weymouth(fluid, law, reynolds[k], mean)),
              maxSm3h));
      speeds += fluid.squaredSpeed(conduit.kelvin(), mean);
    }
    GasSystem.Builder next = gas.toBuilder().pipes(pipes);
    if (!pipes.isEmpty() && gas.nodes().stream().anyMatch(node -> node.heightM() != 0)) {
      next.scaleHeightM(Math.rint(speeds / pipes.size() / GasDraft.GRAVITY));
    }
    gas = next.build();
  }

  private Optional<DrivenFlow> flow(boolean loaded) {
    GasNetwork network = new GasNetwork(gas);
    double[] demand = loaded ? DrivenFlow.baseDemand(network) : new double[network.size()];
    return DrivenFlow.holding(network, demand);
  }

  /** A node out of reach gets the highest pressure that is held. */
  private double[] pressures(DrivenFlow flow) {
    GasNetwork network = new GasNetwork(gas);
    double held =
        gas.nodes().stream().flatMapToDouble(node -> node.maxKpa().stream()).max().orElseThrow();
    return IntStream.range(0, network.size())
        .mapToDouble(i -> flow.reached.get(i) ? network.trueKpa(i, flow.squaredKpa[i]) : held)
        .toArray();
  }

  /**
   * Returns by node the pressure with no load that is lowest among the pipes and compressors joined
   * to it. Plans cannot shut those, so gas at rest must be able to stand there.
   */
  private double[] resting(double[] idle) {
    GasNetwork network = new GasNetwork(gas);
    Forest joined =
        new Forest(
            network.size(),
            network.from,
            network.to,
            link ->
                network.asset(link) instanceof Pipe || network.asset(link) instanceof Compressor);
    double[] lowest = new double[joined.parts];
    Arrays.fill(lowest, Double.POSITIVE_INFINITY);
    for (int i = 0; i < idle.length; i++) {
      lowest[joined.part[i]] = Math.min(lowest[joined.part[i]], idle[i] * network.referral[i]);
    }
    return IntStream.range(0, idle.length)
        .mapToDouble(i -> lowest[joined.part[i]] / network.referral[i])
        .toArray();
  }

  private GasSystem banded(double[] idle, double[] loaded, Origin file, Notes notes) {
    double[] resting = resting(idle);
    List<GasNode> nodes = new ArrayList<>();
    for (int i = 0; i < idle.length; i++) {
      GasNode node = gas.nodes().get(i);
      double ambient = ambientKpa(node.heightM());
      double highest = Math.max(idle[i], loaded[i]);
      double max =
          node.maxKpa()
              .orElse(
                  Math.ceil(100 * Math.max(highest, ambient + HIGHEST_SHARE * (highest - ambient)))
                      / 100);
      double gauge =
          Math.min(LOWEST_SHARE * (resting[i] - ambient), MARGIN * (loaded[i] - ambient));
      if (loaded[i] < ambient) {
        notes.serious(
            file,
            node.id(),
            "at base load the gas falls below the pressure of the air at these nodes, so plans will leave some load off",
            "Check the sinks and the pipes' diameters");
      }
      double min = Math.min(max, Math.floor(100 * (ambient + Math.max(0, gauge))) / 100);
      nodes.add(node.toBuilder().minKpa(min).maxKpa(max).build());
    }
    notes.warn(
        file,
        "pandapipes has no limits of pressure, so each node may fall to half of the lowest gauge pressure that its pipes and compressors have with no load, or lower if the base load needs it",
        "Set the nodes' minKpa, in absolute kPa, to the real limits");
    return gas.toBuilder()
        .nodes(nodes)
        .minKpa(nodes.stream().mapToDouble(gas::minKpa).min().orElseThrow())
        .maxKpa(nodes.stream().mapToDouble(gas::maxKpa).max().orElseThrow())
        .build();
  }
}
