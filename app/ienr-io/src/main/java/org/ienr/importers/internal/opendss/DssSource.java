package org.ienr.importers.internal.opendss;

import org.ienr.importers.internal.Impedance;
import org.ienr.importers.internal.Numbers;

/** An OpenDSS {@code Vsource}: a voltage behind an impedance. */
record DssSource(DssElement element, DssTerminal at) {
  static DssSource of(DssElement element, DssNodes nodes) {
    DssTerminal at = element.terminal("bus1").part(DssTerminal.first(element.phases()));
    if (element
        .last("bus2")
        .map(DssTerminal::of)
        .filter(far -> !far.key().equals(at.key()) && DssTerminal.isPhase(far.node(0)))
        .isPresent()) {
      throw element.origin.refuse(element.id() + " is between two buses", "Ground its bus2");
    }
    return new DssSource(element, nodes.resolve(at));
  }

  /** Returns its rated voltage from line to line. */
  double kv() {
    return at.lineKv(ratedKv(), element.phases());
  }

  double pu() {
    return element.positiveOr("pu", 1);
  }

  private double ratedKv() {
    return element.positiveOr("basekv", 115);
  }

  /** Returns its positive-sequence impedance, in the last way that it was given. */
  Impedance ohms() {
    double baseOhms = ratedKv() * ratedKv() / element.positiveOr("basemva", 100);
    if (element.last("model").filter(model -> model.lower().startsWith("i")).isPresent()) {
      return element
          .last("puzideal")
          .map(DssSetting::complex)
          .orElse(Impedance.ZERO)
          .times(baseOhms);
    }
    String given =
        element
            .last(
                "mvasc3", "mvasc1", "isc3", "isc1", "r1", "x1", "r0", "x0", "z1", "z0", "z2",
                "puz1", "puz0", "puz2")
            .map(DssSetting::name)
            .orElse("mvasc3");
    if (!given.contains("sc")) {
      return element.last("puz1").map(z -> z.complex().times(baseOhms)).orElseGet(this::stated);
    }
    double size =
        given.startsWith("mva")
            ? ratedKv() * ratedKv() / element.positiveOr("mvasc3", 2000)
            : 1000 * ratedKv() / Numbers.ROOT_3 / element.positiveOr("isc3", 10_000);
    double xOverR = element.positiveOr("x1r1", 4);
    return new Impedance(1, xOverR).times(size / Math.hypot(1, xOverR));
  }

  private Impedance stated() {
    return new Impedance(
        element
            .last("r1", "z1")
            .map(z -> z.name().equals("r1") ? z.number() : z.complex().r())
            .orElse(1.65),
        element
            .last("x1", "z1")
            .map(z -> z.name().equals("x1") ? z.number() : z.complex().x())
            .orElse(6.6));
  }
}
