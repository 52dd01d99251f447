package org.ienr.restoration;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static com.google.common.collect.ImmutableMap.toImmutableMap;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ienr.blocks.paper.internal.Bounds;
import org.ienr.cases.Asset;
import org.ienr.cases.Case;
import org.ienr.cases.CurvePoint;
import org.ienr.cases.FuelMode;
import org.ienr.cases.FuelType;
import org.ienr.cases.GasStorage;
import org.ienr.cases.Generator;
import org.ienr.cases.Tank;
import org.ienr.cases.Tanker;
import org.ienr.modeling.Expr;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Model;
import org.ienr.modeling.Pair;
import org.ienr.modeling.Step;
import org.ienr.modeling.Timeline;
import org.ienr.modeling.Vars2;
import org.ienr.plan.Flags;
import org.ienr.plan.FuelPlan;
import org.ienr.plan.Plan;
import org.ienr.plan.PowerPlan;
import org.ienr.plan.Series;
import org.jspecify.annotations.Nullable;

/** The sets and variables of generators and their fuel, in kW, litres and Sm³. */
public final class FuelSide {
  /** All generators. */
  public final IndexSet<Generator> generators;

  /** Each generator on each of its fuels. */
  public final IndexSet<Mode> modes;

  /** The modes of the generators for which running is more than having an output. */
  public final IndexSet<Mode> committed;

  /** The tanks and gas storages. */
  public final IndexSet<Store> stores;

  /** All tankers. */
  public final IndexSet<Tanker> tankers;

  /** Each tanker with each site where it can stand: its start, and the sites of its fuel. */
  public final IndexSet<Pair<Tanker, String>> stops;

  /** Each tanker with each store that it can load from or unload into. */
  public final IndexSet<Pair<Tanker, Store>> hookups;

  /** z: whether a generator is set to a fuel. */
  public final Vars2<Mode, Step> inUse;

  /** Whether a generator runs on a fuel, for the committed modes. */
  public final Vars2<Mode, Step> running;

  /** P: the active output on a fuel. */
  public final Vars2<Mode, Step> kw;

  /** Q: the reactive output on a fuel. */
  public final Vars2<Mode, Step> kvar;

  /** C: the fuel burned in a step. */
  public final Vars2<Mode, Step> burned;

  /** L: the gas drawn from the network, in Sm³/h. */
  public final Vars2<Mode, Step> piped;

  /** ψ: the fuel in a store at the end of a step. */
  public final Vars2<Store, Step> stock;

  /** ψ: the fuel in a tanker at the end of a step. */
  public final Vars2<Tanker, Step> level;

  /** D and N: what a tanker unloads into a store in a step; negative when it loads. */
  public final Vars2<Pair<Tanker, Store>, Step> handover;

  /** χ: whether a tanker is connected to a store. */
  public final Vars2<Pair<Tanker, Store>, Step> connected;

  /** x: whether a tanker is parked at a site. */
  public final Vars2<Pair<Tanker, String>, Step> parked;

  /** The tankers, and how the model routes them. */
  public final Fleet fleet;

  /** What enters each store in a step. */
  public final Balance<Store> inflow;

  private final ImmutableListMultimap<Generator, Mode> modesOf;
  private final ImmutableListMultimap<Tanker, Pair<Tanker, Store>> hookupsOf;
  private final ImmutableListMultimap<Pair<Tanker, String>, Pair<Tanker, Store>> hookupsAt;
  private final ImmutableMap<String, Store> tanks;
  private final double hours;

  /** A generator on one of its fuels. */
  public record Mode(Generator generator, FuelType fuel, FuelMode data) {
    /** Returns the fuel curve less the idle fuel, so that it starts at the origin. */
    public ImmutableList<CurvePoint> curveAboveIdle() {
      return data.curve().stream()
          .map(point -> new CurvePoint(point.kw(), point.perHour() - data.idlePerHour()))
          .collect(toImmutableList());
    }

    @Override
    public String toString() {
      return generator.id() + " on " + fuel.name().toLowerCase(Locale.ROOT);
    }
  }

