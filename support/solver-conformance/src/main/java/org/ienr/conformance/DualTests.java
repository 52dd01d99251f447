package org.ienr.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.ienr.conformance.Checks.EXACT;
import static org.ienr.conformance.Checks.assertOptimal;
import static org.ienr.conformance.Checks.assertProven;
import static org.ienr.conformance.Checks.assertSound;
import static org.ienr.modeling.Algebra.constant;
import static org.ienr.modeling.Algebra.sum;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Optional;
import java.util.Random;
import org.assertj.core.data.Offset;
import org.ienr.modeling.ConstraintFamily;
import org.ienr.modeling.Expr;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Model;
import org.ienr.modeling.Point;
import org.ienr.modeling.Var;
import org.ienr.modeling.Vars1;
import org.ienr.modeling.diagnose.Duals;
import org.ienr.modeling.solve.Cancellation;
import org.ienr.modeling.solve.PrimalDual;
import org.ienr.modeling.solve.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Duals and reduced costs: each is the rate at which the optimum grows as a limit rises. */
interface DualTests extends Topic {
  Offset<Double> CLOSE = within(1e-6);

  private Duals duals(Model model) {
    Duals duals = Duals.solve(model, solver(), EXACT);
    assertSound(model, duals.solution());
    return duals;
  }

  /** A negative scale turns the same choice into a minimisation. */
  @ParameterizedTest
  @ValueSource(doubles = {1, -1, 1e-7, -1e9})
  default void pricesHaveOneSignConventionAtAnyScale(double scale) {
    Model model = new Model("signs");
    Var x = model.continuous("x").atLeast(0).scalar();
    Var y = model.continuous("y").atLeast(0).scalar();
    Var idle = model.continuous("idle").atLeast(0).scalar();
    Var full = model.continuous("full").between(0, 1).scalar();
    ConstraintFamily atMost = model.require("at most", x.plus(y.times(2)).plus(idle).le(4));
    ConstraintFamily atLeast = model.require("at least", constant(6).ge(x.times(3).plus(y)));
    ConstraintFamily slack = model.require("slack", x.plus(y).le(50));
    Expr gain = x.plus(y).plus(idle.times(0.1)).plus(full.times(2)).plus(10).times(scale);
    if (scale > 0) {
      model.maximize("gain", gain);
    } else {
      model.minimize("loss", gain);
    }
    Duals duals = duals(model);
    assertThat(duals.solution().objective() / scale).isCloseTo(14.8, CLOSE);
    assertThat(duals.price(atMost) / scale).isCloseTo(0.4, CLOSE);
    assertThat(duals.price(atLeast) / scale).isCloseTo(-0.2, CLOSE);
    assertThat(duals.price(slack) / scale).isCloseTo(0, CLOSE);
    assertThat(duals.reducedCost(x) / scale).isCloseTo(0, CLOSE);
    assertThat(duals.reducedCost(idle) / scale).isCloseTo(-0.3, CLOSE);
    assertThat(duals.reducedCost(full) / scale).isCloseTo(2, CLOSE);
  }

