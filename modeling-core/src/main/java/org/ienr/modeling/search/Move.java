package org.ienr.modeling.search;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Optional;
import org.ienr.modeling.Point;
import org.ienr.modeling.Selection;

/**
 * An immutable sub-problem. Integer variables keep their values from the best solution, unless the
 * move frees or sets them. Continuous variables are free unless it sets them.
 *
 * <p>Stages make it relax-and-fix: each settles some integers while the rest are relaxed, and a
 * last solve settles what is left.
 */
public final class Move {
  private static final double DEFAULT_GAP = 1e-4;

  final Selection free;
  final Optional<Point> given;
  final ImmutableList<Stage> stages;
  final double gap;
  final ImmutableList<Point> alternatives;

  enum Kind {
    FIX,
    CAP,
    KEEP_WHOLE,
    SIMULATE
  }

  record Stage(Kind kind, Selection variables) {
    boolean branches() {
      return kind == Kind.FIX || kind == Kind.CAP;
    }
  }

  private Move(
      Selection free,
      Optional<Point> given,
      ImmutableList<Stage> stages,
      double gap,
      List<Point> alternatives) {
    this.alternatives = ImmutableList.copyOf(alternatives);
    this.gap = gap;
    this.free = free;
    this.given = given;
    this.stages = stages;
  }

  /** Returns the move that frees some variables. With no solution yet, all are free. */
  public static Move freeing(Selection variables) {
    return new Move(variables, Optional.empty(), ImmutableList.of(), DEFAULT_GAP, List.of());
  }

  /** Returns this move with variables held at the given values, freed or not. */
  public Move setting(Point values) {
    return new Move(
        free,
        Optional.of(given.map(held -> held.toBuilder().setAll(values).build()).orElse(values)),
        stages,
        gap,
        alternatives);
  }

  /**
   * Returns this move, set to whichever of some alternatives has the best linear relaxation. A move
   * of a search does not pick one that an earlier move has picked.
   */
  public Move settingBestOf(List<Point> candidates) {
    return new Move(free, given, stages, gap, candidates);
  }

  /** Returns this move, with each of its solves ending at that gap and not at 0.0001. */
  public Move toGap(double fraction) {
    checkArgument(fraction >= 0, "The gap is %s; give a fraction of at least 0", fraction);
    return new Move(free, given, stages, fraction, alternatives);
  }

  /** Adds a stage that solves for some integers, then fixes them. */
  public Move thenFix(Selection integers) {
    return then(Kind.FIX, integers);
  }

  /** Adds a stage that solves for some integers, then lets them only fall. It seldom dead-ends. */
  public Move thenCap(Selection integers) {
    return then(Kind.CAP, integers);
  }

  /**
   * Adds a stage that solves the relaxation, then fixes those of some integers that came out whole.
   * If that leaves no solution, they are only capped.
   */
  public Move thenKeepWhole(Selection integers) {
    return then(Kind.KEEP_WHOLE, integers);
  }

  private Move then(Kind kind, Selection integers) {
    return new Move(
        free,
        given,
        ImmutableList.<Stage>builder().addAll(stages).add(new Stage(kind, integers)).build(),
        gap,
        alternatives);
  }
}
