package org.ienr.modeling.lower.internal;

import java.util.Arrays;
import org.ienr.modeling.problem.Affine;
import org.ienr.modeling.problem.Cone;
import org.ienr.modeling.problem.Problem;

/**
 * A problem's own scale: for each column a centre, and about how far its values lie from it. Both
 * follow the units in which the problem is stated, so that what is measured in them does not.
 */
public final class Magnitudes {
  /** Below this share of its centre, a column's size would magnify the rounding of its rows. */
  static final double FINEST = 0x1p-20;

  /** A closer look takes a column to move by this share of its size. */
  private static final double CLOSER = 0x1p-10;

  final double[] centre;
  final double[] size;

  private Magnitudes(double[] centre, double[] size) {
    this.centre = centre;
    this.size = size;
  }

  /** Estimates the scale from a problem's numbers alone. */
  public static Magnitudes of(Problem problem) {
    double[] centre = new double[problem.columns()];
    Arrays.setAll(centre, c -> Math.max(problem.lower(c), Math.min(problem.upper(c), 0)));
    double[] ones = new double[centre.length];
    Arrays.fill(ones, 1);
    return new Magnitudes(centre, new SizeVote(problem, centre, ones).sizes());
  }

  /**
   * Estimates the scale anew, centred on a point. What the point has to spare, and its distance
   * from bounds, show sizes that large constants had hidden.
   */
  public Magnitudes at(Problem problem, double[] point) {
    double[] middle = new double[size.length];
    for (int c = 0; c < middle.length; c++) {
      middle[c] = problem.isInteger(c) ? Math.rint(point[c]) : point[c];
      for (double bound : new double[] {problem.lower(c), problem.upper(c)}) {
        middle[c] = Math.abs(middle[c] - bound) <= 1e-9 * size[c] ? bound : middle[c];
      }
      middle[c] = Math.max(problem.lower(c), Math.min(problem.upper(c), middle[c]));
    }
    double[] anew = new SizeVote(problem, middle, size).sizes();
    Arrays.setAll(anew, c -> Math.max(anew[c], FINEST * size[c]));
    return new Magnitudes(middle, anew);
  }

  /** Returns this scale for columns that are to move only a little. */
  public Magnitudes closer() {
    double[] finer = new double[size.length];
    Arrays.setAll(finer, c -> Math.max(CLOSER * size[c], FINEST * Math.abs(centre[c])));
    return new Magnitudes(centre, finer);
  }

  /** Returns about how far a column's values lie from its centre. */
  public double size(int column) {
    return size[column];
  }

  /** Returns the size of a sum's values. */
  double size(Affine sum) {
    double largest = Math.abs(sum.at(centre));
    for (int k = 0; k < sum.size(); k++) {
      largest = Math.max(largest, Math.abs(sum.coefficient(k)) * size[sum.column(k)]);
    }
    return largest;
  }

  /** Returns the size of a cone's terms, which is no more than its sides can hold. */
  double size(Problem problem, Cone cone) {
    double terms = 0;
    for (Affine term : cone.terms()) {
      terms = Math.max(terms, size(term));
    }
    double room =
        Math.sqrt(
            cone.limit().max(problem::lower, problem::upper)
                * cone.factor().orElse(cone.limit()).max(problem::lower, problem::upper));
    return room > 0 && room < terms ? room : terms;
  }

  /** Returns the size of a modest term of the objective: three in four are larger. */
  public double objectiveTerm(Problem problem) {
    double[] modest = size.clone();
    for (Cone cone : problem.cones()) {
      // A column that holds up a cone may come to rest on the least of its terms.
      Affine limit = cone.limit();
      double least =
          cone.terms().stream().mapToDouble(this::size).filter(s -> s > 0).min().orElse(0);
      double held = cone.factor().map(factor -> least * least / size(factor)).orElse(least);
      if (limit.size() == 1 && held > 0 && !problem.isInteger(limit.column(0))) {
        int c = limit.column(0);
        modest[c] = Math.min(modest[c], held / Math.abs(limit.coefficient(0)));
      }
    }
    double[] terms = new double[size.length];
    int count = 0;
    for (int c = 0; c < size.length; c++) {
      if (problem.cost(c) != 0) {
        terms[count++] = Math.abs(problem.cost(c)) * modest[c];
      }
    }
    Arrays.sort(terms, 0, count);
    return count == 0 ? 1 : terms[count / 4];
  }
}
