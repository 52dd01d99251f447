package org.ienr.importers.internal.opendss;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ienr.importers.internal.Impedance;

/** A matrix over a line's conductors: of impedance, or with only real parts of capacitance. */
final class DssConductors {
  static final int MOST = 24;

  private final Impedance[][] z;

  DssConductors(int size, BiFunction<Integer, Integer, Impedance> entry) {
    z = new Impedance[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        z[i][j] = entry.apply(i, j);
      }
    }
  }

  /** OpenDSS gives a single conductor the positive-sequence impedance. */
  static DssConductors ofSequences(int size, Impedance positive, Impedance zero) {
    Impedance mutual = size == 1 ? Impedance.ZERO : zero.minus(positive).times(1.0 / 3);
    return new DssConductors(size, (i, j) -> i.equals(j) ? positive.plus(mutual) : mutual);
  }

  int size() {
    return z.length;
  }

  Impedance at(int row, int column) {
    return z[row][column];
  }

  DssConductors scaled(double resistance, double reactance) {
    return new DssConductors(
        size(), (i, j) -> new Impedance(z[i][j].r() * resistance, z[i][j].x() * reactance));
  }

  /** Returns this with its resistances or reactances, given whole or as the lower triangle. */
  DssConductors with(DssSetting matrix) {
    int n = size();
    List<double[]> rows =
        Splitter.on('|')
            .trimResults()
            .omitEmptyStrings()
            .splitToStream(matrix.value())
            .map(row -> matrix.as(matrix.name(), row).numbers())
            .toList();
    double[] flat = rows.size() == 1 ? rows.get(0) : new double[0];
    boolean byRows =
        rows.size() == n
            && IntStream.range(0, n)
                .allMatch(i -> rows.get(i).length == i + 1 || rows.get(i).length == n);
    if (!byRows && flat.length != n * n && flat.length != n * (n + 1) / 2) {
      throw matrix.refuse("is not a matrix for " + n + " phases");
    }
    return new DssConductors(
        n,
        (i, j) -> {
          int row = Math.max(i, j);
          int column = Math.min(i, j);
          int rowStart = flat.length == n * n ? row * n : row * (row + 1) / 2;
          double value = byRows ? rows.get(row)[column] : flat[rowStart + column];
          return matrix.name().equals("xmatrix")
              ? new Impedance(z[i][j].r(), value)
              : new Impedance(value, z[i][j].x());
        });
  }

  /** Returns the part for some conductors, with no current in the others. */
  DssConductors part(List<Integer> kept) {
    return new DssConductors(kept.size(), (i, j) -> z[kept.get(i)][kept.get(j)]);
  }

  /** Kron's reduction: the other conductors are grounded at both ends. */
  DssConductors keep(IntPredicate kept) {
    DssConductors left = this;
    for (int gone = size() - 1; gone >= 0; gone--) {
      left = kept.test(gone) ? left : left.without(gone);
    }
    return left;
  }

  private DssConductors without(int k) {
    return new DssConductors(
        size() - 1,
        (row, column) -> {
          int i = row < k ? row : row + 1;
          int j = column < k ? column : column + 1;
          return z[k][k].abs() == 0 ? z[i][j] : z[i][j].minus(z[i][k].times(z[k][j]).over(z[k][k]));
        });
  }

  /**
   * Returns the impedance of the three-phase line that has the same drop and losses when these
   * phases share the same power equally.
   *
   * @param opposed whether two conductors are the halves of a centre-tapped winding
   */
  Impedance balanced(boolean opposed) {
    return total(opposed).times(3.0 / (size() * size()));
  }

  /** Returns the sum over the conductors of what each sees when all carry the same. */
  Impedance total(boolean opposed) {
    int n = size();
    double coupling = n == 1 ? 0 : n == 2 && !opposed ? -0.5 : -1.0 / (n - 1);
    Impedance sum = Impedance.ZERO;
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        sum = sum.plus(z[i][j].times(i == j ? 1 : coupling));
      }
    }
    return sum;
  }
}
