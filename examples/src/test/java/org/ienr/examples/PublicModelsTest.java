package org.ienr.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.ienr.modeling.Model;
import org.ienr.modeling.file.ModelFiles;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Status;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Other people's model files, read in place, against their known results. */
@Tag("slow")
class PublicModelsTest {
  private static final Path FOLDER =
      Path.of(System.getProperty("project.root"), "..", "shared", "public", "models");

  @TempDir Path scratch;

  @TestFactory
  Stream<DynamicTest> onHighs() throws IOException {
    return eachFile((model, known) -> assertResult(model, "highs", known));
  }

  @TestFactory
  Stream<DynamicTest> onScip() throws IOException {
    return eachFile((model, known) -> assertResult(model, "scip", known));
  }

  @TestFactory
  Stream<DynamicTest> onTheOtherSolversThatSuit() throws IOException {
    return eachFile(
        (model, known) -> {
          Problem problem = model.toProblem();
          boolean linear = problem.cones().isEmpty();
          assertResult(model, linear ? "cbc" : "scip-conic", known);
          if (linear && !problem.hasIntegers()) {
            assertResult(model, "glop", known);
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> afterARoundTripThroughEveryFormat() throws IOException {
    return eachFile(
        (original, known) -> {
          Model model = original;
          for (String extension : List.of("lp", "mps.gz", "cbf")) {
            Path file = scratch.resolve("model." + extension);
            ModelFiles.write(model, file);
            model = ModelFiles.read(file);
          }
          assertResult(model, "highs", known);
        });
  }

  @TestFactory
  Stream<DynamicTest> asHighsReadsWhatWeWrite() throws IOException {
    return eachFile(
        (model, known) -> {
          for (String extension : List.of("mps", "lp")) {
            Path file = scratch.resolve("linear." + extension);
            ModelFiles.write(model, file);
            if (model.toProblem().cones().isEmpty()) {
              HighsReader.assertAgrees(file);
            } else {
              assertThat(ModelFiles.read(file).toProblem().cones())
                  .hasSameSizeAs(model.toProblem().cones());
            }
          }
        });
  }

  private static Stream<DynamicTest> eachFile(BiConsumer<Model, String> check) throws IOException {
    Path table = FOLDER.resolve("expected.tsv");
    assumeTrue(Files.exists(table), "The public model files are not at " + FOLDER);
    return Files.readAllLines(table).stream()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .map(
            row ->
                dynamicTest(
                    row[0], () -> check.accept(ModelFiles.read(FOLDER.resolve(row[0])), row[1])));
  }

  private static void assertResult(Model model, String solver, String known) {
    Solution solution = Solver.named(solver).solve(model, SolveOptions.defaults().withGap(1e-6));
    if (known.equals("INFEASIBLE") || known.equals("UNBOUNDED")) {
      assertThat(solution.status()).as("%s", model).isEqualTo(Status.valueOf(known));
      return;
    }
    double optimum = Double.parseDouble(known);
    assertThat(solution.status()).as("%s", model).isEqualTo(Status.OPTIMAL);
    assertThat(solution.objective())
        .as("%s", model)
        .isCloseTo(optimum, within(1e-6 * Math.max(1, Math.abs(optimum))));
    assertThat(model.check(solution.point())).isEmpty();
  }
}
