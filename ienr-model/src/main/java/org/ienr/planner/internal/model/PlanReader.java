package org.ienr.planner.internal.model;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static com.google.common.collect.ImmutableMap.toImmutableMap;
import static java.util.Objects.requireNonNull;
import static org.ienr.modeling.Algebra.constant;
import static org.ienr.modeling.Algebra.sum;
import static org.ienr.planner.internal.ById.byId;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ienr.cases.Asset;
import org.ienr.cases.GasStorage;
import org.ienr.cases.Generator;
import org.ienr.cases.Regulator;
import org.ienr.cases.Tanker;
import org.ienr.cases.Valve;
import org.ienr.cases.Zone;
import org.ienr.modeling.Expr;
import org.ienr.modeling.Pair;
import org.ienr.modeling.Point;
import org.ienr.modeling.Step;
import org.ienr.modeling.Vars2;
import org.ienr.plan.Flags;
import org.ienr.plan.FuelPlan;
import org.ienr.plan.GasPlan;
import org.ienr.plan.Itinerary;
import org.ienr.plan.Plan;
import org.ienr.plan.PowerPlan;
import org.ienr.plan.RepairPlan;
import org.ienr.plan.Series;
import org.ienr.plan.ZonePlan;
import org.ienr.planner.internal.History;
import org.ienr.planner.internal.schedule.Jobs;
import org.ienr.restoration.FuelSide;
import org.ienr.restoration.FuelSide.Mode;
import org.ienr.restoration.GasSide;
import org.ienr.restoration.PowerSide;
import org.ienr.restoration.ResponseSide.Program;
import org.ienr.restoration.Restoration;

/** Reads a plan from a feasible point of a restoration model. */
public final class PlanReader {
  private static final double LEAST_TRANSFER = 1e-9;

  private final Restoration r;
  private final Point point;

  private PlanReader(Restoration r, Point point) {
    this.r = r;
    this.point = point;
  }

  public static Plan read(Restoration r, Point point) {
    PlanReader reader = new PlanReader(r, point);
    return new Plan(
        r.steps.size(),
        reader.power(),
        reader.gas(),
        reader.fuel(),
        reader.repair(),
        byId(r.response.zones, reader::zone),
        r.resources().stream().map(resource -> resource.read(point)).collect(toImmutableList()));
  }

  private PowerPlan power() {
    PowerSide power = r.power;
    return new PowerPlan(
        byId(
            power.nodes,
            i ->
                new PowerPlan.NodeState(
                    flags(t -> power.loads.contains(i) ? power.served.at(i, t) : constant(0)),
                    root(power.voltage2, i))),
        byId(power.branches, b -> new PowerPlan.Flow(series(power.p, b), series(power.q, b))),
        byId(
            power.substations,
            s -> new PowerPlan.Flow(series(power.gridKw, s), series(power.gridKvar, s))),
        byId(r.fuel.generators, this::generator),
        byId(
            power.batteries,
            k ->
                new PowerPlan.BatteryState(
                    series(power.charge, k),
                    series(power.discharge, k),
                    series(power.batteryKvar, k),
                    series(power.soc, k))),
        byId(power.switches, b -> flags(t -> power.closed.at(b, t))),
        byId(
            r.fuel.generators.where(r.input.power()::commits),
            k -> flags(t -> sum(r.fuel.modesOf(k), m -> r.fuel.running.at(m, t)))),
        byId(power.capacitors, k -> flags(t -> power.connected.at(k, t))));
  }

  private PowerPlan.GeneratorState generator(Generator generator) {
    FuelSide fuel = r.fuel;
    List<Mode> modes = fuel.modesOf(generator);
    Function<Vars2<Mode, Step>, Series> total =
        family -> series(t -> sum(modes, m -> family.at(m, t)));
    return new PowerPlan.GeneratorState(
        r.steps.stream()
            .map(
                t ->
                    Collections.max(
                            modes,
                            Comparator.comparingDouble(m -> point.value(fuel.inUse.at(m, t))))
                        .fuel())
            .collect(toImmutableList()),
        total.apply(fuel.kw),
        total.apply(fuel.kvar),
        total.apply(fuel.burned),
        total.apply(fuel.piped));
  }

