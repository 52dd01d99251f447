package org.ienr.modeling.lower;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ienr.modeling.Algebra.norm;
import static org.ienr.modeling.Algebra.square;
import static org.ienr.modeling.Algebra.sum;

import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ienr.modeling.Expr;
import org.ienr.modeling.Model;
import org.ienr.modeling.Point;
import org.ienr.modeling.Var;
import org.ienr.modeling.lower.internal.Reduction;
import org.ienr.modeling.problem.Problem;
import org.junit.jupiter.api.Test;

class ReductionTest {
  @Test
  void keepsTheOptimumOfEveryTinyIntegerProblem() {
    Random random = new Random(3);
    int feasible = 0;
    int smaller = 0;
    for (int trial = 0; trial < 3000; trial++) {
      Problem problem = tinyProblem(random);
      Optional<Reduction> reduction = Reduction.of(problem);
      Optional<Double> optimum = optimum(problem);
      assertThat(reduction.flatMap(r -> optimum(r.problem())))
          .as("trial %s", trial)
          .isEqualTo(optimum);
      if (optimum.isPresent()) {
        Reduction reduced = reduction.orElseThrow();
        for (double[] point : solutions(reduced.problem())) {
          double[] whole = reduced.expand(point);
          assertThat(problem.accepts(whole, 0)).as("trial %s", trial).isTrue();
          assertThat(problem.objectiveAt(whole)).isEqualTo(reduced.problem().objectiveAt(point));
          assertThat(reduced.shrink(whole)).isEqualTo(point);
        }
        feasible++;
        smaller += reduced.problem().columns() < problem.columns() ? 1 : 0;
      }
    }
    assertThat(feasible).isBetween(500, 2500);
    assertThat(smaller).isGreaterThan(300);
  }

  @Test
  void aRowMissedWithinTheToleranceLeavesItsColumnInBounds() {
    Model model = new Model("m");
    Var x = model.continuous("x").between(0, 1).scalar();
    model.require("nearly", x.times(1e-3).between(-1, -4e-7));
    Reduction reduction = Reduction.of(model.toProblem()).orElseThrow();
    assertThat(model.check(Point.of(model, reduction.expand(new double[0])))).isEmpty();
  }

  private static Problem tinyProblem(Random random) {
    Model model = new Model("tiny");
    List<Var> vars = new ArrayList<>();
    for (int k = 0; k < 4; k++) {
      int low = random.nextInt(4) - 2;
      vars.add(model.integer("x" + k).between(low, low + random.nextInt(4)).scalar());
    }
    Supplier<Expr> any =
        () -> sum(vars, x -> x.times(random.nextBoolean() ? 0 : random.nextInt(7) - 3));
    for (int k = random.nextInt(4); k > 0; k--) {
      double limit = random.nextInt(13) * 0.5 - 3;
      model.require(
          "row" + k,
          switch (random.nextInt(5)) {
            case 0 -> any.get().le(limit);
            case 1 -> any.get().ge(limit);
            case 2 -> any.get().between(limit, limit + random.nextInt(5) - 1);
            case 3 -> norm(any.get(), any.get()).le(any.get().plus(6));
            default -> square(any.get()).le(any.get().plus(6), any.get().plus(2));
          });
    }
    if (random.nextBoolean()) {
      model.maximize("gain", any.get().plus(0.5));
    } else {
      model.minimize("cost", any.get().plus(0.5));
    }
    return model.toProblem();
  }

  private static Optional<Double> optimum(Problem problem) {
    return solutions(problem).stream()
        .map(problem::objectiveAt)
        .reduce(problem.maximizes() ? Math::max : Math::min);
  }

  private static List<double[]> solutions(Problem problem) {
    List<List<Integer>> ranges =
        IntStream.range(0, problem.columns())
            .mapToObj(
                c ->
                    IntStream.rangeClosed((int) problem.lower(c), (int) problem.upper(c))
                        .boxed()
                        .toList())
            .toList();
    return Lists.cartesianProduct(ranges).stream()
        .map(Doubles::toArray)
        .filter(point -> problem.accepts(point, 0))
        .toList();
  }
}
