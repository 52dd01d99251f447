package org.ienr.modeling.lower.internal;

import java.util.Arrays;
import org.ienr.modeling.problem.Affine;
import org.ienr.modeling.problem.Cone;
import org.ienr.modeling.problem.Problem;

/**
 * Estimates the size of each column's values. Sizes spread from the constants through the rows: a
 * row is as large as its largest known term, and votes that each of its other terms is as large. A
 * column takes the median vote, so that one big-M or stray number does not mislead it. Bounds are
 * often loose, and start a spread only where no constant reaches.
 */
final class SizeVote {
  private static final int MOST_ROUNDS = 6;

  /** A column any smaller than this share of its vote would vanish from its rows. */
  private static final double LEAST_SHARE = 0x1p-30;

  private static final double LOOSEST = 0x1p13;

  private final Problem problem;
  private final double[] centre;
  private final double[] guess;
  private final Incidence sums;

  /** By column; 0 while unknown. */
  private final double[] size;

  /** By sum: its largest known term, that term's column, and the largest of the others. */
  private final double[] largest;

  private final int[] leader;
  private final double[] second;

  private final int[] queue;
  private final boolean[] queued;
  private final double[] votes;
  private int head;
  private int tail;

  /** The guesses break ties, and stand where nothing else is known. */
  SizeVote(Problem problem, double[] centre, double[] guess) {
    this.guess = guess;
    this.problem = problem;
    this.centre = centre;
    sums = new Incidence(problem, centre);
    size = new double[problem.columns()];
    largest = new double[sums.rows.size()];
    second = new double[largest.length];
    leader = new int[largest.length];
    queue = new int[size.length];
    queued = new boolean[size.length];
    votes = new double[sums.longestColumn + 1];
  }

  double[] sizes() {
    for (int c = 0; c < size.length; c++) {
      if (sums.binary[c]) {
        size[c] = 1;
        queued[c] = true;
      }
    }
    for (int row = 0; row < largest.length; row++) {
      raise(row, -1, sums.constant[row]);
    }
    spread();
    seedByCosts();
    for (int c = 0; c < size.length; c++) {
      if (Double.isFinite(sums.ceiling[c])) {
        enqueue(c);
      }
    }
    spread();
    for (int c = 0; c < size.length; c++) {
      enqueue(c);
      drain();
    }
    // The first votes were cast before all of them were in.
    Arrays.setAll(size, c -> sums.binary[c] ? 1 : vote(c));
    sizeSidesByTheirCones();
    return size;
  }

  private void spread() {
    drain();
    for (int round = 0; round < MOST_ROUNDS && crossCones(); round++) {
      drain();
    }
  }

  private void drain() {
    // Layer by layer, or each guess would build on its neighbour's and overshoot it.
    while (head < tail) {
      int end = tail;
      for (int place = head; place < end; place++) {
        size[queue[place]] = vote(queue[place]);
      }
      for (; head < end; head++) {
        int column = queue[head];
        for (int k = sums.start[column]; k < sums.start[column + 1]; k++) {
          raise(sums.row[k], column, sums.weight[k] * size[column]);
        }
      }
    }
  }

  private void enqueue(int column) {
    if (!queued[column]) {
      queued[column] = true;
      queue[tail++] = column;
    }
  }

  private void raise(int row, int column, double term) {
    if (!(term > 0 && Double.isFinite(term))) {
      return;
    }
    if (largest[row] == 0) {
      for (int k = sums.rows.start(row); k < sums.rows.start(row + 1); k++) {
        enqueue(sums.rows.column(k));
      }
    }
    second[row] = Math.max(second[row], Math.min(term, largest[row]));
    if (term > largest[row]) {
      largest[row] = term;
      leader[row] = column;
    }
  }

