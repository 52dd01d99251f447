package org.ienr.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.ienr.conformance.Checks.assertOptimal;
import static org.ienr.conformance.Checks.assertProven;
import static org.ienr.modeling.Algebra.square;
import static org.ienr.modeling.Algebra.sum;
import static org.ienr.modeling.Algebra.unless;
import static org.ienr.modeling.Algebra.when;

import java.time.Duration;
import org.ienr.modeling.Curve;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Model;
import org.ienr.modeling.Point;
import org.ienr.modeling.Var;
import org.ienr.modeling.Vars1;
import org.ienr.modeling.solve.Capability;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Implications, curves and {@code square(x).eq(y)}. */
interface NonConvexTests extends Topic {
  @ParameterizedTest
  @CsvSource({"1, 7", "9, 2"})
  default void choosesBetweenImplications(double price, double optimum) {
    Model model = new Model("either");
    Var on = model.binary("on").scalar();
    Var x = model.continuous("x").between(-10, 10).scalar();
    Var y = model.continuous("y").between(-10, 10).scalar();
    model.require("on", when(on).then(x.eq(y.plus(2)).and(y.between(-1, 3))));
    model.require("off", unless(on).then(x.plus(y).le(2)));
    model.maximize("gain", x.plus(y).minus(on.times(price)));
    assertOptimal(solve(model), optimum);
  }

  @Test
  default void implicationsCanBeInfeasible() {
    Model model = new Model("neither");
    Var on = model.binary("on").scalar();
    Var x = model.continuous("x").between(4, 6).scalar();
    model.require("apart", when(on).then(x.ge(7)).and(unless(on).then(x.le(3))));
    assertProven(solve(model), Status.INFEASIBLE);
  }

  @Test
  default void anImplicationWithNoBoundIsNativeOrNamesTheVariable() {
    Model model = new Model("no bound");
    Var on = model.binary("on").scalar();
    Var x = model.continuous("flow").scalar();
    model.require("caps", when(on).then(x.le(3)).and(unless(on).then(x.le(1))));
    model.maximize("gain", x);
    if (solver().capabilities().contains(Capability.INDICATORS)) {
      assertOptimal(solve(model), 3);
    } else {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> solve(model))
          .withMessageContaining("flow has no upper bound");
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 1", "1.5, 3, 1", "2, 1, -1", "3.5, 3.5, -1", "5, 2, 1", "5, 2, -1"})
  default void staysOnAZigzagCurve(double at, double height, double direction) {
    Model model = new Model("zigzag");
    Var x = model.continuous("x").scalar();
    Var y = model.continuous("y").scalar();
    Curve zigzag = Curve.from(0, 0).to(1, 5).to(2, 1).to(3, 4).to(5, 2);
    model.require("curve", zigzag.contains(x.times(2).plus(1), y.minus(1)));
    model.require("place", x.eq((at - 1) / 2));
    model.maximize("push", y.times(direction));
    assertOptimal(solve(model), direction * (height + 1));
  }

  @Test
  default void aCurveEndsAtItsOuterPoints() {
    Model model = new Model("ends");
    Var x = model.continuous("x").scalar();
    Var y = model.continuous("y").scalar();
    model.require("curve", Curve.from(1, 1).to(2, 4).to(4, 5).contains(x, y));
    model.maximize("gain", y);
    assertOptimal(solve(model), 5);
    model.require("beyond", x.le(0.5));
    assertProven(solve(model), Status.INFEASIBLE);
  }

  @Test
  default void aConcaveCostLoadsOneUnitFully() {
    Model model = new Model("economies of scale");
    IndexSet<Integer> units = IndexSet.range("units", 1, 2);
    Vars1<Integer> load = model.continuous("load").over(units);
    Vars1<Integer> fuel = model.continuous("fuel").over(units);
    Curve concave = Curve.from(0, 0).to(2, 6).to(10, 10);
    model.forAll("curve", units, u -> concave.contains(load.at(u), fuel.at(u)));
    model.require("demand", sum(units, load::at).eq(11));
    model.minimize("fuel", sum(units, fuel::at));
    Point.Builder even = Point.builder(model);
    units.forEach(u -> even.set(load.at(u), 5.5).set(fuel.at(u), 7.75));
    SolveOptions started = Checks.EXACT.withStart(even.build());
    assertThat(solve(model, started.withTimeLimit(Duration.ZERO)).objective()).isEqualTo(15.5);
    assertOptimal(solve(model, started), 13);
  }

  @ParameterizedTest
  @ValueSource(doubles = {100, Double.POSITIVE_INFINITY})
  default void aSquareEquationHoldsAgainstTheObjective(double ceiling) {
    needs(Capability.PARABOLAS);
    Model model = new Model("parabola");
    Var x = model.continuous("x").between(-3, 5).scalar();
    Var y = model.continuous("y").atMost(ceiling).scalar();
    Var spare = model.continuous("spare").atLeast(0).scalar();
    model.require("square", square(x).eq(y));
    model.require("budget", x.plus(spare).le(3.5));
    model.maximize("gain", y);
    assertOptimal(solve(model), 12.25);
  }

  /** Two pipes share a pressure drop, so the flow must split 2 to 1, whatever is wished. */
  @Test
  default void squareEquationsSplitAFlow() {
    needs(Capability.PARABOLAS);
    Model model = new Model("parallel");
    Var wide = model.continuous("wide").between(0, 10).scalar();
    Var narrow = model.continuous("narrow").between(0, 10).scalar();
    Var drop = model.continuous("drop").between(0, 400).scalar();
    model.require("pipes", square(wide).eq(drop).and(square(narrow).times(4).eq(drop)));
    model.require("total", wide.plus(narrow).eq(9));
    model.maximize("gain", narrow);
    assertOptimal(solve(model), 3);
  }

  @Test
  default void aSquareEquationCanBeInfeasibleWhereItsConeIsNot() {
    needs(Capability.PARABOLAS);
    Model model = new Model("no root");
    Var x = model.integer("x").between(-5, 5).scalar();
    Var y = model.continuous("y").between(5, 8).scalar();
    model.require("square", square(x).eq(y));
    assertProven(solve(model), Status.INFEASIBLE);
  }
}
