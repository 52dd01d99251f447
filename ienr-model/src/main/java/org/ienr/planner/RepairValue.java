package org.ienr.planner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.random.RandomGenerator;
import org.ienr.cases.Asset;
import org.ienr.cases.Battery;
import org.ienr.cases.Compressor;
import org.ienr.cases.CurvePoint;
import org.ienr.cases.Damage;
import org.ienr.cases.GasStorage;
import org.ienr.cases.Generator;
import org.ienr.cases.PowerNode;
import org.ienr.cases.Solar;
import org.ienr.modeling.Step;
import org.ienr.restoration.FuelSide;
import org.ienr.restoration.Restoration;
import org.ienr.restoration.internal.Segments;

/**
 * A quick guess at the service that some repair times allow. An island is served as far as its
 * sources go. What the guess cannot know, such as how much fuel arrives, is drawn at random, so
 * that repeated guesses lead to different schedules for the model to judge.
 */
final class RepairValue {
  private static final double NOISE = 0.1;
  private static final int TIES_IN_A_ROW = 2;

  private final int steps;
  private final int[] parent;
  private final int[] job;
  private final int[] brokenFrom;
  private final List<Grid> grids = new ArrayList<>();
  private final List<Tie> ties = new ArrayList<>();
  private final GasValue gas;
  private final double[][] value;
  private final double[][] load;
  private final List<Source> sources = new ArrayList<>();

  /** A substation. Here and below, a job of -1 stands for no damage. */
  private record Grid(int segment, int job) {}

  /** A switch that can bring a share of the service to an island beside a fed one. */
  private record Tie(int one, int other, int job, double share) {}

  /**
   * A generator or battery. It gives {@code piped} kW, or its stock spread until the grid is back;
   * from {@code firstDelivery} on, it gives {@code delivered} more.
   */
  private record Source(
      int segment,
      int job,
      double rating,
      double piped,
      double kwSteps,
      int firstDelivery,
      double delivered) {
    double kw(int step, int islandSteps) {
      return Math.min(
          rating, piped + kwSteps / islandSteps + (step >= firstDelivery ? delivered : 0));
    }
  }

  RepairValue(Restoration r, Segments segments, RandomGenerator random) {
    steps = r.steps.size();
    int size = segments.all.size();
    parent =
        segments.all.stream()
            .mapToInt(s -> s.feed.map(feed -> segments.all.indexOf(feed.parent())).orElse(-1))
            .toArray();
    job =
        segments.all.stream()
            .mapToInt(s -> s.feed.map(feed -> jobOf(r, feed.branch())).orElse(-1))
            .toArray();
    brokenFrom = r.repair.damage.stream().mapToInt(Damage::fromStep).toArray();
    value = new double[steps + 1][size];
    load = new double[steps + 1][size];

    ToIntFunction<String> place = node -> segments.all.indexOf(segments.of(node));
    r.power.substations.forEach(s -> grids.add(new Grid(place.applyAsInt(s.node()), jobOf(r, s))));
    addLoads(r, place, random);
    addGasFacilities(r, place, random);
    addSources(r, place, random);
    segments.ties.forEach(
        b ->
            ties.add(
                new Tie(
                    place.applyAsInt(b.from()),
                    place.applyAsInt(b.to()),
                    jobOf(r, b),
                    random.nextDouble(0.3, 1))));
    gas = new GasValue(r, random);
  }

  private static int jobOf(Restoration r, Asset asset) {
    return r.repair.damageOf(asset).map(r.repair.damage::indexOf).orElse(-1);
  }

  private boolean works(int damage, int[] worksFrom, int step) {
    return damage < 0 || step >= worksFrom[damage] || step < brokenFrom[damage];
  }

  private void addLoads(Restoration r, ToIntFunction<String> place, RandomGenerator random) {
    double total = 0;
    for (PowerNode node : r.power.loads.where(i -> i.kw() > 0)) {
      for (Step t : r.steps) {
        load[t.number()][place.applyAsInt(node.id())] += r.power.demand(node, t);
        value[t.number()][place.applyAsInt(node.id())] += node.weight() * r.power.demand(node, t);
        total += node.weight() * r.power.demand(node, t);
      }
    }
    double scale = total > 0 ? r.input.objective().powerWeight() / total : 0;
    double[] noise = random.doubles(parent.length, 1 - NOISE, 1 + NOISE).toArray();
    for (double[] step : value) {
      Arrays.setAll(step, s -> step[s] * scale * noise[s]);
    }
  }

  private void addGasFacilities(
      Restoration r, ToIntFunction<String> place, RandomGenerator random) {
    double gasPerStep = r.input.objective().gasWeight() / steps;
    for (Compressor k : r.gas.compressors) {
      addValue(
          place.applyAsInt(k.powerNode()),
          gasPerStep * random.nextDouble(0.4) / r.gas.compressors.size());
    }
    for (GasStorage k : r.gas.storages) {
      addValue(
          place.applyAsInt(k.powerNode()),
          gasPerStep * random.nextDouble(0.15) / r.gas.storages.size());
    }
  }

