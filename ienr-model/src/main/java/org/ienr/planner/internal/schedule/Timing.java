package org.ienr.planner.internal.schedule;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * When the jobs are done, if each crew takes its route's jobs in turn. A job that is on several
 * routes gets a team. By (6a) a crew stays until its job is done. One thread uses an instance.
 */
final class Timing {
  /** Hears of a trip. */
  interface Trips {
    void add(int crew, int departure, int job);
  }

  private final Jobs jobs;
  private final int[] untouched;
  private final int[][] team;
  private final int[][] arrivals;
  private final int[] size;
  private final int[] site;
  private final int[] next;
  private final int[] ready;
  private final boolean[] working;
  private final @Nullable RuledTiming ruled;
  private final int[] soloCrew = new int[1];
  private final int[] soloArrival = new int[1];

  Timing(Jobs jobs) {
    this.jobs = jobs;
    untouched =
        IntStream.range(0, jobs.count)
            .map(job -> jobs.finish(job, soloCrew, soloArrival, 0))
            .toArray();
    team = new int[jobs.count][jobs.crews];
    arrivals = new int[jobs.count][jobs.crews];
    size = new int[jobs.count];
    site = new int[jobs.crews];
    next = new int[jobs.crews];
    ready = new int[jobs.crews];
    working = new boolean[jobs.crews];
    ruled = jobs.rules.isEmpty() ? null : new RuledTiming(jobs, untouched);
  }

  /** Returns when a job is done that no crew comes to. */
  int untouched(int job) {
    return untouched[job];
  }

  /** Times a route that shares no job, and returns the steps on the road. */
  int alone(int crew, int[] route, int length, int[] done) {
    soloCrew[0] = crew;
    int at = jobs.start(crew);
    int free = jobs.freeFrom(crew);
    if (jobs.heldBy(crew) >= 0) {
      soloArrival[0] = jobs.presentFrom(crew);
      done[at] = jobs.finish(at, soloCrew, soloArrival, 1);
      free = Math.max(free, done[at]);
    }
    int driven = 0;
    for (int k = 0; k < length; k++) {
      int job = route[k];
      soloArrival[0] = jobs.onDutyFrom(crew, free) + jobs.trip(at, job);
      if (soloArrival[0] < untouched[job] && jobs.canRepair(crew, job)) {
        free = jobs.finish(job, soloCrew, soloArrival, 1);
        done[job] = free;
        driven += free < jobs.never ? jobs.trip(at, job) : 0;
        at = job;
      }
    }
    return driven;
  }

  /**
   * Times all routes, and tells of each trip. A crew passes over a job that it would find done.
   * Returns what a variant's rules add to the schedule's worth.
   */
  @CanIgnoreReturnValue
  double together(int[][] routes, int[] lengths, int[] done, Trips trips) {
    if (ruled != null) {
      return ruled.time(routes, lengths, done, trips);
    }
    System.arraycopy(untouched, 0, done, 0, done.length);
    Arrays.fill(size, 0);
    for (int crew = 0; crew < jobs.crews; crew++) {
      site[crew] = jobs.start(crew);
      next[crew] = 0;
      ready[crew] = jobs.freeFrom(crew);
      working[crew] = false;
      if (jobs.heldBy(crew) >= 0) {
        join(crew, site[crew], jobs.presentFrom(crew), done);
      }
    }
    // Whoever sets out later arrives too late to change when the earliest crew is free.
    for (int crew = earliest(lengths, done); crew >= 0; crew = earliest(lengths, done)) {
      int job = routes[crew][next[crew]++];
      int departure = jobs.onDutyFrom(crew, free(crew, done));
      int arrival = departure + jobs.trip(site[crew], job);
      if (arrival < done[job] && jobs.canRepair(crew, job)) {
        trips.add(crew, departure, job);
        site[crew] = job;
        ready[crew] = arrival + 1;
        join(crew, job, arrival, done);
      }
    }
    return 0;
  }

  private void join(int crew, int job, int arrival, int[] done) {
    working[crew] = true;
    team[job][size[job]] = crew;
    arrivals[job][size[job]++] = arrival;
    done[job] = jobs.finish(job, team[job], arrivals[job], size[job]);
  }

  private int free(int crew, int[] done) {
    return working[crew] ? Math.max(ready[crew], done[site[crew]]) : ready[crew];
  }

  private int earliest(int[] lengths, int[] done) {
    int first = -1;
    int least = jobs.never;
    for (int crew = 0; crew < lengths.length; crew++) {
      if (next[crew] < lengths[crew] && free(crew, done) < least) {
        first = crew;
        least = free(crew, done);
      }
    }
    return first;
  }
}
