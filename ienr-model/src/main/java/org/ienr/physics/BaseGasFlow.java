package org.ienr.physics;

import static org.ienr.cases.internal.UserText.quote;

import com.google.common.collect.ImmutableMap;
import java.util.Comparator;
import java.util.Optional;
import org.ienr.cases.GasNode;
import org.ienr.cases.GasSource;
import org.ienr.cases.GasSystem;
import org.ienr.physics.internal.gas.DrivenFlow;
import org.ienr.physics.internal.gas.GasNetwork;

/**
 * The steady flow of the undamaged gas network at base load. Each source is at the highest pressure
 * of its node, whatever it then gives, unless it {@linkplain GasSource#holdsPressure only injects}.
 * Valves are open and storages rest. Each regulator and compressor gives the highest pressure that
 * its ratios and its outlet's band allow.
 */
public final class BaseGasFlow {
  private final ImmutableMap<String, Double> pressures;
  private final ImmutableMap<String, Double> pipeFlows;
  private final ImmutableMap<String, Double> supplies;

  private BaseGasFlow(GasNetwork network, DrivenFlow flow) {
    ImmutableMap.Builder<String, Double> kpa = ImmutableMap.builder();
    flow.reached.stream()
        .forEach(
            i -> kpa.put(network.gas.nodes().get(i).id(), network.trueKpa(i, flow.squaredKpa[i])));
    pressures = kpa.buildOrThrow();
    ImmutableMap.Builder<String, Double> piped = ImmutableMap.builder();
    for (int link = 0; link < network.gas.pipes().size(); link++) {
      piped.put(network.asset(link).id(), flow.flow[link]);
    }
    pipeFlows = piped.buildOrThrow();
    ImmutableMap.Builder<String, Double> given = ImmutableMap.builder();
    for (GasSource source : network.gas.sources()) {
      double all =
          network.gas.sources().stream()
              .filter(k -> k.holdsPressure() && k.node().equals(source.node()))
              .mapToDouble(GasSource::maxSm3h)
              .sum();
      given.put(
          source.id(),
          source.holdsPressure() && all > 0
              ? flow.supplied[network.number(source.node())] * source.maxSm3h() / all
              : source.maxSm3h());
    }
    supplies = given.buildOrThrow();
  }

  /**
   * Solves the flow of a case's gas network.
   *
   * @throws GasFlowException if a load has no path from a source, or the network cannot carry its
   *     load
   */
  public static BaseGasFlow of(GasSystem gas) {
    GasNetwork network = new GasNetwork(gas);
    DrivenFlow flow =
        DrivenFlow.holding(network, DrivenFlow.baseDemand(network))
            .orElseThrow(
                () ->
                    new GasFlowException(
                        "The gas network has no steady flow with each source at its highest pressure. Check for sources of different maxKpa that only valves part, and for injections that no load takes."));
    for (GasNode node : gas.nodes()) {
      if (node.sm3h() > 0 && !flow.reached.get(network.number(node.id()))) {
        throw new GasFlowException(
            "Gas node "
                + quote(node.id())
                + " has a load but no path from a source that holds its pressure. Add the missing link or source, or check the direction of regulators and compressors.");
      }
    }
    Optional<Integer> starved =
        flow.reached.stream()
            .boxed()
            .min(Comparator.comparingDouble(i -> flow.squaredKpa[i]))
            .filter(i -> flow.squaredKpa[i] < 0);
    if (starved.isPresent()) {
      throw new GasFlowException(
          "The gas network cannot carry its load: no pressure is left at node "
              + quote(gas.nodes().get(starved.get()).id())
              + ". Check the demands and the pipes' weymouth.");
    }
    return new BaseGasFlow(network, flow);
  }

  /**
   * Returns the kPa at each node that a source reaches, by id. It may lie outside the node's band.
   */
  public ImmutableMap<String, Double> pressures() {
    return pressures;
  }

  /** Returns the Sm³/h in each pipe, by id, from its {@code from} to its {@code to}. */
  public ImmutableMap<String, Double> pipeFlows() {
    return pipeFlows;
  }

  /** Returns the Sm³/h of each source, by id. It may pass the source's limit, or be negative. */
  public ImmutableMap<String, Double> supplies() {
    return supplies;
  }
}
