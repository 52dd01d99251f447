package org.ienr.physics;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ienr.cases.Branch;
import org.ienr.cases.PowerNode;
import org.ienr.cases.PowerSystem;
import org.ienr.physics.Cause.Reason;
import org.ienr.physics.internal.BandFit;
import org.ienr.physics.internal.power.Circuit;
import org.ienr.physics.internal.power.Complex;
import org.ienr.physics.internal.power.Island;
import org.ienr.physics.internal.power.Phasors;

/**
 * Tries extra currents on the plan's linear network, in one island and step. At 1 pu a power S is
 * the current conj(S), and the squared voltage moves by 2 Re(ΔV), as in (7c).
 */
class NetworkTrial {
  final Island island;
  private final double[] squaredPu;
  private final PowerSystem power;
  private final Set<Integer> pinned;
  private final Phasors flow;

  /** Takes the nodes that have a set point, and the plan's flows and squared voltages. */
  NetworkTrial(
      PowerSystem power, Island island, Set<Integer> pinned, Phasors flow, double[] squaredPu) {
    this.power = power;
    this.island = island;
    this.pinned = pinned;
    this.flow = flow;
    this.squaredPu = squaredPu;
  }

  /**
   * Returns the first branch, or else the worst node, that currents into some nodes take past a
   * limit.
   */
  Optional<Cause> obstacle(Map<Integer, Complex> injected) {
    Phasors current = new Phasors(island.size());
    injected.forEach(current::set);
    Circuit network = island.circuit(held());
    Phasors change = network.voltages(current, Map.of());
    for (int branch = 0; branch < island.from.length; branch++) {
      if (overloads(branch, network.current(change, branch))) {
        return overload(branch);
      }
    }
    BandFit fit = new BandFit();
    for (int node = 0; node < island.size(); node++) {
      add(fit, node, change.get(node).re());
    }
    return outOfBand(fit);
  }

  final Set<Integer> held() {
    return pinned.isEmpty() ? Set.of(0) : pinned;
  }

  final boolean overloads(int number, Complex current) {
    Branch branch = island.branches.get(number);
    double limit = power.limitKva(branch);
    return Double.isFinite(limit)
        && !Dispatch.covers(limit, flow.get(number).plus(current.conjugate()).abs());
  }

  final Optional<Cause> overload(int branch) {
    return Optional.of(Cause.of(Reason.BRANCH_RATING, island.branches.get(branch)));
  }

  final void add(BandFit fit, int number, double rise) {
    PowerNode node = island.nodes.get(number);
    fit.add(node, squaredPu[number] + 2 * rise, power.minPu(node), power.maxPu(node));
  }

  final Optional<Cause> outOfBand(BandFit fit) {
    return (pinned.isEmpty() ? fit.outsideAtAnyLevel() : fit.outside())
        .map(node -> Cause.of(Reason.VOLTAGE, node));
  }
}
