package org.ienr.planner.internal.dispatch;

import static org.ienr.plan.internal.Entries.entry;
import static org.ienr.planner.internal.ById.byId;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ienr.blocks.Formulation;
import org.ienr.cases.Case;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Solver;
import org.ienr.plan.FuelPlan;
import org.ienr.plan.Itinerary;
import org.ienr.plan.Plan;
import org.ienr.planner.internal.Journey;
import org.ienr.planner.internal.ModelSize;
import org.ienr.planner.internal.Units;
import org.ienr.planner.internal.grid.Limit;
import org.ienr.planner.internal.grid.Loading;
import org.ienr.planner.internal.grid.Pickup;
import org.ienr.planner.internal.grid.Topology;
import org.ienr.planner.internal.model.Decisions;
import org.ienr.planner.internal.model.Past;
import org.ienr.planner.internal.model.PlanReader;
import org.ienr.planner.internal.reduce.IslandCase;
import org.ienr.planner.internal.reduce.Reliance;
import org.ienr.restoration.Fleet;
import org.ienr.restoration.Restoration;

/**
 * Runs the local sources and the gas network round given routes, by the model's own blocks on an
 * {@link IslandCase}. The result is tried on the whole network, and the limits that it passes there
 * are added for the next round.
 */
final class IslandDispatch {
  private static final int MOST_ROUNDS = 5;

  /** Loads are offered to the sources up to this many times what those give. */
  private static final double SURPLUS = 1.5;

  /** Once a limit is passed, the weightiest may prove out of reach, so each round offers more. */
  private static final double WIDENING = 3;

  /** A larger model would not be solved in the time that a plan is waited for. */
  private static final int MOST_COLUMNS = 300_000;

  private static final Formulation BLOCKS =
      Formulation.tight()
          .without("tanker mobility")
          .without("repair")
          .without("repair patterns")
          .without("switching")
          .without("grid forming")
          .without("segment balances")
          .without("island supply");

  private IslandDispatch() {}

  /** Returns a plan, with its past not filled in, if one is found in time. */
  static Optional<Plan> plan(
      Loading given, Plan resting, Care care, Solver solver, SolveOptions options, Limits limits) {
    Topology topology = given.topology;
    IslandCase part = new IslandCase(new Reliance(given), SURPLUS);
    double columns = ModelSize.dispatchColumns(part.reduced);
    if (columns > MOST_COLUMNS) {
      return Optional.empty();
    }
    ImmutableMap<String, Itinerary> tankers =
        new TankerRounds(topology, care.random()).itineraries();
    List<Limit> stated = new ArrayList<>(Limit.passed(part.withShedLoads(), resting));
    for (int round = 0; round < MOST_ROUNDS && !limits.isOver(); round++) {
      if (round > 0) {
        IslandCase wider = new IslandCase(part.reliance, SURPLUS * Math.pow(WIDENING, round));
        part =
            ModelSize.dispatchColumns(wider.reduced) <= Math.min(WIDENING * columns, MOST_COLUMNS)
                ? wider
                : part;
      }
      Formulation blocks =
          BLOCKS
              .replacing("crew mobility", new GivenRepairs(topology.repairs, tankers))
              .replacing("power network", new IslandBalances(part, ImmutableList.copyOf(stated)));
      // These stand-ins keep what the tight blocks assume, so none has to step aside.
      Restoration r =
          Restoration.build(part.reduced, Lists.transform(blocks.names(), blocks::block));
      Past.hold(r, topology.history, true);
      Optional<Plan> found =
          new Operations(r, new Decisions(r), topology.history, solver, options, limits)
              .solve(resting.gas(), care.lacking(part.serviceOutside()))
              .map(point -> withoutFutileTrips(PlanReader.read(r, point), topology));
      if (found.isEmpty()) {
        break;
      }
      Loading loading = part.expand(found.get());
      ImmutableList<Limit> passed = Limit.passed(loading, found.get());
      // Bundles are coarse, so the grid's loads are picked up again round what the sources give.
      loading =
          Pickup.beyond(
              passed.isEmpty() ? loading : part.reliance.withoutShedLoads(loading), found.get());
      if (passed.isEmpty() || Limit.passed(loading, found.get()).isEmpty()) {
        return Optional.of(loading.expand(found.get()));
      }
      stated.addAll(passed);
    }
    return Optional.empty();
  }

  /** Each tanker goes only to the stores where it moves fuel. */
  private static Plan withoutFutileTrips(Plan plan, Topology topology) {
    Case input = topology.grid.input;
    List<Journey> journeys = new ArrayList<>();
    for (Fleet.Unit unit : Units.tankers(input)) {
      FuelPlan.TankerState planned = entry(plan.fuel().tankers(), unit.vehicle());
      Journey journey = topology.history.journey(input, unit);
      planned.transfers().stream()
          .filter(transfer -> transfer.step() >= topology.history.firstOpenStep())
          .forEach(transfer -> journey.reach(planned.itinerary(), transfer.step()));
      journeys.add(journey);
    }
    ImmutableMap<String, Itinerary> direct = Journey.itineraries(journeys);
    return new Plan(
        plan.steps(),
        plan.power(),
        plan.gas(),
        new FuelPlan(
            plan.fuel().tanks(),
            byId(
                input.fuel().tankers(),
                j -> {
                  FuelPlan.TankerState planned = entry(plan.fuel().tankers(), j);
                  return new FuelPlan.TankerState(
                      entry(direct, j), planned.level(), planned.transfers());
                })),
        plan.repair(),
        plan.zones(),
        plan.resources());
  }
}
