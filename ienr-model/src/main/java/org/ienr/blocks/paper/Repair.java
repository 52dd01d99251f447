package org.ienr.blocks.paper;

import static org.ienr.modeling.Algebra.sum;

import org.ienr.modeling.Constraint;
import org.ienr.modeling.Expr;
import org.ienr.modeling.IndexSet;
import org.ienr.restoration.Block;
import org.ienr.restoration.RepairSide;
import org.ienr.restoration.Restoration;

/**
 * (6) Crews advance a repair at their team's rate. (6a) is with their mobility, which it limits.
 */
public final class Repair implements Block {
  @Override
  public void declare(Restoration r) {
    var model = r.model;
    var steps = r.steps;
    var damage = r.repair.damage;
    var working = r.repair.working;
    var sizes = IndexSet.range("team sizes", 0, r.repair.fleet.units.size());
    var team = model.binary("team size").over(damage, steps, sizes);
    r.markDerived(team);
    // The sum of η up to a step, as a variable, so that (6c) does not grow with the horizon
    // squared.
    var health = model.continuous("health").atLeast(0).over(damage, steps).initially(0);

    model.forAll(
        "6b",
        damage,
        steps,
        (i, t) -> {
          Expr progress =
              sum(
                  sizes,
                  y -> team.at(i, t, y).times(RepairSide.rate(i, y, t.number()) * r.stepHours));
          return r.repair
              .crews
              .at(i, t)
              .eq(sum(sizes, y -> team.at(i, t, y).times(y)))
              .and(health.at(i, t).eq(health.before(i, t).plus(progress)))
              .and(sum(sizes, y -> team.at(i, t, y)).eq(1));
        });

    model.forAll(
        "6c",
        damage,
        steps.afterFirst(),
        (i, t) ->
            t.number() <= i.fromStep()
                ? Constraint.none()
                : working
                    .at(i, t)
                    .times(1 - RepairSide.HEALTH_TOLERANCE)
                    .le(health.before(i, t))
                    .and(working.before(i, t).le(working.at(i, t))));

    model.forAll(
        "6d",
        damage.where(i -> i.fromStep() <= steps.size()),
        i -> working.at(i, steps.at(i.fromStep())).eq(0));
  }
}
