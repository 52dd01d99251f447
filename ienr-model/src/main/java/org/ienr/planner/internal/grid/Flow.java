package org.ienr.planner.internal.grid;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Doubles;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.ienr.cases.Substation;
import org.ienr.physics.internal.power.Complex;

/**
 * The linear power flow of (7) in one step, by place in the islands. One thread uses an instance.
 */
final class Flow {
  /** A limit may be passed by this share, which is far less than the audit forgives. */
  private static final double ROUNDING = 1e-8;

  /** Set points are met to within this much of the squared voltage, in so many sweeps at most. */
  private static final double HELD = 1e-12;

  private static final int MOST_SWEEPS = 200;

  final Islands islands;

  /** As of the last {@link #spread}: the kvar of each substation that only holds its set point. */
  final Map<Substation, Double> holdingKvar = new HashMap<>();

  /** What is drawn at each place and below it. */
  private final double[] kw;

  private final double[] kvar;

  final Levels levels;

  private final Grid grid;
  private final int step;

  /** Starts with what each node draws. */
  Flow(Islands islands, int step, double[] drawnKw, double[] drawnKvar) {
    this.islands = islands;
    this.step = step;
    grid = islands.grid;
    kw = new double[grid.size];
    kvar = new double[grid.size];
    levels = new Levels(islands.parent, islands.winding, islands.lowest, islands.highest);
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

  /** Returns what enters a place from its parent, or an island from its substations. */
  double kw(int place) {
    return entering(kw, place);
  }

  double kvar(int place) {
    return entering(kvar, place);
  }

  private double entering(double[] drawn, int place) {
    double share = islands.fedBelow[place];
    return share == 0
        ? drawn[place]
        : drawn[place] - share * drawn[islands.of(islands.node[place])];
  }

  /** Returns the kVA that may enter a place. */
  double rating(int place) {
    return islands.branch[place] >= 0 ? islands.rating[place] : supply(place, this::kva);
  }

  /** Returns the kW that may enter a place, whatever its rating. */
  double mostKw(int place) {
    return islands.branch[place] >= 0
        ? Double.POSITIVE_INFINITY
        : supply(
            place,
            s ->
                s.maxKw().isPresent()
                    ? s.limitKw() * grid.input.multiplier(s.profile(), step)
                    : Double.POSITIVE_INFINITY);
  }

  private double supply(int island, ToDoubleFunction<Substation> limit) {
    double most = Double.POSITIVE_INFINITY;
    for (Map.Entry<Substation, Double> feeder : islands.feeders(island).entrySet()) {
      most =
          feeder.getValue() > 0
              ? Math.min(most, limit.applyAsDouble(feeder.getKey()) / feeder.getValue())
              : most;
    }
    return most;
  }

  private double kva(Substation substation) {
    return substation.kva() * grid.input.multiplier(substation.profile(), step);
  }

  boolean isOverloaded(int place) {
    return passesRating(place) || passesKw(place);
  }

  boolean passesKw(int place) {
    return kw(place) > mostKw(place) * (1 + ROUNDING) + ROUNDING;
  }

  boolean passesRating(int place) {
    double rating = rating(place);
    return kw(place) * kw(place) + kvar(place) * kvar(place)
        > rating * rating * (1 + ROUNDING) + ROUNDING;
  }

  /**
   * Returns whether a branch is overloaded that a load at this place draws through, or that its set
   * points need.
   */
  boolean isSupplyOverloaded(int place) {
    int island = islands.of(islands.node[place]);
    holdSetPoints(island);
    Set<Substation> feeders = islands.feeders(island).keySet();
    return isPathOverloaded(place)
        || Iterables.any(
            Iterables.concat(feeders.size() > 1 ? feeders : Set.of(), islands.holders.get(island)),
            s -> isPathOverloaded(islands.place[grid.node(s.node())]));
  }

  private boolean isPathOverloaded(int place) {
    int at = place;
    while (at >= 0 && !isOverloaded(at)) {
      at = islands.parent[at];
    }
    return at >= 0;
  }

  /** Works out an island's falls, and returns by how much they are too wide for its bands. */
  @CanIgnoreReturnValue
  double spread(int island) {
    holdSetPoints(island);
    for (int at = island + 1; at < islands.end[island]; at++) {
      levels.fall[at] = fall(at);
    }
    return levels.spread(island, islands.end[island]) - ROUNDING;
  }

  private double fall(int place) {
    return kw(place) * islands.resistance[place] + kvar(place) * islands.reactance[place];
  }

  /**
   * Returns the limit on the voltages that was nearest to being passed, or furthest past, in the
   * last spread.
   */
  Limit.Linear tightestFall() {
    return Sensitivity.ofFall(islands, step, levels);
  }

  /** Returns what one of the circuits that feed a place brings to it. */
  Complex through(Islands.Circuit circuit, int place) {
    return circuit.share().times(new Complex(kw(place), kvar(place)));
  }

  /** Writes an island's squared voltages, by place. */
  void settle(int island, double[] squared) {
    spread(island);
    levels.settle(
        island,
        islands.end[island],
        at -> {
          Islands.Circuit first = islands.circuits(at).get(0);
          Complex carried = through(first, at);
          return Levels.setPoint(
              grid.input.power(), grid.branch(first.branch()), carried.re(), carried.im());
        },
        squared);
  }

  /**
   * Each holder in turn corrects its own voltage. One that runs out of kVA is left below or above
   * its band.
   */
  private void holdSetPoints(int island) {
    boolean met = !islands.holders.containsKey(island);
    for (int sweep = 0; !met && sweep < MOST_SWEEPS; sweep++) {
      met = true;
      for (Substation holder : islands.holders.get(island)) {
        int place = islands.place[grid.node(holder.node())];
        double least = islands.lowest[place];
        double most = least;
        double reactance = 0;
        for (int at = place; at != island; at = islands.parent[at]) {
          Winding winding = islands.winding[at];
          least = winding.up(least, fall(at), true);
          most = winding.up(most, fall(at), false);
          reactance =
              winding.up(reactance, (1 - islands.fedBelow[at]) * islands.reactance[at], true);
        }
        double lacking =
            Math.max(least, Math.min(most, islands.lowest[island])) - islands.lowest[island];
        double given = holdingKvar.getOrDefault(holder, 0.0);
        double wanted = reactance == 0 ? given : given + lacking / reactance;
        double more = Doubles.constrainToRange(wanted, -kva(holder), kva(holder)) - given;
        if (Math.abs(more * reactance) > HELD) {
          draw(place, 0, -more);
          holdingKvar.put(holder, given + more);
          met = false;
        }
      }
    }
  }

  /** Returns how far an island is beyond its limits, in shares of them; 0 if it keeps all. */
  double excess(int island) {
    double excess =
        Math.max(0, spread(island))
            / Math.max(
                ROUNDING,
                grid.highest[islands.node[levels.weakest]]
                    - grid.lowest[islands.node[levels.weakest]]);
    // A limit in kW counts apart, or it would hide what a capacitor does for a rating.
    if (passesKw(island)) {
      excess += 1 - mostKw(island) / kw(island);
    }
    double overload = 0;
    for (int at = island; at < islands.end[island]; at++) {
      if (passesRating(at)) {
        overload = Math.max(overload, 1 - rating(at) / Math.hypot(kw(at), kvar(at)));
      }
    }
    // A substation takes no power back.
    return excess + overload + (kw[island] < -ROUNDING ? 1 : 0);
  }
}
