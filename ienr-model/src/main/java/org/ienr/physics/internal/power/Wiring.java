package org.ienr.physics.internal.power;

import static org.ienr.plan.internal.Entries.entry;

import java.util.Map;
import org.ienr.cases.PowerSystem;
import org.ienr.physics.internal.Forest;

/**
 * A power network with its nodes and branches numbered as listed. Impedances are per unit on 1 kVA.
 */
public final class Wiring {
  final PowerSystem power;
  final int[] from;
  final int[] to;
  final Complex[] impedance;
  final double perOhm;
  private final Map<String, Integer> numbers;

  public Wiring(PowerSystem power) {
    this.power = power;
    numbers = Forest.numbered(power.nodes());
    from = power.branches().stream().mapToInt(branch -> number(branch.from())).toArray();
    to = power.branches().stream().mapToInt(branch -> number(branch.to())).toArray();
    perOhm = 1 / (1000 * power.baseKv() * power.baseKv());
    impedance =
        power.branches().stream()
            .map(branch -> new Complex(branch.rOhm(), branch.xOhm()).times(perOhm))
            .toArray(Complex[]::new);
  }

  public int number(String node) {
    return entry(numbers, node);
  }
}
