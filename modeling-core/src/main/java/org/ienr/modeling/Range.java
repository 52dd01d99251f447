package org.ienr.modeling;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Doubles;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;

/** The least and greatest value that the variables' bounds allow an expression. */
public record Range(double min, double max) {
  /** The range of the number 0. */
  public static final Range ZERO = new Range(0, 0);

  /** Returns an expression's range. A variable that appears twice may widen it. */
  public static Range of(Expr expression) {
    Terms terms = Terms.of(expression);
    if (terms.operations.isEmpty()) {
      return of(terms, Map.of());
    }
    Map<Operation, Range> known = new HashMap<>();
    Operation.innermostFirst(
        terms, known::containsKey, next -> known.put(next, next.range(inner -> of(inner, known))));
    return of(terms, known);
  }

  static Range of(Terms terms, Map<Operation, Range> known) {
    double min = terms.constant;
    double max = terms.constant;
    for (int k = 0; k < terms.size; k++) {
      double a = terms.coefficients[k];
      if (a != 0) {
        Family family = requireNonNull(terms.model).familyOf(terms.columns[k]);
        int member = terms.columns[k] - family.firstColumn;
        min += a * (a > 0 ? family.lower(member) : family.upper(member));
        max += a * (a > 0 ? family.upper(member) : family.lower(member));
      }
    }
    for (Terms.Scaled<Operation> term : terms.operations) {
      Range range = requireNonNull(known.get(term.expression()));
      min += term.factor() * (term.factor() > 0 ? range.min : range.max);
      max += term.factor() * (term.factor() > 0 ? range.max : range.min);
    }
    for (Terms.Scaled<Expr.Times> term : terms.products) {
      Range range =
          of(term.expression().left.times(term.factor())).times(of(term.expression().right));
      min += range.min;
      max += range.max;
    }
    return new Range(min, max);
  }

  private Range times(Range other) {
    // 0 times no bound is still 0.
    double[] corners =
        DoubleStream.of(min * other.min, min * other.max, max * other.min, max * other.max)
            .map(corner -> Double.isNaN(corner) ? 0 : corner)
            .toArray();
    return new Range(Doubles.min(corners), Doubles.max(corners));
  }

  /** Returns the range of a sum. */
  public Range plus(Range other) {
    return new Range(min + other.min, max + other.max);
  }

  /** Returns the range of the negated expression. */
  public Range negated() {
    return new Range(-max, -min);
  }

  /** Returns the greatest absolute value. */
  public double magnitude() {
    return Math.max(max, -min);
  }
}
