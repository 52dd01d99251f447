package org.ienr.audit;

import static org.ienr.cases.internal.UserText.quote;
import static org.ienr.plan.internal.Entries.entry;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.ienr.audit.Report.Scale;
import org.ienr.cases.Case;
import org.ienr.cases.FuelMode;
import org.ienr.cases.FuelType;
import org.ienr.cases.GasStorage;
import org.ienr.cases.Generator;
import org.ienr.cases.Tank;
import org.ienr.cases.Tanker;
import org.ienr.plan.Availability;
import org.ienr.plan.FuelPlan;
import org.ienr.plan.GasPlan;
import org.ienr.plan.Itinerary;
import org.ienr.plan.Plan;
import org.ienr.plan.PowerPlan;
import org.ienr.plan.ResourcePlan;

/** Checks the exchange of fuel between tankers, tanks, gas storages and generators: (3). */
final class FuelRules {
  private final Case study;
  private final Plan plan;
  private final Report report;
  private final Availability available;
  private final Map<String, Store> tanks = new HashMap<>();
  private final Map<String, Store> storages = new HashMap<>();

  FuelRules(Case study, Plan plan, Report report) {
    this.study = study;
    this.plan = plan;
    this.report = report;
    this.available = Availability.of(study, plan);
    for (Tank tank : study.fuel().tanks()) {
      tanks.put(tank.id(), new Store(tank.fuel(), Optional.of(tank.site()), plan.steps()));
    }
    for (GasStorage storage : study.gas().storages()) {
      storages.put(storage.id(), new Store(FuelType.GAS, storage.site(), plan.steps()));
    }
  }

  static String unit(FuelType fuel) {
    return fuel == FuelType.DIESEL ? "L" : "Sm3";
  }

  void check() {
    study.fuel().tankers().forEach(this::tanker);
    study.power().generators().forEach(this::draw);
    for (ResourcePlan resource : plan.resources()) {
      resource
          .tanks()
          .forEach(
              (tank, feed) -> {
                for (int step = 1; step <= plan.steps(); step++) {
                  entry(tanks, tank).gain[step] += feed.at(step);
                }
              });
    }
    for (Tank tank : study.fuel().tanks()) {
      Store store = entry(tanks, tank);
      String dieselRule = store.feedsGenerator ? "3d" : "3c";
      Stock.ofFuel(
              tank.fuel() == FuelType.GAS ? "3i" : dieselRule,
              tank.fuel(),
              tank.initial(),
              tank.capacity())
          .replay(report, tank, entry(plan.fuel().tanks(), tank), step -> store.gain[step]);
    }
    study.gas().storages().forEach(this::storage);
  }

  private void tanker(Tanker tanker) {
    FuelPlan.TankerState state = entry(plan.fuel().tankers(), tanker);
    boolean diesel = tanker.fuel() == FuelType.DIESEL;
    String rule = diesel ? "3b" : "3f";
    double[] loaded = new double[plan.steps() + 1];
    double[] unloaded = new double[plan.steps() + 1];
    for (FuelPlan.Transfer transfer : state.transfers()) {
      loaded[transfer.step()] += Math.max(0, -transfer.amount());
      unloaded[transfer.step()] += Math.max(0, transfer.amount());
      deliver(rule, tanker, state.itinerary().at(transfer.step()), transfer);
    }
    double mostLoaded = tanker.loadPerHour() * study.horizon().stepHours();
    double mostUnloaded = tanker.unloadPerHour() * study.horizon().stepHours();
    String unit = unit(tanker.fuel());
    for (int step = 1; step <= plan.steps(); step++) {
      Report.Spot at = report.at(tanker, step);
      if (!tanker.isOnDuty(study.horizon(), step)) {
        at.equal(
            "shift",
            "while it is off duty, the fuel exchanged",
            loaded[step] + unloaded[step],
            0,
            Scale.of(tanker.capacity(), unit));
      }
      at.atMost(rule, "the fuel loaded", loaded[step], mostLoaded, Scale.of(mostLoaded, unit));
      at.atMost(
          rule, "the fuel unloaded", unloaded[step], mostUnloaded, Scale.of(mostUnloaded, unit));
    }
    Stock.ofFuel(diesel ? "3a" : "3e", tanker.fuel(), tanker.initial(), tanker.capacity())
        .replay(report, tanker, state.level(), step -> loaded[step] - unloaded[step]);
  }

