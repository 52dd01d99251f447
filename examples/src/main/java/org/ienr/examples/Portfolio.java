package org.ienr.examples;

import static org.ienr.modeling.Algebra.sum;

import java.util.Locale;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Model;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.Solver;

/** Markowitz's portfolio: the shares of least variance that earn a given daily return. */
public final class Portfolio {
  private Portfolio() {}

  /** Solves the model and prints the shares. */
  public static void main(String[] args) {
    double[] mean = {1e-4, 4e-4, 6e-4};
    double[][] q = {{1e-5, 2e-6, -4e-6}, {2e-6, 9e-5, 6e-5}, {-4e-6, 6e-5, 2.5e-4}};
    var assets = IndexSet.range("assets", 0, 2);

    var model = new Model("portfolio");
    var x = model.continuous("x").atLeast(0).over(assets);
    model.require("budget", sum(x).eq(1));
    model.require("return", sum(assets, i -> x.at(i).times(mean[i])).ge(3e-4));
    model.minimize(
        "variance", sum(assets, assets, (i, j) -> x.at(i).times(x.at(j)).times(q[i][j])));

    Solution best = Solver.named("highs").solve(model);
    System.out.printf(Locale.ROOT, "%s, variance %.4e%n", best.status(), best.objective());
    best.values(x).forEach((i, share) -> System.out.printf(Locale.ROOT, "%d: %.3f%n", i, share));
  }
}
