package org.ienr.modeling.solve;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.annotations.Beta;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ienr.modeling.Model;
import org.ienr.modeling.Point;
import org.ienr.modeling.problem.Problem;

/**
 * Immutable settings of a solve. Each {@code with} method returns a changed copy. A solver's own
 * parameters and its log are a {@link Tuning}, and {@link LazyConstraints} generates constraints.
 */
public final class SolveOptions {
  private Optional<Duration> timeLimit = Optional.empty();
  private double gap = 1e-4;
  private OptionalLong workLimit = OptionalLong.empty();
  private int seed;
  private int threads = Runtime.getRuntime().availableProcessors();
  private Cancellation cancellation = new Cancellation();
  private Optional<Point> start = Optional.empty();
  private Optional<Point> fixed = Optional.empty();
  private Optional<Consumer<Solution>> listener = Optional.empty();

  private SolveOptions() {}

  /** Returns the options with no limit, a gap of 0.0001, seed 0 and every core. */
  public static SolveOptions defaults() {
    return new SolveOptions();
  }

  /** Stops after that much wall time. */
  public SolveOptions withTimeLimit(Duration limit) {
    checkArgument(!limit.isNegative(), "The time limit is %s; it cannot be negative", limit);
    return with(copy -> copy.timeLimit = Optional.of(limit));
  }

  /** Stops once {@link Solution#gap()} is at most this. A gap below 1e-6 counts as 1e-6. */
  public SolveOptions withGap(double fraction) {
    checkArgument(
        fraction >= 0 && Double.isFinite(fraction),
        "The gap is %s; give a fraction of at least 0",
        fraction);
    return with(copy -> copy.gap = fraction);
  }

  /**
   * Stops after that much work: nodes of each tree for a solver, sub-problems for a search. The run
   * uses one thread, and the same seed repeats it unless the time limit cuts it short.
   */
  public SolveOptions withWorkLimit(long units) {
    checkArgument(units >= 0, "The work limit is %s; it cannot be negative", units);
    return with(copy -> copy.workLimit = OptionalLong.of(units));
  }

  /** Seeds every random choice. */
  public SolveOptions withSeed(int value) {
    checkArgument(value >= 0, "The seed is %s; it cannot be negative", value);
    return with(copy -> copy.seed = value);
  }

  /** Uses at most that many threads. */
  public SolveOptions withThreads(int count) {
    checkArgument(count >= 1, "A solve needs at least 1 thread, not %s", count);
    return with(copy -> copy.threads = count);
  }

  /** Stops when asked to. Interrupting the solving thread has the same effect. */
  public SolveOptions withCancellation(Cancellation request) {
    return with(copy -> copy.cancellation = request);
  }

  /** Starts from values for some or all variables. A start that is infeasible does no harm. */
  public SolveOptions withStart(Point values) {
    return with(copy -> copy.start = Optional.of(values));
  }

  /** Holds some variables at values. Status and bound are then those of the restricted model. */
  public SolveOptions withFixed(Point values) {
    return with(copy -> copy.fixed = Optional.of(values));
  }

  /** Passes on each better solution and bound, one at a time, from a solver's thread. */
  public SolveOptions withListener(Consumer<Solution> receiver) {
    return with(copy -> copy.listener = Optional.of(receiver));
  }

  /** Returns the work limit. */
  public OptionalLong workLimit() {
    return workLimit;
  }

  /** Returns the start values. */
  public Optional<Point> start() {
    return start;
  }

  /** Starts the clock, and returns the limits of a solve that begins now. */
  public Limits startClock() {
    double seconds =
        timeLimit
            .map(limit -> limit.toSeconds() + limit.toNanosPart() / 1e9)
            .orElse(Double.POSITIVE_INFINITY);
    return new Limits(
        Limits.now() + seconds,
        gap,
        workLimit.orElse(Long.MAX_VALUE),
        seed,
        workLimit.isPresent() ? 1 : threads,
        Limits.Focus.BALANCED,
        cancellation);
  }

  /** Does as {@link #startClock()}, with one thread if a solver's solves would only take turns. */
  @Beta
  public Limits startClock(Solver solver) {
    return solver.takesTurns() ? startClock().withThreads(1) : startClock();
  }

  /** Returns a snapshot of a model with these options' fixed values applied. */
  public Problem restrict(Model model, Problem snapshot) {
    return fixed.map(values -> snapshot.fixing(values.toArray(model))).orElse(snapshot);
  }

  /** Returns an empty incumbent for a problem made from a model, which tells the listener. */
  public Incumbent track(Model model, Problem problem) {
    return track(model, problem, reporter -> new Incumbent(problem, reporter));
  }

  Incumbent track(Model model, Problem problem, Function<Observer, Incumbent> telling) {
    AtomicReference<Incumbent> tracked = new AtomicReference<>();
    Observer reporter =
        new Observer() {
          @Override
          public void solution(double[] point) {
            report();
          }

          @Override
          public void bound(double bound) {
            report();
          }

          private void report() {
            listener.ifPresent(
                receiver ->
                    receiver.accept(
                        Solution.of(model, problem, requireNonNull(tracked.get()).result(gap))));
          }
        };
    Incumbent incumbent = telling.apply(reporter);
    tracked.set(incumbent);
    return incumbent;
  }

  private SolveOptions with(Consumer<SolveOptions> change) {
    SolveOptions copy = new SolveOptions();
    copy.timeLimit = timeLimit;
    copy.gap = gap;
    copy.workLimit = workLimit;
    copy.seed = seed;
    copy.threads = threads;
    copy.cancellation = cancellation;
    copy.start = start;
    copy.fixed = fixed;
    copy.listener = listener;
    change.accept(copy);
    return copy;
  }
}
