package org.ienr.planner.internal.bound;

import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntToDoubleFunction;
import org.ienr.cases.Case;
import org.ienr.cases.GasNode;
import org.ienr.cases.PowerNode;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Observer;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Task;
import org.ienr.plan.Flags;
import org.ienr.plan.Plan;
import org.ienr.planner.internal.reduce.LocalSource;
import org.ienr.planner.internal.reduce.Sections;
import org.ienr.planner.internal.schedule.Jobs;

/**
 * Bounds the objective of the built-in model, ever more tightly. Each round solves the {@link
 * Relaxation} with more and shorter periods, and the last branches on the repairs.
 */
public final class Bound {
  private static final System.Logger LOG = System.getLogger(Bound.class.getName());

  /** The first round has about so many repairs and sections, times periods. */
  private static final int FIRST_SIZE = 2500;

  private static final int FEWEST_PERIODS = 6;

  /** A larger tree would gain next to nothing. */
  private static final int MOST_BINARIES = 2500;

  private static final int NODES = 2000;
  private static final double GAP = 2e-4;

  /** The solver's optimum is exact only within its tolerances. */
  private static final double MARGIN = 1e-7;

  final Jobs jobs;
  final ImmutableList<Effort> efforts;
  final Sections power;
  final Sections gas;
  final ImmutableList<LocalSource> sources;
  final GasCeiling ceiling;

  private final Solver solver;
  private final int openSteps;
  private int periods;
  private boolean branching;
  private boolean exhausted;

  public Bound(Jobs jobs, Solver solver, Limits limits) {
    this.jobs = jobs;
    this.solver = solver;
    Case input = jobs.input;
    efforts = Effort.of(jobs);
    power = Sections.ofPower(input, true);
    gas = Sections.ofGas(input, true);
    sources =
        ImmutableList.copyOf(
            Iterables.concat(LocalSource.of(input), LocalSource.netGenerators(input)));
    ceiling = new GasCeiling(input, gas, solver, limits.within(limits.secondsLeft() / 4));
    openSteps = jobs.never - jobs.history.firstOpenStep();
    periods =
        Math.min(
            openSteps,
            Math.max(FEWEST_PERIODS, FIRST_SIZE / (jobs.count + power.count + gas.count)));
  }

  /** Returns the objective of serving all demand at no cost. */
  public static double allDemand(Case input) {
    boolean power = input.power().nodes().stream().anyMatch(i -> i.kw() > 0);
    boolean gas = input.gas().nodes().stream().anyMatch(i -> i.sm3h() > 0);
    return (power ? input.objective().powerWeight() : 0)
        + (gas ? input.objective().gasWeight() : 0);
  }

  /** Returns whether no round is left. */
  public boolean isExhausted() {
    return exhausted;
  }

  /**
   * Runs a round, and passes on each bound. A known plan says where the periods should be short.
   */
  public void tighten(Plan known, Limits limits, DoubleConsumer bounds) {
    double began = Limits.now();
    int first = jobs.history.firstOpenStep();
    double[] shares = new double[jobs.never];
    double past = addServed(known, shares);
    Problem problem =
        new Relaxation(this, Period.cut(first, shares, periods), branching).model.toProblem();
    Observer observer =
        new Observer() {
          @Override
          public void solution(double[] point) {}

          @Override
          public void bound(double bound) {
            bounds.accept(past + bound + MARGIN);
          }
        };
    Result result =
        solver.solve(
            new Task(
                problem,
                Optional.empty(),
                limits.withGap(branching ? GAP : 0).withNodes(NODES).forPart(Limits.Focus.BOUND),
                observer));
    result.bound().ifPresent(observer::bound);
    LOG.log(
        System.Logger.Level.DEBUG,
        () ->
            String.format(
                Locale.ROOT,
                "%d periods: %s in %.2f s",
                periods,
                result.bound(),
                Limits.now() - began));
    exhausted = branching || (periods == openSteps && jobs.count * openSteps > MOST_BINARIES);
    branching = periods == openSteps;
    periods = Math.min(openSteps, 2 * periods);
  }

  /** Adds up each step's served share, and returns the worth of the loads served in the past. */
  private double addServed(Plan plan, double[] shares) {
    Case input = jobs.input;
    double[] served = new double[shares.length];
    double[] demanded = new double[shares.length];
    BiConsumer<Flags, IntToDoubleFunction> add =
        (on, worth) -> {
          for (int t = 1; t <= jobs.steps; t++) {
            demanded[t] += worth.applyAsDouble(t);
            served[t] += on.at(t) ? worth.applyAsDouble(t) : 0;
          }
        };
    for (PowerNode i : input.power().nodes()) {
      add.accept(
          entry(plan.power().nodes(), i).served(),
          t -> power.worth(i.weight()) * Math.max(0, i.kw()) * input.multiplier(i.profile(), t));
    }
    for (GasNode i : input.gas().nodes()) {
      add.accept(
          entry(plan.gas().nodes(), i).served(),
          t -> gas.worth(i.weight()) * i.sm3h() * input.multiplier(i.profile(), t));
    }
    Arrays.setAll(shares, t -> demanded[t] > 0 ? served[t] / demanded[t] : 0);
    return Arrays.stream(served, 0, jobs.history.firstOpenStep()).sum();
  }
}
