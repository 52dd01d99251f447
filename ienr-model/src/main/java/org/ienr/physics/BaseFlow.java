package org.ienr.physics;

import com.google.common.collect.ImmutableMap;
import java.util.Set;
import org.ienr.cases.Case;
import org.ienr.cases.PowerNode;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.internal.UserText;
import org.ienr.physics.internal.power.Islands;

/**
 * The AC power flow of the undamaged network at base load, with local sources at their base outputs
 * or else off, regulators on their own settings, and each substation at its set point or else 1.0
 * pu. Open switches stay open.
 *
 * @param loadKw the sum of the nodes' {@code kw}
 * @param lossKw the losses in all branches
 * @param minPu the lowest voltage
 * @param minPuNode the first node that has it
 * @param voltages per unit, by the id of each node that a substation reaches
 */
public record BaseFlow(
    double loadKw,
    double lossKw,
    double minPu,
    String minPuNode,
    ImmutableMap<String, Double> voltages) {
  /** Makes a result with no voltages by node. */
  public BaseFlow(double loadKw, double lossKw, double minPu, String minPuNode) {
    this(loadKw, lossKw, minPu, minPuNode, ImmutableMap.of());
  }

  /**
   * Solves the flow of a case.
   *
   * @throws PowerFlowException if a load has no path to a substation, or the flow does not converge
   */
  public static BaseFlow of(Case study) {
    PowerSystem power = study.power();
    if (power.substations().isEmpty()) {
      throw new PowerFlowException(
          "The case has no substation to feed the flow. Add one to power.substations.");
    }
    IntactFlow flow = IntactFlow.of(power, node -> 1, node -> 1);
    double loadKw = 0;
    double minPu = Double.POSITIVE_INFINITY;
    String minPuNode = "";
    ImmutableMap.Builder<String, Double> voltages = ImmutableMap.builder();
    for (PowerNode node : power.nodes()) {
      Double pu = flow.voltagePu().get(node.id());
      if (pu == null && (node.kw() != 0 || node.kvar() != 0)) {
        throw new PowerFlowException(
            "Node "
                + UserText.quote(node.id())
                + " has a load but no path to a substation. "
                + remedy(power, flow, node));
      }
      loadKw += node.kw();
      if (pu != null) {
        voltages.put(node.id(), pu);
      }
      if (pu != null && pu < minPu) {
        minPu = pu;
        minPuNode = node.id();
      }
    }
    return new BaseFlow(loadKw, flow.lossKw(), minPu, minPuNode, voltages.buildOrThrow());
  }

  private static String remedy(PowerSystem power, IntactFlow flow, PowerNode unfed) {
    Set<String> fed = flow.voltagePu().keySet();
    Islands islands =
        Islands.split(power, branch -> fed.contains(branch.from()) && fed.contains(branch.to()));
    return islands.get(islands.of(unfed.id())).branches.stream()
        .filter(branch -> fed.contains(branch.from()) || fed.contains(branch.to()))
        .findFirst()
        .map(open -> "Switch " + UserText.quote(open.id()) + " is open; close it, or add a branch.")
        .orElse("Add the missing branch or substation.");
  }
}
