package org.ienr.modeling;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import com.google.common.annotations.Beta;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.ienr.modeling.lower.internal.Implications;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;
import org.jspecify.annotations.Nullable;

/**
 * An optimisation model: families of variables and constraints, and an objective. One thread builds
 * it at a time. A call that fails leaves no constraint behind.
 */
public final class Model {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final String name;
  private final List<Family> families = new ArrayList<>();
  private final Set<String> familyNames = new HashSet<>();
  final DerivedColumns derived = new DerivedColumns();
  final ConstraintStore constraints;
  private int variableCount;
  private @Nullable Goal goal;
  private boolean relaxed;

  /** Creates an empty model. */
  public Model(String name) {
    this.name = name;
    constraints = new ConstraintStore(this);
  }

  /** Starts a family of real variables, unbounded until you bound them. */
  public Declaration continuous(String family) {
    return new Declaration(this, family, false, -INFINITY, INFINITY);
  }

  /** Starts a family of whole-number variables, unbounded until you bound them. */
  public Declaration integer(String family) {
    return new Declaration(this, family, true, -INFINITY, INFINITY);
  }

  /** Starts a family of variables that are 0 or 1. */
  public Declaration binary(String family) {
    return new Declaration(this, family, true, 0, 1);
  }

  /** Adds a constraint with no index. */
  @CanIgnoreReturnValue
  public ConstraintFamily require(String family, Constraint constraint) {
    return constraints.add(new Shape(family), member -> constraint);
  }

  /** Adds a constraint for each element of a set. */
  @CanIgnoreReturnValue
  public <A> ConstraintFamily forAll(
      String family, IndexSet<A> a, Function<? super A, Constraint> rule) {
    return constraints.add(new Shape(family, a), Shape.byMember(a, rule));
  }

  /** Adds a constraint for each combination of two indices. */
  @CanIgnoreReturnValue
  public <A, B> ConstraintFamily forAll(
      String family,
      IndexSet<A> a,
      IndexSet<B> b,
      BiFunction<? super A, ? super B, Constraint> rule) {
    return constraints.add(new Shape(family, a, b), Shape.byMember(a, b, rule));
  }

  /** Adds a constraint for each element of a set, with each of that element's own partners. */
  @CanIgnoreReturnValue
  public <A, B> ConstraintFamily forAll(
      String family,
      IndexSet<A> a,
      Function<? super A, ? extends Iterable<B>> partners,
      BiFunction<? super A, ? super B, Constraint> rule) {
    IndexSet<Pair<A, B>> pairs = a.pairs(family, partners);
    return constraints.add(
        Shape.ofPairs(family, pairs),
        Shape.byMember(pairs, pair -> rule.apply(pair.first(), pair.second())));
  }

  /** Adds a constraint for each combination of three indices. */
  @CanIgnoreReturnValue
  public <A, B, C> ConstraintFamily forAll(
      String family,
      IndexSet<A> a,
      IndexSet<B> b,
      IndexSet<C> c,
      Function3<? super A, ? super B, ? super C, Constraint> rule) {
    return constraints.add(new Shape(family, a, b, c), Shape.byMember(a, b, c, rule));
  }

  /** Adds a constraint for each combination of four indices. */
  @CanIgnoreReturnValue
  public <A, B, C, D> ConstraintFamily forAll(
      String family,
      IndexSet<A> a,
      IndexSet<B> b,
      IndexSet<C> c,
      IndexSet<D> d,
      Function4<? super A, ? super B, ? super C, ? super D, Constraint> rule) {
    return constraints.add(new Shape(family, a, b, c, d), Shape.byMember(a, b, c, d, rule));
  }

  /** Takes a family out of the solves and checks that follow, and frees its name. */
  public void drop(ConstraintFamily family) {
    constraints.setDropped(family, true);
  }

  /** Puts a dropped family back in its old place. */
  public void restore(ConstraintFamily family) {
    constraints.setDropped(family, false);
  }

  /** Adds a named term to an objective that is maximised. */
  @CanIgnoreReturnValue
  public Goal maximize(String term, Expr value) {
    return goal(true).plus(term, value);
  }

  /** Adds a named term to an objective that is minimised. */
  @CanIgnoreReturnValue
  public Goal minimize(String term, Expr value) {
    return goal(false).plus(term, value);
  }

  /** Adds a sum of squares as a named term to an objective that is minimised. */
  @CanIgnoreReturnValue
  public Goal minimize(String term, Algebra.Square value) {
    return goal(false).plus(term, value);
  }

  /** Removes every term of the objective, so that a new one may point either way. */
  public void clearObjective() {
    if (goal != null) {
      constraints.setDropped(goal.definitions, true);
      goal = null;
    }
  }

  /**
   * Lets integers take fractions in the solves that follow. An implication becomes its big-M row,
   * or is left out if the bounds give none. {@link #check} still judges the model as stated.
   */
  public void relaxIntegrality() {
    relaxed = true;
  }

  /** Undoes {@link #relaxIntegrality}. */
  public void restoreIntegrality() {
    relaxed = false;
  }

  /** Returns whether integers may take fractions. */
  public boolean isRelaxed() {
    return relaxed;
  }

  boolean hasGoal(Goal candidate) {
    return goal == candidate;
  }

  private Goal goal(boolean maximizes) {
    // A first term that was refused has set no direction.
    if (goal == null || goal.isEmpty()) {
      goal = new Goal(this, maximizes);
    }
    checkState(
        goal.maximizes == maximizes,
        "The objective of '%s' already points the other way; negate the term instead, or call clearObjective()",
        name);
    return goal;
  }

  /** Returns the objective's terms by name, each with its sign. */
  public ImmutableMap<String, Expr> objectiveTerms() {
    return goal == null ? ImmutableMap.of() : goal.terms();
  }

