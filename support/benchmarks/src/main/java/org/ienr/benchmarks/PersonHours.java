package org.ienr.benchmarks;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ienr.cases.Branch;
import org.ienr.cases.Case;
import org.ienr.cases.Damage;
import org.ienr.cases.PowerNode;
import org.ienr.cases.RepairUnit;
import org.ienr.plan.Itinerary;
import org.ienr.plan.Plan;

/**
 * Times a plan's routes again without steps, as the literature on repair routing does. It is for a
 * case in which each damaged line feeds one node, whose kW are its residents, and teams gain
 * nothing.
 */
final class PersonHours {
  private PersonHours() {}

  /** Returns residents times hours until repaired, or NaN if a damage is on no crew's route. */
  static double of(Case storm, Plan plan) {
    Map<String, Damage> bySite = Maps.uniqueIndex(storm.repair().damage(), Damage::site);
    Map<String, Double> hoursOut = new HashMap<>();
    for (RepairUnit crew : storm.repair().units()) {
      String at = crew.start();
      double clock = 0;
      for (String site : route(requireNonNull(plan.repair().units().get(crew.id())))) {
        Damage damage = bySite.get(site);
        if (damage != null) {
          clock +=
              storm.travel().hours(at, site).orElseThrow() + 1 / damage.progressPerHour().get(0);
          hoursOut.merge(damage.asset(), clock, Math::min);
          at = site;
        }
      }
    }
    Map<String, PowerNode> nodes = Maps.uniqueIndex(storm.power().nodes(), PowerNode::id);
    Map<String, Branch> lines = Maps.uniqueIndex(storm.power().branches(), Branch::id);
    return storm.repair().damage().stream()
        .map(damage -> requireNonNull(lines.get(damage.asset())))
        .mapToDouble(
            line ->
                requireNonNull(nodes.get(line.to())).kw()
                    * hoursOut.getOrDefault(line.id(), Double.NaN))
        .sum();
  }

  private static List<String> route(Itinerary itinerary) {
    return itinerary.positions().stream()
        .filter(Itinerary.Position::parked)
        .map(Itinerary.Position::site)
        .distinct()
        .toList();
  }
}
