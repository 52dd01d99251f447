package org.ienr.audit;

import static org.ienr.plan.internal.Entries.entry;

import java.util.List;
import org.ienr.cases.Branch;
import org.ienr.cases.Case;
import org.ienr.plan.Flags;
import org.ienr.plan.Plan;
import org.ienr.plan.PowerPlan;

/** A branch with its ends' numbers and its part of the plan, looked up once for all steps. */
record Line(Branch branch, int from, int to, Flags conducts, PowerPlan.Flow flow) {
  static List<Line> all(Case study, Plan plan, Numbers nodes) {
    Flags always = Flags.of(plan.steps(), step -> true);
    return study.power().branches().stream()
        .map(
            branch ->
                new Line(
                    branch,
                    nodes.of(branch.from()),
                    nodes.of(branch.to()),
                    !plan.power().switches().containsKey(branch.id())
                            && !plan.repair().damage().containsKey(branch.id())
                        ? always
                        : Flags.of(plan.steps(), step -> plan.conducts(branch, step)),
                    entry(plan.power().branches(), branch)))
        .toList();
  }
}
