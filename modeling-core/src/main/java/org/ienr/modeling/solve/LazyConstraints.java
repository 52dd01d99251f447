package org.ienr.modeling.solve;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ienr.modeling.Constraint;
import org.ienr.modeling.Model;
import org.ienr.modeling.Point;
import org.ienr.modeling.lower.Lowered;
import org.ienr.modeling.lower.internal.Magnitudes;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;

/**
 * Solves a model with constraints that are too many to state, and are generated from the candidates
 * that break them. A solver with a callback for them takes them as it runs; any other solves again.
 */
public final class LazyConstraints {
  /** The box round an unbounded relaxation grows by this factor, in each column's own scale. */
  private static final double BOX_GROWTH = 0x1p8;

  private static final double WIDEST_BOX = 0x1p40;

  /** Judges candidates. It is called one at a time, from a solver's threads. */
  @FunctionalInterface
  public interface Generator {
    /**
     * Returns linear constraints of which the candidate breaks at least one, or none to accept it.
     * Each must hold for every point that would be accepted. It must not change the model.
     */
    Iterable<Constraint> violatedBy(Point candidate);
  }

  private final Solver solver;
  private final Limits limits;
  private final Problem stated;
  private final Problem whole;
  private final Optional<double[]> given;
  private final LazyPool pool;
  private final Incumbent best;

  /** Until then, a row yet to come may show smaller units, so no objective counts as 0. */
  private volatile boolean hasAllRows;

  private LazyConstraints(Model model, Solver solver, SolveOptions options, Generator generator) {
    this.solver = solver;
    limits = options.startClock();
    solver.requireAvailable();
    stated = model.toProblem();
    Lowered lowered = solver.lower(stated);
    whole = options.restrict(model, lowered.problem());
    given = options.start().map(start -> lowered.extend(start.toArray(model)));
    pool = new LazyPool(model, generator);
    Supplier<Double> term = () -> hasAllRows ? typicalTerm() : 0;
    best = options.track(model, whole, told -> new Incumbent(whole, told, term));
  }

  private Problem relaxation() {
    return whole.toBuilder().addRows(pool.rows()).build();
  }

  /** The generated rows may be all that shows the objective's units. */
  private double typicalTerm() {
    Problem known = relaxation();
    return Magnitudes.of(known).objectiveTerm(known);
  }

  /** Returns whether a solver could take a start's objective for 0, and so look no further. */
  private boolean isLostInScale(double[] start) {
    double value = whole.objectiveAt(start);
    return Math.abs(value) < Result.SMALLEST_GAP_BASE
        && value != whole.boxBound()
        && Math.abs(value) <= Problem.TOLERANCE * typicalTerm();
  }

  /**
   * Solves a model, and leaves it as it is. Only a point that the generator has accepted is
   * returned or told to a listener. The status is never {@code UNBOUNDED}, which no number of
   * candidates can prove: such a model ends with no bound, and the reason {@code EXHAUSTED}.
   *
   * @throws IllegalStateException if the generator throws, returns a constraint that is not linear,
   *     or returns only constraints that the candidate already meets
   */
  public static Solution solve(
      Model model, Solver solver, SolveOptions options, Generator generator) {
    LazyConstraints run = new LazyConstraints(model, solver, options, generator);
    try {
      run.best.accept(run.rounds());
    } finally {
      run.pool.close();
      run.best.close();
    }
    return run.best.conclude(model, run.limits);
  }

  /** Solves ever tighter relaxations, and returns how that ended. */
  private Result rounds() {
    // A start that is rejected must not hide the worse points that are accepted.
    given.ifPresent(
        start -> new Gate(stated, new Incumbent(whole, new Round(false))).start(whole, start));
    double reach = BOX_GROWTH;
    boolean boxed = false;
    do {
      int known = pool.rows().size();
      Problem relaxation = relaxation();
      Round round = new Round(boxed);
      Result result = round.solve(boxed ? boxed(relaxation, reach) : relaxation);
      boolean grown = pool.rows().size() > known;
      if (round.rejected && !grown) {
        throw pool.noProgress();
      }
      if (boxed) {
        // A box only draws out candidates: neither its bound nor its emptiness says anything.
        reach *= grown ? 1 : BOX_GROWTH;
        boxed = !grown;
      } else if (result.status() == Status.UNBOUNDED) {
        boxed = !grown;
      } else {
        // New rows may show that what passed for optimal was judged in the wrong units.
        boolean open = round.rejected || (grown && result.status() == Status.OPTIMAL);
        hasAllRows = !open && result.status() == Status.OPTIMAL;
        result.bound().ifPresent(best::bound);
        if (!open || best.isSettled(limits.gap())) {
          return new Result(
              result.status(), Optional.empty(), OptionalDouble.empty(), result.reason());
        }
      }
    } while (reach <= WIDEST_BOX && !limits.isOver() && !Thread.currentThread().isInterrupted());
    return Result.of(Status.NO_SOLUTION).unlessProven(Reason.EXHAUSTED);
  }

  private Problem boxed(Problem problem, double reach) {
    Magnitudes sizes = Magnitudes.of(whole);
    Problem.Builder box = problem.toBuilder();
    for (int c = 0; c < problem.columns(); c++) {
      double lower = problem.lower(c);
      double upper = problem.upper(c);
      double centre = Math.max(lower, Math.min(upper, 0));
      double radius = Math.ceil(Math.min(1e15, reach * sizes.size(c)));
      box.bounds(
          c,
          Double.isFinite(lower) ? lower : centre - radius,
          Double.isFinite(upper) ? upper : centre + radius);
    }
    return box.build();
  }

  /** One solve of a relaxation, of whose ever better points the accepted ones are passed on. */
  private final class Round extends ForwardingObserver {
    private final boolean boxed;
    private volatile boolean byCallback;

    /** Whether the generator rejected the best point of this round. */
    volatile boolean rejected;

    Round(boolean boxed) {
      super(best);
      this.boxed = boxed;
    }

    Result solve(Problem problem) {
      Incumbent found = new Incumbent(problem, this);
      Gate gate = new Gate(stated, found);
      Optional<double[]> start =
          best.point().or(() -> given).filter(values -> !isLostInScale(values));
      try {
        start.ifPresent(values -> gate.start(problem, values));
        Observer judged = withCallback(gate);
        Workers.run(
            limits,
            List.of(shared -> gate.accept(solver.solve(new Task(problem, start, shared, judged)))));
      } finally {
        found.close();
      }
      return found.conclusion(limits);
    }

    private Observer withCallback(Gate gate) {
      return new ForwardingObserver(gate) {

        @Override
        public Optional<Function<double[], Rows>> lazyRows() {
          byCallback = true;
          return Optional.of(pool::against);
        }
      };
    }

    @Override
    public void solution(double[] point) {
      rejected = pool.against(point).size() > 0;
      if (!rejected) {
        best.solution(point);
      }
    }

    @Override
    public void bound(double bound) {
      // In a loop a rejected point may yet refute it, so it waits for the round's end.
      if (byCallback && !boxed) {
        best.bound(bound);
      }
    }
  }
}
