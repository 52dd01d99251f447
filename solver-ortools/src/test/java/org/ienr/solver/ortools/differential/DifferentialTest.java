package org.ienr.solver.ortools.differential;

import static org.assertj.core.api.Assertions.assertThat;

import org.ienr.modeling.solve.Solver;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code -Ddifferential.models} and {@code -Ddifferential.first} choose other seeds. */
class DifferentialTest {
  @ParameterizedTest
  @ValueSource(strings = {"highs", "scip"})
  void noAnswerIsFalseAndFewAreWithheld(String name) {
    Solver solver = Solver.named(name);
    int first = Integer.getInteger("differential.first", 0);
    Tally tally = new Tally();
    for (int k = 0; k < Integer.getInteger("differential.models", 120); k++) {
      tally.add(solver, first + k);
    }
    System.out.printf(
        "%s: %s solves, %s false, %s withheld%n",
        name, tally.solves, tally.wrong.size(), tally.withheld.size());

    assertThat(tally.wrong).isEmpty();
    assertThat(tally.withheld).hasSizeLessThan((int) Math.ceil(tally.solves / 100.0));
  }

  @ParameterizedTest
  @CsvSource({
    "highs, 1019", // The last digit of a big-M
    "highs, 8356", // A ray that presolve loses
    "scip, 1892", // A first solution that costs 1e18
    "highs, 28948", // A ray beside a penalty
    "highs, 30438" // A small ball far from the origin
  })
  void rareProgramsAreAnsweredToo(String name, int seed) {
    Tally tally = new Tally();
    tally.add(Solver.named(name), seed);

    assertThat(tally.wrong).isEmpty();
    assertThat(tally.withheld).isEmpty();
  }
}
