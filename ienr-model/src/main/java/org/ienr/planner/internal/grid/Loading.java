package org.ienr.planner.internal.grid;

import static com.google.common.collect.ImmutableMap.toImmutableMap;
import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ienr.cases.Asset;
import org.ienr.cases.Capacitor;
import org.ienr.cases.Case;
import org.ienr.cases.Substation;
import org.ienr.physics.internal.Forest;
import org.ienr.physics.internal.power.Complex;
import org.ienr.plan.Flags;
import org.ienr.plan.Injections;
import org.ienr.plan.Plan;
import org.ienr.plan.PowerPlan;
import org.ienr.plan.Series;

/** Which loads are on in each step of a topology, and the plan that follows. */
public final class Loading {
  public final Topology topology;
  private final Grid grid;

  /** By step and node. */
  final boolean[][] on;

  /** By node: the steps for which it is cold after one in which it was off. */
  private final int[] coldSteps;

  /** Starts with the past as it was, and every load off after it. */
  public Loading(Topology topology) {
    this.topology = topology;
    grid = topology.grid;
    on = new boolean[grid.steps + 1][grid.size];
    topology.history.past().ifPresent(plan -> copy(plan, 1, topology.history.firstOpenStep() - 1));
    Case input = grid.input;
    coldSteps =
        IntStream.range(0, grid.size)
            .mapToObj(grid::node)
            .mapToInt(
                i ->
                    input
                        .power()
                        .coldLoad(i)
                        .map(s -> input.horizon().stepsAtLeast(s.hours()))
                        .orElse(0))
            .toArray();
  }

  void copy(Plan plan, int first, int last) {
    for (int i = 0; i < grid.size; i++) {
      Optional<Capacitor> capacitor = grid.capacitor(i);
      Flags served =
          capacitor.isPresent()
              ? entry(plan.power().capacitors(), capacitor.get())
              : entry(plan.power().nodes(), grid.node(i)).served();
      for (int t = first; t <= last; t++) {
        on[t][i] = served.at(t);
      }
    }
  }

  /** Returns a copy that can be changed alone. */
  public Loading copy() {
    Loading copy = new Loading(topology);
    Arrays.setAll(copy.on, t -> on[t].clone());
    return copy;
  }

  public boolean isOn(int node, int step) {
    return on[step][node];
  }

  public void set(int node, int step, boolean served) {
    on[step][node] = served;
  }

  boolean hasColdLoads() {
    return Arrays.stream(coldSteps).anyMatch(length -> length > 0);
  }

  boolean isCold(int node, int step) {
    for (int earlier = Math.max(1, step - coldSteps[node]); earlier < step; earlier++) {
      if (!on[earlier][node]) {
        return true;
      }
    }
    return false;
  }

  /** Returns the multiple of its base load that each node would draw, with any surge or without. */
  double[] scales(int step, boolean surging) {
    double[] scales = new double[grid.size];
    for (int i = 0; i < grid.size; i++) {
      scales[i] = grid.multiplier(i, step);
      if (surging && isCold(i, step)) {
        scales[i] *= grid.input.power().coldLoad(grid.node(i)).orElseThrow().factor();
      }
    }
    return scales;
  }

  /**
   * Returns the flow of the loads that are on, and of all that {@code resources} feeds or draws.
   */
  Flow flow(int step, double[] scales, Plan resources) {
    double[] kw = new double[grid.size];
    double[] kvar = new double[grid.size];
    for (int i = 0; i < grid.size; i++) {
      if (on[step][i]) {
        kw[i] = scales[i] * grid.kw[i];
        kvar[i] = scales[i] * grid.kvar[i];
      }
    }
    Injections.local(
        grid.input,
        resources,
        step,
        (node, fedKw, fedKvar) -> {
          kw[grid.node(node)] -= fedKw;
          kvar[grid.node(node)] -= fedKvar;
        });
    return new Flow(topology.at(step), step, kw, kvar);
  }

  /**
   * Returns the nodes whose loads are shed in a step though the grid reaches them, and which
   * sources at some nodes might help to carry: those behind no bottleneck that has no such source
   * below it.
   */
  public BitSet helpable(int step, BitSet sources) {
    Islands islands = topology.at(step);
    BitSet shed = new BitSet();
    BitSet supplied = new BitSet();
    for (int at = islands.fedEnd() - 1; at >= 0; at--) {
      int i = islands.node[at];
      shed.set(i, grid.kw[i] > 0 && !on[step][i]);
      supplied.set(at, supplied.get(at) || sources.get(i));
      if (supplied.get(at) && islands.parent[at] >= 0) {
        supplied.set(islands.parent[at]);
      }
    }
    if (shed.isEmpty() || supplied.isEmpty()) {
      return new BitSet();
    }
    double[] scales = scales(step, false);

    Flow full = new Flow(islands, step, times(grid.kw, scales), times(grid.kvar, scales));
    for (int at = 0; at < islands.fedEnd(); ) {
      boolean hopeless = !supplied.get(at) && (islands.parent[at] < 0 || full.isOverloaded(at));
      int next = hopeless ? islands.end[at] : at + 1;
      if (hopeless) {
        Arrays.stream(islands.node, at, next).forEach(shed::clear);
      }
      at = next;
    }
    return shed;
  }

