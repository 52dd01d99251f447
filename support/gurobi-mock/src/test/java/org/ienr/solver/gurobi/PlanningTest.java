package org.ienr.solver.gurobi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ienr.modeling.Algebra.norm;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.ienr.bench.Bench;
import org.ienr.cli.Main;
import org.ienr.modeling.Model;
import org.ienr.modeling.Selection;
import org.ienr.modeling.Var;
import org.ienr.modeling.search.Move;
import org.ienr.modeling.search.Search;
import org.ienr.modeling.solve.Reason;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The command and the search, on one seat. */
class PlanningTest extends Licensed {
  private static final Path PIPES =
      Path.of(System.getProperty("project.root"), "examples/cases/small/parallel-pipes.json");

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void theCommandSolvesParallelPipesInOneEnvironment(int threads) throws IOException {
    assertThat(solve("--threads=" + threads)).as("%s", err).isZero();
    JsonNode json = new ObjectMapper().readTree(out.toString());
    assertThat(json.get("status").asText()).isEqualTo("OPTIMAL");
    assertThat(json.get("verified").asBoolean()).isTrue();
    assertThat(json.at("/service/total").asDouble()).as("%s", json).isCloseTo(1.25, within(1e-9));
    assertThat(licence.runs).hasSizeGreaterThan(1);
    assertThat(licence.started).hasValue(1);
    assertThat(licence.held).hasValue(0);
  }

  @Test
  void withEverySeatTakenTheCommandSaysSo() {
    licence.seats = 0;
    int exit = untilASolveIsRefused(limit -> solve("--time-limit=" + limit.toMillis() / 1e3));
    assertThat(exit).isEqualTo(3);
    assertThat(out.toString() + err).contains("use limit (0) exceeded");
  }

  @Test
  void aBenchLeavesTheSeatToItsRuns() throws IOException {
    Bench.of(List.of(PIPES))
        .withSolvers(List.of("gurobi"))
        .withParameters(Map.of("Presolve", "0"))
        .trials();
    assertThat(licence.started).hasValue(1);
    assertThat(licence.held).hasValue(0);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void theProversPointsAreCompletedOutsideItsCallback(int threads) {
    Solution solution =
        Search.of(lazilyRated(), gurobi).solve(SolveOptions.defaults().withThreads(threads));
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.objective()).isCloseTo(7, within(1e-3));
    assertThat(licence.started).hasValue(1);
  }

  @Test
  void anEndlessTreeStopsSoThatItsFirstPointCanHaveTheSeat() {
    AtomicBoolean first = new AtomicBoolean(true);
    licence.engine =
        highs ->
            task -> {
              Result result = highs.solve(task);
              if (!task.problem().hasIntegers() || !first.getAndSet(false)) {
                return result;
              }
              await(task.limits()::isOver);
              return new Result(
                  Status.NO_SOLUTION, Optional.empty(), result.bound(), Reason.CANCELLED);
            };
    Solution solution =
        Search.of(lazilyRated(), gurobi).solve(SolveOptions.defaults().withThreads(2));
    assertThat(solution.objective()).isCloseTo(7, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({"2, true, 1", "8, true, 4", "8, false, 7"})
  void theProverGetsTheSpareThreads(int threads, boolean exploring, int expected) {
    Model model = lazilyRated();
    Search search = Search.of(model, gurobi);
    if (exploring) {
      search = search.exploring("all", (best, size, random) -> Move.freeing(Selection.all(model)));
    }
    search.solve(SolveOptions.defaults().withThreads(threads));
    assertThat(licence.runs.get(0)).containsEntry("Threads", expected);
    assertThat(licence.runs)
        .filteredOn(run -> run.get("MIPFocus").equals(1))
        .isNotEmpty()
        .allSatisfy(run -> assertThat(run).containsEntry("Threads", 1));
  }

  /** Returns a model whose optimum is 7, and whose relaxation's points need completing. */
  private static Model lazilyRated() {
    Model model = new Model("rated");
    Var x = model.integer("x").between(0, 9).scalar();
    Var y = model.continuous("y").between(0, 9).scalar();
    model.require("limit", x.times(2).le(7));
    model.require("rating", norm(x, y).le(5)).markLazy();
    model.maximize("gain", x.plus(y));
    return model;
  }

  private int solve(String flag) {
    String[] args = {
      "solve", PIPES.toString(), "--solver=gurobi", "--json", "--out=" + folder, flag
    };
    return Main.run(new PrintWriter(out), new PrintWriter(err), args);
  }
}