  private void addSources(Restoration r, ToIntFunction<String> place, RandomGenerator random) {
    for (Generator k : r.fuel.generators) {
      double rating = 0;
      double piped = 0;
      double kwSteps = 0;
      for (FuelSide.Mode m : r.fuel.modesOf(k)) {
        CurvePoint full = m.data().curve().reverse().get(0);
        rating = Math.max(rating, full.kw());
        piped += m.data().gasNode().isPresent() ? full.kw() * random.nextDouble(0.4, 1.1) : 0;
        kwSteps +=
            r.fuel.tankOf(m).map(FuelSide.Store::initial).orElse(0.0)
                * full.kw()
                / Math.max(full.perHour() * r.stepHours, 1e-9);
      }
      sources.add(
          new Source(
              place.applyAsInt(k.node()),
              jobOf(r, k),
              rating,
              piped,
              kwSteps * random.nextDouble(0.75, 1),
              TankerRounds.firstDelivery(r, k),
              rating * random.nextDouble(0.3, 1.1)));
    }
    for (Battery k : r.power.batteries) {
      double kwSteps =
          (k.initialSoc() - k.minSoc()) * k.kwh() * k.dischargeEfficiency() / r.stepHours;
      sources.add(
          new Source(
              place.applyAsInt(k.node()),
              jobOf(r, k),
              k.maxDischargeKw(),
              0,
              kwSteps * random.nextDouble(0.7, 1),
              1,
              0));
    }
    for (Solar k : r.input.power().solar()) {
      double mean =
          k.kw()
              * r.steps.stream()
                  .mapToDouble(t -> r.input.multiplier(Optional.of(k.profile()), t.number()))
                  .average()
                  .orElse(0);
      sources.add(
          new Source(
              place.applyAsInt(k.node()), jobOf(r, k), mean, mean * random.nextDouble(), 0, 1, 0));
    }
  }

  private void addValue(int segment, double perStep) {
    for (int t = 1; t <= steps; t++) {
      value[t][segment] += perStep;
    }
  }

  /** Returns the guessed service when each job's asset works from its given step. */
  double of(int[] worksFrom) {
    int size = parent.length;
    double[] islandValue = new double[size];
    double[] islandLoad = new double[size];
    double[] islandSupply = new double[size];
    double[] fed = new double[size];
    int[] top = new int[size];
    int[] fedFrom = fedFrom(worksFrom);
    double total = gas.of(worksFrom);
    for (int t = 1; t <= steps; t++) {
      Arrays.fill(islandValue, 0);
      Arrays.fill(islandLoad, 0);
      Arrays.fill(islandSupply, 0);
      Arrays.fill(fed, 0);
      for (int s = 0; s < size; s++) {
        top[s] = parent[s] >= 0 && works(job[s], worksFrom, t) ? top[parent[s]] : s;
        islandValue[top[s]] += value[t][s];
        islandLoad[top[s]] += load[t][s];
      }
      for (Source source : sources) {
        if (works(source.job(), worksFrom, t)) {
          islandSupply[top[source.segment()]] +=
              source.kw(t, Math.max(1, fedFrom[source.segment()] - 1));
        }
      }
      feed(fed, top, worksFrom, t);
      for (int s = 0; s < size; s++) {
        if (top[s] == s) {
          // The weightiest loads come first, so the first part of the supply is worth the most.
          double share =
              fed[s] == 1 || islandSupply[s] == 0
                  ? 0
                  : Math.min(1, islandSupply[s] / Math.max(islandLoad[s], 1e-9));
          total += islandValue[s] * (fed[s] + (1 - fed[s]) * 0.98 * share * (1.3 - 0.3 * share));
        }
      }
    }
    return total;
  }

  /** Sets the share of each island that the grid serves, directly or through ties. */
  private void feed(double[] fed, int[] top, int[] worksFrom, int t) {
    for (Grid grid : grids) {
      if (works(grid.job(), worksFrom, t)) {
        fed[top[grid.segment()]] = 1;
      }
    }
    for (int hop = 0; hop < TIES_IN_A_ROW; hop++) {
      for (Tie tie : ties) {
        int one = top[tie.one()];
        int other = top[tie.other()];
        if (works(tie.job(), worksFrom, t)) {
          fed[one] = Math.max(fed[one], tie.share() * fed[other]);
          fed[other] = Math.max(fed[other], tie.share() * fed[one]);
        }
      }
    }
  }

  /** Returns the step from which the grid reaches each segment for good, with no help from ties. */
  int[] fedFrom(int[] worksFrom) {
    int[] fedFrom = new int[parent.length];
    Arrays.fill(fedFrom, steps + 1);
    for (Grid grid : grids) {
      fedFrom[grid.segment()] =
          Math.min(fedFrom[grid.segment()], grid.job() < 0 ? 1 : worksFrom[grid.job()]);
    }
    for (int s = 0; s < parent.length; s++) {
      if (parent[s] >= 0) {
        fedFrom[s] =
            Math.min(fedFrom[s], Math.max(fedFrom[parent[s]], job[s] < 0 ? 1 : worksFrom[job[s]]));
      }
    }
    return fedFrom;
  }
}
