package org.ienr.modeling.problem;

import org.ienr.modeling.problem.internal.Arithmetic;

/** The row {@code lower ≤ body ≤ upper}, which binds only while a binary column is {@code on}. */
public record Indicator(int column, boolean on, double lower, Affine body, double upper) {
  /** Creates the row. A limit of 1e20 or more is none. */
  public Indicator {
    lower = Arithmetic.lower(lower, upper);
    upper = Arithmetic.upper(lower, upper);
  }

  /** Returns how far a point misses the row, as a share of the row's largest term or of 1. */
  public double violation(double[] point) {
    if ((point[column] > 0.5) != on) {
      return 0;
    }
    double scale = 1;
    for (int k = 0; k < body.size(); k++) {
      scale = Math.max(scale, Math.abs(body.coefficient(k) * point[body.column(k)]));
    }
    double value = body.at(point);
    return Math.max(0, Math.max(lower - value, value - upper)) / scale;
  }
}
