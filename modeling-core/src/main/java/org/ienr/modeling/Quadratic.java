package org.ienr.modeling;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ienr.modeling.lower.internal.Convex;
import org.ienr.modeling.lower.internal.Product;
import org.ienr.modeling.lower.internal.Refusal;
import org.ienr.modeling.lower.internal.Squares;
import org.ienr.modeling.problem.Affine;
import org.ienr.modeling.problem.Cone;

/**
 * Restates {@code Σ qᵢⱼ aᵢ aⱼ + rest}, with linear factors a, as {@code ‖L a‖² + rest}, where
 * {@code Q = L′L}. If Q is not semidefinite, the function may still be convex once it is multiplied
 * out. That comes second, since it loses digits of a factor such as {@code x − 10⁸}.
 */
final class Quadratic {
  private final Model model;
  private final Terms terms;
  private final Terms scratch = new Terms(4);
  private final List<Affine> factors = new ArrayList<>();
  private final Map<Affine, Integer> numbers = new HashMap<>();

  /** Over the numbers of the factors. */
  private final List<Product> products = new ArrayList<>();

  /** The linear terms must have been merged. */
  Quadratic(Model model, Terms terms) {
    this.model = model;
    this.terms = terms;
    for (Terms.Scaled<Expr.Times> product : terms.products) {
      Terms.Scaled<Expr> left = unscaled(product.expression().left);
      Terms.Scaled<Expr> right = unscaled(product.expression().right);
      double coefficient = Expr.finite(product.factor() * left.factor() * right.factor());
      products.add(new Product(number(left.expression()), number(right.expression()), coefficient));
    }
  }

  private static Terms.Scaled<Expr> unscaled(Expr factor) {
    double scale = 1;
    Expr inner = factor;
    while (inner instanceof Expr.Combination scaled && scaled.left == Expr.Constant.ZERO) {
      scale *= scaled.factor;
      inner = scaled.right;
    }
    return new Terms.Scaled<>(scale, inner);
  }

  private int number(Expr factor) {
    scratch.clear();
    scratch.add(factor);
    checkArgument(
        scratch.products.isEmpty() && scratch.operations.isEmpty(),
        "Only two linear expressions can be multiplied; give any other factor a variable of its own");
    scratch.merge(model.variableCount());
    return numbers.computeIfAbsent(
        scratch.linearPart(),
        sum -> {
          factors.add(sum);
          return factors.size() - 1;
        });
  }

  /** Returns the same function with one operation, a sum of squares, in place of the products. */
  Expr asObjective(boolean maximizes) {
    int sign = maximizes ? -1 : 1;
    Convex form = complete(sign, 0, Squares::convex);
    Terms rest = Terms.of(model, form.rest().times(sign));
    terms.operations.forEach(term -> rest.addOperation(term.expression(), term.factor()));
    List<Expr> roots = Lists.transform(form.squares(), root -> new Expr.Sum(Terms.of(model, root)));
    return new Expr.Sum(rest).plus(Operation.squares(roots).times(sign));
  }

  /** Returns the cone in which the function lies between two limits, of which one is infinite. */
  Cone within(double lower, double upper) {
    checkArgument(
        Double.isInfinite(lower) || Double.isInfinite(upper),
        "Products of variables that are limited on both sides are not convex;"
            + " use le or ge, square(x).eq(y), or product(..) for a binary factor");
    int sign = Double.isFinite(upper) ? 1 : -1;
    return complete(sign, sign > 0 ? upper : lower, Squares::limited).atMostZero();
  }

  /** Completes {@code sign · (function − side)}; the reading serves what is multiplied out. */
  private Convex complete(int sign, double side, Function<Squares, Convex> reading) {
    Affine rest = terms.linearPart().plus(-side);
    try {
      return overFactors(sign)
          .map(roots -> new Convex(roots, rest.times(sign)))
          .or(() -> sparingSquares(sign, rest, reading))
          .orElseGet(() -> overColumns(products, sign, rest, reading));
    } catch (Refusal e) {
      String remedy = Ascii.toLowerCase(e.remedy.charAt(0)) + e.remedy.substring(1);
      throw new IllegalArgumentException(
          "The quadratic function " + e.getMessage() + "; " + remedy, e);
    }
  }

  private Optional<List<Affine>> overFactors(int sign) {
    if (factors.stream().allMatch(factor -> factor.size() == 1 && factor.constant() == 0)) {
      // Nothing is lost by multiplying out, and the linear terms may then centre the squares.
      return Optional.empty();
    }
    try {
      Squares form =
          Squares.read(
              products, Affine.of(0), sign, Squares.ALL_DIGITS, each -> convex(each, sign));
      return Optional.of(form.squares.stream().map(this::inColumns).toList());
    } catch (Refusal notAsWritten) {
      return Optional.empty();
    }
  }

  /** Keeps each square of a shifted factor as written, if the other products are convex alone. */
  private Optional<Convex> sparingSquares(
      int sign, Affine rest, Function<Squares, Convex> reading) {
    List<Affine> roots = new ArrayList<>();
    List<Product> others = new ArrayList<>();
    for (Product product : products) {
      Affine factor = factors.get(product.first());
      double weight = sign * product.coefficient();
      if (product.first() == product.second() && weight > 0 && factor.constant() != 0) {
        roots.add(factor.times(Math.sqrt(weight)));
      } else {
        others.add(product);
      }
    }
    if (roots.isEmpty()) {
      return Optional.empty();
    }
    try {
      Convex form = overColumns(others, sign, rest, reading);
      roots.addAll(form.squares());
      return Optional.of(new Convex(roots, form.rest()));
    } catch (Refusal notAlone) {
      return Optional.empty();
    }
  }

  private Affine inColumns(Affine root) {
    scratch.clear();
    for (int k = 0; k < root.size(); k++) {
      scratch.add(factors.get(root.column(k)), root.coefficient(k));
    }
    scratch.merge(model.variableCount());
    return scratch.linearPart();
  }

  private Convex overColumns(
      List<Product> chosen, int sign, Affine rest, Function<Squares, Convex> reading) {
    List<Product> expanded = new ArrayList<>();
    Terms linear = Terms.of(model, rest);
    for (Product product : chosen) {
      Affine a = factors.get(product.first());
      Affine b = factors.get(product.second());
      double q = product.coefficient();
      for (int i = 0; i < a.size(); i++) {
        for (int j = 0; j < b.size(); j++) {
          double coefficient = Expr.finite(q * a.coefficient(i) * b.coefficient(j));
          expanded.add(new Product(a.column(i), b.column(j), coefficient));
        }
      }
      if (a.constant() != 0 || b.constant() != 0) {
        linear.add(a, q * b.constant());
        linear.add(b.plus(-b.constant()), q * a.constant());
      }
    }
    // An operation of the rest has a column that the model is yet to declare.
    linear.merge(1 + Arrays.stream(linear.columns).max().orElse(0));
    return Squares.read(
        expanded,
        linear.linearPart(),
        sign,
        Squares.ALL_DIGITS,
        form -> reading.apply(convex(form, sign)));
  }

  private static Squares convex(Squares form, int sign) {
    if (!form.subtracted.isEmpty()) {
      throw new Refusal(
          sign > 0 ? "is not convex" : "is not concave, so the model is not convex",
          "Check the signs of its products, or use product(..) for a binary factor");
    }
    return form;
  }
}
