package org.ienr.planner;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.ienr.cases.Battery;
import org.ienr.cases.Branch;
import org.ienr.cases.Capacitor;
import org.ienr.cases.Case;
import org.ienr.cases.ColdLoad;
import org.ienr.cases.Damage;
import org.ienr.cases.Horizon;
import org.ienr.cases.PowerNode;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.RepairUnit;
import org.ienr.cases.Repairs;
import org.ienr.cases.Shift;
import org.ienr.cases.Substation;
import org.ienr.cases.SwitchState;
import org.ienr.cases.Travel;
import org.ienr.cases.VoltageRegulator;

/** Storms on random feeders, with ties, teams, capacitors and limits that bind. */
final class RandomFeeders {
  private RandomFeeders() {}

  /** Returns a case that the paper's model solves in a moment. */
  static Case small(long seed) {
    return of(seed, 7, 3, 2, 6);
  }

  /**
   * Returns such a case with taps, regulators, capacitors, parallel circuits, locks and limits in
   * amperes and kW.
   */
  static Case equipped(long seed) {
    Case plain = small(seed);
    Random random = new Random(new SplittableRandom(~seed).nextLong());
    PowerSystem.Builder power = plain.power().toBuilder().branches(List.of());
    Repairs.Builder repairs = plain.repair().toBuilder();
    for (Branch line : plain.power().branches()) {
      Branch.Builder branch = line.toBuilder().rOhm(2 * line.rOhm());
      if (random.nextInt(4) == 0) {
        branch.from(line.to()).to(line.from());
      }
      switch (random.nextInt(7)) {
        case 0 -> branch.ratio(random.nextBoolean() ? 0.99 : 1.01);
        case 1 -> branch.regulator(VoltageRegulator.holding(1.03).withCompensation(1, 1));
        case 2 -> branch.regulator(new VoltageRegulator(0.98, 1.02, 4, 1.06, 0.01, 0, 0));
        case 3 -> branch.amps(5 + random.nextInt(20));
        default -> {}
      }
      power.add(branch.locked(line.switchState().isPresent() && random.nextInt(3) == 0).build());
      if (random.nextInt(5) == 0) {
        String id = line.id() + "b";
        power.add(
            branch
                .id(id)
                .parallelTo(line.id())
                .xOhm(4 * random.nextDouble() * line.xOhm())
                .build());
        if (random.nextInt(3) == 0) {
          repairs.add(Damage.of(id, "site " + id, 1));
        }
      }
    }
    for (int k = random.nextInt(3); k > 0; k--) {
      Capacitor bank = Capacitor.of("bank" + k, "n" + random.nextInt(7), random.nextInt(700) - 100);
      power.add(random.nextBoolean() ? bank : bank.withSwitch(SwitchState.OPEN));
    }
    power.substations(
        plain.power().substations().stream()
            .map(s -> random.nextInt(3) == 0 ? s.withMaxKw(0.4 * s.kva()) : s)
            .toList());
    if (random.nextInt(3) == 0) {
      power.add(
          new Battery(
              "store", "n" + random.nextInt(7), 300, 100, 150, 160, 80, 0.95, 0.95, 0, 1, 1));
    }
    return plain.toBuilder().power(power.build()).repair(repairs.build()).build();
  }

  static Case of(long seed, int nodes, int damages, int crews, int steps) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    double peak = 100.0 * nodes;
    PowerSystem.Builder power =
        PowerSystem.builder(12.47, 0.95, 1.05)
            .add(PowerNode.of("n0"))
            .add(Substation.of("grid", "n0", peak * (0.7 + random.nextInt(3))).withVoltagePu(1.02));
    for (int i = 1; i < nodes; i++) {
      boolean capacitor = random.nextInt(10) == 0;
      double kw = capacitor ? 0 : 20 + random.nextInt(160);
      power.add(
          PowerNode.builder("n" + i)
              .kw(kw)
              .kvar(capacitor ? -150 : kw / 3)
              .weight(random.nextInt(5) == 0 ? 5 : 1)
              .profile("day")
              .build());
      Branch.Builder line = line("l" + i, Math.max(0, i - 1 - random.nextInt(4)), i, peak, random);
      power.add((random.nextInt(5) == 0 ? line.switchState(SwitchState.CLOSED) : line).build());
    }
    for (int k = random.nextInt(3); k > 0; k--) {
      int from = random.nextInt(nodes - 1);
      int to = from + 1 + random.nextInt(nodes - 1 - from);
      power.add(line("tie" + k, from, to, peak, random).switchState(SwitchState.OPEN).build());
    }
    if (seed % 3 == 0) {
      power.add(Substation.of("second", "n" + Math.floorMod(seed / 3, nodes), peak / 2));
    }
    if (random.nextInt(4) == 0) {
      power.coldLoad(new ColdLoad(1.5, 2));
    }
    Repairs.Builder repairs = Repairs.builder();
    List<String> sites = new ArrayList<>(List.of("depot"));
    for (int i : random.ints(1, nodes).distinct().limit(damages).toArray()) {
      double[][] rates = {{1}, {0.5}, {0.34, 0.5}, {0.25, 1}, {0.6, 0.4}};
      Damage damage = Damage.of("l" + i, "site" + i, rates[random.nextInt(rates.length)]);
      repairs.add(random.nextInt(5) == 0 ? damage.withSkill("cable") : damage);
      sites.add(damage.site());
    }
    for (int j = 1; j <= crews; j++) {
      RepairUnit crew = new RepairUnit("crew" + j, sites.get(random.nextInt(3) == 0 ? 1 : 0));
      crew = random.nextInt(4) == 0 ? crew.withSkills("line") : crew;
      repairs.add(
          random.nextInt(5) == 0
              ? crew.withShifts(new Shift(0, steps / 3.0), new Shift(steps / 2.0, steps))
              : crew);
    }
    Travel.Builder travel = Travel.builder().defaultHours(1);
    for (int k = 1; k < sites.size(); k++) {
      travel.route(sites.get(random.nextInt(k)), sites.get(k), random.nextInt(4));
    }
    return Case.builder(Horizon.of(steps, 1), power.build())
        .profile("day", random.doubles(steps, 0.6, 1.1).toArray())
        .repair(repairs.build())
        .travel(travel.build())
        .build();
  }

  private static Branch.Builder line(String id, int from, int to, double peak, Random random) {
    double ohms = 2e6 / peak / peak * (0.5 + 3 * random.nextDouble());
    Branch.Builder line = Branch.builder(id, "n" + from, "n" + to).rOhm(ohms).xOhm(ohms / 2);
    return random.nextInt(4) == 0 ? line.kva(peak * (0.15 + random.nextDouble())) : line;
  }
}
