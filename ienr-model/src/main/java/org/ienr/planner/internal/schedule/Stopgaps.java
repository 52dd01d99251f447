package org.ienr.planner.internal.schedule;

import java.util.Arrays;
import java.util.List;
import org.ienr.cases.internal.Partition;
import org.ienr.planner.internal.reduce.Sections;

/**
 * An estimate of what ties, generators and batteries serve until the repairs reach an island. An
 * island takes what they can give: for its gas facilities first, then its weightier loads, then the
 * rest. One thread uses an instance.
 */
final class Stopgaps {
  private static final int FACILITIES = 0;
  private static final int WEIGHTY = 1;
  private static final int ORDINARY = 2;
  private static final int TIERS = 3;

  /** An island that a tie feeds may feed one more. */
  private static final int TIES_IN_A_ROW = 2;

  /**
   * A source in an island. It gives {@code steady} kW, and its stock spread until the island is
   * back; from {@code firstDelivery} on, it gives {@code delivered} more.
   */
  record Source(
      int section,
      int job,
      double rating,
      double steady,
      double kwSteps,
      int firstDelivery,
      double delivered) {
    double kw(int step, int islandSteps) {
      return Math.min(
          rating, steady + kwSteps / islandSteps + (step >= firstDelivery ? delivered : 0));
    }
  }

  private final Jobs jobs;
  private final Stakes stakes;
  private final Source[] sources;
  private final Sections.Link[] ties;
  private final double[] capacity;

  /** By section and tier: the peak demand, and the mean worth in a step. */
  private final double[] ownDemand;

  private final double[] ownWorth;

  /** By step: the worth of all demand in the steps before it, in mean steps. */
  private final double[] elapsed;

  private final Partition islands;
  private final double[] demand;
  private final double[] worth;
  private final double[] local;
  private final double[] brought;
  private final int[] helped;
  private int helpedCount;
  private final int[] firstDone;
  private final int[] nextDone;

  Stopgaps(
      Jobs jobs,
      Stakes stakes,
      List<Stakes.Facility> facilities,
      List<Source> sources,
      double[] tieCapacity) {
    this.jobs = jobs;
    this.stakes = stakes;
    this.sources = sources.toArray(Source[]::new);
    ties = stakes.ties.toArray(Sections.Link[]::new);
    capacity = tieCapacity;
    Sections sections = stakes.sections;
    ownDemand = new double[TIERS * sections.count];
    ownWorth = new double[ownDemand.length];
    elapsed = new double[jobs.never + 1];
    double meanWeight =
        sections.loads.stream().mapToDouble(load -> load.weight() * load.amount()).sum()
            / sections.loads.stream().mapToDouble(Sections.Load::amount).sum();
    for (Sections.Load load : sections.loads) {
      int tier = TIERS * load.section() + (load.weight() > meanWeight ? WEIGHTY : ORDINARY);
      double peak = 0;
      for (int t = 1; t <= jobs.steps; t++) {
        peak = Math.max(peak, sections.demand(load, t));
        ownWorth[tier] += sections.worth(load, t) / jobs.steps;
        elapsed[t + 1] += sections.worth(load, t);
      }
      ownDemand[tier] += peak;
    }
    double mean = Arrays.stream(elapsed).sum() / jobs.steps;
    for (int t = 1; t <= jobs.steps; t++) {
      elapsed[t + 1] = elapsed[t] + (mean > 0 ? elapsed[t + 1] / mean : 1);
    }
    for (Stakes.Facility facility : facilities) {
      ownDemand[TIERS * facility.section() + FACILITIES] += facility.kw();
      ownWorth[TIERS * facility.section() + FACILITIES] += facility.worth();
    }
    islands = new Partition(sections.count);
    demand = new double[ownDemand.length];
    worth = new double[ownDemand.length];
    local = new double[sections.count];
    brought = new double[sections.count];
    helped = new int[sections.count];
    firstDone = new int[jobs.never + 1];
    nextDone = new int[jobs.count];
  }

  /** Returns the worth served, given when each job is done and each section is back. */
  double worth(int[] done, int[] back) {
    islands.reset();
    System.arraycopy(ownDemand, 0, demand, 0, demand.length);
    System.arraycopy(ownWorth, 0, worth, 0, worth.length);
    int first = jobs.history.firstOpenStep();
    Arrays.fill(firstDone, -1);
    for (int job = 0; job < done.length; job++) {
      nextDone[job] = firstDone[done[job]];
      firstDone[done[job]] = job;
    }
    double total = 0;
    for (int t = first, next; t <= jobs.steps; t = next) {
      for (int job = firstDone[t]; job >= 0; job = nextDone[job]) {
        join(stakes.below[job]);
      }
      for (next = t + 1; next <= jobs.steps && firstDone[next] < 0 && !delivers(next); ) {
        next++;
      }
      supply(done, back, t);
      total += served() * (elapsed[next] - elapsed[t]);
    }
    return total;
  }

  private boolean delivers(int step) {
    for (Source source : sources) {
      if (source.firstDelivery() == step) {
        return true;
      }
    }
    return false;
  }

  private void join(int section) {
    if (section >= 0) {
      int top = islands.leader(stakes.parent[section]);
      islands.join(top, section);
      for (int tier = 0; tier < TIERS; tier++) {
        demand[TIERS * top + tier] += demand[TIERS * section + tier];
        worth[TIERS * top + tier] += worth[TIERS * section + tier];
      }
    }
  }

  private void supply(int[] done, int[] back, int t) {
    for (Source source : sources) {
      if (back[source.section()] > t && (source.job() < 0 || done[source.job()] <= t)) {
        double kw = source.kw(t, back[source.section()] - jobs.history.firstOpenStep());
        if (kw > 0) {
          local[help(islands.leader(source.section()))] += kw;
        }
      }
    }
    for (int hop = 0; hop < TIES_IN_A_ROW; hop++) {
      for (int k = 0; k < ties.length; k++) {
        Sections.Link tie = ties[k];
        if ((back[tie.from()] > t || back[tie.to()] > t)
            && (tie.job() < 0 || done[tie.job()] <= t)) {
          int one = islands.leader(tie.from());
          int other = islands.leader(tie.to());
          bring(one, other, capacity[k]);
          bring(other, one, capacity[k]);
        }
      }
    }
  }

  private void bring(int from, int to, double most) {
    int tiers = TIERS * from;
    double spare =
        from == Sections.SUPPLY
            ? most
            : Math.min(most, brought[from] - demand[tiers + WEIGHTY] - demand[tiers + ORDINARY]);
    if (to != Sections.SUPPLY && spare > brought[to]) {
      brought[help(to)] = spare;
    }
  }

  private int help(int island) {
    if (local[island] == 0 && brought[island] == 0) {
      helped[helpedCount++] = island;
    }
    return island;
  }

  /** Returns the worth that the helped islands serve in a mean step, and clears their supply. */
  private double served() {
    double total = 0;
    while (helpedCount > 0) {
      int island = helped[--helpedCount];
      double left = local[island] + brought[island];
      local[island] = 0;
      brought[island] = 0;
      for (int tier = TIERS * island; tier < TIERS * (island + 1) && left > 0; tier++) {
        total += left >= demand[tier] ? worth[tier] : worth[tier] * left / demand[tier];
        left -= demand[tier];
      }
    }
    return total;
  }
}
