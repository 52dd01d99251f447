package org.ienr.modeling.diagnose;

import java.util.Arrays;
import java.util.Optional;
import org.ienr.modeling.lower.internal.Magnitudes;
import org.ienr.modeling.lower.internal.Rescaled;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;
import org.ienr.modeling.solve.PrimalDual;

/**
 * Judges an optimum that a solver found in the model's units, with none of a plain solve's care.
 * Every miss is measured against the terms that it is made of, and never against 1, so no choice of
 * units hides one.
 */
final class StrictProof {
  private static final double ROUNDING = 1e-12;
  private static final double SLIGHT = 1e-9;
  private static final double GAP = 1e-7;

  private final Problem linear;
  private final Rows rows;
  private final double[] point;
  private final double[] duals;

  /** By how much the duals leave room for a better objective. */
  private double gap;

  /** {@code dust} is the share of the largest value, or dual, that is read as 0. */
  private StrictProof(Problem linear, PrimalDual claim, double dust) {
    this.linear = linear;
    rows = linear.rows();
    point = swept(claim.point().toArray(), dust);
    Arrays.setAll(point, c -> Math.max(linear.lower(c), Math.min(linear.upper(c), point[c])));
    duals = swept(claim.rowDuals().toArray(), dust);
    Arrays.setAll(duals, row -> Double.isFinite(limitOf(row)) ? duals[row] : 0);
  }

  /** Returns the certificate of a claim about a program that minimises; empty on any doubt. */
  static Optional<Certificate> of(Problem linear, PrimalDual claim) {
    return new StrictProof(linear, claim, 10 * ROUNDING)
        .certificate()
        .or(() -> new StrictProof(linear, claim, 0).certificate());
  }

  private static double[] swept(double[] values, double dust) {
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    double least = dust * largest;
    Arrays.setAll(values, k -> Math.abs(values[k]) <= least ? 0 : values[k]);
    return values;
  }

  private double limitOf(int row) {
    return duals[row] > 0 ? rows.lower(row) : rows.upper(row);
  }

  private Optional<Certificate> certificate() {
    double[] reduced = linear.costs();
    double[] largest = Arrays.stream(reduced).map(Math::abs).toArray();
    double faintest = Arrays.stream(largest).filter(cost -> cost > 0).min().orElse(0);
    double worstMiss = 0;
    for (int row = 0; row < rows.size(); row++) {
      double activity = 0;
      for (int k = rows.start(row); k < rows.start(row + 1); k++) {
        int c = rows.column(k);
        activity += rows.coefficient(k) * point[c];
        reduced[c] -= rows.coefficient(k) * duals[row];
        largest[c] = Math.max(largest[c], Math.abs(rows.coefficient(k) * duals[row]));
      }
      worstMiss = Math.max(worstMiss, rows.strictViolation(row, point));
      leave(duals[row], activity - limitOf(row));
    }
    double terms = 0;
    for (int c = 0; c < point.length; c++) {
      terms += Math.abs(linear.cost(c) * point[c]);
      // Beside a large penalty, a true slope could pass for rounding.
      if (!(Math.abs(reduced[c]) <= Math.min(SLIGHT * largest[c], GAP * faintest))) {
        leave(reduced[c], point[c] - (reduced[c] > 0 ? linear.lower(c) : linear.upper(c)));
      }
    }
    double objective = linear.objectiveAt(point);
    double base = Math.min(Math.abs(objective), Math.abs(objective - linear.offset()));
    boolean feasible = worstMiss <= ROUNDING || (worstMiss <= SLIGHT && holdsInOwnScale());
    return feasible && gap <= GAP * base + ROUNDING * terms / 100
        ? Certificate.of(linear, point, duals)
        : Optional.empty();
  }

  private void leave(double multiplier, double slack) {
    gap += multiplier == 0 ? 0 : Math.abs(multiplier * slack);
  }

  /** Values far from 0 make large terms, beside which a slight miss may matter. */
  private boolean holdsInOwnScale() {
    Rescaled own = Rescaled.whereNeeded(linear, Magnitudes.of(linear));
    return own.problem().accepts(own.scale(point), Problem.TOLERANCE);
  }
}
