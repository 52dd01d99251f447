package org.ienr.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.ienr.conformance.Checks.EXACT;
import static org.ienr.conformance.Checks.assertOptimal;
import static org.ienr.conformance.Checks.assertProven;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import org.ienr.modeling.ConstraintFamily;
import org.ienr.modeling.Model;
import org.ienr.modeling.Point;
import org.ienr.modeling.Var;
import org.ienr.modeling.diagnose.Duals;
import org.ienr.modeling.diagnose.Session;
import org.ienr.modeling.solve.LazyConstraints;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Status;
import org.junit.jupiter.api.Test;

/** Sessions, and constraints that are generated lazily. */
interface GenerationTests extends Topic {
  @Test
  default void aSessionFollowsColumnsRowsAndBounds() {
    assumeTrue(solver().takesContinuous(), solver().name() + " takes no continuous variables");
    Model model = new Model("mix");
    Var x = model.continuous("x").atLeast(0).scalar();
    ConstraintFamily room = model.require("room", x.times(2).le(12));
    model.maximize("x", x.times(3));
    try (Session session = Session.open(model, solver())) {
      assertThat(session.solve().price(room)).isCloseTo(1.5, within(1e-6));
      Var y = model.continuous("y").atLeast(0).scalar();
      model.maximize("y", y.times(2));
      assertProven(session.solve().solution(), Status.UNBOUNDED);
      room.addTerm(y, 1);
      assertOptimal(session.solve().solution(), 24);
      ConstraintFamily cap = model.require("cap", y.le(4));
      Duals capped = session.solve();
      assertOptimal(capped.solution(), 20);
      assertThat(capped.price(cap)).isCloseTo(0.5, within(1e-6));
      x.setBounds(7, 9);
      assertProven(session.solve().solution(), Status.INFEASIBLE);
      x.setBounds(5, 9);
      assertThat(session.solve().reducedCost(x)).isCloseTo(-1, within(1e-6));
    }
  }

  @Test
  default void onlyWhatTheGeneratorAcceptsIsHeardOrReturned() {
    Model model = new Model("lazy");
    Var x = whole(model, "x", 9);
    Var y = whole(model, "y", 9);
    model.maximize("gain", x.times(2).plus(y));
    List<Solution> heard = new ArrayList<>();
    SolveOptions options =
        EXACT.withListener(heard::add).withStart(Point.builder(model).set(x, 9).set(y, 8).build());
    Solution solution =
        LazyConstraints.solve(
            model,
            solver(),
            options,
            p -> {
              if (p.value(x.plus(y)) > 7.001) {
                return List.of(x.plus(y).le(7));
              }
              return p.value(x) > 4.001 ? List.of(x.le(4)) : List.of();
            });
    assertOptimal(solution, 11);
    assertThat(heard)
        .filteredOn(Solution::hasPoint)
        .isNotEmpty()
        .allMatch(s -> s.value(x) < 4.001 && s.value(x.plus(y)) < 7.001);
    assertThat(heard).allMatch(s -> s.bound().orElse(11) > 10.999);
    assertThat(model.constraints()).isEmpty();
  }

  @Test
  default void lazyConstraintsMayLeaveNoSolution() {
    Model model = new Model("none");
    Var x = whole(model, "x", 9);
    model.maximize("gain", x);
    assertProven(
        LazyConstraints.solve(
            model, solver(), EXACT, p -> List.of(p.value(x) > 3.001 ? x.le(3) : x.ge(5))),
        Status.INFEASIBLE);
  }

  @Test
  default void lazyConstraintsMayBoundAnUnboundedRelaxation() {
    assumeTrue(solver().takesContinuous(), solver().name() + " takes no unbounded variables");
    Model model = new Model("open");
    Var x = whole(model, "x", Double.POSITIVE_INFINITY);
    model.maximize("gain", x);
    assertOptimal(
        LazyConstraints.solve(
            model, solver(), EXACT, p -> p.value(x) > 70_000.5 ? List.of(x.le(70_000)) : List.of()),
        70_000);
  }

  @Test
  default void aGeneratorThatFailsOrCutsNothingOffIsAnError() {
    Model model = new Model("faulty");
    Var x = whole(model, "x", 9);
    model.maximize("gain", x);
    assertThatIllegalStateException()
        .isThrownBy(() -> LazyConstraints.solve(model, solver(), EXACT, p -> List.of(x.le(9))))
        .withMessageContaining("already meets");
    RuntimeException own = new UnsupportedOperationException("mine");
    assertThatIllegalStateException()
        .isThrownBy(
            () ->
                LazyConstraints.solve(
                    model,
                    solver(),
                    EXACT,
                    p -> {
                      throw own;
                    }))
        .withMessageContaining("generator")
        .withCause(own);
  }

  /** Returns a variable of a kind that the solver takes, for models whose corners are whole. */
  private Var whole(Model model, String name, double most) {
    return (solver().takesIntegers() ? model.integer(name) : model.continuous(name))
        .between(0, most)
        .scalar();
  }
}
