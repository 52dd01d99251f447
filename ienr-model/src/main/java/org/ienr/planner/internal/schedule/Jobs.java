package org.ienr.planner.internal.schedule;

import static com.google.common.collect.ImmutableMap.toImmutableMap;
import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ienr.cases.Case;
import org.ienr.cases.Damage;
import org.ienr.plan.Flags;
import org.ienr.plan.Itinerary;
import org.ienr.plan.RepairPlan;
import org.ienr.plan.Series;
import org.ienr.planner.internal.History;
import org.ienr.planner.internal.Journey;
import org.ienr.planner.internal.Units;
import org.ienr.restoration.Fleet;
import org.ienr.restoration.RepairSide;

/**
 * The crews, their trips and the repairs, in plain numbers. A job is a damage by its place in the
 * case. Sites are numbered too: those of the jobs, then the crews' other starts.
 */
public final class Jobs {
  /** The step from which an asset that is never repaired would work. */
  public final int never;

  public final int crews;
  public final int count;
  public final int steps;
  public final Case input;
  public final History history;
  public final JobRules rules;

  private final ImmutableList<Fleet.Unit> units;
  private final Map<String, Integer> sites = new LinkedHashMap<>();
  private final int[][] tripSteps;
  private final double[][][] progress;
  private final boolean[][] skilled;
  private final int[][] onDutyFrom;
  private final int[] starts;
  private final int[] freeFrom;
  private final int[] heldBy;
  private final double[] doneBefore;

  /** The steps that one crew needs, or 0 where that depends on who comes and when. */
  private final int[] steadySteps;

  public Jobs(Case input, History history) {
    this(input, history, JobRules.NONE);
  }

  public Jobs(Case input, History history, JobRules rules) {
    this.rules = rules;
    this.input = input;
    this.history = history;
    units = Units.crews(input);
    crews = units.size();
    count = input.repair().damage().size();
    steps = input.horizon().steps();
    never = steps + 1;
    Stream.concat(
            input.repair().damage().stream().map(Damage::site),
            units.stream().map(Fleet.Unit::start))
        .forEach(site -> sites.putIfAbsent(site, sites.size()));
    tripSteps = sites.keySet().stream().map(this::tripsFrom).toArray(int[][]::new);
    progress = input.repair().damage().stream().map(this::ratesByStep).toArray(double[][][]::new);
    skilled = new boolean[crews][count];
    for (int crew = 0; crew < crews; crew++) {
      for (int job = 0; job < count; job++) {
        skilled[crew][job] = input.repair().units().get(crew).canRepair(damage(job));
      }
    }
    List<Journey> journeys = journeys();
    onDutyFrom =
        journeys.stream()
            .map(j -> IntStream.rangeClosed(0, never).map(j::onDutyFrom).toArray())
            .toArray(int[][]::new);
    starts = journeys.stream().mapToInt(j -> site(j.site())).toArray();
    freeFrom = journeys.stream().mapToInt(Journey::nextStep).toArray();
    doneBefore =
        Arrays.stream(health(Journey.itineraries(journeys)))
            .mapToDouble(health -> health[history.firstOpenStep() - 1])
            .toArray();
    heldBy = IntStream.range(0, crews).map(this::findHold).toArray();
    steadySteps = IntStream.range(0, count).map(this::findSteadySteps).toArray();
  }

  /** A trip that no crew can make may have no time. */
  private int[] tripsFrom(String site) {
    return input.repair().damage().stream()
        .mapToDouble(i -> input.travel().hours(site, i.site()).orElse(Double.POSITIVE_INFINITY))
        .mapToInt(hours -> Math.min(steps, input.horizon().stepsAtLeast(hours)))
        .toArray();
  }

