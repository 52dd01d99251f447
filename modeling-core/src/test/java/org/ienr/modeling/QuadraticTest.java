package org.ienr.modeling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.ienr.modeling.Algebra.abs;
import static org.ienr.modeling.Algebra.constant;
import static org.ienr.modeling.Algebra.max;
import static org.ienr.modeling.Algebra.norm;
import static org.ienr.modeling.Algebra.product;
import static org.ienr.modeling.Algebra.square;
import static org.ienr.modeling.Algebra.when;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuadraticTest {
  private final Model model = new Model("plane");
  private final Var x = model.continuous("x").between(-1, 2).scalar();
  private final Var y = model.continuous("y").between(0, 3).scalar();

  @Test
  void productsHaveValuesAndRanges() {
    Expr f = x.plus(1).times(y).times(2).minus(constant(3).times(x));
    assertThat(Point.builder(model).set(x, 2).set(y, 3).build().value(f)).isEqualTo(12);
    assertThat(Range.of(x.times(y).times(-2))).isEqualTo(new Range(-12, 6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 1, 1e12})
  void aTermThatIsNotConvexIsRefusedByNameInAnyUnits(double unit) {
    Expr bowl = x.times(x).plus(y.times(y));
    for (Expr term :
        List.of(
            x.times(y),
            bowl.plus(x.times(y).times(2.000001)),
            x.times(x).minus(y.times(y).times(1e-15)))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> model.minimize("risk", term.times(unit)))
          .withMessageStartingWith("risk: The quadratic function is not convex");
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> model.minimize("risk", x).minus("loss", square(x)))
        .withMessageStartingWith("loss: ");
    model.clearObjective();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> model.maximize("gain", bowl.times(unit)))
        .withMessageStartingWith("gain: The quadratic function is not concave");
    assertThat(model.variableCount()).isEqualTo(2);
    assertThat(model.constraints()).isEmpty();
  }

  @Test
  void productsThatCancelAreNoTerm() {
    model.minimize(
        "f",
        x.times(y).times(1.1).plus(y.times(x).times(2.2)).minus(x.times(y).times(3.3)).plus(x));
    assertThat(model.toProblem().cones()).isEmpty();
    assertThat(model.toProblem().costs()).containsExactly(1, 0);
  }

  @Test
  void aProductIsNeverDroppedWhereItCannotStand() {
    Expr f = x.times(x);
    Var z = model.binary("z").scalar();
    for (Constraint c :
        List.of(
            f.eq(1),
            f.ge(1),
            f.times(x).le(1),
            abs(x).times(y).le(1),
            norm(f).le(1),
            when(z).then(f.le(1)))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> model.require("row", c))
          .withMessageStartingWith("row: ");
    }
    assertThatIllegalArgumentException().isThrownBy(() -> max(f, y));
    assertThatIllegalArgumentException().isThrownBy(() -> product(z, f));
  }

  @Test
  void anInequalityKeepsItsOperations() {
    model.require("row", x.plus(1).times(x).plus(abs(y.minus(2))).le(3));
    assertThat(model.check(Point.builder(model).set(x, 1).set(y, 1).build())).isEmpty();
    assertThat(model.check(Point.builder(model).set(x, 1).set(y, 0.9).build()))
        .extracting(Violation::family)
        .containsExactly("row");
  }

  @Test
  void aClearedObjectiveTakesNoMoreTerms() {
    Goal old = model.minimize("f", abs(x));
    model.clearObjective();
    assertThat(model.constraints()).isEmpty();
    assertThatIllegalStateException().isThrownBy(() -> old.plus("g", y));
    model.maximize("f", abs(x));
    assertThat(model.objectiveTerms()).containsOnlyKeys("f");
  }
}
