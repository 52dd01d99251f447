package org.ienr.plan;

import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.ImmutableMap;
import org.ienr.cases.Asset;
import org.ienr.cases.Case;
import org.ienr.cases.Damage;
import org.ienr.cases.GasSource;
import org.ienr.cases.Substation;

/** What each asset of a case can do in each step of a plan, given its damage and its profile. */
public final class Availability {
  private final Case study;
  private final Plan plan;
  private final ImmutableMap<Asset, Damage> damage;

  private Availability(Case study, Plan plan) {
    this.study = study;
    this.plan = plan;
    damage = study.damageByAsset();
  }

  /** Indexes a case's damage, in linear time. The plan must have an entry for each. */
  public static Availability of(Case study, Plan plan) {
    return new Availability(study, plan);
  }

  /** Returns whether an asset is undamaged in a step, or repaired and back in service. */
  public boolean inService(Asset asset, int step) {
    Damage broken = damage.get(asset);
    return broken == null || entry(plan.repair().damage(), broken.key()).working().at(step);
  }

  /** Returns a substation's rating in a step: scaled by its profile, and 0 while it is damaged. */
  public double kva(Substation substation, int step) {
    return inService(substation, step)
        ? substation.kva() * study.multiplier(substation.profile(), step)
        : 0;
  }

  /**
   * Returns the most kW that a substation may give in a step, whatever its rating; infinite with no
   * such limit.
   */
  public double maxKw(Substation substation, int step) {
    return substation.maxKw().isPresent()
        ? substation.maxKw().getAsDouble() * study.multiplier(substation.profile(), step)
        : Double.POSITIVE_INFINITY;
  }

  /**
   * Returns a source's highest output in a step: scaled by its profile, and 0 while it is damaged.
   */
  public double maxSm3h(GasSource source, int step) {
    return inService(source, step)
        ? source.maxSm3h() * study.multiplier(source.profile(), step)
        : 0;
  }

  /** Returns a source's lowest output in a step, which is never above its highest. */
  public double minSm3h(GasSource source, int step) {
    return Math.min(source.minSm3h(), maxSm3h(source, step));
  }
}
