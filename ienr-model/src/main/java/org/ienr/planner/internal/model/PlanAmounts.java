package org.ienr.planner.internal.model;

import org.ienr.cases.Battery;
import org.ienr.cases.Branch;
import org.ienr.cases.Compressor;
import org.ienr.cases.GasStorage;
import org.ienr.cases.Pipe;
import org.ienr.cases.Substation;
import org.ienr.modeling.Point;
import org.ienr.modeling.Range;
import org.ienr.plan.FuelPlan;
import org.ienr.plan.GasPlan;
import org.ienr.plan.Plan;
import org.ienr.plan.PowerPlan;
import org.ienr.plan.Series;
import org.ienr.planner.internal.model.PlanCopier.Lookup;
import org.ienr.restoration.GasSide;
import org.ienr.restoration.PowerSide;
import org.ienr.restoration.Restoration;

/** Turns a plan's flows, voltages and pressures into values of a model's variables. */
public final class PlanAmounts {
  private final Restoration r;
  private final Plan plan;
  private final PlanCopier copier;

  private PlanAmounts(Restoration r, Plan plan) {
    this.r = r;
    this.plan = plan;
    copier = new PlanCopier(r, plan);
  }

  /** Returns all flows, voltages and pressures. The levels follow from them. */
  public static Point of(Restoration r, Plan plan) {
    PlanAmounts amounts = new PlanAmounts(r, plan);
    amounts.power();
    amounts.powerNetwork();
    amounts.gas();
    amounts.gasNetwork();
    amounts.transfers();
    return amounts.copier.point.build();
  }

  private void power() {
    Lookup<Battery, PowerPlan.BatteryState> battery = k -> plan.power().batteries().get(k.id());
    copier.copy(
        r.fuel.modes,
        r.fuel.kw,
        copier::generator,
        (m, state, t) -> state.fuelAt(t) == m.fuel() ? state.kw().at(t) : 0);
    copier.copy(
        r.fuel.modes,
        r.fuel.kvar,
        copier::generator,
        (m, state, t) -> state.fuelAt(t) == m.fuel() ? state.kvar().at(t) : 0);
    copier.copy(
        r.fuel.modes,
        r.fuel.burned,
        copier::generator,
        (m, state, t) -> state.fuelAt(t) == m.fuel() ? state.burned().at(t) : 0);
    copier.copy(
        r.power.batteries, r.power.charge, battery, (k, state, t) -> state.chargeKw().at(t));
    copier.copy(
        r.power.batteries, r.power.discharge, battery, (k, state, t) -> state.dischargeKw().at(t));
    copier.copy(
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
    copier.copy(
        r.fuel.modes,
        r.fuel.piped,
        copier::generator,
        (m, state, t) -> state.fuelAt(t) == m.fuel() ? state.pipedSm3h().at(t) : 0);

    copier.copy(r.gas.storages, r.gas.inject, storage, (k, state, t) -> state.injectSm3h().at(t));
    copier.copy(
        r.gas.storages, r.gas.withdraw, storage, (k, state, t) -> state.withdrawSm3h().at(t));
  }

  private void powerNetwork() {
    PowerSide power = r.power;
    Lookup<Branch, PowerPlan.Flow> branch = b -> plan.power().branches().get(b.id());
    Lookup<Substation, PowerPlan.Flow> substation = s -> plan.power().substations().get(s.id());
    copier.copy(power.branches, power.p, branch, (b, flow, t) -> flow.kw().at(t));
    copier.copy(power.branches, power.q, branch, (b, flow, t) -> flow.kvar().at(t));
    copier.copy(power.substations, power.gridKw, substation, (s, flow, t) -> flow.kw().at(t));
    copier.copy(power.substations, power.gridKvar, substation, (s, flow, t) -> flow.kvar().at(t));
    copier.copy(
        power.batteries,
        power.batteryKvar,
        k -> plan.power().batteries().get(k.id()),
        (k, state, t) -> state.kvar().at(t));
    copier.copy(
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

    copier.copy(gas.pipes, gas.flow, pipe, (p, flow, t) -> flow.at(t));
    copier.copy(
        gas.pipes,
        gas.forward,
        pipe,
        (p, flow, t) -> flow.at(t) == 0 ? Double.NaN : flow.at(t) > 0 ? 1 : 0);
    copier.copy(gas.pipes, gas.drop, pipe, (p, flow, t) -> p.weymouth() * Math.pow(flow.at(t), 2));
    copier.copy(
        gas.nodes,
        gas.pressure2,
        i -> plan.gas().nodes().get(i.id()),
        (i, state, t) -> Math.pow(state.kpa().at(t), 2));
    copier.copy(gas.compressors, gas.throughput, compressor, (k, state, t) -> state.sm3h().at(t));
    copier.copy(gas.compressors, gas.compressorKw, compressor, (k, state, t) -> state.kw().at(t));
    copier.copy(gas.gates, gas.gateFlow, copier::gate, (k, state, t) -> state.sm3h().at(t));
    copier.copy(
        gas.sources,
        gas.output,
        k -> plan.gas().sources().get(k.id()),
        (k, output, t) -> output.at(t));
  }

  private void transfers() {
    copier.copy(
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
}
