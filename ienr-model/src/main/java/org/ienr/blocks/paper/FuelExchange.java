package org.ienr.blocks.paper;

import static org.ienr.modeling.Algebra.sum;
import static org.ienr.modeling.Algebra.unless;
import static org.ienr.modeling.Algebra.when;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.ienr.blocks.internal.FuelFeeds;
import org.ienr.cases.FuelType;
import org.ienr.cases.GasStorage;
import org.ienr.modeling.Constraint;
import org.ienr.modeling.Expr;
import org.ienr.modeling.Step;
import org.ienr.restoration.Block;
import org.ienr.restoration.FuelSide;
import org.ienr.restoration.FuelSide.Mode;
import org.ienr.restoration.FuelSide.Store;
import org.ienr.restoration.Restoration;

/**
 * (3) Fuel moves between stores and tankers, and from stores and the gas network to generators.
 * (3k) is {@link org.ienr.blocks.paper.internal.Bounds#capacity}.
 */
public final class FuelExchange implements Block {
  @Override
  public void declare(Restoration r) {
    tankers(r, FuelType.DIESEL, "3a", "3b");
    tankers(r, FuelType.GAS, "3e", "3f");
    storages(r);
    generators(r);
  }

  private static void tankers(Restoration r, FuelType type, String levels, String rates) {
    var fuel = r.fuel;
    var level = fuel.level;
    var handover = fuel.handover;
    var connected = fuel.connected;
    var tankers = fuel.tankers.where(j -> j.fuel() == type);
    var hookups = fuel.hookups.where(h -> h.first().fuel() == type);

    // (3a), (3e) A tanker's level falls by what it hands over, which enters the stores.
    r.model.forAll(
        levels,
        tankers,
        r.steps,
        (j, t) -> {
          Expr handedOver = sum(fuel.hookupsOf(j), h -> handover.at(h, t));
          return level.at(j, t).eq(level.before(j, t).minus(handedOver));
        });
    hookups.forEach(h -> fuel.inflow.supply(h.second(), t -> handover.at(h, t)));

    // (3b), (3f) It hands over only where it is parked and connected. Its rates are bounds.
    r.model.forAll(
        rates,
        hookups,
        r.steps,
        (h, t) ->
            connected
                .at(h, t)
                .le(fuel.parked.at(FuelSide.stopOf(h), t))
                .and(unless(connected.at(h, t)).then(handover.at(h, t).eq(0))));
  }

  private static void storages(Restoration r) {
    var gas = r.gas;
    var inject = gas.inject;
    var withdraw = gas.withdraw;
    var injecting = r.model.binary("storage injecting").over(gas.storages, r.steps);

    // (3g) A gas storage keeps what the network injects, less the losses each way.
    for (GasStorage i : gas.storages) {
      Function<Step, Expr> in = t -> inject.at(i, t).times(i.injectEfficiency());
      Function<Step, Expr> out = t -> withdraw.at(i, t).dividedBy(i.withdrawEfficiency());
      r.fuel.inflow.supply(Store.of(i), t -> in.apply(t).minus(out.apply(t)).times(r.stepHours));
    }

    // (3h) It injects or withdraws, never both. Its rates are bounds.
    // Departure: one binary does for the two.
    r.model.forAll(
        "3h",
        gas.storages,
        r.steps,
        (i, t) ->
            unless(injecting.at(i, t))
                .then(inject.at(i, t).le(0))
                .and(when(injecting.at(i, t)).then(withdraw.at(i, t).le(0))));
    for (GasStorage i : gas.storages) {
      gas.sm3h.supply(gas.node(i.node()), t -> withdraw.at(i, t).minus(inject.at(i, t)));
    }
  }

  private static void generators(Restoration r) {
    var fuel = r.fuel;
    var feeds = new FuelFeeds(r);

    // (3d), (3i) A generator takes from its tank what it burns and is not piped.
    for (Mode m : feeds.withTank) {
      fuel.inflow.draw(feeds.tank(m), t -> unpiped(r, m, t));
    }

    // (3j) No more gas is piped than is burned.
    // Departure: a generator may have no tank, and then burns just what is piped.
    r.model.forAll(
        "3j",
        feeds.withPipe,
        r.steps,
        (m, t) ->
            when(feeds.withTank.contains(m))
                .then(unpiped(r, m, t).ge(0))
                .and(unless(feeds.withTank.contains(m)).then(unpiped(r, m, t).eq(0))));
    feeds.withPipe.forEach(m -> r.gas.sm3h.draw(feeds.gasNode(m), t -> fuel.piped.at(m, t)));
  }

  /** C − L Δt. */
  private static Expr unpiped(Restoration r, Mode m, Step t) {
    return r.fuel.burned.at(m, t).minus(r.fuel.piped.at(m, t).times(r.stepHours));
  }

  @Override
  public void close(Restoration r) {
    var stock = r.fuel.stock;
    var feeds = new FuelFeeds(r);

    // (3c), (3d), (3g), (3i) A store's stock grows by all that enters it, less all that leaves.
    BiFunction<Store, Step, Constraint> balance =
        (i, t) -> stock.at(i, t).eq(stock.before(i, t).plus(r.fuel.inflow.net(i, t)));
    r.model.forAll("3c", feeds.dieselReservoirs, r.steps, balance);
    r.model.forAll("3d", feeds.dieselOnSite, r.steps, balance);
    r.model.forAll("3g", feeds.gasStorages, r.steps, balance);
    r.model.forAll("3i", feeds.gasTanks, r.steps, balance);
  }
}
