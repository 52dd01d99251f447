package org.ienr.importers.internal.opendss;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ienr.importers.internal.Impedance;
import org.ienr.importers.internal.Link;
import org.ienr.importers.internal.Numbers;
import org.jspecify.annotations.Nullable;

/** The state of an OpenDSS capacitor or reactor, each of which may be in series or a shunt. */
final class DssReactive {
  private static final Impedance ONE = new Impedance(1, 0);

  private final DssElement element;
  private final double radians;
  private final boolean capacitor;
  private final int phases;
  private final boolean delta;

  /** The last property that gave the size. */
  private String given = "kvar";

  private double kvar;
  private double[] microfarads = {};
  private int steps = 1;
  private double[] states = {};
  private double resistance;
  private double reactance;
  private @Nullable DssConductors matrix;

  DssReactive(DssElement element, double hertz) {
    this.element = element;
    radians = 2 * Math.PI * hertz;
    capacitor = element.kind.equals("capacitor");
    phases = element.phases();
    delta = element.last("conn").filter(DssSetting::isDelta).isPresent();
    kvar = capacitor ? 1200 : 100;
    element.settings.forEach(this::apply);
  }

  private void apply(DssSetting setting) {
    if (setting.is("kvar", "cuf", "x", "z", "z1", "lmh", "rmatrix", "xmatrix")) {
      given = setting.name();
    }
    switch (setting.name()) {
      case "kvar" -> {
        double[] each = values(setting);
        kvar = each[0];
        element.warnIf(
            each.length != steps || Arrays.stream(each).distinct().count() > 1,
            DssWarning.EQUAL_STEPS);
      }
      case "cuf" -> microfarads = values(setting);
      case "numsteps" -> {
        int count = setting.count(1000);
        kvar /= steps == 1 ? count : 1;
        states = count == steps ? states : new double[0];
        steps = count;
      }
      case "states" -> states = values(setting);
      case "r" -> resistance = values(setting)[0];
      case "x", "xl" -> reactance = values(setting)[0];
      case "lmh" -> reactance = radians * setting.number() / 1000;
      case "z" -> {
        resistance = setting.complex().r();
        reactance = setting.complex().x();
      }
      case "rmatrix", "xmatrix" ->
          matrix =
              (matrix != null
                      ? matrix
                      : DssConductors.ofSequences(phases, Impedance.ZERO, Impedance.ZERO))
                  .with(setting);
      default -> {}
    }
  }

  private static double[] values(DssSetting setting) {
    double[] values = setting.numbers();
    return values.length > 0 ? values : new double[] {setting.number()};
  }

  /** One that ends at ground or at a star point is a shunt, whatever that point's bus is called. */
  boolean isSeries() {
    if (delta || element.last("bus2").isEmpty()) {
      return false;
    }
    List<Integer> far = far().nodes();
    boolean apart = !far.contains(0) && far.stream().distinct().count() == phases;
    return far().key().equals(near().key())
        ? apart && phases > 1 && far.stream().noneMatch(near().nodes()::contains)
        : apart && (phases > 1 || DssTerminal.isPhase(far.get(0)));
  }

  boolean isDelta() {
    return delta;
  }

  DssTerminal near() {
    return element.terminal("bus1").part(DssTerminal.first(phases));
  }

  DssTerminal far() {
    return element.terminal("bus2").part(DssTerminal.first(phases));
  }

  DssSpan span(DssNodes nodes) {
    if (stepsOn().isEmpty()) {
      throw element.origin.refuse(element.id() + " is in series, with no step on", "Switch one on");
    }
    DssConductors ohms = ohms(stepsOn());
    DssSpan span =
        new DssSpan(
            element, element.id(), nodes.resolve(near()), nodes.resolve(far()), ohms::balanced);
    double amps = element.or("emergamps", element.or("normamps", 0));
    span.amps = amps > 0 ? amps : Link.UNRATED;
    span.phases = phases;
    span.closed = element.isOn();
    return span;
  }

  List<Integer> allSteps() {
    return DssTerminal.first(steps);
  }

  List<Integer> stepsOn() {
    return IntStream.range(0, steps)
        .filter(i -> i >= states.length || states[i] != 0)
        .boxed()
        .toList();
  }

  /** Returns the kW and kvar that some steps of a shunt draw at their bus's voltage. */
  Impedance drawnAt(double kv, List<Integer> on, DssNodes nodes) {
    if (on.isEmpty() || (given.equals("kvar") && kvar == 0)) {
      return Impedance.ZERO;
    }
    // In wye, a second node of bus1 is not used.
    boolean acrossPhases =
        delta
            ? phases > 1 || nodes.resolve(element.terminal("bus1").ends(1)).isAcrossPhases()
            : element.last("bus2").isPresent()
                && far().key().equals(near().key())
                && nodes.isLive(far(), 0);
    double across = acrossPhases ? kv : kv / Numbers.ROOT_3;
    Impedance each = ohms(on).total(false).times(1.0 / phases);
    return each.times(1000 * phases * across * across / Math.pow(each.abs(), 2));
  }

  /** Returns the impedance of each phase or side. */
  private DssConductors ohms(List<Integer> on) {
    if (given.endsWith("matrix") && matrix != null) {
      return matrix;
    } else if (given.equals("z1")) {
      Impedance positive = element.last("z1").orElseThrow().complex();
      return DssConductors.ofSequences(
          phases, positive, element.last("z0").map(DssSetting::complex).orElse(positive));
    }
    Impedance siemens =
        on.stream().map(this::step).map(ONE::over).reduce(Impedance.ZERO, Impedance::plus);
    double parallel = element.or("rp", 0);
    Impedance z = ONE.over(siemens.plus(new Impedance(parallel == 0 ? 0 : 1 / parallel, 0)));
    Impedance each = step(0).abs() == 0 ? Impedance.ZERO : z;
    return DssConductors.ofSequences(phases, each, each);
  }

  private Impedance step(int number) {
    double kv = element.positiveOr("kv", 12.47) / (phases == 1 || delta ? 1 : Numbers.ROOT_3);
    double rated = 1000 * phases * kv * kv / kvar;
    if (!capacitor) {
      return new Impedance(resistance, given.equals("kvar") ? rated : reactance);
    }
    double own =
        given.equals("kvar")
            ? rated
            : 1e6 / (radians * microfarads[Math.min(number, microfarads.length - 1)]);
    double harmonic = element.last("harm").map(each -> values(each)[0]).orElse(0.0);
    return new Impedance(
        resistance, (harmonic > 0 ? own / (harmonic * harmonic) : reactance) - own);
  }
}
