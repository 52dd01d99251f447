package org.ienr.planner.internal.schedule;

import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.ienr.plan.Itinerary;
import org.ienr.planner.internal.Journey;

/**
 * Replays the crews' itineraries with no idle step. Each crew makes its planned visits as early as
 * it can, which delays no repair, and then goes wherever it can still advance one.
 */
public final class BusyCrews {
  private final Jobs jobs;
  private final int[] heldOpenUntil;
  private final int[] finishes;
  private final List<Journey> journeys;

  /** For each job, the crews that have come or are coming, with their steps of arrival. */
  private final List<Map<Integer, Integer>> teams = new ArrayList<>();

  /**
   * No asset is in service before its step in {@code heldOpenUntil}; until then its crews must
   * stay.
   */
  public BusyCrews(Jobs jobs, int[] heldOpenUntil) {
    this.jobs = jobs;
    this.heldOpenUntil = heldOpenUntil;
    journeys = jobs.journeys();
    IntStream.range(0, jobs.count).forEach(job -> teams.add(new LinkedHashMap<>()));
    IntStream.range(0, jobs.crews)
        .filter(crew -> jobs.heldBy(crew) >= 0)
        .forEach(crew -> teams.get(jobs.heldBy(crew)).put(crew, jobs.presentFrom(crew)));
    finishes = IntStream.range(0, jobs.count).map(job -> finish(teams.get(job), job)).toArray();
  }

  /** Returns the new itineraries, given the old ones. */
  public ImmutableMap<String, Itinerary> replay(Map<String, Itinerary> planned) {
    double[][] health = jobs.health(planned);
    List<Deque<Integer>> queues =
        IntStream.range(0, jobs.crews)
            .mapToObj(
                crew -> visits(crew, entry(planned, jobs.input.repair().units().get(crew)), health))
            .toList();
    for (int t = 1; t <= jobs.steps; t++) {
      // Crews with a plan go first, so that the others see who is already on the way.
      for (boolean withPlan : List.of(true, false)) {
        for (int crew = 0; crew < jobs.crews; crew++) {
          if (journeys.get(crew).nextStep() == t) {
            move(crew, queues.get(crew), t, withPlan);
          }
        }
      }
    }
    return Journey.itineraries(journeys);
  }

  private void move(int crew, Deque<Integer> queue, int t, boolean withPlan) {
    Journey journey = journeys.get(crew);
    int site = jobs.site(journey.site());
    boolean atJob = jobs.canRepair(crew, site);
    boolean joined = atJob && teams.get(site).containsKey(crew);
    boolean held =
        atJob
            && (joined || t >= Math.max(2, jobs.damage(site).fromStep()))
            && t < Math.max(finishes[site], heldOpenUntil[site]);
    if (held || jobs.onDutyFrom(crew, t) > t) {
      journey.waitUntil(t + 1);
      return;
    }
    OptionalInt goal = withPlan ? nextPlanned(site, queue, t) : mostUseful(crew, site, t);
    if (goal.isEmpty() && !withPlan && atJob && !joined) {
      goal = OptionalInt.of(site);
    }
    if (goal.isPresent()) {
      int job = goal.getAsInt();
      teams.get(job).putIfAbsent(crew, t + jobs.trip(site, job));
      finishes[job] = finish(teams.get(job), job);
      journey.goTo(jobs.damage(job).site());
    } else if (!withPlan) {
      journey.waitUntil(t + 1);
    }
  }

  /** Returns a crew's open visits up to the last one at which it did any work. */
  private Deque<Integer> visits(int crew, Itinerary itinerary, double[][] health) {
    int lastWork = 0;
    for (int t = 1; t <= jobs.steps; t++) {
      int site = jobs.site(itinerary.at(t).site());
      if (itinerary.at(t).parked()
          && jobs.canRepair(crew, site)
          && !Jobs.isRepaired(health[site][t - 1])) {
        lastWork = t;
      }
    }
    Deque<Integer> visits = new ArrayDeque<>();
    for (int t = jobs.freeFrom(crew); t <= lastWork; t++) {
      int site = jobs.site(itinerary.at(t).site());
      if (jobs.canRepair(crew, site) && !Objects.equals(visits.peekLast(), site)) {
        visits.addLast(site);
      }
    }
    return visits;
  }

  /** Skips visits that no longer help, unless the way through them is the quicker one. */
  private OptionalInt nextPlanned(int site, Deque<Integer> queue, int t) {
    int byWayOfOthers = t;
    int previous = site;
    int skipped = 0;
    for (int job : queue) {
      byWayOfOthers += jobs.trip(previous, job);
      int direct = t + jobs.trip(site, job);
      if (Math.min(direct, byWayOfOthers) < finishes[job]) {
        for (int k = 0; k < skipped && direct <= byWayOfOthers; k++) {
          queue.removeFirst();
        }
        return OptionalInt.of(queue.removeFirst());
      }
      byWayOfOthers++;
      previous = job;
      skipped++;
    }
    queue.clear();
    return OptionalInt.empty();
  }

  /** Prefers a repair that the crew brings forward, then the one that it advances soonest. */
  private OptionalInt mostUseful(int crew, int site, int t) {
    OptionalInt best = OptionalInt.empty();
    double bestScore = 0;
    for (int job = 0; job < jobs.count; job++) {
      Map<Integer, Integer> team = teams.get(job);
      int arrival = t + jobs.trip(site, job);
      int firstWork = jobs.onDutyFrom(crew, arrival);
      int before = finishes[job];
      if (!jobs.canRepair(crew, job) || t < jobs.damage(job).fromStep() || firstWork >= before) {
        continue;
      }
      int others =
          jobs.atWork(
              Ints.toArray(team.keySet()), Ints.toArray(team.values()), team.size(), firstWork);
      double gain =
          jobs.progress(job, firstWork, others + 1) - jobs.progress(job, firstWork, others);
      Map<Integer, Integer> joined = new LinkedHashMap<>(team);
      joined.put(crew, arrival);
      int after = finish(joined, job);
      double score = (before - after + gain) / (after - t + 1);
      if (gain > 0 && after <= before && score > bestScore) {
        bestScore = score;
        best = OptionalInt.of(job);
      }
    }
    return best;
  }

  private int finish(Map<Integer, Integer> team, int job) {
    return jobs.finish(job, Ints.toArray(team.keySet()), Ints.toArray(team.values()), team.size());
  }
}
