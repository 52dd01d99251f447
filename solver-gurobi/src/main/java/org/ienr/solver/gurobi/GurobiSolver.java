package org.ienr.solver.gurobi;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.solve.Capability;
import org.ienr.modeling.solve.Incumbent;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Observer;
import org.ienr.modeling.solve.PrimalDual;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Status;
import org.ienr.modeling.solve.Task;

/** Gurobi, with its own cones, indicators and piecewise curves. It needs a licence. */
public final class GurobiSolver implements Solver {
  private final Optimizer optimizer;

  /** Creates the adapter. The native library and the licence are looked for on first use. */
  public GurobiSolver() {
    this(new NativeOptimizer());
  }

  GurobiSolver(Optimizer optimizer) {
    this.optimizer = optimizer;
  }

  @Override
  public String name() {
    return "gurobi";
  }

  @Override
  public ImmutableSet<Capability> capabilities() {
    return Sets.immutableEnumSet(Arrays.asList(Capability.values()));
  }

  @Override
  public void requireAvailable() {
    optimizer.requireAvailable();
  }

  @Override
  public Result solve(Task task) {
    Problem problem = task.problem();
    Incumbent best = new Incumbent(problem, task.observer());
    best.bound(problem.boxBound());
    Observer checked =
        new Observer() {
          @Override
          public void solution(double[] point) {
            Optional.of(rounded(problem, point))
                .filter(values -> problem.accepts(values, Problem.TOLERANCE))
                .ifPresent(best::solution);
          }

          @Override
          public void bound(double bound) {
            best.bound(bound);
          }
        };
    Limits limits = task.limits();
    Result result = run(new Task(problem, task.start(), limits, checked));
    if (result.status() == Status.UNBOUNDED) {
      return Result.of(unboundedOrInfeasible(problem, limits));
    }
    result
        .point()
        .map(point -> rounded(problem, point))
        .flatMap(point -> Repair.of(problem, point, limits, this::run))
        .ifPresent(best::solution);
    best.accept(new Result(result.status(), Optional.empty(), result.bound(), result.reason()));
    return best.conclusion(limits);
  }

  @Override
  public Optional<PrimalDual> solveWithDuals(Problem linear, Limits limits) {
    if (linear.columns() == 0 || linear.rows().size() == 0) {
      return Optional.empty();
    }
    Form form = Translation.of(linear);
    return optimizer
        .optimizeWithDuals(form, limits)
        .map(
            found ->
                new PrimalDual(
                    found.point(), Translation.rowDuals(linear, found.rowDuals(), form.scale())));
  }

  /** Gurobi's ray says nothing about feasibility; a solve with no objective does. */
  private Status unboundedOrInfeasible(Problem problem, Limits limits) {
    Result any = run(Task.of(problem.withoutCosts(), limits));
    if (any.point().isPresent()) {
      return Status.UNBOUNDED;
    }
    return any.status() == Status.NO_SOLUTION ? Status.NO_SOLUTION : Status.INFEASIBLE;
  }

  /** Returns Gurobi's own answer, by the task's columns and in its objective's scale. */
  private Result run(Task task) {
    Problem problem = task.problem();
    if (problem.columns() == 0) {
      return problem.accepts(new double[0], Problem.TOLERANCE)
          ? new Result(
              Status.OPTIMAL, Optional.of(new double[0]), OptionalDouble.of(problem.offset()))
          : Result.of(Status.INFEASIBLE);
    }
    if (task.limits().isOver()) {
      return Result.of(Status.NO_SOLUTION);
    }
    Form form = Translation.of(problem);
    Observer restoring =
        new Observer() {
          @Override
          public void solution(double[] point) {
            task.observer().solution(Arrays.copyOf(point, problem.columns()));
          }

          @Override
          public void bound(double bound) {
            task.observer().bound(bound / form.scale());
          }
        };
    Result result =
        optimizer.optimize(form, task.start().map(form::extend), task.limits(), restoring);
    return new Result(
        result.status(),
        result.point().map(point -> Arrays.copyOf(point, problem.columns())),
        result.bound().stream().map(bound -> bound / form.scale()).findAny(),
        result.reason());
  }

  private static double[] rounded(Problem problem, double[] point) {
    return IntStream.range(0, point.length)
        .mapToDouble(c -> problem.isInteger(c) ? Math.rint(point[c]) + 0.0 : point[c])
        .toArray();
  }
}
