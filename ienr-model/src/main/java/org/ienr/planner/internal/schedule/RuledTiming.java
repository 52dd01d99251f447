package org.ienr.planner.internal.schedule;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Times routes under a variant's rules, with the least change that they ask. A crew sets out as
 * soon as its job would break no rule. If no time will do as yet, it takes its next job, and comes
 * back to that one later. One thread uses an instance.
 */
final class RuledTiming {
  private static final int BARRED = -1;

  private final Jobs jobs;
  private final JobRules.Ledger ledger;
  private final int[] untouched;
  private final int[][] team;
  private final int[][] arrivals;
  private final int[] size;
  private final Crew[] crews;

  /** The latest step in which a crew was given a job. */
  private int clock;

  private static final class Crew {
    final int number;

    /** The jobs of its route that it has yet to take. */
    final int[] queue;

    int queued;
    int site;
    int ready;
    boolean working;

    /** Whether the rules bar all of its jobs, until another crew takes one. */
    boolean barred;

    /** The steps for which the ledger has it at its site. */
    int from;

    int until;

    Crew(int number, int jobs) {
      this.number = number;
      queue = new int[jobs];
    }

    int free(int[] done) {
      return working ? Math.max(ready, done[site]) : ready;
    }

    void strike(int place) {
      System.arraycopy(queue, place + 1, queue, place, --queued - place);
    }
  }

  RuledTiming(Jobs jobs, int[] untouched) {
    this.jobs = jobs;
    this.untouched = untouched;
    ledger = jobs.rules.new Ledger();
    team = new int[jobs.count][jobs.crews];
    arrivals = new int[jobs.count][jobs.crews];
    size = new int[jobs.count];
    crews =
        IntStream.range(0, jobs.crews)
            .mapToObj(crew -> new Crew(crew, jobs.count))
            .toArray(Crew[]::new);
  }

  /** Does as {@link Timing#together}, and returns the {@linkplain JobRules#merit merit}. */
  double time(int[][] routes, int[] lengths, int[] done, Timing.Trips trips) {
    ledger.clear();
    clock = 0;
    Arrays.fill(size, 0);
    for (int job = 0; job < jobs.count; job++) {
      done[job] = untouched[job];
      ledger.moveEnd(job, jobs.never, done[job]);
    }
    for (Crew crew : crews) {
      start(crew, routes[crew.number], lengths[crew.number]);
    }
    for (Crew crew : crews) {
      // By (6a), a crew that starts at a job either leaves at once or sees it through.
      boolean atAJob =
          jobs.canRepair(crew.number, crew.site)
              && jobs.remaining(crew.site) > 0
              && jobs.damage(crew.site).fromStep() <= crew.ready;
      if (jobs.heldBy(crew.number) >= 0 || (atAJob && !takeNext(crew, true, done, trips))) {
        hold(crew, done);
      }
    }
    for (Crew crew = earliest(done); crew != null; crew = earliest(done)) {
      clock = Math.max(clock, crew.free(done));
      crew.barred = !takeNext(crew, false, done, trips);
    }
    for (Crew crew : crews) {
      stayUntil(crew, jobs.never);
    }
    return ledger.merit();
  }

  private void start(Crew crew, int[] route, int length) {
    System.arraycopy(route, 0, crew.queue, 0, length);
    crew.queued = length;
    crew.site = jobs.start(crew.number);
    crew.ready = jobs.freeFrom(crew.number);
    crew.barred = false;
    crew.working = false;
    crew.from = jobs.presentFrom(crew.number);
    crew.until = crew.from;
  }

  /** A job that is under way cannot be put off, so its asset stays out for as long as it must. */
  private void hold(Crew crew, int[] done) {
    int job = crew.site;
    int end = Math.min(done[job], endWith(crew, job, crew.from));
    size[job]++;
    crew.working = true;
    stayUntil(crew, Math.max(end, crew.from));
    double excess = ledger.excess();
    ledger.moveEnd(job, done[job], end);
    for (; end < done[job] && ledger.exceeds(excess); end++) {
      ledger.moveEnd(job, end, end + 1);
    }
    done[job] = end;
  }

