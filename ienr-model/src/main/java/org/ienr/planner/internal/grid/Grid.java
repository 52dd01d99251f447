package org.ienr.planner.internal.grid;

import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ListMultimap;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ienr.cases.Branch;
import org.ienr.cases.Capacitor;
import org.ienr.cases.Case;
import org.ienr.cases.PowerNode;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.internal.Partition;
import org.ienr.physics.internal.Forest;
import org.ienr.restoration.internal.LinearFlow;

/**
 * A case's power network, with its nodes and branches numbered as the case lists them. Each
 * capacitor follows as one more node, with kvar alone, on a branch of no impedance.
 */
public final class Grid {
  public final Case input;
  public final int size;
  public final int steps;

  final int[] from;
  final int[] to;

  /** By branch: the fall in squared voltage for a kW, and for a kvar. */
  final double[] resistance;

  final double[] reactance;
  final double[] rating;

  /** By branch: the circuits that are parallel to it, and itself. */
  final int[][] circuits;

  /** The branches that have a switch. */
  final int[] switches;

  /** By node: its branches. */
  final int[][] branchesAt;

  /** By node: the band of the squared voltage. */
  final double[] lowest;

  final double[] highest;
  final double[] kw;
  final double[] kvar;
  final double[] weight;

  private final List<PowerNode> nodes;
  private final List<Branch> branches;
  private final double[][] multipliers;
  private final ImmutableMap<String, Integer> numbers;

  public Grid(Case input) {
    this.input = input;
    PowerSystem power = input.power();
    nodes = new ArrayList<>(power.nodes());
    branches = new ArrayList<>(power.branches());
    for (Capacitor k : power.capacitors()) {
      nodes.add(PowerNode.builder(k.id()).kvar(-k.kvar()).minPu(0).maxPu(2).build());
      branches.add(Branch.builder(k.id(), k.node(), k.node()).rOhm(0).xOhm(0).build());
    }
    size = nodes.size();
    steps = input.horizon().steps();
    numbers = Forest.numbered(power.nodes());
    double perKwOhm = LinearFlow.dropPerKwOhm(power);
    from = branches.stream().mapToInt(b -> node(b.from())).toArray();
    to = branches.stream().mapToInt(b -> node(b.to())).toArray();
    for (int k = 0; k < power.capacitors().size(); k++) {
      to[power.branches().size() + k] = power.nodes().size() + k;
    }
    circuits = IntStream.range(0, from.length).mapToObj(b -> new int[] {b}).toArray(int[][]::new);
    IntStream.range(0, power.branches().size())
        .boxed()
        .collect(Collectors.groupingBy(b -> branches.get(b).corridor()))
        .values()
        .forEach(alike -> alike.forEach(b -> circuits[b] = Ints.toArray(alike)));
    resistance = branches.stream().mapToDouble(b -> perKwOhm * b.rOhm()).toArray();
    reactance = branches.stream().mapToDouble(b -> perKwOhm * b.xOhm()).toArray();
    rating = branches.stream().mapToDouble(power::limitKva).toArray();
    switches =
        IntStream.range(0, from.length).filter(b -> branch(b).switchState().isPresent()).toArray();
    ListMultimap<Integer, Integer> incident = ArrayListMultimap.create(size, 2);
    for (int b = 0; b < from.length; b++) {
      incident.put(from[b], b);
      incident.put(to[b], b);
    }
    branchesAt =
        IntStream.range(0, size).mapToObj(i -> Ints.toArray(incident.get(i))).toArray(int[][]::new);
    lowest = nodes.stream().mapToDouble(i -> Math.pow(power.minPu(i), 2)).toArray();
    highest = nodes.stream().mapToDouble(i -> Math.pow(power.maxPu(i), 2)).toArray();
    kw = nodes.stream().mapToDouble(PowerNode::kw).toArray();
    kvar = nodes.stream().mapToDouble(PowerNode::kvar).toArray();
    weight = nodes.stream().mapToDouble(PowerNode::weight).toArray();
    Map<Optional<String>, double[]> profiles = new HashMap<>();
    multipliers =
        nodes.stream()
            .map(i -> profiles.computeIfAbsent(i.profile(), this::byStep))
            .toArray(double[][]::new);
  }

  private double[] byStep(Optional<String> profile) {
    return IntStream.rangeClosed(1, steps).mapToDouble(t -> input.multiplier(profile, t)).toArray();
  }

  public int node(String id) {
    return entry(numbers, id);
  }

  public PowerNode node(int number) {
    return nodes.get(number);
  }

  public Branch branch(int number) {
    return branches.get(number);
  }

  /** Returns the capacitor that a node stands for, if it does. */
  Optional<Capacitor> capacitor(int node) {
    int number = node - input.power().nodes().size();
    return number < 0 ? Optional.empty() : Optional.of(input.power().capacitors().get(number));
  }

  /** Returns whether a branch is closed, and no plan can open it. */
  boolean isFixed(int branch) {
    return !branch(branch).isOperable() && !branch(branch).startsOpen();
  }

  /**
   * Joins a branch's ends, and returns false if that closes a loop. {@code joined} gathers the
   * branches that were taken.
   */
  boolean join(int branch, Partition parts, BitSet joined) {
    boolean radial =
        parts.join(from[branch], to[branch])
            || Arrays.stream(circuits[branch]).anyMatch(joined::get);
    joined.set(branch, radial);
    return radial;
  }

  double multiplier(int node, int step) {
    return multipliers[node][step - 1];
  }

  int across(int branch, int node) {
    return from[branch] + to[branch] - node;
  }

  /** Returns whether some loop has no switch. */
  public boolean hasFixedLoop() {
    Partition parts = new Partition(size);
    BitSet joined = new BitSet();
    return IntStream.range(0, from.length).anyMatch(b -> isFixed(b) && !join(b, parts, joined));
  }
}