  private GasPlan gas() {
    GasSide gas = r.gas;
    return new GasPlan(
        byId(
            gas.nodes,
            i ->
                new GasPlan.NodeState(
                    flags(t -> gas.loads.contains(i) ? gas.served.at(i, t) : constant(0)),
                    root(gas.pressure2, i))),
        byId(gas.pipes, p -> series(gas.flow, p)),
        byId(
            gas.compressors,
            k ->
                new GasPlan.CompressorState(
                    flags(t -> gas.running.at(k, t)),
                    series(gas.throughput, k),
                    series(gas.compressorKw, k))),
        byId(gas.sources, k -> series(gas.output, k)),
        byId(
            gas.storages,
            k ->
                new GasPlan.StorageState(
                    series(gas.inject, k),
                    series(gas.withdraw, k),
                    series(r.fuel.stock, FuelSide.Store.of(k)))),
        gates(Regulator.class),
        gates(Valve.class));
  }

  private ImmutableMap<String, GasPlan.GateState> gates(Class<? extends Asset> kind) {
    return r.gas.gates.stream()
        .filter(k -> kind.isInstance(k.asset()))
        .collect(
            toImmutableMap(
                k -> k.asset().id(),
                k ->
                    new GasPlan.GateState(
                        flags(t -> r.gas.open.at(k, t)), series(r.gas.gateFlow, k))));
  }

  private FuelPlan fuel() {
    Map<String, Itinerary> itineraries = r.fuel.fleet.routing().read(point);
    return new FuelPlan(
        byId(r.input.fuel().tanks(), tank -> series(r.fuel.stock, FuelSide.Store.of(tank))),
        byId(
            r.fuel.tankers,
            j ->
                new FuelPlan.TankerState(
                    requireNonNull(itineraries.get(j.id())),
                    series(r.fuel.level, j),
                    transfers(j))));
  }

  private ImmutableList<FuelPlan.Transfer> transfers(Tanker tanker) {
    ImmutableList.Builder<FuelPlan.Transfer> transfers = ImmutableList.builder();
    for (Step t : r.steps) {
      for (Pair<Tanker, FuelSide.Store> h : r.fuel.hookupsOf(tanker)) {
        double amount = point.value(r.fuel.handover.at(h, t));
        if (Math.abs(amount) >= LEAST_TRANSFER && point.isOn(r.fuel.connected.at(h, t))) {
          Asset store = h.second().asset();
          transfers.add(
              new FuelPlan.Transfer(t.number(), store.id(), store instanceof GasStorage, amount));
        }
      }
    }
    return transfers.build();
  }

  private RepairPlan repair() {
    ImmutableMap<String, Itinerary> itineraries = r.repair.fleet.routing().read(point);
    return new Jobs(r.input, History.NONE)
        .plan(
            itineraries,
            (job, t) ->
                point.isOn(r.repair.working.at(r.repair.damage.asList().get(job), r.steps.at(t))));
  }

  private ZonePlan zone(Zone zone) {
    List<Program> power = r.response.programsOf(zone).stream().filter(Program::isPower).toList();
    List<Program> gas = r.response.programsOf(zone).stream().filter(z -> !z.isPower()).toList();
    Function<List<Program>, Flags> events =
        side -> flags(t -> sum(side, z -> r.response.event.at(z, t)));
    Function<List<Program>, Series> reductions =
        side -> series(t -> sum(side, z -> r.response.reduction(z, t)));
    return new ZonePlan(
        events.apply(power), reductions.apply(power), events.apply(gas), reductions.apply(gas));
  }

  private <A> Series series(Vars2<A, Step> family, A asset) {
    return series(t -> family.at(asset, t));
  }

  private Series series(Function<Step, Expr> amount) {
    return r.series(point, amount);
  }

  private <A> Series root(Vars2<A, Step> squares, A asset) {
    return Series.of(
        r.steps.size(), t -> Math.sqrt(Math.max(0, point.value(squares.at(asset, r.steps.at(t))))));
  }

  private Flags flags(Function<Step, Expr> binary) {
    return Flags.of(r.steps.size(), t -> point.isOn(binary.apply(r.steps.at(t))));
  }
}
