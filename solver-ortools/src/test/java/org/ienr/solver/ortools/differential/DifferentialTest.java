package org.ienr.solver.ortools.differential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.stream.IntStream;
import org.ienr.modeling.solve.Solver;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * {@code -Ddifferential.models} and {@code -Ddifferential.first} choose other seeds, and {@code
 * -Ddifferential.solver} one solver.
 */
class DifferentialTest {
  @ParameterizedTest
  @CsvSource({"highs, 120", "scip, 120", "scip-conic, 16", "cbc, 24", "glop, 24", "cp-sat, 24"})
  void noAnswerIsFalseAndFewAreWithheld(String name, int models) {
    assumeTrue(System.getProperty("differential.solver", name).equals(name));
    Solver solver = Solver.named(name);
    int first = Integer.getInteger("differential.first", 0);
    Tally tally = new Tally();
    IntStream.iterate(first, seed -> seed + 1)
        .filter(seed -> Tally.suits(solver, seed))
        .limit(Integer.getInteger("differential.models", models))
        .forEach(seed -> tally.add(solver, seed));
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
    "scip-conic, 30", // A pruned optimum of a cone
    "scip, 40236", // A row that presolve finds tight but for 1e-9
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
