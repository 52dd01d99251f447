package org.ienr.blocks.paper;

import static org.ienr.modeling.Algebra.sum;

import org.ienr.cases.Damage;
import org.ienr.modeling.Expr;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Step;
import org.ienr.restoration.Block;
import org.ienr.restoration.RepairSide;
import org.ienr.restoration.Restoration;
import org.ienr.restoration.Role;

/** (6) Crews advance a repair at their team's rate. (6a) is in {@link CrewMobility}. */
public final class Repair implements Block {
  /** Departure: health counts as 1 a little early, so that three times 0.3333333 is enough. */
  private static final double WHOLE = 1 - RepairSide.HEALTH_TOLERANCE;

  @Override
  public void declare(Restoration r) {
    var model = r.model;
    var steps = r.steps;
    var damage = r.repair.damage;
    var crews = r.repair.crews;
    var working = r.repair.working;
    var sizes = IndexSet.range("team sizes", 0, r.repair.fleet.units.size());
    var team = model.binary("team size").over(damage, steps, sizes);
    r.roles.assign(team, Role.DERIVED);
    // Σ η up to a step, as a variable, so that (6c) does not grow with the horizon squared.
    var health = model.continuous("health").atLeast(0).over(damage, steps).initially(0);

    // (6b) The size of the team sets the progress. Past the rates given, the last one holds.
    model.forAll(
        "6b",
        damage,
        steps,
        (i, t) -> {
          Expr size = sum(sizes, y -> team.at(i, t, y).times(y));
          Expr progress = sum(sizes, y -> team.at(i, t, y).times(beta(r, i, y, t)));
          return crews
              .at(i, t)
              .eq(size)
              .and(health.at(i, t).eq(health.before(i, t).plus(progress)))
              .and(sum(sizes, y -> team.at(i, t, y)).eq(1));
        });

    // (6c) An asset works only once its health is whole, and then goes on working.
    model.forAll(
        "6c",
        damage,
        i -> steps.where(t -> t.number() > i.fromStep()),
        (i, t) -> {
          Expr works = working.at(i, t);
          return works.times(WHOLE).le(health.before(i, t)).and(working.before(i, t).le(works));
        });

    // (6d) It does not work in the step of its damage, which in the paper is step 1.
    model.forAll(
        "6d",
        damage.where(i -> i.fromStep() <= steps.size()),
        i -> working.at(i, steps.at(i.fromStep())).eq(0));
  }

  private static double beta(Restoration r, Damage i, int crews, Step t) {
    return RepairSide.rate(i, crews, t.number()) * r.stepHours;
  }
}
