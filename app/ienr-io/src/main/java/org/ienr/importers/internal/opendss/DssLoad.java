package org.ienr.importers.internal.opendss;

import org.ienr.importers.internal.Origin;

/**
 * The power of an OpenDSS load after its settings. The last way of giving it counts, and what
 * follows from it is worked out after each command.
 */
final class DssLoad {
  private enum Given {
    KW_AND_FACTOR,
    KW_AND_KVAR,
    KVA,
    TRANSFORMER,
    ENERGY
  }

  private final DssShapes shapes;
  private Given given = Given.KW_AND_FACTOR;
  private double factor = 0.88;
  private boolean factorStated;
  private boolean sized;
  private boolean kvarLost;
  private double kva;
  private double transformerKva;
  private double allocation = 0.5;
  private double kwh;
  private double days = 30;
  private double peakOverMean = 4;

  double kw = 10;
  double kvar;

  DssLoad(DssElement load, DssShapes shapes) {
    this.shapes = shapes;
    Origin command = load.origin;
    settle();
    for (DssSetting setting : load.settings) {
      if (!setting.origin().equals(command)) {
        settle();
      }
      command = setting.origin();
      apply(setting);
    }
    settle();
    load.warnIf(!sized, DssWarning.NO_SIZE);
    load.warnIf(kvarLost, DssWarning.LOST_KVAR);
    load.warnIf(given == Given.ENERGY && load.last("kwh").isEmpty(), DssWarning.NO_ENERGY);
  }

  /** A negative factor gives the kvar the other sign than the kW. */
  static double kvarAt(double kw, double factor) {
    return kw == 0 ? 0 : kw * Math.sqrt(1 - factor * factor) / factor;
  }

  static double factorOf(double kw, double kvar) {
    return Math.copySign(kw / Math.hypot(kw, kvar), kvar == 0 ? 1 : kw * kvar);
  }

  private void apply(DssSetting setting) {
    kvarLost |= setting.is("kw") && !sized && given == Given.KW_AND_KVAR;
    kvarLost &= !setting.is("kvar", "pf");
    sized |= setting.is("kw", "kva", "xfkva", "kwh");
    switch (setting.name()) {
      case "kw" -> {
        kw = setting.number();
        given = Given.KW_AND_FACTOR;
      }
      case "kvar" -> {
        kvar = setting.number();
        given = Given.KW_AND_KVAR;
        factorStated = false;
      }
      case "pf" -> {
        factor = setting.powerFactor();
        factorStated = true;
      }
      case "kva" -> {
        kva = setting.number();
        given = Given.KVA;
      }
      case "xfkva" -> transformerKva = setting.number();
      case "allocationfactor" -> allocation = setting.number();
      case "kwh" -> kwh = setting.number();
      case "kwhdays" -> days = setting.positive();
      case "cfactor" -> peakOverMean = setting.number();
      case "yearly", "daily", "duty" -> shapes.actualPeak(setting).ifPresent(this::follow);
      default -> {}
    }
    // These take the power factor as it then is, and a later one changes only the kvar.
    if (setting.is("xfkva", "allocationfactor")) {
      given = transformerKva > 0 ? Given.TRANSFORMER : given;
      kw = transformerKva > 0 ? transformerKva * allocation * Math.abs(factor) : kw;
    } else if (setting.is("kwh", "kwhdays", "cfactor")) {
      given = Given.ENERGY;
      kw = kwh / (24 * days) * peakOverMean;
    }
  }

  private void follow(DssShapes.Peak peak) {
    kw = peak.kw();
    kvar = peak.kvar();
    given = factorStated ? Given.KW_AND_FACTOR : Given.KW_AND_KVAR;
    sized = true;
  }

  private void settle() {
    if (given == Given.KW_AND_KVAR) {
      factor = kw == 0 ? factor : factorOf(kw, kvar);
    } else {
      kw = given == Given.KVA ? kva * Math.abs(factor) : kw;
      kvar = kvarAt(kw, factor);
    }
  }
}
