package org.ienr.planner.internal.dispatch;

import java.util.Optional;
import org.ienr.cases.Case;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Solver;
import org.ienr.plan.GasPlan;
import org.ienr.plan.Plan;
import org.ienr.plan.RepairPlan;
import org.ienr.planner.internal.History;
import org.ienr.planner.internal.grid.Grid;
import org.ienr.planner.internal.grid.Loading;
import org.ienr.planner.internal.grid.Pickup;
import org.ienr.planner.internal.grid.SwitchOrders;
import org.ienr.planner.internal.grid.Topology;
import org.ienr.planner.internal.reduce.LocalSource;
import org.ienr.planner.internal.replan.Splice;

/** Operates both networks round given repairs. */
public final class Dispatch {
  public final Topology topology;

  /** The loads that the grid carries. */
  public final Loading loading;

  private final Plan resting;
  private final boolean gasIsServed;

  /**
   * Switches, and picks up what the grid and the gas sources can serve. It needs no solver.
   *
   * @param thorough whether to look for better switch settings where a limit sheds load
   */
  public Dispatch(Grid grid, History history, RepairPlan repairs, boolean thorough, Limits limits) {
    topology = SwitchOrders.topology(grid, history, repairs, thorough, limits);
    Optional<GasPlan> gas = new GasPickup(grid.input, limits).plan(topology);
    gasIsServed = gas.isPresent();
    resting =
        Rest.beside(
            gas.orElseGet(() -> new GasPickup(grid.input, limits).idle(topology)),
            grid.input,
            history);
    loading = Pickup.around(topology, resting);
  }

  /** Returns whether a case has more to decide than the grid's loads. */
  public static boolean needsModel(Case input) {
    return !input.gas().nodes().isEmpty() || !LocalSource.of(input).isEmpty();
  }

  /**
   * Returns the plan in which local sources rest. It may break a rule that only they could keep.
   */
  public Optional<Plan> resting() {
    return gasIsServed
        ? Optional.of(whole(Pickup.withCapacitorsBack(loading, resting).expand(resting)))
        : Optional.empty();
  }

  /** Returns a plan that also runs the local sources, the stores and demand response. */
  public Optional<Plan> running(Care care, Solver solver, SolveOptions options, Limits limits) {
    return IslandDispatch.plan(loading, resting, care, solver, options, limits).map(this::whole);
  }

  private Plan whole(Plan open) {
    return Splice.of(topology.grid.input, topology.history, open);
  }
}
