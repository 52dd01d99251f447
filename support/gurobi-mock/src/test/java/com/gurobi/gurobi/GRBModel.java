package com.gurobi.gurobi;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ienr.modeling.lower.Lowered;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.solve.Cancellation;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Observer;
import org.ienr.modeling.solve.Reason;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Status;
import org.ienr.modeling.solve.Task;

/** A model that HiGHS solves. Only the thread that made it may use it, until it is disposed of. */
public class GRBModel {
  // Every run reports these, so that tests can tell the counts apart.
  public static final int NODES = 3;
  public static final int SIMPLEX_ITERATIONS = 50;
  public static final int BARRIER_ITERATIONS = 7;

  private static final Solver HIGHS = Solver.named("highs");

  private final GRBEnv env;
  private final Licence licence;
  private final Thread owner = Thread.currentThread();
  private final Map<String, Object> parameters;
  private final Content content = new Content();
  private Optional<double[]> start = Optional.empty();
  private GRBCallback callback;
  private Problem problem;
  private Result result;
  private boolean disposed;

  public GRBModel(GRBEnv env) throws GRBException {
    this.env = env;
    licence = env.licence;
    env.enter();
    parameters = new HashMap<>(env.parameters);
    licence.undisposed.incrementAndGet();
  }

  public GRBVar addVar(double lower, double upper, double cost, char type, String name) {
    check();
    return new GRBVar(content.addColumn(lower, upper, cost, type != GRB.CONTINUOUS));
  }

  public GRBConstr addConstr(GRBLinExpr left, char sense, double right, String name) {
    check();
    content.addRow(left.sum.plus(-right), sense);
    return null;
  }

  public GRBQConstr addQConstr(GRBQuadExpr left, char sense, double right, String name) {
    expect(sense, GRB.LESS_EQUAL);
    content.addQuadratic(left.products, left.linear.plus(-right));
    return null;
  }

  public GRBGenConstr addGenConstrIndicator(
      GRBVar binary, int value, GRBLinExpr left, char sense, double right, String name) {
    check();
    content.addIndicator(binary.column, value == 1, left.sum.plus(-right), sense);
    return null;
  }

  public GRBGenConstr addGenConstrPWL(GRBVar x, GRBVar y, double[] xs, double[] ys, String name) {
    check();
    content.addCurve(x.column, y.column, xs, ys);
    return null;
  }

  public void update() {
    check();
  }

  public void set(GRB.DoubleAttr attribute, double value) {
    expect(attribute, GRB.DoubleAttr.ObjCon);
    content.setOffset(value);
  }

  public void set(GRB.DoubleAttr attribute, GRBVar[] vars, double[] values) {
    expect(attribute, GRB.DoubleAttr.Start);
    expect(values.length, vars.length);
    start =
        Optional.of(Arrays.stream(values).map(x -> x == GRB.UNDEFINED ? Double.NaN : x).toArray());
  }

  public void set(GRB.IntParam key, int value) {
    put(key.name(), value);
  }

  public void set(GRB.DoubleParam key, double value) {
    put(key.name(), value);
  }

  public void set(String key, String value) throws GRBException {
    put(GRBEnv.known(key), value);
  }

  public void setCallback(GRBCallback given) {
    check();
    callback = given;
  }

  public void optimize() throws GRBException {
    check();
    problem = content.toProblem();
    licence.runs.add(Map.copyOf(parameters));
    if (!problem.parabolas().isEmpty() && number("NonConvex") != 2) {
      throw new GRBException("Constraint Q not PSD", GRB.Error.ERROR_Q_NOT_PSD);
    }
    say("Optimize a model");
    say(" with " + problem.columns() + " columns\n\nSolved");
    Observer events =
        new Observer() {
          @Override
          public void solution(double[] point) {
            if (branches()) {
              callback.call(GRB.Callback.MIPSOL, point);
            }
          }

          @Override
          public void bound(double bound) {
            if (branches()) {
              callback.call(GRB.Callback.MIP, bound);
            }
          }
        };
    Licence.Engine engine = licence.engine.apply(GRBModel::byHighs);
    result =
        number("LazyConstraints") == 1 && branches()
            ? lazily(engine, events)
            : engine.solve(new Task(problem, start, limits(), events));
  }

  /** Shows the callback each optimum, until it adds no constraint that cuts one off. */
  private Result lazily(Licence.Engine engine, Observer events) {
    callback.lazy = content;
    Limits limits = limits();
    while (true) {
      Result found = engine.solve(new Task(problem, start, limits, Observer.NONE));
      found.bound().ifPresent(events::bound);
      found.point().ifPresent(events::solution);
      problem = content.toProblem();
      if (found.point().stream().allMatch(point -> problem.accepts(point, Problem.TOLERANCE))) {
        return found;
      }
      if (limits.isOver()) {
        return new Result(
            Status.NO_SOLUTION, Optional.empty(), found.bound(), limits.reasonOr(Reason.UNKNOWN));
      }
    }
  }

