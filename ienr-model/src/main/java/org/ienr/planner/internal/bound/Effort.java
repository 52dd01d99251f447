package org.ienr.planner.internal.bound;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.ienr.planner.internal.schedule.Jobs;

/**
 * The least that a repair costs the crews, whoever does it and in whatever team. It is never more
 * than the truth: every trip is the shortest there is, and every crew works at its best rate.
 */
final class Effort {
  private static final double ROUNDING = 1e-9;

  /** The crews that may do it. */
  final BitSet crews = new BitSet();

  private final double remaining;

  /** The most health that a step gives: with any team, and for each crew in it. */
  private double fastest;

  private double perCrew;

  /** The steps on duty that it takes to get there. */
  private int approach;

  private int firstArrival;
  private final int fromStep;
  private final int never;

  private Effort(Jobs jobs, int job) {
    remaining = jobs.remaining(job);
    fromStep = jobs.damage(job).fromStep();
    never = jobs.never;
    approach = never;
    firstArrival = never;
    for (int crew = 0; crew < jobs.crews; crew++) {
      if (jobs.canRepair(crew, job)) {
        crews.set(crew);
        int trip = jobs.trip(jobs.start(crew), job);
        approach = Math.min(approach, trip);
        firstArrival =
            Math.min(
                firstArrival,
                jobs.start(crew) == job
                    ? jobs.presentFrom(crew)
                    : jobs.onDutyFrom(crew, jobs.freeFrom(crew)) + trip);
      }
    }
    for (int other = 0; other < jobs.count; other++) {
      approach = other == job ? approach : Math.min(approach, jobs.trip(other, job));
    }
    // A trip that begins on duty may end off it.
    approach = jobs.hasShifts() ? Math.min(1, approach) : approach;
    for (int t = jobs.history.firstOpenStep(); t <= jobs.steps; t++) {
      for (int team = crews.cardinality(); team >= 1; team--) {
        fastest = Math.max(fastest, jobs.progress(job, t, team));
        perCrew = Math.max(perCrew, jobs.progress(job, t, team) / team);
      }
    }
  }

  /** Returns the effort of each job. */
  static ImmutableList<Effort> of(Jobs jobs) {
    ImmutableList<Effort> all =
        IntStream.range(0, jobs.count)
            .mapToObj(job -> new Effort(jobs, job))
            .collect(toImmutableList());
    // The way through another site, with a step's stop there, may be the quicker.
    for (boolean sooner = true; sooner; ) {
      sooner = false;
      for (int via = 0; via < jobs.count; via++) {
        for (int job = 0; job < jobs.count; job++) {
          int arrival = all.get(via).firstArrival + 1 + jobs.trip(via, job);
          if (arrival < all.get(job).firstArrival) {
            all.get(job).firstArrival = arrival;
            sooner = true;
          }
        }
      }
    }
    return all;
  }

  private int leastSteps() {
    return (int) Math.min(never, Math.ceil(remaining / fastest - ROUNDING));
  }

  /** Returns whether the asset can work again in an open step. */
  boolean allows(int step) {
    return remaining == 0
        || (fastest > 0 && step >= Math.max(firstArrival, fromStep) + leastSteps());
  }

  /** Returns the crew-steps that it has cost when some steps of work are still to come. */
  double spent(int stepsToCome) {
    if (remaining == 0 || fastest == 0) {
      return 0;
    }
    int least = leastSteps();
    return stepsToCome >= least
        ? Math.max(0, approach - (stepsToCome - least))
        : approach + Math.ceil((remaining - stepsToCome * fastest) / perCrew - ROUNDING);
  }
}
