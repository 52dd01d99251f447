package org.ienr.blocks.paper;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static org.ienr.modeling.Algebra.each;
import static org.ienr.modeling.Algebra.sum;
import static org.ienr.modeling.Algebra.unless;
import static org.ienr.modeling.Algebra.when;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.ienr.cases.FuelType;
import org.ienr.cases.GasStorage;
import org.ienr.modeling.Expr;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Step;
import org.ienr.restoration.Block;
import org.ienr.restoration.FuelSide;
import org.ienr.restoration.FuelSide.Store;
import org.ienr.restoration.Restoration;

/** (3) Fuel moves between stores and tankers, and from stores and the gas network to generators. */
public final class FuelExchange implements Block {
  @Override
  public void declare(Restoration r) {
    tankers(r, FuelType.DIESEL, "3a", "3b");
    tankers(r, FuelType.GAS, "3e", "3f");
    sharedPumps(r);
    storages(r);
    generators(r);
  }

  private static void tankers(Restoration r, FuelType type, String levels, String rates) {
    var fuel = r.fuel;
    var level = fuel.level;
    var handover = fuel.handover;
    var connected = fuel.connected;
    var hookups = fuel.hookups.where(h -> h.first().fuel() == type);

    r.model.forAll(
        levels,
        fuel.tankers.where(j -> j.fuel() == type),
        r.steps,
        (j, t) ->
            level
                .at(j, t)
                .eq(level.before(j, t).minus(sum(fuel.hookupsOf(j), h -> handover.at(h, t)))));

    r.model.forAll(
        rates,
        hookups,
        r.steps,
        (h, t) ->
            connected
                .at(h, t)
                .le(fuel.parked.at(FuelSide.stopOf(h), t))
                .and(unless(connected.at(h, t)).then(handover.at(h, t).eq(0))));

    hookups.forEach(h -> fuel.inflow.supply(h.second(), t -> handover.at(h, t)));
  }

  /** Where stores share a site, a tanker's rates bound what it does at all of them together. */
  private static void sharedPumps(Restoration r) {
    var fuel = r.fuel;
    var crowded = fuel.stops.where(stop -> fuel.hookupsAt(stop).size() > 1);
    var hookups = fuel.hookups.where(h -> crowded.contains(FuelSide.stopOf(h)));
    var unloaded = r.model.continuous("unloaded").atLeast(0).over(hookups, r.steps);

    r.model.forAll(
        "3b, 3f shared site",
        crowded,
        r.steps,
        (stop, t) -> {
          var here = fuel.hookupsAt(stop);
          return each(here, h -> unloaded.at(h, t).ge(fuel.handover.at(h, t)))
              .and(sum(here, h -> unloaded.at(h, t)).le(stop.first().unloadPerHour() * r.stepHours))
              .and(
                  sum(here, h -> unloaded.at(h, t).minus(fuel.handover.at(h, t)))
                      .le(stop.first().loadPerHour() * r.stepHours));
        });
  }

  private static void storages(Restoration r) {
    var inject = r.gas.inject;
    var withdraw = r.gas.withdraw;
    var injecting = r.model.binary("storage injecting").over(r.gas.storages, r.steps);

    r.model.forAll(
        "3h",
        r.gas.storages,
        r.steps,
        (i, t) ->
            unless(injecting.at(i, t))
                .then(inject.at(i, t).le(0))
                .and(when(injecting.at(i, t)).then(withdraw.at(i, t).le(0))));

    for (GasStorage i : r.gas.storages) {
      r.gas.sm3h.supply(r.gas.node(i.node()), t -> withdraw.at(i, t).minus(inject.at(i, t)));
      r.fuel.inflow.supply(
          Store.of(i),
          t ->
              inject
                  .at(i, t)
                  .times(i.injectEfficiency())
                  .minus(withdraw.at(i, t).dividedBy(i.withdrawEfficiency()))
                  .times(r.stepHours));
    }
  }

  private static void generators(Restoration r) {
    var fuel = r.fuel;
    BiFunction<FuelSide.Mode, Step, Expr> fromTank =
        (m, t) -> fuel.burned.at(m, t).minus(fuel.piped.at(m, t).times(r.stepHours));

    r.model.forAll(
        "3j",
        fuel.modes.where(m -> m.data().gasNode().isPresent()),
        r.steps,
        (m, t) ->
            fuel.tankOf(m).isPresent() ? fromTank.apply(m, t).ge(0) : fromTank.apply(m, t).eq(0));

    for (FuelSide.Mode m : fuel.modes) {
      fuel.tankOf(m).ifPresent(tank -> fuel.inflow.draw(tank, t -> fromTank.apply(m, t)));
      m.data()
          .gasNode()
          .ifPresent(node -> r.gas.sm3h.draw(r.gas.node(node), t -> fuel.piped.at(m, t)));
    }
  }

  /** (3c), (3d), (3g) and (3i) are one balance, for four kinds of store. */
  @Override
  public void close(Restoration r) {
    var stock = r.fuel.stock;
    Set<Store> onSite =
        r.fuel.modes.stream().flatMap(m -> r.fuel.tankOf(m).stream()).collect(toImmutableSet());
    var byEquation =
        r.fuel.stores.groupBy(
            i ->
                i.fuel() == FuelType.DIESEL
                    ? (onSite.contains(i) ? "3d" : "3c")
                    : (i.asset() instanceof GasStorage ? "3g" : "3i"));

    for (String equation : List.of("3c", "3d", "3g", "3i")) {
      r.model.forAll(
          equation,
          IndexSet.of("stores", byEquation.get(equation)),
          r.steps,
          (i, t) -> stock.at(i, t).eq(stock.before(i, t).plus(r.fuel.inflow.net(i, t))));
    }
  }
}
