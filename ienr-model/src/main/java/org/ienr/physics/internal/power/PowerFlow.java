package org.ienr.physics.internal.power;

import com.google.common.collect.Maps;
import java.util.Arrays;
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
  private final Complex[] voltage;
  private final Complex[] current;
  private final Complex[] outflow;

  private PowerFlow(Island island, Map<Integer, Complex> held) {
    this.island = island;
    circuit = new Circuit(island, held.keySet());
    Complex base = held.values().iterator().next();
    voltage = new Complex[island.size()];
    Arrays.fill(voltage, base);
    current = Complex.zeros(island.branches.size());
    outflow = Complex.zeros(island.size());
    add(
        circuit.voltages(
            Complex.zeros(island.size()), Maps.transformValues(held, value -> value.minus(base))));
  }

  /**
   * Returns the flow, or nothing if it does not converge.
   *
   * @param held the voltages of at least one node; these nodes supply whatever the rest need
   * @param injected the power put into each node
   */
  public static Optional<PowerFlow> solve(
      Island island, Map<Integer, Complex> held, Complex[] injected) {
    PowerFlow flow = new PowerFlow(island, held);
    double tolerance =
        TOLERANCE * Math.max(1, Arrays.stream(injected).mapToDouble(Complex::abs).sum());
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Complex[] missing = Complex.zeros(island.size());
      double worst = 0;
      for (int node = 0; node < missing.length; node++) {
        if (!held.containsKey(node)) {
          missing[node] =
              injected[node].over(flow.voltage[node]).conjugate().minus(flow.outflow[node]);
          worst = Math.max(worst, missing[node].abs());
        }
      }
      if (worst <= tolerance) {
        return flow.hasShortCircuit() ? Optional.empty() : Optional.of(flow);
      }
      flow.add(flow.circuit.voltages(missing, Map.of()));
    }
    return Optional.empty();
  }

  private void add(Complex[] change) {
    Arrays.setAll(voltage, node -> voltage[node].plus(change[node]));
    Arrays.fill(outflow, Complex.ZERO);
    for (int branch = 0; branch < current.length; branch++) {
      current[branch] = current[branch].plus(circuit.current(change, branch));
      outflow[island.from[branch]] = outflow[island.from[branch]].plus(current[branch]);
      outflow[island.to[branch]] = outflow[island.to[branch]].minus(current[branch]);
    }
  }

  /** Only different set points that switches join put a voltage across a switch. */
  private boolean hasShortCircuit() {
    return IntStream.range(0, current.length)
        .anyMatch(
            branch ->
                island.isSwitch(branch)
                    && current[branch].times(island.impedance[branch]).abs() > 1e-7);
  }

  public double voltagePu(int node) {
    return voltage[node].abs();
  }

  /** Returns the power that a node sends into its branches. */
  public Complex injection(int node) {
    return voltage[node].times(outflow[node].conjugate());
  }

  /** Returns the apparent power at a branch's more heavily loaded end. */
  public double kva(int branch) {
    return current[branch].abs()
        * Math.max(voltagePu(island.from[branch]), voltagePu(island.to[branch]));
  }

  public double lossKw() {
    return IntStream.range(0, current.length)
        .mapToDouble(branch -> Math.pow(current[branch].abs(), 2) * island.impedance[branch].re())
        .sum();
  }
}