  private static double[] times(double[] loads, double[] scales) {
    return IntStream.range(0, loads.length).mapToDouble(i -> loads[i] * scales[i]).toArray();
  }

  /** Returns the part of a flow or fall in a step that is due to some of the loads. */
  public double total(Sensitivity amount, int step, IntPredicate chosen) {
    double[] scales = scales(step, true);
    return IntStream.range(0, grid.size)
        .filter(i -> on[step][i] && chosen.test(i))
        .mapToDouble(i -> scales[i] * amount.ofLoad(i))
        .sum();
  }

  /**
   * Returns the most kW that each tie carried, by id, in the steps when load behind it was shed.
   */
  public ImmutableMap<String, Double> fullTies() {
    Map<String, List<Double>> carried = new LinkedHashMap<>();
    for (int t = topology.history.firstOpenStep(); t <= grid.steps; t++) {
      Islands islands = topology.at(t);
      for (int b : grid.switches) {
        int at = Math.max(islands.place[grid.from[b]], islands.place[grid.to[b]]);
        if (islands.branch[at] == b && !topology.closed[0][b]) {
          double served = 0;
          boolean full = false;
          for (int below = at; below < islands.end[at]; below++) {
            int i = islands.node[below];
            served += on[t][i] ? grid.kw[i] : 0;
            full |= grid.kw[i] > 0 && !on[t][i];
          }
          if (full) {
            carried.computeIfAbsent(grid.branch(b).id(), unused -> new ArrayList<>()).add(served);
          }
        }
      }
    }
    return ImmutableMap.copyOf(Maps.transformValues(carried, Collections::max));
  }

  /**
   * Returns the whole plan: the flows of these loads, voltages as {@link Levels} settles them, and
   * all else as in {@code resources}. Of the past, only which loads were on is filled in.
   */
  public Plan expand(Plan resources) {
    int steps = grid.steps;
    double[][] kw = new double[grid.from.length][steps];
    double[][] kvar = new double[grid.from.length][steps];
    double[][] voltage = new double[grid.size][steps];
    ImmutableList<Substation> substations = grid.input.power().substations();
    Map<String, Integer> numbers = Forest.numbered(substations);
    double[][] gridKw = new double[substations.size()][steps];
    double[][] gridKvar = new double[substations.size()][steps];
    for (int t = topology.history.firstOpenStep(); t <= steps; t++) {
      Flow flow = flow(t, scales(t, true), resources);
      Islands islands = flow.islands;
      double[] squared = new double[grid.size];
      for (int at = 0; at < grid.size; at++) {
        int b = islands.branch[at];
        if (b < 0) {
          flow.settle(at, squared);
          for (Map.Entry<Substation, Double> feeder : islands.feeders(at).entrySet()) {
            int s = entry(numbers, feeder.getKey());
            gridKw[s][t - 1] = feeder.getValue() * flow.kw(at);
            gridKvar[s][t - 1] = feeder.getValue() * flow.kvar(at);
          }
        } else {
          int sign = grid.to[b] == islands.node[at] ? 1 : -1;
          for (Islands.Circuit circuit : islands.circuits(at)) {
            Complex carried = flow.through(circuit, at);
            kw[circuit.branch()][t - 1] = sign * carried.re();
            kvar[circuit.branch()][t - 1] = sign * carried.im();
          }
        }
        voltage[islands.node[at]][t - 1] = Math.sqrt(Math.max(0, squared[at]));
      }
      for (Map.Entry<Substation, Double> holder : flow.holdingKvar.entrySet()) {
        gridKvar[entry(numbers, holder.getKey())][t - 1] = holder.getValue();
      }
    }
    PowerPlan local = resources.power();
    return new Plan(
        steps,
        new PowerPlan(
            byId(
                grid.input.power().nodes(),
                i ->
                    new PowerPlan.NodeState(
                        Flags.of(steps, t -> on[t][i]), Series.copyOf(voltage[i]))),
            flows(grid.input.power().branches(), kw, kvar),
            flows(substations, gridKw, gridKvar),
            local.generators(),
            local.batteries(),
            topology.switches(),
            local.running(),
            byId(
                grid.input.power().capacitors(),
                k -> Flags.of(steps, t -> on[t][grid.input.power().nodes().size() + k]))),
        resources.gas(),
        resources.fuel(),
        topology.repairs,
        resources.zones(),
        resources.resources());
  }

  private static ImmutableMap<String, PowerPlan.Flow> flows(
      List<? extends Asset> assets, double[][] kw, double[][] kvar) {
    return byId(assets, k -> new PowerPlan.Flow(Series.copyOf(kw[k]), Series.copyOf(kvar[k])));
  }

  private static <S> ImmutableMap<String, S> byId(
      List<? extends Asset> assets, IntFunction<S> state) {
    return IntStream.range(0, assets.size())
        .boxed()
        .collect(toImmutableMap(k -> assets.get(k).id(), state::apply));
  }
}
