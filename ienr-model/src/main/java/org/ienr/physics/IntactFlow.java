package org.ienr.physics;

import static org.ienr.cases.internal.UserText.quote;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.ienr.cases.BaseOutput;
import org.ienr.cases.Branch;
import org.ienr.cases.Capacitor;
import org.ienr.cases.PowerNode;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.Substation;
import org.ienr.physics.internal.power.Complex;
import org.ienr.physics.internal.power.Island;
import org.ienr.physics.internal.power.Islands;
import org.ienr.physics.internal.power.Phasors;
import org.ienr.physics.internal.power.PowerFlow;
import org.ienr.physics.internal.power.Taps;

/**
 * The AC power flow of the undamaged network with every load on, fed by its substations and base
 * outputs. Switches and capacitors are as they stand before step 1.
 *
 * @param voltagePu by node, for those connected to a substation
 * @param lossKw the losses in all branches
 */
record IntactFlow(Map<String, Double> voltagePu, double lossKw) {
  /**
   * Solves each island that has a substation. All substations are in phase.
   *
   * @param multiplier what each node's load is multiplied by
   * @param freePu the voltage of a node whose substations have no set point
   * @throws PowerFlowException if an island's flow does not converge
   */
  static IntactFlow of(
      PowerSystem power,
      ToDoubleFunction<PowerNode> multiplier,
      ToDoubleFunction<PowerNode> freePu) {
    Islands islands = Islands.split(power, Branch::startsOpen);
    ListMultimap<Integer, Substation> byIsland =
        islands.group(Multimaps.index(power.substations(), Substation::node));
    ListMultimap<Integer, Capacitor> capacitors =
        islands.group(Multimaps.index(power.capacitors(), Capacitor::node));
    ListMultimap<Integer, BaseOutput> outputs =
        islands.group(Multimaps.index(power.baseOutputs(), BaseOutput::node));
    Map<String, Double> voltagePu = new HashMap<>();
    double lossKw = 0;
    for (int number = 0; number < islands.count(); number++) {
      List<Substation> substations = byIsland.get(number);
      if (substations.isEmpty()) {
        continue;
      }
      Island island = islands.get(number);
      Map<Integer, Complex> held = new LinkedHashMap<>();
      for (Substation substation : substations) {
        int node = island.number(substation.node());
        substation.voltagePu().ifPresent(pu -> held.put(node, new Complex(pu, 0)));
        held.putIfAbsent(node, new Complex(freePu.applyAsDouble(island.nodes.get(node)), 0));
      }
      Phasors injected = new Phasors(island.size());
      for (int k = 0; k < island.size(); k++) {
        PowerNode node = island.nodes.get(k);
        injected.set(k, new Complex(node.kw(), node.kvar()).times(-multiplier.applyAsDouble(node)));
      }
      Phasors shunts = island.charging();
      for (Capacitor each : capacitors.get(number)) {
        shunts.add(island.number(each.node()), new Complex(0, each.startsOn() ? each.kvar() : 0));
      }
      for (BaseOutput each : outputs.get(number)) {
        injected.add(island.number(each.node()), new Complex(each.kw(), each.kvar()));
      }
      Taps taps = Taps.automatic(island, island.number(substations.get(0).node()));
      PowerFlow flow =
          PowerFlow.solve(island, held, injected, shunts, taps)
              .orElseThrow(() -> diverged(substations));
      for (int node = 0; node < island.size(); node++) {
        voltagePu.put(island.nodes.get(node).id(), flow.voltagePu(node));
      }
      lossKw += flow.lossKw();
    }
    return new IntactFlow(voltagePu, lossKw);
  }

  private static PowerFlowException diverged(List<Substation> substations) {
    return new PowerFlowException(
        "The AC power flow from substation "
            + quote(substations.get(0).id())
            + " does not converge: the load is probably more than the branches can carry at any voltage."
            + " Check that baseKv is in kV, loads in kW and impedances in ohm"
            + (substations.size() > 1
                ? ", and that substations joined with no impedance have the same voltagePu."
                : "."));
  }
}
