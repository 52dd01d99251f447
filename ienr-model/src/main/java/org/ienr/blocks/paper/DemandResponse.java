package org.ienr.blocks.paper;

import static org.ienr.modeling.Algebra.constant;
import static org.ienr.modeling.Algebra.sum;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.ienr.cases.GasNode;
import org.ienr.cases.Horizon;
import org.ienr.cases.PowerNode;
import org.ienr.modeling.Constraint;
import org.ienr.modeling.Expr;
import org.ienr.modeling.Step;
import org.ienr.restoration.Block;
import org.ienr.restoration.ResponseSide.Program;
import org.ienr.restoration.Restoration;

/** (5) A zone gives up a share of its demand, in events of limited length, spacing and total. */
public final class DemandResponse implements Block {
  @Override
  public void declare(Restoration r) {
    events(r);
    shares(r);

    // (5i), (5j) What a zone gives up relieves its nodes.
    for (Program z : r.response.programs) {
      Function<Step, Expr> reduction = t -> r.response.reduction(z, t);
      if (z.isPower()) {
        r.power.kw.supply(r.response.powerNode(z), reduction);
        r.power.kvar.supply(
            r.response.powerNode(z), t -> reduction.apply(t).times(z.zone().kvarPerKw()));
      } else {
        r.gas.sm3h.supply(r.response.gasNode(z), reduction);
      }
    }
  }

  private static void events(Restoration r) {
    var model = r.model;
    var steps = r.steps;
    var programs = r.response.programs;
    var event = r.response.event;
    Horizon horizon = r.input.horizon();

    model.forAll("5a", programs, steps, (z, t) -> event.at(z, t).le(served(r, z, t)));

    model.forAll(
        "5b",
        programs,
        z -> sum(steps, t -> event.at(z, t)).le(horizon.stepsAtMost(z.rules().maxTotalHours())));

    model.forAll(
        "5c",
        programs,
        steps,
        (z, t) -> {
          int longest = Math.min(steps.size(), horizon.stepsAtMost(z.rules().maxEventHours()));
          var window = steps.window(t, longest + 1);
          return window.size() > longest
              ? sum(window, l -> event.at(z, l)).le(longest)
              : Constraint.none();
        });

    model.forAll(
        "5d",
        programs,
        steps,
        (z, t) -> {
          // News may cut an event short, as it may cut off the load.
          var window =
              steps.window(t, horizon.stepsAtLeast(z.rules().minEventHours())).stream()
                  .takeWhile(l -> l.equals(t) || !r.mayDropLoads(l))
                  .toList();
          return sum(window, l -> event.at(z, l))
              .ge(event.at(z, t).minus(event.before(z, t)).times(window.size()));
        });

    model.forAll(
        "5e",
        programs,
        steps,
        (z, t) -> {
          var window = steps.window(t, horizon.stepsAtLeast(z.rules().minGapHours()));
          return sum(window, l -> constant(1).minus(event.at(z, l)))
              .ge(event.before(z, t).minus(event.at(z, t)).times(window.size()));
        });
  }

  private static void shares(Restoration r) {
    var response = r.response;
    var event = response.event;
    var share = response.share;
    BiFunction<Program, Step, Constraint> withinShares =
        (z, t) ->
            share
                .at(z, t)
                .between(
                    event.at(z, t).times(z.rules().minShare()),
                    event.at(z, t).times(z.rules().maxShare()));

    r.model.forAll("5f", response.programs.where(Program::isPower), r.steps, withinShares);

    r.model.forAll("5g", response.programs.where(z -> !z.isPower()), r.steps, withinShares);

    r.model.forAll(
        "5h",
        response.zones,
        r.steps,
        (zone, t) ->
            zone.exclusive()
                ? sum(response.programsOf(zone), z -> event.at(z, t)).le(1)
                : sum(response.programsOf(zone), z -> share.at(z, t)).le(zone.maxCombinedShare()));
  }

  private static Expr served(Restoration r, Program z, Step t) {
    if (z.isPower()) {
      PowerNode node = r.response.powerNode(z);
      return r.power.loads.contains(node) ? r.power.served.at(node, t) : constant(0);
    }
    GasNode node = r.response.gasNode(z);
    return r.gas.loads.contains(node) ? r.gas.served.at(node, t) : constant(0);
  }
}
