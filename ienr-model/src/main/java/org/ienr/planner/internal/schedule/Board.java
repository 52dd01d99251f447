package org.ienr.planner.internal.schedule;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.primitives.ImmutableIntArray;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A schedule while it is being changed. Only the routes that a change touches are timed again,
 * unless they share a job, and only the sections below the jobs that move are scored again. One
 * thread uses an instance.
 */
final class Board {
  final Jobs jobs;
  final int[][] routes;
  final int[] lengths;

  /** By job: the step from which its asset works. */
  final int[] done;

  /** By job: a crew that last had it on its route. */
  final int[] owner;

  /** By job: the number of crews that are held to it or have it on their routes. */
  final int[] visitors;

  private final Outlook outlook;
  private final Timing timing;
  private final Stakes.Tally[] tallies;
  private final List<Optional<Stopgaps>> stopgaps;
  private final int[] retimed;
  private int[] driven;
  private int[] keptDriven;
  private final int[][] keptRoutes;
  private final int[] keptLengths;
  private final int[] touched;
  private int touchedCount;
  private final int[] movedJobs;
  private final int[] movedFrom;
  private int movedCount;
  private double bonus;
  private double keptBonus;
  private final int[] tripsTo;
  private final Timing.Trips counting;
  private final int[] at;

  Board(Outlook outlook, Schedule start, boolean withStopgaps) {
    this.outlook = outlook;
    jobs = outlook.jobs;
    timing = new Timing(jobs);
    routes = new int[jobs.crews][jobs.count];
    keptRoutes = new int[jobs.crews][jobs.count];
    lengths = new int[jobs.crews];
    keptLengths = new int[jobs.crews];
    Arrays.fill(keptLengths, -1);
    driven = new int[jobs.crews];
    keptDriven = new int[jobs.crews];
    touched = new int[jobs.crews];
    at = new int[jobs.crews];
    tripsTo = new int[jobs.crews];
    owner = new int[jobs.count];
    visitors = new int[jobs.count];
    movedJobs = new int[jobs.count];
    movedFrom = new int[jobs.count];
    done = IntStream.range(0, jobs.count).map(timing::untouched).toArray();
    retimed = done.clone();
    counting =
        (crew, departure, job) -> {
          tripsTo[crew] = jobs.trip(at[crew], job);
          driven[crew] += tripsTo[crew];
          at[crew] = job;
        };
    tallies =
        outlook.networks.stream()
            .map(stakes -> stakes.new Tally(done, jobs.never))
            .toArray(Stakes.Tally[]::new);
    stopgaps =
        IntStream.range(0, tallies.length)
            .mapToObj(network -> outlook.stopgaps(network).filter(unused -> withStopgaps))
            .toList();
    for (int crew = 0; crew < jobs.crews; crew++) {
      if (jobs.heldBy(crew) >= 0) {
        visitors[jobs.heldBy(crew)]++;
      }
      touch(crew);
      for (int job : start.routes().get(crew).toArray()) {
        insert(crew, lengths[crew], job);
      }
    }
    score();
    keep();
  }

  Schedule schedule() {
    return new Schedule(
        IntStream.range(0, jobs.crews)
            .mapToObj(crew -> ImmutableIntArray.copyOf(Arrays.copyOf(routes[crew], lengths[crew])))
            .collect(toImmutableList()));
  }

  /** Must come before any change to a route, other than by this class. */
  void touch(int crew) {
    if (keptLengths[crew] < 0) {
      keptLengths[crew] = lengths[crew];
      System.arraycopy(routes[crew], 0, keptRoutes[crew], 0, lengths[crew]);
      touched[touchedCount++] = crew;
    }
  }

  /** Puts a job on a route, unless it is there already. */
  void insert(int crew, int place, int job) {
    if (placeOf(crew, job) < 0) {
      touch(crew);
      System.arraycopy(routes[crew], place, routes[crew], place + 1, lengths[crew]++ - place);
      routes[crew][place] = job;
    }
  }

  @CanIgnoreReturnValue
  int remove(int crew, int place) {
    touch(crew);
    int job = routes[crew][place];
    System.arraycopy(routes[crew], place + 1, routes[crew], place, --lengths[crew] - place);
    return job;
  }

  int placeOf(int crew, int job) {
    for (int place = 0; place < lengths[crew]; place++) {
      if (routes[crew][place] == job) {
        return place;
      }
    }
    return -1;
  }

  /** Returns how many jobs of a route are done by a step. */
  int placeAt(int crew, int step) {
    int place = 0;
    while (place < lengths[crew] && done[routes[crew][place]] <= step) {
      place++;
    }
    return place;
  }

