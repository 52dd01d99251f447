package org.ienr.modeling.file.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ienr.modeling.file.internal.Draft.Row;
import org.ienr.modeling.lower.internal.Product;

/** Adds up the terms that a row repeats, so that {@code 1.1 x + 2.2 x − 3.3 x} is no term. */
public final class LikeTerms {
  /** For each column, the number of the last row that held it. */
  private final int[] lastRow;

  private int rows;

  private static final class Sum {
    private double total;
    private double rounding;

    void add(double term) {
      total += term;
      rounding += Math.ulp(term) + Math.ulp(total);
    }

    boolean cancels() {
      return Double.isFinite(total) && Math.abs(total) <= rounding;
    }
  }

  public LikeTerms(int columns) {
    lastRow = new int[columns];
  }

  public void collect(Row row) {
    if (repeatsAColumn(row)) {
      collectLinear(row);
    }
    if (row.products.stream().anyMatch(product -> product.coefficient() < 0)) {
      collectProducts(row.products);
    }
  }

  private boolean repeatsAColumn(Row row) {
    rows++;
    for (int k = 0; k < row.size; k++) {
      if (lastRow[row.columns[k]] == rows) {
        return true;
      }
      lastRow[row.columns[k]] = rows;
    }
    return false;
  }

  private static void collectLinear(Row row) {
    Map<Integer, Sum> sums = new LinkedHashMap<>();
    for (int k = 0; k < row.size; k++) {
      sums.computeIfAbsent(row.columns[k], column -> new Sum()).add(row.coefficients[k]);
    }
    row.size = 0;
    sums.values().removeIf(Sum::cancels);
    sums.forEach((column, sum) -> row.add(column, sum.total));
  }

  private static void collectProducts(List<Product> products) {
    Map<List<Integer>, Sum> sums = new LinkedHashMap<>();
    for (Product p : products) {
      List<Integer> pair =
          List.of(Math.min(p.first(), p.second()), Math.max(p.first(), p.second()));
      sums.computeIfAbsent(pair, key -> new Sum()).add(p.coefficient());
    }
    products.clear();
    sums.values().removeIf(Sum::cancels);
    sums.forEach((pair, sum) -> products.add(new Product(pair.get(0), pair.get(1), sum.total)));
  }
}
