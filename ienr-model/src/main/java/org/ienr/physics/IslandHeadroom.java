package org.ienr.physics;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.ienr.cases.Case;
import org.ienr.cases.PowerNode;
import org.ienr.cases.Substation;
import org.ienr.physics.internal.power.Complex;
import org.ienr.physics.internal.power.Island;
import org.ienr.physics.internal.power.Phasors;

/** Tries an extra load on one island: first on its sources, then on the plan's linear network. */
final class IslandHeadroom implements Headroom {
  private final Case study;
  private final int step;
  private final Island island;
  private final IslandSupply supply;
  private final Supplier<NetworkTrial> network;

  /** Takes the voltages by the nodes' numbers in the whole network. */
  IslandHeadroom(
      Case study,
      PlannedGrid grid,
      int step,
      Island island,
      IslandSupply supply,
      IntToDoubleFunction voltagePu) {
    this.study = study;
    this.step = step;
    this.island = island;
    this.supply = supply;
    network = Suppliers.memoize(() -> network(grid, voltagePu));
  }

  private NetworkTrial network(PlannedGrid grid, IntToDoubleFunction voltagePu) {
    Set<Integer> pinned =
        supply.offers.stream()
            .filter(each -> each.source() instanceof Substation at && at.voltagePu().isPresent())
            .map(each -> island.number(each.node()))
            .collect(toImmutableSet());
    Phasors flow = new Phasors(island.wholeBranch.length);
    for (int i = 0; i < island.wholeBranch.length; i++) {
      flow.set(i, grid.flow(island.wholeBranch[i], step));
    }
    double[] squaredPu =
        Arrays.stream(island.wholeNode).mapToDouble(voltagePu).map(pu -> pu * pu).toArray();
    return RadialTrial.suits(island, pinned)
        ? new RadialTrial(study.power(), island, pinned, flow, squaredPu)
        : new NetworkTrial(study.power(), island, pinned, flow, squaredPu);
  }

  @Override
  public Optional<Cause> obstacle(String node, double factor) {
    Complex load = load(node).times(factor);
    return supply.shortage(load).or(() -> networkLimit(node, load));
  }

  private Optional<Cause> networkLimit(String node, Complex load) {
    double[] kw = supply.spare(load, Complex::re);
    double[] kvar = supply.spare(load, Complex::im);
    return Dispatch.obstacle(
        kw,
        lead ->
            trial(
                node,
                load,
                Dispatch.share(kw, lead, load.re()),
                Dispatch.share(kvar, lead, load.im())));
  }

  @Override
  public boolean book(String node, Reserves reserves) {
    return supply.book(load(node), reserves);
  }

  private Complex load(String id) {
    PowerNode node = island.nodes.get(island.number(id));
    return new Complex(node.kw(), node.kvar()).times(study.multiplier(node.profile(), step));
  }

  private Optional<Cause> trial(String node, Complex load, double[] kw, double[] kvar) {
    Map<Integer, Complex> current = new HashMap<>();
    current.put(island.number(node), load.conjugate().times(-1));
    for (int i = 0; i < kw.length; i++) {
      if (kw[i] != 0 || kvar[i] != 0) {
        current.merge(
            island.number(supply.offers.get(i).node()),
            new Complex(kw[i], -kvar[i]),
            Complex::plus);
      }
    }
    return network.get().obstacle(current);
  }
}
