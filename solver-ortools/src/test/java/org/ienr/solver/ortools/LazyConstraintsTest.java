package org.ienr.solver.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.ienr.modeling.Algebra.abs;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.ienr.modeling.Model;
import org.ienr.modeling.Point;
import org.ienr.modeling.Var;
import org.ienr.modeling.solve.Cancellation;
import org.ienr.modeling.solve.LazyConstraints;
import org.ienr.modeling.solve.Reason;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LazyConstraintsTest {
  private final Model model = new Model("lazy");
  private final Var x = model.continuous("x").between(0, 100).scalar();
  private final Var y = model.continuous("y").between(0, 100).scalar();

  private Solution solve(SolveOptions options, LazyConstraints.Generator generator) {
    model.maximize("gain", x.plus(y));
    return LazyConstraints.solve(model, Solver.named("highs"), options, generator);
  }

  @Test
  void aSolveCutShortKeepsItsAcceptedStartAndATrueBound() {
    Cancellation stop = new Cancellation();
    AtomicInteger calls = new AtomicInteger();
    Point start = Point.builder(model).set(x, 1).set(y, 1).build();
    Solution solution =
        solve(
            SolveOptions.defaults().withCancellation(stop).withStart(start),
            p -> {
              double total = p.value(x.plus(y));
              if (total > 5 && calls.incrementAndGet() == 3) {
                stop.cancel();
              }
              return total > 5 ? List.of(x.plus(y).le(Math.max(5, total / 2))) : List.of();
            });
    assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
    assertThat(solution.reason()).isEqualTo(Reason.CANCELLED);
    assertThat(solution.objective()).isEqualTo(2);
    assertThat(solution.bound().orElseThrow()).isBetween(5.0, 100.0);
  }

  @Test
  void anUnboundedModelGetsNoClaim() {
    x.setBounds(0, Double.POSITIVE_INFINITY);
    Solution solution = solve(SolveOptions.defaults(), p -> List.of());
    assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
    assertThat(solution.reason()).isEqualTo(Reason.EXHAUSTED);
    assertThat(solution.bound()).isEmpty();
  }

  @Test
  void aRowInSmallUnitsStillCuts() {
    Solution solution =
        solve(
            SolveOptions.defaults(),
            p ->
                p.value(x.plus(y)) > 7.001 ? List.of(x.plus(y).times(1e-10).le(7e-10)) : List.of());
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.objective()).isCloseTo(7, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({"0, 9e-8", "-1, 9e-8", "-Infinity, 9e-8", "0, 2e-8"})
  void aStartInUnitsThatOnlyTheLazyRowsShowIsNotTakenForOptimal(double least, double start) {
    x.setBounds(least, Double.POSITIVE_INFINITY);
    model.minimize("cost", x);
    List<Solution> heard = new ArrayList<>();
    Solution solution =
        LazyConstraints.solve(
            model,
            Solver.named("highs"),
            SolveOptions.defaults()
                .withStart(Point.builder(model).set(x, start).set(y, 1).build())
                .withListener(heard::add),
            p -> {
              if (p.value(y) < 0.9) {
                return List.of(y.ge(1));
              }
              return p.value(x) < 1.99e-8 ? List.of(x.ge(2e-8)) : List.of();
            });
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.objective()).isCloseTo(2e-8, within(1e-12));
    assertThat(heard)
        .isNotEmpty()
        .noneMatch(s -> s.status() == Status.OPTIMAL && s.objective() > 2.1e-8);
  }

  @Test
  void aCutFromTheUnboundedRoundItselfMayEndTheBox() {
    Var open = model.integer("open").between(0, 6).scalar();
    model.require("need", open.plus(model.integer("other").between(0, 6).scalar()).ge(5));
    x.setBounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    model.minimize("cost", x.plus(open));
    Solution solution =
        LazyConstraints.solve(
            model,
            Solver.named("highs"),
            SolveOptions.defaults(),
            p ->
                p.value(x.plus(open.times(2))) < 19.99
                    ? List.of(x.plus(open.times(2)).ge(20))
                    : List.of());
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.objective()).isCloseTo(14, within(1e-5));
  }

  @Test
  void aConstraintAddedToTheModelAndNotReturnedIsAnError() {
    assertThatIllegalStateException()
        .isThrownBy(
            () ->
                solve(
                    SolveOptions.defaults(),
                    p -> {
                      model.require("cut", x.le(5));
                      return List.of();
                    }))
        .withMessageContaining("return them instead");
  }

  @Test
  void cutsThatShaveOffNextToNothingAreAnError() {
    assertThatIllegalStateException()
        .isThrownBy(
            () ->
                solve(
                    SolveOptions.defaults(), p -> List.of(x.plus(y).le(p.value(x.plus(y)) - 1e-6))))
        .withMessageContaining("already meets");
  }

  @Test
  void aConstraintThatIsNotLinearIsAnError() {
    assertThatIllegalStateException()
        .isThrownBy(() -> solve(SolveOptions.defaults(), p -> List.of(abs(x).le(1))))
        .withMessageContaining("not linear");
  }
}
