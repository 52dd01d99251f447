package org.ienr.modeling;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A function of other expressions that is not linear. It is a plain value: only a model that states
 * it gives it a column.
 */
final class Operation extends Expr {
  enum Kind {
    /** The greater of an operand and its negation. */
    ABS,
    /** The greatest operand. */
    MAX,
    /** The greatest operand too, for the least of some expressions is −max(−e). */
    MIN,
    /** The first operand while the binary is 1, else 0. The second is the {@link #REST}. */
    PRODUCT,
    /** The operand while the binary is 0, else 0. */
    REST,
    /** The sum of the operands' squares. */
    SQUARES
  }

  final Kind kind;
  final ImmutableList<Terms> operands;
  final @Nullable Var binary;

  private Operation(
      @Nullable Model model, Kind kind, ImmutableList<Terms> operands, @Nullable Var binary) {
    super(model);
    operands.forEach(Terms::requireNoProducts);
    this.kind = kind;
    this.operands = operands;
    this.binary = binary;
  }

  static Expr greatest(Kind kind, List<Expr> candidates) {
    checkArgument(!candidates.isEmpty(), "No term is given to min or max; give at least one");
    return candidates.size() == 1 ? candidates.get(0) : of(kind, candidates);
  }

  static Expr squares(List<Expr> roots) {
    return of(Kind.SQUARES, roots);
  }

  private static Expr of(Kind kind, List<Expr> candidates) {
    Model model = null;
    ImmutableList.Builder<Terms> operands = ImmutableList.builder();
    for (Expr candidate : candidates) {
      model = common(model, candidate.model);
      operands.add(Terms.of(candidate));
    }
    Operation result = new Operation(model, kind, operands.build(), null);
    return model == null ? new Constant(result.value(t -> t.constant, c -> 0)) : result;
  }

  static Expr product(Var binary, Expr factor) {
    Model model = common(binary.model, factor.model);
    Terms terms = Terms.of(factor);
    if (factor.model == null) {
      return binary.times(terms.constant);
    }
    Operation rest = new Operation(model, Kind.REST, ImmutableList.of(terms), binary);
    return new Operation(model, Kind.PRODUCT, ImmutableList.of(terms, Terms.of(rest)), binary);
  }

  /** Visits the operations in some terms that are not yet done, each after those inside it. */
  static void innermostFirst(Terms terms, Predicate<Operation> done, Consumer<Operation> visit) {
    Deque<Operation> pending = new ArrayDeque<>();
    terms.operations.forEach(term -> pending.addLast(term.expression()));
    while (!pending.isEmpty()) {
      Operation next = pending.peek();
      int waiting = pending.size();
      if (!done.test(next)) {
        for (Terms operand : next.operands) {
          operand.operations.stream()
              .map(Terms.Scaled::expression)
              .filter(done.negate())
              .forEach(pending::push);
        }
      }
      if (pending.size() == waiting && !done.test(pending.pop())) {
        visit.accept(next);
      }
    }
  }

  /** Returns the value of some terms, from the values of the columns. */
  static double evaluate(Terms terms, IntToDoubleFunction columns) {
    if (terms.operations.isEmpty()) {
      return evaluate(terms, columns, Map.of());
    }
    Map<Operation, Double> known = new HashMap<>();
    innermostFirst(
        terms,
        known::containsKey,
        next -> known.put(next, next.value(t -> evaluate(t, columns, known), columns)));
    return evaluate(terms, columns, known);
  }

  static double evaluate(Terms terms, IntToDoubleFunction columns, Map<Operation, Double> known) {
    double value = terms.constant;
    for (int k = 0; k < terms.size; k++) {
      value += terms.coefficients[k] * columns.applyAsDouble(terms.columns[k]);
    }
    for (Terms.Scaled<Operation> term : terms.operations) {
      value += term.factor() * requireNonNull(known.get(term.expression()));
    }
    for (Terms.Scaled<Times> term : terms.products) {
      value +=
          term.factor()
              * evaluate(Terms.of(term.expression().left), columns)
              * evaluate(Terms.of(term.expression().right), columns);
    }
    return value;
  }

  /** Returns this operation's value, or NaN if a value that it needs is NaN. */
  double value(ToDoubleFunction<Terms> operandValue, IntToDoubleFunction columns) {
    if (kind == Kind.SQUARES) {
      return operands.stream().mapToDouble(operandValue).map(root -> root * root).sum();
    } else if (binary == null) {
      return operands.stream().mapToDouble(operandValue).max().orElseThrow();
    }
    double on = columns.applyAsDouble(binary.column());
    double factor = operandValue.applyAsDouble(operands.get(0));
    return Double.isNaN(on) ? on : (on > 0.5) == (kind == Kind.PRODUCT) ? factor : 0;
  }

  Range range(Function<Terms, Range> operandRange) {
    if (kind == Kind.SQUARES) {
      return new Range(0, Double.POSITIVE_INFINITY);
    }
    double min = kind == Kind.ABS ? 0 : Double.NEGATIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    for (Terms operand : binary == null ? operands : operands.subList(0, 1)) {
      Range range = operandRange.apply(operand);
      min = Math.max(min, range.min());
      max = Math.max(max, range.max());
    }
    return binary == null ? new Range(min, max) : new Range(Math.min(min, 0), Math.max(max, 0));
  }
}
