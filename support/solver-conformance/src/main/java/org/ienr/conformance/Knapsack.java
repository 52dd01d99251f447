package org.ienr.conformance;

import static org.ienr.modeling.Algebra.sum;

import java.util.Random;
import java.util.stream.IntStream;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Model;
import org.ienr.modeling.Point;
import org.ienr.modeling.Vars1;

/** A seeded knapsack with two capacities, whose optimum is found by dynamic programming. */
final class Knapsack {
  private static final int SIZE = 30;
  private static final int CAPACITY = 300;

  final Model model = new Model("knapsack");
  final IndexSet<Integer> items = IndexSet.range("items", 0, SIZE - 1);
  final Vars1<Integer> take = model.binary("take").over(items);
  final double optimum;

  /** Each value is multiplied by {@code scale}. */
  Knapsack(double scale) {
    Random random = new Random(7);
    int[] weight = random.ints(SIZE, 10, 50).toArray();
    int[] volume = random.ints(SIZE, 10, 50).toArray();
    int[] value = IntStream.range(0, SIZE).map(i -> weight[i] + volume[i] + i % 7).toArray();
    model.require("weight", sum(items, i -> take.at(i).times(weight[i])).le(CAPACITY));
    model.require("volume", sum(items, i -> take.at(i).times(volume[i])).le(CAPACITY));
    model.maximize("value", sum(items, i -> take.at(i).times(scale * value[i])));
    int[][] best = new int[CAPACITY + 1][CAPACITY + 1];
    for (int i : items) {
      for (int w = CAPACITY; w >= weight[i]; w--) {
        for (int v = CAPACITY; v >= volume[i]; v--) {
          best[w][v] = Math.max(best[w][v], best[w - weight[i]][v - volume[i]] + value[i]);
        }
      }
    }
    optimum = scale * best[CAPACITY][CAPACITY];
  }

  /** Returns the point that takes the first {@code count} items; up to 6 always fit. */
  Point first(int count) {
    Point.Builder point = Point.builder(model);
    items.forEach(i -> point.set(take.at(i), i < count));
    return point.build();
  }
}
