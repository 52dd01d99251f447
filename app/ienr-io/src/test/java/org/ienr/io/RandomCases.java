package org.ienr.io;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Stream;
import org.ienr.cases.AssetKind;
import org.ienr.cases.Battery;
import org.ienr.cases.Branch;
import org.ienr.cases.Case;
import org.ienr.cases.ColdLoad;
import org.ienr.cases.Compressor;
import org.ienr.cases.Connection;
import org.ienr.cases.Coordinates;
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
import org.ienr.cases.MobileBattery;
import org.ienr.cases.MobileGenerator;
import org.ienr.cases.Objective;
import org.ienr.cases.Pipe;
import org.ienr.cases.PowerNode;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.Regulator;
import org.ienr.cases.RepairUnit;
import org.ienr.cases.Repairs;
import org.ienr.cases.ResponseRules;
import org.ienr.cases.Shift;
import org.ienr.cases.Solar;
import org.ienr.cases.Substation;
import org.ienr.cases.SwitchState;
import org.ienr.cases.Tank;
import org.ienr.cases.Tanker;
import org.ienr.cases.Travel;
import org.ienr.cases.Valve;
import org.ienr.cases.Zone;

/** Valid cases with awkward names and numbers, and with each optional part there or not. */
record RandomCases(Random random) {
  static final ImmutableList<String> AWKWARD =
      ImmutableList.of(
          "1.10",
          "007",
          "no",
          "null",
          "~",
          "04:00",
          "<<",
          "a: b",
          "#1",
          "*x",
          "[",
          "é",
          "電",
          "😀",
          "\"q\"",
          "a\\n",
          "it's",
          "1,500",
          "- x",
          "a\u00a0b",
          "plain",
          "Plain",
          "1e3");

  private double amount() {
    return random.nextBoolean()
        ? 1 + random.nextInt(1000)
        : (1 + random.nextDouble()) * Math.pow(10, random.nextInt(20) - 10);
  }

  private double share() {
    return 0.01 + 0.98 * random.nextDouble();
  }

  private <T> Optional<T> maybe(T value) {
    return random.nextBoolean() ? Optional.of(value) : Optional.empty();
  }

