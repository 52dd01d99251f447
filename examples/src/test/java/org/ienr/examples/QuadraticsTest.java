package org.ienr.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ienr.modeling.Algebra.square;
import static org.ienr.modeling.Algebra.sum;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ienr.modeling.Expr;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Model;
import org.ienr.modeling.Var;
import org.ienr.modeling.solve.Priorities;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Quadratic objectives and inequalities, against closed forms. */
class QuadraticsTest {
  private static final SolveOptions EXACT = SolveOptions.defaults().withGap(1e-5);
  private static final int RUNS = Integer.getInteger("quadratics.runs", 12);

  private final Model model = new Model("plane");
  private final Var x = model.continuous("x").scalar();
  private final Var y = model.continuous("y").scalar();

  /**
   * Q has any rank, and each variable and the objective their own unit. The optimum is drawn first:
   * the linear terms then make the gradient vanish there, or push against a bound that it lies on.
   */
  @ParameterizedTest
  @ValueSource(strings = {"highs", "scip"})
  void findsAPlantedOptimumInAnyUnits(String solver) {
    for (int seed = 0; seed < RUNS; seed++) {
      Random random = new Random(7919L * seed);
      int n = seed % 6 == 5 ? 20 : 2 + random.nextInt(5);
      double[][] q = new double[n][n];
      for (int rank = 1 + random.nextInt(n); rank > 0; rank--) {
        double[] factor = random.doubles(n, -1, 1).toArray();
        IntStream.range(0, n * n).forEach(k -> q[k / n][k % n] += factor[k / n] * factor[k % n]);
      }
      double[] best = random.doubles(n, -1, 3).map(value -> Math.max(0, value)).toArray();
      double[] unit = random.doubles(n, -4, 4).map(power -> Math.pow(10, power)).toArray();
      double weight = (seed % 2 == 0 ? 1 : -1) * Math.pow(10, random.nextDouble(-6, 6));
      double[] linear = new double[n];
      double optimum = -1;
      for (int i = 0; i < n; i++) {
        linear[i] = best[i] == 0 ? random.nextDouble() : 0;
        for (int j = 0; j < n; j++) {
          linear[i] -= 2 * q[i][j] * best[j];
          optimum -= best[i] * q[i][j] * best[j];
        }
      }
      var set = IndexSet.range("set", 0, n - 1);
      Model drawn = new Model("drawn");
      var v = drawn.continuous("v").atLeast(0).over(set).atMost(i -> 5 / unit[i]);
      Expr term =
          sum(set, set, (i, j) -> v.at(i).times(unit[i] * q[i][j] * unit[j]).times(v.at(j)))
              .plus(sum(set, i -> v.at(i).times(unit[i] * linear[i])))
              .minus(1)
              .times(weight);
      if (weight > 0) {
        drawn.minimize("f", term);
      } else {
        drawn.maximize("f", term);
      }

      Solution solution = Solver.named(solver).solve(drawn, SolveOptions.defaults());

      assertThat(solution.status()).as("seed %s: %s", seed, solution).isEqualTo(Status.OPTIMAL);
      for (double value :
          List.of(solution.value(term), solution.objective(), solution.bound().orElseThrow())) {
        assertThat(value / weight).as("seed %s", seed).isCloseTo(optimum, withinPercentage(0.015));
      }
      assertThat(drawn.check(solution.point())).isEmpty();
    }
  }

  /** With equal correlations ρ, equal shares are best, and leave σ² (ρ + (1 − ρ) / n). */
  @Test
  void solvesADenseMatrixOfDailyReturns() {
    var assets = IndexSet.range("assets", 1, 100);
    var w = model.continuous("w").atLeast(0).over(assets);
    model.require("budget", sum(w).eq(1));
    model.minimize(
        "risk",
        sum(assets, assets, (i, j) -> w.at(i).times(w.at(j)).times(i.equals(j) ? 4e-6 : 4e-7)));
    Solution solution = Solver.named("highs").solve(model);
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.objective()).isCloseTo(4e-6 * (0.1 + 0.9 / 100), withinPercentage(0.011));
  }

  @ParameterizedTest
  @ValueSource(strings = {"highs", "scip"})
  void keepsTheDigitsOfShiftedFactors(String solver) {
    Expr dx = x.minus(1e7);
    Expr dy = y.plus(3e6);
    model.require("apart", dx.plus(dy).ge(2));
    model.minimize("f", dx.times(dx).plus(dx.times(dy)).plus(dy.times(dy)));
    Solution solution = Solver.named(solver).solve(model, EXACT);
    assertThat(solution.objective()).isCloseTo(3, within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"highs", "scip"})
  void anInequalityMayHoldProducts(String solver) {
    model.require("ellipse", x.times(x.plus(y)).plus(y.times(y)).le(3));
    model.maximize("reach", x.plus(y));
    assertThat(Solver.named(solver).solve(model, EXACT).objective()).isCloseTo(2, within(1e-4));

    model.require("under", x.times(x).negated().minus(y).ge(0));
    model.clearObjective();
    model.maximize("height", y.plus(x));
    assertThat(Solver.named(solver).solve(model, EXACT).objective()).isCloseTo(0.25, within(1e-4));
  }

  @Test
  void squaresServeAsTermsAndAsPriorities() {
    Var n = model.integer("n").between(-9, 9).scalar();
    model.require("line", x.plus(y).eq(n));
    model.minimize("near", square(n.minus(2.6))).plus("small", square(x, y));
    Solver solver = Solver.named("highs");
    assertThat(solver.solve(model, EXACT).objective()).isCloseTo(0.36 + 2, within(1e-4));
    Solution ranked = Priorities.first("near").within(0.01).solve(solver, model, EXACT);
    assertThat(ranked.value(model.objectiveTerms().get("small"))).isCloseTo(4.5, within(1e-3));
  }

  @Test
  void aFlatDirectionThatPaysIsUnbounded() {
    model.minimize("f", x.minus(y).times(x.minus(y)).minus(x));
    assertThat(Solver.named("highs").solve(model).status()).isEqualTo(Status.UNBOUNDED);
  }
}
