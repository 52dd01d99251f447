package org.ienr.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ienr.conformance.Checks.assertOptimal;
import static org.ienr.conformance.Checks.assertProven;
import static org.ienr.modeling.Algebra.constant;

import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Model;
import org.ienr.modeling.Point;
import org.ienr.modeling.Var;
import org.ienr.modeling.Vars1;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Statuses and bounds of linear models. */
interface StatusTests extends Topic {
  @Test
  default void maximizesALinearProgramWithAConstant() {
    Model model = new Model("lp");
    Var x = model.continuous("x").atLeast(0).scalar();
    Var y = model.continuous("y").atLeast(0).scalar();
    model.require("a", x.plus(y.times(2)).le(4));
    model.require("b", x.times(3).plus(y).le(6));
    model.maximize("gain", x.plus(y)).plus("gift", constant(10));
    Solution solution = solve(model);
    assertOptimal(solution, 12.8);
    assertThat(solution.value(x)).isCloseTo(1.6, within(1e-6));
  }

  @Test
  default void minimizesOverNegativeIntegersAndARangedRow() {
    Model model = new Model("ranged");
    Var x = model.integer("x").between(-9.5, 9.5).scalar();
    Var y = model.integer("y").between(-3, 3).scalar();
    model.require("range", x.times(2).plus(y.times(2)).between(-7, 5));
    model.minimize("cost", x.times(2).plus(y).minus(1));
    assertOptimal(solve(model), -10);
  }

  @Test
  default void provesAKnapsackOptimal() {
    Knapsack knapsack = new Knapsack(1);
    assertOptimal(solve(knapsack.model), knapsack.optimum);
  }

  @Test
  default void aWideGapStillGivesATrueBound() {
    Knapsack knapsack = new Knapsack(1);
    Solution solution = solve(knapsack.model, SolveOptions.defaults().withGap(0.2));
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.gap().orElseThrow()).isLessThanOrEqualTo(0.2);
    assertThat(solution.bound().orElseThrow()).isGreaterThan(knapsack.optimum - 1e-6);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  default void findsUnbounded(boolean integer) {
    Model model = new Model("unbounded");
    Var x = (integer ? model.integer("x") : model.continuous("x")).atLeast(0).scalar();
    Var y = model.continuous("y").atLeast(0).scalar();
    model.require("near", x.minus(y).between(-1, 1));
    model.maximize("gain", x.plus(y));
    assertProven(solve(model), Status.UNBOUNDED);
    Point origin = Point.builder(model).set(x, 0).set(y, 0).build();
    assertProven(solve(model, Checks.EXACT.withStart(origin)), Status.UNBOUNDED);
  }

  @Test
  default void aFreeVariableInNoRowIsUnbounded() {
    Model model = new Model("free");
    model.minimize("cost", model.continuous("x").scalar());
    assertProven(solve(model), Status.UNBOUNDED);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  default void infeasibleWinsOverAnImprovingRay(boolean integer) {
    Model model = new Model("both");
    Var x = (integer ? model.integer("x") : model.continuous("x")).atLeast(0).scalar();
    Var y = model.continuous("y").atLeast(0).scalar();
    model.require("above", x.minus(y).ge(1));
    model.require("below", y.minus(x).ge(1));
    model.maximize("gain", x.plus(y));
    assertProven(solve(model), Status.INFEASIBLE);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, Double.POSITIVE_INFINITY})
  default void infeasibleOnlyInIntegers(double reach) {
    Model model = new Model("odd cycle");
    IndexSet<Integer> nodes = IndexSet.range("nodes", 0, 4);
    Vars1<Integer> x = model.binary("x").over(nodes);
    model.forAll("edge", nodes, i -> x.at(i).plus(x.at((i + 1) % 5)).eq(1));
    model.maximize("gain", model.continuous("free").atMost(reach).scalar());
    assertProven(solve(model), Status.INFEASIBLE);
  }

  @Test
  default void aRangeThatIsEmptyIsInfeasible() {
    Model model = new Model("crossed");
    Var x = model.continuous("x").between(0, 5).scalar();
    Var y = model.continuous("y").between(0, 5).scalar();
    model.require("crossed", x.plus(y).between(3, 0));
    assertProven(solve(model), Status.INFEASIBLE);
  }

  @Test
  default void anIntegerBetweenTwoFractionsIsInfeasible() {
    Model model = new Model("narrow");
    model.maximize("gain", model.integer("x").between(0.2, 0.8).scalar());
    assertProven(solve(model), Status.INFEASIBLE);
  }

  @Test
  default void solvesTheEmptyModel() {
    assertOptimal(solve(new Model("empty")), 0);
  }

  @Test
  default void solvesAModelOfConstants() {
    Model model = new Model("constant");
    model.maximize("gift", constant(3));
    model.require("true", constant(1).le(2));
    assertOptimal(solve(model), 3);
    model.require("false", constant(2).le(1));
    assertProven(solve(model), Status.INFEASIBLE);
  }

  @Test
  default void anyFeasiblePointIsOptimalWithNoObjective() {
    Model model = new Model("feasibility");
    Var x = model.integer("x").between(0, 20).scalar();
    Var y = model.integer("y").between(0, 20).scalar();
    model.require("change", x.times(7).plus(y.times(11)).eq(58));
    Solution solution = solve(model);
    assertOptimal(solution, 0);
    assertThat(solution.value(x)).isCloseTo(2, within(1e-6));
  }

  @Test
  default void meetsALazyFamily() {
    Model model = new Model("lazy");
    Var x = model.continuous("x").between(0, 9).scalar();
    model.require("cap", x.le(4)).markLazy();
    model.maximize("gain", x);
    assertOptimal(solve(model), 4);
  }
}
