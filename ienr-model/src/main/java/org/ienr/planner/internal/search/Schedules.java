package org.ienr.planner.internal.search;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.ienr.modeling.Point;
import org.ienr.modeling.solve.Limits;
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
  private final Map<List<Integer>, Point> byRepairSteps = new LinkedHashMap<>();
  private @Nullable Schedule first;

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
    List<Schedule> drawn = new ArrayList<>(List.of(first(random)));
    IntStream.range(0, draws).forEach(draw -> drawn.add(proposals.quick(true, limits, random)));
    synchronized (byRepairSteps) {
      for (Schedule schedule : drawn) {
        RepairPlan repairs = proposals.repairs(schedule, false);
        byRepairSteps.computeIfAbsent(
            Ints.asList(proposals.jobs.repaired(repairs.units())),
            unused -> starts.routes(repairs));
      }
      while (byRepairSteps.size() > MOST) {
        byRepairSteps.remove(byRepairSteps.keySet().iterator().next());
      }
      return List.copyOf(byRepairSteps.values());
    }
  }
}
