package org.ienr.physics.internal.power;

import com.google.common.collect.Maps;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ienr.cases.VoltageRegulator;

/**
 * The exact AC power flow of one island with constant-power loads, in per unit and kVA.
 *
 * <p>Each round injects the current by which every node still misses I = conj(S / V), and adds the
 * circuit's response to the voltages and currents. Currents are summed and not taken from the final
 * voltages, whose rounding would swamp the drop across a switch. A ratio is a voltage in series
 * with its branch, which each round also brings up to date.
 */
public final class PowerFlow {
  private static final int MOST_ROUNDS = 1000;
  private static final int MOST_TAP_CHANGES = 60;
  private static final double TOLERANCE = 1e-11;

  private final Island island;
  private final Circuit circuit;
  private final Phasors voltage;
  private final Phasors current;
  private final Phasors shunts;
  private final Taps taps;

  /** By branch: the voltage that its ratio has added so far. */
  private final Phasors boost;

  private Phasors outflow;

  private PowerFlow(Island island, Map<Integer, Complex> held, Phasors shunts, Taps taps) {
    this.shunts = shunts;
    this.taps = taps;
    boost = new Phasors(island.from.length);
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
   * @param shunts the power put into each node at 1 pu, which goes with the voltage squared
   */
  public static Optional<PowerFlow> solve(
      Island island, Map<Integer, Complex> held, Phasors injected, Phasors shunts, Taps taps) {
    PowerFlow flow = new PowerFlow(island, held, shunts, taps);
    boolean converged = flow.converge(injected);
    if (!converged && taps.raise()) {
      // The load may be one that only the regulators' boost can carry.
      flow = new PowerFlow(island, held, shunts, taps);
      converged = flow.converge(injected);
    }
    for (int k = 0; converged && k < MOST_TAP_CHANGES && taps.adjust(flow); k++) {
      converged = flow.converge(injected);
    }
    return converged && !flow.hasShortCircuit() ? Optional.of(flow) : Optional.empty();
  }

  private boolean converge(Phasors injected) {
    double size = 0;
    for (int node = 0; node < island.size(); node++) {
      size += injected.get(node).abs() + shunts.get(node).abs();
    }
    for (int round = 0; round < MOST_ROUNDS; round++) {
      boolean boosted = applyRatios();
      Phasors missing = missing(injected);
      circuit.held.forEach(node -> missing.set(node, Complex.ZERO));
      if (!boosted && missing.isWithin(TOLERANCE * Math.max(1, size))) {
        return true;
      }
      add(circuit.voltages(missing, Map.of()));
    }
    return false;
  }

  /**
   * Returns whether any boost was out of date. The current that it drives is left to the circuit.
   */
  private boolean applyRatios() {
    boolean changed = false;
    for (int branch : taps.transforming) {
      Complex more =
          voltage.get(island.from[branch]).times(taps.ratio(branch) - 1).minus(boost.get(branch));
      if (more.abs() > TOLERANCE) {
        Complex driven = more.over(island.impedance[branch]);
        boost.add(branch, more);
        current.add(branch, driven);
        outflow.add(island.from[branch], driven);
        outflow.add(island.to[branch], driven.times(-1));
        changed = true;
      }
    }
    return changed;
  }

  private Phasors missing(Phasors injected) {
    Phasors missing = new Phasors(island.size());
    for (int node = 0; node < island.size(); node++) {
      Complex power = injected.get(node).plus(shunt(node));
      missing.set(node, power.over(voltage.get(node)).conjugate().minus(outflow.get(node)));
    }
    return missing;
  }

  private Complex shunt(int node) {
    Complex at = voltage.get(node);
    return shunts.get(node).times(at.re() * at.re() + at.im() * at.im());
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
    for (int branch : taps.transforming) {
      outflow.add(island.from[branch], current.get(branch).times(taps.ratio(branch) - 1));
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

  /** Returns the voltage that a regulator sees through its line-drop compensation. */
  double compensatedPu(int branch, VoltageRegulator regulator) {
    Complex line = new Complex(regulator.rOhm(), regulator.xOhm()).times(island.perOhm());
    return voltage.get(island.to[branch]).minus(line.times(current.get(branch))).abs();
  }

  /** Returns the power that a node sends into its branches and shunts. */
  public Complex injection(int node) {
    return voltage.get(node).times(outflow.get(node).conjugate()).minus(shunt(node));
  }

  /** Returns the apparent power at a branch's more heavily loaded end. */
  public double kva(int branch) {
    return current.get(branch).abs() * carryingPu(branch);
  }

  /** Returns the voltage at which a branch's current gives its {@link #kva}. */
  public double carryingPu(int branch) {
    return Math.max(
        taps.ratio(branch) * voltagePu(island.from[branch]), voltagePu(island.to[branch]));
  }

  public double lossKw() {
    return IntStream.range(0, island.from.length)
            .mapToDouble(
                branch -> Math.pow(current.get(branch).abs(), 2) * island.impedance[branch].re())
            .sum()
        - IntStream.range(0, island.size()).mapToDouble(node -> shunt(node).re()).sum();
  }
}
