package org.ienr.modeling.lower.internal;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import com.google.common.primitives.Booleans;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ienr.modeling.problem.Affine;
import org.ienr.modeling.problem.Cone;
import org.ienr.modeling.problem.Parabola;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;
import org.ienr.modeling.problem.internal.Arithmetic;

/**
 * A problem less its fixed columns and idle constraints. A search fixes most of a model, so this
 * keeps the cost of a sub-problem in step with its own size. Indicators and curves must have been
 * lowered.
 */
public final class Reduction {
  private final Problem reduced;
  private final int[] newColumn;
  private final double[] fixedValue;

  private Reduction(Problem original, Propagation bounds, List<Cone> cones) {
    boolean[] used = usedColumns(original, bounds, cones);
    if (!bounds.narrowed
        && bounds.idle.isEmpty()
        && !Booleans.contains(used, false)
        && isOrdered(original.rows())) {
      // A model that is handed over whole often has nothing to remove, and is then not copied.
      reduced = original.toBuilder().cones(cones).build();
      newColumn = new int[0];
      fixedValue = new double[0];
      return;
    }
    newColumn = new int[original.columns()];
    fixedValue = new double[original.columns()];
    int kept = 0;
    for (int c = 0; c < original.columns(); c++) {
      double value =
          bounds.lower[c] == bounds.upper[c] || !used[c]
              ? bestAlone(original, bounds, c)
              : Double.NaN;
      if (Double.isFinite(value)) {
        newColumn[c] = -1;
        fixedValue[c] = value;
      } else {
        newColumn[c] = kept++;
      }
    }
    Problem.Builder builder = Problem.builder().reserve(kept);
    for (int c = 0; c < original.columns(); c++) {
      if (newColumn[c] >= 0) {
        builder.addColumn(bounds.lower[c], bounds.upper[c], original.isInteger(c));
        builder.cost(newColumn[c], original.cost(c));
      }
    }
    boolean sameRows =
        kept == original.columns() && bounds.idle.isEmpty() && isOrdered(original.rows());
    reduced =
        builder
            .objective(original.maximizes(), original.objectiveAt(fixedValue))
            .rows(sameRows ? original.rows() : reduce(original.rows(), bounds.idle))
            .cones(Lists.transform(cones, cone -> cone.map(this::reduce)))
            .parabolas(
                Lists.transform(
                    original.parabolas(), p -> new Parabola(reduce(p.x()), reduce(p.y()))))
            .names(column -> original.name(originalColumn(column)))
            .build();
  }

  /** Reduces a problem for a proof: what it may miss by is measured in its own scale. */
  public static Optional<Reduction> strictly(Problem problem) {
    return of(problem, true);
  }

  /** Reduces a problem; empty if that already shows it to be infeasible. */
  public static Optional<Reduction> of(Problem problem) {
    return of(problem, false);
  }

  private static Optional<Reduction> of(Problem problem, boolean strict) {
    checkArgument(
        problem.indicators().isEmpty() && problem.curves().isEmpty(),
        "Lower indicators and curves before reducing");
    Propagation bounds = new Propagation(problem, strict);
    if (!bounds.run()) {
      return Optional.empty();
    }
    List<Cone> cones = new ArrayList<>();
    for (Cone cone : problem.cones()) {
      if (isFixed(cone.limit(), bounds)
          && cone.sums().stream().allMatch(sum -> isFixed(sum, bounds))) {
        // Values fixed from an earlier solution meet their cone only within the tolerance.
        double miss = cone.violation(bounds.lower);
        if (miss > Problem.TOLERANCE || (strict && miss > 0 && missesInItsScale(cone, bounds))) {
          return Optional.empty();
        }
      } else if (!alwaysHolds(cone, bounds)) {
        cones.add(cone);
      }
    }
    return Optional.of(new Reduction(problem, bounds, cones));
  }

  private static boolean missesInItsScale(Cone cone, Propagation bounds) {
    double size = cone.normAt(bounds.lower);
    for (Affine term : cone.terms()) {
      for (int k = 0; k < term.size(); k++) {
        size = Math.max(size, Math.abs(term.coefficient(k)) * bounds.size(term.column(k)));
      }
    }
    double room =
        cone.limit().at(bounds.lower) * cone.factor().orElse(cone.limit()).at(bounds.lower);
    return Math.pow(cone.normAt(bounds.lower), 2) - room > 2 * Problem.TOLERANCE * size * size;
  }

