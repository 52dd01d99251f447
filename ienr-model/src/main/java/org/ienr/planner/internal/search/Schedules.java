package org.ienr.planner.internal.search;

import com.google.common.primitives.Ints;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.ienr.modeling.Point;
import org.ienr.modeling.solve.Limits;
import org.ienr.plan.Itinerary;
import org.ienr.plan.RepairPlan;
import org.ienr.planner.internal.schedule.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * The schedules drawn for a search of the whole model, as values of its routes. It is thread-safe.
 */
final class Schedules {
  /** Each is as large as the model, so the oldest are let go. */
  private static final int MOST = 64;

  private final Proposals proposals;
  private final Starts starts;
  private final Limits limits;
  private final Map<Key, Point> kept = new LinkedHashMap<>();
  private @Nullable Schedule first;

  /** Crews' routes that finish each repair in the same step are as good as one another. */
  private record Key(List<Integer> repairSteps, Map<String, Itinerary> tankers) {}

  Schedules(Proposals proposals, Starts starts, Limits limits) {
    this.proposals = proposals;
    this.starts = starts;
    this.limits = limits;
  }

  synchronized void startFrom(Schedule known) {
    first = known;
  }

  synchronized Schedule first(RandomGenerator random) {
    if (first == null) {
      first = proposals.quick(false, limits, random);
    }
    return first;
  }

  /** Draws some more, and returns all that are kept. */
  List<Point> withMore(int draws, RandomGenerator random) {
    keep(first(random), Optional.empty(), false);
    keep(first(random), Optional.empty(), true);
    for (int draw = 0; draw < draws; draw++) {
      Schedule schedule = proposals.quick(true, limits, random);
      keep(schedule, Optional.empty(), false);
      keep(schedule, Optional.empty(), true);
      keep(schedule, Optional.of(random), false);
    }
    synchronized (kept) {
      return List.copyOf(kept.values());
    }
  }

  private void keep(Schedule schedule, Optional<RandomGenerator> tankers, boolean apart) {
    RepairPlan repairs = proposals.repairs(schedule, false);
    Starts.Routes routes = starts.around(repairs, tankers, apart);
    Key key = new Key(Ints.asList(proposals.jobs.repaired(repairs.units())), routes.tankers());
    synchronized (kept) {
      kept.computeIfAbsent(key, unused -> starts.routes(routes));
      if (kept.size() > MOST) {
        kept.remove(kept.keySet().iterator().next());
      }
    }
  }
}
