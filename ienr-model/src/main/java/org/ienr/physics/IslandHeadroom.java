package org.ienr.physics;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.ienr.cases.Branch;
import org.ienr.cases.Case;
import org.ienr.cases.PowerNode;
import org.ienr.cases.Substation;
import org.ienr.physics.Cause.Reason;
import org.ienr.physics.internal.BandFit;
import org.ienr.physics.internal.power.Circuit;
import org.ienr.physics.internal.power.Complex;
import org.ienr.physics.internal.power.Island;
import org.ienr.physics.internal.power.Phasors;

/** Tries an extra load on one island: first on its sources, then on the plan's linear network. */
final class IslandHeadroom implements Headroom {
  private final Case study;
  private final int step;
  private final Island island;
  private final IslandSupply supply;
  private final Set<Integer> pinned;
  private final Supplier<Planned> planned;

  /** The plan's flow in each branch, and its squared voltage at each node. */
  private static final class Planned {
    final Phasors flow;
    final double[] squaredPu;

    Planned(PlannedGrid grid, int step, Island island, IntToDoubleFunction voltagePu) {
      flow = new Phasors(island.wholeBranch.length);
      for (int i = 0; i < island.wholeBranch.length; i++) {
        flow.set(i, grid.flow(island.wholeBranch[i], step));
      }
      squaredPu =
          Arrays.stream(island.wholeNode).mapToDouble(voltagePu).map(pu -> pu * pu).toArray();
    }
  }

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
    pinned =
        supply.offers.stream()
            .filter(each -> each.source() instanceof Substation at && at.voltagePu().isPresent())
            .map(each -> island.number(each.node()))
            .collect(toImmutableSet());
    planned = Suppliers.memoize(() -> new Planned(grid, step, island, voltagePu));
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

  /**
   * At 1 pu a power S is the current conj(S), and the squared voltage moves by 2 Re(ΔV), as in
   * (7c).
   */
  private Optional<Cause> trial(String node, Complex load, double[] kw, double[] kvar) {
    Phasors current = new Phasors(island.size());
    current.set(island.number(node), load.conjugate().times(-1));
    for (int i = 0; i < kw.length; i++) {
      current.add(island.number(supply.offers.get(i).node()), new Complex(kw[i], -kvar[i]));
    }
    Circuit network = island.circuit(pinned.isEmpty() ? Set.of(0) : pinned);
    Phasors change = network.voltages(current, Map.of());
    Planned before = planned.get();
    for (int i = 0; i < island.branches.size(); i++) {
      Branch branch = island.branches.get(i);
      if (branch.kva().isPresent()
          && !Dispatch.covers(
              branch.kva().getAsDouble(),
              before.flow.get(i).plus(network.current(change, i).conjugate()).abs())) {
        return Optional.of(Cause.of(Reason.BRANCH_RATING, branch));
      }
    }
    BandFit fit = new BandFit();
    for (int i = 0; i < island.size(); i++) {
      PowerNode each = island.nodes.get(i);
      fit.add(
          each,
          before.squaredPu[i] + 2 * change.get(i).re(),
          study.power().minPu(each),
          study.power().maxPu(each));
    }
    return (pinned.isEmpty() ? fit.outsideAtAnyLevel() : fit.outside())
        .map(each -> Cause.of(Reason.VOLTAGE, each));
  }
}
