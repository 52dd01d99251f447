package org.ienr.blocks.tight;

import static org.ienr.modeling.Algebra.sum;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.function.BiFunction;
import org.ienr.blocks.internal.FlowRouting;
import org.ienr.blocks.internal.FlowRouting.Group;
import org.ienr.blocks.internal.FlowRouting.Place;
import org.ienr.cases.Damage;
import org.ienr.modeling.Expr;
import org.ienr.modeling.Step;
import org.ienr.restoration.Block;
import org.ienr.restoration.Fleet;
import org.ienr.restoration.Restoration;

/**
 * Crews that are alike as one whole-number flow, which has no symmetry and a much tighter
 * relaxation.
 */
public final class CrewFlow implements Block {
  @Override
  public void declare(Restoration r) {
    var repair = r.repair;
    Fleet fleet = repair.fleet;
    List<Group> groups =
        fleet.units.groupBy(j -> List.of(j.goals(), j.vehicle().shifts())).asMap().values().stream()
            .map(alike -> new Group(List.copyOf(alike)))
            .toList();
    var routing = new FlowRouting(r, fleet, "crew", groups, r.model.integer("crew trips"));
    fleet.routeWith(routing);
    var jobs = routing.places.where(i -> i.group().goals.contains(i.site()));
    var teamsAt = jobs.groupBy(Place::site);
    // With one group that never rests, the crews at work are all those parked there.
    boolean plain = groups.size() == 1 && fleet.units.asList().get(0).vehicle().shifts().isEmpty();
    BiFunction<Place, Step, Expr> parked =
        (i, t) ->
            !jobs.contains(i)
                ? routing.staying(i, t)
                : plain ? repair.crews.at(damage(r, i), t) : routing.arriving(routing.taken, i, t);

    routing.conserve(r.model, "crew departures", parked);
    r.model.forAll(
        "crew count",
        repair.damage,
        r.steps,
        (i, t) ->
            repair
                .crews
                .at(i, t)
                .eq(
                    sum(
                        Iterables.filter(
                            teamsAt.get(i.site()),
                            team -> fleet.isOnDuty(team.group().units.get(0), t.number())),
                        team -> routing.arriving(routing.taken, team, t))));
    r.model.forAll(
        "6a",
        jobs,
        r.steps.afterFirst(),
        (i, t) ->
            parked
                .apply(i, t.plus(-1))
                .minus(routing.staying(i, t))
                .le(repair.working.at(damage(r, i), t).times(i.group().units.size())));
  }

  private static Damage damage(Restoration r, Place job) {
    return r.repair.damageAt(job.site()).orElseThrow();
  }
}
