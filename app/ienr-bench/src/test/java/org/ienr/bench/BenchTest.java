package org.ienr.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.ienr.blocks.Formulation;
import org.ienr.modeling.solve.Status;
import org.ienr.planner.PlanOptions.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real processes, with solvers that really fail. */
public class BenchTest {
  @TempDir Path folder;

  /** A variant in which lines mend themselves, so that its plans are wrong. */
  public static final class NoRepairs implements Supplier<Formulation> {
    @Override
    public Formulation get() {
      return Formulation.paper().without("repair");
    }
  }

  @Test
  void aFailureCostsOneRow() throws Exception {
    BenchReport report =
        Fixtures.bench(
                Fixtures.knapsack(folder),
                "crash",
                "throw",
                "liar",
                "denier",
                "unlicensed",
                "highs")
            .run(folder);

    List<RunResult> runs = report.results();
    assertThat(runs)
        .extracting(RunResult::ending, RunResult::status, RunResult::verified)
        .containsExactly(
            tuple(Ending.CRASHED, Status.FEASIBLE, true),
            tuple(Ending.CRASHED, Status.NO_SOLUTION, false),
            tuple(Ending.REJECTED, Status.NO_SOLUTION, false),
            tuple(Ending.FINISHED, Status.INFEASIBLE, false),
            tuple(Ending.UNAVAILABLE, Status.NO_SOLUTION, false),
            tuple(Ending.FINISHED, Status.OPTIMAL, true));
    assertThat(folder.resolve("logs").resolve(runs.get(0).trial().id() + ".log"))
        .content()
        .contains("A fatal error has been detected");
    assertThat(runs.get(1).note()).contains("out of pivots");
    assertThat(runs.get(2).note()).contains("weight");
    assertThat(runs.get(5).objective()).hasValueCloseTo(-6.0, within(1e-6));
    assertThat(report.unavailable()).hasSize(1).containsEntry("unlicensed", "Get a licence.");
    assertThat(report.contradictions()).singleElement().asString().contains("denier", "highs");
    assertThat(report.standings()).extracting(Standing::solved).containsExactly(0, 0, 0, 0, 1);
    assertThat(Files.readAllLines(folder.resolve("results.csv"))).hasSize(7);
  }

  @Test
  void aHangIsKilledAndItsSolutionKept() throws Exception {
    Path reported = folder.resolve("reported");
    Bench bench =
        Fixtures.bench(Fixtures.knapsack(folder), "hang")
            .withRunner(Fixtures.runner("-Dreported=" + reported))
            .withTimeLimit(Duration.ZERO);
    RunResult run;
    // A busy machine may kill the process before it has a solution, which shows nothing.
    int seconds = 1;
    do {
      Path results = folder.resolve("after-" + seconds);
      run = bench.withGrace(Duration.ofSeconds(seconds)).run(results).results().get(0);
      seconds *= 4;
    } while (run.ending() == Ending.KILLED && !Files.exists(reported) && seconds <= 64);

    assertThat(run.ending()).isEqualTo(Ending.KILLED);
    assertThat(run.status()).isEqualTo(Status.FEASIBLE);
    assertThat(run.objective()).hasValueCloseTo(0.0, within(1e-9));
    assertThat(ProcessHandle.current().descendants()).isEmpty();
  }

  @Test
  void theAuditJudgesEachFormulation() throws Exception {
    List<RunResult> runs =
        Fixtures.bench(Fixtures.ONE_REPAIR, "highs")
            .withMethods(List.of(Method.DIRECT))
            .withFormulations(List.of("paper", NoRepairs.class.getName()))
            .run(folder)
            .results();

    assertThat(runs.get(0).status()).isEqualTo(Status.OPTIMAL);
    assertThat(runs.get(0).service()).hasValueCloseTo(0.375, within(1e-9));
    assertThat(runs.get(1).ending()).isEqualTo(Ending.REJECTED);
    assertThat(runs.get(1).note()).contains("failed the check");
  }

  @Test
  void onlyCasesHaveMethodsAndFormulations() throws Exception {
    List<Trial> trials =
        Bench.of(List.of(Fixtures.knapsack(folder), Fixtures.ONE_REPAIR))
            .withSolvers(List.of("HiGHS", "highs", "scip"))
            .withMethods(List.of(Method.values()))
            .withFormulations(List.of("tight", "paper"))
            .withSeeds(List.of(1, 2, 3))
            .trials();

    assertThat(trials).hasSize(2 * 3 + 2 * 2 * 2 * 3);
    assertThat(trials).extracting(Trial::id).doesNotHaveDuplicates();
  }

  @Test
  void anotherFileOrLimitIsAnotherRun() throws Exception {
    Path file = Fixtures.knapsack(folder);
    Bench bench = Fixtures.bench(file, "highs");
    String first = id(bench);

    assertThat(id(bench.withGrace(Duration.ZERO))).isEqualTo(first);
    assertThat(id(bench.withTimeLimit(Duration.ofSeconds(1)))).isNotEqualTo(first);
    assertThat(id(bench.withGap(0.5))).isNotEqualTo(first);
    assertThat(id(bench.withThreads(1000))).isNotEqualTo(first);
    Files.writeString(file, Files.readString(file).replace("weight 4", "weight 5"));
    assertThat(id(bench)).isNotEqualTo(first);
  }

  @Test
  void aChangeInAnIncludedFileIsAnotherRun() throws Exception {
    Path included = Files.copy(Fixtures.ONE_REPAIR, folder.resolve("base.json"));
    Path top = Files.writeString(folder.resolve("top.yaml"), "format: 1\ninclude: base.json");
    String first = id(Fixtures.bench(top, "highs"));

    Files.writeString(included, Files.readString(included).replace("0.25", "0.5"));

    assertThat(id(Fixtures.bench(top, "highs"))).isNotEqualTo(first);
  }

  @Test
  void aClassThatIsNoFormulationIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Bench.of(List.of(folder)).withFormulations(List.of("java.lang.String")))
        .withMessageContaining("tight, paper");
  }

  private static String id(Bench bench) throws Exception {
    return bench.trials().get(0).id();
  }
}
