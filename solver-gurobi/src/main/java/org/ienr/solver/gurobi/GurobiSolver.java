package org.ienr.solver.gurobi;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import com.gurobi.gurobi.GRBEnv;
import java.util.Collection;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.Rows;
import org.ienr.modeling.solve.Capability;
import org.ienr.modeling.solve.ForwardingObserver;
import org.ienr.modeling.solve.Incumbent;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Observer;
import org.ienr.modeling.solve.PrimalDual;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Task;
import org.ienr.modeling.solve.Tuning;

/**
 * Gurobi, with its own cones, indicators and piecewise curves. It needs a licence, and solves that
 * find no free seat take turns.
 */
public final class GurobiSolver implements Solver {
  static final String NAME = "gurobi";

  /** A solve that only seeks a bound keeps a wanted seat this long, and longer each time. */
  private static final double FIRST_TURN_SECONDS = 2;

  /** Each turn begins anew, so the earlier ones together waste at most a third of the last. */
  private static final double TURN_GROWTH = 4;

  private final Supplier<Seats> seats;
  private final Tuning tuning;

  /**
   * Creates the adapter. The native library and the licence are looked for on first use. All
   * adapters made in this way share their environments, and keep them until {@link #release}, until
   * they have been unused for 30 seconds, or until Java exits.
   */
  public GurobiSolver() {
    this(Seats::shared, Tuning.none());
  }

  GurobiSolver(Supplier<Seats> seats, Tuning tuning) {
    this.seats = seats;
    this.tuning = tuning;
  }

  /**
   * Returns an adapter that solves only in your own started environments, one solve in each at a
   * time. It neither changes nor disposes of them. Do not use them elsewhere while it solves.
   */
  public static GurobiSolver using(Collection<GRBEnv> environments) {
    checkArgument(!environments.isEmpty(), "There is no environment; give at least one");
    Seats given = Seats.of(ImmutableSet.copyOf(environments));
    return new GurobiSolver(() -> given, Tuning.none());
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public ImmutableSet<Capability> capabilities() {
    return Sets.immutableEnumSet(
        Capability.CONES,
        Capability.PARABOLAS,
        Capability.INDICATORS,
        Capability.CURVES,
        Capability.PROGRESS);
  }

  @Override
  public void requireAvailable() {
    seats.get().requireLicence();
  }

  @Override
  public boolean usesThreads() {
    return true;
  }

  @Override
  public void release() {
    seats.get().release();
  }

  @Override
  public GurobiSolver tuned(Tuning other) {
    Parameters.check(other);
    return new GurobiSolver(seats, other);
  }

  @Override
  public Result solve(Task task) {
    Limits limits = task.limits();
    Task guarded = new Task(task.problem(), task.start(), limits, callingOut(task.observer()));
    Incumbent best = new Incumbent(task.problem(), guarded.observer());
    best.bound(task.problem().boxBound());
    for (double seconds = FIRST_TURN_SECONDS;
        !ends(guarded, best, seconds);
        seconds *= TURN_GROWTH) {
      seats.get().standAside(limits.within(seconds));
    }
    return best.conclusion(limits);
  }

  /** Takes a turn. A bound may take all the time there is, so it gives way to other solves. */
  private boolean ends(Task task, Incumbent best, double seconds) {
    Optional<Seats.Seat> taken = seats.get().take(task.limits());
    if (taken.isEmpty()) {
      return true;
    }
    try (Seats.Seat seat = taken.get()) {
      boolean yields = task.limits().focus() == Limits.Focus.BOUND;
      double due = Limits.now() + seconds;
      return new Turn(new Optimizer(seat.env, tuning), task, best)
          .take(() -> yields && Limits.now() > due && seats.get().areWanted());
    }
  }

  @Override
  public Optional<PrimalDual> solveWithDuals(Problem linear, Limits limits) {
    if (linear.columns() == 0 || linear.rows().size() == 0) {
      return Optional.empty();
    }
    return seats
        .get()
        .take(limits)
        .flatMap(
            seat -> {
              try (seat) {
                return new Optimizer(seat.env, tuning).optimizeWithDuals(linear, limits);
              }
            });
  }

  private Observer callingOut(Observer observer) {
    return new ForwardingObserver(observer) {
      @Override
      public void solution(double[] point) {
        seats.get().callOut(() -> observer.solution(point));
      }

      @Override
      public void bound(double bound) {
        seats.get().callOut(() -> observer.bound(bound));
      }

      @Override
      public Optional<Function<double[], Rows>> lazyRows() {
        return observer.lazyRows().map(lazy -> point -> seats.get().ask(() -> lazy.apply(point)));
      }
    };
  }
}
