package org.ienr.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ienr.modeling.Algebra.sum;
import static org.ienr.modeling.Disjunctions.semiContinuous;
import static org.ienr.modeling.Disjunctions.sos1;
import static org.ienr.modeling.Disjunctions.sos2;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ienr.modeling.ConstraintFamily;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Model;
import org.ienr.modeling.Var;
import org.ienr.modeling.file.ModelFiles;
import org.ienr.modeling.lower.BigM;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Status;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ordered sets and semi-continuous variables, against the best of all their cases. */
class DisjunctionsTest {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final SolveOptions EXACT = SolveOptions.defaults().withGap(0);
  private static final int RUNS = Integer.getInteger("disjunctions.runs", 24);
  private static final int SIZE = 5;

  @TempDir Path folder;

  /**
   * Maximises {@code Σ gainᵢ xᵢ} with {@code Σ xᵢ = total}. Some variables have no upper bound, and
   * each has its own unit.
   */
  private static final class Drawn {
    final Model model = new Model("drawn");
    private final double[] low = new double[SIZE];
    private final double[] high = new double[SIZE];
    private final double[] gain;
    private final double total;
    private final int width;

    Drawn(int seed) {
      Random random = new Random(7919L * seed);
      width = seed % 3;
      gain = random.doubles(SIZE, -3, 5).toArray();
      total = random.nextDouble(0.5, 9);
      double[] unit = random.doubles(SIZE, -5, 5).map(p -> Math.pow(10, p * (seed % 2))).toArray();
      var set = IndexSet.range("set", 0, SIZE - 1);
      for (int i : set) {
        low[i] = width == 0 ? random.nextDouble(-4, 6) : Math.min(0, random.nextDouble(-2, 2));
        high[i] =
            random.nextInt(4) == 0
                ? NONE
                : Math.max(width == 0 ? -9 : 0, low[i]) + random.nextDouble(0.5, 4);
      }
      var x = model.continuous("x").over(set).atLeast(i -> Math.min(0, low[i]) / unit[i]);
      if (width == 0) {
        model.forAll("s", set, i -> semiContinuous(x.at(i), low[i] / unit[i], high[i] / unit[i]));
      } else {
        x.atMost(i -> high[i] / unit[i]);
        model.require("s", width == 1 ? sos1(x) : sos2(set, x::at));
      }
      model.require("total", sum(set, i -> x.at(i).times(unit[i])).eq(total));
      model.maximize("gain", sum(set, i -> x.at(i).times(unit[i] * gain[i])));
    }

    double optimum() {
      return IntStream.range(0, 1 << SIZE)
          .filter(on -> width == 0 || on < Integer.lowestOneBit(on) << width)
          .mapToDouble(this::filled)
          .max()
          .orElseThrow();
    }

    /** Starts the chosen variables at their least, and raises the most gainful first. */
    private double filled(int on) {
      List<Integer> chosen =
          IntStream.range(0, SIZE)
              .filter(i -> (on >> i & 1) == 1)
              .boxed()
              .sorted((i, j) -> Double.compare(gain[j], gain[i]))
              .toList();
      double left = total - chosen.stream().mapToDouble(i -> low[i]).sum();
      double value = 0;
      for (int i : chosen) {
        double more = Math.max(0, Math.min(left, high[i] - low[i]));
        value += gain[i] * (low[i] + more);
        left -= more;
      }
      return left == 0 ? value : -NONE;
    }
  }

  private static void assertSolves(String solver, Model model, double optimum, int seed) {
    Solution solution = Solver.named(solver).solve(model, EXACT);
    assertThat(solution.status())
        .as("seed %s: %s", seed, solution)
        .isEqualTo(optimum == -NONE ? Status.INFEASIBLE : Status.OPTIMAL);
    if (solution.hasPoint()) {
      assertThat(solution.objective()).as("seed %s", seed).isCloseTo(optimum, within(1e-4));
      assertThat(model.check(solution.point())).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"highs", "scip"})
  void agreesWithEnumeration(String solver) {
    for (int seed = 0; seed < RUNS; seed++) {
      Drawn drawn = new Drawn(seed);
      assertSolves(solver, drawn.model, drawn.optimum(), seed);
    }
  }

  /** Branching on each switch would not end within this work. */
  @ParameterizedTest
  @ValueSource(strings = {"highs", "scip"})
  void weightsTakeTheirBoundsFromTheRowThatSumsThem(String solver) {
    var curves = IndexSet.range("curves", 0, 9);
    var points = IndexSet.range("points", 0, 7);
    double[] height = new Random(1).doubles(80).toArray();
    Model model = new Model("curves");
    var w = model.continuous("w").atLeast(0).over(curves, points);
    model.forAll("whole", curves, c -> sum(points, k -> w.at(c, k)).eq(1));
    model.forAll("place", curves, c -> sum(points, k -> w.at(c, k).times(k)).eq(3.5));
    model.forAll("segment", curves, c -> sos2(points, k -> w.at(c, k)));
    model.minimize("height", sum(curves, points, (c, k) -> w.at(c, k).times(height[8 * c + k])));
    double halfway =
        curves.stream().mapToDouble(c -> height[8 * c + 3] + height[8 * c + 4]).sum() / 2;

    Solution solution = Solver.named(solver).solve(model, EXACT.withWorkLimit(100));
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.objective()).isCloseTo(halfway, within(1e-5));
    assertThat(BigM.lower(model.toProblem()).indicators()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"lp", "mps"})
  void aFileKeepsTheOptimum(String extension) {
    for (int seed = 0; seed < RUNS / 2; seed++) {
      Drawn drawn = new Drawn(seed);
      Path file = folder.resolve("drawn." + extension);
      ModelFiles.write(drawn.model, file);
      assertSolves("highs", ModelFiles.read(file), drawn.optimum(), seed);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"lp", "mps"})
  void highsReadsTheSemiContinuousVariablesThatAreWritten(String extension) {
    Model model = new Model("lots");
    Var x = model.continuous("x").semiContinuous(2.5, 6).scalar();
    Var n = model.integer("n").semiContinuous(3, 8).scalar();
    Var idle = model.continuous("idle").semiContinuous(1, 2).scalar();
    model.require("need", x.plus(n).ge(7.25).and(x.plus(idle).ge(0.5)).and(n.ge(1)));
    model.minimize("cost", x.times(3).plus(n).plus(idle.times(9)));
    Path file = folder.resolve("lots." + extension);
    ModelFiles.write(model, file);
    assertThat(HighsReader.optimum(file)).isCloseTo(7.5 + 5, within(1e-6));
    assertSolves("highs", ModelFiles.read(file), 7.5 + 5, 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"highs", "scip"})
  void freeMembersNeedNoBigM(String solver) {
    Model model = new Model("free");
    Var x = model.continuous("x").scalar();
    Var y = model.continuous("y").scalar();
    ConstraintFamily set = model.require("one", sos1(x, y));
    model.require("near", x.minus(y).between(-3e7, 5e7));
    model.maximize("sum", x.plus(y));
    assertSolves(solver, model, 5e7, 0);
    model.drop(set);
    assertThat(Solver.named(solver).solve(model).status()).isEqualTo(Status.UNBOUNDED);
  }
}
