package org.ienr.modeling.search;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.lang.System.Logger.Level;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.atomic.AtomicInteger;
import org.ienr.modeling.Model;
import org.ienr.modeling.Point;
import org.ienr.modeling.Selection;
import org.ienr.modeling.cone.Polyhedron;
import org.ienr.modeling.lower.Lowered;
import org.ienr.modeling.lower.internal.Misses;
import org.ienr.modeling.problem.Parabola;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.solve.Incumbent;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Status;

/**
 * Carries out moves. It solves each on a linear stand-in that lacks the lazy rows, and completes
 * only those results that promise to be better. It is thread-safe.
 */
final class Explorer {
  private static final System.Logger LOG = System.getLogger(Explorer.class.getName());

  private static final int COARSE_ROUNDS = 3;

  /** A point lies well above a parabola if by this share of its greatest height. */
  private static final double SLACK_SHARE = 0.008;

  /** It takes so many completed points to make up for one that misled. */
  private static final int MISLEADING_WEIGHT = 2;

  private static final int MOST_MISLEADING = 3 * MISLEADING_WEIGHT;

  /** Two solutions can differ by this much through their tolerances alone. */
  private static final double LEAST_GAIN = 2 * Problem.TOLERANCE;

  private final Model model;

  private final Lowered lowered;
  private final Problem whole;
  private final Selection derived;
  private final Optional<Simulation> simulation;
  private final Incumbent best;
  private final Polyhedron coarse;
  private final Completion completion;
  private final Stages stages;
  private final Ratings ratings = new Ratings();

  private final Set<Parabola> followed = new CopyOnWriteArraySet<>();
  private final AtomicInteger misled = new AtomicInteger();

  /** How a move went. */
  record Report(double gain, boolean finished) {}

  Explorer(Search search, Lowered lowered, Problem whole, Problem eager, Incumbent best) {
    model = search.model;

    derived = search.derived;
    simulation = search.simulator.map(given -> new Simulation(given, search.model, lowered));
    this.lowered = lowered;
    this.whole = whole;
    this.best = best;
    coarse = new Polyhedron(eager);
    completion = new Completion(search.solver, whole, eager);
    stages = new Stages(search.solver, lowered, simulation, this::promises);
  }

  /** Tries a move around a solution. Each of its solves may take {@code seconds}. */
  Report attempt(Move move, Optional<double[]> from, Limits limits, double seconds) {
    if (move.alternatives.isEmpty()) {
      return carryOut(move, from, limits, seconds);
    }
    // Held values may lie on a cone, so a rating must not cut its corners.
    Problem linear =
        from
            .map(point -> coarse.inner(from, List.of()).problem())
            .orElseGet(coarse::outer)
            .toBuilder()
            .relax(column -> true)
            .build();
    for (Point alternative : move.alternatives) {
      ratings.rate(
          alternative,
          () ->
              stages
                  .solveOnce(
                      linear.fixing(heldValues(move.setting(alternative), from)),
                      Optional.empty(),
                      limits,
                      seconds,
                      "alternative")
                  .point()
                  .stream()
                  .mapToDouble(whole::objectiveAt)
                  .findAny());
    }
    return ratings
        .pick(move.alternatives, best, whole.maximizes())
        .map(picked -> carryOut(move.setting(picked), from, limits, seconds))
        .orElse(new Report(0, true));
  }

  private Report carryOut(Move move, Optional<double[]> from, Limits limits, double seconds) {
    double[] held = heldValues(move, from);
    // Once the stand-in has misled often, lazy rows do bind here, and it is no longer tried.
    for (int round = 0; round < COARSE_ROUNDS && misled.get() < MOST_MISLEADING; round++) {
      Polyhedron.Inner inner = coarse.inner(from, followed);
      // Parabolas that chords follow steer the flows themselves, and would clash with tangents.
      Result result =
          stages.solve(
              inner.problem().fixing(held),
              move,
              followed.isEmpty(),
              inner.point(),
              limits,
              seconds);
      if (from.isEmpty() && result.status() == Status.INFEASIBLE) {
        // Held values may lie on a cone, outside a polygon that has no solution to take as a
        // corner.
        result = stages.solve(coarse.outer().fixing(held), move, true, from, limits, seconds);
      }
      if (result.point().isEmpty() || !promises(result.point().get())) {
        return new Report(0, Stages.isFinished(result));
      }
      OptionalDouble gain = offer(result.point().get(), held, limits);
      boolean learned =
          (gain.isEmpty() || promises(result.point().get())) && follow(result.point().get());
      if (gain.isPresent() || limits.isOver()) {
        misled.updateAndGet(count -> Math.max(0, count - 1));
        return new Report(gain.orElse(0), Stages.isFinished(result));
      }
      if (!learned) {
        misled.addAndGet(MISLEADING_WEIGHT);
        break;
      }
    }
    Result result = stages.solve(whole.fixing(held), move, false, from, limits, seconds);
    return new Report(result.point().map(this::keep).orElse(0.0), Stages.isFinished(result));
  }

