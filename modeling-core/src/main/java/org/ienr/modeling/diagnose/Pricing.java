package org.ienr.modeling.diagnose;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.collect.ImmutableMap.toImmutableMap;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.ienr.modeling.ConstraintFamily;
import org.ienr.modeling.Model;
import org.ienr.modeling.lower.internal.CostScale;
import org.ienr.modeling.lower.internal.Magnitudes;
import org.ienr.modeling.lower.internal.Rescaled;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.PrimalDual;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Status;
import org.ienr.modeling.solve.Workers;

/** Gets duals from the adapter, or else from the dual program, and believes neither unchecked. */
final class Pricing {
  private final Model model;
  private final Solver solver;
  private final Limits limits;
  private final Problem stated;
  private final double scale;

  /** The problem with no integers, minimising costs that lie around 1. */
  final Problem linear;

  Pricing(Model model, Solver solver, SolveOptions options) {
    this(model, solver, options.startClock(), options.restrict(model, model.toProblem()));
    requireLinear();
  }

  Pricing(Model model, Solver solver, Limits given, Problem stated) {
    this.model = model;
    this.solver = solver;
    this.stated = stated;
    limits = given.withGap(0).withNodes(Long.MAX_VALUE);
    scale = CostScale.of(stated);
    Problem.Builder scaled =
        stated.toBuilder().relax(column -> true).objective(false, scale * stated.offset());
    IntStream.range(0, stated.columns()).forEach(c -> scaled.cost(c, scale * stated.cost(c)));
    linear = scaled.build();
  }

  private void requireLinear() {
    if (!(stated.cones().isEmpty() && stated.indicators().isEmpty() && stated.curves().isEmpty())) {
      for (ConstraintFamily family : model.constraints()) {
        checkArgument(
            isLinear(family),
            "Duals need a linear program, but '%s' holds a cone, an implication or a curve; leave it out or restate it as rows",
            family);
      }
    }
    for (int c = 0; c < stated.columns(); c++) {
      if (stated.isInteger(c) && stated.lower(c) < stated.upper(c)) {
        throw new IllegalArgumentException(
            "Duals need a linear program, but "
                + stated.name(c)
                + " is an integer; hold the integers at a solution with withFixed(..), or call relaxIntegrality()");
      }
    }
  }

  private boolean isLinear(ConstraintFamily family) {
    return model.statements(family).stream()
        .allMatch(s -> s.cones().isEmpty() && s.indicators().isEmpty() && s.curves().isEmpty());
  }

  Duals run() {
    solver.requireAvailable();
    Optional<Certificate> proof = fromAdapter();
    if (proof.isEmpty()) {
      // This solve also tells infeasible from unbounded.
      Result primal = Trial.direct(solver, stated, limits);
      if (primal.status() == Status.OPTIMAL) {
        proof = fromDualProgram(primal.point().orElseThrow());
      }
      if (proof.isEmpty()) {
        return new Duals(Solution.of(model, stated, primal), Optional.empty());
      }
    }
    return priced(proof.get());
  }

  /** Gives an optimum its prices, which are found and checked in the problem's own scale. */
  Duals at(Solution optimum) {
    double[] point = optimum.point().toArray(model);
    Magnitudes sizes = Magnitudes.of(linear);
    return inUnits(Rescaled.whereNeeded(linear, sizes), point)
        .or(
            () ->
                inUnits(
                    Rescaled.throughout(linear, sizes.at(linear, point), Optional.empty()), point))
        .map(proof -> priced(optimum, proof))
        .orElseGet(() -> new Duals(optimum, Optional.empty()));
  }

  private Optional<Certificate> inUnits(Rescaled own, double[] point) {
    Pricing there = new Pricing(model, solver, limits, own.problem());
    double[] moved = own.scale(point);
    return there
        .fromAdapter()
        .flatMap(proof -> Certificate.of(there.linear, moved, proof.rowDuals))
        .or(() -> limits.isOver() ? Optional.empty() : there.fromDualProgram(moved))
        .flatMap(
            proof -> {
              double[] duals = new double[proof.rowDuals.length];
              Arrays.setAll(duals, row -> proof.rowDuals[row] / there.scale / own.rowUnit(row));
              return Certificate.of(linear, point, duals);
            });
  }

  /** Returns whether there is time left, and every column has a value. */
  boolean isWorthAsking() {
    return !limits.isOver()
        && IntStream.range(0, stated.columns()).noneMatch(c -> stated.lower(c) > stated.upper(c));
  }

  private Optional<Certificate> fromAdapter() {
    if (!isWorthAsking()) {
      return Optional.empty();
    }
    AtomicReference<PrimalDual> answer = new AtomicReference<>();
    Workers.run(
        limits, List.of(shared -> solver.solveWithDuals(linear, shared).ifPresent(answer::set)));
    return Optional.ofNullable(answer.get())
        .filter(found -> stated.accepts(found.point().toArray(), Problem.TOLERANCE))
        .flatMap(
            found -> Certificate.of(linear, found.point().toArray(), found.rowDuals().toArray()));
  }

  private Optional<Certificate> fromDualProgram(double[] point) {
    DualProgram dual = new DualProgram(linear);
    return Trial.direct(solver, dual.problem(), limits)
        .point()
        .flatMap(multipliers -> Certificate.of(linear, point, dual.rowDuals(multipliers)));
  }

  private Duals priced(Certificate proof) {
    Result optimum =
        new Result(
            Status.OPTIMAL,
            Optional.of(proof.point),
            OptionalDouble.of(stated.objectiveAt(proof.point)));
    return priced(Solution.of(model, stated, optimum), proof);
  }

  Duals priced(Solution optimum, Certificate proof) {
    Duals.Rates rates =
        new Duals.Rates(
            model.constraints().stream()
                .filter(family -> !model.isRelaxed() || isLinear(family))
                .collect(toImmutableMap(family -> family, this::rows)),
            unscaled(proof.rowDuals),
            unscaled(proof.reducedCosts));
    return new Duals(optimum, Optional.of(rates));
  }

  private int[][] rows(ConstraintFamily family) {
    return IntStream.range(0, family.size())
        .mapToObj(member -> model.rowsOf(family, member))
        .toArray(int[][]::new);
  }

  private ImmutableDoubleArray unscaled(double[] rates) {
    return ImmutableDoubleArray.copyOf(Arrays.stream(rates).map(rate -> rate / scale + 0.0));
  }
}