  private static boolean isOrdered(Rows rows) {
    for (int row = 0; row < rows.size(); row++) {
      if (rows.lower(row) > rows.upper(row)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isFixed(Affine sum, Propagation bounds) {
    for (int k = 0; k < sum.size(); k++) {
      if (bounds.lower[sum.column(k)] != bounds.upper[sum.column(k)]) {
        return false;
      }
    }
    return true;
  }

  private static boolean alwaysHolds(Cone cone, Propagation bounds) {
    IntToDoubleFunction lower = column -> bounds.lower[column];
    IntToDoubleFunction upper = column -> bounds.upper[column];
    double squares = 0;
    for (Affine term : cone.terms()) {
      squares += Math.pow(Math.max(term.max(lower, upper), -term.min(lower, upper)), 2);
    }
    double limit = cone.limit().min(lower, upper);
    double factor = cone.factor().orElse(cone.limit()).min(lower, upper);
    return limit >= 0 && factor >= 0 && squares <= limit * factor;
  }

  private static boolean[] usedColumns(Problem problem, Propagation bounds, List<Cone> cones) {
    boolean[] used = new boolean[problem.columns()];
    Rows rows = problem.rows();
    for (int row = bounds.idle.nextClearBit(0);
        row < rows.size();
        row = bounds.idle.nextClearBit(row + 1)) {
      for (int k = rows.start(row); k < rows.start(row + 1); k++) {
        used[rows.column(k)] = true;
      }
    }
    Stream.concat(
            cones.stream().flatMap(cone -> cone.sums().stream()),
            problem.parabolas().stream().flatMap(p -> Stream.of(p.x(), p.y())))
        .forEach(sum -> IntStream.range(0, sum.size()).forEach(k -> used[sum.column(k)] = true));
    return used;
  }

  /** Returns the best value of a column that only its bounds constrain. */
  private static double bestAlone(Problem problem, Propagation bounds, int column) {
    if (problem.cost(column) == 0) {
      return Math.max(bounds.lower[column], Math.min(bounds.upper[column], 0));
    }
    return ((problem.cost(column) > 0) == problem.maximizes() ? bounds.upper : bounds.lower)
        [column];
  }

  /** Returns the original's column for one of the smaller problem. */
  public int originalColumn(int column) {
    return newColumn.length == 0
        ? column
        : IntStream.range(0, newColumn.length)
            .filter(c -> newColumn[c] == column)
            .findFirst()
            .orElseThrow();
  }

  private Affine reduce(Affine sum) {
    return sum.substitute(newColumn, fixedValue);
  }

  private Rows reduce(Rows rows, BitSet idle) {
    int entries = 0;
    for (int row = idle.nextClearBit(0); row < rows.size(); row = idle.nextClearBit(row + 1)) {
      entries += rows.start(row + 1) - rows.start(row);
    }
    Rows.Builder kept = Rows.builder();
    kept.reserve(rows.size() - idle.cardinality(), entries);
    for (int row = idle.nextClearBit(0); row < rows.size(); row = idle.nextClearBit(row + 1)) {
      double fixed = 0;
      double gross = 0;
      for (int k = rows.start(row); k < rows.start(row + 1); k++) {
        int column = rows.column(k);
        if (newColumn[column] < 0) {
          fixed += rows.coefficient(k) * fixedValue[column];
          gross += Math.abs(rows.coefficient(k) * fixedValue[column]);
        } else {
          kept.term(newColumn[column], rows.coefficient(k));
        }
      }
      kept.endRow(
          Arithmetic.net(Math.min(rows.lower(row), rows.upper(row)) - fixed, gross),
          Arithmetic.net(rows.upper(row) - fixed, gross));
    }
    return kept.build();
  }

  /** Returns the smaller problem, whose objective takes the same values. */
  public Problem problem() {
    return reduced;
  }

  /** Returns the original's point for a point of the smaller problem. */
  public double[] expand(double[] point) {
    if (newColumn.length == 0) {
      return Arrays.copyOf(point, reduced.columns());
    }
    double[] whole = new double[newColumn.length];
    Arrays.setAll(whole, c -> newColumn[c] < 0 ? fixedValue[c] : point[newColumn[c]]);
    return whole;
  }

  /** Returns the part of an original point that the smaller problem has columns for. */
  public double[] shrink(double[] whole) {
    if (newColumn.length == 0) {
      return Arrays.copyOf(whole, reduced.columns());
    }
    double[] point = new double[reduced.columns()];
    for (int c = 0; c < newColumn.length; c++) {
      if (newColumn[c] >= 0) {
        point[newColumn[c]] = whole[c];
      }
    }
    return point;
  }
}
