package org.ienr.physics;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static org.ienr.plan.internal.Entries.entry;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.ienr.cases.Case;
import org.ienr.cases.GasNode;
import org.ienr.cases.PowerNode;
import org.ienr.physics.internal.gas.GasNetwork;
import org.ienr.plan.Flags;
import org.ienr.plan.Plan;

/**
 * A load that a plan does not serve throughout, and why.
 *
 * <p>Each cause comes from adding that one load to the plan in that step, with all else as planned.
 * It says what binds this plan; it does not prove that no other plan could serve the load.
 *
 * @param gas whether the node is a gas node rather than a power node
 * @param node the node's id
 * @param missed the kWh or Sm³ not delivered
 * @param spells the steps without service, in order, grouped by cause
 */
public record UnservedLoad(boolean gas, String node, double missed, ImmutableList<Spell> spells) {
  /** Returns a plan's unserved loads: power, then gas, in the order of the case. */
  public static ImmutableList<UnservedLoad> all(Case study, Plan plan) {
    Flags mayDrop = Flags.of(plan.steps(), study::mayDropLoads);
    List<Outage> outages = new ArrayList<>();
    for (PowerNode node : study.power().nodes()) {
      outages.add(
          new Outage(
              study.horizon(),
              mayDrop,
              false,
              node.id(),
              entry(plan.power().nodes(), node).served(),
              demand(study, node.kw(), node.profile()),
              study.power().coldLoad(node)));
    }
    for (GasNode node : study.gas().nodes()) {
      outages.add(
          new Outage(
              study.horizon(),
              mayDrop,
              true,
              node.id(),
              entry(plan.gas().nodes(), node).served(),
              demand(study, node.sm3h(), node.profile()),
              Optional.empty()));
    }
    outages.removeIf(outage -> !outage.missesAny());
    GasNetwork network = new GasNetwork(study.gas());
    PlannedGrid grid = new PlannedGrid(study, plan);
    for (int t = plan.steps(); t >= 1 && !outages.isEmpty(); t--) {
      int step = t;
      Supplier<GasHeadroom> gas =
          Suppliers.memoize(() -> new GasHeadroom(study, plan, network, grid, step));
      Supplier<Headroom> power =
          Suppliers.memoize(() -> new PowerHeadroom(study, plan, grid, gas.get(), step));
      for (Outage outage : outages) {
        outage.stepBack(step, outage.gas ? gas : power);
      }
    }
    return outages.stream().map(Outage::explained).collect(toImmutableList());
  }

  private static IntToDoubleFunction demand(Case study, double base, Optional<String> profile) {
    return step -> base * study.multiplier(profile, step) * study.horizon().stepHours();
  }

  /**
   * Consecutive steps without service, for one cause.
   *
   * @param first the first of the steps
   * @param last the last of the steps
   * @param cause what stands in the way
   */
  public record Spell(int first, int last, Cause cause) {}

  /**
   * Groups the power loads, or the gas loads, that have the same spells, with the largest loss
   * first.
   */
  public static ImmutableList<List<UnservedLoad>> alike(List<UnservedLoad> loads, boolean gas) {
    return Multimaps.asMap(
            Multimaps.index(
                Iterables.filter(loads, load -> load.gas() == gas), UnservedLoad::spells))
        .values()
        .stream()
        .sorted(Comparator.comparingDouble(group -> -missed(group)))
        .collect(toImmutableList());
  }

  /** Returns what some loads miss together. */
  public static double missed(List<UnservedLoad> loads) {
    return loads.stream().mapToDouble(UnservedLoad::missed).sum();
  }
}
