package org.ienr.modeling.search;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.ienr.modeling.Model;
import org.ienr.modeling.Point;
import org.ienr.modeling.Selection;
import org.ienr.modeling.lower.BigM;
import org.ienr.modeling.lower.IncrementalCurves;
import org.ienr.modeling.lower.Lowered;
import org.ienr.modeling.problem.Piecewise;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.solve.Incumbent;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Reason;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Workers;

/** One run of a search: who does what, on which thread. */
final class Run {
  private static final System.Logger LOG = System.getLogger(Run.class.getName());
  private static final int MOVE_NODES = 200;
  private static final double RELAXATION_COLUMNS_IN_A_SECOND = 8000;
  private static final double HELPING_SHARE = 0.4;
  private static final double MOST_HELPING_SECONDS = 40;
  private static final int BYTES_PER_ENTRY_AND_THREAD = 400;
  private static final int STALL = 30;
  private static final int FIRST_PROOF_NODES = 100;
  private static final int MOVES_BEFORE_FIRST_PROOF = 4;
  private static final double MOVE_SECONDS = 2;

  private final Search search;
  private final SolveOptions options;
  private final Limits limits;
  private final Lowered lowered;
  private final Problem whole;
  private final Incumbent best;
  private final Portfolio portfolio;
  private final boolean repeatable;
  private final AtomicLong workLeft;
  private final Supplier<Problem> eager;
  private final Supplier<Explorer> explorer;
  private final Supplier<Prover> prover;
  private final AtomicInteger futileMoves = new AtomicInteger();
  private volatile boolean started;
  private volatile boolean proverGaveUp;

  Run(Search search, SolveOptions options, Limits limits) {
    this.search = search;
    this.options = options;
    this.limits = limits;
    Model model = search.model;
    Problem stated = model.toProblem();
    lowered = lower(stated);
    ImmutableList<Piecewise> curves = stated.curves();
    whole = options.restrict(model, lowered.problem());
    best = options.track(model, whole);
    portfolio = new Portfolio(search.neighborhoods);
    repeatable = options.workLimit().isPresent();
    workLeft = new AtomicLong(options.workLimit().orElse(Long.MAX_VALUE));
    // Every curve is kept, so that both problems are lowered to the same columns.
    eager =
        Suppliers.memoize(
            () ->
                options.restrict(
                    model,
                    lower(
                            model.toProblem((family, member) -> !family.isLazy()).toBuilder()
                                .curves(curves)
                                .build())
                        .problem()));
    explorer = Suppliers.memoize(() -> new Explorer(search, lowered, whole, eager.get(), best));
    prover =
        Suppliers.memoize(
            () -> new Prover(search.solver, whole, eager.get(), best, explorer.get()));
  }

  /** Moves hold and relax the binaries of big-Ms and curves too, so every solver gets those. */
  private static Lowered lower(Problem problem) {
    return IncrementalCurves.lower(BigM.lower(problem));
  }

  Solution execute() {
    best.bound(whole.boxBound());
    SplittableRandom seeds = new SplittableRandom(limits.seed());
    List<Consumer<Limits>> lanes = new ArrayList<>();
    // Each thread holds a few copies of the problem, so a large one gets fewer threads.
    long affordable =
        Runtime.getRuntime().maxMemory()
            / (BYTES_PER_ENTRY_AND_THREAD * (1L + whole.columns() + whole.rows().entries()));
    for (int lane = 0; lane < Math.min(limits.threads(), Math.max(2, affordable)); lane++) {
      RandomGenerator random = seeds.split();
      BiConsumer<Limits, RandomGenerator> role =
          limits.threads() == 1
              ? this::alone
              : lane == 0 ? this::lead : lane == 1 ? this::prove : this::help;
      lanes.add(shared -> role.accept(shared, random));
    }
    try {
      Workers.run(
          limits.withNodes(Long.MAX_VALUE).until(() -> best.isSettled(limits.gap())), lanes);
    } finally {
      best.close();
    }
    Result result = best.conclusion(limits);
    return Solution.of(
        search.model,
        whole,
        workLeft.get() > 0 ? result : result.unlessProven(limits.reasonOr(Reason.WORK_LIMIT)));
  }

  /** With one thread, improving and proving take turns, each twice as long as the last. */
  private void alone(Limits shared, RandomGenerator random) {
    start(shared, random);
    if (canProve(shared) && spend(1, shared)) {
      prover.get().relax(turn(shared));
    }
    for (long effort = 1; ; effort *= 2) {
      for (long futile = 0;
          futile < effort * MOVES_BEFORE_FIRST_PROOF && canImprove() && spend(1, shared); ) {
        futile = improve(shared, random) > limits.gap() / 10 ? 0 : futile + 1;
      }
      if (!spend(effort, shared)) {
        return;
      }
      if (canProve(shared)) {
        prover.get().branch(turn(shared).withNodes(effort * FIRST_PROOF_NODES));
      }
    }
  }

  private Limits turn(Limits shared) {
    return repeatable || !canImprove()
        ? shared
        : shared.within(Math.max(1, shared.secondsLeft() / 2));
  }

