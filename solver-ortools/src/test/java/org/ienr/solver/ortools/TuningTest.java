package org.ienr.solver.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ienr.modeling.Algebra.norm;
import static org.ienr.modeling.Algebra.sum;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Model;
import org.ienr.modeling.Var;
import org.ienr.modeling.Vars1;
import org.ienr.modeling.solve.Reason;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Status;
import org.ienr.modeling.solve.Tuning;
import org.ienr.modeling.solve.UnsupportedModelException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The solvers' own parameters, logs and counts. */
class TuningTest {
  private static final SolveOptions EXACT = SolveOptions.defaults().withGap(0).withThreads(1);

  /** A knapsack of three capacities, in whole items if the solver takes them. */
  static Model knapsack(Solver solver) {
    Random random = new Random(3);
    Model model = new Model("knapsack");
    IndexSet<Integer> items = IndexSet.range("items", 1, 24);
    Vars1<Integer> take =
        (solver.takesIntegers() ? model.integer("take") : model.continuous("take"))
            .between(0, 1)
            .over(items);
    model.forAll(
        "room",
        IndexSet.range("capacities", 1, 3),
        unused -> sum(items, i -> take.at(i).times(random.nextInt(100, 999))).le(6000));
    model.maximize("value", sum(items, i -> take.at(i).times(random.nextInt(500, 999))));
    return model;
  }

  private static Solver tuned(String name, String key, String value) {
    return Solver.named(name).tuned(Tuning.none().withParameter(key, value));
  }

  @ParameterizedTest
  @CsvSource({
    "highs, Running HiGHS|Solving report",
    "scip, SCIP Status",
    "scip-conic, SCIP Status",
    "cbc, Result - Optimal",
    "glop, status: OPTIMAL",
    "cp-sat, CpSolverResponse"
  })
  void logsAndCountsWithoutChangingTheAnswer(String name, String expected) {
    List<String> log = new ArrayList<>();
    Solver plain = Solver.named(name);
    Solution logged = plain.tuned(Tuning.none().withLog(log::add)).solve(knapsack(plain), EXACT);
    int lines = log.size();
    Solution silent = plain.solve(knapsack(plain), EXACT);

    assertThat(String.join("\n", log)).containsPattern(expected);
    assertThat(log).hasSize(lines).noneMatch(line -> line.contains("\n"));
    assertThat(logged.status()).isEqualTo(Status.OPTIMAL);
    assertThat(logged.objective()).isCloseTo(silent.objective(), within(1e-6));
    assertThat(silent.effort().orElseThrow().iterations()).isPositive();
    assertThat(silent.effort().orElseThrow().nodes() > 0).isEqualTo(plain.takesIntegers());
  }

  /** A fraction that a decimal comma cut short would be 0, and the solve would end as proven. */
  @ParameterizedTest
  @CsvSource({
    "highs, mip_rel_gap, 0.5",
    "highs, mip_max_improving_sols, 1",
    "scip, limits/gap, 0.5",
    "scip, limits/solutions, 1",
    "cbc, ratioGap, 0.5",
    "cbc, maxNodes, 0",
    "glop, max_number_of_iterations, 1",
    "glop, objective_lower_limit, 0",
    "cp-sat, relative_gap_limit, 0.5",
    "cp-sat, stop_after_first_solution, true"
  })
  void aParameterThatStopsTheSolverIsALimit(String name, String key, String value) {
    Solver solver = tuned(name, key, value);

    assertThat(solver.solve(knapsack(solver), EXACT).reason()).isEqualTo(Reason.WORK_LIMIT);
  }

