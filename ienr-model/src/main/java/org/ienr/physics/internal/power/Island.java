package org.ienr.physics.internal.power;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.ienr.cases.Branch;
import org.ienr.cases.PowerNode;
import org.jspecify.annotations.Nullable;

/** Power nodes joined by closed branches, numbered from 0. Impedances are per unit on 1 kVA. */
public final class Island {
  /** A smaller impedance than this share of the island's largest is a closed switch. */
  private static final double SWITCH_SHARE = 1e-9;

  public final List<PowerNode> nodes;
  public final List<Branch> branches;

  /** Each node's and each branch's number in the whole network. */
  public final int[] wholeNode;

  public final int[] wholeBranch;

  public final int[] from;
  public final int[] to;

  /** Never zero: a switch has a tiny reactance, which shares the flow between parallel ones. */
  public final Complex[] impedance;

  private final Wiring wiring;
  private final int[] local;
  private final Complex ofSwitch;
  private @Nullable Circuit circuit;

  Island(Wiring wiring, int[] wholeNode, int[] wholeBranch, int[] local) {
    this.wiring = wiring;
    this.wholeNode = wholeNode;
    this.wholeBranch = wholeBranch;
    this.local = local;
    PowerNode[] members = new PowerNode[wholeNode.length];
    Arrays.setAll(members, node -> wiring.power.nodes().get(wholeNode[node]));
    nodes = Arrays.asList(members);
    Branch[] links = new Branch[wholeBranch.length];
    from = new int[links.length];
    to = new int[links.length];
    impedance = new Complex[links.length];
    double largest = 1e-3 * wiring.perOhm;
    for (int branch = 0; branch < links.length; branch++) {
      int whole = wholeBranch[branch];
      links[branch] = wiring.power.branches().get(whole);
      from[branch] = local[wiring.from[whole]];
      to[branch] = local[wiring.to[whole]];
      impedance[branch] = wiring.impedance[whole];
      largest = Math.max(largest, impedance[branch].abs());
    }
    branches = Arrays.asList(links);
    ofSwitch = new Complex(0, SWITCH_SHARE * largest);
    for (int branch = 0; branch < links.length; branch++) {
      if (isSwitch(branch)) {
        impedance[branch] = ofSwitch;
      }
    }
  }

  public int size() {
    return nodes.size();
  }

  /** Returns the number of a node of this island. */
  public int number(String node) {
    return local[wiring.number(node)];
  }

  double perOhm() {
    return wiring.perOhm;
  }

  /** Returns what the branches put into each node at 1 pu with no load: half at each end. */
  public Phasors charging() {
    Phasors shunts = new Phasors(size());
    for (int k = 0; k < from.length; k++) {
      Complex half =
          new Complex(-branches.get(k).noLoadKw(), branches.get(k).chargingKvar()).times(0.5);
      shunts.add(from[k], half);
      shunts.add(to[k], half);
    }
    return shunts;
  }

  boolean isSwitch(int branch) {
    return impedance[branch].abs() <= 2 * ofSwitch.im();
  }

  /** Returns the circuit in which these nodes hold their voltage. The last one is kept. */
  public Circuit circuit(Set<Integer> held) {
    if (circuit == null || !circuit.held.equals(held)) {
      circuit = new Circuit(this, Set.copyOf(held));
    }
    return circuit;
  }
}
