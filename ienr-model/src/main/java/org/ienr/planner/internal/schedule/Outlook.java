package org.ienr.planner.internal.schedule;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.ienr.cases.Asset;
import org.ienr.cases.Battery;
import org.ienr.cases.Case;
import org.ienr.cases.Compressor;
import org.ienr.cases.CurvePoint;
import org.ienr.cases.FuelMode;
import org.ienr.cases.GasNode;
import org.ienr.cases.GasSource;
import org.ienr.cases.GasStorage;
import org.ienr.cases.GasSystem;
import org.ienr.cases.Generator;
import org.ienr.cases.Solar;
import org.ienr.cases.Tank;
import org.ienr.cases.Tanker;
import org.ienr.planner.internal.Units;
import org.ienr.planner.internal.reduce.Sections;

/**
 * What the scheduler expects of repair times. Some of it is a guess, such as how much fuel will
 * arrive. Guesses drawn at random lead to different schedules, for the dispatch to judge.
 */
public final class Outlook {
  /** A drawn worth is off by up to this share. */
  private static final double NOISE = 0.1;

  /** The most gas service that is put down to a link which cuts nobody off. */
  private static final double SPARE_LINK_SHARE = 0.1;

  /** Of a branch's kVA, the kW that loads at a usual power factor can draw. */
  private static final double POWER_FACTOR = 0.9;

  final Jobs jobs;
  final ImmutableList<Stakes> networks;

  /** By job: what each step of its asset's service gains, apart from the sections behind it. */
  final double[] bonus;

  /** What a step on the road costs. */
  final double tripCost;

  private final Case input;
  private final DoubleBinaryOperator guess;
  private final ImmutableMap<Asset, Integer> jobOf;
  private final List<Stakes.Facility> facilities = new ArrayList<>();
  private final List<Stopgaps.Source> sources = new ArrayList<>();
  private final ImmutableList<double[]> tieCapacities;

  /**
   * What is known of the networks beyond their shape.
   *
   * @param boost the share of gas demand that can be served only with the compressors running
   * @param tieKw what ties were found to carry, by id
   */
  public record Findings(double boost, ImmutableMap<String, Double> tieKw) {}

  /** With no {@code random}, each guess is the middle of its range. */
  public Outlook(Jobs jobs, Findings findings, Optional<RandomGenerator> random) {
    this.jobs = jobs;
    input = jobs.input;
    guess =
        (least, most) ->
            least + (most - least) * random.map(RandomGenerator::nextDouble).orElse(0.5);
    jobOf = Sections.jobsOf(input);
    bonus = new double[jobs.count];
    tripCost =
        input.objective().travelPenalty()
            / jobs.steps
            / Math.max(1, jobs.crews + input.fuel().tankers().size());
    Sections power = Sections.ofPower(input, false);
    Sections gas = Sections.ofGas(input, false);
    if (!gas.loads.isEmpty()) {
      addGasAssets(power, findings.boost());
    }
    addSources(power);
    SpareCircuits.shortfalls(input, jobOf.keySet())
        .forEach(
            (circuit, kw) -> addBonus(circuit, power.worth(kw) * guess.applyAsDouble(0.5, 1.5)));
    IntToDoubleFunction emphasis = unused -> guess.applyAsDouble(1 - NOISE, 1 + NOISE);
    networks =
        ImmutableList.of(
            new Stakes(jobs, power, facilities, emphasis),
            new Stakes(jobs, gas, List.of(), emphasis));
    tieCapacities =
        networks.stream()
            .map(
                stakes ->
                    stakes.ties.stream()
                        .mapToDouble(
                            tie ->
                                findings
                                        .tieKw()
                                        .getOrDefault(
                                            tie.asset().id(), POWER_FACTOR * tie.capacity())
                                    * guess.applyAsDouble(0.7, 1.3))
                        .toArray())
            .collect(toImmutableList());
  }

