package org.ienr.modeling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.ienr.modeling.Algebra.constant;
import static org.ienr.modeling.Algebra.each;
import static org.ienr.modeling.Algebra.unless;
import static org.ienr.modeling.Algebra.when;

import java.util.List;
import org.ienr.modeling.problem.Problem;
import org.junit.jupiter.api.Test;

class WhereRowsApplyTest {
  private final Model model = new Model("m");
  private final IndexSet<Integer> jobs = IndexSet.range("jobs", 1, 3);
  private final Timeline steps = Timeline.of(3);
  private final Vars2<Integer, Step> x = model.continuous("x").between(0, 9).over(jobs, steps);

  private IndexSet<Step> after(int job) {
    return steps.where(t -> t.number() > job);
  }

  @Test
  void aDependentSetGivesEachElementItsOwnPartners() {
    ConstraintFamily late = model.forAll("late", jobs, this::after, (j, t) -> x.at(j, t).le(j));
    assertThat(late.size()).isEqualTo(3);
    assertThat(late.index(2)).containsExactly(2, steps.at(3));

    Point.Builder point = Point.builder(model);
    jobs.forEach(j -> steps.forEach(t -> point.set(x.at(j, t), 5)));
    assertThat(model.check(point.build()))
        .map(violation -> violation.family() + violation.index())
        .containsExactly("late[1, 2]", "late[1, 3]", "late[2, 3]");
  }

  @Test
  void aMistakeUnderADependentSetNamesBothIndices() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> model.forAll("next", jobs, this::after, (j, t) -> x.at(j, t.plus(1)).le(1)))
        .withMessageStartingWith("next[1, 3]: ");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                model.forAll(
                    "twice",
                    jobs,
                    j -> List.of(steps.at(1), steps.at(1)),
                    (j, t) -> x.at(j, t).le(1)))
        .withMessageContaining("twice");
    assertThat(model.constraints()).isEmpty();
  }

  @Test
  void aConstantConditionGivesThePlainRowOrNothing() {
    Constraint row = x.at(1, steps.at(1)).le(4);
    model.require(
        "holds",
        each(
            List.of(when(constant(1)), unless(constant(0)), when(true), unless(false)),
            c -> c.then(row)));
    model.require(
        "void",
        each(
            List.of(when(constant(0)), unless(constant(1)), when(false), unless(true)),
            c -> c.then(row)));
    assertThat(model.rowsOf(model.constraints().get(0), 0)).hasSize(4);
    assertThat(model.statements(model.constraints().get(1))).isEmpty();
    assertThat(model.toProblem().indicators()).isEmpty();
  }

  @Test
  void theStepBeforeIsAConditionEvenAtTheStart() {
    Vars1<Step> on = model.binary("on").over(steps).initially(1);
    model.forAll("cool down", steps, t -> when(on.before(t)).then(x.at(1, t).le(4)));
    Problem problem = model.toProblem();
    assertThat(problem.rows().size()).isEqualTo(1);
    assertThat(problem.indicators())
        .map(indicator -> model.variable(indicator.column()))
        .containsExactly(on.at(steps.at(1)), on.at(steps.at(2)));
  }

  @Test
  void noOtherExpressionIsACondition() {
    Var on = model.binary("on").scalar();
    for (Expr wrong : List.of(constant(0.5), on.plus(on), x.at(1, steps.at(1)))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> when(wrong))
          .withMessageContaining("binary");
    }
  }
}
