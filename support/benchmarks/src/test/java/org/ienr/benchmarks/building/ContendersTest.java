package org.ienr.benchmarks.building;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ienr.modeling.cone.LinearEngine;
import org.ienr.modeling.lower.internal.CostScale;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;
import org.ienr.modeling.solve.Observer;
import org.ienr.modeling.solve.SolveOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ojalgo.optimisation.ExpressionsBasedModel;

/** The contenders are timed on the same problem. */
class ContendersTest {
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = ".*ARRAYS")
  void whatIsHandedOverHasTheKnownOptimum(Contender contender) {
    Workload grid = Workload.named("grid-6");
    contender.prepare(grid);
    double scale = contender.name().startsWith("DSL") ? CostScale.of(grid.model().toProblem()) : 1;
    try (Built built = contender.build(grid)) {
      assertThat(optimum(built.holder()) / scale).isCloseTo(6 * 6 * 5 / 4.0, within(1e-6));
    }
  }

  private static double optimum(Object holder) {
    if (holder instanceof MPSolver solver) {
      solver.solve();
      return solver.objective().value();
    }
    if (holder instanceof ModelBuilder model) {
      ModelSolver solver = new ModelSolver("glop");
      solver.solve(model);
      return solver.getObjectiveValue();
    }
    if (holder instanceof ExpressionsBasedModel model) {
      return model.minimise().getValue();
    }
    if (holder instanceof Pointer highs) {
      BareHighs.call("run", highs);
      return BareHighs.LIBRARY
          .getFunction("Highs_getObjectiveValue")
          .invokeDouble(new Object[] {highs});
    }
    return ((LinearEngine.Session) holder)
        .solve(SolveOptions.defaults().startClock(), 0, Optional.empty(), Observer.NONE)
        .bound()
        .orElseThrow();
  }

  @Test
  void theLoopsStateWhatTheDslStates(@TempDir Path folder) throws IOException {
    Path file = Path.of(System.getProperty("project.root"), "examples/cases/small/tanker-run.json");
    RecordedCase.record(file, folder);
    for (String name : List.of("grid-5", "fac-3", folder.toString())) {
      Workload workload = Workload.named(name);
      Contender.DSL_ARRAYS.prepare(workload);
      Contender.HAND_ARRAYS.prepare(workload);
      assertSame(
          (Problem) Contender.DSL_ARRAYS.build(workload).holder(),
          (ArraySink) Contender.HAND_ARRAYS.build(workload).holder());
    }
  }

  private static void assertSame(Problem problem, ArraySink hand) {
    Rows rows = problem.rows();
    assertThat(new int[] {hand.costs.length, hand.rowLower.length, hand.values.length})
        .containsExactly(problem.columns(), rows.size(), rows.entries());
    double sign = problem.maximizes() ? -1 : 1;
    for (int c = 0; c < problem.columns(); c++) {
      assertThat(new double[] {hand.columnLower[c], hand.columnUpper[c], sign * hand.costs[c]})
          .containsExactly(problem.lower(c), problem.upper(c), problem.cost(c));
      assertThat(hand.integrality[c] == 1).isEqualTo(problem.isInteger(c));
    }
    for (int row = 0; row < rows.size(); row++) {
      assertThat(new double[] {hand.rowLower[row], hand.rowUpper[row], hand.starts[row + 1]})
          .containsExactly(rows.lower(row), rows.upper(row), rows.start(row + 1));
    }
    for (int k = 0; k < rows.entries(); k++) {
      assertThat(new double[] {hand.indices[k], hand.values[k]})
          .containsExactly(rows.column(k), rows.coefficient(k));
    }
  }

  @Test
  void facilitiesHaveThePublishedSize() {
    assertThat(Workload.named("fac-50").size().columns()).isEqualTo(520_301);
  }
}
