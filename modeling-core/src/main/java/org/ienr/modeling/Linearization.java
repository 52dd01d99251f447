package org.ienr.modeling;

import static java.util.Objects.requireNonNull;
import static org.ienr.modeling.Algebra.each;
import static org.ienr.modeling.Algebra.square;
import static org.ienr.modeling.Algebra.sum;
import static org.ienr.modeling.Algebra.unless;
import static org.ienr.modeling.Algebra.when;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Gives a column to each operation in one constraint family or objective term, and defines it.
 *
 * <p>{@code y = max aᵢ} is {@code y ≥ aᵢ} for all i, and {@code y ≤ aᵢ} for one i that binaries
 * choose. Each half is stated only if breaking it could help some constraint or the objective, so a
 * convex use needs no binary. {@code y = z · e} is {@code y + w = e}, with {@code y = 0} unless z
 * and {@code w = 0} when z. These are implications, so their big-Ms follow later changes of bounds.
 * {@code y = Σ aᵢ²} has only its convex half, the cone {@code Σ aᵢ² ≤ y}.
 */
final class Linearization {
  private final Model model;
  private final Shape owner;
  private int firstColumn;
  private final List<Use> uses = new ArrayList<>();
  private final Map<Operation, Use> byOperation = new HashMap<>();

  /** An operation's column. It also serves as the index of the families that define it. */
  final class Use {
    final Operation operation;
    final int column = firstColumn + uses.size();
    private final int member;
    private boolean wantedLow;
    private boolean wantedHigh;

    /** The column of the first operand's binary, or -1 if there are none. */
    int firstChoice = -1;

    private Use(Operation operation, int member) {
      this.operation = operation;
      this.member = member;
    }

    private boolean chooses() {
      return wantedHigh && operation.binary == null;
    }

    @Override
    public String toString() {
      String name = operation.kind.name().toLowerCase(Locale.ROOT) + (column - firstColumn + 1);
      return owner.indexWith(member, name);
    }
  }

  Linearization(Model model, Shape owner) {
    this.model = model;
    this.owner = owner;
  }

  List<Use> uses() {
    return uses;
  }

  /** Adds to some terms a column for each of their operations, noting which way they are pushed. */
  void resolve(Terms terms, int member, boolean wantedLow, boolean wantedHigh) {
    firstColumn = model.variableCount();
    Operation.innermostFirst(
        terms,
        byOperation::containsKey,
        operation -> {
          Use use = new Use(operation, member);
          byOperation.put(operation, use);
          uses.add(use);
        });
    push(terms, wantedLow, wantedHigh);
    addColumns(terms, terms);
  }

  private void push(Terms terms, boolean low, boolean high) {
    for (Terms.Scaled<Operation> term : terms.operations) {
      Use use = use(term.expression());
      use.wantedLow |= term.factor() > 0 ? low : high;
      use.wantedHigh |= term.factor() > 0 ? high : low;
    }
  }

  private void addColumns(Terms from, Terms to) {
    from.operations.forEach(term -> to.addTerm(use(term.expression()).column, term.factor()));
  }

  private Use use(Operation operation) {
    return requireNonNull(byOperation.get(operation));
  }

  /** Returns an operand with columns in place of its operations. */
  private Expr linear(Terms operand) {
    if (operand.operations.isEmpty()) {
      return new Expr.Sum(operand);
    }
    Terms terms = new Terms(operand.size + operand.operations.size());
    terms.model = model;
    terms.addLinearPart(operand, 1);
    addColumns(operand, terms);
    return new Expr.Sum(terms);
  }

