package org.ienr.solver.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ienr.modeling.Algebra.constant;
import static org.ienr.modeling.Algebra.norm;
import static org.ienr.modeling.Algebra.square;
import static org.ienr.modeling.Algebra.sum;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ienr.modeling.Expr;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Model;
import org.ienr.modeling.Var;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Textbook models, whose answers must not depend on the units that they are stated in. */
@ParameterizedClass
@ValueSource(strings = {"highs", "scip"})
@Timeout(300)
class UnitsTest {
  private final Solver solver;

  UnitsTest(String name) {
    solver = Solver.named(name);
  }

  /** A load flow of these eight lines loses 29.58891 kW. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 0.001, 1, 100, 1e4})
  void aFeederLosesTheSameOnEveryBase(double mva) {
    double ohms = 12.66 * 12.66 / mva;
    double r = 0.8 / ohms;
    double x = 0.5 / ohms;
    double kw = 1000 * mva;
    var lines = IndexSet.range("lines", 1, 8);
    Model model = new Model("feeder");
    var p = model.continuous("p").over(lines);
    var q = model.continuous("q").over(lines);
    var l = model.continuous("l").atLeast(0).over(lines);
    var v = model.continuous("v").between(0.81, 1.21).over(lines).initially(1);
    model.forAll(
        "active",
        lines,
        e -> p.at(e).minus(l.at(e).times(r)).minus(150 / kw).eq(e < 8 ? p.at(e + 1) : constant(0)));
    model.forAll(
        "reactive",
        lines,
        e -> q.at(e).minus(l.at(e).times(x)).minus(70 / kw).eq(e < 8 ? q.at(e + 1) : constant(0)));
    model.forAll(
        "fall",
        lines,
        e ->
            v.before(e)
                .minus(v.at(e))
                .plus(l.at(e).times(r * r + x * x))
                .eq(p.at(e).times(2 * r).plus(q.at(e).times(2 * x))));
    model.forAll("current", lines, e -> square(p.at(e), q.at(e)).le(l.at(e), v.before(e)));
    model.minimize("loss", sum(lines, l::at).times(r * kw));

    assertOptimum(model, 29.58891);
  }

  @ParameterizedTest
  @ValueSource(doubles = {2e-5, 0.002, 20})
  void aPortfolioHasTheLeastVariance(double volatility) {
    double[][] returns = new double[40][10];
    Random random = new Random(7);
    for (double[] day : returns) {
      double market = random.nextGaussian();
      for (int i = 0; i < day.length; i++) {
        day[i] = volatility * (0.3 * market + (0.7 + 0.06 * i) * random.nextGaussian());
      }
    }
    double least = leastSquares(returns);

    assertOptimum(portfolio(returns, true), least);
    assertOptimum(portfolio(returns, false), Math.sqrt(least));
  }

  private static Model portfolio(double[][] returns, boolean squared) {
    var assets = IndexSet.range("assets", 0, returns[0].length - 1);
    Model model = new Model("portfolio");
    var share = model.continuous("share").atLeast(0).over(assets);
    Var risk = model.continuous("risk").atLeast(0).scalar();
    List<Expr> days =
        IntStream.range(0, returns.length)
            .mapToObj(t -> sum(assets, i -> share.at(i).times(returns[t][i])))
            .toList();
    model.require("budget", sum(assets, share::at).eq(1));
    model.require("risk", squared ? square(days).le(risk) : norm(days).le(risk));
    model.minimize("risk", risk);
    return model;
  }

  /** Moves money between pairs of assets, each time by the best amount. */
  private static double leastSquares(double[][] returns) {
    double[] share = new double[returns[0].length];
    share[0] = 1;
    double[] daily = IntStream.range(0, returns.length).mapToDouble(t -> returns[t][0]).toArray();
    Random random = new Random(1);
    for (int move = 0; move < 20_000; move++) {
      int from = random.nextInt(share.length);
      int to = (from + random.nextInt(1, share.length)) % share.length;
      double slope = 0;
      double curvature = 0;
      for (int t = 0; t < daily.length; t++) {
        slope += daily[t] * (returns[t][to] - returns[t][from]);
        curvature += Math.pow(returns[t][to] - returns[t][from], 2);
      }
      double amount = Math.max(-share[to], Math.min(share[from], -slope / curvature));
      share[from] -= amount;
      share[to] += amount;
      for (int t = 0; t < daily.length; t++) {
        daily[t] += amount * (returns[t][to] - returns[t][from]);
      }
    }
    return IntStream.range(0, daily.length).mapToDouble(t -> daily[t] * daily[t]).sum();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e20, 1e30, Double.MAX_VALUE})
  void aHugeBoundIsNone(double huge) {
    Model model = new Model("trade");
    Var sold = model.continuous("sold").between(0, huge).scalar();
    Var bought = model.continuous("bought").between(-huge, huge).scalar();
    model.require("stock", sold.minus(bought).le(1));
    model.require("market", sold.le(huge));
    model.maximize("income", sold);

    assertThat(solver.solve(model).status()).isEqualTo(Status.UNBOUNDED);
  }

  @Test
  void termsThatCancelAreNoTerm() {
    Model model = new Model("swap");
    Var swap = model.continuous("swap").atLeast(0).scalar();
    Var sold = model.continuous("sold").between(0, 3).scalar();
    model
        .maximize("gain", swap.times(1.1).plus(swap.times(2.2)).plus(sold.times(5)))
        .minus("price", swap.times(3.3));
    assertOptimum(model, 15);

    model.require("need", swap.times(0.1).plus(swap.times(0.2)).minus(swap.times(0.3)).ge(1));
    assertThat(solver.solve(model).status()).isEqualTo(Status.INFEASIBLE);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-50, 1e-17, 1e-11})
  void whatRoundingLeftOfAZeroMayBeHeld(double dust) {
    Model model = new Model("held");
    Var flow = model.continuous("flow").between(dust, dust).scalar();
    Var open = model.binary("open").scalar();
    Var sold = model.continuous("sold").between(0, 3).scalar();
    model.require("valve", flow.le(open.times(50)).and(open.eq(0)));
    model.maximize("gain", sold);

    assertOptimum(model, 3);
  }

  @Test
  void aContradictionInTinyUnitsIsOne() {
    Model model = new Model("farads");
    Var one = model.continuous("one").between(0, 1e-12).scalar();
    Var other = model.continuous("other").between(0, 2e-12).scalar();
    model.require("need", one.plus(other).ge(4e-12));

    assertThat(solver.solve(model).status()).isEqualTo(Status.INFEASIBLE);
  }

  private void assertOptimum(Model model, double optimum) {
    Solution solution = solver.solve(model);
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.objective()).isCloseTo(optimum, withinPercentage(0.011));
    assertThat(solution.bound().orElseThrow())
        .isBetween(optimum * (1 - 2e-4), optimum * (1 + 1e-5));
  }
}