  /** Returns the variable families, in the order declared. */
  public ImmutableList<Family> families() {
    return ImmutableList.copyOf(families);
  }

  /** Returns the constraint families that are not dropped, in the order declared. */
  public ImmutableList<ConstraintFamily> constraints() {
    return constraints.families();
  }

  /** Returns what each member of a family states, leaving out those that state nothing. */
  public ImmutableList<Statement> statements(ConstraintFamily family) {
    return constraints.statements(family);
  }

  /** Returns the numbers of a member's linear rows in {@link #toProblem()}. */
  public int[] rowsOf(ConstraintFamily family, int member) {
    return constraints.rowsOf(family, member);
  }

  /** Returns the number of variables. */
  public int variableCount() {
    return variableCount;
  }

  /** Returns the variable of a column. */
  public Var variable(int column) {
    checkArgument(
        column >= 0 && column < variableCount, "The model '%s' has no column %s", name, column);
    Family family = familyOf(column);
    return new Var(family, column - family.firstColumn);
  }

  /** Returns the last family that starts at or before a column, which passes over empty ones. */
  Family familyOf(int column) {
    int low = 0;
    int high = families.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (families.get(middle).firstColumn <= column) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return families.get(low);
  }

  /** Returns what a point violates by more than the solvers' tolerance. It needs no solver. */
  public ImmutableList<Violation> check(Point point) {
    return check(point, Problem.TOLERANCE);
  }

  /** Returns what a point, which must give every variable a value, violates by more than that. */
  public ImmutableList<Violation> check(Point point, double tolerance) {
    double[] values = point.toArray(this);
    if (relaxed) {
      derived.complete(values);
    }
    Problem columns = columns().build();
    Map<List<Object>, Violation> worst = new LinkedHashMap<>();
    ConstraintStore.Measurement report =
        (shape, member, amount) -> {
          if (!(amount <= tolerance)) {
            worst.merge(
                List.of(shape, member),
                new Violation(shape.name, shape.index(member), amount),
                (one, other) -> one.amount() >= other.amount() ? one : other);
          }
        };
    for (Family family : families) {
      for (int member = 0; !family.derived && member < family.size(); member++) {
        int column = family.firstColumn + member;
        report.accept(family.shape, member, columns.violation(column, point.at(column)));
      }
    }
    constraints.measure(values, report);
    return ImmutableList.copyOf(worst.values());
  }

  /** Returns a snapshot of the model as numbered columns and rows. */
  public Problem toProblem() {
    return snapshot(null);
  }

  /** Returns a snapshot with only some constraints, chosen by family and by member number. */
  public Problem toProblem(BiPredicate<ConstraintFamily, Integer> kept) {
    return snapshot(kept);
  }

  /** Returns a linear constraint as rows over the model's columns, without adding it. */
  @Beta
  public Rows toRows(Constraint linear) {
    return ConstraintWriter.rowsOf(this, linear);
  }

  /** Starts a copy of a snapshot, lowered or not, whose objective is some of the model's terms. */
  public Problem.Builder withObjective(Problem snapshot, Set<String> terms) {
    Set<String> known = objectiveTerms().keySet();
    checkArgument(known.containsAll(terms), "%s are not all among the terms %s", terms, known);
    Problem.Builder problem = snapshot.withoutCosts().toBuilder();
    if (goal != null) {
      goal.fill(problem, terms::contains);
    }
    return problem;
  }

  private Problem snapshot(@Nullable BiPredicate<ConstraintFamily, Integer> kept) {
    Problem.Builder problem = columns();
    constraints.fill(problem, kept);
    if (goal != null) {
      goal.fill(problem, term -> true);
    }
    if (!relaxed) {
      return problem.build();
    }
    Problem linked = Implications.lower(problem.build());
    return linked.toBuilder().indicators(List.of()).relax(column -> true).build();
  }

  private Problem.Builder columns() {
    derived.refreshBounds();
    Problem.Builder problem = Problem.builder().reserve(variableCount);
    families.forEach(family -> family.addColumnsTo(problem));
    derived.idleColumns().forEach(column -> problem.bounds(column, 0, 0));
    int declared = variableCount;
    return problem.names(c -> c < declared ? variable(c).toString() : "an auxiliary variable");
  }

  <F extends Family> F register(F family) {
    constraints.requireColumnsFree(family.name());
    checkArgument(
        familyNames.add(family.name()),
        "The model already has variables named '%s'; choose another name",
        family.name());
    variableCount = Math.addExact(variableCount, family.size());
    families.add(family);
    return family;
  }

  @CanIgnoreReturnValue
  ConstraintFamily add(Shape shape, IntFunction<Constraint> rule) {
    return constraints.add(shape, rule);
  }

  /** Returns a name, with primes added until no family has it with one of some endings. */
  String freeName(String wanted, String... endings) {
    StringBuilder free = new StringBuilder(wanted);
    while (Stream.of(endings)
        .map(ending -> free + ending)
        .anyMatch(each -> familyNames.contains(each) || constraints.hasName(each))) {
      free.append('\'');
    }
    return free.toString();
  }

  void requireOutsideRules(String term) {
    constraints.requireOutsideRules(term);
  }

  /** Declares and defines the columns of some operations, if there are any. */
  List<ConstraintFamily> define(Linearization operations) {
    if (operations.uses().isEmpty()) {
      return List.of();
    }
    operations.prepare();
    int first = variableCount;
    ConstraintFamily definitions = operations.define();
    derived.own(definitions, first, variableCount);
    derived.add(operations);
    return List.of(definitions);
  }

  @Override
  public String toString() {
    return name;
  }
}
