package org.ienr.modeling;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.ienr.modeling.problem.Affine;
import org.ienr.modeling.problem.internal.Arithmetic;
import org.jspecify.annotations.Nullable;

/** A growing list of terms, into which expressions of any depth are flattened. */
final class Terms {
  /** Recursion allocates nothing, so it serves for all but chains built in a loop. */
  private static final int DEEPEST_RECURSION = 24;

  /** Up to here, comparing all pairs beats scattering into an array as long as the model. */
  private static final int SHORT = 8;

  int[] columns;
  double[] coefficients;
  int size;
  double constant;
  @Nullable Model model;

  /** The terms that are not linear, and have no column until a model states them. */
  List<Scaled<Operation>> operations = List.of();

  /** The products of two expressions, not yet multiplied out. */
  List<Scaled<Expr.Times>> products = List.of();

  /** For each column, the sum of its coefficients and then of their sizes. */
  private double @Nullable [] totals;

  record Scaled<E extends Expr>(double factor, E expression) {}

  Terms(int capacity) {
    columns = new int[capacity];
    coefficients = new double[capacity];
  }

  /** Returns an expression's terms, which may be its own and must not be changed. */
  static Terms of(Expr expression) {
    if (expression instanceof Expr.Sum sum) {
      return sum.terms;
    }
    Terms terms = new Terms(4);
    terms.add(expression);
    return terms;
  }

  /** Returns the terms of a sum of a model's columns. */
  static Terms of(Model model, Affine sum) {
    Terms terms = new Terms(sum.size());
    terms.model = model;
    terms.add(sum, 1);
    return terms;
  }

  /** Returns the columns' terms, which must have been merged, and the constant. */
  Affine linearPart() {
    return Affine.of(columns, coefficients, size, constant);
  }

  void requireNoProducts() {
    checkArgument(
        products.isEmpty(),
        "A product of variables can stand only in the objective or in a plain inequality;"
            + " bound it by a new variable, and use that here");
  }

  void clear() {
    size = 0;
    constant = 0;
    if (!operations.isEmpty()) {
      operations = List.of();
    }
    if (!products.isEmpty()) {
      products = List.of();
    }
  }

  void add(Affine sum, double scale) {
    for (int k = 0; k < sum.size(); k++) {
      addTerm(sum.column(k), scale * sum.coefficient(k));
    }
    constant = Arithmetic.plus(constant, scale * sum.constant());
  }

  void add(Expr expression) {
    if (expression.model != model) {
      model = Expr.common(model, expression.model);
    }
    add(expression, 1, 0);
  }

  /** Going left first keeps the terms in the order in which they were written. */
  private void add(Expr expression, double scale, int depth) {
    if (expression instanceof Var variable) {
      addTerm(variable.column(), scale);
    } else if (!(expression instanceof Expr.Combination combination)) {
      addLeaf(expression, scale);
    } else if (depth == DEEPEST_RECURSION) {
      addDeep(combination, scale);
    } else {
      if (combination.left != Expr.Constant.ZERO) {
        add(combination.left, scale, depth + 1);
      }
      add(combination.right, scale * combination.factor, depth + 1);
    }
  }

  private void addDeep(Expr expression, double scale) {
    Deque<Scaled<Expr>> pending = new ArrayDeque<>();
    pending.push(new Scaled<>(scale, expression));
    while (!pending.isEmpty()) {
      Scaled<Expr> top = pending.pop();
      Expr next = top.expression();
      while (next instanceof Expr.Combination combination) {
        pending.push(new Scaled<>(top.factor() * combination.factor, combination.right));
        next = combination.left;
      }
      add(next, top.factor(), 0);
    }
  }

  private void addLeaf(Expr leaf, double scale) {
    if (leaf instanceof Expr.Constant number) {
      constant = Arithmetic.plus(constant, scale * number.value);
    } else if (leaf instanceof Expr.Sum sum) {
      addLinearPart(sum.terms, scale);
      for (Scaled<Operation> inner : sum.terms.operations) {
        addOperation(inner.expression(), scale * inner.factor());
      }
      for (int k = 0; k < sum.terms.products.size(); k++) {
        Scaled<Expr.Times> inner = sum.terms.products.get(k);
        addProduct(inner.expression(), scale * inner.factor());
      }
    } else if (leaf instanceof Expr.Times product) {
      addProduct(product, scale);
    } else {
      addOperation((Operation) leaf, scale);
    }
  }

  void addLinearPart(Terms other, double scale) {
    if (columns.length - size < other.size) {
      resize(Math.max(size + other.size, 2 * size));
    }
    System.arraycopy(other.columns, 0, columns, size, other.size);
    for (int k = 0; k < other.size; k++) {
      coefficients[size + k] = scale * other.coefficients[k];
    }
    size += other.size;
    constant = Arithmetic.plus(constant, scale * other.constant);
  }

  private void addProduct(Expr.Times product, double scale) {
    if (scale != 0) {
      if (products.isEmpty()) {
        products = new ArrayList<>();
      }
      products.add(new Scaled<>(Expr.finite(scale), product));
    }
  }

  void addOperation(Operation operation, double scale) {
    if (scale != 0) {
      if (operations.isEmpty()) {
        operations = new ArrayList<>();
      }
      operations.add(new Scaled<>(Expr.finite(scale), operation));
    }
  }

  void addTerm(int column, double coefficient) {
    if (size == columns.length) {
      resize(Math.max(4, 2 * size));
    }
    columns[size] = column;
    coefficients[size++] = coefficient;
  }

  /** Gives back the room of a sum that turned out sparse. */
  void trim() {
    if (size < columns.length / 4) {
      resize(size);
    }
  }

  private void resize(int capacity) {
    columns = Arrays.copyOf(columns, capacity);
    coefficients = Arrays.copyOf(coefficients, capacity);
  }

  /** Adds up repeated columns, all below {@code columnCount}, and drops those that cancel. */
  void merge(int columnCount) {
    if (size > SHORT) {
      gatherByTotals(columnCount);
    } else {
      gatherByPairs();
    }
    int kept = 0;
    for (int k = 0; k < size; k++) {
      // Finite factors can still overflow when multiplied out.
      if (Expr.finite(coefficients[k]) != 0) {
        columns[kept] = columns[k];
        coefficients[kept++] = coefficients[k];
      }
    }
    size = kept;
    Expr.finite(constant);
  }

  private void gatherByPairs() {
    for (int first = 0; first < size; first++) {
      double sum = coefficients[first];
      double gross = Math.abs(sum);
      for (int later = first + 1; later < size; later++) {
        if (columns[first] == columns[later]) {
          sum += coefficients[later];
          gross += Math.abs(coefficients[later]);
          coefficients[later] = 0;
          coefficients[first] = Arithmetic.net(sum, gross);
        }
      }
    }
  }

  private void gatherByTotals(int columnCount) {
    if (totals == null || totals.length < 2 * columnCount) {
      totals = new double[Math.max(2 * columnCount, totals == null ? 0 : 2 * totals.length)];
    }
    double[] byColumn = totals;
    for (int k = 0; k < size; k++) {
      byColumn[2 * columns[k]] += coefficients[k];
      byColumn[2 * columns[k] + 1] += Math.abs(coefficients[k]);
    }
    for (int k = 0; k < size; k++) {
      int place = 2 * columns[k];
      coefficients[k] = Arithmetic.net(byColumn[place], byColumn[place + 1]);
      byColumn[place] = 0;
      byColumn[place + 1] = 0;
    }
  }
}
