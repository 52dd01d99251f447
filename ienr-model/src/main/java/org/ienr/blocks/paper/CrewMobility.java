package org.ienr.blocks.paper;

import static org.ienr.modeling.Algebra.sum;

import com.google.common.collect.Iterables;
import org.ienr.modeling.Pair;
import org.ienr.restoration.Block;
import org.ienr.restoration.Fleet;
import org.ienr.restoration.Restoration;

/**
 * Each crew travels between the sites that it can repair, and by (6a) stays until its repair is
 * done.
 */
public final class CrewMobility implements Block {
  @Override
  public void declare(Restoration r) {
    var repair = r.repair;
    var routing = new PairwiseRouting(r, repair.fleet, "crew");
    var x = routing.x;
    repair.fleet.routeWith(routing);
    var jobs = repair.fleet.units.pairs("crew jobs", Fleet.Unit::goals);
    var jobsAt = jobs.groupBy(Pair::second);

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
                            jobsAt.get(i.site()),
                            job -> repair.fleet.isOnDuty(job.first(), t.number())),
                        job -> x.at(job, t))));
    r.model.forAll(
        "6a",
        jobs,
        r.steps.afterFirst(),
        (job, t) ->
            x.before(job, t)
                .minus(x.at(job, t))
                .le(repair.working.at(repair.damageAt(job.second()).orElseThrow(), t)));
  }
}
