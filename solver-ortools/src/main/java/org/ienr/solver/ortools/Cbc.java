package org.ienr.solver.ortools;

import com.google.common.collect.ImmutableMap;
import com.google.common.util.concurrent.Uninterruptibles;
import com.sun.jna.Pointer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;
import org.ienr.modeling.solve.Effort;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Reason;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Status;

/**
 * A problem on CBC. It goes through the C API, because OR-Tools' wrapper takes no parameter, seed
 * or node limit, and cannot be stopped.
 *
 * @param own the user's parameters, as text for CBC
 */
record Cbc(CbcApi api, ImmutableMap<String, String> own, boolean logs) implements Backend {
  /** CBC reads its settings through global variables, so a process runs one solve at a time. */
  private static final Lock TURN = new ReentrantLock(true);

  private static final Duration PATIENCE = Duration.ofMillis(20);

  @Override
  public Answer solve(
      Problem problem, Limits limits, double absoluteGap, Optional<double[]> start) {
    while (!Uninterruptibles.tryLockUninterruptibly(TURN, PATIENCE)) {
      if (limits.isOver()) {
        return new Answer(Result.of(Status.NO_SOLUTION), new Effort(0, 0));
      }
    }
    try {
      Pointer model = api.newModel();
      try {
        load(problem, model);
        api.setLogLevel(model, logs ? 1 : 0);
        start.filter(unused -> problem.hasIntegers()).ifPresent(at -> start(problem, model, at));
        CbcRun.solve(api, model, command(limits, absoluteGap, problem.hasIntegers()), limits);
        return answer(problem, model, limits);
      } finally {
        api.deleteModel(model);
      }
    } finally {
      TURN.unlock();
    }
  }

  /**
   * A last, integer column is fixed at 1 and carries the objective's constant. Without an integer,
   * CBC would ignore every setting, the time limit too.
   */
  private void load(Problem stated, Pointer model) {
    Problem.Builder builder = stated.toBuilder();
    Problem problem = builder.cost(builder.addColumn(1, 1, true), stated.offset()).build();
    Rows.Compressed rows = problem.rows().compressed();
    int count = problem.rows().size();
    int entries = problem.rows().entries();
    int[] starts = new int[problem.columns() + 1];
    for (int k = 0; k < entries; k++) {
      starts[rows.columns[k] + 1]++;
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    int[] next = starts.clone();
    int[] indices = new int[entries];
    double[] values = new double[entries];
    for (int row = 0; row < count; row++) {
      for (int k = problem.rows().start(row); k < problem.rows().start(row + 1); k++) {
        int place = next[rows.columns[k]]++;
        indices[place] = row;
        values[place] = rows.coefficients[k];
      }
    }
    api.loadProblem(
        model,
        problem.columns(),
        count,
        starts,
        indices,
        values,
        finite(problem.lowerBounds()),
        finite(problem.upperBounds()),
        problem.costs(),
        finite(rows.lower),
        finite(rows.upper));
    problem.integerColumns().forEach(column -> api.setInteger(model, column));
  }

  private static double[] finite(double[] limits) {
    return Arrays.stream(limits)
        .map(limit -> Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, limit)))
        .toArray();
  }

  private List<String> command(Limits limits, double absoluteGap, boolean integers) {
    List<String> words = new ArrayList<>(List.of("cbc"));
    BiConsumer<String, Object> set =
        (name, value) -> {
          words.add("-" + name);
          words.add(value instanceof Double real ? CNumbers.withoutPoint(real) : value.toString());
        };
    set.accept("logLevel", logs ? 1 : 0);
    set.accept("timeMode", "elapsed");
    set.accept("seconds", Math.min(1e8, Math.max(1e-3, limits.secondsLeft())));
    set.accept("ratioGap", integers ? limits.gap() : 0);
    set.accept("allowableGap", integers ? absoluteGap : 0);
    // By default a node is dropped unless it promises 1e-5, which the bound does not show.
    set.accept("increment", 1e-9);
    // At the default, it has called optimal a vertex of a flat edge that runs on for ever.
    set.accept("dualTolerance", 1e-9);
    set.accept(
        "maxNodes", integers ? Math.min(limits.nodes(), Integer.MAX_VALUE) : Integer.MAX_VALUE);
    // 0 would stand for the time of day.
    set.accept("randomCbcSeed", 1 + limits.seed() % 1_000_000_000);
    // Preprocessing loses solutions, and a dive of its own can be neither counted nor stopped.
    set.accept("preprocess", "off");
    set.accept("depthMiniBab", -999);
    own.forEach(set);
    words.addAll(List.of("-solve", "-quit"));
    return words;
  }

  private void start(Problem problem, Pointer model, double[] point) {
    int[] integers = problem.integerColumns().toArray();
    double[] values = Arrays.stream(integers).mapToDouble(column -> point[column]).toArray();
    api.setMIPStartI(model, integers.length, integers, values);
  }

  private Answer answer(Problem problem, Pointer model, Limits limits) {
    Optional<double[]> point =
        Optional.ofNullable(api.bestSolution(model))
            .map(values -> values.getDoubleArray(0, problem.columns()));
    Status found = point.isPresent() ? Status.FEASIBLE : Status.NO_SOLUTION;
    // CBC calls infeasible what it had no time to solve.
    boolean believed = point.isPresent() || !limits.isOver();
    return new Answer(
        believed ? claim(model, point, found) : new Result(found, point, OptionalDouble.empty()),
        new Effort(api.getNodeCount(model), api.getIterationCount(model)));
  }

  private Result claim(Pointer model, Optional<double[]> point, Status found) {
    OptionalDouble bound =
        DoubleStream.of(api.getBestPossibleObjValue(model))
            .filter(value -> Math.abs(value) < HUGE)
            .findAny();
    if (api.isSecondsLimitReached(model) != 0) {
      // Without a solution, the time may have run out in the first linear program.
      return new Result(found, point, point.isPresent() ? bound : OptionalDouble.empty());
    }
    if (api.isNodeLimitReached(model) != 0 || api.isSolutionLimitReached(model) != 0) {
      return new Result(found, point, bound, Reason.WORK_LIMIT);
    }
    if (api.isProvenOptimal(model) != 0 && point.isPresent()) {
      return new Result(Status.OPTIMAL, point, bound);
    }
    if (api.isContinuousUnbounded(model) != 0) {
      return Result.of(Status.UNBOUNDED);
    }
    return api.isProvenInfeasible(model) != 0 && point.isEmpty()
        ? Result.of(Status.INFEASIBLE)
        : new Result(found, point, OptionalDouble.empty());
  }
}
