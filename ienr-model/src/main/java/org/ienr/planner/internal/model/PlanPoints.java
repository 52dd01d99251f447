package org.ienr.planner.internal.model;

import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ienr.cases.Battery;
import org.ienr.cases.Branch;
import org.ienr.cases.Compressor;
import org.ienr.cases.Damage;
import org.ienr.cases.GasStorage;
import org.ienr.cases.Pipe;
import org.ienr.cases.Substation;
import org.ienr.cases.Tanker;
import org.ienr.cases.Valve;
import org.ienr.modeling.Function3;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Pair;
import org.ienr.modeling.Point;
import org.ienr.modeling.Range;
import org.ienr.modeling.Step;
import org.ienr.modeling.Vars2;
import org.ienr.plan.FuelPlan;
import org.ienr.plan.GasPlan;
import org.ienr.plan.Itinerary;
import org.ienr.plan.Plan;
import org.ienr.plan.PowerPlan;
import org.ienr.plan.RepairPlan;
import org.ienr.plan.Series;
import org.ienr.planner.internal.History;
import org.ienr.planner.internal.schedule.Jobs;
import org.ienr.restoration.Fleet;
import org.ienr.restoration.FuelSide;
import org.ienr.restoration.GasSide;
import org.ienr.restoration.PowerSide;
import org.ienr.restoration.Restoration;
import org.jspecify.annotations.Nullable;

/**
 * Turns a plan's decisions into values of a model's variables, for the assets and steps that both
 * have.
 */
public final class PlanPoints {
  private final Restoration r;
  private final Plan plan;
  private final Point.Builder point;

  private PlanPoints(Restoration r, Plan plan) {
    this.r = r;
    this.plan = plan;
    point = Point.builder(r.model);
  }

  /** Returns the yes-or-no decisions. A vehicle stays where the plan, or its duty, leaves it. */
  public static Point decisions(Restoration r, Plan plan) {
    PlanPoints points = new PlanPoints(r, plan);
    points.routes();
    points.states();
    return points.point.build();
  }

  /** Returns all flows, voltages and pressures. The levels follow from them. */
  public static Point amounts(Restoration r, Plan plan) {
    PlanPoints points = new PlanPoints(r, plan);
    points.power();
    points.powerNetwork();
    points.gas();
    points.gasNetwork();
    points.transfers();
    return points.point.build();
  }

  /** Sets the crews' variables, and which assets work in the open steps. */
  public static void writeRepairs(
      Restoration r, Jobs jobs, RepairPlan repairs, Point.Builder point) {
    r.repair.fleet.routing().write(repairs.units(), point);
    int[][] teams = jobs.teams(repairs.units());
    for (Damage i : r.repair.damage) {
      for (Step t : r.steps) {
        if (!jobs.history.isPast(t)) {
          point.set(
              r.repair.working.at(i, t), entry(repairs.damage(), i.key()).working().at(t.number()));
        }
        point.set(r.repair.crews.at(i, t), teams[r.repair.damage.indexOf(i)][t.number()]);
      }
    }
  }

  public static void writeTankers(
      Restoration r, Map<String, Itinerary> itineraries, Point.Builder point) {
    r.fuel.fleet.routing().write(itineraries, point);
    for (Pair<Tanker, String> stop : r.fuel.stops) {
      Itinerary itinerary = entry(itineraries, stop.first());
      r.steps.forEach(
          t ->
              point.set(
                  r.fuel.parked.at(stop, t), itinerary.at(t.number()).parkedAt(stop.second())));
    }
  }

  private void routes() {
    History whole = new History(Optional.of(plan), r.steps.size() + 1);
    Function<Fleet, Map<String, Itinerary>> itineraries =
        fleet -> whole.parked(r.input, fleet.units.asList());
    writeTankers(r, itineraries.apply(r.fuel.fleet), point);
    for (Fleet fleet : Iterables.concat(List.of(r.repair.fleet), r.addedFleets())) {
      fleet.routing().write(itineraries.apply(fleet), point);
    }
  }

