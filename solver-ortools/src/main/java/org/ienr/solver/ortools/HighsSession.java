package org.ienr.solver.ortools;

import static org.ienr.solver.ortools.HighsModel.check;

import com.google.common.primitives.ImmutableDoubleArray;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.sun.jna.Pointer;
import java.lang.ref.Reference;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ienr.modeling.cone.LinearEngine;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;
import org.ienr.modeling.solve.Effort;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Observer;
import org.ienr.modeling.solve.Parameter;
import org.ienr.modeling.solve.PrimalDual;
import org.ienr.modeling.solve.Reason;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Status;
import org.ienr.modeling.solve.Tuning;

/** The solves of one {@link HighsModel}, each with its {@link SecondRun} where that is due. */
final class HighsSession implements LinearEngine.Session {
  private static final int INTERIOR_POINT_ROWS = 20_000;

  /** So few pivots end too soon for anyone to want them stopped. */
  private static final int FEW_PIVOTS = 200;

  final HighsModel model;
  private final HighsApi api;
  private final Pointer highs;
  private final Tuning tuning;
  private final Observer counter;
  private final boolean mixedInteger;
  private final boolean large;

  private boolean solvedBefore;

  /** {@code counter} hears of the work of each run. */
  HighsSession(HighsApi api, Problem problem, Tuning tuning, Observer counter) {
    this.api = api;
    this.tuning = tuning;
    this.counter = counter;
    mixedInteger = problem.hasIntegers();
    large = problem.rows().size() > INTERIOR_POINT_ROWS;
    model = new HighsModel(api, problem);
    highs = model.highs;
  }

  @Override
  public void addRows(Rows added) {
    model.addRows(added);
  }

  @Override
  public void setCosts(double[] costs) {
    model.setCosts(costs);
  }

  @Override
  public Result solve(
      Limits limits, double absoluteGap, Optional<double[]> start, Observer observer) {
    configure(limits, absoluteGap);
    model.set("presolve", "choose");
    if (mixedInteger) {
      start.ifPresent(
          values -> check(api.setSolution(highs, values, null, null, null), "the start"));
    }
    SecondRun second = new SecondRun(limits, mixedInteger, model.columns());
    Events events = new Events(limits, observer, second);
    check(api.setCallback(highs, events, null), "the callback");
    for (int event :
        mixedInteger
            ? List.of(HighsApi.ON_MIP_INTERRUPT, HighsApi.ON_IMPROVING_SOLUTION)
            : List.of(HighsApi.ON_SIMPLEX_INTERRUPT, HighsApi.ON_IPM_INTERRUPT)) {
      check(api.startCallback(highs, event), "the callback");
    }
    Result result;
    double objective;
    try {
      tune();
      if (run() == HighsApi.ERROR && solvedBefore) {
        // A kept basis can turn singular as cuts pile up.
        api.clearSolver(highs);
        run();
      }
      result = result();
      objective = objective();
      if (second.isDue(result, iterations("simplex"))) {
        model.set("presolve", "off");
        model.set("mip_max_nodes", second.nodes(result));
        double spent = api.getRunTime(highs);
        model.set("time_limit", spent + second.seconds(spent));
        events.mostPolls = events.polls + SecondRun.polls(events.polls);
        skipHeuristics();
        api.clearSolver(highs);
        run();
        Result first = result;
        result = SecondRun.verdict(first, objective, result(), objective());
        objective = result.equals(first) ? objective : objective();
      }
    } finally {
      model.set("output_flag", false);
      Reference.reachabilityFence(events);
    }
    solvedBefore = true;
    events.failure.rethrow();
    return result.point().isEmpty()
        ? result
        : OwnLimits.atGap(tuning, result, objective, limits.gap(), absoluteGap);
  }

  /** Sets the user's options over ours, and turns the log on until the solve ends. */
  private void tune() {
    for (Parameter parameter : tuning.parameters()) {
      // Told a method for linear programs, HiGHS may drop the integers.
      if (!mixedInteger || !parameter.name().equals("solver")) {
        HighsParameters.set(api, highs, parameter);
      }
    }
    if (tuning.log().isPresent()) {
      check(api.startCallback(highs, HighsApi.ON_LOG), "the log");
      model.set("output_flag", true);
    }
  }

  private double objective() {
    double[] value = {Double.NaN};
    api.getDoubleInfoValue(highs, "objective_function_value", value);
    return value[0];
  }

  private int iterations(String method) {
    int[] iterations = {0};
    api.getIntInfoValue(highs, method + "_iteration_count", iterations);
    return Math.max(0, iterations[0]);
  }

  private Effort effort() {
    long[] nodes = {0};
    api.getInt64InfoValue(highs, "mip_node_count", nodes);
    return new Effort(
        Math.max(0, nodes[0]),
        Stream.of("simplex", "ipm", "crossover", "pdlp").mapToLong(this::iterations).sum());
  }

  @CanIgnoreReturnValue
  private int run() {
    int status = model.run();
    counter.effort(effort());
    return status;
  }

