package org.ienr.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import org.ienr.cases.Branch;
import org.ienr.cases.Case;
import org.ienr.cases.Horizon;
import org.ienr.cases.PowerNode;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.Substation;
import org.ienr.io.CaseFiles;
import org.ienr.modeling.solve.Solver;
import org.ienr.plan.Outcome;
import org.ienr.planner.PlanOptions;
import org.ienr.planner.Planner;

/** A source and two nodes in a row, for tests to lay their own equipment over. */
final class TwoLoads {
  static final Planner PLANNER = Planner.on(Solver.named("highs"));
  static final PlanOptions UNHURRIED =
      PlanOptions.defaults().withTimeLimit(Duration.ofHours(1)).withThreads(1);

  private static final Case BARE =
      Case.builder(
              Horizon.of(2, 1),
              PowerSystem.builder(10, 0.95, 1.05)
                  .add(PowerNode.of("s"), PowerNode.of("a"), PowerNode.of("b"))
                  .add(Branch.builder("sa", "s", "a").rOhm(0.01).xOhm(0.01).build())
                  .add(Branch.builder("ab", "a", "b").rOhm(0.01).xOhm(0.01).build())
                  .add(Substation.of("grid", "s", 10_000).withVoltagePu(1))
                  .build())
          .build();

  private TwoLoads() {}

  static Case with(String yaml) {
    return with(BARE, yaml);
  }

  static Case with(Case base, String yaml) {
    return CaseFiles.change(base, yaml, Path.of("change.yaml"));
  }

  static double service(Outcome outcome) {
    assertThat(outcome.verified()).as("verified: %s", outcome.violations()).isTrue();
    return outcome.service().orElseThrow().total();
  }
}
