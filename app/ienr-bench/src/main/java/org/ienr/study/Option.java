package org.ienr.study;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import org.ienr.cases.Case;
import org.ienr.cases.Damage;
import org.ienr.cases.Repairs;

/**
 * One of the choices that a study compares.
 *
 * @param name what results call it
 * @param system the case with that choice made; each storm replaces its damage
 * @param hardened the assets that no storm breaks under this option, by {@link Damage#key()}
 */
public record Option(String name, Case system, ImmutableSet<String> hardened) {
  /** Returns an option that hardens nothing. */
  public static Option of(String name, Case system) {
    return new Option(name, system, ImmutableSet.of());
  }

  /**
   * Returns the case after a storm.
   *
   * @throws InvalidCaseException if the damage does not fit this case
   */
  @CanIgnoreReturnValue
  public Case after(Storms.Storm storm) {
    return system.toBuilder().repair(new Repairs(system.repair().units(), suffered(storm))).build();
  }

  ImmutableList<Damage> suffered(Storms.Storm storm) {
    return storm.damage().stream()
        .filter(damage -> !hardened.contains(damage.key()))
        .collect(toImmutableList());
  }

  /** Returns the service of a plan that serves everything. */
  double fullService() {
    boolean hasGas = system.gas().nodes().stream().anyMatch(node -> node.sm3h() > 0);
    return system.objective().powerWeight() + (hasGas ? system.objective().gasWeight() : 0);
  }
}
