package org.ienr.blocks.paper;

import static java.util.Objects.requireNonNull;
import static org.ienr.modeling.Algebra.constant;
import static org.ienr.modeling.Algebra.norm;
import static org.ienr.modeling.Algebra.unless;
import static org.ienr.modeling.Algebra.when;

import com.google.common.collect.Maps;
import java.util.function.BiFunction;
import org.ienr.cases.Branch;
import org.ienr.cases.PowerNode;
import org.ienr.modeling.Constraint;
import org.ienr.modeling.Expr;
import org.ienr.modeling.Range;
import org.ienr.modeling.Step;
import org.ienr.modeling.Var;
import org.ienr.modeling.Vars2;
import org.ienr.restoration.Block;
import org.ienr.restoration.Restoration;
import org.ienr.restoration.internal.LinearFlow;

/** (7) The linearised DistFlow model. (7d) is the bounds of the squared voltage. */
public final class PowerNetwork implements Block {
  @Override
  public void declare(Restoration r) {
    var model = r.model;
    var power = r.power;
    var p = power.p;
    var q = power.q;
    var u2 = power.voltage2;

    double perKwOhm = LinearFlow.dropPerKwOhm(r.input.power());

    model.forAll(
        "7c",
        power.branches,
        r.steps,
        (b, t) -> {
          Expr fall = p.at(b, t).times(b.rOhm()).plus(q.at(b, t).times(b.xOhm())).times(perKwOhm);
          Constraint ohm =
              u2.at(power.node(b.to()), t).eq(u2.at(power.node(b.from()), t).minus(fall));
          return power.conducts(b, t).map(on -> when(on).then(ohm)).orElse(ohm);
        });

    model.forAll(
        "7e",
        power.branches.where(b -> b.kva().isPresent()),
        r.steps,
        (b, t) -> {
          Expr closed = power.conducts(b, t).<Expr>map(on -> on).orElse(constant(1));
          return norm(p.at(b, t), q.at(b, t)).le(closed.times(b.kva().getAsDouble()));
        });

    model.forAll(
        "7e unrated",
        power.branches.where(b -> b.kva().isEmpty()),
        r.steps,
        (b, t) ->
            power
                .conducts(b, t)
                .map(on -> unless(on).then(p.at(b, t).eq(0).and(q.at(b, t).eq(0))))
                .orElse(Constraint.none()));

    model.forAll(
        "7f",
        power.loads.where(i -> i.kw() > 0),
        r.steps.afterFirst().where(t -> !r.mayDropLoads(t)),
        (i, t) -> power.served.before(i, t).le(power.served.at(i, t)));

    model.forAll(
        "substation rating",
        power.substations,
        r.steps,
        (s, t) -> norm(power.gridKw.at(s, t), power.gridKvar.at(s, t)).le(power.rating(s, t)));

    model.forAll(
        "substation voltage",
        power.substations.where(s -> s.voltagePu().isPresent()),
        r.steps,
        (s, t) -> {
          if (power.isCutOff(s, t)) {
            return Constraint.none();
          }
          Constraint held =
              u2.at(power.node(s.node()), t).eq(Math.pow(s.voltagePu().getAsDouble(), 2));
          return r.repair
              .damageOf(s)
              .map(i -> when(r.repair.working.at(i, t)).then(held))
              .orElse(held);
        });
    model.forAll(
        "closed and working",
        power.switches.where(b -> r.repair.damageOf(b).isPresent()),
        r.steps,
        (b, t) -> {
          Var both = power.closedAndWorking.at(b, t);
          Expr working = r.repair.inService(b, t);
          return both.le(working)
              .and(
                  both.between(
                      power.closed.at(b, t).plus(working).minus(1), power.closed.at(b, t)));
        });
  }

  @Override
  public void close(Restoration r) {
    balance(r, "7a", r.power.p, r.power::netKw);
    balance(r, "7b", r.power.q, r.power::netKvar);
  }

  private static void balance(
      Restoration r, String name, Vars2<Branch, Step> flow, BiFunction<PowerNode, Step, Expr> net) {
    var power = r.power;
    r.model.forAll(
        name,
        power.nodes,
        r.steps,
        (i, t) -> power.network.inflow(i, b -> flow.at(b, t)).plus(net.apply(i, t)).eq(0));

    // Each big-M needs a bound: the rating, or else all that the network can move.
    var total =
        Maps.toMap(
            r.steps,
            t ->
                power.nodes.stream().mapToDouble(i -> Range.of(net.apply(i, t)).magnitude()).sum());
    BiFunction<Branch, Step, Double> most = (b, t) -> b.kva().orElse(requireNonNull(total.get(t)));
    flow.atLeast((b, t) -> -most.apply(b, t)).atMost(most);
  }
}
