package org.ienr.planner.internal.grid;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static com.google.common.collect.ImmutableMap.toImmutableMap;
import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.ienr.cases.Asset;
import org.ienr.cases.Branch;
import org.ienr.cases.Case;
import org.ienr.cases.Substation;
import org.ienr.physics.internal.Forest;
import org.ienr.plan.Flags;
import org.ienr.plan.Plan;
import org.ienr.plan.RepairPlan;
import org.ienr.planner.internal.History;
import org.ienr.restoration.PowerSide;

/** The switches and the islands in every open step. */
public final class Topology {
  public final Grid grid;
  public final History history;
  public final RepairPlan repairs;

  /** By step and branch: whether its switch is closed, or it has none. */
  final boolean[][] closed;

  private final Islands[] islands;
  private final ImmutableMap<Asset, Flags> working;

  /**
   * What the repairs and the supply's profiles leave to work with in a step.
   *
   * @param live the substations that can give power, with the weights by which they share it
   */
  record State(
      BitSet broken, ImmutableList<Substation> inService, ImmutableMap<Substation, Double> live) {}

  /** Sets the switches for a step. */
  interface Switches {
    /** It returns {@code before} itself if it changes nothing. */
    boolean[] closed(int step, State state, boolean[] before);
  }

  /** Returns a plan's own switches and repairs. */
  public static Topology of(Grid grid, History history, Plan plan) {
    return new Topology(
        grid,
        history,
        plan.repair(),
        (step, state, before) -> {
          boolean[] now = closedIn(grid, plan, step);
          return Arrays.equals(now, before) ? before : now;
        });
  }

  Topology(Grid grid, History history, RepairPlan repairs, Switches switches) {
    this.grid = grid;
    this.history = history;
    this.repairs = repairs;
    working =
        ImmutableMap.copyOf(
            Maps.transformValues(
                grid.input.damageByAsset(), i -> entry(repairs.damage(), i.key()).working()));
    closed = new boolean[grid.steps + 1][];
    islands = new Islands[grid.steps + 1];
    closed[0] = new boolean[grid.from.length];
    for (int b = 0; b < grid.from.length; b++) {
      closed[0][b] = PowerSide.startsClosed(grid.branch(b));
    }
    for (int t = 1; t < history.firstOpenStep(); t++) {
      closed[t] = closedIn(grid, history.plan().orElseThrow(), t);
    }
    List<State> states = states();
    for (int t = history.firstOpenStep(); t <= grid.steps; t++) {
      State state = states.get(t - 1);
      closed[t] = switches.closed(t, state, closed[t - 1]);
      boolean same =
          t > history.firstOpenStep()
              && closed[t] == closed[t - 1]
              && state.equals(states.get(t - 2));
      islands[t] = same ? islands[t - 1] : islands(grid, state, closed[t]);
    }
  }

  static Islands islands(Grid grid, State state, boolean[] closed) {
    boolean[] conducts = closed.clone();
    state.broken().stream().forEach(b -> conducts[b] = false);
    return new Islands(grid, conducts, state.live());
  }

  private static boolean[] closedIn(Grid grid, Plan plan, int step) {
    boolean[] closed = new boolean[grid.from.length];
    Arrays.fill(closed, true);
    for (int b : grid.switches) {
      closed[b] = entry(plan.power().switches(), grid.branch(b)).at(step);
    }
    return closed;
  }

  private List<State> states() {
    Case input = grid.input;

    Map<String, Integer> branches = Forest.numbered(input.power().branches());
    List<State> states = new ArrayList<>();
    for (int step = 1; step <= grid.steps; step++) {
      int t = step;
      BitSet broken = new BitSet();
      working.forEach(
          (asset, flags) -> {
            if (asset instanceof Branch && !flags.at(t)) {
              broken.set(entry(branches, asset));
            }
          });
      ImmutableList<Substation> inService =
          input.power().substations().stream().filter(s -> works(s, t)).collect(toImmutableList());
      states.add(new State(broken, inService, live(inService, t)));
    }
    return states;
  }

  /** Weights go by what each can give in the step, and stay the same under a common profile. */
  private ImmutableMap<Substation, Double> live(List<Substation> inService, int step) {
    ToDoubleFunction<Substation> multiplier = s -> grid.input.multiplier(s.profile(), step);
    double most = inService.stream().mapToDouble(multiplier).max().orElse(1);
    return Maps.toMap(
        Iterables.filter(inService, s -> multiplier.applyAsDouble(s) > 0),
        s -> s.limitKw() * (multiplier.applyAsDouble(s) / most));
  }

  /** Returns whether an asset is in service in a step. */
  public boolean works(Asset asset, int step) {
    Flags flags = working.get(asset);
    return flags == null || flags.at(step);
  }

  /** Returns the islands of an open step. Steps in a row that are alike share one instance. */
  public Islands at(int step) {
    return islands[step];
  }

  /** Returns whether each switch is closed, by the id of its branch. */
  public ImmutableMap<String, Flags> switches() {
    return Arrays.stream(grid.switches)
        .boxed()
        .collect(
            toImmutableMap(b -> grid.branch(b).id(), b -> Flags.of(grid.steps, t -> closed[t][b])));
  }

  int operations() {
    int count = 0;
    for (int t = 1; t <= grid.steps; t++) {
      for (int b : grid.switches) {
        count += closed[t][b] == closed[t - 1][b] ? 0 : 1;
      }
    }
    return count;
  }
}
