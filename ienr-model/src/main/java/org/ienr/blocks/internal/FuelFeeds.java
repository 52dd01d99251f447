package org.ienr.blocks.internal;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import java.util.Set;
import org.ienr.cases.FuelType;
import org.ienr.cases.GasNode;
import org.ienr.cases.GasStorage;
import org.ienr.cases.Tank;
import org.ienr.modeling.IndexSet;
import org.ienr.restoration.FuelSide.Mode;
import org.ienr.restoration.FuelSide.Store;
import org.ienr.restoration.Restoration;

/** The sets of (3): where generators get their fuel, and the four kinds of store. */
public final class FuelFeeds {
  public final IndexSet<Mode> withTank;
  public final IndexSet<Mode> withPipe;
  public final IndexSet<Store> dieselReservoirs;
  public final IndexSet<Store> dieselOnSite;
  public final IndexSet<Store> gasStorages;
  public final IndexSet<Store> gasTanks;

  private final Restoration r;

  public FuelFeeds(Restoration r) {
    this.r = r;
    withTank = r.fuel.modes.where(m -> m.data().tank().isPresent());
    withPipe = r.fuel.modes.where(m -> m.data().gasNode().isPresent());
    Set<Store> onSite = withTank.stream().map(this::tank).collect(toImmutableSet());
    var diesel = r.fuel.stores.where(i -> i.fuel() == FuelType.DIESEL);
    var gas = r.fuel.stores.where(i -> i.fuel() == FuelType.GAS);
    dieselReservoirs = diesel.where(i -> !onSite.contains(i));
    dieselOnSite = diesel.where(onSite::contains);
    gasStorages = gas.where(i -> i.asset() instanceof GasStorage);
    gasTanks = gas.where(i -> i.asset() instanceof Tank);
  }

  /** Returns the tank of a mode in {@link #withTank}. */
  public Store tank(Mode mode) {
    return r.fuel.tankOf(mode).orElseThrow();
  }

  /** Returns the gas node of a mode in {@link #withPipe}. */
  public GasNode gasNode(Mode mode) {
    return r.gas.node(mode.data().gasNode().orElseThrow());
  }
}
