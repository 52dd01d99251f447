package org.ienr.examples;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.ienr.audit.Audit;
import org.ienr.blocks.Formulation;
import org.ienr.cases.Case;
import org.ienr.cases.Damage;
import org.ienr.cases.Data;
import org.ienr.cases.RepairUnit;
import org.ienr.plan.Flags;
import org.ienr.plan.Itinerary;
import org.ienr.plan.Plan;
import org.ienr.plan.Violation;
import org.ienr.restoration.Restoration;
import org.ienr.variant.Variant;

/**
 * A variant that orders repairs: no crew comes to a job until another is done, as line crews wait
 * for tree crews. Its data, {@code after}, gives for each job that waits the one that it waits for.
 * The scheduler reads the rule from the rows, so large storms are planned as fast as without it.
 */
public final class TreeCrewsFirst implements Variant {
  @Override
  public String name() {
    return "tree-crews-first";
  }

  private Map<Damage, Damage> after(Case input) {
    Map<String, Damage> jobs = Maps.uniqueIndex(input.repair().damage(), Damage::key);
    Data given =
        input.data(name()).only("after").get("after").only(jobs.keySet().toArray(String[]::new));
    Map<Damage, Damage> after = new LinkedHashMap<>();
    given
        .entries()
        .forEach(
            (job, first) -> {
              if (!jobs.containsKey(first.text()) || first.text().equals(job)) {
                throw first.fault("is no other job", "Name another asset under repair.damage");
              }
              after.put(requireNonNull(jobs.get(job)), requireNonNull(jobs.get(first.text())));
            });
    return after;
  }

  @Override
  public void validate(Case input) {
    after(input);
  }

  @Override
  public Formulation formulation(Formulation base) {
    return base.with("trees first", this::declare);
  }

  private void declare(Restoration r) {
    var after = after(r.input);
    int crews = r.repair.fleet.units.size();
    r.model.forAll(
        "trees first",
        r.repair.damage.where(after::containsKey),
        r.steps,
        (i, t) -> {
          var cleared = r.repair.working.at(requireNonNull(after.get(i)), t);
          return r.repair.crews.at(i, t).le(cleared.times(crews));
        });
  }

  @Override
  public Audit audit(Audit standard) {
    return standard.with("trees first", this::check);
  }

  private void check(Case input, Plan plan, Consumer<Violation> breaches) {
    after(input)
        .forEach(
            (job, first) -> {
              Flags cleared = requireNonNull(plan.repair().damage().get(first.key())).working();
              for (RepairUnit crew : input.repair().units()) {
                Itinerary route = requireNonNull(plan.repair().units().get(crew.id()));
                for (int t = 1; t <= plan.steps(); t++) {
                  boolean atWork =
                      route.at(t).parkedAt(job.site())
                          && crew.canRepair(job)
                          && crew.isOnDuty(input.horizon(), t);
                  if (atWork && !cleared.at(t)) {
                    breaches.accept(
                        Violation.at(
                            "trees first",
                            crew.id(),
                            t,
                            "it works on " + job + " before " + first + " is done"));
                  }
                }
              }
            });
  }
}
