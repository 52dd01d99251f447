package org.ienr.blocks.paper;

import static org.ienr.modeling.Algebra.sum;

import org.ienr.blocks.internal.ObjectiveScales;
import org.ienr.cases.Objective;
import org.ienr.modeling.Expr;
import org.ienr.restoration.Block;
import org.ienr.restoration.ResponseSide.Program;
import org.ienr.restoration.Restoration;

/** (10) The weighted shares of demand served, less four penalties. */
public final class ServiceObjective implements Block {
  @Override
  public void declare(Restoration r) {}

  /** Travel is known only once the fleets are routed. */
  @Override
  public void close(Restoration r) {
    var steps = r.steps;
    var power = r.power;
    var gas = r.gas;
    var fuel = r.fuel;
    var response = r.response;
    var powerLoads = power.loads.where(i -> i.kw() > 0);
    var inPower = response.programs.where(Program::isPower);
    var inGas = response.programs.where(z -> !z.isPower());
    var scaled = new ObjectiveScales(r);
    Objective w = r.input.objective();

    // (10) Terms i and ii are the demand picked up, less that given up, as shares of all demand.
    // Departure: each penalty is a share of its largest value, or no generator would ever run.
    Expr kw =
        sum(
            powerLoads,
            steps,
            (i, t) -> power.served.at(i, t).times(i.weight() * power.demand(i, t)));
    Expr kwGivenUp =
        sum(
            inPower,
            steps,
            (z, t) -> response.reduction(z, t).times(response.powerNode(z).weight()));
    Expr sm3h =
        sum(gas.loads, steps, (i, t) -> gas.served.at(i, t).times(i.weight() * gas.demand(i, t)));
    Expr sm3hGivenUp =
        sum(inGas, steps, (z, t) -> response.reduction(z, t).times(response.gasNode(z).weight()));
    Expr drops = sum(gas.pipes, steps, gas.drop::at);
    Expr travel = sum(scaled.fleets, fleet -> fleet.routing().travelSteps());
    Expr exchanges = sum(fuel.hookups, steps, fuel.connected::at);
    Expr burned = sum(fuel.modes, steps, fuel.burned::at);
    r.model
        .maximize("i: power served", scaled.served(kw, kwGivenUp).times(w.powerWeight()))
        .plus("ii: gas served", scaled.served(sm3h, sm3hGivenUp).times(w.gasWeight()))
        .minus("iii: pressure drop", scaled.drops(drops).times(w.pressurePenalty()))
        .minus("iv: travel", scaled.travel(travel).times(w.travelPenalty()))
        .minus("v: exchanges", scaled.exchanges(exchanges).times(w.exchangePenalty()))
        .minus("vi: fuel", scaled.fuel(burned).times(w.fuelPenalty()));
  }
}
