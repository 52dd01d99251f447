package org.ienr.modeling.problem;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.ienr.modeling.problem.internal.Arithmetic;
import org.jspecify.annotations.Nullable;

/** An immutable sum of columns times coefficients, plus a constant. No column appears twice. */
public final class Affine {
  private static final double[] ONE = {1};

  private final int[] columns;
  private final double[] coefficients;
  private final double constant;

  private Affine(int[] columns, double[] coefficients, double constant) {
    this.columns = columns;
    this.coefficients = coefficients;
    this.constant = constant;
  }

  /** Returns a constant. */
  public static Affine of(double constant) {
    return new Affine(new int[0], new double[0], constant);
  }

  /** Copies the first {@code size} terms, whose columns must differ. */
  public static Affine of(int[] columns, double[] coefficients, int size, double constant) {
    // Most sides of a cone are one bare column.
    double[] own = size == 1 && coefficients[0] == 1 ? ONE : Arrays.copyOf(coefficients, size);
    return new Affine(Arrays.copyOf(columns, size), own, constant);
  }

  /** Returns one column's value. */
  public static Affine ofColumn(int column) {
    return new Affine(new int[] {column}, ONE, 0);
  }

  /** Returns the number of terms. */
  public int size() {
    return columns.length;
  }

  /** Returns a term's column. */
  public int column(int term) {
    return columns[term];
  }

  /** Returns a term's coefficient. */
  public double coefficient(int term) {
    return coefficients[term];
  }

  /** Returns the constant. */
  public double constant() {
    return constant;
  }

  /** Returns the value at a point. */
  public double at(double[] point) {
    double value = constant;
    for (int k = 0; k < columns.length; k++) {
      value += coefficients[k] * point[columns[k]];
    }
    return value;
  }

  /** Returns this plus a constant. */
  public Affine plus(double addend) {
    return new Affine(columns, coefficients, constant + addend);
  }

  /**
   * Returns {@code this + factor · other}. It is quadratic in the sizes, so meant for short sums.
   */
  public Affine plus(double factor, Affine other) {
    int[] merged = Arrays.copyOf(columns, size() + other.size());
    double[] values = Arrays.copyOf(coefficients, merged.length);
    int size = size();
    for (int k = 0; k < other.size() && factor != 0; k++) {
      int place = 0;
      while (place < size() && merged[place] != other.columns[k]) {
        place++;
      }
      place = place < size() ? place : size++;
      merged[place] = other.columns[k];
      values[place] = Arithmetic.plus(values[place], factor * other.coefficients[k]);
    }
    return taking(merged, values, size, constant + factor * other.constant);
  }

  private static Affine taking(int[] columns, double[] coefficients, int size, double constant) {
    return size == columns.length
        ? new Affine(columns, coefficients, constant)
        : of(columns, coefficients, size, constant);
  }

  /** Returns this times a factor. */
  public Affine times(double factor) {
    return of(0).plus(factor, this);
  }

  /** Renumbers the columns. One mapped to -1 is replaced by its entry in {@code values}. */
  public Affine substitute(int[] newColumn, double[] values) {
    int[] kept = new int[size()];
    double[] keptCoefficients = new double[size()];
    int size = 0;
    double rest = constant;
    for (int k = 0; k < columns.length; k++) {
      if (newColumn[columns[k]] < 0) {
        rest += coefficients[k] * values[columns[k]];
      } else {
        kept[size] = newColumn[columns[k]];
        keptCoefficients[size++] = coefficients[k];
      }
    }
    return taking(kept, keptCoefficients, size, rest);
  }

  /** Returns the least value that the columns' bounds allow. */
  public double min(IntToDoubleFunction lower, IntToDoubleFunction upper) {
    double value = constant;
    for (int k = 0; k < columns.length; k++) {
      if (coefficients[k] != 0) {
        value += coefficients[k] * (coefficients[k] > 0 ? lower : upper).applyAsDouble(columns[k]);
      }
    }
    return value;
  }

  /** Returns the greatest value that the columns' bounds allow. */
  public double max(IntToDoubleFunction lower, IntToDoubleFunction upper) {
    IntToDoubleFunction raising = upper;
    IntToDoubleFunction lowering = lower;
    return min(raising, lowering);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Affine that
        && Arrays.equals(columns, that.columns)
        && Arrays.equals(coefficients, that.coefficients)
        && Double.compare(constant, that.constant) == 0;
  }

  @Override
  public int hashCode() {
    int terms = 31 * Arrays.hashCode(columns) + Arrays.hashCode(coefficients);
    return 31 * terms + Double.hashCode(constant);
  }
}
