package org.ienr.benchmarks;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.ienr.cases.Battery;
import org.ienr.cases.Case;
import org.ienr.cases.Compressor;
import org.ienr.cases.Damage;
import org.ienr.cases.FuelMode;
import org.ienr.cases.FuelSystem;
import org.ienr.cases.FuelType;
import org.ienr.cases.GasNode;
import org.ienr.cases.GasSource;
import org.ienr.cases.GasStorage;
import org.ienr.cases.GasSystem;
import org.ienr.cases.Generator;
import org.ienr.cases.Horizon;
import org.ienr.cases.Pipe;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.RepairUnit;
import org.ienr.cases.Repairs;
import org.ienr.cases.ResponseRules;
import org.ienr.cases.Tank;
import org.ienr.cases.Tanker;
import org.ienr.cases.Travel;
import org.ienr.cases.Zone;

/**
 * A family of made-up storms. The same sizes and seed always give the same case.
 *
 * @param stress the undamaged feeder's peak voltage drop, as a share of its band
 */
record Storm(int nodes, int damages, int crews, int steps, double stress, int gasLoops) {
  private static final ImmutableList<double[]> RATES =
      ImmutableList.of(
          new double[] {0.25, 0.5, 1},
          new double[] {0.34, 0.5, 0.6},
          new double[] {0.2, 0.4, 0.5},
          new double[] {0.5, 1});

  Case generate(long seed) {
    Random random = new Random(seed * 7919 + nodes);
    Feeder feeder = new Feeder(nodes, random);
    PowerSystem.Builder power = feeder.system(stress);
    List<Integer> broken = chooseDamage(feeder, random);
    Repairs.Builder repairs = Repairs.builder();
    List<String> sites = new ArrayList<>(List.of("depot", "reservoir", "gas-storage"));
    for (int i : broken) {
      sites.add("line" + feeder.branch(i));
      repairs.add(
          Damage.of(
              feeder.branch(i),
              "line" + feeder.branch(i),
              RATES.get(random.nextInt(RATES.size()))));
    }
    IntStream.rangeClosed(1, crews).forEach(j -> repairs.add(new RepairUnit("ru-" + j, "depot")));
    GasSystem gas = gas(random);
    FuelSystem.Builder fuel = tankers();
    List<Zone> zones = new ArrayList<>();
    for (int i : broken.subList(0, (damages + 1) / 2)) {
      sites.add("pn" + Feeder.node(i));
      GasNode gasNode = gas.nodes().get(2 + random.nextInt(gas.nodes().size() - 2));
      power.add(
          generator(
              Feeder.node(i),
              Math.min(900, Math.max(200, 0.6 * feeder.below[i])),
              gasNode.id(),
              fuel,
              random));
      if (feeder.kw[i] > 0 && zones.size() < gas.nodes().size() - 2) {
        GasNode own = gas.nodes().get(2 + zones.size());
        ResponseRules rules = new ResponseRules(0.2, 0.8, 6, 1, 3, 3);
        zones.add(
            Zone.builder("zone-" + (zones.size() + 1))
                .maxCombinedShare(1)
                .powerNode(Feeder.node(i))
                .kw(0.6 * feeder.kw[i])
                .kvarPerKw(0.5)
                .power(rules)
                .gasNode(own.id())
                .sm3h(0.3 * own.sm3h())
                .gas(rules)
                .build());
      }
    }
    for (int i : broken.subList(damages - (damages + 5) / 7, damages)) {
      power.add(
          new Battery(
              "battery-" + Feeder.node(i),
              Feeder.node(i),
              600,
              300,
              300,
              375,
              225,
              0.95,
              0.95,
              0.1,
              0.9,
              0.8));
    }
    return Case.builder(Horizon.of(steps, 1), power.build())
        .name(String.format(Locale.ROOT, "generated storm, %d nodes, seed %d", nodes, seed))
        .profile("power", wave(0.85, 0.15, 0))
        .profile("gas", wave(0.8, 0.2, 2))
        .gas(gas)
        .fuel(fuel.build())
        .demandResponse(zones)
        .repair(repairs.build())
        .travel(travel(sites, random))
        .build();
  }

