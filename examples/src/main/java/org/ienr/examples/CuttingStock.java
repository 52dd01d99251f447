package org.ienr.examples;

import static org.ienr.modeling.Algebra.constant;
import static org.ienr.modeling.Algebra.sum;

import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.ienr.modeling.ConstraintFamily;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Model;
import org.ienr.modeling.Var;
import org.ienr.modeling.diagnose.Duals;
import org.ienr.modeling.diagnose.Session;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Solver;

/** Cuts ordered widths from the fewest rolls, generating the patterns from the orders' prices. */
public final class CuttingStock {
  static final int ROLL = 110;
  static final int[] WIDTH = {52, 41, 33, 26, 19, 12};
  static final int[] ORDERED = {23, 48, 37, 61, 29, 44};
  private static final IndexSet<Integer> ITEMS = IndexSet.range("items", 0, WIDTH.length - 1);

  private CuttingStock() {}

  /** Prints the least number of rolls in fractions, and in whole rolls of the patterns found. */
  public static void main(String[] args) {
    Solver solver = Solver.named("highs");
    var model = new Model("cutting");
    var orders = model.forAll("orders", ITEMS, i -> constant(0).ge(ORDERED[i]));
    ITEMS.forEach(item -> addPattern(model, orders, i -> i.equals(item) ? 1 : 0));

    model.relaxIntegrality();
    try (Session session = Session.open(model, solver)) {
      while (true) {
        Duals duals = session.solve();
        Function<Integer, Double> price = duals.prices(orders, ITEMS);
        var pattern = new Model("pattern");
        var pieces = pattern.integer("pieces").atLeast(0).over(ITEMS);
        pattern.require("fits", sum(ITEMS, i -> pieces.at(i).times(WIDTH[i])).le(ROLL));
        pattern.maximize("worth", sum(ITEMS, i -> pieces.at(i).times(price.apply(i))));
        Solution best = solver.solve(pattern, SolveOptions.defaults().withGap(0));
        if (best.objective() < 1 + 1e-6) {
          System.out.printf(Locale.ROOT, "at least %.4f%n", duals.solution().objective());
          break;
        }
        addPattern(model, orders, i -> best.value(pieces.at(i)));
      }
    }
    model.restoreIntegrality();
    System.out.printf(Locale.ROOT, "whole rolls %.0f%n", solver.solve(model).objective());
  }

  private static void addPattern(
      Model model, ConstraintFamily orders, ToDoubleFunction<Integer> pieces) {
    Var rolls = model.integer("pattern " + model.variableCount()).atLeast(0).scalar();
    orders.addTerms(rolls, ITEMS, pieces);
    model.minimize("rolls of " + rolls, rolls);
  }
}