  private void lead(Limits shared, RandomGenerator random) {
    start(shared, random);
    help(shared, random);
  }

  /** A relaxation that would take all the time is left out, and its thread improves instead. */
  private boolean canProve(Limits shared) {
    return portfolio.isEmpty()
        || (started && best.point().isEmpty())
        || repeatable
        || Math.pow(whole.columns() / RELAXATION_COLUMNS_IN_A_SECOND, 1.5)
            < Math.max(10, 2 * shared.secondsLeft());
  }

  private void prove(Limits shared, RandomGenerator random) {
    while (!canProve(shared) && !shared.isOver()) {
      improveOrWait(shared, random);
    }
    prover.get().relax(shared);
    // A tree is far smaller when it starts from a good solution, and plans matter before proofs.
    Limits helping =
        shared.within(Math.min(MOST_HELPING_SECONDS, HELPING_SHARE * shared.secondsLeft()));
    while (!shared.isOver()
        && (!started || (canImprove() && !helping.isOver() && futileMoves.get() < STALL))) {
      improveOrWait(shared, random);
    }
    prover.get().branch(shared);
    proverGaveUp = true;
  }

  private void help(Limits shared, RandomGenerator random) {
    // Without a deadline, a run whose prover has given up would never end.
    while (!shared.isOver()
        && !(proverGaveUp && (!canImprove() || Double.isInfinite(shared.deadline())))) {
      improveOrWait(shared, random);
    }
  }

  private void improveOrWait(Limits shared, RandomGenerator random) {
    // Around the first, crude solutions every move gains, which would mislead the portfolio.
    if (started && canImprove()) {
      improve(shared, random);
    } else {
      LockSupport.parkNanos(5_000_000);
    }
  }

  private void start(Limits shared, RandomGenerator random) {
    List<Start> moves = new ArrayList<>(search.starts);
    options
        .start()
        .ifPresent(
            point -> {
              double[] values = lowered.extend(point.toArray(search.model));
              if (whole.accepts(values, Problem.TOLERANCE)) {
                best.solution(values);
              } else {
                Arrays.setAll(values, c -> whole.isInteger(c) ? Math.rint(values[c]) : Double.NaN);
                moves.add(
                    0,
                    (unused, seeded) ->
                        Optional.of(
                            Move.freeing(Selection.all(search.model))
                                .setting(Point.of(search.model, values))));
              }
            });
    for (int k = 0; k < moves.size() && !shared.isOver() && workLeft.get() > 0; k++) {
      Optional<double[]> from = best.point();
      Optional<Move> move =
          moves.get(k).propose(from.map(point -> Point.of(search.model, point)), random);
      if (move.isPresent() && spend(1, shared)) {
        attempt(
            "start",
            move.get(),
            from,
            shared,
            from.isEmpty()
                ? Math.max(moveSeconds(), shared.secondsLeft() / 3)
                : Math.max(
                    2 * moveSeconds(), Math.min(4 * moveSeconds(), shared.secondsLeft() / 6)));
      }
    }
    started = true;
  }

  private boolean canImprove() {
    return best.point().isPresent() && !portfolio.isEmpty();
  }

  @CanIgnoreReturnValue
  private double improve(Limits shared, RandomGenerator random) {
    double began = Limits.now();
    Optional<double[]> from = best.point();
    Portfolio.Arm arm = portfolio.choose(random);
    double seconds = moveSeconds();
    Move move =
        arm.neighborhood.propose(Point.of(search.model, from.orElseThrow()), arm.size, random);
    Explorer.Report report =
        attempt(
            String.format(Locale.ROOT, "%s %.2f", arm.name, arm.size), move, from, shared, seconds);
    double took = Limits.now() - began;
    // The clock must not steer a run that is to be repeatable.
    portfolio.record(
        arm,
        report.gain(),
        repeatable ? 1 : Math.max(took, seconds / 10),
        repeatable ? report.gain() == 0 : took < seconds / 2,
        report.finished());
    futileMoves.updateAndGet(count -> report.gain() > limits.gap() / 10 ? 0 : count + 1);
    return report.gain();
  }

  /** Larger models need longer for the smallest useful move. */
  private double moveSeconds() {
    return MOVE_SECONDS * Math.max(1, Math.sqrt(whole.columns() / 20_000.0));
  }

  @CanIgnoreReturnValue
  private Explorer.Report attempt(
      String name, Move move, Optional<double[]> from, Limits shared, double seconds) {
    double began = Limits.now();
    Limits part = shared.withNodes(MOVE_NODES).forPart(Limits.Focus.SOLUTIONS);
    Explorer.Report report =
        explorer.get().attempt(move, from, part, repeatable ? Double.POSITIVE_INFINITY : seconds);
    LOG.log(
        Level.DEBUG,
        () ->
            String.format(
                Locale.ROOT,
                "%s: gained %.5f in %.2f s, now %s",
                name,
                report.gain(),
                Limits.now() - began,
                best.point().map(whole::objectiveAt)));
    return report;
  }

  private boolean spend(long work, Limits shared) {
    return !shared.isOver() && workLeft.getAndAdd(-work) > 0;
  }
}
