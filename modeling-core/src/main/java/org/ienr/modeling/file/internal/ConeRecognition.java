package org.ienr.modeling.file.internal;

import static org.ienr.modeling.file.internal.Numbers.INFINITY;
import static org.ienr.modeling.file.internal.QuadraticRows.scaled;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ienr.modeling.file.internal.Draft.Row;
import org.ienr.modeling.lower.internal.Refusal;
import org.ienr.modeling.lower.internal.Squares;
import org.ienr.modeling.problem.Affine;
import org.ienr.modeling.problem.Cone;
import org.ienr.modeling.problem.Parabola;

/** Finds the cone or the parabola that a quadratic row describes. */
final class ConeRecognition {
  private static final String USE_CONES =
      "State it as a convex row, or as a cone such as x^2 + y^2 <= t^2 with t >= 0";

  private final ImpliedBounds bounds;

  ConeRecognition(ImpliedBounds bounds) {
    this.bounds = bounds;
  }

  /** Returns the cone of a row with one finite side. */
  Cone cone(Row row) {
    double sign = row.upper < INFINITY ? 1 : -1;
    double side = sign > 0 ? row.upper : row.lower;
    return Squares.read(
        row.products, row.linearPart().plus(-side), sign, Squares.FEW_DIGITS, this::cone);
  }

  private Cone cone(Squares form) {
    if (form.subtracted.isEmpty()) {
      return form.atMostZero();
    }
    double constant = form.constant();
    if (form.subtracted.size() > 1 || !form.restIsConstant() || constant < 0) {
      throw new Refusal("is neither convex nor a cone", USE_CONES);
    }
    List<Affine> terms = new ArrayList<>(form.squares);
    if (constant > 0) {
      terms.add(Affine.of(Math.sqrt(constant)));
    }
    Squares.Subtracted limit = form.subtracted.get(0);
    for (int half : new int[] {1, -1}) {
      Affine left = scaled(limit.left(), half);
      Affine right = scaled(limit.right(), half);
      double low = Math.min(bounds.min(left), bounds.min(right));
      double high = Math.max(bounds.min(left), bounds.min(right));
      if (left.equals(right)) {
        if (low >= 0 || low > -Math.sqrt(constant)) {
          return cone(terms, left, Optional.empty());
        }
      } else if (low >= 0 || high > 0 || (high == 0 && constant > 0)) {
        // A factor that cannot be 0 gives the other its sign.
        return cone(terms, left, Optional.of(right));
      }
    }
    throw new Refusal(
        "is not convex, as the bounds allow both halves of its cone",
        "Bound the variables on its larger side to one sign, as with t >= 0");
  }

  private static Cone cone(List<Affine> terms, Affine limit, Optional<Affine> factor) {
    return new Cone(ImmutableList.copyOf(terms), limit, factor);
  }

  /** Returns the {@code x² = y} of a row with two finite sides. */
  Parabola parabola(Row row) {
    for (int sign : new int[] {1, -1}) {
      Squares form = Squares.roughly(row.products, row.linearPart().plus(-row.upper), sign);
      if (row.lower == row.upper
          && form.subtracted.isEmpty()
          && form.squares.size() == 1
          && !form.restIsConstant()) {
        Affine x = form.unshifted().get(0);
        if (bounds.min(x) == -INFINITY || bounds.min(scaled(x, -1)) == -INFINITY) {
          throw new Refusal(
              "is not convex, and the variable that it squares is not bounded",
              "Give it finite bounds, or make the row an inequality");
        }
        return new Parabola(x, scaled(row.linearPart().plus(-row.upper), -sign));
      }
    }
    throw new Refusal("is quadratic and limited on both sides, so it is not convex", USE_CONES);
  }
}
