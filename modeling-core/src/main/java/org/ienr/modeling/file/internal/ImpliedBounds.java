package org.ienr.modeling.file.internal;

import static org.ienr.modeling.file.internal.Numbers.INFINITY;

import java.util.List;
import java.util.stream.IntStream;
import org.ienr.modeling.file.internal.Draft.Column;
import org.ienr.modeling.file.internal.Draft.Row;
import org.ienr.modeling.problem.Affine;

/** Bounds that follow from a file's linear rows, where many writers state signs and limits. */
final class ImpliedBounds {
  private static final int PASSES = 3;

  private final double[] lower;
  private final double[] upper;

  ImpliedBounds(Draft draft) {
    lower = new double[draft.columns.size()];
    upper = new double[lower.length];
    for (Column column : draft.columns) {
      lower[column.number] = column.least();
      upper[column.number] = column.most();
    }
    List<Row> plain =
        draft.rows.stream().filter(row -> row.products.isEmpty() && row.condition == null).toList();
    for (int pass = 0; pass < PASSES; pass++) {
      for (Row row : plain) {
        narrow(row, 1, row.upper - row.constant);
        narrow(row, -1, row.constant - row.lower);
      }
    }
  }

  /** Uses {@code sign · terms ≤ limit}. Summing from both ends spares a subtraction's rounding. */
  private void narrow(Row row, int sign, double limit) {
    double[] after = new double[row.size + 1];
    for (int k = row.size - 1; k >= 0; k--) {
      after[k] = after[k + 1] + leastTerm(row, k, sign);
    }
    double before = 0;
    for (int k = 0; k < row.size; k++) {
      double coefficient = sign * row.coefficients[k];
      double bound = Numbers.asLimit((limit - before - after[k + 1]) / coefficient);
      before += leastTerm(row, k, sign);
      int column = row.columns[k];
      if (Double.isFinite(bound) && coefficient > 0) {
        upper[column] = Math.max(lower[column], Math.min(upper[column], bound));
      } else if (Double.isFinite(bound)) {
        lower[column] = Math.min(upper[column], Math.max(lower[column], bound));
      }
    }
  }

  private double leastTerm(Row row, int k, int sign) {
    double coefficient = sign * row.coefficients[k];
    return coefficient == 0 ? 0 : coefficient * (coefficient > 0 ? lower : upper)[row.columns[k]];
  }

  double min(Affine sum) {
    double least = sum.min(c -> lower[c], c -> upper[c]);
    // A shifted variable at its bound, as in (t - 3)² with t >= 3, is 0 up to rounding.
    return Math.abs(least) <= 1e-14 * Math.abs(sum.constant()) ? 0 : least;
  }

  /** Fills in the missing bounds of the variables that a big-M or a chord will need. */
  void completeWhereNeeded(Draft draft) {
    draft.columns.stream().filter(column -> column.semicontinuous).forEach(this::complete);
    draft.sets.forEach(set -> completeTerms(draft, set.members()));
    for (Row row : draft.rows) {
      if (row.condition != null) {
        completeTerms(draft, row);
      } else if (row.lower == row.upper) {
        row.products.stream()
            .flatMapToInt(product -> IntStream.of(product.first(), product.second()))
            .forEach(column -> complete(draft.columns.get(column)));
      }
    }
  }

  private void completeTerms(Draft draft, Row row) {
    for (int k = 0; k < row.size; k++) {
      complete(draft.columns.get(row.columns[k]));
    }
  }

  private void complete(Column column) {
    // Rounding must not empty a semi-continuous range; the rows still say whether it is reached.
    if (column.lower == -INFINITY) {
      column.lower = Math.min(column.upper, lower[column.number]);
    }
    if (column.upper == INFINITY) {
      column.upper = Math.max(column.lower, upper[column.number]);
    }
  }
}
