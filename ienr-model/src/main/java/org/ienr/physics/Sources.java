package org.ienr.physics;

import static org.ienr.plan.internal.Entries.entry;

import java.util.ArrayList;
import java.util.List;
import org.ienr.cases.Battery;
import org.ienr.cases.Case;
import org.ienr.cases.Generator;
import org.ienr.cases.Substation;
import org.ienr.plan.Availability;
import org.ienr.plan.Plan;
import org.ienr.plan.ResourcePlan;

/** Finds the sources of a plan. */
final class Sources {
  private Sources() {}

  /**
   * Returns all that could hold a voltage or has a rating; the generators note in {@code fuel} what
   * they burn for losses. Solar panels keep their planned output, so they are not among them.
   */
  static List<Source> all(Case study, Plan plan, LossFuel fuel) {
    Availability availability = Availability.of(study, plan);
    double hours = study.horizon().stepHours();
    List<Source> sources = new ArrayList<>();
    for (Substation substation : study.power().substations()) {
      sources.add(
          new SubstationSource(
              substation, entry(plan.power().substations(), substation), availability));
    }
    for (Generator generator : study.power().generators()) {
      sources.add(new GeneratorSource(generator, plan.power(), fuel));
    }
    for (Battery battery : study.power().batteries()) {
      sources.add(
          new BatterySource(
              battery, entry(plan.power().batteries(), battery), hours, availability));
    }
    Resources resources = new Resources(study, plan);
    resources
        .generators()
        .forEach(unit -> sources.add(new MobileSources.Engine(unit, hours, fuel)));
    resources.batteries().forEach(unit -> sources.add(new MobileSources.Store(unit, hours)));
    for (ResourcePlan resource : resources.others()) {
      resource.power().forEach((node, flow) -> sources.add(new UnratedSource(node, flow)));
    }
    return sources;
  }
}
