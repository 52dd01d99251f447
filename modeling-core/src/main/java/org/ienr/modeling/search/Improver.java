package org.ienr.modeling.search;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.ienr.modeling.Point;
import org.ienr.modeling.Selection;
import org.ienr.modeling.lower.internal.Misses;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.solve.Incumbent;
import org.ienr.modeling.solve.Limits;

/** Chooses a search's moves, and how long each may take. It is thread-safe. */
final class Improver {
  private static final System.Logger LOG = System.getLogger(Improver.class.getName());

  private static final int MOVE_NODES = 200;

  /** Each solve of a move may take this long, up to {@link #MOVE_COLUMNS} columns. */
  private static final double MOVE_SECONDS = 2;

  private static final double MOVE_COLUMNS = 20_000;

  /** While there is no solution, a start may take this share of the time left. */
  private static final double FIRST_START_SHARE = 1.0 / 3;

  /** A later start may take this share, but between so many times as long as a move. */
  private static final double START_SHARE = 1.0 / 6;

  private static final int SHORTEST_START = 2;
  private static final int LONGEST_START = 4;

  /** A move that takes less than this share of its time is easy. */
  private static final double EASY_SHARE = 0.5;

  /** A move costs at least this share of its time, so that an instant one does not win for ever. */
  private static final double LEAST_COST_SHARE = 0.1;

  /** A move that gains no more than this share of the wanted gap is futile. */
  private static final double FUTILE_SHARE = 0.1;

  /** After so many futile moves in a row, the search has stalled. */
  private static final int STALL = 30;

  private final Search search;
  private final Problem whole;
  private final Incumbent best;
  private final Supplier<Explorer> explorer;
  private final Work work;
  private final Portfolio portfolio;
  private final AtomicInteger futileMoves = new AtomicInteger();
  private volatile boolean started;

  Improver(Search search, Problem whole, Incumbent best, Supplier<Explorer> explorer, Work work) {
    this.search = search;
    this.whole = whole;
    this.best = best;
    this.explorer = explorer;
    this.work = work;
    portfolio = new Portfolio(search.neighborhoods);
  }

  /** Makes the opening moves, the first of them from the caller's values if there are any. */
  void start(Optional<double[]> given, Limits limits, RandomGenerator random) {
    List<Start> moves = new ArrayList<>(search.starts);
    given.ifPresent(
        values -> {
          if (whole.accepts(values, Problem.TOLERANCE) && Misses.areNone(whole, values)) {
            best.solution(values);
          } else {
            moves.add(0, (unused, seeded) -> Optional.of(withIntegersOf(values)));
          }
        });
    for (int k = 0; k < moves.size() && !limits.isOver() && work.isLeft(); k++) {
      Optional<double[]> from = best.point();
      Optional<Move> move =
          moves.get(k).propose(from.map(point -> Point.of(search.model, point)), random);
      if (move.isPresent() && work.spend(1, limits)) {
        attempt("start", move.get(), from, limits, startSeconds(from.isEmpty(), limits));
      }
    }
    started = true;
  }

  private Move withIntegersOf(double[] values) {
    double[] integers = new double[values.length];
    Arrays.setAll(integers, c -> whole.isInteger(c) ? Math.rint(values[c]) : Double.NaN);
    return Move.freeing(Selection.all(search.model)).setting(Point.of(search.model, integers));
  }

  boolean hasStarted() {
    return started;
  }

  boolean hasStalled() {
    return futileMoves.get() >= STALL;
  }

  boolean canImprove() {
    return best.point().isPresent() && !search.neighborhoods.isEmpty();
  }

  /** Makes one move around the best solution, and returns whether it was worth making. */
  @CanIgnoreReturnValue
  boolean improve(Limits limits, RandomGenerator random) {
    double began = Limits.now();
    Optional<double[]> from = best.point();
    Portfolio.Arm arm = portfolio.choose(random);
    double seconds = moveSeconds();
    Move move =
        arm.neighborhood.propose(Point.of(search.model, from.orElseThrow()), arm.size, random);
    Explorer.Report report =
        attempt(
            String.format(Locale.ROOT, "%s %.2f", arm.name, arm.size), move, from, limits, seconds);
    double took = Limits.now() - began;
    portfolio.record(
        arm,
        report.gain(),
        work.repeatable ? 1 : Math.max(took, LEAST_COST_SHARE * seconds),
        work.repeatable ? report.gain() == 0 : took < EASY_SHARE * seconds,
        report.finished());
    boolean gained = report.gain() > FUTILE_SHARE * limits.gap();
    futileMoves.updateAndGet(count -> gained ? 0 : count + 1);
    return gained;
  }

  /** Larger models need longer for the smallest useful move. */
  private double moveSeconds() {
    return MOVE_SECONDS * Math.max(1, Math.sqrt(whole.columns() / MOVE_COLUMNS));
  }

  private double startSeconds(boolean first, Limits limits) {
    return first
        ? Math.max(moveSeconds(), FIRST_START_SHARE * limits.secondsLeft())
        : Math.max(
            SHORTEST_START * moveSeconds(),
            Math.min(LONGEST_START * moveSeconds(), START_SHARE * limits.secondsLeft()));
  }

  @CanIgnoreReturnValue
  private Explorer.Report attempt(
      String name, Move move, Optional<double[]> from, Limits limits, double seconds) {
    double began = Limits.now();
    Limits part = limits.withNodes(MOVE_NODES).forPart(Limits.Focus.SOLUTIONS);
    Explorer.Report report =
        explorer
            .get()
            .attempt(move, from, part, work.repeatable ? Double.POSITIVE_INFINITY : seconds);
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
}
