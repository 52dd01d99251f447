package org.ienr.modeling.lower.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import org.ienr.modeling.lower.internal.Squares.Subtracted;
import org.ienr.modeling.problem.Affine;
import org.ienr.modeling.problem.internal.Arithmetic;

/**
 * Lagrange's reduction of {@code x'Qx + g'x}, over variables that products link. Positive squares
 * go first, so that what is subtracted keeps the variables whose bounds tell its sign.
 */
final class Elimination {
  private final int[] columns;
  private final double[][] q;
  private final double[] g;
  // The sizes of all that went into each diagonal and linear entry, to tell rounding from content.
  private final double[] diagonalScale;
  private final double[] linearScale;
  private final BitSet open = new BitSet();
  private final Squares result;

  Elimination(Collection<Integer> block, Squares result) {
    this.result = result;
    columns = block.stream().mapToInt(Integer::intValue).sorted().toArray();
    q = new double[columns.length][columns.length];
    g = new double[columns.length];
    diagonalScale = new double[columns.length];
    linearScale = new double[columns.length];
    open.set(0, columns.length);
  }

  void addLinear(int column, double coefficient) {
    changeLinear(Arrays.binarySearch(columns, column), coefficient);
  }

  void addProduct(Product product, double sign) {
    int i = Arrays.binarySearch(columns, product.first());
    int j = Arrays.binarySearch(columns, product.second());
    q[i][j] = Arithmetic.plus(q[i][j], sign * product.coefficient() / (i == j ? 1 : 2));
    q[j][i] = q[i][j];
    diagonalScale[i] += i == j ? Math.abs(product.coefficient()) : 0;
  }

  private void changeLinear(int i, double change) {
    g[i] += change;
    linearScale[i] += Math.abs(change);
  }

  void run() {
    // With two parts subtracted it is no cone, whatever follows.
    while (result.subtracted.size() < 2) {
      int pivot = strongestDiagonal(1);
      pivot = pivot < 0 ? strongestDiagonal(-1) : pivot;
      if (pivot >= 0) {
        takeSquare(pivot);
      } else if (!takeAnyProduct()) {
        break;
      }
    }
    // Nothing that overflowed passes for rounding: infinity is not below itself, nor is NaN.
    open.stream()
        .filter(i -> !(Math.abs(g[i]) < result.rounding * linearScale[i]))
        .forEach(i -> result.addLinear(columns[i], g[i]));
    if (!Arrays.stream(diagonalScale).allMatch(Double::isFinite)) {
      throw new Refusal("has numbers too large to square", "Scale them down");
    }
  }

  /** Returns the entry of a sign that has lost the least to cancellation, or -1. */
  private int strongestDiagonal(int sign) {
    int best = -1;
    double bestShare = result.rounding;
    for (int i = open.nextSetBit(0); i >= 0; i = open.nextSetBit(i + 1)) {
      double share = sign * q[i][i] / diagonalScale[i];
      if (share > bestShare) {
        best = i;
        bestShare = share;
      }
    }
    return best;
  }

  private void takeSquare(int p) {
    double pivot = q[p][p];
    Affine root = halfDerivative(p, Math.signum(pivot) / Math.sqrt(Math.abs(pivot)));
    if (pivot > 0) {
      result.squares.add(root);
    } else {
      result.subtracted.add(new Subtracted(root, root));
    }
    open.clear(p);
    subtract(p, p, 1 / pivot);
  }

  private boolean takeAnyProduct() {
    for (int i = open.nextSetBit(0); i >= 0; i = open.nextSetBit(i + 1)) {
      for (int j = open.nextSetBit(i + 1); j >= 0; j = open.nextSetBit(j + 1)) {
        if (isContent(i, j)) {
          double pivot = q[i][j];
          double scale = Math.sqrt(2 / Math.abs(pivot));
          result.subtracted.add(
              new Subtracted(
                  halfDerivative(j, Math.signum(pivot) * scale), halfDerivative(i, -scale)));
          open.clear(i);
          open.clear(j);
          subtract(i, j, 1 / pivot);
          subtract(j, i, 1 / pivot);
          return true;
        }
      }
    }
    return false;
  }

  private boolean isContent(int i, int j) {
    return Math.abs(q[i][j])
        > result.rounding * Math.sqrt(diagonalScale[i]) * Math.sqrt(diagonalScale[j]);
  }

  /** Returns {@code factor · (Σ q[p][k] x[k] + g[p] / 2)} over the open variables. */
  private Affine halfDerivative(int p, double factor) {
    int[] kept = open.stream().filter(k -> isContent(p, k)).toArray();
    return Affine.of(
        Arrays.stream(kept).map(k -> columns[k]).toArray(),
        Arrays.stream(kept).mapToDouble(k -> factor * q[p][k]).toArray(),
        kept.length,
        factor * g[p] / 2);
  }

  /** Takes {@code factor} times the product of two half derivatives from what is open. */
  private void subtract(int a, int b, double factor) {
    int[] others = open.stream().filter(k -> q[b][k] != 0).toArray();
    for (int i = open.nextSetBit(0); i >= 0; i = open.nextSetBit(i + 1)) {
      double share = factor * q[a][i];
      if (share != 0) {
        for (int k : others) {
          q[i][k] -= share * q[b][k];
        }
        diagonalScale[i] += Math.abs(share * q[b][i]);
        changeLinear(i, -share * g[b]);
      }
    }
    result.addConstant(-factor * g[a] * g[b] / 4);
  }
}
