package org.ienr.planner.internal.search;

import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.ImmutableMap;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.ienr.cases.Branch;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Point;
import org.ienr.modeling.Step;
import org.ienr.modeling.search.Move;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Solver;
import org.ienr.plan.Flags;
import org.ienr.plan.Itinerary;
import org.ienr.plan.Plan;
import org.ienr.plan.RepairPlan;
import org.ienr.planner.internal.dispatch.TankerRounds;
import org.ienr.planner.internal.grid.SwitchOrders;
import org.ienr.planner.internal.grid.Topology;
import org.ienr.planner.internal.model.Decisions;
import org.ienr.planner.internal.model.PlanDecisions;
import org.ienr.restoration.Restoration;

/** Turns schedules and plans into moves of the whole model. */
final class Starts {
  private final Restoration r;
  private final Proposals proposals;
  private final Decisions decisions;
  private final Limits limits;
  private final IndexSet<Step> open;

  Starts(Restoration r, Proposals proposals, Decisions decisions, Limits limits) {
    this.r = r;
    this.proposals = proposals;
    this.decisions = decisions;
    this.limits = limits;
    open = r.steps.where(t -> !proposals.jobs.history.isPast(t));
  }

  /** The repairs with their switch settings, and tanker routes that supply the islands. */
  record Routes(Topology topology, ImmutableMap<String, Itinerary> tankers) {}

  /** {@code random} and {@code apart} vary the tankers' routes, as in {@link TankerRounds}. */
  Routes around(RepairPlan repairs, Optional<RandomGenerator> random, boolean apart) {
    Topology topology =
        SwitchOrders.topology(proposals.grid, proposals.jobs.history, repairs, false, limits);
    return new Routes(topology, new TankerRounds(topology, random, apart).itineraries());
  }

  /** Returns the values of the crews' and tankers' trips, the repairs and the switches. */
  Point routes(Routes routes) {
    Topology topology = routes.topology();
    Point.Builder point = Point.builder(r.model);
    PlanDecisions.writeRepairs(r, proposals.jobs, topology.repairs, point);
    PlanDecisions.writeTankers(r, routes.tankers(), point);
    ImmutableMap<String, Flags> closed = topology.switches();
    for (Branch b : r.power.switches) {
      // A variant may hold a switch as it starts.
      open.stream()
          .filter(t -> r.power.closed.at(b, t).lowerBound() < r.power.closed.at(b, t).upperBound())
          .forEach(t -> point.set(r.power.closed.at(b, t), entry(closed, b).at(t.number())));
    }
    return point.build();
  }

  /**
   * Returns the move that makes a plan's decisions, and leaves the solver next to nothing to
   * decide.
   */
  Move following(Plan plan, boolean gasLoops) {
    Point amounts = r.roles.valuesIn(plan);
    Point.Builder point = PlanDecisions.of(r, plan).toBuilder();
    for (Step t : open) {
      r.fuel
          .modes
          .where(m -> amounts.value(r.fuel.kw.at(m, t)) == 0)
          .forEach(m -> point.set(r.fuel.kw.at(m, t), 0));
      // On a meshed network a solver takes long to find even one flow that obeys the pipe law.
      r.gas
          .pipes
          .where(p -> gasLoops)
          .forEach(p -> point.set(r.gas.flow.at(p, t), amounts.value(r.gas.flow.at(p, t))));
    }
    return Move.freeing(decisions.all).setting(point.build());
  }

  /** Returns the move that makes some repairs and serves nobody. */
  Move repairsOnly(RepairPlan repairs) {
    Point routes =
        routes(around(repairs, Optional.empty(), false))
            .restrictedTo(decisions.crews.or(decisions.tankers));
    return Move.freeing(decisions.all).setting(routes).setting(unserved());
  }

  /** Returns a solution that serves nobody, with repairs as near to some as the model allows. */
  Optional<Point> mended(RepairPlan repairs, Solver solver) {
    return Mending.near(
        r, routes(around(repairs, Optional.empty(), false)), unserved(), solver, limits);
  }

  private Point unserved() {
    Point.Builder point = Point.builder(r.model);
    for (Step t : open) {
      r.power.loads.forEach(i -> point.set(r.power.served.at(i, t), false));
      r.gas.loads.forEach(i -> point.set(r.gas.served.at(i, t), false));
      r.fuel.hookups.forEach(h -> point.set(r.fuel.connected.at(h, t), false));
    }
    return point.build();
  }
}
