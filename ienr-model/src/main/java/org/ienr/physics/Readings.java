package org.ienr.physics;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.ienr.cases.Asset;
import org.ienr.physics.Reading.Kind;

/** Keeps, of all the readings of a replay, those exceeded and the worst of each group. */
final class Readings {
  private static final double LEAST_DRIFT = 1e-6;

  private final boolean keepsDrifts;
  private final int firstStep;

  final List<Reading> exceeded = new ArrayList<>();

  /** For each kind and asset, the reading that was worse than planned by the most. */
  private final Map<Kind, Map<String, Reading>> drifted = new EnumMap<>(Kind.class);

  /**
   * For each kind and asset, the reading before the first step whose plan was nearest its limit.
   */
  private final Map<List<Object>, Reading> past = new HashMap<>();

  /** Each battery's charge in the step before. */
  private final Map<Asset, Double> charges = new HashMap<>();

  Optional<Reading> worstVoltage = Optional.empty();
  Optional<Reading> worstBranch = Optional.empty();
  Optional<Reading> worstSource = Optional.empty();

  Readings(boolean keepsDrifts, int firstStep) {
    this.firstStep = firstStep;
    this.keepsDrifts = keepsDrifts;
  }

  void add(Kind kind, Asset asset, int step, double planned, double actual, double limit) {
    Reading reading = new Reading(kind, asset.id(), step, planned, actual, limit);
    boolean inherited = false;
    if (firstStep > 1 && (kind == Kind.BATTERY_CHARGE || kind == Kind.MOBILE_BATTERY_CHARGE)) {
      // A battery that the past left short is no fault of a step that does not draw on it.
      Double before = charges.put(asset, actual);
      inherited = before != null && actual > before - LEAST_DRIFT;
    }
    if (step < firstStep) {
      if (keepsDrifts) {
        past.merge(
            List.of(kind, asset.id()),
            reading,
            (a, b) -> b.plannedRoom() < a.plannedRoom() ? b : a);
      }
      return;
    }
    if (reading.exceeded() && !inherited) {
      exceeded.add(reading);
    }
    if (keepsDrifts && reading.drift() > LEAST_DRIFT) {
      drifted
          .computeIfAbsent(kind, each -> new HashMap<>())
          .merge(asset.id(), reading, (a, b) -> b.drift() > a.drift() ? b : a);
    }
    switch (kind) {
      case LOW_VOLTAGE, HIGH_VOLTAGE ->
          worstVoltage = worse(worstVoltage, reading, Reading::amount);
      case BRANCH_KVA -> worstBranch = worse(worstBranch, reading, Readings::loading);
      case SUBSTATION_KVA,
          GENERATOR_KW,
          GENERATOR_KVA,
          GENERATOR_KVAR,
          BATTERY_KW,
          BATTERY_KVA,
          BATTERY_KVAR,
          MOBILE_GENERATOR_KW,
          MOBILE_GENERATOR_KVA,
          MOBILE_BATTERY_KW,
          MOBILE_BATTERY_KVA ->
          worstSource = worse(worstSource, reading, Readings::loading);
      default -> {}
    }
  }

  Collection<Reading> tightestInThePast() {
    return past.values();
  }

  List<Reading> drifts() {
    return drifted.values().stream().flatMap(byAsset -> byAsset.values().stream()).toList();
  }

  private static double loading(Reading reading) {
    if (reading.limit() > 0) {
      return reading.actual() / reading.limit();
    }
    return reading.exceeded() ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
  }

  private static Optional<Reading> worse(
      Optional<Reading> known, Reading next, ToDoubleFunction<Reading> badness) {
    return known.isEmpty() || badness.applyAsDouble(next) > badness.applyAsDouble(known.get())
        ? Optional.of(next)
        : known;
  }
}
