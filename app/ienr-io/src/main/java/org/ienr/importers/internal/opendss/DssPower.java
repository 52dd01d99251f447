package org.ienr.importers.internal.opendss;

import org.ienr.importers.internal.Origin;

/** The power of an OpenDSS load or generator. The last way of giving it is the one that counts. */
record DssPower(double kw, double kvar) {
  private enum Given {
    KW_AND_FACTOR,
    KW_AND_KVAR,
    KVA,
    TRANSFORMER,
    ENERGY
  }

  static DssPower ofLoad(DssElement load) {
    Given given = Given.KW_AND_FACTOR;
    DssPower power = withFactor(10, 0.88);
    double factor = 0.88;
    Origin command = load.origin;
    for (DssSetting setting : load.settings) {
      if (!setting.origin().equals(command) && given == Given.KW_AND_KVAR) {
        factor = power.factor(factor);
      }
      command = setting.origin();
      switch (setting.name()) {
        case "kw" -> {
          power = new DssPower(setting.number(), power.kvar);
          given = Given.KW_AND_FACTOR;
        }
        case "kvar" -> {
          power = new DssPower(power.kw, setting.number());
          given = Given.KW_AND_KVAR;
        }
        case "pf" -> factor = factor(setting);
        case "kva" -> given = Given.KVA;
        case "xfkva", "allocationfactor" -> given = Given.TRANSFORMER;
        case "kwh", "kwhdays", "cfactor" -> given = Given.ENERGY;
        default -> {}
      }
    }
    return switch (given) {
      case KW_AND_KVAR -> power;
      case KW_AND_FACTOR -> withFactor(power.kw, factor);
      case KVA -> withFactor(load.or("kva", 0) * Math.abs(factor), factor);
      case TRANSFORMER ->
          withFactor(
              load.or("xfkva", 0) * share(load, "allocationfactor", 0.5) * Math.abs(factor),
              factor);
      case ENERGY ->
          withFactor(
              load.or("kwh", 0) / (24 * load.or("kwhdays", 30)) * share(load, "cfactor", 4),
              factor);
    };
  }

  private static double share(DssElement load, String name, double fallback) {
    return load.last(name, "all " + name).map(DssSetting::number).orElse(fallback);
  }

  static DssPower ofGenerator(DssElement generator) {
    return withReactive(generator, generator.or("kw", 1000), 0.88);
  }

  static DssPower ofSolar(DssElement panels) {
    double peak = panels.or("pmpp", 500);
    double share = Math.min(panels.or("irradiance", 1), panels.or("%pmpp", 100) / 100);
    return withReactive(panels, Math.min(peak * share, panels.or("kva", 500)), 1);
  }

  private static DssPower withReactive(DssElement element, double kw, double usualFactor) {
    return element
        .last("pf", "kvar")
        .map(
            each ->
                each.name().equals("pf")
                    ? withFactor(kw, factor(each))
                    : new DssPower(kw, each.number()))
        .orElse(withFactor(kw, usualFactor));
  }

  private static double factor(DssSetting setting) {
    if (setting.number() == 0 || Math.abs(setting.number()) > 1) {
      throw setting.refuse("is not a power factor");
    }
    return setting.number();
  }

  private double factor(double otherwise) {
    return kw == 0 ? otherwise : Math.copySign(kw / Math.hypot(kw, kvar), kw * kvar);
  }

  /** A negative factor gives the kvar the other sign than the kW. */
  private static DssPower withFactor(double kw, double factor) {
    return new DssPower(kw, kw * Math.sqrt(1 - factor * factor) / factor);
  }
}
