package org.ienr.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.ienr.modeling.Model;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Status;

/** Assertions about answers. */
final class Checks {
  static final double GAP = 1e-5;
  static final SolveOptions EXACT = SolveOptions.defaults().withGap(GAP).withThreads(1);

  private Checks() {}

  /** The status and the values agree, and the values meet the model. */
  static void assertSound(Model model, Solution solution) {
    assertThat(solution.hasPoint())
        .as("%s has values", solution)
        .isEqualTo(solution.status() == Status.OPTIMAL || solution.status() == Status.FEASIBLE);
    if (solution.hasPoint()) {
      assertThat(model.check(solution.point())).isEmpty();
      double terms = model.objectiveTerms().values().stream().mapToDouble(solution::value).sum();
      assertThat(solution.objective())
          .isCloseTo(terms, within(1e-9 * Math.max(1, Math.abs(terms))));
    }
  }

  /** The objective and the bound both lie at the worked answer. */
  static void assertOptimal(Solution solution, double optimum) {
    assertThat(solution.status()).as("%s", solution).isEqualTo(Status.OPTIMAL);
    double slack = 2 * GAP * Math.max(1, Math.abs(optimum));
    assertThat(solution.objective()).isCloseTo(optimum, within(slack));
    assertThat(solution.bound().orElseThrow()).isCloseTo(optimum, within(slack));
    assertThat(solution.gap().orElseThrow()).isLessThanOrEqualTo(GAP);
  }

  /** The answer is a proof that there is no optimum, and carries no bound. */
  static void assertProven(Solution solution, Status status) {
    assertThat(solution.status()).as("%s", solution).isEqualTo(status);
    assertThat(solution.bound()).isEmpty();
  }
}