  /** From now on follows each parabola that a misleading point lay well above. */
  private boolean follow(double[] relaxed) {
    return followed.addAll(slack(relaxed));
  }

  private List<Parabola> slack(double[] relaxed) {
    return whole.parabolas().stream()
        .filter(
            p ->
                p.y().at(relaxed) - Math.pow(p.x().at(relaxed), 2)
                    > SLACK_SHARE
                        * Math.pow(
                            Math.max(
                                p.x().max(whole::lower, whole::upper),
                                -p.x().min(whole::lower, whole::upper)),
                            2))
        .toList();
  }

  /** Completes a point of a relaxation, and keeps it if it is better. */
  void offer(double[] relaxed, Limits limits) {
    if (promises(relaxed)) {
      offer(relaxed, new double[0], limits);
    }
  }

  /** Returns what the completed point gained; empty if it has no completion. */
  @CanIgnoreReturnValue
  private OptionalDouble offer(double[] relaxed, double[] held, Limits limits) {
    double began = Limits.now();
    Optional<double[]> solution = complete(relaxed, held, limits.forPart(Limits.Focus.SOLUTIONS));
    LOG.log(
        Level.DEBUG,
        () ->
            String.format(
                Locale.ROOT,
                "  completed %.5f as %s in %.2f s",
                whole.objectiveAt(relaxed),
                solution.map(whole::objectiveAt),
                Limits.now() - began));
    return solution.stream().mapToDouble(this::keep).findAny();
  }

  private Optional<double[]> complete(double[] relaxed, double[] held, Limits limits) {
    if (simulation.isEmpty()) {
      return completion.complete(relaxed, held, limits);
    }
    double[] simulated = simulation.get().values(relaxed);
    double[] near = Simulation.over(simulated, relaxed);
    double[] integers = new double[near.length];
    Arrays.setAll(
        integers, c -> c < whole.columns() && whole.isInteger(c) ? simulated[c] : Double.NaN);
    // If the true values just pass a limit, others can give way. A slack parabola is followed
    // instead.
    return completion
        .complete(near, Simulation.over(simulated, held), limits)
        .or(
            () ->
                slack(relaxed).isEmpty()
                    ? completion.complete(near, Simulation.over(integers, held), limits)
                    : Optional.empty());
  }

  boolean promises(double[] relaxed) {
    return best.gain(whole.objectiveAt(relaxed)) > LEAST_GAIN;
  }

  /** Keeps a point if it is a better solution as it stands, and returns what it gained. */
  @CanIgnoreReturnValue
  double keep(double[] solution) {
    if (!whole.accepts(solution, Problem.TOLERANCE) || !Misses.areNone(whole, solution)) {
      return 0;
    }
    double gain = Math.min(1, Math.max(0, best.gain(whole.objectiveAt(solution))));
    best.solution(solution);
    return gain;
  }

  private double[] heldValues(Move move, Optional<double[]> from) {
    double[] held = new double[whole.columns()];
    Arrays.fill(held, Double.NaN);
    if (from.isPresent()) {
      for (int c = 0; c < held.length; c++) {
        if (whole.isInteger(c) && !stages.selects(move.free, c) && !stages.selects(derived, c)) {
          held[c] = Math.rint(from.get()[c]);
        }
      }
    }
    move.given.ifPresent(
        given -> {
          double[] values = lowered.extend(given.toArray(model));
          Arrays.setAll(held, c -> Double.isNaN(values[c]) ? held[c] : values[c]);
        });
    return held;
  }
}