  private void states() {
    PowerPlan power = plan.power();
    GasPlan gas = plan.gas();
    flags(
        r.repair.damage,
        r.repair.working,
        i -> plan.repair().damage().get(i.key()),
        (i, state, t) -> state.working().at(t));
    flags(
        r.power.loads,
        r.power.served,
        i -> power.nodes().get(i.id()),
        (i, state, t) -> state.served().at(t));
    flags(
        r.power.switches,
        r.power.closed,
        b -> power.switches().get(b.id()),
        (b, closed, t) -> closed.at(t));
    flags(
        r.gas.loads,
        r.gas.served,
        i -> gas.nodes().get(i.id()),
        (i, state, t) -> state.served().at(t));
    flags(
        r.gas.compressors,
        r.gas.running,
        k -> gas.compressors().get(k.id()),
        (k, state, t) -> state.running().at(t));
    flags(r.gas.gates, r.gas.open, this::gate, (k, state, t) -> state.open().at(t));
    flags(
        r.fuel.modes, r.fuel.inUse, this::generator, (m, state, t) -> state.fuelAt(t) == m.fuel());
    flags(
        r.fuel.committed,
        r.fuel.running,
        m -> power.running().get(m.generator().id()),
        (m, running, t) ->
            running.at(t) && entry(power.generators(), m.generator()).fuelAt(t) == m.fuel());
    flags(
        r.response.programs,
        r.response.event,
        z -> plan.zones().get(z.zone().id()),
        (z, state, t) -> (z.isPower() ? state.powerEvent() : state.gasEvent()).at(t));
  }

  private void power() {
    Lookup<Battery, PowerPlan.BatteryState> battery = k -> plan.power().batteries().get(k.id());
    copy(
        r.fuel.modes,
        r.fuel.kw,
        this::generator,
        (m, state, t) -> state.fuelAt(t) == m.fuel() ? state.kw().at(t) : 0);
    copy(
        r.fuel.modes,
        r.fuel.kvar,
        this::generator,
        (m, state, t) -> state.fuelAt(t) == m.fuel() ? state.kvar().at(t) : 0);
    copy(
        r.fuel.modes,
        r.fuel.burned,
        this::generator,
        (m, state, t) -> state.fuelAt(t) == m.fuel() ? state.burned().at(t) : 0);
    copy(r.power.batteries, r.power.charge, battery, (k, state, t) -> state.chargeKw().at(t));
    copy(r.power.batteries, r.power.discharge, battery, (k, state, t) -> state.dischargeKw().at(t));
    copy(
        r.response.programs,
        r.response.share,
        z -> plan.zones().get(z.zone().id()),
        (z, state, t) -> {
          double most = Range.of(r.response.reduction(z, r.steps.at(t))).max();
          return most > 0
              ? (z.isPower() ? state.kw() : state.sm3h()).at(t) / most * z.rules().maxShare()
              : Double.NaN;
        });
  }

  private void gas() {
    Lookup<GasStorage, GasPlan.StorageState> storage = k -> plan.gas().storages().get(k.id());
    copy(
        r.fuel.modes,
        r.fuel.piped,
        this::generator,
        (m, state, t) -> state.fuelAt(t) == m.fuel() ? state.pipedSm3h().at(t) : 0);

    copy(r.gas.storages, r.gas.inject, storage, (k, state, t) -> state.injectSm3h().at(t));
    copy(r.gas.storages, r.gas.withdraw, storage, (k, state, t) -> state.withdrawSm3h().at(t));
  }

