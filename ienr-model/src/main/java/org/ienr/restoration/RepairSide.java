package org.ienr.restoration;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static org.ienr.modeling.Algebra.constant;

import com.google.common.annotations.Beta;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ienr.cases.Asset;
import org.ienr.cases.Case;
import org.ienr.cases.Damage;
import org.ienr.modeling.Constraint;
import org.ienr.modeling.Expr;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Model;
import org.ienr.modeling.Step;
import org.ienr.modeling.Timeline;
import org.ienr.modeling.Vars2;
import org.ienr.modeling.problem.Rows;
import org.ienr.plan.RepairPlan;

/** The sets and variables of damage and crews. */
public final class RepairSide {
  /** Health counts as 1 when it is this close, so that three thirds finish a repair. */
  public static final double HEALTH_TOLERANCE = 1e-6;

  /** All damage. */
  public final IndexSet<Damage> damage;

  /** κ: whether a damaged asset is in service. It is 1 before the damage's first step. */
  public final Vars2<Damage, Step> working;

  /** Σ x: the number of crews parked at a damage that are on duty and have its skill. */
  public final Vars2<Damage, Step> crews;

  /** The crews, and how the model routes them. A crew's goals are the sites that it can repair. */
  public final Fleet fleet;

  private final Model model;
  private final List<Rows> advice = new ArrayList<>();
  private final ImmutableMap<Asset, Damage> byAsset;
  private final ImmutableSet<String> damagedIds;
  private final ImmutableMap<String, Damage> bySite;

  RepairSide(Case input, Model model, Roles roles, Timeline steps) {
    this.model = model;
    damage = IndexSet.of("damage", input.repair().damage());
    byAsset = input.damageByAsset();
    damagedIds = damage.stream().map(Damage::asset).collect(toImmutableSet());
    bySite = Maps.uniqueIndex(damage, Damage::site);
    fleet =
        new Fleet(
            input,
            input.repair().units().stream()
                .map(
                    j ->
                        new Fleet.Unit(
                            j,
                            damage.stream()
                                .filter(j::canRepair)
                                .map(Damage::site)
                                .collect(toImmutableList())))
                .toList());
    working =
        model
            .binary("working")
            .over(damage, steps)
            .atLeast((i, t) -> t.number() < i.fromStep() ? 1 : 0)
            .initially(0);
    roles
        .assign(working, Role.ROUTE)
        .recordedAsFlags(
            (plan, i) -> plan.repair().damage().get(i.key()), RepairPlan.DamageState::working);
    crews = model.integer("crews at work").between(0, fleet.units.size()).over(damage, steps);
    roles.assign(crews, Role.ROUTE);
  }

  /**
   * Tells the scheduler of a linear rule on {@link #working} and {@link #crews} that the model's
   * rows do not show, such as the stock that a planned delivery will leave. The rule is no
   * constraint: it steers the schedules that are tried, and the rows alone decide which plans are
   * valid.
   *
   * @throws IllegalArgumentException if the rule is not linear
   */
  public void advise(Constraint rule) {
    advice.add(model.toRows(rule));
  }

  /** Returns the advice so far, over the model's columns. */
  @Beta
  public ImmutableList<Rows> advice() {
    return ImmutableList.copyOf(advice);
  }

  /** Returns an asset's damage. */
  public Optional<Damage> damageOf(Asset asset) {
    // Most assets are whole, and an id is quicker to hash than a record.
    return damagedIds.contains(asset.id())
        ? Optional.ofNullable(byAsset.get(asset))
        : Optional.empty();
  }

  /** Returns the damage at a site. */
  public Optional<Damage> damageAt(String site) {
    return Optional.ofNullable(bySite.get(site));
  }

  /** Returns 1 while an asset is in service, and otherwise 0. */
  public Expr inService(Asset asset, Step t) {
    return damageOf(asset).<Expr>map(i -> working.at(i, t)).orElse(constant(1));
  }

  /**
   * Returns β per hour: the progress of some crews in a step. Past the rates given, the last holds.
   */
  public static double rate(Damage damage, int crews, int step) {
    List<Double> rates = damage.progressPerHourAt(step);
    return crews == 0 || step < damage.fromStep()
        ? 0
        : rates.get(Math.min(crews, rates.size()) - 1);
  }
}
