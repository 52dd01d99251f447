package org.ienr.importers.internal.opendss;

import static org.ienr.importers.internal.Numbers.tidy;

import java.util.Optional;
import java.util.OptionalDouble;
import org.ienr.cases.Battery;
import org.ienr.importers.internal.Bus;
import org.ienr.importers.internal.LocalSources;

/** OpenDSS's generators, solar panels and stores: what each can give, and gives in the script. */
record DssSupplies(LocalSources sources, DssShapes shapes, DssOptions options) {
  /** The generator model of an inverter. */
  private static final int CURRENT_LIMITED = 7;

  void add(DssElement element, Bus bus) {
    switch (element.kind) {
      case "generator" -> generator(element, bus);
      case "pvsystem" -> solar(element, bus);
      default -> storage(element, bus);
    }
  }

  private void generator(DssElement generator, Bus bus) {
    double kw = 1000;
    double factor = 0.88;
    double kvar = DssLoad.kvarAt(kw, factor);
    boolean sized = false;
    for (DssSetting setting : generator.settings) {
      Optional<DssShapes.Peak> peak = shapes.actualPeak(setting);
      sized |= peak.isPresent() || setting.is("kw");
      if (peak.isPresent() || setting.name().equals("kvar")) {
        kw = peak.map(DssShapes.Peak::kw).orElse(kw);
        kvar = peak.map(DssShapes.Peak::kvar).orElseGet(setting::number);
        factor = kw == 0 ? 1 : DssLoad.factorOf(kw, kvar);
      } else if (setting.is("kw", "pf")) {
        kw = setting.name().equals("kw") ? setting.number() : kw;
        factor = setting.name().equals("pf") ? setting.powerFactor() : factor;
        kvar = DssLoad.kvarAt(kw, factor);
      }
    }
    double kva =
        generator
            .last("kva", "mva")
            .map(last -> last.number() * (last.name().equals("mva") ? 1000 : 1))
            .orElse(1.2 * kw);
    boolean fixed = generator.last("status").filter(s -> s.lower().startsWith("f")).isPresent();
    double scale = fixed ? 1 : options.or("genmult", 1);
    boolean machine = generator.or("model", 1) != CURRENT_LIMITED;
    generator.warnIf(!sized, DssWarning.USUAL_RATING);
    sources.generator(generator.id(), bus, kw, kva, machine, generator.origin);
    sources.output(generator.id(), bus, scale * kw, scale * kvar);
  }

  private void solar(DssElement panels, Bus bus) {
    double kva = panels.positiveOr("kva", 500);
    double peak = panels.or("pmpp", 500);
    double light =
        peak
            * panels.or("irradiance", 1)
            * factor(panels, "p-tcurve", panels.or("temperature", 25));
    double cap = peak * panels.last("%pmpp", "pctpmpp").map(DssSetting::number).orElse(100.0) / 100;
    double kw = Math.min(kva, Math.min(light * factor(panels, "effcurve", light / kva), cap));
    sources.solar(panels.id(), bus, kw, panels.origin);
    panels.warnIf(
        panels.last("pmpp").isEmpty() || (panels.last("kva").isEmpty() && peak > kva),
        DssWarning.USUAL_RATING);
    panels.warnIf(kw <= 0, DssWarning.DARK_SOLAR);
    panels.warnIf(formsGrid(panels), DssWarning.SOLAR_FORMS_GRID);
    output(panels, bus, light < kva * panels.or("%cutout", 20) / 100 ? 0 : kw, kva);
  }

  private static double factor(DssElement panels, String curve, double x) {
    Optional<OptionalDouble> y =
        panels
            .last(curve)
            .flatMap(name -> name.named().stream().findFirst())
            .map(points -> DssCurve.at(points, x));
    panels.warnIf(y.filter(OptionalDouble::isEmpty).isPresent(), DssWarning.CURVE_IN_FILE);
    return y.map(found -> found.orElse(1)).orElse(1.0);
  }

  private void storage(DssElement store, Bus bus) {
    double rated = store.positiveOr("kwrated", 25);
    double kva = store.positiveOr("kva", rated);
    double kwh = store.positiveOr("kwhrated", 50);
    double most = Math.min(kva, rated * store.or("%kwrated", 100) / 100);
    double reserve = store.withinOr("%reserve", 0, 100, 20) / 100;
    // A new capacity comes full.
    double charge =
        store
            .last("kwhrated", "kwhstored", "%stored")
            .map(last -> Math.min(1, last.number() / (last.name().equals("%stored") ? 100 : kwh)))
            .orElse(1.0);
    sources.battery(
        Battery.builder(store.id(), bus.id)
            .kwh(kwh)
            .maxChargeKw(tidy(most))
            .maxDischargeKw(tidy(most))
            .kva(kva)
            .maxKvar(Math.min(kva, store.or("kvarmax", kva)))
            .chargeEfficiency(tidy(store.withinOr("%effcharge", 1, 100, 90) / 100))
            .dischargeEfficiency(tidy(store.withinOr("%effdischarge", 1, 100, 90) / 100))
            .minSoc(tidy(Math.min(reserve, charge)))
            .maxSoc(1)
            .initialSoc(tidy(charge))
            .gridForming(formsGrid(store))
            .build(),
        store.origin);
    double kw = store.last("state", "kw").map(state -> wanted(store, state, rated)).orElse(0.0);
    boolean idle = kw == 0 || (kw > 0 ? charge <= reserve : charge >= 1);
    output(
        store,
        bus,
        idle ? -rated * store.or("%idlingkw", 1) / 100 : Math.max(-most, Math.min(most, kw)),
        kva);
  }

  private static double wanted(DssElement store, DssSetting state, double rated) {
    if (state.name().equals("kw")) {
      return state.number();
    } else if (state.lower().startsWith("d")) {
      return rated * store.or("%discharge", 100) / 100;
    }
    return state.lower().startsWith("c") ? -rated * store.or("%charge", 100) / 100 : 0;
  }

  private static boolean formsGrid(DssElement inverter) {
    return inverter.last("controlmode").filter(mode -> mode.lower().equals("gfm")).isPresent();
  }

  /** An inverter that is full gives up kW for kvar, unless it is told another priority. */
  private void output(DssElement inverter, Bus bus, double kw, double kva) {
    double wanted =
        inverter
            .last("pf", "kvar")
            .map(q -> q.name().equals("pf") ? DssLoad.kvarAt(kw, q.powerFactor()) : q.number())
            .orElse(0.0);
    double given = inverter.last("kvarmax", "kvarlimit").map(DssSetting::number).orElse(kva);
    double limit = Math.min(kva, wanted < 0 ? inverter.or("kvarmaxabs", given) : given);
    double kvar = Math.copySign(Math.min(Math.abs(wanted), limit), wanted);
    double share = kva / Math.hypot(kw, kvar);
    if (share >= 1) {
      sources.output(inverter.id(), bus, kw, kvar);
    } else if (inverter.says("pfpriority")) {
      sources.output(inverter.id(), bus, kw * share, kvar * share);
    } else if (inverter.says("wattpriority")) {
      sources.output(inverter.id(), bus, kw, Math.copySign(Math.sqrt(kva * kva - kw * kw), kvar));
    } else {
      sources.output(
          inverter.id(), bus, Math.copySign(Math.sqrt(kva * kva - kvar * kvar), kw), kvar);
    }
  }
}
