package org.ienr.modeling.diagnose;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.ImmutableDoubleArray;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.ienr.modeling.ConstraintFamily;
import org.ienr.modeling.Function3;
import org.ienr.modeling.Function4;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Model;
import org.ienr.modeling.Var;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Solver;

/**
 * The solution of a linear program, with the price of each constraint and the reduced cost of each
 * variable. Later changes to the model do not reach it.
 *
 * <p>There is one sign convention, whether the model minimises or maximises: a price is the rate at
 * which the optimal objective grows as a constant is added to the constraint's right side, and a
 * reduced cost is that rate for the bound at which the variable lies.
 */
public final class Duals {
  private final Solution solution;
  private final Optional<Rates> rates;

  /** The rows of each family's members, and the rates by row and by column. */
  record Rates(
      ImmutableMap<ConstraintFamily, int[][]> rows,
      ImmutableDoubleArray byRow,
      ImmutableDoubleArray byColumn) {}

  Duals(Solution solution, Optional<Rates> rates) {
    this.solution = solution;
    this.rates = rates;
  }

  /**
   * Solves a linear model. Its integer variables must be fixed, by their bounds or by {@link
   * SolveOptions#withFixed}. The options' gap, start and listener are not used.
   *
   * @throws IllegalArgumentException if the model is not a linear program
   */
  public static Duals solve(Model model, Solver solver, SolveOptions options) {
    return new Pricing(model, solver, options).run();
  }

  /** Returns the status, and any values. */
  public Solution solution() {
    return solution;
  }

  /** Returns whether there is an optimum, with duals that were checked to prove it. */
  public boolean hasPrices() {
    return rates.isPresent();
  }

  /** Returns a variable's cost less the prices of what it uses; 0 between its bounds. */
  public double reducedCost(Var variable) {
    Rates known = rates();
    checkArgument(
        solution.point().has(variable), "%s was added after the solve; solve again", variable);
    return known.byColumn().get(variable.column());
  }

  /**
   * Returns the price of a constraint. For a member of several rows it is the sum of their prices,
   * and for one that states nothing it is 0.
   */
  public double price(ConstraintFamily family, Object... index) {
    return priceOf(family, family.member(index));
  }

  /** Returns the price of each row of a member, in the order stated. */
  public ImmutableList<Double> rowPrices(ConstraintFamily family, Object... index) {
    return Arrays.stream(rowsOf(family)[family.member(index)])
        .mapToObj(rates().byRow()::get)
        .collect(toImmutableList());
  }

  /** Returns the prices of a family by typed index; fails unless it was stated over that set. */
  public <A> Function<A, Double> prices(ConstraintFamily family, IndexSet<A> as) {
    requireSets(family, as);
    return a -> priceOf(family, as.indexOf(a));
  }

  /** Returns the prices of a family with two indices. */
  public <A, B> BiFunction<A, B, Double> prices(
      ConstraintFamily family, IndexSet<A> as, IndexSet<B> bs) {
    requireSets(family, as, bs);
    return (a, b) -> priceOf(family, within(as.indexOf(a), bs, b));
  }

  /** Returns the prices of a family with three indices. */
  public <A, B, C> Function3<A, B, C, Double> prices(
      ConstraintFamily family, IndexSet<A> as, IndexSet<B> bs, IndexSet<C> cs) {
    requireSets(family, as, bs, cs);
    return (a, b, c) -> priceOf(family, within(within(as.indexOf(a), bs, b), cs, c));
  }

  /** Returns the prices of a family with four indices. */
  public <A, B, C, D> Function4<A, B, C, D, Double> prices(
      ConstraintFamily family, IndexSet<A> as, IndexSet<B> bs, IndexSet<C> cs, IndexSet<D> ds) {
    requireSets(family, as, bs, cs, ds);
    return (a, b, c, d) ->
        priceOf(family, within(within(within(as.indexOf(a), bs, b), cs, c), ds, d));
  }

  private static <T> int within(int outer, IndexSet<T> set, T element) {
    return outer * set.size() + set.indexOf(element);
  }

  private void requireSets(ConstraintFamily family, IndexSet<?>... sets) {
    rowsOf(family);
    List<List<?>> given = Arrays.stream(sets).<List<?>>map(IndexSet::asList).toList();
    checkArgument(
        Members.isOver(family, given),
        "'%s' is not stated over %s; give the sets of its forAll, in their order",
        family,
        Arrays.toString(sets));
  }

  private double priceOf(ConstraintFamily family, int member) {
    double price = 0;
    for (int row : rowsOf(family)[member]) {
      price += rates().byRow().get(row);
    }
    return price;
  }

  @CanIgnoreReturnValue
  private int[][] rowsOf(ConstraintFamily family) {
    int[][] rows = rates().rows().get(family);
    if (rows == null) {
      throw new IllegalArgumentException(
          "'"
              + family
              + "' was not in the model that was solved, or not as rows; add it and solve again");
    }
    return rows;
  }

  private Rates rates() {
    return rates.orElseThrow(
        () ->
            new IllegalStateException(
                "The status is "
                    + solution.status()
                    + " and no duals were proven; ask hasPrices() first"));
  }
}
