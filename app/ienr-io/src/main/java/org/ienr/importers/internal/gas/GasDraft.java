package org.ienr.importers.internal.gas;

import static org.ienr.cases.internal.UserText.quote;
import static org.ienr.importers.internal.Numbers.brief;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ienr.cases.GasNode;
import org.ienr.cases.GasSystem;
import org.ienr.cases.Pipe;
import org.ienr.importers.internal.Notes;
import org.ienr.importers.internal.Origin;
import org.ienr.physics.internal.Forest;
import org.ienr.physics.internal.gas.DrivenFlow;
import org.ienr.physics.internal.gas.GasNetwork;

/** The steps that make a gas network, as a file gives it, fit for planning. */
public final class GasDraft {
  /** In m/s². */
  public static final double GRAVITY = 9.81;

  /** So small a change of height is not worth a warning. */
  private static final double SLIGHT_M = 2;

  private static final double ROUNDING = 1e-9;

  private GasDraft() {}

  /**
   * Returns a network in which the ends of each valve, regulator and compressor have one height.
   */
  public static GasSystem levelled(GasSystem gas, Origin file, Notes notes) {
    GasNetwork network = new GasNetwork(gas);
    Forest stations =
        new Forest(
            network.size(),
            network.from,
            network.to,
            link -> !(network.asset(link) instanceof Pipe));
    List<GasNode> nodes = new ArrayList<>(gas.nodes());
    double height = 0;
    for (int i : stations.order) {
      GasNode node = nodes.get(i);
      if (stations.parentLink[i] < 0) {
        height = node.heightM();
      } else if (Math.abs(node.heightM() - height) > SLIGHT_M) {
        notes.list(
            file,
            node.id() + " by " + brief(height - node.heightM()) + " m",
            "only pipes can climb, so these gas nodes move to the height of the other end of their link",
            "The pipes beside them climb instead");
      }
      nodes.set(i, node.toBuilder().heightM(height).build());
    }
    return gas.toBuilder().nodes(nodes).build();
  }

  /**
   * Returns a network in which no node asks for more pressure than its pipes can bring it. A band
   * binds even while its load is off, so one such node would leave the whole case with no plan.
   */
  public static GasSystem attainable(GasSystem gas, Origin file, Notes notes) {
    GasNetwork network = new GasNetwork(gas);
    IntPredicate isPipe = link -> network.asset(link) instanceof Pipe;
    Forest piped = new Forest(network.size(), network.from, network.to, isPipe);
    // Among pipes, the pressure is highest where gas enters.
    double[] highest = new double[piped.parts];
    IntStream.concat(
            gas.sources().stream().mapToInt(source -> network.number(source.node())),
            IntStream.range(0, network.from.length)
                .filter(isPipe.negate())
                .flatMap(link -> IntStream.of(network.from[link], network.to[link])))
        .forEach(i -> highest[piped.part[i]] = Math.max(highest[piped.part[i]], network.maxKpa(i)));
    List<GasNode> nodes = new ArrayList<>(gas.nodes());
    for (int i = 0; i < nodes.size(); i++) {
      double top = highest[piped.part[i]];
      if (top > 0 && network.minKpa(i) > top * (1 + ROUNDING)) {
        double kpa = Math.floor(100 * top / network.referral[i]) / 100;
        nodes.set(i, nodes.get(i).toBuilder().minKpa(kpa).build());
        notes.serious(
            file,
            nodes.get(i).id() + " to " + brief(kpa) + " kPa",
            "even gas at rest cannot reach the least pressure of these nodes, so plans serve no load at them or on the way to them, and their minKpa is lowered",
            "Check their limits and heights, and set minKpa to what they really need");
      }
    }
    return gas.toBuilder().nodes(nodes).build();
  }

  /** Names the loads that no source reaches. */
  public static void warnOfCutOff(GasSystem gas, Origin file, Notes notes) {
    GasNetwork network = new GasNetwork(gas);
    double[] supply = new double[network.size()];
    gas.sources().forEach(source -> supply[network.number(source.node())] += source.maxSm3h());
    BitSet reached = DrivenFlow.reach(network, link -> true, supply);
    for (GasNode node : gas.nodes()) {
      if (node.sm3h() > 0 && !reached.get(network.number(node.id()))) {
        notes.serious(
            file,
            node.id(),
            "no path leads from a source to the gas loads at these nodes",
            "Check for a missing link, a shut valve or a link that points the wrong way");
      }
    }
  }

  /** Returns the warning for compressors that are put at a power node and draw nothing there. */
  public static String gasDriven(String powerNode) {
    return "compressors are assumed to be gas-driven, with no limit of power: they draw none, at node "
        + quote(powerNode);
  }
}
