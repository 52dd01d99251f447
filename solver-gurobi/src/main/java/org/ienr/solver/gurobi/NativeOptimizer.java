package org.ienr.solver.gurobi;

import com.google.common.primitives.ImmutableDoubleArray;
import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBModel;
import com.gurobi.gurobi.GRBVar;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Observer;
import org.ienr.modeling.solve.PrimalDual;
import org.ienr.modeling.solve.Reason;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Status;

/** Hands a form to Gurobi, and frees the model and its environment before it returns. */
final class NativeOptimizer implements Optimizer {
  private static final int MOST_THREADS = 1024;

  private volatile boolean licensed;

  @Override
  public void requireAvailable() {
    if (!licensed) {
      Environment.start().close();
      licensed = true;
    }
  }

  @Override
  public Result optimize(Form form, Optional<double[]> start, Limits limits, Observer observer) {
    return run(
        form, start, limits, observer, (model, vars) -> result(model, vars, form.needsBranching()));
  }

  @Override
  public Optional<PrimalDual> optimizeWithDuals(Form form, Limits limits) {
    return run(form, Optional.empty(), limits, Observer.NONE, NativeOptimizer::primalDual);
  }

  private interface Reading<T> {
    T from(GRBModel solved, GRBVar[] vars) throws GRBException;
  }

  private static <T> T run(
      Form form, Optional<double[]> start, Limits limits, Observer observer, Reading<T> reading) {
    try (Environment environment = Environment.start()) {
      GRBModel model = new GRBModel(environment.env);
      try {
        GRBVar[] vars = ModelLoader.load(model, form);
        if (start.isPresent()) {
          double[] values =
              Arrays.stream(start.get()).map(x -> Double.isFinite(x) ? x : GRB.UNDEFINED).toArray();
          model.set(GRB.DoubleAttr.Start, vars, values);
        }
        configure(model, limits, form.scale());
        GurobiEvents events = new GurobiEvents(vars, limits, observer);
        model.setCallback(events);
        model.optimize();
        events.throwIfFailed();
        return reading.from(model, vars);
      } finally {
        model.dispose();
      }
    } catch (GRBException e) {
      throw Environment.failure(e);
    }
  }

  private static void configure(GRBModel model, Limits limits, double scale) throws GRBException {
    // Gurobi divides a gap by the objective and not by the bound, and a repair may cost a little.
    double gap = 0.9 * Math.max(limits.gap(), Problem.TOLERANCE);
    model.set(GRB.DoubleParam.MIPGap, gap / (1 + gap));
    model.set(GRB.DoubleParam.MIPGapAbs, gap * Result.SMALLEST_GAP_BASE * Math.abs(scale));
    model.set(GRB.DoubleParam.TimeLimit, Math.min(GRB.INFINITY, limits.secondsLeft()));
    model.set(GRB.DoubleParam.NodeLimit, (double) limits.nodes());
    model.set(GRB.DoubleParam.FeasibilityTol, Problem.TOLERANCE / 10);
    model.set(GRB.DoubleParam.IntFeasTol, Problem.TOLERANCE / 10);
    model.set(GRB.DoubleParam.BarQCPConvTol, Problem.TOLERANCE / 100);
    model.set(GRB.IntParam.Seed, limits.seed() % GRB.MAXINT);
    model.set(GRB.IntParam.Threads, Math.min(limits.threads(), MOST_THREADS));
    model.set(
        GRB.IntParam.MIPFocus,
        switch (limits.focus()) {
          case BALANCED -> 0;
          case SOLUTIONS -> 1;
          case BOUND -> 3;
        });
  }

  private static Result result(GRBModel model, GRBVar[] vars, boolean branched)
      throws GRBException {
    int status = model.get(GRB.IntAttr.Status);
    if (status == GRB.Status.INFEASIBLE) {
      return Result.of(Status.INFEASIBLE);
    }
    if (status == GRB.Status.UNBOUNDED || status == GRB.Status.INF_OR_UNBD) {
      return Result.of(Status.UNBOUNDED);
    }
    boolean optimal = status == GRB.Status.OPTIMAL;
    OptionalDouble bound = OptionalDouble.empty();
    if (branched && status != GRB.Status.NUMERIC) {
      bound = attribute(model, GRB.DoubleAttr.ObjBound);
    }
    if (optimal && bound.isEmpty()) {
      // With no tree, "optimal" means that the dual bound has met the objective.
      bound = attribute(model, GRB.DoubleAttr.ObjVal);
    }
    Reason reason =
        switch (status) {
          case GRB.Status.OPTIMAL -> Reason.PROVEN;
          case GRB.Status.TIME_LIMIT -> Reason.TIME_LIMIT;
          case GRB.Status.NODE_LIMIT -> Reason.WORK_LIMIT;
          case GRB.Status.INTERRUPTED -> Reason.CANCELLED;
          case GRB.Status.NUMERIC, GRB.Status.SUBOPTIMAL -> Reason.NUMERICS;
          default -> Reason.UNKNOWN;
        };
    if (model.get(GRB.IntAttr.SolCount) == 0) {
      return new Result(Status.NO_SOLUTION, Optional.empty(), bound, reason);
    }
    double[] point = model.get(GRB.DoubleAttr.X, vars);
    return new Result(
        optimal ? Status.OPTIMAL : Status.FEASIBLE, Optional.of(point), bound, reason);
  }

  private static Optional<PrimalDual> primalDual(GRBModel model, GRBVar[] vars)
      throws GRBException {
    if (model.get(GRB.IntAttr.Status) != GRB.Status.OPTIMAL) {
      return Optional.empty();
    }
    return Optional.of(
        new PrimalDual(
            ImmutableDoubleArray.copyOf(model.get(GRB.DoubleAttr.X, vars)),
            ImmutableDoubleArray.copyOf(model.get(GRB.DoubleAttr.Pi, model.getConstrs()))));
  }

  private static OptionalDouble attribute(GRBModel model, GRB.DoubleAttr name) throws GRBException {
    try {
      return GurobiEvents.ifFinite(model.get(name));
    } catch (GRBException e) {
      if (e.getErrorCode() != GRB.Error.DATA_NOT_AVAILABLE) {
        throw e;
      }
      return OptionalDouble.empty();
    }
  }
}