  public int get(GRB.IntAttr attribute) throws GRBException {
    check();
    return switch (attribute) {
      case Status -> status();
      case SolCount -> result.point().isPresent() ? 1 : 0;
      case BarIterCount -> BARRIER_ITERATIONS;
      default -> throw unavailable();
    };
  }

  public double get(GRB.DoubleAttr attribute) throws GRBException {
    check();
    OptionalDouble value =
        switch (attribute) {
          case ObjBound -> result.bound();
          case ObjVal -> result.point().stream().mapToDouble(problem::objectiveAt).findAny();
          case NodeCount -> branches() ? OptionalDouble.of(NODES) : OptionalDouble.empty();
          case IterCount -> OptionalDouble.of(SIMPLEX_ITERATIONS);
          default -> OptionalDouble.empty();
        };
    return value.orElseThrow(GRBModel::unavailable);
  }

  public double[] get(GRB.DoubleAttr attribute, GRBVar[] vars) throws GRBException {
    expect(attribute, GRB.DoubleAttr.X);
    double[] point = result.point().orElseThrow(GRBModel::unavailable);
    return Arrays.stream(vars).mapToDouble(variable -> point[variable.column]).toArray();
  }

  public double[] get(GRB.DoubleAttr attribute, GRBConstr[] rows) throws GRBException {
    expect(attribute, GRB.DoubleAttr.Pi);
    expect(branches(), false);
    return HIGHS
        .solveWithDuals(problem, limits())
        .orElseThrow(GRBModel::unavailable)
        .rowDuals()
        .toArray();
  }

  public GRBConstr[] getConstrs() {
    check();
    return new GRBConstr[problem.rows().size()];
  }

  public void dispose() {
    check();
    disposed = true;
    licence.undisposed.decrementAndGet();
    env.leave();
  }

  private static Result byHighs(Task task) {
    Lowered lowered = HIGHS.lower(task.problem());
    return HIGHS.solve(
        new Task(
            lowered.problem(), task.start().map(lowered::extend), task.limits(), task.observer()));
  }

  private boolean branches() {
    return problem.hasIntegers()
        || !problem.parabolas().isEmpty()
        || !problem.indicators().isEmpty()
        || !problem.curves().isEmpty();
  }

  private Limits limits() {
    Cancellation polling =
        new Cancellation()
            .or(
                () -> {
                  callback.call(GRB.Callback.POLLING, "");
                  return callback.aborted;
                });
    double seconds = number("TimeLimit");
    return new Limits(
        seconds < GRB.INFINITY ? Limits.now() + seconds : Double.POSITIVE_INFINITY,
        number("MIPGap"),
        (long) number("NodeLimit"),
        (int) number("Seed"),
        1,
        number("MIPFocus") == 3 ? Limits.Focus.BOUND : Limits.Focus.BALANCED,
        polling);
  }

  private int status() {
    // Gurobi's presolve often leaves open which of the two it is.
    if (result.status() == Status.INFEASIBLE) {
      return Double.isFinite(problem.boxBound()) ? GRB.Status.INFEASIBLE : GRB.Status.INF_OR_UNBD;
    }
    if (result.reason() == Reason.PROVEN) {
      return result.status() == Status.OPTIMAL ? GRB.Status.OPTIMAL : GRB.Status.UNBOUNDED;
    }
    return switch (result.reason()) {
      case TIME_LIMIT -> GRB.Status.TIME_LIMIT;
      case WORK_LIMIT -> GRB.Status.NODE_LIMIT;
      case CANCELLED -> GRB.Status.INTERRUPTED;
      default -> GRB.Status.NUMERIC;
    };
  }

  private void say(String text) {
    if (number("OutputFlag") == 1) {
      callback.call(GRB.Callback.MESSAGE, text);
    }
  }

  private double number(String parameter) {
    return ((Number) parameters.getOrDefault(parameter, -1)).doubleValue();
  }

  private void put(String key, Object value) {
    check();
    parameters.put(key, value);
    licence.require(GRBEnv.isSilent(parameters), "Setting " + key + " printed a line");
  }

  private void expect(Object given, Object known) {
    check();
    licence.require(given.equals(known), "The mock takes " + known + " here, not " + given);
  }

  private void check() {
    licence.require(!disposed, "A model was used after its disposal");
    licence.require(owner.equals(Thread.currentThread()), "A model was used by two threads");
  }

  private static GRBException unavailable() {
    return new GRBException("Unable to retrieve attribute", GRB.Error.DATA_NOT_AVAILABLE);
  }
}
