package org.ienr.planner.internal;

import com.google.common.collect.ImmutableMap;
import java.util.function.Function;
import org.ienr.cases.Asset;

/** Makes the maps of a plan. */
public final class ById {
  private ById() {}

  /** Returns each asset's state by its id, in the order given. */
  public static <A extends Asset, S> ImmutableMap<String, S> byId(
      Iterable<A> assets, Function<A, S> state) {
    ImmutableMap.Builder<String, S> states = ImmutableMap.builder();
    assets.forEach(asset -> states.put(asset.id(), state.apply(asset)));
    return states.buildOrThrow();
  }
}
