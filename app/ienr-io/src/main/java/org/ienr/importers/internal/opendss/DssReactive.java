package org.ienr.importers.internal.opendss;

import java.util.stream.IntStream;
import org.ienr.importers.internal.Impedance;
import org.ienr.importers.internal.Link;
import org.ienr.importers.internal.Numbers;

/** OpenDSS's capacitors and reactors, each of which may be in series or a shunt. */
record DssReactive(DssElement element, double hertz) {
  boolean isSeries() {
    return element.last("bus2").isPresent()
        && !element.terminal("bus2").key().equals(element.terminal("bus1").key());
  }

  /** Returns whether it grounds a neutral, and so carries nothing in a balanced network. */
  boolean isOnNeutral() {
    return !element.terminal("bus1").isPhase(0);
  }

  DssSpan span() {
    double amps = element.last("emergamps", "normamps").map(DssSetting::number).orElse(0.0);
    return DssSpan.of(
        element, element.terminal("bus2"), ohms(true), amps > 0 ? amps : Link.UNRATED, false);
  }

  /** Returns what a shunt draws at its bus's voltage. */
  DssPower drawnAt(double kv) {
    if (element.kind.equals("capacitor") && rating() == 0) {
      return new DssPower(0, 0);
    }
    DssConductors ohms = ohms(false);
    Impedance each = ohms.balanced(true).times(ohms.size() / 3.0);
    boolean delta = element.last("conn").filter(DssTerminal::isDelta).isPresent();
    double across =
        ohms.size() == 1 ? kv / element.terminal("bus1").lineKv(1, 1, delta) : kv / Numbers.ROOT_3;
    double perOhm = 1000 * ohms.size() * across * across / Math.pow(each.abs(), 2);
    boolean givenInOhms = element.last("r", "x", "z", "lmh", "cuf").isPresent() && !isRated();
    perOhm *= delta && ohms.size() > 1 && givenInOhms ? 3 : 1;
    return new DssPower(each.r() * perOhm, each.x() * perOhm);
  }

  private boolean isRated() {
    return element
        .last("kvar", "x", "z", "z1", "lmh", "xmatrix", "cuf", "cmatrix")
        .map(last -> last.name().equals("kvar"))
        .orElse(true);
  }

  /** Returns the kvar, or for a capacitor the kvar or microfarads of the steps that are on. */
  private double rating() {
    if (element.kind.equals("reactor")) {
      return element.or("kvar", 100);
    }
    double[] steps =
        element.last("kvar", "cuf").map(DssReactive::steps).orElse(new double[] {1200});
    int count = element.last("numsteps").map(each -> each.count(1000)).orElse(steps.length);
    double[] on = element.last("states").map(DssSetting::numbers).orElse(new double[0]);
    return IntStream.range(0, count)
        .filter(step -> step >= on.length || on[step] != 0)
        .mapToDouble(
            step -> steps.length == 1 ? steps[0] / count : step < steps.length ? steps[step] : 0)
        .sum();
  }

  private static double[] steps(DssSetting setting) {
    return setting.items().stream().allMatch(item -> DssSetting.isNumber(item.value()))
        ? setting.numbers()
        : new double[] {setting.number()};
  }

  /** Returns the impedance of each phase, as if in wye. */
  private DssConductors ohms(boolean series) {
    int phases = element.phases();
    boolean capacitor = element.kind.equals("capacitor");
    double resistance = capacitor ? 0 : element.or("r", 0);
    Impedance z;
    if (isRated()) {
      double kv = element.or("kv", 12.47);
      double across = phases == 1 ? kv : kv / Numbers.ROOT_3;
      z =
          new Impedance(
              resistance, (capacitor ? -1000 : 1000) * phases * across * across / rating());
    } else {
      DssSetting last =
          element.last("x", "z", "z1", "lmh", "xmatrix", "cuf", "cmatrix").orElseThrow();
      double radians = 2 * Math.PI * hertz;
      if (last.name().equals("xmatrix") && series) {
        DssConductors matrix = DssConductors.ofSequences(phases, Impedance.ZERO, Impedance.ZERO);
        return element.last("rmatrix").map(matrix::with).orElse(matrix).with(last);
      }
      z =
          switch (last.name()) {
            case "x" -> new Impedance(resistance, last.number());
            case "lmh" -> new Impedance(resistance, radians * last.number() / 1000);
            case "cuf" -> new Impedance(0, -1e6 / (radians * rating()));
            case "z", "z1" -> pair(last);
            default -> throw last.refuse("cannot be imported; give kvar and kv");
          };
    }
    return DssConductors.ofSequences(phases, z, z);
  }

  private static Impedance pair(DssSetting setting) {
    double[] parts = setting.numbers();
    if (parts.length != 2) {
      throw setting.refuse("is not a resistance and a reactance");
    }
    return new Impedance(parts[0], parts[1]);
  }
}
