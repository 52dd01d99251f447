package org.ienr.planner.internal.reduce;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static com.google.common.collect.ImmutableMap.toImmutableMap;
import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ienr.cases.Asset;
import org.ienr.cases.Branch;
import org.ienr.cases.Case;
import org.ienr.cases.Compressor;
import org.ienr.cases.GasSystem;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.internal.Partition;
import org.ienr.physics.internal.gas.GasNetwork;
import org.ienr.restoration.PowerSide;

/**
 * A network with the nodes merged that no damage can part. Section 0 is the supply: the bulk grid,
 * or the gas sources. Each other source, and each load, lies in one section.
 */
public final class Sections {
  public static final int SUPPLY = 0;

  /** Stands for no damage. */
  public static final int WHOLE = -1;

  public final int count;
  public final ImmutableList<Link> links;
  public final ImmutableList<Load> loads;

  private final Case input;
  private final Map<String, Integer> ofNode = new HashMap<>();

  /** The objective's gain for a unit of weighted demand in one step. */
  private final double unitWorth;

  /**
   * What joins two sections.
   *
   * @param job the place of its damage in the case, or {@link #WHOLE}
   * @param tie whether it is an open switch
   */
  public record Link(int from, int to, Asset asset, int job, boolean tie, double capacity) {}

  /** The demand of one weight and profile in a section, in kW or Sm³/h. */
  public record Load(int section, double weight, Optional<String> profile, double amount) {}

  /** An edge between nodes by id. One from the supply has no {@code from}. */
  private record Edge(Optional<String> from, String to, Asset asset, boolean tie, double capacity) {
    static Edge of(String from, String to, Asset asset, double capacity) {
      return new Edge(Optional.of(from), to, asset, false, capacity);
    }

    static Edge supplying(String node, Asset asset, double capacity) {
      return new Edge(Optional.empty(), node, asset, false, capacity);
    }
  }

  private record Demand(String node, double weight, Optional<String> profile, double amount) {}

  /** Cuts the power network at its damage, and at its open switches unless they count as closed. */
  public static Sections ofPower(Case input, boolean closingTies) {
    PowerSystem power = input.power();
    List<Edge> edges = new ArrayList<>();
    power.substations().forEach(s -> edges.add(Edge.supplying(s.node(), s, s.limitKw())));
    for (Branch b : Iterables.filter(power.branches(), k -> !(k.locked() && k.startsOpen()))) {
      boolean tie = !closingTies && !PowerSide.startsClosed(b);
      edges.add(new Edge(Optional.of(b.from()), b.to(), b, tie, power.limitKva(b)));
    }
    return new Sections(
        input,
        Lists.transform(power.nodes(), i -> new Demand(i.id(), i.weight(), i.profile(), i.kw())),
        edges,
        input.objective().powerWeight());
  }

  /** Cuts the gas network at its damage. Storages count as supply if {@code withStorages}. */
  public static Sections ofGas(Case input, boolean withStorages) {
    GasSystem gas = input.gas();
    List<Edge> edges = new ArrayList<>();
    gas.sources().forEach(k -> edges.add(Edge.supplying(k.node(), k, k.maxSm3h())));
    if (withStorages) {
      gas.storages().forEach(k -> edges.add(Edge.supplying(k.node(), k, k.maxWithdrawSm3h())));
    }
    new GasNetwork(gas)
        .links.forEach(
            k ->
                edges.add(
                    Edge.of(k.from(), k.to(), k.asset(), Math.max(k.maxSm3h(), -k.minSm3h()))));
    return new Sections(
        input,
        Lists.transform(gas.nodes(), i -> new Demand(i.id(), i.weight(), i.profile(), i.sm3h())),
        edges,
        input.objective().gasWeight());
  }

  private Sections(Case input, List<Demand> nodes, List<Edge> edges, double networkWeight) {
    this.input = input;
    Map<Asset, Integer> jobs = jobsOf(input);
    nodes.forEach(i -> ofNode.put(i.node(), 1 + ofNode.size()));
    Partition parts = new Partition(1 + nodes.size());
    List<Edge> cut = new ArrayList<>();
    for (Edge edge : edges) {
      // Gas takes the bypass of a broken compressor.
      if (edge.tie() || (jobs.containsKey(edge.asset()) && !(edge.asset() instanceof Compressor))) {
        cut.add(edge);
      } else {
        parts.join(origin(edge), of(edge.to()));
      }
    }
    Map<Integer, Integer> numbers = new HashMap<>(Map.of(parts.leader(SUPPLY), SUPPLY));
    for (Demand i : nodes) {
      ofNode.put(
          i.node(), numbers.computeIfAbsent(parts.leader(of(i.node())), unused -> numbers.size()));
    }
    count = numbers.size();
    links =
        cut.stream()
            .map(
                e ->
                    new Link(
                        origin(e),
                        of(e.to()),
                        e.asset(),
                        jobs.getOrDefault(e.asset(), WHOLE),
                        e.tie(),
                        e.capacity()))
            .filter(link -> link.from() != link.to())
            .collect(toImmutableList());
    Map<Load, Double> amounts = new LinkedHashMap<>();
    nodes.stream()
        .filter(i -> i.amount() > 0)
        .forEach(
            i ->
                amounts.merge(
                    new Load(of(i.node()), i.weight(), i.profile(), 0), i.amount(), Double::sum));
    loads =
        amounts.entrySet().stream()
            .map(
                e ->
                    new Load(
                        e.getKey().section(),
                        e.getKey().weight(),
                        e.getKey().profile(),
                        e.getValue()))
            .collect(toImmutableList());
    double total = 0;
    for (Load load : loads) {
      for (int t = 1; t <= input.horizon().steps(); t++) {
        total += load.weight() * demand(load, t);
      }
    }
    unitWorth = total > 0 ? networkWeight / total : 0;
  }

  /** Returns the place of each damaged asset's damage in a case. */
  public static ImmutableMap<Asset, Integer> jobsOf(Case input) {
    ImmutableList<Asset> damaged = input.damageByAsset().keySet().asList();
    return IntStream.range(0, damaged.size())
        .boxed()
        .collect(toImmutableMap(damaged::get, job -> job));
  }

  private int origin(Edge edge) {
    return edge.from().map(this::of).orElse(SUPPLY);
  }

  /** Returns the section of a node. */
  public int of(String node) {
    return entry(ofNode, node);
  }

  public double demand(Load load, int step) {
    return load.amount() * input.multiplier(load.profile(), step);
  }

  /** Returns what the objective gains for a unit of demand of some weight, in one step. */
  public double worth(double weight) {
    return unitWorth * weight;
  }

  /** Returns what the objective gains for serving a load in a step. */
  public double worth(Load load, int step) {
    return worth(load.weight()) * demand(load, step);
  }
}
