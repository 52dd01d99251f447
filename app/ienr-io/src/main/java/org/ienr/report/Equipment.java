package org.ienr.report;

import static org.ienr.plan.internal.Entries.entry;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.ienr.cases.FuelMode;
import org.ienr.cases.FuelType;
import org.ienr.cases.Generator;
import org.ienr.plan.GasPlan;
import org.ienr.plan.PowerPlan;

/** Lists each series that a plan holds for its sources, stores, switches and zones. */
final class Equipment {
  interface Sink {
    void add(String kind, String id, String quantity, IntToDoubleFunction values);
  }

  private Equipment() {}

  static void each(Facts facts, Sink sink) {
    power(facts, sink);
    GasPlan gas = facts.plan.gas();
    gas.sources().forEach((id, flow) -> sink.add("source", id, "sm3h", flow::at));
    gas.storages()
        .forEach(
            (id, state) -> {
              sink.add("storage", id, "inject_sm3h", state.injectSm3h()::at);
              sink.add("storage", id, "withdraw_sm3h", state.withdrawSm3h()::at);
              sink.add("storage", id, "level", state.level()::at);
            });
    gas.compressors()
        .forEach(
            (id, state) -> {
              sink.add("compressor", id, "running", digit(state.running()::at));
              sink.add("compressor", id, "kw", state.kw()::at);
            });
    gas.regulators()
        .forEach((id, state) -> sink.add("regulator", id, "open", digit(state.open()::at)));
    gas.valves().forEach((id, state) -> sink.add("valve", id, "open", digit(state.open()::at)));
    facts.plan.fuel().tanks().forEach((id, level) -> sink.add("tank", id, "level", level::at));
    facts
        .plan
        .fuel()
        .tankers()
        .forEach((id, state) -> sink.add("tanker", id, "level", state.level()::at));
    facts
        .plan
        .zones()
        .forEach(
            (id, state) -> {
              sink.add("zone", id, "cut_kw", state.kw()::at);
              sink.add("zone", id, "cut_sm3h", state.sm3h()::at);
            });
  }

  private static void power(Facts facts, Sink sink) {
    PowerPlan power = facts.plan.power();
    power
        .substations()
        .forEach(
            (id, flow) -> {
              sink.add("substation", id, "kw", flow.kw()::at);
              sink.add("substation", id, "kvar", flow.kvar()::at);
            });
    for (Generator generator : facts.study.power().generators()) {
      PowerPlan.GeneratorState state = entry(power.generators(), generator);
      String id = generator.id();
      sink.add(
          "generator",
          id,
          "running",
          digit(step -> ControlOrders.burning(facts.plan, generator, step).isPresent()));
      sink.add("generator", id, "kw", state.kw()::at);
      sink.add("generator", id, "kvar", state.kvar()::at);
      for (FuelType fuel : FuelType.values()) {
        if (generator.mode(fuel).isPresent()) {
          sink.add(
              "generator",
              id,
              fuel.key() + "_burned",
              step -> state.fuelAt(step) == fuel ? state.burned().at(step) : 0);
        }
      }
      generator
          .gas()
          .flatMap(FuelMode::gasNode)
          .ifPresent(node -> sink.add("generator", id, "piped_sm3h", state.pipedSm3h()::at));
    }
    power
        .batteries()
        .forEach(
            (id, state) -> {
              sink.add(
                  "battery",
                  id,
                  "kw",
                  step -> state.dischargeKw().at(step) - state.chargeKw().at(step));
              sink.add("battery", id, "kvar", state.kvar()::at);
              sink.add("battery", id, "soc", state.soc()::at);
            });
    power.switches().forEach((id, closed) -> sink.add("switch", id, "closed", digit(closed::at)));
  }

  private static IntToDoubleFunction digit(IntPredicate flag) {
    return step -> flag.test(step) ? 1 : 0;
  }
}
