package org.ienr.planner.internal.dispatch;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static org.ienr.plan.internal.Entries.entry;
import static org.ienr.planner.internal.ById.byId;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ienr.cases.Case;
import org.ienr.cases.Connection;
import org.ienr.cases.FuelType;
import org.ienr.cases.Generator;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.Solar;
import org.ienr.cases.Vehicle;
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
import org.ienr.planner.internal.Units;

/** The plan of a case's sources, stores and vehicles when none of them does anything more. */
final class Rest {
  private final Case input;
  private final History history;
  private final int steps;
  private final Series zero;
  private final Flags off;

  private Rest(Case input, History history) {
    this.input = input;
    this.history = history;
    steps = input.horizon().steps();
    zero = Series.of(steps, t -> 0);
    off = Flags.of(steps, t -> false);
  }

  /** Returns a plan that lacks the power network and the repairs. Its past is not filled in. */
  static Plan beside(GasPlan gas, Case input, History history) {
    return new Rest(input, history).plan(gas);
  }

  private Plan plan(GasPlan gas) {
    PowerSystem power = input.power();
    ImmutableMap<String, Itinerary> tankers = history.parked(input, Units.tankers(input));
    return new Plan(
        steps,
        new PowerPlan(
            ImmutableMap.of(),
            ImmutableMap.of(),
            ImmutableMap.of(),
            byId(power.generators(), this::generator),
            byId(
                power.batteries(),
                k ->
                    new PowerPlan.BatteryState(
                        zero,
                        zero,
                        zero,
                        level(plan -> entry(plan.power().batteries(), k).soc(), k.initialSoc()))),
            ImmutableMap.of(),
            byId(Iterables.filter(power.generators(), power::commits), k -> off)),
        gas,
        new FuelPlan(
            byId(
                input.fuel().tanks(),
                k -> level(plan -> entry(plan.fuel().tanks(), k), k.initial())),
            byId(
                input.fuel().tankers(),
                j ->
                    new FuelPlan.TankerState(
                        entry(tankers, j),
                        Series.of(steps, t -> TankerRounds.cargo(history, j)),
                        ImmutableList.of()))),
        new RepairPlan(ImmutableMap.of(), ImmutableMap.of()),
        byId(input.demandResponse(), z -> new ZonePlan(off, zero, off, zero)),
        Streams.concat(
                power.solar().stream().map(this::solar),
                power.mobileGenerators().stream()
                    .map(
                        k ->
                            mobile(
                                ResourcePlan.MOBILE_GENERATOR, k, ResourcePlan.FUEL, k.initial())),
                power.mobileBatteries().stream()
                    .map(
                        k ->
                            mobile(
                                ResourcePlan.MOBILE_BATTERY, k, ResourcePlan.SOC, k.initialSoc())))
            .collect(toImmutableList()));
  }

  private PowerPlan.GeneratorState generator(Generator k) {
    FuelType fuel =
        history
            .past()
            .map(plan -> entry(plan.power().generators(), k).fuelAt(history.firstOpenStep() - 1))
            .orElse(k.diesel().isPresent() ? FuelType.DIESEL : FuelType.GAS);
    return new PowerPlan.GeneratorState(
        ImmutableList.copyOf(Collections.nCopies(steps, fuel)), zero, zero, zero, zero);
  }

  private ResourcePlan solar(Solar k) {
    return new ResourcePlan(
        ResourcePlan.SOLAR,
        k.id(),
        Optional.empty(),
        ImmutableMap.of(k.node(), new PowerPlan.Flow(zero, zero)),
        ImmutableMap.of(),
        ImmutableMap.of(),
        ImmutableMap.of());
  }

  private ResourcePlan mobile(String kind, Vehicle k, String figure, double initial) {
    Optional<ResourcePlan> before = history.past().flatMap(plan -> Units.resource(plan, k));
    double level =
        history.level(plan -> before.map(state -> entry(state.figures(), figure)), initial);
    return new ResourcePlan(
        kind,
        k.id(),
        Optional.of(entry(history.parked(input, List.of(Units.mobile(input, k))), k)),
        Maps.toMap(
            Lists.transform(input.power().connections(), Connection::node),
            node -> new PowerPlan.Flow(zero, zero)),
        ImmutableMap.of(),
        Maps.toMap(
            before.map(state -> state.tanks().keySet()).orElse(ImmutableSet.of()), tank -> zero),
        ImmutableMap.of(figure, Series.of(steps, t -> level)));
  }

  private Series level(Function<Plan, Series> levels, double initial) {
    double level = history.level(levels.andThen(Optional::of), initial);
    return Series.of(steps, t -> level);
  }
}
