package org.ienr.importers.internal;

import static org.ienr.importers.internal.Numbers.brief;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/** The band of most buses: the file's if it has one, or else one that the full load fits. */
record VoltageBand(double minPu, double maxPu) {
  /** A regulator may rest this far above its set point. */
  private static final double HALF_A_TAP = 0.004;

  private static final VoltageBand USUAL = new VoltageBand(0.95, 1.05);

  /** Returns the band, and mends those limits of the buses under which no plan could exist. */
  static VoltageBand fit(Collection<Bus> buses, FeederTree tree, Origin file, Notes notes) {
    buses.forEach(bus -> unpin(bus, tree, notes));
    List<Bus> fed = buses.stream().filter(tree::reaches).toList();
    fed.stream()
        .filter(bus -> !tree.isRegulated(bus))
        .forEach(bus -> admitSetPoint(bus, idle(bus, tree), notes));
    DoubleSummaryStatistics flow =
        fed.stream()
            .flatMapToDouble(
                bus ->
                    DoubleStream.of(
                            tree.converged() ? tree.pu(bus) : tree.idlePu(bus), tree.idlePu(bus))
                        .map(pu -> tree.isRegulated(bus) ? pu + HALF_A_TAP : pu))
            .summaryStatistics();
    VoltageBand roomy =
        new VoltageBand(
            Math.min(USUAL.minPu, Math.floor(100 * flow.getMin() - 1) / 100),
            Math.max(USUAL.maxPu, Math.ceil(100 * flow.getMax() - 1e-6) / 100));
    Optional<Double> min = stated(buses, bus -> bus.minPu);
    Optional<Double> max = stated(buses, bus -> bus.maxPu);
    VoltageBand band = new VoltageBand(min.orElse(roomy.minPu), max.orElse(roomy.maxPu));
    if (min.isEmpty() || max.isEmpty()) {
      notes.warn(
          file,
          "the file has no voltage limits, so "
              + band
              + " is assumed"
              + (band.equals(USUAL) ? "" : ", which the undamaged network fits"),
          "Set power.minPu and power.maxPu to your own");
    }
    for (Bus bus : fed) {
      double held = tree.isRegulated(bus) ? (band.minPu + band.maxPu) / 2 : idle(bus, tree);
      bus.minPu = Double.isNaN(bus.minPu) ? Math.min(band.minPu, held) : bus.minPu;
      bus.maxPu = Double.isNaN(bus.maxPu) ? Math.max(band.maxPu, held) : bus.maxPu;
      if (tree.converged() && (tree.pu(bus) < bus.minPu || tree.pu(bus) > bus.maxPu + 1e-9)) {
        notes.serious(
            bus.origin,
            bus.id,
            "the undamaged network, run radially, breaks the file's voltage limits, so plans may leave some load off; see nodes",
            "It fits a band of " + roomy);
      }
    }
    if (!tree.converged()) {
      notes.serious(
          file,
          "",
          "the undamaged network, run radially from its substations, cannot carry its load at any voltage",
          "Check the file's units; a meshed transmission network does not suit radial plans");
    }
    return band;
  }

  private static double idle(Bus bus, FeederTree tree) {
    return Numbers.tidy(tree.idlePu(bus));
  }

  private static Optional<Double> stated(Collection<Bus> buses, Function<Bus, Double> limit) {
    return Numbers.commonest(buses.stream().map(limit).filter(pu -> !pu.isNaN()));
  }

  /** Files pin a source's bus to say what its set point already says. */
  private static void unpin(Bus bus, FeederTree tree, Notes notes) {
    if (bus.minPu >= bus.maxPu) {
      if (!tree.reaches(bus) || tree.linkInto(bus).isPresent()) {
        notes.list(
            bus.origin,
            bus.id,
            "limits that leave the voltage no room are replaced by the common band at nodes",
            "Give them their own minPu and maxPu if need be");
      }
      bus.minPu = Double.NaN;
      bus.maxPu = Double.NaN;
    }
  }

  /** With all load off, each bus is at its substation's voltage, times any ratios on the way. */
  private static void admitSetPoint(Bus bus, double held, Notes notes) {
    if (held < bus.minPu || held > bus.maxPu) {
      bus.minPu = Math.min(bus.minPu, held);
      bus.maxPu = Math.max(bus.maxPu, held);
      notes.list(
          bus.origin,
          bus.id,
          "voltage limits are widened to take in the substation's set point at nodes",
          "Check the set point");
    }
  }

  @Override
  public String toString() {
    return brief(minPu) + " to " + brief(maxPu) + " pu";
  }
}
