package org.ienr.blocks.tight;

import static org.ienr.modeling.Algebra.constant;
import static org.ienr.modeling.Algebra.sum;

import java.util.List;
import java.util.function.BiFunction;
import org.ienr.blocks.internal.FlowRouting;
import org.ienr.blocks.internal.FlowRouting.Group;
import org.ienr.blocks.internal.FlowRouting.Place;
import org.ienr.cases.Tanker;
import org.ienr.modeling.Expr;
import org.ienr.modeling.Pair;
import org.ienr.modeling.Step;
import org.ienr.restoration.Block;
import org.ienr.restoration.Restoration;

/**
 * Each tanker as a flow, with its fuel riding the arcs. Otherwise the relaxation parks half a
 * tanker at each end of a road, and pipes fuel across.
 */
public final class TankerFlow implements Block {
  @Override
  public void declare(Restoration r) {
    var model = r.model;
    var fuel = r.fuel;
    List<Group> singles = fuel.fleet.units.stream().map(unit -> new Group(List.of(unit))).toList();
    // Where a tanker is parked settles its arcs, so they need not be integers.
    var routing =
        new FlowRouting(r, fuel.fleet, "tanker", singles, model.continuous("tanker trips"));
    fuel.fleet.routeWith(routing);
    var cargo = model.continuous("cargo").atLeast(0).over(routing.arcs, r.steps);
    BiFunction<Place, Step, Expr> parked = (i, t) -> fuel.parked.at(stop(i), t);
    BiFunction<Place, Step, Expr> aboard =
        (i, t) ->
            routing
                .arriving(cargo, i, t)
                .minus(sum(fuel.hookupsAt(stop(i)), h -> fuel.handover.at(h, t)));
    Step last = r.steps.at(r.steps.size());

    routing.conserve(model, "tanker departures", parked);

    model.forAll(
        "tanker site",
        routing.places,
        r.steps,
        (i, t) -> parked.apply(i, t).eq(routing.arriving(routing.taken, i, t)));

    model.forAll(
        "cargo limit",
        routing.arcs,
        r.steps,
        (a, t) -> cargo.at(a, t).le(routing.taken.at(a, t).times(tanker(a.from()).capacity())));

    model.forAll(
        "cargo balance",
        routing.places,
        r.steps,
        (i, t) ->
            routing
                .departing(cargo, i, t)
                .eq(
                    t.number() == 1
                        ? constant(FlowRouting.startingAt(i) * tanker(i).initial())
                        : aboard.apply(i, t.plus(-1))));

    model.forAll(
        "final cargo",
        routing.places,
        i ->
            aboard
                .apply(i, last)
                .between(constant(0), parked.apply(i, last).times(tanker(i).capacity())));
  }

  private static Tanker tanker(Place place) {
    return (Tanker) place.group().units.get(0).vehicle();
  }

  private static Pair<Tanker, String> stop(Place place) {
    return new Pair<>(tanker(place), place.site());
  }
}
