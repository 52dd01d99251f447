package org.ienr.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.ienr.modeling.Algebra.constant;
import static org.ienr.modeling.Algebra.square;
import static org.ienr.modeling.Algebra.when;
import static org.ienr.modeling.Disjunctions.sos1;
import static org.ienr.modeling.Disjunctions.sos2;

import com.google.common.math.Stats;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ienr.modeling.ConstraintFamily;
import org.ienr.modeling.Expr;
import org.ienr.modeling.Model;
import org.ienr.modeling.Point;
import org.ienr.modeling.Var;
import org.ienr.modeling.file.ModelFiles;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Quadratics and disjunctions where they meet rounding, files and changes of the model. */
class BeyondLinearEdgesTest {
  private final Solver highs = Solver.named("highs");
  private final Model model = new Model("edges");
  @TempDir Path folder;

  private static void assertOptimal(Solution solution, double optimum) {
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.objective()).isCloseTo(optimum, within(1e-4));
  }

  private Model read(String name, String lines) throws IOException {
    return ModelFiles.read(Files.writeString(folder.resolve(name), lines.replace(';', '\n')));
  }

  @Test
  void aSemiContinuousRangeSurvivesTheRoundingOfARow() throws IOException {
    assertOptimal(
        highs.solve(read("a.lp", "max x;st; 0.1 x <= 0.3;bounds; x >= 3;semi; x;end")), 3);
    assertOptimal(highs.solve(read("b.lp", "max x;st; x <= 2;bounds; x >= 3;semi; x;end")), 0);
  }

  @Test
  void aSetMayBeNamedLikeItsType() throws IOException {
    String file =
        "NAME t;ROWS; N obj;COLUMNS; x obj -1; y obj -2; z obj -3;BOUNDS; UP B x 1; UP B y 1;"
            + " UP B z 1;SOS; S2 SOS s1 1; s1 x 2; s1 y 1; s1 z 3;ENDATA";

    assertOptimal(highs.solve(read("a.mps", file)), -4);
  }

  @Test
  void aShiftedSquareKeepsItsDigitsBesideOtherProducts() {
    Expr late = model.continuous("x").scalar().minus(1.7e9);
    Var y = model.continuous("y").scalar();
    Expr bowl = late.times(late).plus(y.times(y.minus(1)));
    model.minimize("bowl", bowl);
    assertOptimal(highs.solve(model), -0.25);

    model.clearObjective();
    model.require("rim", bowl.le(0));
    model.maximize("late", late);
    assertOptimal(highs.solve(model), 0.5);
  }

  @Test
  void looseBoundsDoNotMakeAQuadraticInfeasible() {
    Var s = model.continuous("s").between(0, 11.3).scalar();
    Var w = model.continuous("w").atMost(1e15).semiContinuous(1, Double.POSITIVE_INFINITY).scalar();
    Var x = model.continuous("x").between(-1e15, 6.3).scalar();
    model.require("set", sos2(x, s, w));
    model.require("a", x.minus(s).minus(w).times(4).le(-3.863));
    model.require("b", s.times(4).plus(w).plus(x).ge(-8.137));
    model.require("c", s.times(4).minus(w.times(2)).minus(x).le(3.137));
    Expr root = w.times(2).plus(x);
    model.minimize("o", root.times(root).minus(w.plus(x).times(3)));

    // With w = 0, the rows a and c allow x up to -0.242.
    assertOptimal(highs.solve(model), 0.242 * 0.242 + 3 * 0.242);
  }

  @Test
  void aQuadraticThatIsBarelyNotConvexIsRefused() {
    Var x = model.continuous("x").between(-1e6, 1e6).scalar();
    Var y = model.continuous("y").between(-1e6, 1e6).scalar();
    // It falls to -200 at a corner.
    Expr saddle = x.times(x).plus(y.times(y)).plus(x.times(y).times(2 + 2e-10));

    assertThatIllegalArgumentException()
        .isThrownBy(() -> model.minimize("o", saddle))
        .withMessageContaining("is not convex");
  }

  @Test
  void aCovarianceOfFewerDaysThanAssetsIsConvex() {
    int days = 3;
    Random random = new Random(1);
    List<Var> held =
        IntStream.range(0, 30).mapToObj(i -> model.continuous("w" + i).scalar()).toList();
    for (int trial = 0; trial < 20; trial++) {
      double[][] returns = new double[held.size()][];
      Arrays.setAll(returns, i -> random.doubles(days, -0.01, 0.03).toArray());
      Expr variance = constant(0);
      for (int i = 0; i < held.size(); i++) {
        for (int j = 0; j < held.size(); j++) {
          double[] a = returns[i];
          double[] b = returns[j];
          double mixed = IntStream.range(0, days).mapToDouble(t -> a[t] * b[t]).sum() / days;
          double covariance = mixed - Stats.meanOf(a) * Stats.meanOf(b);
          variance = variance.plus(held.get(i).times(held.get(j)).times(covariance));
        }
      }
      model.require("risk " + trial, variance.le(1));
    }

    assertThat(model.toProblem().cones()).hasSize(20);
  }

  @Test
  void aRefusedTermSetsNoDirection() {
    Var x = model.continuous("x").atLeast(2).scalar();
    assertThatIllegalArgumentException().isThrownBy(() -> model.maximize("o", x.times(x)));
    model.minimize("o", x.times(x));

    assertOptimal(highs.solve(model), 4);
  }

  @Test
  void aDroppedSetLeavesALinearProgram() {
    Var x = model.continuous("x").between(0, 5).scalar();
    Var y = model.continuous("y").between(0, 1).scalar();
    ConstraintFamily set = model.require("set", sos1(x, y));
    model.maximize("o", x.plus(y));
    Point first = highs.solve(model).point();

    model.drop(set);
    assertOptimal(Solver.named("glop").solve(model), 6);
    assertOptimal(Solver.named("glop").solve(model, SolveOptions.defaults().withFixed(first)), 5);
    model.restore(set);
    assertOptimal(highs.solve(model), 5);
  }

  @Test
  void aClearedQuadraticLeavesAnIntegerProgram() {
    Var k = model.integer("k").between(0, 3).scalar();
    model.minimize("o", square(k));
    model.clearObjective();
    model.maximize("o", k);

    assertOptimal(Solver.named("cp-sat").solve(model), 3);
  }

  @Test
  void anEditedRelaxedPointDoesNotHoldItsOldSwitches() {
    Var batch = model.continuous("batch").semiContinuous(20, 50).scalar();
    model.minimize("o", batch);
    model.relaxIntegrality();
    Point edited = highs.solve(model).point().toBuilder().set(batch, 30).build();

    assertOptimal(highs.solve(model, SolveOptions.defaults().withFixed(edited)), 30);
  }

  @Test
  void aRelaxedFileKeepsAnImplicationThatAlwaysBinds() throws IOException {
    Var x = model.continuous("x").scalar();
    model.require("cap", when(model.binary("z").atLeast(1).scalar()).then(x.le(3)));
    model.maximize("o", x);
    model.relaxIntegrality();
    Path file = folder.resolve("relaxed.lp");
    ModelFiles.write(model, file);

    assertOptimal(highs.solve(ModelFiles.read(file)), 3);
  }
}
