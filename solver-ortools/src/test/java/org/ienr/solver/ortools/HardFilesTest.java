package org.ienr.solver.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.ienr.modeling.Model;
import org.ienr.modeling.file.ModelFiles;
import org.ienr.modeling.solve.Cancellation;
import org.ienr.modeling.solve.Reason;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small files whose numbers or wording invite a false answer. */
@ParameterizedClass
@ValueSource(strings = {"highs", "scip"})
@Timeout(300)
class HardFilesTest {
  private static final Path ROOT = Path.of(System.getProperty("project.root"));
  private static final Path OWN =
      ROOT.resolve("solver-ortools/src/test/resources/org/ienr/solver/ortools");
  private static final Path READERS =
      ROOT.resolve("modeling-core/src/test/resources/org/ienr/modeling/file");

  private final Solver solver;

  HardFilesTest(String name) {
    solver = Solver.named(name);
  }

  private static Model read(String name) throws IOException {
    return ModelFiles.read((Files.exists(OWN.resolve(name)) ? OWN : READERS).resolve(name));
  }

  @ParameterizedTest
  @CsvSource({
    "big-m.lp, -2.7142857",
    "bound-at-limit.lp, -1e8",
    "cancelled-terms-objective.lp, 15",
    "free-indicator.lp, 2",
    "jobs.lp, 10",
    "lazy-level.lp, 10",
    "lazy-level.mps, -10",
    "lot-sizing.lp, 1288",
    "objsense-before-name.mps, 23",
    "penalty.lp, 1166.6667",
    "small-variance.lp, 0.8",
    "tiny-coefficient.lp, 1e10",
    "unlabelled-empty-row.lp, 2",
    "variable-named-gen.lp, 50",
    "wide-parabola.lp, -4e8"
  })
  void provesTheOptimum(String name, double optimum) throws IOException {
    Solution solution = solver.solve(read(name), SolveOptions.defaults().withGap(1e-5));

    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.objective()).isCloseTo(optimum, withinPercentage(2e-3));
    assertThat(solution.bound().orElseThrow()).isCloseTo(optimum, withinPercentage(2e-3));
  }

  @ParameterizedTest
  @CsvSource({
    "cancelled-terms-row.lp, INFEASIBLE",
    "parity.lp, INFEASIBLE",
    "parity-in-two-rows.lp, INFEASIBLE",
    "ray.lp, UNBOUNDED",
    "unix-times.lp, INFEASIBLE"
  })
  void provesThatThereIsNoOptimum(String name, Status status) throws IOException {
    Solution solution = solver.solve(read(name));

    assertThat(solution.status()).isEqualTo(status);
    assertThat(solution.reason()).isEqualTo(Reason.PROVEN);
  }

  @Test
  void aSolveThatIsCutShortGivesOnlyTrueBounds() throws IOException {
    Model model = read("bound-at-limit.lp");
    List<Solution> answers = new ArrayList<>();
    for (int polls = 1; polls < 300; polls += 1 + polls / 4) {
      AtomicInteger left = new AtomicInteger(polls);
      Cancellation soon = new Cancellation().or(() -> left.decrementAndGet() < 0);
      answers.add(solver.solve(model, SolveOptions.defaults().withCancellation(soon)));
    }

    assertThat(answers.stream().flatMapToDouble(answer -> answer.bound().stream()))
        .isNotEmpty()
        .allMatch(bound -> bound < -1e8 + 100);
    assertThat(answers)
        .extracting(Solution::reason)
        .contains(Reason.CANCELLED)
        .isSubsetOf(Reason.CANCELLED, Reason.PROVEN);
  }
}