  private double[][] ratesByStep(Damage damage) {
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
                  .mapToDouble(
                      team -> RepairSide.rate(damage, team, step) * input.horizon().stepHours())
                  .toArray()
              : rates[t - 1];
    }
    return rates;
  }

  private int findHold(int crew) {
    int job = starts[crew];
    boolean held =
        canRepair(crew, job)
            && remaining(job) > 0
            && onDutyFrom(crew, freeFrom[crew]) >= Math.max(2, damage(job).fromStep());
    return held ? job : -1;
  }

  private int findSteadySteps(int job) {
    int first = Math.min(steps, history.firstOpenStep());
    if (hasShifts()
        || remaining(job) == 0
        || progress[job][first][1] != progress[job][steps][1]
        || damage(job).revisions().stream().anyMatch(revision -> revision.fromStep() > first)) {
      return 0;
    }
    int needed = 0;
    for (double health = doneBefore[job]; !isRepaired(health) && needed < never; needed++) {
      health += progress[job][first][1];
    }
    return needed;
  }

  public boolean hasShifts() {
    return input.repair().units().stream().anyMatch(unit -> !unit.shifts().isEmpty());
  }

  public Damage damage(int job) {
    return input.repair().damage().get(job);
  }

  int site(String name) {
    return sites.getOrDefault(name, sites.size());
  }

  /** Returns where a crew is, or is bound for, when the open steps begin. */
  public int start(int crew) {
    return starts[crew];
  }

  /** Returns the first step in which a crew's position is open. */
  public int freeFrom(int crew) {
    return freeFrom[crew];
  }

  /** Returns the job that by (6a) a crew must finish first, or -1. */
  int heldBy(int crew) {
    return heldBy[crew];
  }

  /** Returns the first open step in which a crew is at its start. */
  public int presentFrom(int crew) {
    return Math.max(history.firstOpenStep(), freeFrom[crew] - 1);
  }

  public boolean canRepair(int crew, int job) {
    return job < count && skilled[crew][job];
  }

  public int onDutyFrom(int crew, int step) {
    return onDutyFrom[crew][Math.min(step, never)];
  }

  public int trip(int site, int job) {
    return tripSteps[site][job];
  }

  public double progress(int job, int step, int team) {
    return progress[job][step][team];
  }

  /** Returns the health that a job lacks when the open steps begin. */
  public double remaining(int job) {
    return Math.max(0, 1 - RepairSide.HEALTH_TOLERANCE - doneBefore[job]);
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
    if (size == 1 && steadySteps[job] > 0) {
      return Math.min(never, arrivals[0] + steadySteps[job]);
    }
    if (isRepaired(doneBefore[job])) {
      return history.firstOpenStep();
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

  /** Returns each crew's route so far. */
  List<Journey> journeys() {
    return units.stream().map(unit -> history.journey(input, unit)).toList();
  }

  /** Returns the number of crews at work, by job and step. */
  public int[][] teams(Map<String, Itinerary> itineraries) {
    int[][] teams = new int[count][steps + 1];
    for (int crew = 0; crew < crews; crew++) {
      Itinerary itinerary = entry(itineraries, units.get(crew).vehicle());
      for (int t = 1; t <= steps; t++) {
        int site = site(itinerary.at(t).site());
        if (itinerary.at(t).parked() && canRepair(crew, site) && onDutyFrom[crew][t] == t) {
          teams[site][t]++;
        }
      }
    }
    return teams;
  }

  /** Returns the health at the end of each step, by job and step. */
  double[][] health(Map<String, Itinerary> itineraries) {
    int[][] teams = teams(itineraries);
    double[][] health = new double[count][steps + 1];
    for (int job = 0; job < count; job++) {
      for (int t = 1; t <= steps; t++) {
        health[job][t] = health[job][t - 1] + progress[job][t][teams[job][t]];
      }
    }
    return health;
  }

  /** Returns the step from which each job's asset can work. */
  public int[] repaired(Map<String, Itinerary> itineraries) {
    return Arrays.stream(health(itineraries))
        .mapToInt(
            health ->
                1 + (int) IntStream.range(0, steps).filter(t -> !isRepaired(health[t])).count())
        .toArray();
  }

  /** Returns the repairs of some itineraries, with each asset back in service at once. */
  public RepairPlan plan(ImmutableMap<String, Itinerary> itineraries) {
    return plan(itineraries, repaired(itineraries));
  }

  /** Returns the repairs of some itineraries, with each asset back from its given step. */
  public RepairPlan plan(ImmutableMap<String, Itinerary> itineraries, int[] worksFrom) {
    return plan(
        itineraries,
        (job, t) -> {
          Optional<RepairPlan.DamageState> past =
              history
                  .plan()
                  .filter(unused -> t < history.firstOpenStep())
                  .map(earlier -> earlier.repair().damage().get(damage(job).key()));
          return past.isPresent()
              ? past.get().working().at(t)
              : t >= worksFrom[job] || t < damage(job).fromStep();
        });
  }

  /** Returns the repairs of some itineraries, given which assets work by job and step. */
  public RepairPlan plan(
      ImmutableMap<String, Itinerary> itineraries, BiPredicate<Integer, Integer> works) {
    double[][] health = health(itineraries);
    return new RepairPlan(
        itineraries,
        IntStream.range(0, count)
            .boxed()
            .collect(
                toImmutableMap(
                    job -> damage(job).key(),
                    job ->
                        new RepairPlan.DamageState(
                            Series.of(steps, t -> isRepaired(health[job][t]) ? 1 : health[job][t]),
                            Flags.of(steps, t -> works.test(job, t))))));
  }
}