  /** A tank or a gas storage. */
  public record Store(
      Asset asset, FuelType fuel, Optional<String> site, double capacity, double initial) {
    /** Returns a tank as a store. */
    public static Store of(Tank tank) {
      return new Store(
          tank, tank.fuel(), Optional.of(tank.site()), tank.capacity(), tank.initial());
    }

    /** Returns a gas storage as a store. */
    public static Store of(GasStorage storage) {
      return new Store(
          storage, FuelType.GAS, storage.site(), storage.capacity(), storage.initial());
    }

    @Override
    public String toString() {
      return asset.id();
    }
  }

  FuelSide(Case input, Model model, Roles roles, Timeline steps) {
    hours = input.horizon().stepHours();
    generators = IndexSet.of("generators", input.power().generators());
    modes = IndexSet.of("fuel modes", generators.stream().flatMap(FuelSide::modesIn).toList());
    tanks = input.fuel().tanks().stream().collect(toImmutableMap(Tank::id, Store::of));
    stores =
        IndexSet.of(
            "stores",
            Iterables.concat(tanks.values(), Lists.transform(input.gas().storages(), Store::of)));
    tankers = IndexSet.of("tankers", input.fuel().tankers());
    fleet =
        new Fleet(
            input, tankers.stream().map(j -> new Fleet.Unit(j, input.sites(j.fuel()))).toList());
    stops = tankers.pairs("tanker stops", j -> fleet.unit(j).places());
    hookups =
        tankers.pairs(
            "hookups", j -> stores.where(i -> i.fuel() == j.fuel() && i.site().isPresent()));
    modesOf = modes.groupBy(Mode::generator);
    hookupsOf = hookups.groupBy(Pair::first);
    hookupsAt = hookups.groupBy(FuelSide::stopOf);

    inUse = model.binary("fuel in use").over(modes, steps);
    roles
        .assign(inUse, Role.DISPATCH)
        .recorded(FuelSide::stateIn, (m, state, t) -> state.fuelAt(t) == m.fuel() ? 1 : 0);
    committed = modes.where(m -> input.power().commits(m.generator()));
    running = model.binary("generator running").over(committed, steps);
    roles.assign(running, Role.DISPATCH).recordedAsFlags(FuelSide::runningIn, flags -> flags);
    kw =
        model
            .continuous("generator kW")
            .atLeast(0)
            .over(modes, steps)
            .atMost((m, t) -> m.data().ratedKw());
    roles
        .assign(kw, Role.DISPATCH)
        .recorded(FuelSide::stateIn, onItsFuel(PowerPlan.GeneratorState::kw));
    kvar =
        model
            .continuous("generator kvar")
            .atLeast(0)
            .over(modes, steps)
            .atMost((m, t) -> m.generator().maxKvar());
    roles
        .assign(kvar, Role.DISPATCH)
        .recorded(FuelSide::stateIn, onItsFuel(PowerPlan.GeneratorState::kvar));
    burned =
        model
            .continuous("fuel burned")
            .atLeast(0)
            .over(modes, steps)
            .atMost((m, t) -> hours * mostPerHour(m));
    roles
        .assign(burned, Role.DERIVED)
        .recorded(FuelSide::stateIn, onItsFuel(PowerPlan.GeneratorState::burned));
    piped =
        model
            .continuous("piped gas")
            .atLeast(0)
            .over(modes, steps)
            .atMost((m, t) -> m.data().gasNode().isPresent() ? mostPerHour(m) : 0);
    roles
        .assign(piped, Role.DERIVED)
        .recorded(FuelSide::stateIn, onItsFuel(PowerPlan.GeneratorState::pipedSm3h));
    stock = model.continuous("stock").over(stores, steps).initially(Store::initial);
    roles.assign(stock, Role.DERIVED);
    Bounds.capacity(stock, Store::capacity);
    level = model.continuous("tanker level").over(tankers, steps).initially(Tanker::initial);
    roles.assign(level, Role.DERIVED);
    Bounds.capacity(level, Tanker::capacity);
    handover =
        model
            .continuous("handover")
            .over(hookups, steps)
            .atLeast((h, t) -> -hours * h.first().loadPerHour())
            .atMost((h, t) -> hours * h.first().unloadPerHour());
    roles.assign(handover, Role.DERIVED).recorded(FuelSide::tankerIn, FuelSide::handedOver);
    connected =
        model
            .binary("tanker connected")
            .over(hookups, steps)
            .atMost((h, t) -> h.first().isOnDuty(input.horizon(), t.number()) ? 1 : 0);
    roles
        .assign(connected, Role.DISPATCH)
        .recorded(FuelSide::tankerIn, (h, state, t) -> handedOver(h, state, t) == 0 ? 0 : 1);
    parked =
        model
            .binary("tanker parked")
            .over(stops, steps)
            .initially(stop -> stop.second().equals(stop.first().start()) ? 1 : 0);
    roles.assign(parked, Role.ROUTE);
    inflow = new Balance<>("fuel", stores, steps);
  }