  private double vote(int column) {
    int count = 0;
    boolean inRow = false;
    for (int k = sums.start[column]; k < sums.start[column + 1]; k++) {
      int row = sums.row[k];
      double others = leader[row] == column ? second[row] : largest[row];
      // The terms of a cone's sum need not balance, so it votes only for want of a row.
      boolean ofCone = row >= problem.rows().size();
      if (others > 0 && !(ofCone && inRow && sums.constant[row] == 0)) {
        inRow |= !ofCone;
        votes[count++] = others / sums.weight[k];
      }
    }
    if (Double.isFinite(sums.ceiling[column])) {
      votes[count++] = sums.ceiling[column];
    }
    if (count == 0) {
      return bounded(column, guess[column]);
    }
    Arrays.sort(votes, 0, count);
    double low = votes[(count - 1) / 2];
    double high = votes[count / 2];
    // A mere bound must not make a column so large that what its row asks for is lost.
    high =
        high == sums.ceiling[column] && guess[column] == 1 ? Math.min(high, LOOSEST * low) : high;
    return bounded(column, Math.max(low, Math.min(high, guess[column])));
  }

  private double bounded(int column, double estimate) {
    double least = problem.isInteger(column) ? 1 : Magnitudes.FINEST * Math.abs(centre[column]);
    return Math.max(
        Math.max(least, 1e-100), Math.min(estimate, Math.min(sums.reach[column], 1e100)));
  }

  /** Passes sizes between each cone's terms and sides, and returns whether any was new. */
  private boolean crossCones() {
    for (int i = 0; i < problem.cones().size(); i++) {
      Cone cone = problem.cones().get(i);
      int limit = sums.limitRow(i);
      int factor = cone.factor().isPresent() ? limit + 1 : limit;
      double terms = termSize(i);
      if (terms == 0) {
        for (int row = limit - cone.terms().size(); row < limit; row++) {
          raise(row, -1, Math.sqrt(largest[limit] * largest[factor]));
        }
      } else if (largest[limit] == 0 || largest[factor] == 0) {
        double known = Math.max(largest[limit], largest[factor]);
        int unknown = largest[limit] == 0 ? limit : factor;
        raise(unknown, -1, known == 0 ? terms : terms * terms / known);
      }
    }
    return head < tail;
  }

  private double termSize(int cone) {
    int limit = sums.limitRow(cone);
    double terms = 0;
    for (int row = limit - problem.cones().get(cone).terms().size(); row < limit; row++) {
      terms = Math.max(terms, largest[row]);
    }
    return terms;
  }

  /** With no constant, {@code x² ≤ t} still has a size: where the costs of x and t balance. */
  private void seedByCosts() {
    for (int i = 0; i < problem.cones().size(); i++) {
      Cone cone = problem.cones().get(i);
      if (termSize(i) == 0 && cone.factor().filter(v -> v.size() == 0).isPresent()) {
        for (int t = 0; t < cone.terms().size(); t++) {
          double balance =
              cone.factor().get().constant() * price(cone.terms().get(t)) / price(cone.limit());
          raise(sums.limitRow(i) - cone.terms().size() + t, -1, balance);
        }
      }
    }
    spread();
  }

  private double price(Affine sum) {
    double price = 0;
    for (int k = 0; k < sum.size(); k++) {
      if (sum.coefficient(k) != 0) {
        price = Math.max(price, Math.abs(problem.cost(sum.column(k)) / sum.coefficient(k)));
      }
    }
    return price;
  }

  /** A column that only holds up a cone is a small term of its rows, which would overrate it. */
  private void sizeSidesByTheirCones() {
    double[] held = new double[size.length];
    for (int i = 0; i < problem.cones().size(); i++) {
      Cone cone = problem.cones().get(i);
      double terms = termSize(i);
      if (cone.factor().isEmpty()) {
        hold(held, cone.limit(), terms);
      } else if (opens(cone.limit()) != opens(cone.factor().get())) {
        boolean limit = opens(cone.limit());
        double other = largest[sums.limitRow(i) + (limit ? 1 : 0)];
        hold(held, limit ? cone.limit() : cone.factor().get(), terms * terms / other);
      }
    }
    Arrays.setAll(
        size, c -> held[c] > 0 ? bounded(c, Math.max(held[c], LEAST_SHARE * size[c])) : size[c]);
  }

  private boolean opens(Affine side) {
    return side.size() == 1
        && !problem.isInteger(side.column(0))
        && side.min(problem::lower, problem::upper) <= 0;
  }

  private void hold(double[] held, Affine side, double value) {
    if (opens(side) && Double.isFinite(value / side.coefficient(0))) {
      held[side.column(0)] = Math.max(held[side.column(0)], Math.abs(value / side.coefficient(0)));
    }
  }
}
