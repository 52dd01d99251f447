package org.ienr.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ienr.conformance.Checks.assertOptimal;
import static org.ienr.conformance.Checks.assertProven;
import static org.ienr.modeling.Algebra.constant;
import static org.ienr.modeling.Algebra.norm;
import static org.ienr.modeling.Algebra.square;
import static org.ienr.modeling.Algebra.sum;

import java.util.List;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Model;
import org.ienr.modeling.Var;
import org.ienr.modeling.Vars1;
import org.ienr.modeling.solve.Capability;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plain and rotated cones. */
interface ConeTests extends Topic {
  private Model coneModel() {
    needs(Capability.CONES);
    return new Model("cones");
  }

  /** The greatest {@code c · x} in a ball is its radius times {@code ‖c‖}. */
  @ParameterizedTest
  @CsvSource({
    "1, 2, false",
    "2, 2, false",
    "3, 2, false",
    "30, 2, false",
    "3, 0.001, false",
    "2, 5000, false",
    "5, 5000, false",
    "1, 2, true",
    "2, 2, true",
    "30, 2, true",
    "5, 5000, true"
  })
  default void maximizesOverABall(int terms, double radius, boolean squared) {
    Model model = coneModel();
    IndexSet<Integer> axes = IndexSet.range("axes", 1, terms);
    Vars1<Integer> x = model.continuous("x").over(axes);
    List<Var> all = axes.stream().map(x::at).toList();
    model.require("ball", squared ? square(all).le(radius * radius) : norm(all).le(radius));
    double length = Math.sqrt(axes.stream().mapToDouble(i -> i * i).sum());
    model.maximize("gain", sum(axes, i -> x.at(i).times((i % 2 == 0 ? i : -i) / length)));
    assertOptimal(solve(model), radius);
  }

  @Test
  default void findsTheDistanceToALine() {
    Model model = coneModel();
    Var x = model.continuous("x").scalar();
    Var y = model.continuous("y").scalar();
    Var distance = model.continuous("distance").scalar();
    model.require("line", x.times(3).plus(y.times(4)).eq(1));
    model.require("cone", norm(x.minus(1), y.minus(2)).le(distance));
    model.minimize("distance", distance);
    assertOptimal(solve(model), 2);
  }

  @Test
  default void keepsBothSidesOfARotatedConePositive() {
    Model model = coneModel();
    Var u = model.continuous("u").scalar();
    Var v = model.continuous("v").scalar();
    model.require("hyperbola", square(constant(3), constant(4)).le(u, v));
    model.minimize("cost", u.plus(v.times(4)));
    assertOptimal(solve(model), 20);
  }

