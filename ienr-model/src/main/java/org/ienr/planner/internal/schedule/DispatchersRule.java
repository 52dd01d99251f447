package org.ienr.planner.internal.schedule;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.ienr.cases.internal.Partition;

/**
 * The schedule that a dispatcher would draw up: most worth for a crew's time first, each job to the
 * crew that can arrive soonest. A job counts the jobs behind it, by Horn's rule: the group with the
 * best ratio follows the group above it at once, and the two become one.
 */
public final class DispatchersRule {
  private DispatchersRule() {}

  public static Schedule schedule(Outlook outlook) {
    Jobs jobs = outlook.jobs;
    Timing timing = new Timing(jobs);
    int[][] routes = new int[jobs.crews][jobs.count];
    int[] lengths = new int[jobs.crews];
    int[] done = IntStream.range(0, jobs.count).map(timing::untouched).toArray();
    IntStream.range(0, jobs.crews).forEach(crew -> timing.alone(crew, routes[crew], 0, done));
    Set<Integer> order = new LinkedHashSet<>();
    order(outlook).forEach(job -> addAfterAwaited(jobs, job, new HashSet<>(), order));
    for (int job : order) {
      int release =
          jobs.rules.awaitedBy(job).stream()
              .mapToInt(first -> done[first])
              .filter(end -> end < jobs.never)
              .max()
              .orElse(0);
      int best = -1;
      int soonest = done[job] < jobs.never ? 0 : jobs.never;
      for (int crew = 0; crew < jobs.crews; crew++) {
        int last = lengths[crew] > 0 ? routes[crew][lengths[crew] - 1] : jobs.heldBy(crew);
        int arrival =
            last < 0
                ? jobs.onDutyFrom(crew, jobs.freeFrom(crew)) + jobs.trip(jobs.start(crew), job)
                : jobs.onDutyFrom(crew, done[last]) + jobs.trip(last, job);
        // A crew that would only wait there is better left for the next job.
        arrival = release + Math.abs(arrival - release);
        if (arrival < soonest && jobs.canRepair(crew, job) && finishes(jobs, crew, job, arrival)) {
          best = crew;
          soonest = arrival;
        }
      }
      if (best >= 0) {
        routes[best][lengths[best]++] = job;
        timing.alone(best, routes[best], lengths[best], done);
      }
    }
    Schedule worthwhile =
        new Schedule(
            IntStream.range(0, jobs.crews)
                .mapToObj(
                    crew -> ImmutableIntArray.copyOf(Arrays.copyOf(routes[crew], lengths[crew])))
                .collect(toImmutableList()));
    // A job that is worth nothing may have to come before one that is.
    return jobs.rules.isEmpty() ? worthwhile : worthwhile.withEveryJob(jobs);
  }

  private static void addAfterAwaited(Jobs jobs, int job, Set<Integer> met, Set<Integer> order) {
    if (!order.contains(job) && met.add(job)) {
      jobs.rules.awaitedBy(job).forEach(first -> addAfterAwaited(jobs, first, met, order));
      order.add(job);
    }
  }

  private static boolean finishes(Jobs jobs, int crew, int job, int arrival) {
    return jobs.finish(job, new int[] {crew}, new int[] {arrival}, 1) < jobs.never;
  }

  /** Returns the jobs that are worth anything, in Horn's order. */
  private static List<Integer> order(Outlook outlook) {
    Jobs jobs = outlook.jobs;
    int top = jobs.count;
    int[] above = new int[top];
    Arrays.fill(above, top);
    double[] worth = new double[top + 1];
    double[] time = new double[top + 1];
    List<List<Integer>> groups = new ArrayList<>();
    for (int job = 0; job < top; job++) {
      worth[job] = outlook.bonus[job] * jobs.steps;
      time[job] =
          time(jobs, job)
              + jobs.rules.awaitedBy(job).stream().mapToDouble(first -> time(jobs, first)).sum();
      groups.add(new ArrayList<>(List.of(job)));
      for (Stakes stakes : outlook.networks) {
        int section = stakes.below[job];
        if (section >= 0) {
          worth[job] += stakes.lost[section][jobs.never];
          int parent = stakes.job[stakes.parent[section]];
          above[job] = parent < 0 ? top : parent;
        }
      }
    }
    groups.add(new ArrayList<>());
    Partition merged = new Partition(top + 1);
    for (int round = 0; round < top; round++) {
      int best = -1;
      for (int job = 0; job < top; job++) {
        if (merged.leader(job) == job
            && (best < 0 || worth[job] * time[best] > worth[best] * time[job])) {
          best = job;
        }
      }
      if (worth[best] <= 0) {
        break;
      }
      int leader = merged.leader(above[best]);
      merged.join(leader, best);
      worth[leader] += worth[best];
      time[leader] += time[best];
      groups.get(leader).addAll(groups.get(best));
    }
    return groups.get(top);
  }

  /** Returns the steps that one crew spends on a job, with a mean trip to it. */
  private static double time(Jobs jobs, int job) {
    double trip =
        IntStream.range(0, jobs.count).map(site -> jobs.trip(site, job)).average().orElse(0);
    double rate = jobs.progress(job, jobs.steps, 1);
    return 1 + trip + (rate > 0 ? Math.min(jobs.steps, jobs.remaining(job) / rate) : jobs.steps);
  }
}
