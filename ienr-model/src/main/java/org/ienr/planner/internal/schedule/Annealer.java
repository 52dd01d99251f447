package org.ienr.planner.internal.schedule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import org.ienr.modeling.solve.Limits;

/** Improves a schedule by simulated annealing. */
public final class Annealer {
  private static final int SAMPLES = 400;

  /** The heat is set by the loss that this share of the losing moves stay below. */
  private static final double USUAL_LOSS = 0.25;

  private static final double FIRST_HEAT = 0.5;
  private static final double LAST_HEAT = 0.005;

  /** The heat falls, and the limits are looked at, once in so many trials. */
  private static final int BATCH = 256;

  /** A gain below this is rounding. */
  private static final double LEAST_GAIN = 1e-12;

  private Annealer() {}

  /**
   * Returns the best schedule met in some trials.
   *
   * @param withStopgaps whether to count ties and local sources, which makes a trial much slower
   * @param limits if their deadline would come before the last trial, the cooling is hastened
   */
  public static Schedule improve(
      Outlook outlook,
      boolean withStopgaps,
      Schedule start,
      long trials,
      Limits limits,
      RandomGenerator random) {
    if (outlook.jobs.count == 0 || outlook.jobs.crews == 0) {
      return start;
    }
    Board board = new Board(outlook, start, withStopgaps);
    Moves moves = new Moves(board, random);
    double current = board.score();
    double best = current;
    Schedule bestSchedule = start;
    double scale = usualLoss(board, moves, current);
    double seconds = limits.secondsLeft();
    for (long trial = 0; trial < trials && !limits.isOver(); trial += BATCH) {
      double progress =
          Math.max(
              (double) trial / trials,
              Double.isFinite(seconds) ? 1 - limits.secondsLeft() / seconds : 0);
      double heat = scale * FIRST_HEAT * Math.pow(LAST_HEAT / FIRST_HEAT, progress);
      for (int k = 0; k < BATCH; k++) {
        moves.make();
        if (!board.isChanged()) {
          continue;
        }
        double next = board.score();
        if (next >= current || current - next < heat * random.nextExponential()) {
          board.keep();
          current = next;
          if (current > best + LEAST_GAIN) {
            best = current;
            bestSchedule = board.schedule();
          }
        } else {
          board.takeBack();
        }
      }
    }
    return bestSchedule;
  }

  private static double usualLoss(Board board, Moves moves, double current) {
    List<Double> losses = new ArrayList<>();
    for (int k = 0; k < SAMPLES; k++) {
      moves.make();
      double loss = current - board.score();
      board.takeBack();
      if (loss > LEAST_GAIN) {
        losses.add(loss);
      }
    }
    Collections.sort(losses);
    return losses.isEmpty() ? 0 : losses.get((int) (USUAL_LOSS * losses.size()));
  }
}
