package org.ienr.planner.internal.schedule;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ienr.plan.Itinerary;
import org.ienr.plan.RepairPlan;
import org.ienr.planner.internal.Journey;

/** The jobs that each crew takes in turn, after any that it is held to. */
public record Schedule(ImmutableList<ImmutableIntArray> routes) {
  /** Returns the visits of some itineraries from the open steps on. */
  public static Schedule of(Jobs jobs, Map<String, Itinerary> itineraries) {
    return new Schedule(
        IntStream.range(0, jobs.crews)
            .mapToObj(
                crew ->
                    Stream.ofNullable(itineraries.get(jobs.input.repair().units().get(crew).id()))
                        .flatMap(it -> it.positions().stream().skip(jobs.freeFrom(crew) - 1))
                        .mapToInt(position -> jobs.site(position.site()))
                        .filter(job -> jobs.canRepair(crew, job) && job != jobs.heldBy(crew))
                        .filter(job -> jobs.remaining(job) > 0)
                        .distinct())
            .map(ImmutableIntArray::copyOf)
            .collect(toImmutableList()));
  }

  /**
   * Returns this schedule with each job that it lacks at the end of the shortest route that can.
   */
  public Schedule withEveryJob(Jobs jobs) {
    List<List<Integer>> longer =
        routes.stream().<List<Integer>>map(route -> new ArrayList<>(route.asList())).toList();
    for (int job = 0; job < jobs.count; job++) {
      int open = job;
      if (jobs.remaining(job) > 0 && routes.stream().noneMatch(route -> route.contains(open))) {
        IntStream.range(0, jobs.crews)
            .filter(crew -> jobs.canRepair(crew, open))
            .mapToObj(longer::get)
            .min(Comparator.comparingInt(List::size))
            .ifPresent(route -> route.add(open));
      }
    }
    return new Schedule(longer.stream().map(ImmutableIntArray::copyOf).collect(toImmutableList()));
  }

  /** Returns the repairs, with any asset out for longer where a variant's rules ask for that. */
  public RepairPlan repairs(Jobs jobs) {
    int[] done = new int[jobs.count];
    ImmutableMap<String, Itinerary> itineraries = itineraries(jobs, done);
    return jobs.rules.isEmpty() ? jobs.plan(itineraries) : jobs.plan(itineraries, done);
  }

  /** Returns the crews' itineraries, with no trip to a job that cannot be finished. */
  public ImmutableMap<String, Itinerary> itineraries(Jobs jobs) {
    return itineraries(jobs, new int[jobs.count]);
  }

  private ImmutableMap<String, Itinerary> itineraries(Jobs jobs, int[] done) {
    List<Runnable> trips = new ArrayList<>();
    List<Journey> journeys = jobs.journeys();
    new Timing(jobs)
        .together(
            routes.stream().map(ImmutableIntArray::toArray).toArray(int[][]::new),
            routes.stream().mapToInt(ImmutableIntArray::length).toArray(),
            done,
            (crew, departure, job) ->
                trips.add(
                    () -> {
                      if (done[job] < jobs.never) {
                        journeys.get(crew).waitUntil(departure);
                        journeys.get(crew).goTo(jobs.damage(job).site());
                      }
                    }));
    trips.forEach(Runnable::run);
    return Journey.itineraries(journeys);
  }
}
