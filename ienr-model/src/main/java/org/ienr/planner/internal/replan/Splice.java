package org.ienr.planner.internal.replan;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;
import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ienr.cases.Case;
import org.ienr.plan.Flags;
import org.ienr.plan.FuelPlan;
import org.ienr.plan.GasPlan;
import org.ienr.plan.Itinerary;
import org.ienr.plan.Plan;
import org.ienr.plan.PowerPlan;
import org.ienr.plan.RepairPlan;
import org.ienr.plan.ResourcePlan;
import org.ienr.plan.Series;
import org.ienr.plan.ZonePlan;
import org.ienr.planner.internal.History;
import org.ienr.planner.internal.Journey;
import org.ienr.planner.internal.Units;
import org.ienr.restoration.Fleet;

/**
 * Puts an earlier plan's past steps into a new plan, which may lack them, or have a solver's copy
 * with other roundings and with crews swapped that are alike.
 */
public final class Splice {
  private final int at;

  private Splice(int at) {
    this.at = at;
  }

  public static Plan of(Case input, History history, Plan next) {
    if (history.past().isEmpty()) {
      return next;
    }
    Plan old = history.plan().get();
    Splice splice = new Splice(history.firstOpenStep());
    return new Plan(
        next.steps(),
        splice.power(old.power(), next.power()),
        splice.gas(old.gas(), next.gas()),
        splice.fuel(old.fuel(), next.fuel()),
        new RepairPlan(crews(input, history, next), next.repair().damage()),
        byId(
            old.zones(),
            next.zones(),
            (a, b) ->
                new ZonePlan(
                    splice.flags(a.powerEvent(), b.powerEvent()),
                    splice.series(a.kw(), b.kw()),
                    splice.flags(a.gasEvent(), b.gasEvent()),
                    splice.series(a.sm3h(), b.sm3h()))),
        next.resources().stream()
            .map(
                b ->
                    old.resources().stream()
                        .filter(a -> a.kind().equals(b.kind()) && a.id().equals(b.id()))
                        .findFirst()
                        .map(a -> splice.resource(a, b))
                        .orElse(b))
            .collect(toImmutableList()));
  }

  /** Each crew goes on as one like it does from the same spot: if it can, as it was going to. */
  private static ImmutableMap<String, Itinerary> crews(Case input, History history, Plan next) {
    ImmutableList<Fleet.Unit> units = Units.crews(input);
    int steps = next.steps();
    History solved = new History(Optional.of(next), history.firstOpenStep());
    List<Fleet.Unit> spare = new ArrayList<>(units);
    Map<Fleet.Unit, Journey> journeys = new HashMap<>();
    for (boolean unchangedOnly : List.of(true, false)) {
      for (Fleet.Unit unit : units.stream().filter(j -> !journeys.containsKey(j)).toList()) {
        for (Fleet.Unit other : spare) {
          Journey own = history.journey(input, unit);
          Journey twin = solved.journey(input, other);
          if (unit.goals().equals(other.goals())
              && unit.vehicle().shifts().equals(other.vehicle().shifts())
              && own.site().equals(twin.site())
              && own.nextStep() == twin.nextStep()) {
            own.follow(entry(next.repair().units(), other.vehicle()), steps + 1);
            if (!unchangedOnly
                || Journey.itineraries(List.of(own))
                    .values()
                    .asList()
                    .get(0)
                    .equals(
                        history.plan().orElseThrow().repair().units().get(unit.vehicle().id()))) {
              journeys.put(unit, own);
              spare.remove(other);
              break;
            }
          }
        }
      }
    }
    return Journey.itineraries(
        units.stream().map(unit -> requireNonNull(journeys.get(unit))).toList());
  }

