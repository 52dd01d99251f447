package org.ienr.audit;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.ienr.cases.Asset;
import org.ienr.cases.Case;
import org.ienr.cases.Damage;
import org.ienr.cases.GasSystem;
import org.ienr.cases.PowerSystem;
import org.ienr.plan.FuelPlan;
import org.ienr.plan.GasPlan;
import org.ienr.plan.Plan;
import org.ienr.plan.PowerPlan;

/** Checks that a plan has the case's assets, a value for each step, and only finite numbers. */
record ShapeRules(Case study, Plan plan, Report report) {
  static final String RULE = "shape";

  void check() {
    if (plan.steps() != steps()) {
      report.add(RULE, "plan", "it has " + plan.steps() + " steps and the case has " + steps());
      return;
    }
    power(study.power(), plan.power());
    gas(study.gas(), plan.gas());
    new ResourceShapes(study, plan, report).check();
    each(
        "tank",
        study.fuel().tanks(),
        plan.fuel().tanks(),
        (at, level) -> at.series("level", level));
    each("tanker", study.fuel().tankers(), plan.fuel().tankers(), this::tanker);
    each(
        "repair unit",
        study.repair().units(),
        plan.repair().units(),
        (at, itinerary) -> at.length("itinerary", itinerary.positions().size()));
    eachId(
        "damage",
        Lists.transform(study.repair().damage(), Damage::key),
        plan.repair().damage(),
        (at, state) -> at.series("health", state.health()).flags("working", state.working()));
    each(
        "zone",
        study.demandResponse(),
        plan.zones(),
        (at, state) ->
            at.flags("powerEvent", state.powerEvent())
                .series("kw", state.kw())
                .flags("gasEvent", state.gasEvent())
                .series("sm3h", state.sm3h()));
  }

  private void power(PowerSystem system, PowerPlan power) {
    BiConsumer<Fields, PowerPlan.Flow> flow =
        (at, state) -> at.series("kw", state.kw()).series("kvar", state.kvar());
    each(
        "power node",
        system.nodes(),
        power.nodes(),
        (at, state) -> at.flags("served", state.served()).series("voltagePu", state.voltagePu()));
    each("branch", system.branches(), power.branches(), flow);
    each(
        "switch",
        system.branches().stream().filter(branch -> branch.switchState().isPresent()).toList(),
        power.switches(),
        (at, closed) -> at.flags("closed", closed));
    each(
        "committed generator",
        system.generators().stream().filter(system::commits).toList(),
        power.running(),
        (at, running) -> at.flags("running", running));
    each("capacitor", system.capacitors(), power.capacitors(), (at, on) -> at.flags("on", on));
    each("substation", system.substations(), power.substations(), flow);
    each(
        "generator",
        system.generators(),
        power.generators(),
        (at, state) ->
            at.length("fuel", state.fuel().size())
                .series("kw", state.kw())
                .series("kvar", state.kvar())
                .series("burned", state.burned())
                .series("pipedSm3h", state.pipedSm3h()));
    each(
        "battery",
        system.batteries(),
        power.batteries(),
        (at, state) ->
            at.series("chargeKw", state.chargeKw())
                .series("dischargeKw", state.dischargeKw())
                .series("kvar", state.kvar())
                .series("soc", state.soc()));
  }

  private void gas(GasSystem system, GasPlan gas) {
    each(
        "gas node",
        system.nodes(),
        gas.nodes(),
        (at, state) -> at.flags("served", state.served()).series("kpa", state.kpa()));
    each("pipe", system.pipes(), gas.pipes(), (at, flow) -> at.series("flow", flow));
    each(
        "compressor",
        system.compressors(),
        gas.compressors(),
        (at, state) ->
            at.flags("running", state.running())
                .series("sm3h", state.sm3h())
                .series("kw", state.kw()));
    BiConsumer<Fields, GasPlan.GateState> gate =
        (at, state) -> at.flags("open", state.open()).series("sm3h", state.sm3h());
    each("regulator", system.regulators(), gas.regulators(), gate);
    each("valve", system.valves(), gas.valves(), gate);
    each("gas source", system.sources(), gas.sources(), (at, flow) -> at.series("flow", flow));
    each(
        "gas storage",
        system.storages(),
        gas.storages(),
        (at, state) ->
            at.series("injectSm3h", state.injectSm3h())
                .series("withdrawSm3h", state.withdrawSm3h())
                .series("level", state.level()));
  }

  private void tanker(Fields at, FuelPlan.TankerState state) {
    at.length("itinerary", state.itinerary().positions().size()).series("level", state.level());
    for (FuelPlan.Transfer transfer : state.transfers()) {
      if (transfer.step() < 1 || transfer.step() > steps()) {
        report.add(
            RULE, at.id(), "a transfer is in step " + transfer.step() + ", outside the horizon");
      } else if (!Double.isFinite(transfer.amount())) {
        report
            .at(at.id(), transfer.step())
            .fail(RULE, "a transfer's amount is " + transfer.amount());
      }
    }
  }

  private int steps() {
    return study.horizon().steps();
  }

  private <T> void each(
      String kind,
      List<? extends Asset> assets,
      Map<String, T> states,
      BiConsumer<Fields, T> fields) {
    eachId(kind, Lists.transform(assets, Asset::id), states, fields);
  }

  private <T> void eachId(
      String kind, List<String> ids, Map<String, T> states, BiConsumer<Fields, T> fields) {
    for (String id : ids) {
      T state = states.get(id);
      if (state == null) {
        report.add(RULE, id, "the plan lacks this " + kind);
      } else {
        fields.accept(new Fields(report, kind, id, steps()), state);
      }
    }
    for (String id : Sets.difference(states.keySet(), new HashSet<>(ids))) {
      report.add(RULE, id, "the case has no such " + kind);
    }
  }
}
