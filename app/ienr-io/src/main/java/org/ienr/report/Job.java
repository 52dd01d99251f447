package org.ienr.report;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;
import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.ImmutableList;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.ienr.cases.Asset;
import org.ienr.cases.AssetKind;
import org.ienr.cases.Case;
import org.ienr.cases.Damage;
import org.ienr.cases.RepairUnit;
import org.ienr.plan.Plan;
import org.ienr.plan.RepairPlan;

/**
 * A damaged asset and its repair.
 *
 * @param crews in each step, the crews that work on it
 */
record Job(
    Damage damage,
    Asset asset,
    String kind,
    RepairPlan.DamageState state,
    ImmutableList<ImmutableList<String>> crews) {
  private static final double DONE = 1 - 1e-6;

  enum Phase {
    INTACT,
    BROKEN,
    REPAIRING,
    /** Mended, but not yet put back in service. */
    MENDED,
    BACK
  }

  static ImmutableList<Job> all(Case study, Plan plan) {
    Map<Class<?>, String> kinds = new HashMap<>();
    for (AssetKind kind : AssetKind.values()) {
      kind.in(study.power(), study.gas()).stream()
          .findFirst()
          .ifPresent(asset -> kinds.put(asset.getClass(), kind.key()));
    }
    ImmutableList.Builder<Job> jobs = ImmutableList.builder();
    study
        .damageByAsset()
        .forEach(
            (asset, damage) -> {
              RepairPlan.DamageState state = entry(plan.repair().damage(), damage.key());
              ImmutableList<ImmutableList<String>> crews =
                  IntStream.rangeClosed(1, plan.steps())
                      .mapToObj(step -> atWork(study, plan, damage, state, step))
                      .collect(toImmutableList());
              jobs.add(
                  new Job(
                      damage, asset, requireNonNull(kinds.get(asset.getClass())), state, crews));
            });
    return jobs.build();
  }

  private static ImmutableList<String> atWork(
      Case study, Plan plan, Damage damage, RepairPlan.DamageState state, int step) {
    if (step < damage.fromStep() || mendedBefore(state, step)) {
      return ImmutableList.of();
    }
    return study.repair().units().stream()
        .filter(unit -> entry(plan.repair().units(), unit).at(step).parkedAt(damage.site()))
        .filter(unit -> unit.canRepair(damage) && unit.isOnDuty(study.horizon(), step))
        .map(RepairUnit::id)
        .collect(toImmutableList());
  }

  private static boolean mendedBefore(RepairPlan.DamageState state, int step) {
    return step > 1 && state.health().at(step - 1) >= DONE;
  }

  String name() {
    return kind + " " + asset.id();
  }

  ImmutableList<String> crewsAt(int step) {
    return crews.get(step - 1);
  }

  Phase phase(int step) {
    if (step < damage.fromStep()) {
      return Phase.INTACT;
    }
    if (state.working().at(step)) {
      return Phase.BACK;
    }
    if (mendedBefore(state, step)) {
      return Phase.MENDED;
    }
    return crewsAt(step).isEmpty() ? Phase.BROKEN : Phase.REPAIRING;
  }

  OptionalInt backFrom() {
    return IntStream.rangeClosed(1, crews.size())
        .filter(step -> phase(step) == Phase.BACK)
        .findFirst();
  }

  /** Returns whether the damage happens within the horizon at all. */
  boolean happens() {
    return damage.fromStep() <= crews.size();
  }

  /** Returns how far the repair is at the end of a step. */
  String progress(int step) {
    double health = state.health().at(step);
    return health >= DONE ? "finished" : (int) Math.min(99, 100 * health + 1e-6) + "% done";
  }
}
