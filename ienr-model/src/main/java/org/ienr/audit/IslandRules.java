package org.ienr.audit;

import static org.ienr.cases.internal.UserText.quote;
import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.Streams;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ienr.audit.Report.Scale;
import org.ienr.cases.Battery;
import org.ienr.cases.Branch;
import org.ienr.cases.Case;
import org.ienr.cases.Connection;
import org.ienr.cases.Generator;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.Substation;
import org.ienr.cases.SwitchState;
import org.ienr.plan.Availability;
import org.ienr.plan.Injections;
import org.ienr.plan.Plan;

/**
 * Checks the islands that switches and repairs leave: each is radial, and a live one has a grid
 * former.
 */
record IslandRules(Case study, Plan plan, Report report) {
  void switching() {
    List<Branch> switches =
        study.power().branches().stream().filter(b -> b.switchState().isPresent()).toList();
    int operations = 0;
    for (Branch branch : switches) {
      boolean closed = startsClosed(branch);
      for (int step = 1; step <= plan.steps(); step++) {
        boolean now = entry(plan.power().switches(), branch).at(step);
        operations += now == closed ? 0 : 1;
        closed = now;
      }
    }
    int most = study.power().maxSwitchOperations().orElse(operations);
    if (operations > most) {
      report.add(
          "switch operations",
          "plan",
          "it operates switches " + operations + " times, above the limit of " + most);
    }
    radial();
  }

  private static boolean startsClosed(Branch branch) {
    return !branch.switchState().equals(Optional.of(SwitchState.OPEN));
  }

  private void radial() {
    Availability available = Availability.of(study, plan);
    Groups feeders = new Groups();
    study.power().branches().stream()
        .filter(IslandRules::startsClosed)
        .forEach(b -> feeders.join(b.from(), b.to()));
    // Switches come last, so that a loop is laid at a switch's door.
    List<Branch> branches =
        study.power().branches().stream()
            .sorted(Comparator.comparing(b -> b.switchState().isPresent()))
            .toList();
    for (int step = 1; step <= plan.steps(); step++) {
      Groups islands = new Groups();
      for (Branch branch : branches) {
        if (plan.conducts(branch, step) && !islands.join(branch.from(), branch.to())) {
          report.at(branch, step).fail("radial", "it closes a loop");
        }
      }
      Map<String, Substation> supplies = new HashMap<>();
      for (Substation substation : study.power().substations()) {
        Substation other =
            available.inService(substation, step)
                ? supplies.putIfAbsent(islands.leader(substation.node()), substation)
                : null;
        if (other != null
            && !feeders.leader(other.node()).equals(feeders.leader(substation.node()))) {
          report.at(substation, step).fail("radial", "a switch joins it to " + quote(other.id()));
        }
      }
    }
  }

  void gridForming() {
    if (!study.power().needsGridForming()) {
      return;
    }
    Availability available = Availability.of(study, plan);
    Scale scale =
        Scale.of(
            study.power().nodes().stream()
                .mapToDouble(node -> Math.hypot(node.kw(), node.kvar()))
                .sum(),
            "kVA");
    for (int t = 1; t <= plan.steps(); t++) {
      int step = t;
      Groups islands = new Groups();
      study.power().branches().stream()
          .filter(b -> plan.conducts(b, step))
          .forEach(b -> islands.join(b.from(), b.to()));
      Set<String> settled =
          formers(available, step)
              .map(islands::leader)
              .collect(Collectors.toCollection(HashSet::new));
      Injections.power(
          study,
          plan,
          step,
          (node, kw, kvar) -> {
            if (!scale.forgives(Math.hypot(kw, kvar)) && settled.add(islands.leader(node))) {
              report
                  .at(node, step)
                  .fail(
                      "grid forming", "its island carries power, but no source there forms a grid");
            }
          });
    }
  }

  /** Returns the nodes of the sources that form a grid in a step. */
  private Stream<String> formers(Availability available, int step) {
    PowerSystem power = study.power();
    ResourceRules mobile = new ResourceRules(study, plan, report);
    return Streams.concat(
        power.substations().stream().filter(s -> available.kva(s, step) > 0).map(Substation::node),
        power.batteries().stream()
            .filter(k -> k.gridForming() && available.inService(k, step))
            .map(Battery::node),
        power.generators().stream()
            .filter(k -> k.gridForming() && entry(plan.power().running(), k).at(step))
            .map(Generator::node),
        power.mobileGenerators().stream()
            .filter(k -> Scale.of(k.kw(), "kW").forgives(k.leastKw() - mobile.stateOf(k).kw(step)))
            .flatMap(k -> mobile.connection(k, step).stream())
            .map(Connection::node),
        power.mobileBatteries().stream()
            .flatMap(k -> mobile.connection(k, step).stream())
            .map(Connection::node));
  }
}
