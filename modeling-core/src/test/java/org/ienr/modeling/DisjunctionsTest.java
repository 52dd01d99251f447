package org.ienr.modeling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.ienr.modeling.Algebra.abs;
import static org.ienr.modeling.Disjunctions.semiContinuous;
import static org.ienr.modeling.Disjunctions.sos1;
import static org.ienr.modeling.Disjunctions.sos2;

import java.util.List;
import java.util.OptionalDouble;
import org.ienr.modeling.lower.internal.Reduction;
import org.ienr.modeling.lower.internal.Tightening;
import org.ienr.modeling.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DisjunctionsTest {
  private final Model model = new Model("sets");
  private final IndexSet<Integer> places = IndexSet.range("places", 0, 3);

  /** The restatement, with its switches worked out, must agree with the check. */
  private List<Violation> check(double... values) {
    Point.Builder builder = Point.builder(model);
    List<Var> own =
        model.families().stream()
            .filter(f -> !f.derived)
            .flatMap(f -> f.members().stream())
            .toList();
    for (int k = 0; k < values.length; k++) {
      builder.set(own.get(k), values[k]);
    }
    Point point = builder.build();
    List<Violation> violations = model.check(point);
    assertThat(model.toProblem().accepts(point.toArray(model), 1e-6))
        .isEqualTo(violations.isEmpty());
    return violations;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void onlyOneRunMayDifferFromZero(int width) {
    var x = model.continuous("x").over(places);
    model.forAll("set", IndexSet.of("s", List.of("a")), s -> width == 1 ? sos1(x) : sos2(x));
    for (int on = 1; on < 16; on++) {
      List<Violation> violations = check(on & 1, -(on & 2), on & 4, on & 8);
      assertThat(violations.stream().map(Violation::toString))
          .isEqualTo(
              on < Integer.lowestOneBit(on) << width
                  ? List.of()
                  : List.of("set[a] is off by 1.00"));
    }
  }

  @Test
  void aSemiContinuousVariableIsZeroOrInItsRange() {
    model.continuous("x").semiContinuous(-5, -2).scalar();
    model.integer("n").semiContinuous(3, Double.POSITIVE_INFINITY).scalar();
    assertThat(check(0, 0)).isEmpty();
    assertThat(check(-2.5, 1e9)).isEmpty();
    assertThat(check(-0.25, 2))
        .extracting(Violation::toString)
        .containsExactly("x.semicontinuous is off by 0.250", "n.semicontinuous is off by 0.500");
    assertThat(check(-6, 3.5)).extracting(Violation::family).contains("x", "n");
  }

  @Test
  void aSetIsDroppedAndRestoredWithAllThatStandsBesideIt() {
    var x = model.continuous("x").between(0, 9).over(places);
    ConstraintFamily both = model.require("both", sos1(x).and(abs(x.at(0)).le(3)));
    model.drop(both);
    assertThat(model.constraints()).isEmpty();
    model.restore(both);
    assertThat(check(0, 5, 0, 0)).isEmpty();
    assertThat(check(4, 0, 0, 0)).hasSize(1);
    assertThat(check(1, 1, 0, 0)).hasSize(1);
  }

  /** With its switch ruled out, each pass over the rows draws a variable's bounds closer to 0. */
  @Test
  void aVariableThatIsRuledOutLeavesTheRestFeasible() {
    Var x = model.continuous("x").atLeast(-3.3).scalar();
    Var y = model.continuous("y").between(0, 1).scalar();
    model.require("s", semiContinuous(x, -3.3, -2.6));
    model.require("enough", x.plus(y).ge(0.5));
    Problem tightened = Tightening.of(model.toProblem(), OptionalDouble.empty());
    assertThat(Reduction.strictly(tightened)).isPresent();
  }

  @Test
  void mistakesAreNamed() {
    Var foreign = new Model("other").continuous("y").scalar();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> model.require("s", semiContinuous(foreign, 1, 2)))
        .withMessageContaining("another model");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> model.continuous("x").semiContinuous(5, 1))
        .withMessageContaining("No value of x");
  }
}