  private PowerPlan power(PowerPlan old, PowerPlan next) {
    return new PowerPlan(
        byId(
            old.nodes(),
            next.nodes(),
            (a, b) ->
                new PowerPlan.NodeState(
                    flags(a.served(), b.served()), series(a.voltagePu(), b.voltagePu()))),
        byId(old.branches(), next.branches(), this::flow),
        byId(old.substations(), next.substations(), this::flow),
        byId(
            old.generators(),
            next.generators(),
            (a, b) ->
                new PowerPlan.GeneratorState(
                    IntStream.rangeClosed(1, b.fuel().size())
                        .mapToObj(t -> (t < at ? a : b).fuelAt(t))
                        .collect(toImmutableList()),
                    series(a.kw(), b.kw()),
                    series(a.kvar(), b.kvar()),
                    series(a.burned(), b.burned()),
                    series(a.pipedSm3h(), b.pipedSm3h()))),
        byId(
            old.batteries(),
            next.batteries(),
            (a, b) ->
                new PowerPlan.BatteryState(
                    series(a.chargeKw(), b.chargeKw()),
                    series(a.dischargeKw(), b.dischargeKw()),
                    series(a.kvar(), b.kvar()),
                    series(a.soc(), b.soc()))),
        next.switches(),
        byId(old.running(), next.running(), this::flags),
        byId(old.capacitors(), next.capacitors(), this::flags));
  }

  private GasPlan gas(GasPlan old, GasPlan next) {
    BinaryOperator<GasPlan.GateState> gate =
        (a, b) -> new GasPlan.GateState(flags(a.open(), b.open()), series(a.sm3h(), b.sm3h()));
    return new GasPlan(
        byId(
            old.nodes(),
            next.nodes(),
            (a, b) ->
                new GasPlan.NodeState(flags(a.served(), b.served()), series(a.kpa(), b.kpa()))),
        byId(old.pipes(), next.pipes(), this::series),
        byId(
            old.compressors(),
            next.compressors(),
            (a, b) ->
                new GasPlan.CompressorState(
                    flags(a.running(), b.running()),
                    series(a.sm3h(), b.sm3h()),
                    series(a.kw(), b.kw()))),
        byId(old.sources(), next.sources(), this::series),
        byId(
            old.storages(),
            next.storages(),
            (a, b) ->
                new GasPlan.StorageState(
                    series(a.injectSm3h(), b.injectSm3h()),
                    series(a.withdrawSm3h(), b.withdrawSm3h()),
                    series(a.level(), b.level()))),
        byId(old.regulators(), next.regulators(), gate),
        byId(old.valves(), next.valves(), gate));
  }

  private FuelPlan fuel(FuelPlan old, FuelPlan next) {
    return new FuelPlan(
        byId(old.tanks(), next.tanks(), this::series),
        byId(
            old.tankers(),
            next.tankers(),
            (a, b) ->
                new FuelPlan.TankerState(
                    b.itinerary(),
                    series(a.level(), b.level()),
                    Stream.concat(
                            a.transfers().stream().filter(x -> x.step() < at),
                            b.transfers().stream().filter(x -> x.step() >= at))
                        .collect(toImmutableList()))));
  }

  private ResourcePlan resource(ResourcePlan a, ResourcePlan b) {
    return new ResourcePlan(
        b.kind(),
        b.id(),
        b.itinerary(),
        byId(a.power(), b.power(), this::flow),
        byId(a.gas(), b.gas(), this::series),
        byId(a.tanks(), b.tanks(), this::series),
        byId(a.figures(), b.figures(), this::series));
  }

  private PowerPlan.Flow flow(PowerPlan.Flow old, PowerPlan.Flow next) {
    return new PowerPlan.Flow(series(old.kw(), next.kw()), series(old.kvar(), next.kvar()));
  }

  private Flags flags(Flags old, Flags next) {
    return Flags.of(next.steps(), t -> (t < at ? old : next).at(t));
  }

  private Series series(Series old, Series next) {
    return Series.of(next.steps(), t -> (t < at ? old : next).at(t));
  }

  private static <S> ImmutableMap<String, S> byId(
      Map<String, S> old, Map<String, S> next, BinaryOperator<S> join) {
    return ImmutableMap.copyOf(
        Maps.transformEntries(
            next, (id, state) -> old.containsKey(id) ? join.apply(old.get(id), state) : state));
  }
}
