package org.ienr.planner.internal.dispatch;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;
import static org.ienr.plan.internal.Entries.entry;
import static org.ienr.planner.internal.ById.byId;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ienr.cases.Asset;
import org.ienr.cases.Case;
import org.ienr.cases.Compressor;
import org.ienr.cases.GasNode;
import org.ienr.cases.GasSource;
import org.ienr.cases.GasSystem;
import org.ienr.modeling.solve.Limits;
import org.ienr.physics.internal.Forest;
import org.ienr.physics.internal.gas.DrivenFlow;
import org.ienr.physics.internal.gas.GasNetwork;
import org.ienr.plan.Flags;
import org.ienr.plan.GasPlan;
import org.ienr.plan.Series;
import org.ienr.planner.internal.grid.Topology;

/**
 * Picks up the gas loads that the sources can serve, with the compressors that the grid feeds. As
 * for power, the steps are settled from the last one back.
 */
public final class GasPickup {
  /** On a large network, loads that do not all fit are tried in about so many bundles. */
  private static final int MOST_BUNDLES = 64;

  private final Case input;
  private final GasNetwork network;
  private final Limits limits;

  /** The loads by node, weightiest and then largest first. */
  private final ImmutableList<Integer> loads;

  private final List<Asset> switchable;

  /** Steps that are alike are solved once. */
  private final Map<List<Object>, Optional<GasState>> known = new HashMap<>();

  GasPickup(Case input, Limits limits) {
    this.input = input;
    this.limits = limits;
    network = new GasNetwork(input.gas());
    List<GasNode> nodes = input.gas().nodes();
    loads =
        IntStream.range(0, nodes.size())
            .filter(i -> nodes.get(i).sm3h() > 0)
            .boxed()
            .sorted(
                Comparator.comparingDouble((Integer i) -> -nodes.get(i).weight())
                    .thenComparingDouble(i -> -nodes.get(i).sm3h()))
            .collect(toImmutableList());
    switchable =
        ImmutableList.<Asset>builder()
            .addAll(input.damageByAsset().keySet().stream().filter(this::isGas).iterator())
            .addAll(input.gas().compressors())
            .build();
  }

  private boolean isGas(Asset asset) {
    return asset instanceof GasSource
        || network.links.stream().anyMatch(k -> k.asset().equals(asset));
  }

  /** Returns the share of gas demand that the whole network serves only with its compressors. */
  public static double boost(Case input, Limits limits) {
    if (input.gas().compressors().isEmpty()) {
      return 0;
    }
    GasPickup pickup = new GasPickup(input, limits);
    ToDoubleFunction<Optional<GasState>> share =
        state ->
            state.map(found -> pickup.worth(found.served.stream().boxed().toList())).orElse(0.0)
                / pickup.worth(pickup.loads);
    int middle = (input.horizon().steps() + 1) / 2;
    return Math.max(
        0,
        share.applyAsDouble(pickup.best(middle, asset -> true, new BitSet(), pickup.loads))
            - share.applyAsDouble(
                pickup.best(
                    middle, asset -> !(asset instanceof Compressor), new BitSet(), pickup.loads)));
  }

  private double worth(List<Integer> nodes) {
    return Double.MIN_NORMAL
        + nodes.stream()
            .map(input.gas().nodes()::get)
            .mapToDouble(i -> i.weight() * i.sm3h())
            .sum();
  }

  /** Returns the plan, unless in some step not even the loads that must stay on can be served. */
  Optional<GasPlan> plan(Topology topology) {
    int steps = input.horizon().steps();
    int first = topology.history.firstOpenStep();
    BitSet before = new BitSet();
    topology
        .history
        .past()
        .ifPresent(
            plan ->
                loads.forEach(
                    i ->
                        before.set(
                            i,
                            entry(plan.gas().nodes(), input.gas().nodes().get(i))
                                .served()
                                .at(first - 1))));
    int keptUntil =
        IntStream.rangeClosed(first, steps)
            .filter(input::mayDropLoads)
            .findFirst()
            .orElse(steps + 1);

    GasState[] states = new GasState[steps + 1];
    for (int step = steps; step >= first; step--) {
      int t = step;
      Predicate<Asset> working =
          asset ->
              topology.works(asset, t)
                  && (!(asset instanceof Compressor k)
                      || topology.at(t).feeds(topology.grid.node(k.powerNode())));
      BitSet kept = t < keptUntil ? before : new BitSet();
      boolean free = t == steps || input.mayDropLoads(t + 1);
      Optional<GasState> state =
          best(
              t,
              working,
              kept,
              loads.stream()
                  .filter(i -> !kept.get(i) && (free || states[t + 1].served.get(i)))
                  .toList());
      if (state.isEmpty()) {
        return Optional.empty();
      }
      states[t] = state.get();
    }
    Arrays.fill(states, 0, first, states[first]);
    return Optional.of(write(states, topology));
  }

  /** Returns a plan with no flow, which only holds the place of one that a model must find. */
  GasPlan idle(Topology topology) {
    GasState[] states = new GasState[input.horizon().steps() + 1];
    Arrays.fill(states, new GasState(network, new BitSet(), new double[network.links.size()]));
    return write(states, topology);
  }

  private Optional<GasState> best(
      int step, Predicate<Asset> working, BitSet kept, List<Integer> waiting) {
    if (!GasState.isLarge(network)) {
      return add(step, working, kept, waiting, 1).or(() -> serving(step, working, kept));
    }
    // The halves are neighbourhoods within reach, and are not split down to single loads.
    IntPredicate usable = link -> working.test(network.asset(link));
    BitSet reached =
        DrivenFlow.reach(network, usable, GasState.supply(input, network, step, working));
    int[] place = placesInWalk(usable);
    List<Integer> near =
        waiting.stream()
            .filter(reached::get)
            .sorted(
                Comparator.comparingDouble((Integer i) -> -input.gas().nodes().get(i).weight())
                    .thenComparingInt(i -> place[i]))
            .toList();
    return add(step, working, kept, near, Math.max(1, near.size() / MOST_BUNDLES))
        .or(() -> serving(step, working, kept));
  }

