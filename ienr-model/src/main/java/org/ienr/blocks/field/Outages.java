package org.ienr.blocks.field;

import static org.ienr.modeling.Algebra.each;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.ienr.cases.Asset;
import org.ienr.modeling.Algebra;
import org.ienr.modeling.Constraint;
import org.ienr.modeling.Expr;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Step;
import org.ienr.modeling.Var;
import org.ienr.restoration.Block;
import org.ienr.restoration.Restoration;

/** A damaged asset gives and takes nothing. Branches are in (7), and a compressor is bypassed. */
public final class Outages implements Block {
  @Override
  public void declare(Restoration r) {
    var power = r.power;
    var gas = r.gas;
    var fuel = r.fuel;
    whileBroken(
        r,
        "substation",
        power.substations,
        (s, t) -> zero(power.gridKw.at(s, t), power.gridKvar.at(s, t)));
    whileBroken(
        r,
        "generator",
        fuel.generators,
        (k, t) -> each(fuel.modesOf(k), m -> zero(fuel.kw.at(m, t), fuel.burned.at(m, t))));
    whileBroken(
        r,
        "battery",
        power.batteries,
        (k, t) ->
            zero(power.charge.at(k, t), power.discharge.at(k, t), power.batteryKvar.at(k, t)));
    whileBroken(r, "pipe", gas.pipes, (p, t) -> zero(gas.flow.at(p, t)));
    whileBroken(r, "compressor", gas.compressors, (k, t) -> zero(gas.running.at(k, t)));
    whileBroken(r, "source", gas.sources, (k, t) -> zero(gas.output.at(k, t)));
    whileBroken(
        r,
        "storage",
        gas.storages,
        (k, t) ->
            zero(gas.inject.at(k, t), gas.withdraw.at(k, t))
                .and(
                    each(
                        fuel.hookups.where(h -> h.second().asset().equals(k)),
                        h -> zero(fuel.handover.at(h, t)))));
    whileWorking(r, "pipe", gas.pipes, (p, t) -> zero(gas.acrossBreak.at(p, t)));
    whileWorking(r, "source", gas.sources, (k, t) -> gas.output.at(k, t).ge(gas.leastOutput(k, t)));
  }

  private static Constraint zero(Var... amounts) {
    return each(List.of(amounts), amount -> amount.eq(0));
  }

  private static <A extends Asset> void whileBroken(
      Restoration r, String kind, IndexSet<A> assets, BiFunction<A, Step, Constraint> rule) {
    state(r, "broken " + kind, assets, Algebra::unless, rule);
  }

  private static <A extends Asset> void whileWorking(
      Restoration r, String kind, IndexSet<A> assets, BiFunction<A, Step, Constraint> rule) {
    state(r, "repaired " + kind, assets, Algebra::when, rule);
  }

  private static <A extends Asset> void state(
      Restoration r,
      String name,
      IndexSet<A> assets,
      Function<Expr, Algebra.Condition> condition,
      BiFunction<A, Step, Constraint> rule) {
    var damaged = assets.where(asset -> r.repair.damageOf(asset).isPresent());
    if (damaged.size() > 0) {
      r.model.forAll(
          name,
          damaged,
          r.steps,
          (asset, t) -> condition.apply(r.repair.inService(asset, t)).then(rule.apply(asset, t)));
    }
  }
}
