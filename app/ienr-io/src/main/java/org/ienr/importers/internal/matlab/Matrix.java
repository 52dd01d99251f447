package org.ienr.importers.internal.matlab;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * A MATLAB value. Text in a table is NaN, as no reader needs it. Cells never change once shared.
 */
public final class Matrix {
  final int rows;
  final int columns;
  public final double[] cells;

  /** The line of each row where the value was typed as a table, or else 0. */
  final int[] lines;

  public final Optional<String> text;

  private Matrix(int rows, int columns, double[] cells, int[] lines, Optional<String> text) {
    this.rows = rows;
    this.columns = columns;
    this.cells = cells;
    this.lines = lines;
    this.text = text;
  }

  static Matrix of(int rows, int columns, double[] cells, int[] lines) {
    return new Matrix(rows, columns, cells, lines, Optional.empty());
  }

  static Matrix zeros(int rows, int columns) {
    return of(rows, columns, new double[rows * columns], new int[rows]);
  }

  static Matrix row(double... cells) {
    return of(1, cells.length, cells, new int[1]);
  }

  static Matrix text(String text) {
    return new Matrix(1, 1, new double[] {Double.NaN}, new int[1], Optional.of(text));
  }

  public boolean isScalar() {
    return cells.length == 1;
  }

  double at(int row, int column) {
    return cells[row * columns + column];
  }

  void set(int row, int column, double value) {
    cells[row * columns + column] = value;
  }

  Matrix map(DoubleUnaryOperator function) {
    return of(rows, columns, Arrays.stream(cells).map(function).toArray(), lines);
  }

  /** Combines cell by cell with a scalar or a matrix of the same shape. */
  Optional<Matrix> zip(Matrix other, DoubleBinaryOperator function) {
    if (other.isScalar()) {
      return Optional.of(map(cell -> function.applyAsDouble(cell, other.cells[0])));
    } else if (isScalar()) {
      return Optional.of(other.map(cell -> function.applyAsDouble(cells[0], cell)));
    } else if (rows != other.rows || columns != other.columns) {
      return Optional.empty();
    }
    double[] result = new double[cells.length];
    Arrays.setAll(result, i -> function.applyAsDouble(cells[i], other.cells[i]));
    return Optional.of(of(rows, columns, result, lines));
  }

  /** Returns this with another of as many rows to its right. */
  Matrix beside(Matrix other) {
    int width = columns + other.columns;
    double[] both = new double[rows * width];
    Arrays.setAll(
        both,
        i ->
            i % width < columns
                ? at(i / width, i % width)
                : other.at(i / width, i % width - columns));
    return of(rows, width, both, lines);
  }

  Matrix transposed() {
    Matrix result = zeros(columns, rows);
    for (int i = 0; i < cells.length; i++) {
      result.set(i % columns, i / columns, cells[i]);
    }
    return result;
  }
}
