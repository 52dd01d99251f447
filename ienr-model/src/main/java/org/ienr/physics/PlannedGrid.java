package org.ienr.physics;

import static org.ienr.plan.internal.Entries.entry;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.ienr.cases.Branch;
import org.ienr.cases.Case;
import org.ienr.cases.PowerSystem;
import org.ienr.physics.internal.power.Complex;
import org.ienr.physics.internal.power.Islands;
import org.ienr.physics.internal.power.Wiring;
import org.ienr.plan.Availability;
import org.ienr.plan.Injections;
import org.ienr.plan.Plan;
import org.ienr.plan.PowerPlan;
import org.ienr.plan.internal.steps.Columns;
import org.jspecify.annotations.Nullable;

/**
 * A plan's power network by the numbers of its nodes and branches, looked up once for all steps.
 */
final class PlannedGrid {
  final Wiring wiring;
  final Injections.Power injections;
  final Availability availability;
  private final Plan plan;
  private final List<Branch> branches;
  private final int[] mayOpen;
  private final Columns voltages;
  private final Columns kws;
  private final Columns kvars;
  private @Nullable Islands latest;

  PlannedGrid(Case study, Plan plan) {
    PowerSystem power = study.power();
    availability = Availability.of(study, plan);
    this.plan = plan;
    wiring = new Wiring(power);
    branches = power.branches();
    mayOpen =
        IntStream.range(0, branches.size())
            .filter(
                k ->
                    plan.power().switches().containsKey(branches.get(k).id())
                        || plan.repair().damage().containsKey(branches.get(k).id()))
            .toArray();
    voltages =
        new Columns(
            power.nodes().stream()
                .map(node -> entry(plan.power().nodes(), node).voltagePu())
                .toList());
    List<PowerPlan.Flow> flows =
        branches.stream().map(branch -> entry(plan.power().branches(), branch)).toList();
    kws = new Columns(flows.stream().map(PowerPlan.Flow::kw).toList());
    kvars = new Columns(flows.stream().map(PowerPlan.Flow::kvar).toList());
    injections = new Injections.Power(study, plan);
  }

  /** Returns a step's islands: those of the step asked for last, if no branch differs. */
  Islands islands(int step) {
    BitSet open = new BitSet();
    for (int branch : mayOpen) {
      open.set(branch, !plan.conducts(branches.get(branch), step));
    }
    if (latest == null || !latest.hasOpen(open)) {
      latest = new Islands(wiring, open);
    }
    return latest;
  }

  double voltagePu(int node, int step) {
    return voltages.at(step)[node];
  }

  Complex flow(int branch, int step) {
    return new Complex(kws.at(step)[branch], kvars.at(step)[branch]);
  }
}
