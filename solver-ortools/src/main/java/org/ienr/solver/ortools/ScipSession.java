package org.ienr.solver.ortools;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.primitives.Doubles;
import com.google.common.util.concurrent.Uninterruptibles;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.DoubleStream;
import org.ienr.modeling.cone.LinearEngine;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Observer;
import org.ienr.modeling.solve.Reason;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Status;

/**
 * A problem for SCIP, loaded anew for each solve, since SCIP keeps nothing across a change. It goes
 * through {@link MPSolver}, the only way in that can be interrupted.
 */
final class ScipSession implements LinearEngine.Session {
  private static final long WATCH_NANOS = 20_000_000;
  private static final int SMALL_COLUMNS = 1_000;
  private static final double CLOCK_SLACK = 0.05;
  private static final double SCIP_INFINITY = 1e19;

  private final Problem problem;
  private final List<Rows> rows = new ArrayList<>();
  private double[] costs;

  ScipSession(Problem problem) {
    this.problem = problem;
    costs = problem.costs();
    rows.add(problem.rows());
  }

  @Override
  public void addRows(Rows added) {
    rows.add(added);
  }

  @Override
  public void setCosts(double[] replaced) {
    costs = replaced.clone();
  }

  /** Call by call, which measures faster than a proto and leaves nothing on the heap. */
  MPVariable[] load(MPSolver scip) {
    MPVariable[] variables = new MPVariable[problem.columns()];
    MPObjective objective = scip.objective();
    objective.setOffset(problem.offset());
    for (int column = 0; column < variables.length; column++) {
      variables[column] =
          scip.makeVar(problem.lower(column), problem.upper(column), problem.isInteger(column), "");
      if (costs[column] != 0) {
        objective.setCoefficient(variables[column], checked(costs[column]));
      }
    }
    for (Rows part : rows) {
      for (int row = 0; row < part.size(); row++) {
        MPConstraint constraint = scip.makeConstraint(part.lower(row), part.upper(row));
        for (int k = part.start(row); k < part.start(row + 1); k++) {
          constraint.setCoefficient(variables[part.column(k)], checked(part.coefficient(k)));
        }
      }
    }
    return variables;
  }

  private static double checked(double coefficient) {
    checkState(
        Math.abs(coefficient) < SCIP_INFINITY,
        "SCIP refused the model; keep its coefficients below 1e19");
    return coefficient;
  }

  @Override
  public Result solve(
      Limits limits, double absoluteGap, Optional<double[]> start, Observer observer) {
    MPSolver scip =
        new MPSolver("", MPSolver.OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING);
    MPSolverParameters parameters = new MPSolverParameters();
    try {
      MPVariable[] variables = load(scip);
      start.ifPresent(values -> scip.setHint(variables, values));
      parameters.setDoubleParam(
          MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP,
          problem.hasIntegers() ? limits.gap() : 0);
      parameters.setDoubleParam(
          MPSolverParameters.DoubleParam.PRIMAL_TOLERANCE, Problem.TOLERANCE / 10);
      checkState(
          scip.setSolverSpecificParametersAsString(settings(limits, absoluteGap)),
          "SCIP refused its settings");
      if (Double.isFinite(limits.deadline())) {
        scip.setTimeLimit(Math.max(1, (long) (1000 * Math.min(1e9, limits.secondsLeft()))));
      }
      Result result = result(scip, run(scip, parameters, limits));
      Reason unforced =
          limits.secondsLeft() < CLOCK_SLACK
              ? Reason.TIME_LIMIT
              : limits.nodes() == Long.MAX_VALUE ? Reason.NUMERICS : Reason.WORK_LIMIT;
      return result.unlessProven(limits.reasonOr(unforced));
    } finally {
      parameters.delete();
      scip.delete();
    }
  }

  private String settings(Limits limits, double absoluteGap) {
    return String.join(
        "\n",
        // Ctrl-C belongs to the JVM.
        "misc/catchctrlc = FALSE",
        // It tries huge values for want of bounds, and SCIP has then called such a point optimal.
        "heuristics/trivial/freq = -1",
        // After presolve SCIP can circle for ever on an unbounded LP; a small one needs none.
        "presolving/maxrounds = "
            + (problem.hasIntegers() || problem.columns() > SMALL_COLUMNS ? -1 : 0),
        "limits/absgap = " + withoutPoint(absoluteGap),
        "limits/totalnodes = " + (limits.nodes() == Long.MAX_VALUE ? -1 : limits.nodes()),
        // SCIP adds to the seed, and fails if that overflows.
        "randomization/randomseedshift = " + limits.seed() % 1_000_000_000);
  }

  /** SCIP parses numbers by the locale, whose decimal sign may be a comma. */
  private static String withoutPoint(double number) {
    BigDecimal decimal = BigDecimal.valueOf(number);
    return decimal.unscaledValue() + "e" + -decimal.scale();
  }

  private static MPSolver.ResultStatus run(
      MPSolver scip, MPSolverParameters parameters, Limits limits) {
    AtomicBoolean running = new AtomicBoolean(true);
    Thread watcher =
        new Thread(
            () -> {
              while (running.get()) {
                // Repeated, because SCIP forgets a request that comes before it has started.
                if (limits.cancellation().isCancelled()) {
                  scip.interruptSolve();
                }
                LockSupport.parkNanos(WATCH_NANOS);
              }
            },
            "ienr-scip-watcher");
    watcher.setDaemon(true);
    watcher.start();
    try {
      return NativeOutput.muted(() -> scip.solve(parameters));
    } finally {
      running.set(false);
      LockSupport.unpark(watcher);
      Uninterruptibles.joinUninterruptibly(watcher);
    }
  }

  private Result result(MPSolver scip, MPSolver.ResultStatus status) {
    return switch (status) {
      case OPTIMAL, FEASIBLE ->
          new Result(
              status == MPSolver.ResultStatus.OPTIMAL ? Status.OPTIMAL : Status.FEASIBLE,
              Optional.of(
                  Doubles.toArray(scip.createSolutionResponseProto().getVariableValueList())),
              DoubleStream.of(scip.objective().bestBound())
                  .filter(bound -> Math.abs(bound) < SCIP_INFINITY)
                  // A linear program that is cut short has proven nothing.
                  .filter(bound -> problem.hasIntegers() || status == MPSolver.ResultStatus.OPTIMAL)
                  .findAny());
      case INFEASIBLE -> Result.of(Status.INFEASIBLE);
      case UNBOUNDED -> Result.of(Status.UNBOUNDED);
      default -> Result.of(Status.NO_SOLUTION);
    };
  }

  @Override
  public void close() {}
}
