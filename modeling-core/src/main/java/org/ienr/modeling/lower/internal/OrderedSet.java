package org.ienr.modeling.lower.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import com.google.common.primitives.ImmutableIntArray;
import java.util.List;
import org.ienr.modeling.problem.Affine;
import org.ienr.modeling.problem.Indicator;
import org.ienr.modeling.problem.Rows;

/**
 * Only one run of {@code width} neighbours among more columns may differ from 0. A binary {@code
 * zᵣ} chooses the run that starts at r, with {@code Σ zᵣ = 1}. Then {@code xₖ = 0} unless {@code
 * yₖ}, the sum of the {@code zᵣ} whose runs hold k; for a width of 1 that is {@code zₖ} itself.
 * These are implications, so any big-M comes from the columns' bounds at each solve.
 */
public record OrderedSet(int width, ImmutableIntArray columns) implements Disjunction {
  @Override
  public double violation(double[] point) {
    return Math.min(1, largestOutside(point)[nearestRun(point)]);
  }

  @Override
  public int switches() {
    return firstRun() + runs();
  }

  @Override
  public void restate(int firstSwitch, Rows.Builder rows, List<Indicator> implications) {
    int z = firstSwitch + firstRun();
    for (int run = 0; run < runs(); run++) {
      rows.term(z + run, 1);
    }
    rows.endRow(1, 1);
    for (int k = 0; k < columns.length(); k++) {
      if (width > 1) {
        for (int run = Math.max(0, k + 1 - width); run <= Math.min(k, runs() - 1); run++) {
          rows.term(z + run, 1);
        }
        rows.term(firstSwitch + k, -1);
        rows.endRow(0, 0);
      }
      // Apart, so that a side with a bound has its big-M though the other has none.
      Affine x = Affine.ofColumn(columns.get(k));
      implications.add(new Indicator(firstSwitch + k, false, NEGATIVE_INFINITY, x, 0));
      implications.add(new Indicator(firstSwitch + k, false, 0, x, POSITIVE_INFINITY));
    }
  }

  @Override
  public void choose(int firstSwitch, double[] point) {
    if (columns.stream().noneMatch(column -> Double.isNaN(point[column]))) {
      int chosen = nearestRun(point);
      for (int k = 0; k < columns.length(); k++) {
        point[firstSwitch + k] = k >= chosen && k < chosen + width ? 1 : 0;
      }
      for (int run = 0; run < runs(); run++) {
        point[firstSwitch + firstRun() + run] = run == chosen ? 1 : 0;
      }
    }
  }

  private int runs() {
    return columns.length() - width + 1;
  }

  private int firstRun() {
    return width == 1 ? 0 : columns.length();
  }

  private int nearestRun(double[] point) {
    double[] outside = largestOutside(point);
    int nearest = 0;
    for (int run = 1; run < outside.length; run++) {
      nearest = outside[run] < outside[nearest] ? run : nearest;
    }
    return nearest;
  }

  /** Returns, for each run, the largest size of a value before or after it. */
  private double[] largestOutside(double[] point) {
    double[] outside = new double[runs()];
    for (int run = 1; run < outside.length; run++) {
      outside[run] = Math.max(outside[run - 1], Math.abs(point[columns.get(run - 1)]));
    }
    double after = 0;
    for (int run = outside.length - 2; run >= 0; run--) {
      after = Math.max(after, Math.abs(point[columns.get(run + width)]));
      outside[run] = Math.max(outside[run], after);
    }
    return outside;
  }
}