  @ParameterizedTest
  @CsvSource({
    "highs, mip_rel_gap, '0,5'",
    "highs, mip_rel_gap, -1",
    "highs, mip_max_nodes, 1.5",
    "highs, presolve, maybe",
    "highs, mip_detect_symmetry, 2",
    "highs, objective_bound, 0",
    "scip, limits/gap, -1",
    "scip, limits/gap, NaN",
    "scip, lp/initalgorithm, z",
    "scip-conic, presolving/maxrounds, 1e12",
    "cbc, cuts, sometimes",
    "cbc, strategy, 2",
    "cbc, integerTolerance, 0.5",
    "highs, dual_feasibility_tolerance, 1e3",
    "scip, constraints/countsols/active, true",
    "scip-conic, constraints/nonlinear/assumeconvex, true",
    "glop, primal_feasibility_tolerance, 0",
    "cp-sat, mip_drop_tolerance, 100",
    "cp-sat, use_exact_lp_reason, false",
    "cp-sat, instantiate_all_variables, false",
    "cp-sat, cut_max_active_count_value, 0",
    "highs, user_objective_scale, -30",
    "highs, large_matrix_value, 10",
    "cbc, export, model.mps",
    "glop, primal_feasibility_tolerance, -1",
    "glop, initial_basis, ANY",
    "cp-sat, num_workers, -1",
    "cp-sat, mip_max_bound, 10"
  })
  void aBadValueIsRefusedByName(String name, String key, String value) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> tuned(name, key, value))
        .withMessageContaining("'" + key + "'");
  }

  @ParameterizedTest
  @CsvSource({
    "highs, solver, ipm",
    "scip, lp/initalgorithm, p",
    "scip, misc/usesymmetry, 0",
    "scip, heuristics/rens/addallsols, on",
    "scip, constraints/nonlinear/checkvarlocks, d",
    "scip, numerics/dualfeastol, 1e-8",
    "cbc, CUTS, OFF",
    "cp-sat, search_branching, pseudo_cost_search"
  })
  void otherSettingsGiveTheSameOptimum(String name, String key, String value) {
    Solver solver = tuned(name, key, value);
    Solution solution = solver.solve(knapsack(solver), EXACT);

    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.objective())
        .isCloseTo(new HighsSolver().solve(knapsack(solver), EXACT).objective(), within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"highs", "scip", "cp-sat"})
  void aFailingLogFailsTheSolve(String name) {
    RuntimeException failure = new IllegalStateException("the disk is full");
    Tuning failing =
        Tuning.none()
            .withLog(
                line -> {
                  throw failure;
                });
    Solver solver = Solver.named(name).tuned(failing);

    assertThatThrownBy(() -> solver.solve(knapsack(solver), EXACT)).isSameAs(failure);
  }

  @ParameterizedTest
  @CsvSource({"time, 0, TIME_LIMIT", "time, 1e6, WORK_LIMIT", "softtime, -1, WORK_LIMIT"})
  void ofTwoLimitsTheReasonIsTheOneReached(String key, String seconds, Reason reason) {
    Tuning both =
        Tuning.none()
            .withParameter("limits/" + key, seconds)
            .withParameter("limits/solutions", "1");
    Solver solver = new ScipSolver().tuned(both);

    assertThat(solver.solve(knapsack(solver), EXACT).reason()).isEqualTo(reason);
  }

  @Test
  void onlyConicScipIsHandedTheCone() {
    Model model = new Model("disc");
    Var x = model.integer("x").between(-9, 9).scalar();
    Var y = model.continuous("y").between(-9, 9).scalar();
    model.require("disc", norm(x, y).le(5));
    model.maximize("gain", x.times(3).plus(y.times(4)));
    for (String name : List.of("scip", "scip-conic")) {
      List<String> log = new ArrayList<>();
      Solution solution = Solver.named(name).tuned(Tuning.none().withLog(log::add)).solve(model);

      assertThat(solution.objective()).isCloseTo(25, within(1e-3));
      assertThat(log.stream().anyMatch(line -> line.contains("of type <nonlinear>")))
          .isEqualTo(name.equals("scip-conic"));
    }
  }

  @Test
  void cpSatTakesBoundsFromTheRowsAndCutsNoRangeOff() {
    Model model = new Model("wide");
    Var x = model.integer("x").atLeast(0).scalar();
    Var y = model.integer("y").atLeast(0).scalar();
    model.maximize("gain", x.times(2).plus(y.times(3)));
    assertThatExceptionOfType(UnsupportedModelException.class)
        .isThrownBy(() -> new CpSatSolver().solve(model))
        .withMessageContaining("which x lacks");

    model.require("room", x.times(3).plus(y.times(5)).le(300_000_000));
    assertThat(new CpSatSolver().solve(model, EXACT).objective()).isCloseTo(2e8, within(200.0));
  }
}