  @Test
  default void pricesRowsThatPresolveWouldRemove() {
    Model model = new Model("presolved");
    Var free = model.continuous("free").scalar();
    Var x = model.continuous("x").scalar();
    Var y = model.continuous("y").scalar();
    Var fixed = model.continuous("fixed").between(3, 3).scalar();
    ConstraintFamily empty = model.require("empty", constant(1).le(2));
    ConstraintFamily low = model.require("low", x.times(2).between(4, 10));
    ConstraintFamily high = model.require("high", y.between(constant(-5), fixed));
    ConstraintFamily equal = model.require("equal", free.eq(x.plus(1)));
    model.minimize("cost", free.times(3).minus(y.times(5)).plus(fixed));
    Duals duals = duals(model);
    assertOptimal(duals.solution(), -3);
    assertThat(duals.price(empty)).isCloseTo(0, CLOSE);
    assertThat(duals.price(low)).isCloseTo(1.5, CLOSE);
    assertThat(duals.price(equal)).isCloseTo(3, CLOSE);
    assertThat(duals.price(high)).isCloseTo(-5, CLOSE);
    assertThat(duals.rowPrices(high).get(0)).isCloseTo(0, CLOSE);
    assertThat(duals.reducedCost(fixed)).isCloseTo(-4, CLOSE);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  default void eachPriceIsTheSlopeOfTheOptimum(int seed) {
    IndexSet<Integer> rows = IndexSet.range("rows", 0, 5);
    Model model = randomProgram(seed, rows, -1, 0);
    Duals duals = duals(model);
    double optimum = duals.solution().objective();
    double step = 1e-3;
    double largest = 0;
    for (int row : rows) {
      double price = duals.prices(model.constraints().get(0), rows).apply(row);
      double moved = solve(randomProgram(seed, rows, row, step)).objective();
      assertThat(price).as("row %s", row).isCloseTo((moved - optimum) / step, within(1e-3));
      largest = Math.max(largest, Math.abs(price));
    }
    assertThat(largest).isGreaterThan(0.01);
  }

  /** Rows of every sense around the origin, one of which has its right side raised. */
  private static Model randomProgram(int seed, IndexSet<Integer> rows, int raised, double step) {
    Random random = new Random(seed);
    Model model = new Model("random");
    IndexSet<Integer> columns = IndexSet.range("columns", 0, 7);
    Vars1<Integer> x = model.continuous("x").between(-3, 4).over(columns);
    model.forAll(
        "row",
        rows,
        row -> {
          Expr body =
              sum(columns, c -> x.at(c).times(random.nextGaussian()))
                  .minus(row == raised ? step : 0);
          return switch (row % 4) {
            case 0 -> body.le(1);
            case 1 -> body.ge(-1);
            case 2 -> body.eq(0);
            default -> body.between(-1, 2);
          };
        });
    Expr objective = sum(columns, c -> x.at(c).times(random.nextGaussian()));
    if (seed % 2 == 0) {
      model.maximize("gain", objective);
    } else {
      model.minimize("cost", objective);
    }
    return model;
  }

  @Test
  default void pricesAModelWhoseIntegersAreFixed() {
    Model model = new Model("commitment");
    Var on = model.binary("on").scalar();
    Var kw = model.continuous("kw").atLeast(0).scalar();
    ConstraintFamily rating = model.require("rating", kw.le(on.times(50)));
    model.maximize("sales", kw.times(2)).minus("start", on.times(30));
    Point started = Point.builder(model).set(on, true).build();
    Duals duals = Duals.solve(model, solver(), EXACT.withFixed(started));
    assertOptimal(duals.solution(), 70);
    assertThat(duals.price(rating)).isCloseTo(2, CLOSE);
    assertThat(duals.reducedCost(on)).isCloseTo(70, CLOSE);
    Point half = Point.builder(model).set(on, 0.5).build();
    assertProven(Duals.solve(model, solver(), EXACT.withFixed(half)).solution(), Status.INFEASIBLE);
  }

  @Test
  default void pricesModelsWithNoRowOrNoVariable() {
    Model model = new Model("bare");
    assertThat(duals(model).hasPrices()).isTrue();
    ConstraintFamily plain = model.require("plain", constant(1).le(2));
    assertThat(duals(model).price(plain)).isCloseTo(0, CLOSE);
    Model boxed = new Model("boxed");
    Var x = boxed.continuous("x").between(1, 2).scalar();
    boxed.maximize("gain", x.times(-7));
    assertThat(duals(boxed).reducedCost(x)).isCloseTo(-7, CLOSE);
  }

  @Test
  default void withNoOptimumThereIsAStatusAndNoPrice() {
    Model model = new Model("open");
    Var x = model.continuous("x").atLeast(0).scalar();
    Var y = model.continuous("y").atLeast(0).scalar();
    ConstraintFamily above = model.require("above", x.minus(y).ge(1));
    model.maximize("gain", x.plus(y));
    Duals unbounded = duals(model);
    assertProven(unbounded.solution(), Status.UNBOUNDED);
    assertThatIllegalStateException()
        .isThrownBy(() -> unbounded.price(above))
        .withMessageContaining("UNBOUNDED");
    model.require("below", y.minus(x).ge(1));
    Duals infeasible = duals(model);
    assertProven(infeasible.solution(), Status.INFEASIBLE);
    assertThat(infeasible.hasPrices()).isFalse();
  }

  @Test
  default void aCancelledSolveHasNoPrice() {
    Cancellation stop = new Cancellation();
    stop.cancel();
    Model model = randomProgram(1, IndexSet.range("rows", 0, 5), -1, 0);
    assertThat(Duals.solve(model, solver(), EXACT.withCancellation(stop)).hasPrices()).isFalse();
  }

  /** Wrong duals would pass the other tests, since they are checked and then replaced. */
  @Test
  default void theAdaptersOwnDualsAreRight() {
    Model model = new Model("own");
    Var x = model.continuous("x").scalar();
    Var y = model.continuous("y").scalar();
    Var z = model.continuous("z").scalar();
    model.require("range", x.plus(y).between(1, 4));
    model.require("floor", x.minus(y).ge(2));
    model.require("equal", z.minus(x).eq(1));
    model.minimize("cost", z.times(100).minus(y.times(700)));
    Optional<PrimalDual> own = solver().solveWithDuals(model.toProblem(), EXACT.startClock());
    assumeTrue(own.isPresent(), solver().name() + " gives no duals of its own");
    assertThat(own.get().point().toArray()).containsExactly(new double[] {3, 1, 4}, CLOSE);
    assertThat(own.get().rowDuals().toArray())
        .containsExactly(new double[] {-300, 400, 100}, within(1e-4));
  }
}
