package org.ienr.physics.internal.gas;

import java.util.Arrays;

/** Gaussian elimination that tolerates a singular matrix, as compressors in parallel give. */
final class DenseSystem {
  private DenseSystem() {}

  /** Returns x with matrix · x = right, and 0 for any unknown left open. Overwrites the matrix. */
  static double[] solve(double[][] matrix, double[] right) {
    int size = right.length;
    double[] values = right.clone();
    double negligible =
        1e-14
            * Arrays.stream(matrix).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElse(0);
    int[] pivotRow = new int[size];
    boolean[] used = new boolean[size];
    for (int column = 0; column < size; column++) {
      int pivot = -1;
      double largest = negligible;
      for (int row = 0; row < size; row++) {
        if (!used[row] && Math.abs(matrix[row][column]) > largest) {
          pivot = row;
          largest = Math.abs(matrix[row][column]);
        }
      }
      pivotRow[column] = pivot;
      if (pivot < 0) {
        continue;
      }
      used[pivot] = true;
      for (int row = 0; row < size; row++) {
        if (!used[row] && matrix[row][column] != 0) {
          double factor = matrix[row][column] / matrix[pivot][column];
          for (int other = column; other < size; other++) {
            matrix[row][other] -= factor * matrix[pivot][other];
          }
          values[row] -= factor * values[pivot];
        }
      }
    }
    double[] unknowns = new double[size];
    for (int column = size - 1; column >= 0; column--) {
      int row = pivotRow[column];
      if (row >= 0) {
        for (int other = column + 1; other < size; other++) {
          values[row] -= matrix[row][other] * unknowns[other];
        }
        unknowns[column] = values[row] / matrix[row][column];
      }
    }
    return unknowns;
  }
}
