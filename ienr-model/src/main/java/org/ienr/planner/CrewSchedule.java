package org.ienr.planner;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ienr.cases.Damage;
import org.ienr.cases.RepairUnit;
import org.ienr.modeling.Point;
import org.ienr.modeling.Step;
import org.ienr.modeling.Timeline;
import org.ienr.plan.Itinerary;
import org.ienr.restoration.Fleet;
import org.ienr.restoration.RepairSide;
import org.ienr.restoration.Restoration;

/** The crews' trips, in plain numbers, and the repairs that follow from them. */
final class CrewSchedule {
  /** The step from which an asset that is never repaired would work. */
  final int never;

  final int crews;
  final int jobs;
  final int steps;
  final History history;

  private final RepairSide repair;
  private final ImmutableList<String> sites;
  private final int[][] tripSteps;
  private final double[][][] progress;
  private final boolean[][] skilled;
  private final int[][] onDutyFrom;
  private final int[] starts;
  private final int[] freeFrom;
  private final int[] heldBy;
  private final int[] heldFrom;
  private final double[] doneBefore;
  private final int[] repairedBefore;

  /** Sites are numbered: the damage sites in order, then the other starts. */
  CrewSchedule(Restoration r, History history) {
    this.history = history;
    repair = r.repair;
    List<Fleet.Unit> units = repair.fleet.units.asList();
    crews = units.size();
    jobs = repair.damage.size();
    steps = r.steps.size();
    never = steps + 1;
    sites =
        Stream.concat(
                repair.damage.stream().map(Damage::site), units.stream().map(Fleet.Unit::start))
            .distinct()
            .collect(toImmutableList());
    tripSteps = new int[sites.size()][jobs];
    progress = new double[jobs][][];
    skilled = new boolean[crews][jobs];
    for (int job = 0; job < jobs; job++) {
      for (int site = 0; site < sites.size() && crews > 0; site++) {
        tripSteps[site][job] = repair.fleet.tripSteps(sites.get(site), sites.get(job));
      }
      for (int crew = 0; crew < crews; crew++) {
        skilled[crew][job] = ((RepairUnit) units.get(crew).vehicle()).canRepair(damage(job));
      }
      progress[job] = ratesByStep(damage(job), r.stepHours);
    }
    List<Journey> journeys = journeys();
    onDutyFrom =
        journeys.stream()
            .map(j -> IntStream.rangeClosed(0, never).map(j::onDutyFrom).toArray())
            .toArray(int[][]::new);
    starts = journeys.stream().mapToInt(j -> site(j.site())).toArray();
    freeFrom = journeys.stream().mapToInt(Journey::nextStep).toArray();
    List<Itinerary> past = Journey.itineraries(journeys).values().asList();
    doneBefore = new double[jobs];
    repairedBefore = new int[jobs];
    for (int job = 0; job < jobs; job++) {
      double[] health = health(job, past);
      doneBefore[job] = health[history.firstOpenStep() - 1];
      repairedBefore[job] = isRepaired(doneBefore[job]) ? history.firstOpenStep() : 0;
    }
    heldBy = IntStream.range(0, crews).map(this::findHold).toArray();
    heldFrom =
        IntStream.range(0, crews)
            .map(crew -> Math.max(history.firstOpenStep(), freeFrom[crew] - 1))
            .toArray();
  }

  private double[][] ratesByStep(Damage damage, double stepHours) {
    double[][] rates = new double[steps + 1][];
    for (int t = 1; t <= steps; t++) {
      int step = t;
      boolean changes =
          t == 1
              || t == damage.fromStep()
              || damage.revisions().stream().anyMatch(revision -> revision.fromStep() == step);
      rates[t] =
          changes
              ? IntStream.rangeClosed(0, crews + 1)
                  .mapToDouble(team -> RepairSide.rate(damage, team, step) * stepHours)
                  .toArray()
              : rates[t - 1];
    }
    return rates;
  }

  private int findHold(int crew) {
    int job = starts[crew];
    boolean held =
        job < jobs
            && skilled[crew][job]
            && repairedBefore[job] == 0
            && onDutyFrom(crew, freeFrom[crew]) >= Math.max(2, damage(job).fromStep());
    return held ? job : -1;
  }