  /** Numbers the nodes depth first from the sources, so that each branch is a run of numbers. */
  private int[] placesInWalk(IntPredicate usable) {
    Forest tree =
        new Forest(
            network.size(),
            network.from,
            network.to,
            usable,
            input.gas().sources().stream().mapToInt(k -> network.number(k.node())).toArray());
    IntUnaryOperator parent =
        i -> network.from[tree.parentLink[i]] + network.to[tree.parentLink[i]] - i;
    int[] size = new int[network.size()];
    for (int k = size.length - 1; k >= 0; k--) {
      int i = tree.order[k];
      size[i]++;
      if (tree.parentLink[i] >= 0) {
        size[parent.applyAsInt(i)] += size[i];
      }
    }
    int[] place = new int[size.length];
    int[] next = new int[size.length];
    for (int k = 0; k < size.length; k++) {
      int i = tree.order[k];
      if (tree.parentLink[i] < 0) {
        place[i] = k;
      } else {
        place[i] = next[parent.applyAsInt(i)];
        next[parent.applyAsInt(i)] += size[i];
      }
      next[i] = place[i] + 1;
    }
    return place;
  }

  /** Adds all the loads if they fit, and else tries each half. Returns nothing if none fits. */
  private Optional<GasState> add(
      int step, Predicate<Asset> working, BitSet served, List<Integer> waiting, int bundle) {
    BitSet trial = (BitSet) served.clone();
    waiting.forEach(trial::set);
    Optional<GasState> all = serving(step, working, trial);
    if (all.isPresent() || waiting.size() <= bundle || limits.isOver()) {
      return all;
    }
    Optional<GasState> half =
        add(step, working, served, waiting.subList(0, waiting.size() / 2), bundle);
    return add(
            step,
            working,
            half.map(state -> state.served).orElse(served),
            waiting.subList(waiting.size() / 2, waiting.size()),
            bundle)
        .or(() -> half);
  }

  /** The compressors rest if they can. */
  private Optional<GasState> serving(int step, Predicate<Asset> working, BitSet served) {
    List<Object> key =
        new ArrayList<>(List.of(served, switchable.stream().map(working::test).toList()));
    Stream.concat(
            served.stream().mapToObj(i -> input.gas().nodes().get(i).profile()),
            input.gas().sources().stream().map(GasSource::profile))
        .distinct()
        .forEach(profile -> key.add(input.multiplier(profile, step)));
    return known.computeIfAbsent(
        key,
        unused ->
            GasState.serving(
                    input, network, step, working.and(k -> !(k instanceof Compressor)), served)
                .or(
                    () ->
                        input.gas().compressors().stream().anyMatch(working)
                            ? GasState.serving(input, network, step, working, served)
                            : Optional.empty()));
  }

  private GasPlan write(GasState[] states, Topology topology) {
    GasSystem gas = input.gas();
    int steps = input.horizon().steps();
    Map<Asset, Integer> links = new HashMap<>();
    network.links.forEach(link -> links.put(link.asset(), links.size()));
    Function<Asset, Series> flow =
        k -> Series.of(steps, t -> states[t].flow[requireNonNull(links.get(k))]);
    Function<Asset, Flags> active =
        k -> Flags.of(steps, t -> states[t].active[requireNonNull(links.get(k))]);
    Series zero = Series.of(steps, t -> 0);

    return new GasPlan(
        byId(
            gas.nodes(),
            node -> {
              int i = network.number(node.id());
              return new GasPlan.NodeState(
                  Flags.of(steps, t -> states[t].served.get(i)),
                  Series.of(steps, t -> network.trueKpa(i, states[t].squared[i])));
            }),
        byId(gas.pipes(), flow::apply),
        byId(
            gas.compressors(),
            k -> {
              Flags running = active.apply(k);
              Series sm3h = flow.apply(k);
              return new GasPlan.CompressorState(
                  running,
                  sm3h,
                  Series.of(steps, t -> running.at(t) ? k.kwPerSm3h() * Math.abs(sm3h.at(t)) : 0));
            }),
        byId(gas.sources(), k -> Series.of(steps, t -> output(k, states[t], topology, t))),
        byId(
            gas.storages(),
            k -> {
              double level =
                  topology.history.level(
                      plan -> Optional.of(entry(plan.gas().storages(), k).level()), k.initial());
              return new GasPlan.StorageState(zero, zero, Series.of(steps, t -> level));
            }),
        byId(gas.regulators(), k -> new GasPlan.GateState(active.apply(k), flow.apply(k))),
        byId(gas.valves(), k -> new GasPlan.GateState(active.apply(k), flow.apply(k))));
  }

  /** The sources at a node share its supply by what each can give. */
  private double output(GasSource source, GasState state, Topology topology, int step) {
    ToDoubleFunction<GasSource> most =
        k -> topology.works(k, step) ? k.maxSm3h() * input.multiplier(k.profile(), step) : 0;
    double all =
        input.gas().sources().stream()
            .filter(k -> k.node().equals(source.node()))
            .mapToDouble(most)
            .sum();
    return all > 0
        ? Math.max(0, state.supplied[network.number(source.node())])
            * most.applyAsDouble(source)
            / all
        : 0;
  }
}
