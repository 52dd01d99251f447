package org.ienr.planner.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ienr.plan.internal.Entries.entry;

import java.util.List;
import org.ienr.blocks.Formulation;
import org.ienr.cases.Branch;
import org.ienr.cases.Case;
import org.ienr.cases.Damage;
import org.ienr.cases.Horizon;
import org.ienr.cases.PowerNode;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.RepairUnit;
import org.ienr.cases.Repairs;
import org.ienr.cases.Substation;
import org.ienr.cases.Travel;
import org.ienr.modeling.Point;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Solver;
import org.ienr.planner.internal.History;
import org.ienr.planner.internal.model.Decisions;
import org.ienr.restoration.Block;
import org.ienr.restoration.Restoration;
import org.junit.jupiter.api.Test;

/** One crew and two jobs of a step each, an hour apart. The scheduler is told of no rule. */
class MendingTest {
  private static final Damage LARGE = Damage.of("a", "east", 1);
  private static final Damage SMALL = Damage.of("b", "west", 1);
  private static final Case STORM =
      Case.builder(
              Horizon.of(8, 1),
              PowerSystem.builder(12.47, 0.95, 1.05)
                  .add(PowerNode.of("root"))
                  .add(PowerNode.builder("town").kw(500).build())
                  .add(PowerNode.builder("farm").kw(10).build())
                  .add(Substation.of("grid", "root", 1000))
                  .add(Branch.builder("a", "root", "town").rOhm(0.1).xOhm(0.1).build())
                  .add(Branch.builder("b", "root", "farm").rOhm(0.1).xOhm(0.1).build())
                  .build())
          .repair(
              Repairs.builder().add(LARGE).add(SMALL).add(new RepairUnit("crew", "depot")).build())
          .travel(Travel.builder().defaultHours(1).build())
          .build();

  @Test
  void aScheduleThatTheRowsAllowIsKept() {
    // A step on the road and one at work: the lines are back in steps 3 and 5 of 8.
    assertThat(stepsInService(r -> {})).containsExactly(6L, 4L);
  }

  @Test
  void aRefusedScheduleIsDelayedNoMoreThanItMust() {
    Block smallFirst =
        r ->
            r.model.forAll(
                "order",
                r.steps,
                t -> r.repair.crews.at(LARGE, t).le(r.repair.working.at(SMALL, t)));

    assertThat(stepsInService(smallFirst)).containsExactly(4L, 4L);
  }

  /** Counts, for each job, the steps in service that both the schedule and the mended one have. */
  private static List<Long> stepsInService(Block rule) {
    Restoration r = Formulation.tight().with("rule", rule).build(STORM);
    Limits limits = SolveOptions.defaults().withThreads(1).startClock();
    Proposals proposals = new Proposals(STORM, History.NONE, limits);
    var wanted = proposals.repairs(proposals.byRule(), false);

    Point mended =
        new Starts(r, proposals, new Decisions(r), limits)
            .mended(wanted, Solver.named("highs"))
            .orElseThrow();

    assertThat(r.model.check(mended)).isEmpty();
    return r.repair.damage.stream()
        .map(
            i ->
                r.steps.stream()
                    .filter(t -> entry(wanted.damage(), i.key()).working().at(t.number()))
                    .filter(t -> mended.isOn(r.repair.working.at(i, t)))
                    .count())
        .toList();
  }
}