  private OptionalDouble maybeNumber(double value) {
    return random.nextBoolean() ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  private ImmutableList<Shift> shifts() {
    return Stream.generate(() -> new Shift(share(), 1 + amount()))
        .limit(random.nextInt(3))
        .collect(toImmutableList());
  }

  private Damage damage(String id, String skill) {
    Damage damage =
        Damage.of(id, id, share(), share())
            .withKind(AssetKind.BRANCH)
            .withFromStep(1 + random.nextInt(2));
    damage = random.nextBoolean() ? damage.withSkill(skill) : damage;
    return random.nextBoolean() ? damage.revisedAt(3, List.of(share())) : damage;
  }

  private void addMobileUnits(PowerSystem.Builder power, String id, String start) {
    power.add(new Connection(id, id));
    maybe(
            new MobileGenerator(
                id, start, amount(), amount(), amount(), 1 + amount(), share(), shifts()))
        .ifPresent(power::add);
    maybe(
            new MobileBattery(
                id, start, amount(), amount(), amount(), amount(), share(), share(), share(),
                shifts()))
        .ifPresent(power::add);
  }

  Case next() {
    List<String> ids = new ArrayList<>(AWKWARD);
    Collections.shuffle(ids, random);
    int steps = 1 + random.nextInt(5);
    String first = ids.get(0);
    PowerSystem.Builder power = PowerSystem.builder(4.8, 0.9, 1.1).add(PowerNode.of(first));
    GasSystem.Builder gas = GasSystem.builder(0, 1e11).add(GasNode.of(first));
    FuelSystem.Builder fuel = FuelSystem.builder();
    Repairs.Builder repair = Repairs.builder();
    Travel.Builder travel = Travel.builder().defaultHours(amount());
    if (random.nextBoolean()) {
      travel.kmPerHour(1 + share()).coordinates(Coordinates.FT).site(first, amount(), -amount());
    }
    List<Zone> zones = new ArrayList<>();
    for (String id : ids.subList(1, 1 + random.nextInt(6))) {
      boolean placed = random.nextBoolean();
      power.add(
          new PowerNode(
              id,
              amount(),
              -amount(),
              maybe(first),
              amount(),
              maybeNumber(share()),
              maybeNumber(1.2),
              placed ? OptionalDouble.of(amount()) : OptionalDouble.empty(),
              placed ? OptionalDouble.of(-amount()) : OptionalDouble.empty(),
              maybe(new ColdLoad(2, amount()))));
      power.add(
          new Branch(
              id,
              first,
              id,
              amount(),
              amount(),
              maybeNumber(amount()),
              maybe(random.nextBoolean() ? SwitchState.OPEN : SwitchState.CLOSED)));
      maybe(new Solar(id, id, amount(), first)).ifPresent(power::add);
      addMobileUnits(power, id, first);
      maybe(new Substation(id, id, amount(), maybeNumber(1), maybe(first))).ifPresent(power::add);
      FuelMode mode =
          FuelMode.builder(amount())
              .point(1 + amount(), 1 + amount())
              .idlePerHour(maybe(share()).orElse(0.0))
              .gasNode(id)
              .build();
      maybe(
              new Generator(
                  id,
                  id,
                  amount(),
                  Optional.empty(),
                  Optional.of(mode),
                  OptionalInt.of(random.nextInt(3)),
                  maybe(share()).orElse(0.0),
                  random.nextBoolean()))
          .ifPresent(power::add);
      maybe(
              new Battery(
                  id,
                  id,
                  amount(),
                  amount(),
                  amount(),
                  amount(),
                  amount(),
                  share(),
                  share(),
                  0,
                  1,
                  share(),
                  random.nextBoolean()))
          .ifPresent(power::add);
      gas.add(
          new GasNode(
              id,
              amount(),
              maybe(first),
              amount(),
              maybeNumber(amount()),
              maybeNumber(1e11),
              OptionalDouble.of(-amount()),
              OptionalDouble.of(amount())));
      maybe(new Pipe(id, first, id, amount(), amount())).ifPresent(gas::add);
      maybe(new Compressor(id, first, id, id, amount(), 1, 1 + share(), amount(), amount()))
          .ifPresent(gas::add);
      maybe(new GasSource(id, id, 1 + amount(), random.nextInt(2), maybe(first)))
          .ifPresent(gas::add);
      maybe(
              new Regulator(
                  id, first, id, amount(), random.nextInt(2) * 0.005, maybe(share()).orElse(1.0)))
          .ifPresent(gas::add);
      maybe(new Valve(id, id, first, amount())).ifPresent(gas::add);
      maybe(
              new GasStorage(
                  id, id, id, maybe(id), amount(), 0, amount(), amount(), share(), share(),
                  amount(), amount(), amount()))
          .ifPresent(gas::add);
      FuelType type = random.nextBoolean() ? FuelType.DIESEL : FuelType.GAS;
      maybe(new Tank(id, type, id, amount(), 0)).ifPresent(fuel::add);
      maybe(new Tanker(id, type, first, amount(), 0, amount(), amount(), shifts()))
          .ifPresent(fuel::add);
      maybe(
              new RepairUnit(
                  id, first, ImmutableList.copyOf(ids.subList(0, random.nextInt(3))), shifts()))
          .ifPresent(repair::add);
      maybe(damage(id, first)).ifPresent(repair::add);
      travel.route(first, id, amount());
      ResponseRules rules = new ResponseRules(0, share(), amount(), 0, amount(), amount());
      Zone.Builder zone =
          Zone.builder(id).maxCombinedShare(share()).exclusive(random.nextBoolean());
      zones.add(
          (random.nextBoolean() ? zone.powerNode(id).power(rules) : zone.gasNode(id).gas(rules))
              .build());
    }
    maybe(random.nextInt(3)).ifPresent(power::maxSwitchOperations);
    maybe(new ColdLoad(1 + share(), amount())).ifPresent(power::coldLoad);
    Horizon horizon =
        new Horizon(
            steps, share(), maybe(LocalTime.ofNanoOfDay(random.nextLong(86_400_000_000_000L))));
    Case.Builder built =
        Case.builder(horizon, power.build())
            .profile(first, random.doubles(steps).toArray())
            .fuel(fuel.build())
            .gas(gas.build())
            .demandResponse(zones)
            .repair(repair.build())
            .travel(travel.build());
    maybe(" two\nlines \033\ud800 " + ids.get(1)).ifPresent(built::name);
    maybe(new Objective(amount(), 1, amount(), 0, amount(), 0.001, random.nextBoolean(), share()))
        .ifPresent(built::objective);
    maybe(List.of(1, steps + 1)).ifPresent(built::newsSteps);
    return built.build();
  }
}