  /** Settles which halves are needed, and fails if one of them would have no big-M. */
  void prepare() {
    for (Use use : Lists.reverse(uses)) {
      boolean squares = use.operation.kind == Operation.Kind.SQUARES;
      if (squares && use.wantedHigh) {
        throw new IllegalArgumentException(
            owner.label(use.member)
                + ": A sum of squares that gains by growing is not convex; check its sign");
      }
      boolean exact = squares || use.operation.binary != null;
      use.operation.operands.forEach(
          operand -> push(operand, use.wantedLow || exact, use.wantedHigh || exact));
    }
    Map<Operation, Range> ranges = new HashMap<>();
    for (Use use : uses) {
      ranges.put(use.operation, use.operation.range(operand -> Range.of(operand, ranges)));
      if (use.operation.binary != null) {
        use.operation.binary.requireBinary();
      }
      if (use.chooses() || use.operation.binary != null) {
        for (Terms operand : use.operation.operands) {
          if (Double.isInfinite(Range.of(operand, ranges).magnitude())) {
            throw noBigM(use, operand);
          }
        }
      }
    }
  }

  private IllegalArgumentException noBigM(Use use, Terms operand) {
    List<Terms> inside = Lists.newArrayList(operand);
    Set<Operation> seen = new HashSet<>();
    Operation.innermostFirst(
        operand,
        seen::contains,
        operation -> {
          seen.add(operation);
          inside.addAll(operation.operands);
        });
    String cause = "its terms overflow; scale them down";
    for (Terms terms : Lists.reverse(inside)) {
      for (int k = terms.size - 1; k >= 0; k--) {
        Var variable = model.variable(terms.columns[k]);
        if (terms.coefficients[k] != 0 && Double.isInfinite(Range.of(variable).magnitude())) {
          cause = variable + " lacks a bound; first give it both with between(..)";
        }
      }
    }
    Operation.Kind kind = use.operation.kind;
    String word = use.operation.binary == null ? kind.name().toLowerCase(Locale.ROOT) : "product";
    return new IllegalArgumentException(
        owner.label(use.member) + ": " + word + "(..) needs a big-M here, but " + cause);
  }

  /** Declares the columns, and returns the family of constraints that defines them. */
  ConstraintFamily define() {
    String name = model.freeName(owner.name, ".value", ".choice", ".definition");
    IndexSet<Use> all = IndexSet.of("operations", uses);
    model.register(new Family(model.continuous(name + ".value"), all)).derived = true;
    List<Pair<Use, Integer>> choices = new ArrayList<>();
    for (Use use : Iterables.filter(uses, Use::chooses)) {
      use.firstChoice = model.variableCount() + choices.size();
      for (int k = 1; k <= use.operation.operands.size(); k++) {
        choices.add(new Pair<>(use, k));
      }
    }
    if (!choices.isEmpty()) {
      IndexSet<?> set = IndexSet.of("choices", choices);
      model.register(new Family(model.binary(name + ".choice"), set)).derived = true;
    }
    ConstraintFamily family = model.forAll(name + ".definition", all, this::definition);
    family.defines = true;
    return family;
  }

  private Constraint definition(Use use) {
    Var y = model.variable(use.column);
    List<Expr> operands = Lists.transform(use.operation.operands, this::linear);
    if (use.operation.kind == Operation.Kind.SQUARES) {
      return square(operands).le(y);
    }
    Var z = use.operation.binary;
    if (z != null) {
      return use.operation.kind == Operation.Kind.REST
          ? when(z).then(y.eq(0))
          : unless(z).then(y.eq(0)).and(y.plus(operands.get(1)).eq(operands.get(0)));
    }
    Constraint noLess = use.wantedLow ? each(operands, y::ge) : Constraint.none();
    if (!use.chooses()) {
      return noLess;
    }
    IndexSet<Integer> places = IndexSet.range("operands", 0, operands.size() - 1);
    List<Var> chosen = Lists.transform(places.asList(), k -> model.variable(use.firstChoice + k));
    return noLess
        .and(sum(chosen, binary -> binary).eq(1))
        .and(each(places, k -> when(chosen.get(k)).then(y.le(operands.get(k)))));
  }
}
