package org.ienr.blocks.field;

import static org.ienr.modeling.Algebra.constant;
import static org.ienr.modeling.Algebra.norm;
import static org.ienr.modeling.Algebra.sum;
import static org.ienr.plan.ResourcePlan.MOBILE_BATTERY;
import static org.ienr.plan.ResourcePlan.MOBILE_GENERATOR;

import com.google.common.collect.Lists;
import java.util.function.BiFunction;
import org.ienr.blocks.internal.OwnRoutes;
import org.ienr.cases.Connection;
import org.ienr.cases.FuelType;
import org.ienr.cases.MobileBattery;
import org.ienr.cases.MobileGenerator;
import org.ienr.cases.Vehicle;
import org.ienr.modeling.Expr;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Step;
import org.ienr.plan.ResourcePlan;
import org.ienr.restoration.Block;
import org.ienr.restoration.Resource;
import org.ienr.restoration.Restoration;
import org.ienr.restoration.Role;

/**
 * Generators and batteries that travel, and feed the node of the connection where they are parked.
 */
public final class MobileSources implements Block {
  @Override
  public void declare(Restoration r) {
    var connections = IndexSet.of("connections", r.input.power().connections());
    if (!r.input.power().mobileGenerators().isEmpty()) {
      generators(
          r, IndexSet.of("mobile generators", r.input.power().mobileGenerators()), connections);
    }
    if (!r.input.power().mobileBatteries().isEmpty()) {
      batteries(r, IndexSet.of("mobile batteries", r.input.power().mobileBatteries()), connections);
    }
  }

  private static OwnRoutes routes(
      Restoration r,
      String kind,
      IndexSet<? extends Vehicle> units,
      IndexSet<Connection> connections) {
    return OwnRoutes.declare(
        r, kind, units.asList(), Lists.transform(connections.asList(), Connection::site));
  }

  private static void generators(
      Restoration r, IndexSet<MobileGenerator> units, IndexSet<Connection> connections) {
    var model = r.model;
    var steps = r.steps;
    OwnRoutes routes = routes(r, MOBILE_GENERATOR, units, connections);
    var pumps =
        IndexSet.of("diesel at connections", r.input.fuel().tanks())
            .where(
                tank ->
                    tank.fuel() == FuelType.DIESEL
                        && connections.stream().anyMatch(c -> c.site().equals(tank.site())));
    var p =
        model
            .continuous("mobile generator kW")
            .atLeast(0)
            .over(units, connections, steps)
            .atMost((k, c, t) -> k.kw());
    var q =
        model
            .continuous("mobile generator kvar")
            .atLeast(0)
            .over(units, connections, steps)
            .atMost((k, c, t) -> k.kva());
    var refill =
        model
            .continuous("mobile generator refill")
            .atLeast(0)
            .over(units, pumps, steps)
            .atMost((k, i, t) -> k.capacity());
    var fuel =
        model
            .continuous("mobile generator fuel")
            .atLeast(0)
            .over(units, steps)
            .atMost((k, t) -> k.capacity())
            .initially(MobileGenerator::initial);
    BiFunction<MobileGenerator, Step, Expr> output = (k, t) -> sum(connections, c -> p.at(k, c, t));

    // As in (4a), reactive power needs active power, and so fuel.
    model.forAll(
        "mobile generator output",
        units,
        connections,
        steps,
        (k, c, t) ->
            p.at(k, c, t)
                .le(routes.atWork(k, c.site(), t).times(k.kw()))
                .and(q.at(k, c, t).le(p.at(k, c, t).times(k.kva() / k.fullKvarFromKw()))));
    model.forAll(
        "mobile generator rating",
        units,
        steps,
        (k, t) -> norm(output.apply(k, t), sum(connections, c -> q.at(k, c, t))).le(k.kva()));
    model.forAll(
        "mobile generator refill",
        units,
        pumps,
        steps,
        (k, i, t) -> refill.at(k, i, t).le(routes.atWork(k, i.site(), t).times(k.capacity())));
    model.forAll(
        "mobile generator fuel",
        units,
        steps,
        (k, t) ->
            fuel.at(k, t)
                .eq(
                    fuel.before(k, t)
                        .plus(sum(pumps, i -> refill.at(k, i, t)))
                        .minus(output.apply(k, t).times(k.litresPerKwh() * r.stepHours))));
    if (r.input.power().needsGridForming()) {
      var running = model.binary("mobile generator running").over(units, connections, steps);
      r.roles.assign(running, Role.DERIVED);
      model.forAll(
          "mobile generator running",
          units,
          connections,
          steps,
          (k, c, t) -> p.at(k, c, t).ge(running.at(k, c, t).times(k.leastKw())));
      units.forEach(
          k ->
              connections.forEach(
                  c -> r.power.forming.supply(r.power.node(c.node()), t -> running.at(k, c, t))));
    }
    for (MobileGenerator k : units) {
      Resource resource =
          r.addResource(MOBILE_GENERATOR, k.id())
              .travelsIn(routes.fleet)
              .shows(ResourcePlan.FUEL, t -> fuel.at(k, t));
      connections.forEach(
          c -> resource.feedsPower(c.node(), t -> p.at(k, c, t), t -> q.at(k, c, t)));
      pumps.forEach(i -> resource.feedsTank(i, t -> refill.at(k, i, t).negated()));
    }
    model.maximize(
        "mobile fuel",
        sum(units, steps, (k, t) -> output.apply(k, t).dividedBy(k.kw()))
            .times(-r.input.objective().fuelPenalty() / steps.size() / units.size()));
  }