  private @Nullable Crew earliest(int[] done) {
    Crew first = null;
    int least = jobs.never;
    for (Crew crew : crews) {
      if (crew.queued > 0 && !crew.barred && crew.free(done) < least) {
        first = crew;
        least = crew.free(done);
      }
    }
    return first;
  }

  private boolean takeNext(Crew crew, boolean atOnce, int[] done, Timing.Trips trips) {
    for (int place = 0; place < crew.queued; ) {
      int job = crew.queue[place];
      int trip = jobs.trip(crew.site, job);
      // A crew that was barred must not change the end of a job whose team has moved on.
      int soonest =
          jobs.onDutyFrom(crew.number, Math.max(size[job] > 0 ? clock : 0, crew.free(done)));
      if (soonest + trip >= done[job] || !jobs.canRepair(crew.number, job)) {
        crew.strike(place);
        continue;
      }
      if (atOnce && job == crew.site) {
        crew.strike(place);
        return false;
      }
      int departure = book(crew, job, soonest, atOnce ? soonest : jobs.never, done);
      if (departure != BARRED) {
        crew.strike(place);
        trips.add(crew.number, departure, job);
        stayUntil(crew, departure);
        crew.site = job;
        crew.from = departure + trip;
        crew.until = done[job];
        crew.ready = crew.from + 1;
        crew.working = true;
        for (int other = 0; other < crews.length && jobs.rules.concern(job); other++) {
          crews[other].barred = false;
        }
        return true;
      }
      place++;
    }
    return false;
  }

  /** Adds a crew to a job's team, at the first departure that the rules allow, and returns that. */
  private int book(Crew crew, int job, int soonest, int latest, int[] done) {
    int trip = jobs.trip(crew.site, job);
    double excess = ledger.excess();
    int from = soonest + trip;
    int until = from;
    int end = done[job];
    for (int departure = soonest;
        departure <= latest && departure + trip < done[job];
        departure = jobs.onDutyFrom(crew.number, departure + 1)) {
      int nextEnd = Math.max(departure + trip, endWith(crew, job, departure + trip));
      if (departure > soonest && nextEnd == jobs.never) {
        break;
      }
      moveStay(crew, job, from, until, departure + trip, nextEnd);
      ledger.moveEnd(job, end, nextEnd);
      from = departure + trip;
      until = nextEnd;
      end = nextEnd;
      if (!ledger.exceeds(excess)) {
        done[job] = end;
        size[job]++;
        return departure;
      }
    }
    moveStay(crew, job, from, until, from, from);
    ledger.moveEnd(job, end, done[job]);
    return BARRED;
  }

  /** Returns when a job would end with one more crew, which is left in the team's next place. */
  private int endWith(Crew crew, int job, int arrival) {
    team[job][size[job]] = crew.number;
    arrivals[job][size[job]] = arrival;
    return jobs.finish(job, team[job], arrivals[job], size[job] + 1);
  }

  /** A crew counts at its site until it leaves, even when the repair is done. */
  private void stayUntil(Crew crew, int step) {
    if (jobs.canRepair(crew.number, crew.site)) {
      moveStay(crew, crew.site, crew.from, crew.until, crew.from, step);
    }
    crew.until = step;
  }

  private void moveStay(Crew crew, int job, int from, int until, int nextFrom, int nextUntil) {
    if (jobs.rules.concern(job)) {
      for (int t = Math.min(from, nextFrom); t < Math.max(until, nextUntil); t++) {
        int change = (t >= nextFrom && t < nextUntil ? 1 : 0) - (t >= from && t < until ? 1 : 0);
        if (change != 0 && jobs.onDutyFrom(crew.number, t) == t) {
          ledger.addCrews(job, t, change);
        }
      }
    }
  }
}
