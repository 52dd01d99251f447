package org.ienr.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ienr.examples.CuttingStock.ORDERED;
import static org.ienr.examples.CuttingStock.ROLL;
import static org.ienr.examples.CuttingStock.WIDTH;
import static org.ienr.examples.TravellingSalesman.distance;
import static org.ienr.modeling.Algebra.sum;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ienr.modeling.ConstraintFamily;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Model;
import org.ienr.modeling.Var;
import org.ienr.modeling.diagnose.Duals;
import org.ienr.modeling.diagnose.Session;
import org.ienr.modeling.solve.Solver;
import org.junit.jupiter.api.Test;

/** The examples that generate columns and rows, against enumeration, and the guide's session. */
class GenerationExamplesTest {
  private final Solver solver = Solver.named("highs");

  @Test
  void theCuttingMeetsTheBoundOfAllPatterns() {
    var items = IndexSet.range("items", 0, WIDTH.length - 1);
    List<List<Integer>> counts =
        Arrays.stream(WIDTH)
            .mapToObj(w -> IndexSet.range("n", 0, ROLL / w).asList())
            .map(List::copyOf)
            .toList();
    var patterns =
        IndexSet.of("patterns", Lists.cartesianProduct(counts))
            .where(p -> IntStream.range(0, p.size()).map(i -> p.get(i) * WIDTH[i]).sum() <= ROLL);
    Model all = new Model("all");
    var rolls = all.continuous("rolls").atLeast(0).over(patterns);
    all.forAll(
        "orders", items, i -> sum(patterns, p -> rolls.at(p).times(p.get(i))).ge(ORDERED[i]));
    all.minimize("rolls", sum(rolls));
    double bound = solver.solve(all).objective();

    List<String> lines = Printed.by(CuttingStock::main);

    assertThat(lastNumber(lines.get(0))).isCloseTo(bound, within(1e-4));
    assertThat(lastNumber(lines.get(1))).isEqualTo(Math.ceil(bound));
  }

  @Test
  void theTourIsTheShortestOfAll() {
    int towns = TravellingSalesman.TOWNS.size();
    // The shortest way home from each town, given the set of those visited.
    double[][] home = new double[1 << towns][towns];
    for (int seen = home.length - 1; seen > 0; seen--) {
      for (int at = 0; at < towns; at++) {
        double least = seen == home.length - 1 ? distance(at, 0) : Double.POSITIVE_INFINITY;
        for (int next = 0; next < towns; next++) {
          if ((seen >> next & 1) == 0) {
            least = Math.min(least, distance(at, next) + home[seen | 1 << next][next]);
          }
        }
        home[seen][at] = least;
      }
    }

    List<String> lines = Printed.by(TravellingSalesman::main);

    assertThat(lines.get(0)).startsWith("OPTIMAL");
    assertThat(lastNumber(lines.get(0))).isCloseTo(home[1][0], within(1e-3));
    assertThat(Splitter.on(',').split(lines.get(1))).hasSize(towns);
  }

  @Test
  void theGuideBuysAFeedThatIsWorthMoreThanItCosts() {
    Model diet = new Model("diet");
    Var oats = diet.continuous("oats").atLeast(0).scalar();
    ConstraintFamily protein = diet.require("protein", oats.times(2).ge(12));
    diet.minimize("oats", oats.times(3));
    double saving;
    try (Session session = Session.open(diet, solver)) {
      double price = session.solve().price(protein);
      Var beans = diet.continuous("beans").between(0, 2).scalar();
      protein.addTerm(beans, 5);
      diet.minimize("beans", beans.times(4));
      Duals cheaper = session.solve();
      saving = 12 * price - cheaper.solution().objective();
    }
    assertThat(saving).isCloseTo(18 - 11, within(1e-9));
  }

  private static double lastNumber(String line) {
    return Double.parseDouble(line.substring(line.lastIndexOf(' ')));
  }
}