  Damage damage(int job) {
    return repair.damage.asList().get(job);
  }

  int site(String name) {
    return sites.indexOf(name);
  }

  /** Returns where a crew is, or is bound for, when the open steps begin. */
  int start(int crew) {
    return starts[crew];
  }

  /** Returns the first step in which a crew's position is open. */
  int freeFrom(int crew) {
    return freeFrom[crew];
  }

  /** Returns the job that by (6a) a crew must finish first, or -1. */
  int heldBy(int crew) {
    return heldBy[crew];
  }

  /** Returns the first open step in which a held crew is at its job. */
  int heldFrom(int crew) {
    return heldFrom[crew];
  }

  boolean canRepair(int crew, int job) {
    return job < jobs && skilled[crew][job];
  }

  int onDutyFrom(int crew, int step) {
    return onDutyFrom[crew][Math.min(step, never)];
  }

  int trip(int site, int job) {
    return tripSteps[site][job];
  }

  double progress(int job, int step, int team) {
    return progress[job][step][team];
  }

  /** Returns how many of a team, given as crews and their arrivals, are at work in a step. */
  int atWork(int[] team, int[] arrivals, int size, int step) {
    int present = 0;
    for (int k = 0; k < size; k++) {
      present += arrivals[k] <= step && onDutyFrom[team[k]][step] == step ? 1 : 0;
    }
    return present;
  }

  /** Returns the first open step in which a job's asset can work again, with a team. */
  int finish(int job, int[] team, int[] arrivals, int size) {
    if (repairedBefore[job] > 0) {
      return repairedBefore[job];
    }
    int first = never;
    for (int k = 0; k < size; k++) {
      first = Math.min(first, arrivals[k]);
    }
    double health = doneBefore[job];
    for (int t = first; t < steps; t++) {
      health += progress[job][t][atWork(team, arrivals, size, t)];
      if (isRepaired(health)) {
        return t + 1;
      }
    }
    return never;
  }

  static boolean isRepaired(double health) {
    return health >= 1 - RepairSide.HEALTH_TOLERANCE;
  }

  /**
   * Returns whether a job's asset is in service in a step, given the step from which it works
   * again.
   */
  boolean works(int job, int[] worksFrom, int step) {
    return step >= worksFrom[job] || step < damage(job).fromStep();
  }

  /** Returns each crew's route so far. */
  List<Journey> journeys() {
    return repair.fleet.units.stream()
        .map(unit -> history.journey(repair.fleet, unit, steps))
        .toList();
  }

  /** Returns itineraries in the order of the crews. */
  List<Itinerary> inOrder(Map<String, Itinerary> itineraries) {
    return repair.fleet.units.stream().map(unit -> entry(itineraries, unit.vehicle())).toList();
  }

  /**
   * Returns a job's health at the end of each step, by step number, under the crews' itineraries.
   */
  double[] health(int job, List<Itinerary> itineraries) {
    double[] health = new double[steps + 1];
    for (int t = 1; t <= steps; t++) {
      health[t] = health[t - 1] + progress[job][t][team(job, itineraries, t)];
    }
    return health;
  }

  private int team(int job, List<Itinerary> itineraries, int step) {
    int present = 0;
    for (int crew = 0; crew < crews; crew++) {
      present +=
          skilled[crew][job]
                  && onDutyFrom[crew][step] == step
                  && itineraries.get(crew).at(step).parkedAt(sites.get(job))
              ? 1
              : 0;
    }
    return present;
  }

  /** Sets the crews' variables, with each asset working again from its given step. */
  void write(
      Map<String, Itinerary> itineraries, int[] worksFrom, Timeline timeline, Point.Builder point) {
    repair.fleet.routing().write(itineraries, point);
    List<Itinerary> ordered = inOrder(itineraries);
    for (int job = 0; job < jobs; job++) {
      for (Step t : timeline) {
        if (!history.isPast(t)) {
          point.set(repair.working.at(damage(job), t), works(job, worksFrom, t.number()));
        }
        point.set(repair.crews.at(damage(job), t), team(job, ordered, t.number()));
      }
    }
  }
}
