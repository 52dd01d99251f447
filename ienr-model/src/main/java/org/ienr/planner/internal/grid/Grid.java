package org.ienr.planner.internal.grid;

import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ListMultimap;
import com.google.common.primitives.Ints;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ienr.cases.Branch;
import org.ienr.cases.Case;
import org.ienr.cases.PowerNode;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.internal.Partition;
import org.ienr.physics.internal.Forest;
import org.ienr.restoration.internal.LinearFlow;

/** A case's power network, with its nodes and branches numbered as the case lists them. */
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

  private final double[][] multipliers;
  private final ImmutableMap<String, Integer> numbers;

  public Grid(Case input) {
    this.input = input;
    PowerSystem power = input.power();
    List<PowerNode> nodes = power.nodes();
    List<Branch> branches = power.branches();
    size = nodes.size();
    steps = input.horizon().steps();
    numbers = Forest.numbered(nodes);
    double perKwOhm = LinearFlow.dropPerKwOhm(power);
    from = branches.stream().mapToInt(b -> node(b.from())).toArray();
    to = branches.stream().mapToInt(b -> node(b.to())).toArray();
    resistance = branches.stream().mapToDouble(b -> perKwOhm * b.rOhm()).toArray();
    reactance = branches.stream().mapToDouble(b -> perKwOhm * b.xOhm()).toArray();
    rating = branches.stream().mapToDouble(b -> b.kva().orElse(Double.POSITIVE_INFINITY)).toArray();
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
    return input.power().nodes().get(number);
  }

  public Branch branch(int number) {
    return input.power().branches().get(number);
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
    return IntStream.range(0, from.length)
        .anyMatch(b -> branch(b).switchState().isEmpty() && !parts.join(from[b], to[b]));
  }
}
