package org.ienr.modeling.cone;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ienr.modeling.problem.Affine;
import org.ienr.modeling.problem.Cone;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;

/**
 * Planes that touch a small cone from outside. For {@code ‖w‖ ≤ u} they are {@code a · w ≤ u} with
 * {@code ‖a‖ = 1}. For {@code w² ≤ u v} they are {@code 2 a b w ≤ b² u + a² v}, which touches where
 * {@code w / v = a / b}.
 */
final class Cuts {
  /** Cones are cut to a finer tolerance than they are judged by. */
  private static final double SEPARATION = Problem.TOLERANCE / 4;

  /** Keeps an engine's tolerance on a row from swallowing a cut. */
  private static final double MAGNIFICATION = 10;

  private static final int DISC_SIDES = 8;
  private static final int PARABOLA_TANGENTS = 5;

  /** Tangents spread over looser bounds than this lie far from any solution, and mislead. */
  private static final double WIDEST_SLOPES = 0x1p24;

  private final Problem problem;
  private final double fineness;
  private final Rows.Builder rows = Rows.builder();

  private Cuts(Problem problem, double fineness) {
    this.problem = problem;
    this.fineness = fineness;
  }

  /** Returns no cuts yet, for the split form of a problem. */
  static Cuts of(Problem split, Problem unsplit) {
    // The errors of a split cone's parts add up, so each part is cut that much finer.
    int terms = unsplit.cones().stream().mapToInt(cone -> cone.terms().size()).max().orElse(0);
    return new Cuts(split, Math.max(1, terms / 2.0));
  }

  /** Returns no cuts yet, as fine as these, for this problem or a reduction of it. */
  Cuts emptyFor(Problem other) {
    return new Cuts(other, fineness);
  }

  Rows rows() {
    return rows.build();
  }

  int size() {
    return rows.size();
  }

  /** Adds the starting cuts: an octagon for a disc, and evenly spread tangents for a square. */
  void surround() {
    for (Cone cone : problem.cones()) {
      if (cone.factor().isPresent()) {
        surroundRotated(cone, cone.factor().get());
      } else if (cone.terms().size() < 2) {
        addPlain(cone, 1, 0);
        addPlain(cone, -1, 0);
      } else {
        for (int side = 0; side < DISC_SIDES; side++) {
          double angle = 2 * Math.PI * side / DISC_SIDES;
          addPlain(cone, Math.cos(angle), Math.sin(angle));
        }
      }
    }
  }

  private void surroundRotated(Cone cone, Affine factor) {
    addRotated(cone, 0, 1);
    addRotated(cone, 1, 0);
    closeWithSide(cone, cone.limit(), factor);
    closeWithSide(cone, factor, cone.limit());
    double most = factor.max(problem::lower, problem::upper);
    double reach = Math.sqrt(most * cone.limit().max(problem::lower, problem::upper));
    double low = Math.max(-reach, term(cone, 0).min(problem::lower, problem::upper));
    double high = Math.min(reach, term(cone, 0).max(problem::lower, problem::upper));
    if (high - low < WIDEST_SLOPES * most && most > 0 && Double.isFinite(most)) {
      int tangents =
          low == high ? 1 : low < 0 && high > 0 ? 2 * PARABOLA_TANGENTS : PARABOLA_TANGENTS;
      for (int k = 0; k < tangents; k++) {
        addRotated(cone, (low + (high - low) * (k + 0.5) / tangents) / most, 1);
      }
    } else {
      addRotated(cone, 1, 1);
      addRotated(cone, -1, 1);
    }
  }

  /**
   * No tangent makes {@code w} vanish where a side {@code v} does. But if {@code v} is 0 or whole,
   * then {@code √v ≤ v}, and so {@code |w| ≤ √(max u) · v}.
   */
  private void closeWithSide(Cone cone, Affine side, Affine other) {
    boolean zero = side.max(problem::lower, problem::upper) <= 0;
    double reach = zero ? 0 : Math.sqrt(other.max(problem::lower, problem::upper));
    if (zero || (side.size() > 0 && isWhole(side) && Double.isFinite(reach))) {
      add(term(cone, 0).plus(-reach, side), 1);
      add(term(cone, 0).times(-1).plus(-reach, side), 1);
    }
  }

