package org.ienr.planner.internal.grid;

import com.google.errorprone.annotations.CanIgnoreReturnValue;

/**
 * The linear power flow of (7) in one step, by place in the islands. One thread uses an instance.
 */
final class Flow {
  /** A limit may be passed by this share, which is far less than the audit forgives. */
  private static final double ROUNDING = 1e-8;

  final Islands islands;

  /** What enters each place from its parent, or from the substation. */
  final double[] kw;

  final double[] kvar;

  /** The fall in squared voltage from the root. */
  final double[] fall;

  /**
   * As of the last {@link #spread}: the places that are nearest the bottom and top of their bands.
   */
  int weakest;

  int strongest;

  private final Grid grid;
  private final int step;

  /** Starts with what each node draws. */
  Flow(Islands islands, int step, double[] drawnKw, double[] drawnKvar) {
    this.islands = islands;
    this.step = step;
    grid = islands.grid;
    kw = new double[grid.size];
    kvar = new double[grid.size];
    fall = new double[grid.size];
    for (int at = grid.size - 1; at >= 0; at--) {
      kw[at] += drawnKw[islands.node[at]];
      kvar[at] += drawnKvar[islands.node[at]];
      if (islands.parent[at] >= 0) {
        kw[islands.parent[at]] += kw[at];
        kvar[islands.parent[at]] += kvar[at];
      }
    }
  }

  /** Adds a load at a place. */
  void draw(int place, double moreKw, double moreKvar) {
    for (int at = place; at >= 0; at = islands.parent[at]) {
      kw[at] += moreKw;
      kvar[at] += moreKvar;
    }
  }

  /** Returns the kVA that may enter a place. */
  double rating(int place) {
    return islands.branch[place] >= 0
        ? grid.rating[islands.branch[place]]
        : islands
            .feeder(place)
            .map(s -> s.kva() * grid.input.multiplier(s.profile(), step))
            .orElse(Double.POSITIVE_INFINITY);
  }

  boolean isOverloaded(int place) {
    double rating = rating(place);
    return kw[place] * kw[place] + kvar[place] * kvar[place]
        > rating * rating * (1 + ROUNDING) + ROUNDING;
  }

  boolean isPathOverloaded(int place) {
    int at = place;
    while (at >= 0 && !isOverloaded(at)) {
      at = islands.parent[at];
    }
    return at >= 0;
  }

  /** Works out an island's falls, and returns by how much they are too wide for its bands. */
  @CanIgnoreReturnValue
  double spread(int island) {
    weakest = island;
    strongest = island;
    double least = islands.lowest[island];
    double most = islands.highest[island];
    for (int at = island + 1; at < islands.end[island]; at++) {
      int b = islands.branch[at];
      fall[at] =
          fall[islands.parent[at]] + kw[at] * grid.resistance[b] + kvar[at] * grid.reactance[b];
      if (islands.lowest[at] + fall[at] > least) {
        least = islands.lowest[at] + fall[at];
        weakest = at;
      }
      if (islands.highest[at] + fall[at] < most) {
        most = islands.highest[at] + fall[at];
        strongest = at;
      }
    }
    return least - most - ROUNDING;
  }

  /** Returns the root's squared voltage that lies midway in what the last spread allows. */
  double midway() {
    return (islands.lowest[weakest] + fall[weakest] + islands.highest[strongest] + fall[strongest])
        / 2;
  }

  /** Returns how far an island is beyond its limits, in shares of them; 0 if it keeps all. */
  double excess(int island) {
    double excess =
        Math.max(0, spread(island))
            / Math.max(
                ROUNDING, grid.highest[islands.node[weakest]] - grid.lowest[islands.node[weakest]]);
    double overload = 0;
    for (int at = island; at < islands.end[island]; at++) {
      if (isOverloaded(at)) {
        overload = Math.max(overload, 1 - rating(at) / Math.hypot(kw[at], kvar[at]));
      }
    }
    // A substation takes no power back.
    return excess + overload + (kw[island] < -ROUNDING ? 1 : 0);
  }
}
