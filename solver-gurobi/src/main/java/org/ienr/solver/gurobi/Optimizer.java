package org.ienr.solver.gurobi;

import com.google.common.primitives.ImmutableDoubleArray;
import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBModel;
import com.gurobi.gurobi.GRBVar;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.solve.Effort;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.PrimalDual;
import org.ienr.modeling.solve.Reason;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Status;
import org.ienr.modeling.solve.Task;
import org.ienr.modeling.solve.Tuning;

/** Makes single runs of Gurobi in an environment, and frees each model before it returns. */
record Optimizer(GRBEnv env, Tuning tuning) {
  /**
   * Returns Gurobi's own answer. {@code UNBOUNDED} stands for "unbounded or infeasible", and points
   * hold only within Gurobi's tolerances.
   */
  Result optimize(Task task) {
    Problem problem = task.problem();
    if (problem.columns() == 0) {
      return problem.accepts(new double[0], Problem.TOLERANCE)
          ? new Result(
              Status.OPTIMAL, Optional.of(new double[0]), OptionalDouble.of(problem.offset()))
          : Result.of(Status.INFEASIBLE);
    }
    if (task.limits().isOver()) {
      return Result.of(Status.NO_SOLUTION).unlessProven(task.limits().reasonOr(Reason.UNKNOWN));
    }
    return run(task, Optimizer::result);
  }

  /** Minimises a linear problem, and gives the dual of each of its rows if there is an optimum. */
  Optional<PrimalDual> optimizeWithDuals(Problem linear, Limits limits) {
    return run(
        Task.of(linear, limits),
        (model, vars, form) -> {
          if (model.get(GRB.IntAttr.Status) != GRB.Status.OPTIMAL) {
            return Optional.empty();
          }
          double[] bySide = model.get(GRB.DoubleAttr.Pi, model.getConstrs());
          return Optional.of(
              new PrimalDual(
                  ImmutableDoubleArray.copyOf(model.get(GRB.DoubleAttr.X, vars)),
                  Translation.rowDuals(linear, ImmutableDoubleArray.copyOf(bySide), form.scale())));
        });
  }

  private interface Reading<T> {
    /** The variables are those of the problem's own columns. */
    T from(GRBModel solved, GRBVar[] vars, Form form) throws GRBException;
  }

  private <T> T run(Task task, Reading<T> reading) {
    Form form = Translation.of(task.problem());
    try {
      GRBModel model = new GRBModel(env);
      try {
        GRBVar[] all = ModelLoader.load(model, form);
        if (task.start().isPresent()) {
          double[] values =
              Arrays.stream(form.extend(task.start().get()))
                  .map(x -> Double.isFinite(x) ? x : GRB.UNDEFINED)
                  .toArray();
          model.set(GRB.DoubleAttr.Start, all, values);
        }
        Parameters.set(model, form, task.limits(), tuning);
        if (task.observer().lazyRows().isPresent()) {
          // After the user's parameters: without it, presolve may remove the true optimum.
          model.set(GRB.IntParam.LazyConstraints, 1);
        }
        GRBVar[] vars = Arrays.copyOf(all, task.problem().columns());
        GurobiEvents events = new GurobiEvents(vars, form.scale(), task, tuning.log());
        model.setCallback(events);
        model.optimize();
        events.finish();
        task.observer().effort(effort(model));
        return reading.from(model, vars, form);
      } finally {
        model.dispose();
      }
    } catch (GRBException e) {
      throw Errors.failure(e);
    }
  }

  private static Result result(GRBModel model, GRBVar[] vars, Form form) throws GRBException {
    int status = model.get(GRB.IntAttr.Status);
    if (status == GRB.Status.INFEASIBLE) {
      return Result.of(Status.INFEASIBLE);
    }
    if (status == GRB.Status.UNBOUNDED || status == GRB.Status.INF_OR_UNBD) {
      return Result.of(Status.UNBOUNDED);
    }
    Reason reason =
        switch (status) {
          case GRB.Status.OPTIMAL -> Reason.PROVEN;
          case GRB.Status.TIME_LIMIT -> Reason.TIME_LIMIT;
          case GRB.Status.NODE_LIMIT,
              GRB.Status.ITERATION_LIMIT,
              GRB.Status.SOLUTION_LIMIT,
              GRB.Status.USER_OBJ_LIMIT,
              GRB.Status.MEM_LIMIT,
              GRB.Status.WORK_LIMIT ->
              Reason.WORK_LIMIT;
          case GRB.Status.INTERRUPTED -> Reason.CANCELLED;
          case GRB.Status.NUMERIC, GRB.Status.SUBOPTIMAL -> Reason.NUMERICS;
          default -> Reason.UNKNOWN;
        };
    boolean optimal = reason == Reason.PROVEN;
    OptionalDouble bound =
        reason == Reason.NUMERICS
            ? OptionalDouble.empty()
            : ifKnown(() -> model.get(GRB.DoubleAttr.ObjBound));
    if (optimal && bound.isEmpty() && !form.needsBranching()) {
      // With no tree, "optimal" means that the dual bound has met the objective.
      bound = ifKnown(() -> model.get(GRB.DoubleAttr.ObjVal));
    }
    bound = bound.stream().map(scaled -> scaled / form.scale()).findAny();
    if (model.get(GRB.IntAttr.SolCount) == 0) {
      return new Result(Status.NO_SOLUTION, Optional.empty(), bound, reason);
    }
    double[] point = model.get(GRB.DoubleAttr.X, vars);
    return new Result(
        optimal ? Status.OPTIMAL : Status.FEASIBLE, Optional.of(point), bound, reason);
  }

  private static Effort effort(GRBModel model) throws GRBException {
    double simplex = ifKnown(() -> model.get(GRB.DoubleAttr.IterCount)).orElse(0);
    double barrier = ifKnown(() -> model.get(GRB.IntAttr.BarIterCount)).orElse(0);
    double nodes = ifKnown(() -> model.get(GRB.DoubleAttr.NodeCount)).orElse(0);
    return new Effort((long) nodes, (long) (simplex + barrier));
  }

  private interface Attribute {
    double read() throws GRBException;
  }

  private static OptionalDouble ifKnown(Attribute attribute) throws GRBException {
    try {
      return GurobiEvents.ifFinite(attribute.read());
    } catch (GRBException e) {
      if (e.getErrorCode() != GRB.Error.DATA_NOT_AVAILABLE
          && e.getErrorCode() != GRB.Error.UNKNOWN_ATTRIBUTE) {
        throw e;
      }
      return OptionalDouble.empty();
    }
  }
}
