package org.ienr.importers.internal.opendss;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.ienr.importers.internal.Numbers;

/** The last value that {@code Set} gave to each option of a circuit, and what follows from them. */
final class DssOptions {
  private final Map<String, DssSetting> values = new LinkedHashMap<>();
  private final Map<String, Double> busKv = new HashMap<>();

  private double[] bases = {};

  /** It outlasts {@code Clear}. */
  double hertz = 60;

  /** Whether {@code SetLoadAndGenKV} has rated each load for its bus. */
  boolean loadsFitBuses;

  void clear() {
    values.clear();
    busKv.clear();
    bases = new double[0];
    loadsFitBuses = false;
  }

  void set(DssSetting option) {
    values.put(option.name(), option);
    if (option.name().endsWith("basefrequency")) {
      hertz = option.positive();
    } else if (option.is("voltagebases")) {
      bases = option.numbers();
    }
  }

  List<DssSetting> all() {
    return new ArrayList<>(values.values());
  }

  Optional<DssSetting> get(String name) {
    return Optional.ofNullable(values.get(name));
  }

  double or(String name, double fallback) {
    return get(name).map(DssSetting::number).orElse(fallback);
  }

  boolean controlsAct() {
    return get("controlmode").filter(mode -> mode.lower().startsWith("o")).isEmpty();
  }

  /** Returns the factor by which all loads have grown. Years 0 and 1 have the base load. */
  double growth() {
    return Math.pow(1 + or("%growth", 2.5) / 100, Math.max(0, or("year", 0) - 1));
  }

  /** Returns the emergency limit, or else the normal one, or else NaN. */
  double limitPu(String side) {
    return or("emergv" + side + "pu", or("normv" + side + "pu", Double.NaN));
  }

  void setBase(String bus, DssSetting kv) {
    busKv.put(
        bus.toLowerCase(Locale.ROOT),
        kv.positive() * (kv.name().equals("kvln") ? Numbers.ROOT_3 : 1));
  }

  /**
   * Returns the base that OpenDSS gives a bus of this voltage at no load, if the script has any.
   */
  Optional<Double> baseKv(String key, double noLoadKv) {
    return Optional.ofNullable(busKv.get(key))
        .or(
            () ->
                DoubleStream.of(bases)
                    .filter(kv -> kv > 0)
                    .boxed()
                    .min(Comparator.comparingDouble(kv -> Math.abs(1 - noLoadKv / kv))));
  }
}
