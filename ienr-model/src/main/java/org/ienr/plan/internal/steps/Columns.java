package org.ienr.plan.internal.steps;

import java.util.List;
import org.ienr.plan.Series;

/**
 * Reads many series step by step. It copies a few steps of each at a time, since fetching one value
 * from each of thousands of arrays would wait on memory for every one.
 */
public final class Columns {
  private static final int BLOCK = 16;

  private final List<Series> series;
  private final double[][] block;
  private int first = -BLOCK;

  public Columns(List<Series> series) {
    this.series = series;
    block = new double[BLOCK][series.size()];
  }

  /**
   * Returns each series' value in a step. The array is only good until another step is asked for.
   */
  public double[] at(int step) {
    if (step < first || step >= first + BLOCK) {
      first = step - (step - 1) % BLOCK;
      for (int k = 0; k < series.size(); k++) {
        Series values = series.get(k);
        for (int each = first; each < first + BLOCK && each <= values.steps(); each++) {
          block[each - first][k] = values.at(each);
        }
      }
    }
    return block[step - first];
  }
}
