package org.ienr.physics;

import java.util.Optional;
import org.ienr.cases.Asset;
import org.ienr.physics.Reading.Kind;
import org.ienr.physics.internal.power.Complex;

/** A source of power as the AC replay follows it from step to step. */
abstract class Source {
  /** Less than this many kVA is a solver's rounding, not an output. */
  static final double NOISE = 1e-4;

  /** Returns the stored kWh that an output of so many takes; both are negative for charging. */
  static double drain(double kwh, double chargeEfficiency, double dischargeEfficiency) {
    return kwh > 0 ? kwh / dischargeEfficiency : kwh * chargeEfficiency;
  }

  /** Returns the node that it is connected to in this step, if any. */
  abstract Optional<String> node(int step);

  abstract Complex planned(int step);

  /** Returns whether it can hold an island's voltage in this step. */
  abstract boolean formsGrid(int step);

  /** Returns the least room under any of its limits, in kW, kvar or kVA. */
  abstract double spare(int step);

  /** Takes its output in the replay; called once for each step at a node, in order. */
  abstract void deliver(int step, Complex actual, Readings readings);

  /** Notes the reactive power that a generator would have to absorb, which it cannot. */
  final void absorption(Asset generator, int step, Complex actual, Readings readings) {
    double planned = planned(step).im();
    if (actual.im() < Math.min(0, planned) - NOISE) {
      readings.add(Kind.GENERATOR_ABSORPTION, generator, step, planned, actual.im(), 0);
    }
  }
}
