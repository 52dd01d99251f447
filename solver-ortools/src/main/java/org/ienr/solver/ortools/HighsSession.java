package org.ienr.solver.ortools;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.base.Throwables;
import com.google.common.primitives.ImmutableDoubleArray;
import com.google.common.util.concurrent.Uninterruptibles;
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
import org.jspecify.annotations.Nullable;

/**
 * A problem loaded in HiGHS. It goes through the C API, because OR-Tools' wrapper loses the best
 * solution at a time limit and has no callbacks.
 */
final class HighsSession implements LinearEngine.Session {
  private static final int INTERIOR_POINT_ROWS = 20_000;

  /** Whether this thread is inside a run, as it is when a callback solves another problem. */
  private static final ThreadLocal<Boolean> RUNNING = ThreadLocal.withInitial(() -> false);

  private final HighsApi api;
  private final Pointer highs;
  private final Tuning tuning;
  private final Observer counter;
  private final boolean mixedInteger;
  private final boolean large;

  private int columns;
  private boolean solvedBefore;

  /** {@code counter} hears of the work of each run. */
  HighsSession(HighsApi api, Problem problem, Tuning tuning, Observer counter) {
    this.api = api;
    this.tuning = tuning;
    this.counter = counter;
    columns = problem.columns();
    mixedInteger = problem.hasIntegers();
    large = problem.rows().size() > INTERIOR_POINT_ROWS;
    highs = api.create();
    boolean loaded = false;
    try {
      set("output_flag", false);
      set("threads", 1);
      set("mip_feasibility_tolerance", Problem.TOLERANCE / 2);
      Rows.Compressed rows = problem.rows().compressed();
      int[] integrality = new int[columns];
      problem.integerColumns().forEach(column -> integrality[column] = 1);
      check(
          api.passMip(
              highs,
              columns,
              problem.rows().size(),
              problem.rows().entries(),
              HighsApi.ROW_WISE,
              HighsApi.MINIMIZE,
              problem.offset(),
              problem.costs(),
              problem.lowerBounds(),
              problem.upperBounds(),
              rows.lower,
              rows.upper,
              rows.starts,
              rows.columns,
              rows.coefficients,
              integrality),
          "the model; keep its coefficients below 1e15");
      loaded = true;
    } finally {
      if (!loaded) {
        close();
      }
    }
  }

  @Override
  public void addRows(Rows added) {
    Rows.Compressed rows = added.compressed();
    check(
        api.addRows(
            highs,
            added.size(),
            rows.lower,
            rows.upper,
            added.entries(),
            rows.starts,
            rows.columns,
            rows.coefficients),
        "a cut");
  }

  /** Appends columns that cost nothing, each given as a row of the transposed matrix. */
  void addColumns(Rows transposed) {
    Rows.Compressed added = transposed.compressed();
    check(
        api.addCols(
            highs,
            transposed.size(),
            new double[transposed.size()],
            added.lower,
            added.upper,
            transposed.entries(),
            added.starts,
            added.columns,
            added.coefficients),
        "a column");
    columns += transposed.size();
  }

  void setBounds(int column, double lower, double upper) {
    check(api.changeColBounds(highs, column, lower, upper), "a bound");
  }

  void setLimits(int row, double lower, double upper) {
    check(api.changeRowBounds(highs, row, lower, upper), "a row's limit");
  }

  /** Prepares for many solves of a changing linear program, whose answers are checked strictly. */
  void expectChanges() {
    // HiGHS then chooses the primal method where the basis is still feasible, as after a column.
    set("simplex_strategy", 0);
    set("primal_feasibility_tolerance", 1e-9);
    set("dual_feasibility_tolerance", 1e-9);
  }

  @Override
  public void setCosts(double[] costs) {
    check(api.changeColsCostByRange(highs, 0, columns - 1, costs), "the costs");
  }

