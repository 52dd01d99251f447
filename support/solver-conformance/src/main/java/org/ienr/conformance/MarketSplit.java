package org.ienr.conformance;

import static org.ienr.modeling.Algebra.sum;

import java.util.Arrays;
import java.util.Random;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Model;
import org.ienr.modeling.Point;
import org.ienr.modeling.Vars1;
import org.ienr.modeling.solve.Solver;

/**
 * Equations over binaries that have a planted solution, which branch and bound takes far too long
 * to find. With slack, solutions abound and the optimum is 0.
 */
final class MarketSplit {
  private static final int ROWS = 6;
  private static final int COLUMNS = 50;

  private MarketSplit() {}

  static Model exact() {
    return model(0, false);
  }

  static Model withSlack(Solver solver) {
    return model(10_000, !solver.takesContinuous());
  }

  /** Returns the planted values of all but the last three binaries. */
  static Point mostOfTheSolution(Model model) {
    return Point.of(model, Arrays.stream(planted()).limit(COLUMNS - 3).asDoubleStream().toArray());
  }

  private static int[] planted() {
    return new Random(5).ints(COLUMNS, 0, 2).toArray();
  }

  private static Model model(double slack, boolean whole) {
    Random random = new Random(11);
    Model model = new Model("market split");
    IndexSet<Integer> rows = IndexSet.range("rows", 0, ROWS - 1);
    IndexSet<Integer> columns = IndexSet.range("columns", 0, COLUMNS - 1);
    Vars1<Integer> x = model.binary("x").over(columns);
    Vars1<Integer> shortfall =
        (whole ? model.integer("shortfall") : model.continuous("shortfall"))
            .between(0, slack)
            .over(rows);
    int[] planted = planted();
    model.forAll(
        "split",
        rows,
        row -> {
          int[] a = random.ints(COLUMNS, 0, 100).toArray();
          int target = columns.stream().mapToInt(j -> a[j] * planted[j]).sum();
          return sum(columns, j -> x.at(j).times(a[j])).plus(shortfall.at(row)).eq(target);
        });
    model.minimize("shortfall", sum(rows, shortfall::at));
    return model;
  }
}
