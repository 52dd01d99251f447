package org.ienr.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ienr.conformance.Checks.assertOptimal;
import static org.ienr.conformance.Checks.assertProven;
import static org.ienr.modeling.Algebra.norm;
import static org.ienr.modeling.Algebra.square;

import java.time.Duration;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Model;
import org.ienr.modeling.Point;
import org.ienr.modeling.Var;
import org.ienr.modeling.Vars1;
import org.ienr.modeling.solve.Capability;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Start values and fixed variables. */
interface StartTests extends Topic {
  @Test
  default void aWholeStartIsKeptWhenThereIsNoTime() {
    Knapsack knapsack = new Knapsack(1);
    Point start = knapsack.first(5);
    Solution solution =
        solve(knapsack.model, Checks.EXACT.withStart(start).withTimeLimit(Duration.ZERO));
    assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
    assertThat(solution.point().toArray(knapsack.model)).isEqualTo(start.toArray(knapsack.model));
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 30})
  default void aPoorOrInfeasibleStartDoesNoHarm(int taken) {
    Knapsack knapsack = new Knapsack(1);
    SolveOptions options = Checks.EXACT.withStart(knapsack.first(taken));
    assertOptimal(solve(knapsack.model, options), knapsack.optimum);
  }

  @Test
  default void anInfeasibleStartIsNeverASolution() {
    Knapsack knapsack = new Knapsack(1);
    SolveOptions options = Checks.EXACT.withStart(knapsack.first(30)).withTimeLimit(Duration.ZERO);
    assertThat(solve(knapsack.model, options).status()).isEqualTo(Status.NO_SOLUTION);
  }

  @Test
  default void aPartialStartIsCompleted() {
    Model model = MarketSplit.exact();
    Solution solution =
        solve(model, Checks.EXACT.withStart(MarketSplit.mostOfTheSolution(model)).withWorkLimit(3));
    assertOptimal(solution, 0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {3, 1e14})
  default void aStartOutsideAConeDoesNoHarm(double far) {
    needs(Capability.CONES);
    Model model = new Model("far");
    Var x = model.continuous("x").scalar();
    Var y = model.continuous("y").atMost(4).scalar();
    model.require("bowl", square(x).le(y));
    model.maximize("gain", x);
    Point start = Point.builder(model).set(x, far).set(y, 1).build();
    assertOptimal(solve(model, Checks.EXACT.withStart(start)), 2);
  }

  @Test
  default void fixedVariablesRestrictTheOptimumAndTheBoundOfOneSolve() {
    Model model = new Model("fixed");
    Var open = model.binary("open").scalar();
    Var x = model.continuous("x").between(0, 10).scalar();
    Var y = model.continuous("y").between(0, 10).scalar();
    model.require("room", x.plus(y).le(open.times(6).plus(2)));
    model.maximize("gain", x.times(2).plus(y));
    Point held = Point.builder(model).set(open, false).set(y, 0.5).build();
    assertOptimal(solve(model, Checks.EXACT.withFixed(held)), 3.5);
    assertOptimal(solve(model), 16);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, 0.5, 2})
  default void fixingAtAValueThatIsNotAllowedIsInfeasible(double value) {
    Knapsack knapsack = new Knapsack(1);
    Point held = Point.builder(knapsack.model).set(knapsack.take.at(0), value).build();
    assertProven(solve(knapsack.model, Checks.EXACT.withFixed(held)), Status.INFEASIBLE);
  }

  @Test
  default void aStartYieldsToFixedValues() {
    Knapsack knapsack = new Knapsack(1);
    SolveOptions options = Checks.EXACT.withStart(knapsack.first(5)).withFixed(knapsack.first(0));
    assertOptimal(solve(knapsack.model, options), 0);
  }

  @Test
  default void valuesFixedWithinTheToleranceOfAConeAreFeasible() {
    needs(Capability.CONES);
    Model model = new Model("refixed");
    Var x = model.continuous("x").scalar();
    Var y = model.continuous("y").scalar();
    Vars1<Integer> z = model.continuous("z").between(0, 1).over(IndexSet.range("two", 0, 1));
    model.require("disc", norm(x, y).le(1));
    model.require("share", z.at(0).plus(z.at(1)).le(1.5));
    model.maximize("gain", z.at(0).plus(z.at(1)));
    Point held = Point.builder(model).set(x, 1 + 2e-7).set(y, 0).build();
    assertOptimal(solve(model, Checks.EXACT.withFixed(held)), 1.5);
  }
}
