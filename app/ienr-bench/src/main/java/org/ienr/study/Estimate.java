package org.ienr.study;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A mean over storms, with its 95% confidence interval by Student's t. With too few storms the
 * interval is infinite, and with none the value is NaN.
 *
 * @param value the estimate
 * @param standardError its standard error
 * @param freedom the degrees of freedom of that error
 */
public record Estimate(double value, double standardError, double freedom) {
  private static final double RISK = 0.05;

  static Estimate meanOf(double[] sample) {
    int n = sample.length;
    double error = n < 2 ? Double.POSITIVE_INFINITY : Math.sqrt(StatUtils.variance(sample) / n);
    return new Estimate(StatUtils.mean(sample), error, Math.max(0, n - 1));
  }

  /** Returns the lower end of the interval. */
  public double low() {
    return value - margin(1);
  }

  /** Returns the upper end of the interval. */
  public double high() {
    return value + margin(1);
  }

  /** Returns whether it lies above zero, with the 5% risk shared among that many such questions. */
  boolean isClearlyPositive(int questions) {
    return value - margin(questions) > Results.NEGLIGIBLE;
  }

  private double margin(int questions) {
    if (!(freedom > 0) || !Double.isFinite(standardError)) {
      return Double.POSITIVE_INFINITY;
    }
    return standardError
        * new TDistribution(null, freedom).inverseCumulativeProbability(1 - RISK / 2 / questions);
  }
}
