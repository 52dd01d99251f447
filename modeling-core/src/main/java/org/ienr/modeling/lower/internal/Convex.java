package org.ienr.modeling.lower.internal;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Optional;
import org.ienr.modeling.problem.Affine;
import org.ienr.modeling.problem.Cone;

/** The convex function {@code Σ square² + rest}. */
public record Convex(List<Affine> squares, Affine rest) {
  /** Returns the cone in which the function is at most 0: a ball, if the rest is a number. */
  public Cone atMostZero() {
    ImmutableList<Affine> terms = ImmutableList.copyOf(squares);
    if (rest.size() > 0) {
      return new Cone(terms, rest.times(-1), Optional.of(Affine.of(1)));
    }
    double radius = -Math.signum(rest.constant()) * Math.sqrt(Math.abs(rest.constant()));
    return new Cone(terms, Affine.of(radius), Optional.empty());
  }
}
