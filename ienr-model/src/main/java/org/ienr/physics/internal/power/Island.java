package org.ienr.physics.internal.power;

import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.ienr.cases.Branch;
import org.ienr.cases.Case;
import org.ienr.cases.PowerNode;
import org.ienr.cases.PowerSystem;
import org.ienr.physics.internal.Forest;
import org.ienr.plan.Plan;

/** Power nodes joined by closed branches, numbered from 0. Impedances are per unit on 1 kVA. */
public final class Island {
  /** A smaller impedance than this share of the island's largest is a closed switch. */
  private static final double SWITCH_SHARE = 1e-9;

  public final List<PowerNode> nodes;
  public final List<Branch> branches;
  public final int[] from;
  public final int[] to;

  /** Never zero: a switch has a tiny reactance, which shares the flow between parallel ones. */
  public final Complex[] impedance;

  private final Map<String, Integer> numbers;
  private final double switchReactance;

  private Island(List<PowerNode> nodes, List<Branch> branches, double baseKv) {
    this.nodes = nodes;
    this.branches = branches;
    numbers = Forest.numbered(nodes);
    from = branches.stream().mapToInt(branch -> number(branch.from())).toArray();
    to = branches.stream().mapToInt(branch -> number(branch.to())).toArray();
    double perOhm = 1 / (1000 * baseKv * baseKv);
    impedance =
        branches.stream()
            .map(branch -> new Complex(branch.rOhm(), branch.xOhm()).times(perOhm))
            .toArray(Complex[]::new);
    switchReactance =
        SWITCH_SHARE
            * Math.max(
                1e-3 * perOhm, Arrays.stream(impedance).mapToDouble(Complex::abs).max().orElse(0));
    for (int branch = 0; branch < impedance.length; branch++) {
      if (isSwitch(branch)) {
        impedance[branch] = new Complex(0, switchReactance);
      }
    }
  }

  /** Returns the islands of a plan in a step. */
  public static List<Island> of(Case study, Plan plan, int step) {
    return split(study.power(), branch -> plan.conducts(branch, step));
  }

  public static List<Island> split(PowerSystem power, Predicate<Branch> closed) {
    Map<String, Integer> numbers = Forest.numbered(power.nodes());
    List<Branch> branches = power.branches().stream().filter(closed).toList();
    int[] part =
        new Forest(
                numbers.size(),
                branches.stream().mapToInt(branch -> entry(numbers, branch.from())).toArray(),
                branches.stream().mapToInt(branch -> entry(numbers, branch.to())).toArray(),
                link -> true)
            .part;
    ListMultimap<Integer, PowerNode> nodesByPart =
        Multimaps.index(power.nodes(), node -> part[entry(numbers, node)]);
    ListMultimap<Integer, Branch> branchesByPart =
        Multimaps.index(branches, branch -> part[entry(numbers, branch.from())]);
    return nodesByPart.keySet().stream()
        .map(each -> new Island(nodesByPart.get(each), branchesByPart.get(each), power.baseKv()))
        .toList();
  }

  public int size() {
    return nodes.size();
  }

  public int number(String node) {
    return entry(numbers, node);
  }

  boolean isSwitch(int branch) {
    return impedance[branch].abs() <= 2 * switchReactance;
  }

  /** Returns those of the things, grouped by node id, that are on this island. */
  public <T> List<T> select(ListMultimap<String, T> byNode) {
    return nodes.stream().flatMap(node -> byNode.get(node.id()).stream()).toList();
  }
}