  private static PowerPlan.@Nullable GeneratorState stateIn(Plan plan, Mode mode) {
    return plan.power().generators().get(mode.generator().id());
  }

  private static @Nullable Flags runningIn(Plan plan, Mode mode) {
    Flags running = plan.power().running().get(mode.generator().id());
    PowerPlan.GeneratorState state = stateIn(plan, mode);
    return running == null || state == null
        ? null
        : Flags.of(plan.steps(), t -> running.at(t) && state.fuelAt(t) == mode.fuel());
  }

  private static Roles.Reading<Mode, PowerPlan.GeneratorState> onItsFuel(
      Function<PowerPlan.GeneratorState, Series> amount) {
    return (mode, state, t) -> state.fuelAt(t) == mode.fuel() ? amount.apply(state).at(t) : 0;
  }

  private static FuelPlan.@Nullable TankerState tankerIn(Plan plan, Pair<Tanker, Store> hookup) {
    return plan.fuel().tankers().get(hookup.first().id());
  }

  private static double handedOver(
      Pair<Tanker, Store> hookup, FuelPlan.TankerState state, int step) {
    Asset store = hookup.second().asset();
    return state.transfers().stream()
        .filter(
            transfer ->
                transfer.step() == step
                    && transfer.store().equals(store.id())
                    && transfer.gasStorage() == (store instanceof GasStorage))
        .mapToDouble(FuelPlan.Transfer::amount)
        .sum();
  }

  private static Stream<Mode> modesIn(Generator generator) {
    return Arrays.stream(FuelType.values())
        .flatMap(
            fuel -> generator.mode(fuel).stream().map(data -> new Mode(generator, fuel, data)));
  }

  private static double mostPerHour(Mode mode) {
    return mode.data().curve().stream().mapToDouble(CurvePoint::perHour).max().orElse(0);
  }

  /** Returns where a tanker must stand to use a hookup. */
  public static Pair<Tanker, String> stopOf(Pair<Tanker, Store> hookup) {
    return new Pair<>(hookup.first(), hookup.second().site().orElseThrow());
  }

  /** Returns a generator's one or two modes. */
  public ImmutableList<Mode> modesOf(Generator generator) {
    return modesOf.get(generator);
  }

  /** Returns a tanker's hookups. */
  public ImmutableList<Pair<Tanker, Store>> hookupsOf(Tanker tanker) {
    return hookupsOf.get(tanker);
  }

  /** Returns the hookups that a tanker can use while it stands at a site. */
  public ImmutableList<Pair<Tanker, Store>> hookupsAt(Pair<Tanker, String> stop) {
    return hookupsAt.get(stop);
  }

  /** Returns the tank from which a mode burns. */
  public Optional<Store> tankOf(Mode mode) {
    return mode.data().tank().map(tanks::get);
  }

  /** Returns the fuel that a mode burns in a step beyond its idle fuel. */
  public Expr burnedAboveIdle(Mode mode, Step t) {
    double idle = mode.data().idlePerHour() * hours;
    return idle == 0
        ? burned.at(mode, t)
        : burned.at(mode, t).minus(running.at(mode, t).times(idle));
  }
}