  private static void batteries(
      Restoration r, IndexSet<MobileBattery> units, IndexSet<Connection> connections) {
    var model = r.model;
    var steps = r.steps;
    OwnRoutes routes = routes(r, MOBILE_BATTERY, units, connections);
    var in =
        model
            .continuous("mobile charge")
            .atLeast(0)
            .over(units, connections, steps)
            .atMost((k, c, t) -> k.maxChargeKw());
    var out =
        model
            .continuous("mobile discharge")
            .atLeast(0)
            .over(units, connections, steps)
            .atMost((k, c, t) -> k.maxDischargeKw());
    var q =
        model
            .continuous("mobile battery kvar")
            .over(units, connections, steps)
            .atLeast((k, c, t) -> -k.kva())
            .atMost((k, c, t) -> k.kva());
    var soc =
        model
            .continuous("mobile state of charge")
            .between(0, 1)
            .over(units, steps)
            .atLeast((k, t) -> k.minSoc())
            .initially(MobileBattery::initialSoc);
    var charging = model.binary("mobile battery charging").over(units, steps);
    BiFunction<MobileBattery, Step, Expr> charge = (k, t) -> sum(connections, c -> in.at(k, c, t));
    BiFunction<MobileBattery, Step, Expr> discharge =
        (k, t) -> sum(connections, c -> out.at(k, c, t));

    model.forAll(
        "mobile battery output",
        units,
        connections,
        steps,
        (k, c, t) -> {
          Expr here = routes.atWork(k, c.site(), t);
          return in.at(k, c, t)
              .le(here.times(k.maxChargeKw()))
              .and(out.at(k, c, t).le(here.times(k.maxDischargeKw())))
              .and(q.at(k, c, t).between(here.times(-k.kva()), here.times(k.kva())));
        });
    model.forAll(
        "mobile battery direction",
        units,
        steps,
        (k, t) ->
            charge
                .apply(k, t)
                .le(charging.at(k, t).times(k.maxChargeKw()))
                .and(
                    discharge
                        .apply(k, t)
                        .le(constant(1).minus(charging.at(k, t)).times(k.maxDischargeKw()))));
    model.forAll(
        "mobile battery rating",
        units,
        steps,
        (k, t) ->
            norm(
                    discharge.apply(k, t).minus(charge.apply(k, t)),
                    sum(connections, c -> q.at(k, c, t)))
                .le(k.kva()));
    model.forAll(
        "mobile battery charge",
        units,
        steps,
        (k, t) ->
            soc.at(k, t)
                .minus(soc.before(k, t))
                .times(k.kwh())
                .eq(
                    charge
                        .apply(k, t)
                        .times(k.chargeEfficiency())
                        .minus(discharge.apply(k, t).dividedBy(k.dischargeEfficiency()))
                        .times(r.stepHours)));
    for (MobileBattery k : units) {
      Resource resource =
          r.addResource(MOBILE_BATTERY, k.id())
              .travelsIn(routes.fleet)
              .shows(ResourcePlan.SOC, t -> soc.at(k, t));
      for (Connection c : connections) {
        resource.feedsPower(
            c.node(), t -> out.at(k, c, t).minus(in.at(k, c, t)), t -> q.at(k, c, t));
        r.power.forming.supply(r.power.node(c.node()), t -> routes.atWork(k, c.site(), t));
      }
    }
  }
}
