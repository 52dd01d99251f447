package org.ienr.blocks.paper;

import static org.ienr.modeling.Algebra.sum;

import org.ienr.blocks.internal.CrewJobs;
import org.ienr.restoration.Block;
import org.ienr.restoration.Restoration;

/**
 * Each crew travels between the sites that it can repair. (6a) is here because it limits x, and so
 * it outlasts a replaced {@link Repair}.
 */
public final class CrewMobility implements Block {
  @Override
  public void declare(Restoration r) {
    var repair = r.repair;
    var working = repair.working;
    var at = Mobility.route(r, repair.fleet, "crew");
    var x = at.x;
    var jobs = new CrewJobs(repair);

    // Σ x, with which (6b) begins.
    r.model.forAll(
        "crew count",
        repair.damage,
        r.steps,
        (i, t) -> repair.crews.at(i, t).eq(sum(jobs.at(i, t), j -> x.at(j, t))));

    // (6a) A crew leaves a damaged asset only once it works.
    // Departure: not in step 1, which would trap a crew that starts there.
    r.model.forAll(
        "6a",
        jobs.all,
        r.steps.afterFirst(),
        (j, t) -> x.before(j, t).minus(x.at(j, t)).le(working.at(jobs.damage(j), t)));
  }
}
