package org.ienr.blocks.paper;

import static org.ienr.modeling.Algebra.constant;
import static org.ienr.modeling.Algebra.sum;
import static org.ienr.modeling.Algebra.unless;
import static org.ienr.modeling.Algebra.when;

import java.util.function.BiFunction;
import org.ienr.blocks.internal.ResponseTerms;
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
    reductions(r);
  }

  private static void events(Restoration r) {
    var model = r.model;
    var steps = r.steps;
    var programs = r.response.programs;
    var event = r.response.event;
    var terms = new ResponseTerms(r);

    // (5a) An event needs the zone's node served: in power its power node, in gas its gas node.
    model.forAll("5a", programs, steps, (z, t) -> event.at(z, t).le(terms.served(z, t)));

    // (5b) All events together last only so long.
    model.forAll("5b", programs, z -> sum(steps, t -> event.at(z, t)).le(terms.total(z)));

    // (5c) So does each one.
    model.forAll(
        "5c",
        programs,
        z -> steps.where(t -> t.number() <= steps.size() - terms.longest(z)),
        (z, t) -> {
          int longest = terms.longest(z);
          return sum(steps.window(t, longest + 1), l -> event.at(z, l)).le(longest);
        });

    // (5d) An event that starts goes on for its least length. None is under way before step 1.
    // Departure: this and (5e) hold up to the last step, and are cut off there.
    model.forAll(
        "5d",
        programs,
        steps,
        (z, t) -> {
          var window = terms.shortestEvent(z, t);
          Expr starts = event.at(z, t).minus(event.before(z, t));
          return sum(window, l -> event.at(z, l)).ge(starts.times(window.size()));
        });

    // (5e) An event that ends is followed by a gap.
    model.forAll(
        "5e",
        programs,
        steps,
        (z, t) -> {
          var window = terms.shortestGap(z, t);
          Expr ends = event.before(z, t).minus(event.at(z, t));
          return sum(window, l -> constant(1).minus(event.at(z, l))).ge(ends.times(window.size()));
        });
  }

  private static void reductions(Restoration r) {
    var response = r.response;
    var event = response.event;
    var share = response.share;
    var inPower = response.programs.where(Program::isPower);
    var inGas = response.programs.where(z -> !z.isPower());

    // (5f), (5g) An event gives up a share of the demand, within limits.
    BiFunction<Program, Step, Constraint> withinLimits =
        (z, t) -> {
          Expr on = event.at(z, t);
          return share
              .at(z, t)
              .between(on.times(z.rules().minShare()), on.times(z.rules().maxShare()));
        };
    r.model.forAll("5f", inPower, r.steps, withinLimits);
    r.model.forAll("5g", inGas, r.steps, withinLimits);

    // (5h) A zone's two shares are limited together or, in the stricter form, exclude each other.
    // Departure: the variables are shares, since a demand to divide by may be 0.
    r.model.forAll(
        "5h",
        response.zones,
        r.steps,
        (zone, t) -> {
          Expr shares = sum(response.programsOf(zone), z -> share.at(z, t));
          Expr events = sum(response.programsOf(zone), z -> event.at(z, t));
          return unless(zone.exclusive())
              .then(shares.le(zone.maxCombinedShare()))
              .and(when(zone.exclusive()).then(events.le(1)));
        });

    // (5i) The power that a zone gives up relieves its power node.
    for (Program z : inPower) {
      PowerNode node = response.powerNode(z);
      r.power.kw.supply(node, t -> response.reduction(z, t));
      r.power.kvar.supply(node, t -> response.reduction(z, t).times(z.zone().kvarPerKw()));
    }

    // (5j) The gas that it gives up relieves its gas node.
    inGas.forEach(z -> r.gas.sm3h.supply(response.gasNode(z), t -> response.reduction(z, t)));
  }
}
