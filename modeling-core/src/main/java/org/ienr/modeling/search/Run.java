package org.ienr.modeling.search;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.math.LongMath;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.ienr.modeling.Model;
import org.ienr.modeling.lower.BigM;
import org.ienr.modeling.lower.IncrementalCurves;
import org.ienr.modeling.lower.Lowered;
import org.ienr.modeling.lower.internal.Implications;
import org.ienr.modeling.problem.Piecewise;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.solve.Capability;
import org.ienr.modeling.solve.Incumbent;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Reason;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Workers;

/** One run of a search: who does what, on which thread. */
final class Run {
  /** A relaxation of so many columns takes a second, and its time grows by this power of them. */
  private static final double RELAXATION_COLUMNS_IN_A_SECOND = 8000;

  private static final double RELAXATION_GROWTH = 1.5;

  /** It is tried if so reckoned it takes under these seconds, or this many times those left. */
  private static final double QUICK_RELAXATION_SECONDS = 10;

  private static final double RELAXATION_HOPE = 2;

  /** The prover first helps to improve, for this share of the time and at most these seconds. */
  private static final double HELPING_SHARE = 0.4;

  private static final double MOST_HELPING_SECONDS = 40;

  /** A thread that is alone proves for this share of the time left, and at least these seconds. */
  private static final double TURN_SHARE = 0.5;

  private static final double LEAST_TURN_SECONDS = 1;
  private static final int FIRST_PROOF_NODES = 100;
  private static final int MOVES_BEFORE_FIRST_PROOF = 4;

  /** One improves and one proves. */
  private static final int FEWEST_LANES = 2;

  private static final int BYTES_PER_ENTRY_AND_THREAD = 400;
  private static final Duration IDLE = Duration.ofMillis(5);

  private final Search search;
  private final SolveOptions options;
  private final Limits limits;
  private final Lowered lowered;
  private final Problem whole;
  private final Incumbent best;
  private final Work work;
  private final Supplier<Problem> eager;
  private final Supplier<Explorer> explorer;
  private final Supplier<Candidates> candidates;
  private final Supplier<Prover> prover;
  private final Improver improver;
  private volatile boolean branching;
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
    work = new Work(options.workLimit());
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
    explorer =
        Suppliers.memoize(
            () -> new Explorer(search, lowered, whole, BigM.lower(eager.get()), best));
    candidates = Suppliers.memoize(() -> new Candidates(explorer.get()));
    prover =
        Suppliers.memoize(
            () -> new Prover(search.solver, whole, eager.get(), best, candidates.get()));
    improver = new Improver(search, whole, best, explorer, work);
  }

  /**
   * Moves hold and relax the binaries of big-Ms and curves too, so every solver gets those. An
   * implication that its big-M would drown is kept for the proof and for judging points.
   */
  private Lowered lower(Problem problem) {
    return IncrementalCurves.lower(
        search.solver.capabilities().contains(Capability.INDICATORS)
            ? Implications.lowerBounded(problem)
            : Implications.lowerAll(problem));
  }

  Solution execute() {
    best.bound(whole.boxBound());
    SplittableRandom seeds = new SplittableRandom(limits.seed());
    List<Consumer<Limits>> lanes = new ArrayList<>();
    int count = laneCount();
    for (int lane = 0; lane < count; lane++) {
      RandomGenerator random = seeds.split();
      BiConsumer<Limits, RandomGenerator> role =
          count == 1 ? this::alone : lane == 0 ? this::lead : lane == 1 ? this::prove : this::help;
      int threads = lane == 1 ? limits.threads() - (count - 1) : 1;
      lanes.add(shared -> role.accept(shared.withThreads(threads), random));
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
        work.isLeft() ? result : result.unlessProven(limits.reasonOr(Reason.WORK_LIMIT)));
  }

  /** The prover gets every thread that has no lane: half of them, if its solver can use them. */
  private int laneCount() {
    int improving = search.neighborhoods.isEmpty() ? 1 : limits.threads() / 2;
    int wanted = search.solver.usesThreads() ? improving + 1 : limits.threads();
    // Each lane holds a few copies of the problem, so a large one gets fewer.
    long affordable =
        Runtime.getRuntime().maxMemory()
            / (BYTES_PER_ENTRY_AND_THREAD * (1L + whole.columns() + whole.rows().entries()));
    return (int) Math.min(limits.threads(), Math.max(FEWEST_LANES, Math.min(wanted, affordable)));
  }

  /** With one thread, improving and proving take turns, each twice as long as the last. */
  private void alone(Limits shared, RandomGenerator random) {
    start(shared, random);
    if (canProve(shared) && work.spend(1, shared)) {
      prover.get().relax(turn(shared));
    }
    for (long effort = 1; ; effort *= 2) {
      for (long futile = 0;
          futile < effort * MOVES_BEFORE_FIRST_PROOF
              && improver.canImprove()
              && work.spend(1, shared); ) {
        futile = improver.improve(shared, random) ? 0 : futile + 1;
      }
      if (!work.spend(effort, shared)) {
        return;
      }
      if (canProve(shared)) {
        prover
            .get()
            .branch(
                turn(shared).withNodes(LongMath.saturatedMultiply(effort, FIRST_PROOF_NODES)),
                shared);
      }
    }
  }

  private Limits turn(Limits shared) {
    return work.repeatable || !improver.canImprove()
        ? shared
        : shared.within(Math.max(LEAST_TURN_SECONDS, TURN_SHARE * shared.secondsLeft()));
  }

  private void lead(Limits shared, RandomGenerator random) {
    start(shared, random);
    help(shared, random);
  }

  /** A relaxation that would take all the time is left out, and its thread improves instead. */
  private boolean canProve(Limits shared) {
    return search.neighborhoods.isEmpty()
        || (improver.hasStarted() && best.point().isEmpty())
        || work.repeatable
        || Math.pow(whole.columns() / RELAXATION_COLUMNS_IN_A_SECOND, RELAXATION_GROWTH)
            < Math.max(QUICK_RELAXATION_SECONDS, RELAXATION_HOPE * shared.secondsLeft());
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
        && (!improver.hasStarted()
            || (improver.canImprove() && !helping.isOver() && !improver.hasStalled()))) {
      improveOrWait(shared, random);
    }
    branching = true;
    prover.get().branch(shared, shared);
    proverGaveUp = true;
  }

  private void help(Limits shared, RandomGenerator random) {
    // Without a deadline, a run whose prover has given up would never end.
    while (!shared.isOver()
        && !(proverGaveUp && (!improver.canImprove() || Double.isInfinite(shared.deadline())))) {
      if (branching) {
        candidates.get().complete(shared);
      }
      improveOrWait(shared, random);
    }
  }

  private void improveOrWait(Limits shared, RandomGenerator random) {
    // Around the first, crude solutions every move gains, which would mislead the portfolio.
    if (improver.hasStarted() && improver.canImprove()) {
      improver.improve(shared, random);
    } else {
      idle();
    }
  }

  /** Waits a moment for another thread. */
  static void idle() {
    LockSupport.parkNanos(IDLE.toNanos());
  }

  private void start(Limits shared, RandomGenerator random) {
    improver.start(
        options.start().map(point -> lowered.extend(point.toArray(search.model))), shared, random);
  }
}
