package org.ienr.examples;

import static org.ienr.modeling.Algebra.sum;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Model;
import org.ienr.modeling.Point;
import org.ienr.modeling.Vars2;
import org.ienr.modeling.solve.LazyConstraints;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Solver;

/** The shortest tour of some towns, in which each shorter loop is forbidden once it turns up. */
public final class TravellingSalesman {
  private static final int[] X = {3, 11, 7, 48, 55, 61, 52, 90, 97, 84, 30, 22};
  private static final int[] Y = {8, 2, 19, 71, 83, 69, 12, 25, 38, 41, 44, 90};
  static final IndexSet<Integer> TOWNS = IndexSet.range("towns", 0, X.length - 1);

  private TravellingSalesman() {}

  /** Prints the tour and its length. */
  public static void main(String[] args) {
    var model = new Model("tour");
    var go = model.binary("go").over(TOWNS, TOWNS).atMost((i, j) -> i.equals(j) ? 0 : 1);
    model.forAll("leave", TOWNS, i -> sum(TOWNS, j -> go.at(i, j)).eq(1));
    model.forAll("enter", TOWNS, j -> sum(TOWNS, i -> go.at(i, j)).eq(1));
    model.minimize("length", sum(TOWNS, TOWNS, (i, j) -> go.at(i, j).times(distance(i, j))));

    LazyConstraints.Generator noSubtour =
        candidate -> {
          List<Integer> loop = firstLoop(candidate, go);
          return loop.size() == TOWNS.size()
              ? List.of()
              : List.of(sum(loop, loop, go::at).le(loop.size() - 1));
        };
    Solution best =
        LazyConstraints.solve(model, Solver.named("highs"), SolveOptions.defaults(), noSubtour);
    System.out.printf(Locale.ROOT, "%s, length %.3f%n", best.status(), best.objective());
    System.out.println(firstLoop(best.point(), go));
  }

  static double distance(int i, int j) {
    return Math.hypot(X[i] - X[j], Y[i] - Y[j]);
  }

  private static List<Integer> firstLoop(Point point, Vars2<Integer, Integer> go) {
    List<Integer> loop = new ArrayList<>();
    for (int town = 0; !loop.contains(town); ) {
      int from = town;
      loop.add(from);
      town = TOWNS.where(to -> point.isOn(go.at(from, to))).asList().get(0);
    }
    return loop;
  }
}