  @Override
  public Result solve(
      Limits limits, double absoluteGap, Optional<double[]> start, Observer observer) {
    configure(limits, absoluteGap);
    set("presolve", "choose");
    if (mixedInteger) {
      start.ifPresent(
          values -> check(api.setSolution(highs, values, null, null, null), "the start"));
    }
    SecondRun second = new SecondRun(limits, mixedInteger, columns);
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
        set("presolve", "off");
        set("mip_max_nodes", second.nodes(result));
        double spent = api.getRunTime(highs);
        set("time_limit", spent + second.seconds(spent));
        events.mostPolls = events.polls + SecondRun.polls(events.polls);
        skipHeuristics();
        api.clearSolver(highs);
        run();
        Result first = result;
        result = SecondRun.verdict(first, objective, result(), objective());
        objective = result.equals(first) ? objective : objective();
      }
    } finally {
      set("output_flag", false);
      Reference.reachabilityFence(events);
    }
    solvedBefore = true;
    if (events.failure != null) {
      Throwables.throwIfUnchecked(events.failure);
    }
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
      set("output_flag", true);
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
    boolean nested = RUNNING.get();
    RUNNING.set(true);
    try {
      int status = NativeOutput.sentTo(Optional.empty(), () -> api.run(highs));
      counter.effort(effort());
      return status;
    } finally {
      RUNNING.set(nested);
    }
  }

  private void configure(Limits limits, double absoluteGap) {
    // The limit counts all runs of this instance together.
    set("time_limit", Math.min(1e9, api.getRunTime(highs) + limits.secondsLeft()));
    set("random_seed", limits.seed());
    set("mip_rel_gap", limits.gap());
    set("mip_abs_gap", absoluteGap);
    set("mip_max_nodes", (int) Math.min(limits.nodes(), Integer.MAX_VALUE));
    boolean bounding = limits.focus() == Limits.Focus.BOUND;
    if (!mixedInteger) {
      set("solver", large && bounding && !solvedBefore ? "ipx" : "simplex");
    } else if (limits.focus() == Limits.Focus.SOLUTIONS) {
      // These pay in long solves only.
      set("mip_allow_restart", false);
      set("mip_detect_symmetry", false);
      set("mip_pscost_minreliable", 0);
    } else if (bounding) {
      skipHeuristics();
    }
  }

  private void skipHeuristics() {
    set("mip_heuristic_effort", 0.0);
    for (String heuristic : List.of("rins", "rens", "root_reduced_cost", "feasibility_jump")) {
      set("mip_heuristic_run_" + heuristic, false);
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
    double[] point = new double[columns];
    check(api.getSolution(highs, point, null, null, null), "to give its solution");
    return new Result(
        optimal ? Status.OPTIMAL : Status.FEASIBLE, Optional.of(point), proven, reason);
  }

  /** Solves a linear program, and returns its optimum and duals if it has one. */
  Optional<PrimalDual> solveWithDuals(Limits limits, int rows) {
    if (solve(limits, 0, Optional.empty(), Observer.NONE).status() != Status.OPTIMAL) {
      return Optional.empty();
    }
    double[] point = new double[columns];
    double[] duals = new double[rows];
    check(api.getSolution(highs, point, null, null, duals), "to give its duals");
    return Optional.of(
        new PrimalDual(ImmutableDoubleArray.copyOf(point), ImmutableDoubleArray.copyOf(duals)));
  }

  @Override
  public void close() {
    destroy(api, highs);
  }

  static void destroy(HighsApi api, Pointer highs) {
    if (RUNNING.get()) {
      // Destroying also frees the calling thread's scheduler, which the outer run still uses.
      Thread other = new Thread(() -> api.destroy(highs), "ienr-highs-destroyer");
      other.start();
      Uninterruptibles.joinUninterruptibly(other);
    } else {
      api.destroy(highs);
    }
  }

  // Numbers go as numbers: HiGHS would parse their text by the locale, and read 5.0E-7 as 5.
  private void set(String option, double value) {
    check(api.setDoubleOptionValue(highs, option, value), option);
  }

  private void set(String option, int value) {
    check(api.setIntOptionValue(highs, option, value), option);
  }

  private void set(String option, boolean value) {
    check(api.setBoolOptionValue(highs, option, value ? 1 : 0), option);
  }

  private void set(String option, String value) {
    check(api.setStringOptionValue(highs, option, value), option);
  }

  private static void check(int status, String what) {
    checkState(status != HighsApi.ERROR, "HiGHS refused %s", what);
  }

  private final class Events implements HighsApi.Listener {
    private final Limits limits;
    private final Observer observer;
    private final SecondRun second;
    @Nullable Throwable failure;
    long polls;
    long mostPolls = Long.MAX_VALUE;

    Events(Limits limits, Observer observer, SecondRun second) {
      this.second = second;
      this.limits = limits;
      this.observer = observer;
    }

    @Override
    public void invoke(int event, Pointer message, Pointer data, Pointer reply, Pointer user) {
      try {
        if (event == HighsApi.ON_LOG) {
          tuning.log().ifPresent(log -> message.getString(0, "UTF-8").lines().forEach(log));
        } else if (event == HighsApi.ON_IMPROVING_SOLUTION) {
          observer.solution(
              api.getCallbackDataOutItem(data, "mip_solution").getDoubleArray(0, columns));
        } else if (event == HighsApi.ON_MIP_INTERRUPT
            && !second.mayRefute(
                api.getCallbackDataOutItem(data, "mip_total_lp_iterations").getLong(0))) {
          observer.bound(api.getCallbackDataOutItem(data, "mip_dual_bound").getDouble(0));
        }
      } catch (RuntimeException | Error e) {
        // It cannot cross native frames, so it is thrown once HiGHS has stopped.
        failure = e;
      }
      if (event != HighsApi.ON_IMPROVING_SOLUTION && event != HighsApi.ON_LOG) {
        reply.setInt(0, failure != null || ++polls > mostPolls || limits.isOver() ? 1 : 0);
      }
    }
  }
}
