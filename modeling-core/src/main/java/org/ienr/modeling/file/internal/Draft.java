package org.ienr.modeling.file.internal;

import static org.ienr.modeling.file.internal.Numbers.INFINITY;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ienr.modeling.lower.internal.Product;
import org.ienr.modeling.problem.Affine;
import org.ienr.modeling.problem.Cone;
import org.jspecify.annotations.Nullable;

/** A model in the terms of a file: what readers fill and writers print. Names may repeat. */
public final class Draft {
  public String name = "";
  public boolean maximizes;
  public Row objective = new Row("obj", 0);
  public final List<Column> columns = new ArrayList<>();
  public final List<Row> rows = new ArrayList<>();
  public final List<NamedCone> cones = new ArrayList<>();
  public final List<OrderedSet> sets = new ArrayList<>();

  /** A binary column and the value at which a row binds. */
  public record Condition(int column, boolean on) {}

  public record NamedCone(String name, int line, Cone cone) {}

  /** Only {@code width} neighbours may differ from 0. The members' coefficients order them. */
  public record OrderedSet(int width, Row members) {}

  @CanIgnoreReturnValue
  public Column addColumn(String label, int line) {
    Column column = new Column(columns.size(), label, line);
    columns.add(column);
    return column;
  }

  public Row addRow(String label, int line) {
    Row row = new Row(label, line);
    rows.add(row);
    return row;
  }

  @CanIgnoreReturnValue
  public Row addRow(String label, double lower, Affine body, double upper) {
    Row row = addRow(label, 0);
    for (int k = 0; k < body.size(); k++) {
      row.add(body.column(k), body.coefficient(k));
    }
    row.lower = lower - body.constant();
    row.upper = upper - body.constant();
    return row;
  }

  /** Adds {@code m₀ ≥ ‖m₁…‖}, or if rotated {@code 2 m₀ m₁ ≥ ‖m₂…‖²}. */
  public void addCone(String label, int line, List<Affine> members, boolean rotated) {
    var terms = ImmutableList.copyOf(members.subList(rotated ? 2 : 1, members.size()));
    Cone cone =
        rotated
            ? new Cone(terms, QuadraticRows.scaled(members.get(0), 2), Optional.of(members.get(1)))
            : new Cone(terms, members.get(0), Optional.empty());
    cones.add(new NamedCone(label, line, cone));
  }

  double min(Affine sum) {
    return sum.min(c -> columns.get(c).least(), c -> columns.get(c).most());
  }

  double max(Affine sum) {
    return sum.max(c -> columns.get(c).least(), c -> columns.get(c).most());
  }

  public static final class Column {
    public final int number;
    public final String name;
    public int line;
    public double lower;
    public double upper = INFINITY;
    public boolean integer;

    /** Whether it may also be 0, outside its bounds. */
    public boolean semicontinuous;

    private Column(int number, String name, int line) {
      this.number = number;
      this.name = name;
      this.line = line;
    }

    double least() {
      return semicontinuous ? Math.min(0, lower) : lower;
    }

    double most() {
      return semicontinuous ? Math.max(0, upper) : upper;
    }
  }

  /** {@code lower ≤ terms + products + constant ≤ upper}. A column may appear more than once. */
  public static final class Row {
    public final String name;
    public int line;
    public double lower = -INFINITY;
    public double upper = INFINITY;
    public double constant;
    public int size;
    public int[] columns = new int[2];
    public double[] coefficients = new double[2];
    public final List<Product> products = new ArrayList<>();
    public @Nullable Condition condition;

    public Row(String name, int line) {
      this.name = name;
      this.line = line;
    }

    public void add(int column, double coefficient) {
      if (size == columns.length) {
        columns = Arrays.copyOf(columns, 2 * size);
        coefficients = Arrays.copyOf(coefficients, 2 * size);
      }
      columns[size] = column;
      coefficients[size++] = coefficient;
    }

    /** CBF states a side as a constant, and from 1e20 in size it is no limit there either. */
    void moveHugeConstant() {
      if (Double.isFinite(constant) && Double.isInfinite(Numbers.asLimit(constant))) {
        lower = Numbers.asLimit(lower - constant);
        upper = Numbers.asLimit(upper - constant);
        constant = 0;
      }
    }

    public boolean isConstant() {
      return size == 0 && products.isEmpty();
    }

    public Affine linearPart() {
      return Affine.of(columns, coefficients, size, constant);
    }
  }
}