  private void powerNetwork() {
    PowerSide power = r.power;
    Lookup<Branch, PowerPlan.Flow> branch = b -> plan.power().branches().get(b.id());
    Lookup<Substation, PowerPlan.Flow> substation = s -> plan.power().substations().get(s.id());
    copy(power.branches, power.p, branch, (b, flow, t) -> flow.kw().at(t));
    copy(power.branches, power.q, branch, (b, flow, t) -> flow.kvar().at(t));
    copy(power.substations, power.gridKw, substation, (s, flow, t) -> flow.kw().at(t));
    copy(power.substations, power.gridKvar, substation, (s, flow, t) -> flow.kvar().at(t));
    copy(
        power.batteries,
        power.batteryKvar,
        k -> plan.power().batteries().get(k.id()),
        (k, state, t) -> state.kvar().at(t));
    copy(
        power.nodes,
        power.voltage2,
        i -> plan.power().nodes().get(i.id()),
        (i, state, t) -> Math.pow(state.voltagePu().at(t), 2));
  }

  private void gasNetwork() {
    GasSide gas = r.gas;
    Lookup<Pipe, Series> pipe = p -> plan.gas().pipes().get(p.id());
    Lookup<Compressor, GasPlan.CompressorState> compressor =
        k -> plan.gas().compressors().get(k.id());

    copy(gas.pipes, gas.flow, pipe, (p, flow, t) -> flow.at(t));
    copy(
        gas.pipes,
        gas.forward,
        pipe,
        (p, flow, t) -> flow.at(t) == 0 ? Double.NaN : flow.at(t) > 0 ? 1 : 0);
    copy(gas.pipes, gas.drop, pipe, (p, flow, t) -> p.weymouth() * Math.pow(flow.at(t), 2));
    copy(
        gas.nodes,
        gas.pressure2,
        i -> plan.gas().nodes().get(i.id()),
        (i, state, t) -> Math.pow(state.kpa().at(t), 2));
    copy(gas.compressors, gas.throughput, compressor, (k, state, t) -> state.sm3h().at(t));
    copy(gas.compressors, gas.compressorKw, compressor, (k, state, t) -> state.kw().at(t));
    copy(gas.gates, gas.gateFlow, this::gate, (k, state, t) -> state.sm3h().at(t));
    copy(
        gas.sources,
        gas.output,
        k -> plan.gas().sources().get(k.id()),
        (k, output, t) -> output.at(t));
  }

  private void transfers() {
    copy(
        r.fuel.hookups,
        r.fuel.handover,
        h -> plan.fuel().tankers().get(h.first().id()),
        (h, state, t) ->
            state.transfers().stream()
                .filter(
                    transfer ->
                        transfer.step() == t
                            && transfer.store().equals(h.second().asset().id())
                            && transfer.gasStorage() == (h.second().asset() instanceof GasStorage))
                .mapToDouble(FuelPlan.Transfer::amount)
                .sum());
  }

  private PowerPlan.@Nullable GeneratorState generator(FuelSide.Mode mode) {
    return plan.power().generators().get(mode.generator().id());
  }

  private GasPlan.@Nullable GateState gate(GasSide.Link link) {
    return (link.asset() instanceof Valve ? plan.gas().valves() : plan.gas().regulators())
        .get(link.asset().id());
  }

  private interface Lookup<A, S> {
    @Nullable S find(A asset);
  }

  private <A, S> void flags(
      IndexSet<A> assets,
      Vars2<A, Step> family,
      Lookup<A, S> states,
      Function3<A, S, Integer, Boolean> isOn) {
    copy(assets, family, states, (asset, state, t) -> isOn.apply(asset, state, t) ? 1.0 : 0.0);
  }

  /** A value of NaN leaves the variable unset. */
  private <A, S> void copy(
      IndexSet<A> assets,
      Vars2<A, Step> family,
      Lookup<A, S> states,
      Function3<A, S, Integer, Double> values) {
    for (A asset : assets) {
      S state = states.find(asset);
      for (int t = 1; state != null && t <= Math.min(plan.steps(), r.steps.size()); t++) {
        double value = values.apply(asset, state, t);
        if (!Double.isNaN(value)) {
          point.set(family.at(asset, r.steps.at(t)), value);
        }
      }
    }
  }
}