  private boolean isWhole(Affine sum) {
    return sum.constant() % 1 == 0
        && IntStream.range(0, sum.size())
            .allMatch(k -> problem.isInteger(sum.column(k)) && sum.coefficient(k) % 1 == 0);
  }

  /** Cuts a point off from each cone that it violates, and returns whether there was one. */
  @CanIgnoreReturnValue
  boolean separate(double[] point) {
    return touchWhere(point, cone -> miss(cone, point) > SEPARATION / fineness);
  }

  /** A rotated cone may be part of a plain one, which is judged by lengths and not by squares. */
  private static double miss(Cone cone, double[] point) {
    if (cone.factor().isEmpty()) {
      return cone.violation(point);
    }
    double u = cone.limit().at(point);
    double v = cone.factor().get().at(point);
    double distance = (Math.hypot(2 * cone.normAt(point), u - v) - (u + v)) / 2;
    return Math.max(cone.violation(point), distance / Math.max(1, u + v));
  }

  /** Adds the tangent at each cone on whose edge a feasible point lies, or nearly does. */
  void support(double[] point) {
    touchWhere(
        point,
        cone -> {
          double room = cone.limit().at(point) * cone.factor().orElse(cone.limit()).at(point);
          return Math.pow(cone.normAt(point), 2) > Math.max(0.9 * room, SEPARATION);
        });
  }

  /** Cuts off a direction from each cone that it leaves, and returns whether there was one. */
  boolean separateRay(double[] ray) {
    int before = size();
    for (Cone cone : problem.cones()) {
      if (Recession.departure(cone, ray) > 0) {
        touch(cone, Recession.of(cone), ray);
      }
    }
    return size() > before;
  }

  @CanIgnoreReturnValue
  private boolean touchWhere(double[] point, Predicate<Cone> chosen) {
    int before = size();
    for (Cone cone : problem.cones()) {
      if (chosen.test(cone)) {
        touch(cone, cone, point);
      }
    }
    return size() > before;
  }

  /** Adds the cut of {@code cone} that faces the values which {@code measured} takes at a point. */
  private void touch(Cone cone, Cone measured, double[] point) {
    double w = term(measured, 0).at(point);
    if (measured.factor().isEmpty()) {
      double length = Math.max(measured.normAt(point), Double.MIN_NORMAL);
      addPlain(cone, w / length, term(measured, 1).at(point) / length);
      return;
    }
    double u = measured.limit().at(point);
    double v = measured.factor().get().at(point);
    // The weight makes a point miss the cut by about as much as it misses the cone.
    double room = Math.max(1, u * v);
    if (measured.factor().get().size() == 0 && v > 0) {
      // Far outside, the tangent straight above the point would be needlessly steep.
      double steepest = 1 + 2 * Math.sqrt(Math.max(0, u) / v);
      double slope = Math.max(-steepest, Math.min(steepest, w / v));
      add(tangent(cone, slope, 1), Math.max(v / room, 1 / Math.max(1, u + v)));
      return;
    }
    // The nearest ray of the cone, seen as ‖(2w, u − v)‖ ≤ u + v.
    double half = Math.atan2(2 * w, v - u) / 2;
    add(tangent(cone, clean(Math.sin(half)), clean(Math.cos(half))), Math.max(1, (u + v) / room));
  }

  private void addPlain(Cone cone, double first, double second) {
    Affine along = term(cone, 0).times(clean(first)).plus(clean(second), term(cone, 1));
    add(along.plus(-1, cone.limit()), 1);
  }

  private void addRotated(Cone cone, double a, double b) {
    add(tangent(cone, a, b), 1 / Math.max(1, a * a));
  }

  private static Affine tangent(Cone cone, double a, double b) {
    return term(cone, 0)
        .times(2 * a * b)
        .plus(-b * b, cone.limit())
        .plus(-a * a, cone.factor().orElseThrow());
  }

  private void add(Affine excess, double weight) {
    CutScaling.fit(problem, excess, MAGNIFICATION * fineness * weight)
        .filter(cut -> cut.max(problem::lower, problem::upper) > 0)
        .ifPresent(rows::addNonPositive);
  }

  private static double clean(double component) {
    return Math.abs(component) < 1e-12 ? 0 : component;
  }

  private static Affine term(Cone cone, int place) {
    return place < cone.terms().size() ? cone.terms().get(place) : Affine.of(0);
  }
}
