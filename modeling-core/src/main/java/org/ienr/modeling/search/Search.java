package org.ienr.modeling.search;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ienr.modeling.Model;
import org.ienr.modeling.Selection;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Solver;

/**
 * An anytime search, for models too hard to hand to a solver whole. It makes first solutions by
 * moves that you list, improves them by neighbourhoods, and meanwhile tightens a bound on the whole
 * model. Each method returns a changed copy.
 */
public final class Search {
  final Model model;
  final Solver solver;
  final ImmutableList<Start> starts;
  final ImmutableMap<String, Neighborhood> neighborhoods;
  final Selection derived;
  final Optional<Simulator> simulator;

  private Search(
      Model model,
      Solver solver,
      List<Start> starts,
      Map<String, Neighborhood> neighborhoods,
      Selection derived,
      Optional<Simulator> simulator) {
    this.simulator = simulator;
    this.model = model;
    this.solver = solver;
    this.starts = ImmutableList.copyOf(starts);
    this.neighborhoods = ImmutableMap.copyOf(neighborhoods);
    this.derived = derived;
  }

  /** Returns a search with no starts and no neighbourhoods, which can only branch. */
  public static Search of(Model model, Solver solver) {
    return new Search(model, solver, List.of(), Map.of(), Selection.none(model), Optional.empty());
  }

  /** Adds a move to make once, at the beginning, after those added before. It may be infeasible. */
  public Search startingWith(Move move) {
    return startingWith((best, random) -> Optional.of(move));
  }

  /** Adds a starting move that is worked out when its turn comes. */
  public Search startingWith(Start move) {
    return new Search(
        model,
        solver,
        ImmutableList.<Start>builder().addAll(starts).add(move).build(),
        neighborhoods,
        derived,
        simulator);
  }

  /** Adds a neighbourhood. */
  public Search exploring(String name, Neighborhood neighborhood) {
    checkArgument(
        !neighborhoods.containsKey(name),
        "There is already a neighbourhood named '%s'; choose another name",
        name);
    return new Search(
        model,
        solver,
        starts,
        ImmutableMap.<String, Neighborhood>builder()
            .putAll(neighborhoods)
            .put(name, neighborhood)
            .buildOrThrow(),
        derived,
        simulator);
  }

  /** Keeps free, in every move, some integer variables whose values follow from the others. */
  public Search alwaysFreeing(Selection variables) {
    return new Search(model, solver, starts, neighborhoods, derived.or(variables), simulator);
  }

  /** Leaves some variables to a simulator: each move's result is completed around its values. */
  public Search simulating(Simulator given) {
    return new Search(model, solver, starts, neighborhoods, derived, Optional.of(given));
  }

  /** Runs until the gap is proven, a limit is reached or a stop is requested. */
  public Solution solve(SolveOptions options) {
    Limits limits = options.startClock(solver);
    solver.requireAvailable();
    return new Run(this, options, limits).execute();
  }
}
