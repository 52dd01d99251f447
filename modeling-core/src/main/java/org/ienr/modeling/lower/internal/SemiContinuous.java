package org.ienr.modeling.lower.internal;

import java.util.List;
import org.ienr.modeling.problem.Affine;
import org.ienr.modeling.problem.Indicator;
import org.ienr.modeling.problem.Rows;

/**
 * A column is 0, or lies in a range that leaves out 0: {@code lower · z ≤ x ≤ upper · z} with a
 * binary z. On a side with no limit, the row gives way to the implication that x does not pass 0
 * unless z.
 */
public record SemiContinuous(int column, double lower, double upper) implements Disjunction {
  @Override
  public double violation(double[] point) {
    double size = Math.abs(point[column]);
    return Math.min(size, distanceFromRange(point[column])) / Math.max(1, size);
  }

  @Override
  public int switches() {
    return 1;
  }

  @Override
  public void restate(int firstSwitch, Rows.Builder rows, List<Indicator> implications) {
    for (int sign : new int[] {-1, 1}) {
      Affine x = Affine.ofColumn(column).times(sign);
      double limit = sign > 0 ? upper : -lower;
      if (Double.isFinite(limit)) {
        rows.addNonPositive(x.plus(-limit, Affine.ofColumn(firstSwitch)));
      } else {
        implications.add(new Indicator(firstSwitch, false, Double.NEGATIVE_INFINITY, x, 0));
      }
    }
  }

  @Override
  public void choose(int firstSwitch, double[] point) {
    double x = point[column];
    if (!Double.isNaN(x)) {
      point[firstSwitch] = distanceFromRange(x) < Math.abs(x) ? 1 : 0;
    }
  }

  private double distanceFromRange(double x) {
    return Math.max(0, Math.max(lower - x, x - upper));
  }
}
