package org.ienr.benchmarks.building;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.ienr.modeling.Algebra.sum;

import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Model;

/** For i, j in 1..n: min Σ 2x + y with x − y ≥ i − 1 and x + y ≥ 0. The optimum is n²(n − 1)/4. */
record Grid(int n) implements Workload {
  @Override
  public Model model() {
    Model model = new Model("grid");
    IndexSet<Integer> side = IndexSet.range("side", 1, n);
    var x = model.continuous("x").over(side, side);
    var y = model.continuous("y").over(side, side);
    model.forAll("apart", side, side, (i, j) -> x.at(i, j).minus(y.at(i, j)).ge(i - 1));
    model.forAll("together", side, side, (i, j) -> x.at(i, j).plus(y.at(i, j)).ge(0));
    model.minimize("cost", sum(side, side, (i, j) -> x.at(i, j).times(2).plus(y.at(i, j))));
    return model;
  }

  @Override
  public Size size() {
    return new Size(2 * n * n, 2 * n * n, 4 * n * n);
  }

  @Override
  public void fill(Sink sink) {
    int cells = n * n;
    for (int column = 0; column < 2 * cells; column++) {
      sink.column(NEGATIVE_INFINITY, POSITIVE_INFINITY, column < cells ? 2 : 1, false);
    }
    for (int i = 0; i < n; i++) {
      for (int cell = i * n; cell < (i + 1) * n; cell++) {
        sink.row(i, POSITIVE_INFINITY);
        sink.term(cell, 1);
        sink.term(cells + cell, -1);
      }
    }
    for (int cell = 0; cell < cells; cell++) {
      sink.row(0, POSITIVE_INFINITY);
      sink.term(cell, 1);
      sink.term(cells + cell, 1);
    }
  }
}
