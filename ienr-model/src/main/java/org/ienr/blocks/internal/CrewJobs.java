package org.ienr.blocks.internal;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Iterables;
import org.ienr.cases.Damage;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Pair;
import org.ienr.modeling.Step;
import org.ienr.restoration.Fleet.Unit;
import org.ienr.restoration.RepairSide;

/** Each crew with each site that it can repair. */
public final class CrewJobs {
  public final IndexSet<Pair<Unit, String>> all;

  private final RepairSide repair;
  private final ImmutableListMultimap<String, Pair<Unit, String>> bySite;

  public CrewJobs(RepairSide repair) {
    this.repair = repair;
    all = repair.fleet.units.pairs("crew jobs", Unit::goals);
    bySite = all.groupBy(Pair::second);
  }

  /** Returns the jobs at a damage whose crews are on duty in a step. */
  public Iterable<Pair<Unit, String>> at(Damage damage, Step t) {
    return Iterables.filter(
        bySite.get(damage.site()), job -> repair.fleet.isOnDuty(job.first(), t.number()));
  }

  public Damage damage(Pair<Unit, String> job) {
    return repair.damageAt(job.second()).orElseThrow();
  }
}