  private void configure(Limits limits, double absoluteGap) {
    // The limit counts all runs of this instance together.
    model.set("time_limit", Math.min(1e9, api.getRunTime(highs) + limits.secondsLeft()));
    model.set("random_seed", limits.seed());
    model.set("mip_rel_gap", limits.gap());
    model.set("mip_abs_gap", absoluteGap);
    model.set("mip_max_nodes", (int) Math.min(limits.nodes(), Integer.MAX_VALUE));
    boolean bounding = limits.focus() == Limits.Focus.BOUND;
    if (!mixedInteger) {
      model.set("solver", large && bounding && !solvedBefore ? "ipx" : "simplex");
    } else if (limits.focus() == Limits.Focus.SOLUTIONS) {
      // These pay in long solves only.
      model.set("mip_allow_restart", false);
      model.set("mip_detect_symmetry", false);
      model.set("mip_pscost_minreliable", 0);
    } else if (bounding) {
      skipHeuristics();
    }
  }

  private void skipHeuristics() {
    model.set("mip_heuristic_effort", 0.0);
    for (String heuristic : List.of("rins", "rens", "root_reduced_cost", "feasibility_jump")) {
      model.set("mip_heuristic_run_" + heuristic, false);
    }
  }

  private Result result() {
    int status = api.getModelStatus(highs);
    if (status == HighsApi.INFEASIBLE || status == HighsApi.UNBOUNDED_OR_INFEASIBLE) {
      return Result.of(Status.INFEASIBLE);
    }
    if (status == HighsApi.UNBOUNDED) {
      return Result.of(Status.UNBOUNDED);
    }
    boolean optimal = status == HighsApi.OPTIMAL;
    double[] bound = {Double.NaN};
    Reason reason =
        optimal ? Reason.PROVEN : HighsApi.STOPPED.getOrDefault(status, Reason.NUMERICS);
    if (!optimal && (!mixedInteger || reason == Reason.NUMERICS)) {
      return Result.of(Status.NO_SOLUTION).unlessProven(reason);
    }
    api.getDoubleInfoValue(
        highs, mixedInteger ? "mip_dual_bound" : "objective_function_value", bound);
    OptionalDouble proven = DoubleStream.of(bound).filter(Double::isFinite).findAny();
    int[] solutionStatus = {0};
    api.getIntInfoValue(highs, "primal_solution_status", solutionStatus);
    if (!optimal && solutionStatus[0] != HighsApi.FEASIBLE_SOLUTION) {
      return new Result(Status.NO_SOLUTION, Optional.empty(), proven, reason);
    }
    double[] point = new double[model.columns()];
    check(api.getSolution(highs, point, null, null, null), "to give its solution");
    return new Result(
        optimal ? Status.OPTIMAL : Status.FEASIBLE, Optional.of(point), proven, reason);
  }

  /** Solves a linear program, and returns its optimum and duals if it has one. */
  Optional<PrimalDual> solveWithDuals(Limits limits, int rows) {
    if (!endsInFewPivots()
        && solve(limits, 0, Optional.empty(), Observer.NONE).status() != Status.OPTIMAL) {
      return Optional.empty();
    }
    double[] point = new double[model.columns()];
    double[] duals = new double[rows];
    check(api.getSolution(highs, point, null, null, duals), "to give its duals");
    return Optional.of(
        new PrimalDual(ImmutableDoubleArray.copyOf(point), ImmutableDoubleArray.copyOf(duals)));
  }

  /** Goes on from the last basis with no callback, which costs about as much as a small pivot. */
  private boolean endsInFewPivots() {
    if (!solvedBefore || large || !tuning.parameters().isEmpty() || tuning.log().isPresent()) {
      return false;
    }
    check(api.stopCallback(highs, HighsApi.ON_SIMPLEX_INTERRUPT), "the callback");
    check(api.stopCallback(highs, HighsApi.ON_IPM_INTERRUPT), "the callback");
    model.set("simplex_iteration_limit", FEW_PIVOTS);
    run();
    model.set("simplex_iteration_limit", Integer.MAX_VALUE);
    return api.getModelStatus(highs) == HighsApi.OPTIMAL;
  }

  @Override
  public void close() {
    model.close();
  }

  private final class Events implements HighsApi.Listener {
    private final Limits limits;
    private final Observer observer;
    private final SecondRun second;
    final HeldFailure failure = new HeldFailure();
    long polls;
    long mostPolls = Long.MAX_VALUE;

    Events(Limits limits, Observer observer, SecondRun second) {
      this.second = second;
      this.limits = limits;
      this.observer = observer;
    }

    @Override
    public void invoke(int event, Pointer message, Pointer data, Pointer reply, Pointer user) {
      failure.guard(() -> pass(event, message, data));
      if (event != HighsApi.ON_IMPROVING_SOLUTION && event != HighsApi.ON_LOG) {
        reply.setInt(0, failure.exists() || ++polls > mostPolls || limits.isOver() ? 1 : 0);
      }
    }

    private void pass(int event, Pointer message, Pointer data) {
      if (event == HighsApi.ON_LOG) {
        tuning.log().ifPresent(log -> message.getString(0, "UTF-8").lines().forEach(log));
      } else if (event == HighsApi.ON_IMPROVING_SOLUTION) {
        observer.solution(
            api.getCallbackDataOutItem(data, "mip_solution").getDoubleArray(0, model.columns()));
      } else if (event == HighsApi.ON_MIP_INTERRUPT
          && !second.mayRefute(
              api.getCallbackDataOutItem(data, "mip_total_lp_iterations").getLong(0))) {
        observer.bound(api.getCallbackDataOutItem(data, "mip_dual_bound").getDouble(0));
      }
    }
  }
}