  /** Returns the worth of the routes as changed, less a constant. Call it once for each change. */
  @CanIgnoreReturnValue
  double score() {
    System.arraycopy(driven, 0, keptDriven, 0, driven.length);
    double merit = 0;
    if (recount(keptRoutes, keptLengths, routes, lengths) || !jobs.rules.isEmpty()) {
      merit = retimeAll();
    } else {
      retimeTouched();
    }
    int trips = 0;
    for (int steps : driven) {
      trips += steps;
    }
    double worth = merit + bonus - outlook.tripCost * trips;
    for (int network = 0; network < tallies.length; network++) {
      for (int k = 0; k < movedCount; k++) {
        tallies[network].changed(movedJobs[k]);
      }
      worth -= tallies[network].loss;
      if (stopgaps.get(network).isPresent()) {
        worth += stopgaps.get(network).get().worth(done, tallies[network].back);
      }
    }
    return worth;
  }

  /** Moves the visits of the touched routes, and returns whether any is to a shared job. */
  @CanIgnoreReturnValue
  private boolean recount(int[][] from, int[] fromLengths, int[][] to, int[] toLengths) {
    boolean shared = false;
    for (int k = 0; k < touchedCount; k++) {
      int crew = touched[k];
      shared |= jobs.heldBy(crew) >= 0 && visitors[jobs.heldBy(crew)] > 1;
      for (int place = 0; place < fromLengths[crew]; place++) {
        shared |= --visitors[from[crew][place]] > 0;
      }
    }
    for (int k = 0; k < touchedCount; k++) {
      int crew = touched[k];
      for (int place = 0; place < toLengths[crew]; place++) {
        shared |= visitors[to[crew][place]]++ > 0;
      }
    }
    return shared;
  }

  private double retimeAll() {
    for (int crew = 0; crew < jobs.crews; crew++) {
      at[crew] = jobs.start(crew);
      driven[crew] = 0;
      tripsTo[crew] = 0;
    }
    double merit = timing.together(routes, lengths, retimed, counting);
    for (int crew = 0; crew < jobs.crews; crew++) {
      // A last trip to a job that is never done is not made.
      driven[crew] -= tripsTo[crew] > 0 && retimed[at[crew]] == jobs.never ? tripsTo[crew] : 0;
    }
    for (int job = 0; job < jobs.count; job++) {
      settle(job);
    }
    return merit;
  }

  private void retimeTouched() {
    for (int k = 0; k < touchedCount; k++) {
      int crew = touched[k];
      for (int place = 0; place < keptLengths[crew]; place++) {
        retimed[keptRoutes[crew][place]] = timing.untouched(keptRoutes[crew][place]);
      }
    }
    for (int k = 0; k < touchedCount; k++) {
      int crew = touched[k];
      driven[crew] = timing.alone(crew, routes[crew], lengths[crew], retimed);
    }
    for (int k = 0; k < touchedCount; k++) {
      int crew = touched[k];
      for (int place = 0; place < keptLengths[crew]; place++) {
        settle(keptRoutes[crew][place]);
      }
      for (int place = 0; place < lengths[crew]; place++) {
        settle(routes[crew][place]);
      }
      if (jobs.heldBy(crew) >= 0) {
        settle(jobs.heldBy(crew));
      }
    }
  }

  private void settle(int job) {
    if (retimed[job] != done[job]) {
      movedJobs[movedCount] = job;
      movedFrom[movedCount++] = done[job];
      bonus += outlook.bonus[job] * (done[job] - retimed[job]);
      done[job] = retimed[job];
    }
  }

  void keep() {
    for (int k = 0; k < touchedCount; k++) {
      int crew = touched[k];
      for (int place = 0; place < lengths[crew]; place++) {
        owner[routes[crew][place]] = crew;
      }
      keptLengths[crew] = -1;
    }
    for (Stakes.Tally tally : tallies) {
      tally.keep();
    }
    touchedCount = 0;
    movedCount = 0;
    keptBonus = bonus;
  }

  /** Undoes a change that has been scored. */
  void takeBack() {
    recount(routes, lengths, keptRoutes, keptLengths);
    for (; touchedCount > 0; touchedCount--) {
      int crew = touched[touchedCount - 1];
      lengths[crew] = keptLengths[crew];
      System.arraycopy(keptRoutes[crew], 0, routes[crew], 0, lengths[crew]);
      keptLengths[crew] = -1;
    }
    for (; movedCount > 0; movedCount--) {
      int job = movedJobs[movedCount - 1];
      done[job] = movedFrom[movedCount - 1];
      retimed[job] = done[job];
    }
    for (Stakes.Tally tally : tallies) {
      tally.takeBack();
    }
    int[] spare = driven;
    driven = keptDriven;
    keptDriven = spare;
    bonus = keptBonus;
  }

  boolean isChanged() {
    return touchedCount > 0;
  }
}
