package org.ienr.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ienr.conformance.Checks.assertOptimal;
import static org.ienr.modeling.Algebra.when;

import org.ienr.modeling.Model;
import org.ienr.modeling.Point;
import org.ienr.modeling.Var;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Badly scaled models. */
interface NumericTests extends Topic {
  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1e-3, 1e12})
  default void theObjectivesScaleDoesNotChangeTheChoice(double scale) {
    Knapsack knapsack = new Knapsack(scale);
    Solution solution = solve(knapsack.model);
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.objective() / knapsack.optimum).isCloseTo(1, within(1e-9));
    assertThat(solution.bound().orElseThrow() / knapsack.optimum).isGreaterThan(1 - 1e-9);
  }

  @Test
  default void aTinyCostOnALargeAmountCounts() {
    Model model = new Model("penalty");
    Var served = model.binary("served").scalar();
    Var dear = model.continuous("dear").between(0, 1e6).scalar();
    Var cheap = model.continuous("cheap").between(0, 1e6).scalar();
    model.require("supply", dear.plus(cheap).ge(served.times(1e5)));
    model.maximize("service", served).minus("fuel", dear.times(3e-8).plus(cheap.times(1e-8)));
    assertOptimal(solve(model), 0.999);
  }

  @Test
  default void aSmallRowDoesNotPinItsVariables() {
    Model model = new Model("small row");
    Var x = model.continuous("x").between(0, 1).scalar();
    Var y = model.continuous("y").between(0, 1).scalar();
    model.require("cap", x.plus(y).times(1e-8).le(5e-10));
    model.maximize("gain", x.plus(y));
    assertThat(solve(model).bound().orElseThrow()).isGreaterThan(0.05 - 1e-6);
  }

  @Test
  default void aLargeBigMExcusesNothing() {
    Model model = new Model("big M");
    Var on = model.binary("on").scalar();
    Var x = model.continuous("x").between(0, 1e6).scalar();
    model.require("cap", when(on).then(x.le(1)));
    model.require("need", x.ge(1.2));
    model.maximize("gain", on);
    Point start = Point.builder(model).set(on, true).set(x, 1.2).build();
    Solution solution = solve(model, Checks.EXACT.withStart(start));
    assertThat(solution.point().isOn(on)).isFalse();
  }
}
