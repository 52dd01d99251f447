package org.ienr.blocks.paper;

import static org.ienr.modeling.Algebra.constant;
import static org.ienr.modeling.Algebra.sum;

import com.google.common.collect.ImmutableList;
import java.util.List;
import org.ienr.cases.Objective;
import org.ienr.modeling.Expr;
import org.ienr.modeling.Range;
import org.ienr.restoration.Block;
import org.ienr.restoration.Fleet;
import org.ienr.restoration.ResponseSide.Program;
import org.ienr.restoration.Restoration;

/** (10) The weighted shares of demand served, less four penalties, each scaled to at most 1. */
public final class ServiceObjective implements Block {
  @Override
  public void declare(Restoration r) {}

  /** Travel is known only once the fleets are routed. */
  @Override
  public void close(Restoration r) {
    Objective weights = r.input.objective();
    var steps = r.steps;
    var fuel = r.fuel;
    double drops =
        r.gas.pipes.stream().mapToDouble(p -> p.weymouth() * Math.pow(p.maxSm3h(), 2)).sum();
    List<Fleet> fleets =
        ImmutableList.<Fleet>builder()
            .add(r.repair.fleet, fuel.fleet)
            .addAll(r.addedFleets())
            .build();
    double units = fleets.stream().mapToInt(fleet -> fleet.units.size()).sum();
    double fullLoad =
        fuel.modes.stream().mapToDouble(m -> m.data().curve().reverse().get(0).perHour()).sum()
            * r.stepHours;
    Expr travel = sum(fleets, fleet -> fleet.routing().travelSteps());

    r.model
        .maximize("i: power served", powerShare(r).times(weights.powerWeight()))
        .plus("ii: gas served", gasShare(r).times(weights.gasWeight()))
        .minus(
            "iii: pressure drop",
            share(sum(r.gas.pipes, steps, r.gas.drop::at), steps.size() * drops)
                .times(weights.pressurePenalty()))
        .minus("iv: travel", share(travel, steps.size() * units).times(weights.travelPenalty()))
        .minus(
            "v: exchanges",
            share(
                    sum(fuel.hookups, steps, fuel.connected::at),
                    steps.size() * (double) fuel.tankers.size())
                .times(weights.exchangePenalty()))
        .minus(
            "vi: fuel",
            share(sum(fuel.modes, steps, fuel.burned::at), steps.size() * fullLoad)
                .times(weights.fuelPenalty()));
  }

  private static Expr powerShare(Restoration r) {
    Expr pickedUp =
        sum(
            r.power.loads.where(i -> i.kw() > 0),
            r.steps,
            (i, t) -> r.power.served.at(i, t).times(i.weight() * r.power.demand(i, t)));
    Expr givenUp =
        sum(
            r.response.programs.where(Program::isPower),
            r.steps,
            (z, t) -> r.response.reduction(z, t).times(r.response.powerNode(z).weight()));
    return share(pickedUp.minus(givenUp), Range.of(pickedUp).max());
  }

  private static Expr gasShare(Restoration r) {
    Expr pickedUp =
        sum(
            r.gas.loads,
            r.steps,
            (i, t) -> r.gas.served.at(i, t).times(i.weight() * r.gas.demand(i, t)));
    Expr givenUp =
        sum(
            r.response.programs.where(z -> !z.isPower()),
            r.steps,
            (z, t) -> r.response.reduction(z, t).times(r.response.gasNode(z).weight()));
    return share(pickedUp.minus(givenUp), Range.of(pickedUp).max());
  }

  private static Expr share(Expr amount, double largest) {
    return largest > 0 ? amount.dividedBy(largest) : constant(0);
  }
}