  @Test
  default void aLargeConstantFactorLosesNoAccuracy() {
    Model model = coneModel();
    Var x = model.continuous("x").scalar();
    Var u = model.continuous("u").scalar();
    model.require("flat", square(x).le(u, constant(1000)));
    model.maximize("gain", x.minus(u.times(700)));
    assertOptimal(solve(model), 1 / 2.8);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 6})
  default void reachesTheApex(int terms) {
    Model model = coneModel();
    IndexSet<Integer> axes = IndexSet.range("axes", 1, terms);
    Vars1<Integer> x = model.continuous("x").between(-5, 5).over(axes);
    Var size = model.continuous("size").between(0, 5).scalar();
    model.require("cone", norm(axes.stream().map(x::at).toList()).le(size));
    model.maximize("gain", sum(axes, x::at).minus(size.times(3)).plus(1));
    assertOptimal(solve(model), 1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  default void aBinaryShutsACone(boolean rotated) {
    Model model = coneModel();
    Var x = model.continuous("x").between(-50, 50).scalar();
    Var room = model.continuous("room").between(0, 900).scalar();
    Var open = model.binary("open").scalar();
    model.require("cone", rotated ? square(x).le(room, open) : norm(x, x).le(open.times(30)));
    model.maximize("gain", x.minus(open.times(31)).plus(100));
    Solution solution = solve(model);
    assertOptimal(solution, 100);
    assertThat(solution.point().isOn(open)).isFalse();
  }

  @Test
  default void findsTheBestLatticePointInABall() {
    Model model = coneModel();
    Var x = model.integer("x").scalar();
    Var y = model.integer("y").scalar();
    Var z = model.continuous("z").scalar();
    model.require("ball", norm(x, y, z).le(7.3));
    model.maximize("gain", x.times(3).plus(y.times(2)).plus(z));
    double best = 0;
    for (int i = 0; i <= 7; i++) {
      for (int j = 0; i * i + j * j <= 7.3 * 7.3; j++) {
        best = Math.max(best, 3 * i + 2 * j + Math.sqrt(7.3 * 7.3 - i * i - j * j));
      }
    }
    assertOptimal(solve(model), best);
  }

  @Test
  default void aBallBetweenLatticePointsIsInfeasible() {
    Model model = coneModel();
    IndexSet<Integer> axes = IndexSet.range("axes", 1, 4);
    Vars1<Integer> x = model.binary("x").over(axes);
    model.require("ball", norm(axes.stream().map(i -> x.at(i).minus(0.5)).toList()).le(0.99));
    assertProven(solve(model), Status.INFEASIBLE);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, Double.POSITIVE_INFINITY})
  default void aLineThatJustMissesADiscIsInfeasible(double reach) {
    Model model = coneModel();
    Var x = model.continuous("x").scalar();
    Var y = model.continuous("y").scalar();
    model.require("disc", norm(x, y).le(1));
    model.require("line", x.times(12).plus(y.times(5)).ge(13.01));
    model.maximize("gain", model.continuous("free").atMost(reach).scalar());
    assertProven(solve(model), Status.INFEASIBLE);
  }

  @Test
  default void constantConesAreJudged() {
    Model model = coneModel();
    model.require("holds", norm(constant(3), constant(4)).le(5));
    assertOptimal(solve(model), 0);
    model.require("negative", norm().le(model.continuous("x").atMost(-1).scalar()));
    assertProven(solve(model), Status.INFEASIBLE);
  }

  /** Along the best direction the gain is 13 for each unit of height, which costs {@code price}. */
  @ParameterizedTest
  @CsvSource({"2, false", "2, true", "3, false", "3, true"})
  default void tellsABoundedConeFromAnUnboundedOne(int terms, boolean integer) {
    for (double price : new double[] {13.1, 12.9}) {
      Model model = coneModel();
      IndexSet<Integer> axes = IndexSet.range("axes", 0, terms - 1);
      Vars1<Integer> x = model.continuous("x").over(axes);
      Var height = (integer ? model.integer("height") : model.continuous("height")).scalar();
      model.require("cone", norm(axes.stream().map(x::at).toList()).le(height));
      model.require("floor", height.ge(1));
      int[] gain = terms == 2 ? new int[] {12, 5} : new int[] {12, 4, 3};
      model.maximize("gain", sum(axes, i -> x.at(i).times(gain[i])).minus(height.times(price)));
      if (price > 13) {
        assertOptimal(solve(model), 13 - price);
      } else {
        assertProven(solve(model), Status.UNBOUNDED);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 100, 10_000})
  default void aParabolaBoundsWhatItsTangentsDoNot(double slope) {
    Model model = coneModel();
    Var x = model.continuous("x").scalar();
    Var y = model.continuous("y").scalar();
    model.require("bowl", square(x).le(y));
    model.maximize("gain", x.times(slope).minus(y));
    assertOptimal(solve(model), slope * slope / 4);
  }

  @Test
  default void claimsNoOptimumWhereTheGainGrowsAlongNoRay() {
    Model model = coneModel();
    Var x = model.continuous("x").scalar();
    Var y = model.continuous("y").scalar();
    model.require("bowl", square(x).le(y));
    model.maximize("gain", x);
    Solution solution = solve(model);
    assertThat(solution.status()).as("%s", solution).isNotIn(Status.OPTIMAL, Status.INFEASIBLE);
    assertThat(solution.bound()).isEmpty();
  }
}