  private void deliver(
      String rule, Tanker tanker, Itinerary.Position position, FuelPlan.Transfer transfer) {
    Report.Spot at = report.at(tanker, transfer.step());
    Store store = (transfer.gasStorage() ? storages : tanks).get(transfer.store());
    String name = (transfer.gasStorage() ? "gas storage " : "tank ") + quote(transfer.store());
    if (store == null) {
      at.fail(rule, "the case has no " + name);
      return;
    }
    store.gain[transfer.step()] += transfer.amount();
    store.exchanged[transfer.step()] += Math.abs(transfer.amount());
    if (store.fuel != tanker.fuel()) {
      at.fail(
          rule,
          "it carries " + tanker.fuel().key() + " and " + name + " holds " + store.fuel.key());
    } else if (store.site.filter(position::parkedAt).isEmpty()) {
      at.equal(
          rule,
          "away from " + name + ", the fuel exchanged with it",
          transfer.amount(),
          0,
          Scale.of(tanker.capacity(), unit(tanker.fuel())));
    }
  }

  private void draw(Generator generator) {
    PowerPlan.GeneratorState state = entry(plan.power().generators(), generator);
    for (FuelType fuel : FuelType.values()) {
      Optional<String> tank = generator.mode(fuel).flatMap(FuelMode::tank);
      if (tank.isEmpty()) {
        continue;
      }
      Store store = entry(tanks, tank.get());
      store.feedsGenerator = true;
      for (int step = 1; step <= plan.steps(); step++) {
        if (state.fuelAt(step) == fuel) {
          store.gain[step] -=
              state.burned().at(step) - state.pipedSm3h().at(step) * study.horizon().stepHours();
        }
      }
    }
  }

  private void storage(GasStorage storage) {
    GasPlan.StorageState state = entry(plan.gas().storages(), storage);
    double[] gain = entry(storages, storage).gain;
    Scale in = Scale.of(storage.maxInjectSm3h(), "Sm3/h");
    Scale out = Scale.of(storage.maxWithdrawSm3h(), "Sm3/h");
    for (int step = 1; step <= plan.steps(); step++) {
      Report.Spot at = report.at(storage, step);
      double inject = state.injectSm3h().at(step);
      double withdraw = state.withdrawSm3h().at(step);
      at.within("3h", "the injection", inject, 0, storage.maxInjectSm3h(), in);
      at.within("3h", "the withdrawal", withdraw, 0, storage.maxWithdrawSm3h(), out);
      if (!available.inService(storage, step)) {
        double moved =
            inject
                + withdraw
                + entry(storages, storage).exchanged[step] / study.horizon().stepHours();
        at.equal("outage", "while it is damaged, the gas moved", moved, 0, in.wider(out));
      }
      if (!in.forgives(inject) && !out.forgives(withdraw)) {
        at.fail("3h", "it injects and withdraws at once");
      }
      gain[step] +=
          (storage.injectEfficiency() * inject - withdraw / storage.withdrawEfficiency())
              * study.horizon().stepHours();
    }
    Stock.ofFuel("3g", FuelType.GAS, storage.initial(), storage.capacity())
        .replay(report, storage, state.level(), step -> gain[step]);
  }

  /** A tank or gas storage, and what it gains in each step. */
  private static final class Store {
    final FuelType fuel;
    final Optional<String> site;
    final double[] gain;
    final double[] exchanged;
    boolean feedsGenerator;

    Store(FuelType fuel, Optional<String> site, int steps) {
      this.fuel = fuel;
      this.site = site;
      this.gain = new double[steps + 1];
      this.exchanged = new double[steps + 1];
    }
  }
}