  /** Lines that carry more are likelier to be hit, as long trunk lines are. */
  private List<Integer> chooseDamage(Feeder feeder, Random random) {
    double[] rank = new double[nodes];
    Arrays.setAll(rank, i -> -Math.log(random.nextDouble()) / Math.sqrt(feeder.below[i] + 1));
    return IntStream.range(1, nodes)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> rank[i]))
        .limit(damages)
        .toList();
  }

  private double[] wave(double mean, double swing, int shift) {
    return IntStream.range(0, steps)
        .mapToDouble(
            t -> Math.rint(100 * (mean + swing * Math.sin((t + shift) * Math.PI / 8))) / 100)
        .toArray();
  }

  /** A tree behind a compressor, short of supply at the peak and of pressure without power. */
  private GasSystem gas(Random random) {
    int size = Math.min(60, 4 + nodes / 8);
    int[] parent = new int[size];
    double[] load = new double[size];
    for (int i = 2; i < size; i++) {
      parent[i] = Math.max(Math.min(2, i - 1), i - 1 - random.nextInt(3));
      load[i] = 50 + random.nextInt(250);
    }
    double[] below = load.clone();
    int[] depth = new int[size];
    for (int i = size - 1; i > 0; i--) {
      below[parent[i]] += below[i];
      depth[parent[i]] = Math.max(depth[parent[i]], depth[i] + 1);
    }
    GasSystem.Builder gas =
        GasSystem.builder(14, 20).add(GasSource.of("city-gate", "g1", Math.rint(0.85 * below[0])));
    for (int i = 0; i < size; i++) {
      gas.add(GasNode.builder("g" + (i + 1)).sm3h(load[i]).profile("gas").build());
      double drop = i == 1 ? 150 : 180.0 / depth[2];
      if (i == 1 || i > 2) {
        gas.add(
            new Pipe(
                "pipe-" + i,
                "g" + (parent[i] + 1),
                "g" + (i + 1),
                drop / (below[i] * below[i]),
                Math.rint(1.4 * below[i] + 400)));
      }
    }
    for (int loop = 1; loop <= gasLoops; loop++) {
      int far = size - loop;
      gas.add(
          new Pipe(
              "tie-" + loop,
              "g" + (3 + random.nextInt(size / 3)),
              "g" + (far + 1),
              60 / (below[far] * below[far]),
              Math.rint(0.5 * below[0])));
    }
    return gas.add(
            new Compressor(
                "edc",
                "g2",
                "g3",
                Feeder.node(random.nextInt(nodes)),
                1.4 * below[0],
                1.1,
                1.5,
                0.1,
                0.48))
        .add(
            new GasStorage(
                "gas-storage",
                "g" + size,
                Feeder.node(random.nextInt(nodes)),
                Optional.of("gas-storage"),
                10_000,
                8000,
                400,
                400,
                0.85,
                0.85,
                0.1,
                0.05,
                0.48))
        .build();
  }

  private FuelSystem.Builder tankers() {
    FuelSystem.Builder fuel =
        FuelSystem.builder()
            .add(new Tank("reservoir", FuelType.DIESEL, "reservoir", 50_000, 50_000));
    for (int j = 1; j <= Math.max(2, Math.min(6, damages / 6)); j++) {
      fuel.add(new Tanker("diesel-tanker-" + j, FuelType.DIESEL, "depot", 600, 0, 600, 600));
      fuel.add(new Tanker("gas-tanker-" + j, FuelType.GAS, "depot", 500, 0, 500, 500));
    }
    return fuel;
  }

  private static Generator generator(
      String node, double kw, String gasNode, FuelSystem.Builder fuel, Random random) {
    Generator.Builder generator = Generator.builder("gen-" + node, node).maxKvar(0.75 * kw);
    int kind = random.nextInt(3);
    if (kind != 0) {
      fuel.add(
          new Tank("diesel-" + node, FuelType.DIESEL, "pn" + node, 1000, 100 * random.nextInt(2)));
      generator.diesel(mode(kw, 0.1, 0.176, 0.236, 0.293).tank("diesel-" + node).build());
    }
    if (kind != 1) {
      fuel.add(new Tank("gas-" + node, FuelType.GAS, "pn" + node, 1000, 0));
      generator.gas(
          mode(0.9 * kw, 0.175, 0.248, 0.33, 0.42).tank("gas-" + node).gasNode(gasNode).build());
    }
    return (kind == 2 ? generator.maxFuelSwitches(2) : generator).build();
  }

  private static FuelMode.Builder mode(double kw, double... perHourAndRatedKw) {
    FuelMode.Builder mode = FuelMode.builder(1.25 * kw);
    for (int k = 0; k < perHourAndRatedKw.length; k++) {
      mode.point(kw * (k + 1) / perHourAndRatedKw.length, kw * perHourAndRatedKw[k]);
    }
    return mode;
  }

  /** Sites lie on a unit square; near ones are an hour apart, the rest two. */
  private static Travel travel(List<String> sites, Random random) {
    double[] x = random.doubles(sites.size()).toArray();
    double[] y = random.doubles(sites.size()).toArray();
    Travel.Builder travel = Travel.builder().defaultHours(2);
    for (int a = 0; a < sites.size(); a++) {
      for (int b = a + 1; b < sites.size(); b++) {
        if (Math.hypot(x[a] - x[b], y[a] - y[b]) < 0.5) {
          travel.route(sites.get(a), sites.get(b), 1);
        }
      }
    }
    return travel.build();
  }
}
