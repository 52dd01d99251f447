package org.ienr.audit;

import static org.ienr.cases.internal.UserText.quote;
import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.Streams;
import java.util.BitSet;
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
import org.ienr.cases.internal.Partition;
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
        if (branch.locked() && now != startsClosed(branch)) {
          report
              .at(branch, step)
              .fail("locked", "its switch is locked " + (now ? "open" : "closed"));
        }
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
    Numbers nodes = new Numbers(study.power().nodes());
    // Switches come last, so that a loop is laid at a switch's door.
    List<Line> lines =
        Line.all(study, plan, nodes).stream()
            .sorted(Comparator.comparing(line -> line.branch().switchState().isPresent()))
            .toList();
    Set<String> shared =
        lines.stream()
            .flatMap(line -> line.branch().parallelTo().stream())
            .collect(Collectors.toSet());
    Partition feeders = new Partition(nodes.count());
    lines.stream()
        .filter(line -> startsClosed(line.branch()))
        .forEach(line -> feeders.join(line.from(), line.to()));
    for (int step = 1; step <= plan.steps(); step++) {
      Partition islands = new Partition(nodes.count());
      Set<String> joined = new HashSet<>();
      for (Line line : lines) {
        String corridor = line.branch().corridor();
        if (line.conducts().at(step)
            && (!shared.contains(corridor) || joined.add(corridor))
            && !islands.join(line.from(), line.to())) {
          report.at(line.branch(), step).fail("radial", "it closes a loop");
        }
      }
      Map<Integer, Substation> supplies = new HashMap<>();
      for (Substation substation : study.power().substations()) {
        Substation other =
            available.inService(substation, step)
                ? supplies.putIfAbsent(islands.leader(nodes.of(substation.node())), substation)
                : null;
        if (other != null
            && feeders.leader(nodes.of(other.node()))
                != feeders.leader(nodes.of(substation.node()))) {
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
    Numbers nodes = new Numbers(study.power().nodes());
    List<Line> lines = Line.all(study, plan, nodes);
    Injections.Power injections = new Injections.Power(study, plan);
    for (int t = 1; t <= plan.steps(); t++) {
      int step = t;
      Partition islands = new Partition(nodes.count());
      for (Line line : lines) {
        if (line.conducts().at(step)) {
          islands.join(line.from(), line.to());
        }
      }
      BitSet settled = new BitSet();
      formers(available, step).forEach(node -> settled.set(islands.leader(nodes.of(node))));
      injections.each(
          step,
          (node, kw, kvar) -> {
            int island = islands.leader(node);
            if (!settled.get(island) && !scale.forgives(Math.hypot(kw, kvar))) {
              settled.set(island);
              report
                  .at(study.power().nodes().get(node), step)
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
