package org.ienr.solver.ortools;

import com.google.ortools.modelbuilder.ModelBuilderHelper;
import com.google.ortools.modelbuilder.ModelSolverHelper;
import com.google.ortools.modelbuilder.SolveStatus;
import com.google.ortools.sat.SatParameters;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;
import org.ienr.modeling.solve.Effort;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Reason;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Status;
import org.ienr.modeling.solve.Tuning;

/**
 * A problem of bounded integers on CP-SAT. It goes through OR-Tools' model builder, which unlike
 * {@code MPSolver} hands over the log of all threads, and with it the counts.
 */
record CpSat(Tuning tuning) implements Backend {
  /** CP-SAT cuts a variable's range off at a size that it is told. */
  static final double LARGEST_INTEGER = 1e9;

  // Ctrl-C belongs to the JVM, and shifting a range can double its bounds.
  static final SatParameters DEFAULTS =
      SatParameters.newBuilder()
          .setCatchSigintSignal(false)
          .setMipMaxBound(4 * LARGEST_INTEGER)
          // Its presolve in floating point can turn an infeasible model into an invalid one.
          .setMipPresolveLevel(0)
          .setLogToStdout(false)
          .build();

  @Override
  public Answer solve(
      Problem problem, Limits limits, double absoluteGap, Optional<double[]> start) {
    SatParameters ours =
        DEFAULTS.toBuilder()
            .setMaxTimeInSeconds(limits.secondsLeft())
            .setRandomSeed(limits.seed())
            .setNumWorkers(limits.threads())
            .setMaxNumberOfConflicts(limits.nodes())
            .setRelativeGapLimit(limits.gap())
            .setAbsoluteGapLimit(absoluteGap)
            .build();
    Log log = new Log(tuning.log());
    ModelBuilderHelper model = new ModelBuilderHelper();
    ModelSolverHelper solver = new ModelSolverHelper("sat");
    try {
      load(problem, model);
      start.ifPresent(at -> IntStream.range(0, at.length).forEach(c -> model.addHint(c, at[c])));
      solver.setSolverSpecificParameters(ProtoParameters.CP_SAT.text(ours, tuning.parameters()));
      solver.enableOutput(true);
      solver.setLogCallback(log);
      Result result =
          Watcher.over(
              limits,
              solver::interruptSolve,
              () -> {
                solver.solve(model);
                return result(problem, solver);
              });
      return new Answer(result, log.effort());
    } finally {
      solver.delete();
      model.delete();
    }
  }

  private static void load(Problem problem, ModelBuilderHelper model) {
    model.setObjectiveOffset(problem.offset());
    for (int c = 0; c < problem.columns(); c++) {
      model.addVar();
      model.setVarLowerBound(c, problem.lower(c));
      model.setVarUpperBound(c, problem.upper(c));
      model.setVarIntegrality(c, problem.isInteger(c));
      model.setVarObjectiveCoefficient(c, problem.cost(c));
    }
    Rows rows = problem.rows();
    for (int row = 0; row < rows.size(); row++) {
      model.addLinearConstraint();
      model.setConstraintLowerBound(row, rows.lower(row));
      model.setConstraintUpperBound(row, rows.upper(row));
      for (int k = rows.start(row); k < rows.start(row + 1); k++) {
        model.addConstraintTerm(row, rows.column(k), rows.coefficient(k));
      }
    }
  }

  private static Result result(Problem problem, ModelSolverHelper solver) {
    SolveStatus status = solver.getStatus();
    if (status == SolveStatus.INFEASIBLE) {
      return Result.of(Status.INFEASIBLE);
    }
    if (status == SolveStatus.MODEL_INVALID) {
      return Result.of(Status.NO_SOLUTION).unlessProven(Reason.NUMERICS);
    }
    if (status != SolveStatus.OPTIMAL && status != SolveStatus.FEASIBLE) {
      return Result.of(Status.NO_SOLUTION);
    }
    boolean optimal = status == SolveStatus.OPTIMAL;
    double[] point =
        IntStream.range(0, problem.columns()).mapToDouble(solver::getVariableValue).toArray();
    OptionalDouble bound =
        DoubleStream.of(solver.getBestObjectiveBound()).filter(Double::isFinite).findAny();
    return new Result(optimal ? Status.OPTIMAL : Status.FEASIBLE, Optional.of(point), bound);
  }

  /** Passes the log on line by line, and reads the counts from its closing lines. */
  private static final class Log implements Consumer<String> {
    private static final Pattern COUNT =
        Pattern.compile("^(branches|lp_iterations): (\\d{1,18})$", Pattern.MULTILINE);

    private final Optional<Consumer<String>> receiver;
    private long nodes;
    private long iterations;
    private final HeldFailure failure = new HeldFailure();

    Log(Optional<Consumer<String>> receiver) {
      this.receiver = receiver;
    }

    @Override
    public synchronized void accept(String message) {
      for (Matcher count = COUNT.matcher(message); count.find(); ) {
        if (count.group(1).equals("branches")) {
          nodes = Long.parseLong(count.group(2));
        } else {
          iterations = Long.parseLong(count.group(2));
        }
      }
      failure.guard(() -> receiver.ifPresent(lines -> message.lines().forEach(lines)));
    }

    synchronized Effort effort() {
      failure.rethrow();
      return new Effort(nodes, iterations);
    }
  }
}
