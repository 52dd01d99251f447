package org.ienr.physics.internal.power;

import com.google.common.collect.Maps;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The exact AC power flow of one island with constant-power loads, in per unit and kVA.
 *
 * <p>Each round injects the current by which every node still misses I = conj(S / V), and adds the
 * circuit's response to the voltages and currents. Currents are summed and not taken from the final
 * voltages, whose rounding would swamp the drop across a switch.
 */
public final class PowerFlow {
  private static final int MOST_ROUNDS = 1000;
  private static final double TOLERANCE = 1e-11;

  private final Island island;
  private final Circuit circuit;
  private final Phasors voltage;
  private final Phasors current;
  private Phasors outflow;

  private PowerFlow(Island island, Map<Integer, Complex> held) {
    this.island = island;
    circuit = island.circuit(held.keySet());
    Complex base = held.values().iterator().next();
    voltage = new Phasors(island.size());
    for (int node = 0; node < island.size(); node++) {
      voltage.set(node, base);
    }
    current = new Phasors(island.branches.size());
    outflow = new Phasors(island.size());
    add(
        circuit.voltages(
            new Phasors(island.size()), Maps.transformValues(held, value -> value.minus(base))));
  }

  /**
   * Returns the flow, or nothing if it does not converge.
   *
   * @param held the voltages of at least one node; these nodes supply whatever the rest need
   * @param injected the power put into each node
   */
  public static Optional<PowerFlow> solve(
      Island island, Map<Integer, Complex> held, Phasors injected) {
    PowerFlow flow = new PowerFlow(island, held);
    double size = 0;
    for (int node = 0; node < island.size(); node++) {
      size += injected.get(node).abs();
    }
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Phasors missing = flow.missing(injected);
      held.keySet().forEach(node -> missing.set(node, Complex.ZERO));
      if (missing.isWithin(TOLERANCE * Math.max(1, size))) {
        return flow.hasShortCircuit() ? Optional.empty() : Optional.of(flow);
      }
      flow.add(flow.circuit.voltages(missing, Map.of()));
    }
    return Optional.empty();
  }

  private Phasors missing(Phasors injected) {
    Phasors missing = new Phasors(island.size());
    for (int node = 0; node < island.size(); node++) {
      missing.set(
          node, injected.get(node).over(voltage.get(node)).conjugate().minus(outflow.get(node)));
    }
    return missing;
  }

  private void add(Phasors change) {
    for (int node = 0; node < island.size(); node++) {
      voltage.add(node, change.get(node));
    }
    outflow = new Phasors(island.size());
    for (int branch = 0; branch < island.from.length; branch++) {
      current.add(branch, circuit.current(change, branch));
      outflow.add(island.from[branch], current.get(branch));
      outflow.add(island.to[branch], current.get(branch).times(-1));
    }
  }

  /** Only different set points that switches join put a voltage across a switch. */
  private boolean hasShortCircuit() {
    return IntStream.range(0, island.from.length)
        .anyMatch(
            branch ->
                island.isSwitch(branch)
                    && current.get(branch).times(island.impedance[branch]).abs() > 1e-7);
  }

  public double voltagePu(int node) {
    return voltage.get(node).abs();
  }

  /** Returns the power that a node sends into its branches. */
  public Complex injection(int node) {
    return voltage.get(node).times(outflow.get(node).conjugate());
  }

  /** Returns the apparent power at a branch's more heavily loaded end. */
  public double kva(int branch) {
    return current.get(branch).abs()
        * Math.max(voltagePu(island.from[branch]), voltagePu(island.to[branch]));
  }

  public double lossKw() {
    return IntStream.range(0, island.from.length)
        .mapToDouble(
            branch -> Math.pow(current.get(branch).abs(), 2) * island.impedance[branch].re())
        .sum();
  }
}