  private void addGasAssets(Sections power, double boost) {
    GasSystem gas = input.gas();
    double perStep = input.objective().gasWeight() / jobs.steps;
    double demand = gas.nodes().stream().mapToDouble(GasNode::sm3h).sum();
    double supply = gas.sources().stream().mapToDouble(GasSource::maxSm3h).sum();
    for (Compressor k : gas.compressors()) {
      double worth = perStep * boost * guess.applyAsDouble(0.5, 1.5) / gas.compressors().size();
      double kw = k.kwPerSm3h() * Math.min(demand, k.maxSm3h());
      facilities.add(new Stakes.Facility(power.of(k.powerNode()), kw, worth));
      addBonus(k, worth);
    }
    for (GasStorage k : gas.storages()) {
      double worth =
          perStep * Math.min(1, k.maxWithdrawSm3h() / demand) * guess.applyAsDouble(0, 1);
      facilities.add(
          new Stakes.Facility(
              power.of(k.powerNode()), k.withdrawKwPerSm3h() * k.maxWithdrawSm3h(), worth));
      addBonus(k, worth);
    }
    for (GasSource k : gas.sources()) {
      double others = supply - k.maxSm3h();
      double shortage = others > 0 ? Math.max(0, Math.min(demand, supply) - others) / demand : 0;
      addBonus(k, perStep * (shortage + guess.applyAsDouble(0, SPARE_LINK_SHARE)));
    }
    for (Asset k : Iterables.<Asset>concat(gas.pipes(), gas.regulators(), gas.valves())) {
      if (jobOf.containsKey(k)) {
        double share = Math.min(SPARE_LINK_SHARE, 1.0 / gas.nodes().size());
        addBonus(k, perStep * guess.applyAsDouble(0, share));
      }
    }
  }

  private void addBonus(Asset asset, double perStep) {
    Integer job = jobOf.get(asset);
    if (job != null) {
      bonus[job] += perStep;
    }
  }

  private void addSources(Sections power) {
    double hours = input.horizon().stepHours();
    for (Generator k : input.power().generators()) {
      double rating = 0;
      double piped = 0;
      double kwSteps = 0;
      int firstDelivery = jobs.never;
      for (FuelMode mode :
          Iterables.concat(k.diesel().stream().toList(), k.gas().stream().toList())) {
        CurvePoint full = mode.curve().reverse().get(0);
        rating = Math.max(rating, full.kw());
        piped += mode.gasNode().isPresent() ? full.kw() * guess.applyAsDouble(0.4, 1.1) : 0;
        for (Tank tank : input.fuel().tanks()) {
          if (mode.tank().equals(Optional.of(tank.id())) && full.perHour() > 0) {
            double stock =
                jobs.history.level(
                    plan -> Optional.ofNullable(plan.fuel().tanks().get(tank.id())),
                    tank.initial());
            kwSteps += stock * full.kw() / (full.perHour() * hours);
            firstDelivery = Math.min(firstDelivery, firstDelivery(tank));
          }
        }
      }
      sources.add(
          new Stopgaps.Source(
              power.of(k.node()),
              jobOf.getOrDefault(k, -1),
              rating,
              piped,
              kwSteps * guess.applyAsDouble(0.75, 1),
              firstDelivery,
              rating * guess.applyAsDouble(0.3, 1.1)));
    }
    for (Battery k : input.power().batteries()) {
      double kwSteps = (k.initialSoc() - k.minSoc()) * k.kwh() * k.dischargeEfficiency() / hours;
      addStore(power.of(k.node()), k, k.maxDischargeKw(), 0, kwSteps * guess.applyAsDouble(0.7, 1));
    }
    for (Solar k : input.power().solar()) {
      double mean =
          k.kw()
              * IntStream.rangeClosed(1, jobs.steps)
                  .mapToDouble(t -> input.multiplier(k.sunshine(), t))
                  .sum()
              / jobs.steps;
      addStore(power.of(k.node()), k, mean, mean * guess.applyAsDouble(0, 1), 0);
    }
  }

  private void addStore(int section, Asset asset, double rating, double steady, double kwSteps) {
    sources.add(
        new Stopgaps.Source(
            section, jobOf.getOrDefault(asset, -1), rating, steady, kwSteps, jobs.never, 0));
  }

  /** Returns the first step in which any tanker could fill a tank, or one past the last. */
  private int firstDelivery(Tank tank) {
    int first = jobs.never;
    for (Tanker j : input.fuel().tankers()) {
      if (j.fuel() == tank.fuel()) {
        for (String via : j.initial() > 0 ? List.of(j.start()) : input.sites(j.fuel())) {
          if (j.initial() > 0 || !via.equals(tank.site())) {
            int loading = j.initial() > 0 ? 0 : 1 + Units.tripSteps(input, j.start(), via);
            first = Math.min(first, 1 + loading + Units.tripSteps(input, via, tank.site()));
          }
        }
      }
    }
    return first;
  }

  /** Returns whether anything but a repair can serve a section. */
  public boolean hasStopgaps() {
    return !sources.isEmpty() || networks.stream().anyMatch(stakes -> !stakes.ties.isEmpty());
  }

  /** Returns a thread's own estimate of a network's stopgaps, if it has any. */
  Optional<Stopgaps> stopgaps(int network) {
    Stakes stakes = networks.get(network);
    List<Stopgaps.Source> own = network == 0 ? sources : List.of();
    return own.isEmpty() && stakes.ties.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Stopgaps(
                jobs,
                stakes,
                network == 0 ? facilities : List.of(),
                own,
                tieCapacities.get(network)));
  }
}
