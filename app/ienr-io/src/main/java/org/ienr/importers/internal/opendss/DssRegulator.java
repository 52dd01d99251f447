package org.ienr.importers.internal.opendss;

import java.util.List;
import org.ienr.cases.VoltageRegulator;
import org.ienr.importers.internal.Impedance;
import org.ienr.importers.internal.Link;
import org.ienr.importers.internal.Numbers;

/** An OpenDSS {@code RegControl}, with what it needs to know of the winding that it holds. */
final class DssRegulator {
  /** A set point further than this from 1 pu is a slip, which sends the tap to its end. */
  private static final double REACH_PU = 0.25;

  private final DssElement control;
  private final double minRatio;
  private final double maxRatio;
  private final int steps;

  /** The degrees by which the voltage that it measures leads that of its current's phase. */
  private final int lead;

  DssRegulator(
      DssElement control,
      List<DssTransformer.Winding> windings,
      int held,
      DssTerminal ends,
      int phases) {
    this.control = control;
    int tapped = DssControls.tapped(control) - 1;
    DssTransformer.Winding taps = windings.get(tapped);
    if (taps.minTap > taps.maxTap) {
      throw control.origin.refuse(
          "the winding that " + control.id() + " moves has a mintap above its maxtap", "Swap them");
    }
    minRatio = tapped == held ? taps.minTap : 1 / taps.maxTap;
    maxRatio = tapped == held ? taps.maxTap : 1 / taps.minTap;
    steps = taps.steps;
    if (phases == 1 && ends.isAcrossPhases()) {
      lead = ends.node(0) % 3 + 1 == ends.node(1) ? 30 : -30;
    } else {
      lead = phases > 1 && windings.get(held).delta ? 30 : 0;
    }
  }

  /**
   * Returns the link with this regulator.
   *
   * @param ratio the link's own ratio
   * @param phases how many phases share the power of its bank
   */
  Link fit(Link link, double ratio, int phases) {
    double kv = link.to().kv;
    double voltageRatio = control.positiveOr("ptratio", 60);
    double puPerVolt = voltageRatio * (lead == 0 ? Numbers.ROOT_3 : 1) / (1000 * kv);
    double pu = control.or("vreg", 120) * puPerVolt;
    if (Math.abs(pu - 1) > REACH_PU) {
      control.warnings.add(DssWarning.OUT_OF_REACH);
      return link.withRatio(ratio * (pu > 1 ? maxRatio : minRatio));
    }
    // The settings are the volts that the transformer's rated current drops.
    Impedance ohms =
        new Impedance(control.or("r", 0), control.or("x", 0))
            .times(voltageRatio / control.positiveOr("ctprim", 300))
            .times(new Impedance(Math.cos(Math.toRadians(lead)), -Math.sin(Math.toRadians(lead))))
            .times(lead == 0 ? 3.0 / phases : 1 / Numbers.ROOT_3);
    return link.withRatio(ratio)
        .withRegulator(
            new VoltageRegulator(
                minRatio,
                maxRatio,
                steps,
                pu,
                control.withinOr("band", 0, 2 * REACH_PU / puPerVolt, 3) * puPerVolt,
                ohms.r() / (kv * kv),
                ohms.x() / (kv * kv)));
  }
}
