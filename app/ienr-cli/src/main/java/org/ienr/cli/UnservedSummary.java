package org.ienr.cli;

import static java.util.stream.Collectors.joining;
import static org.ienr.cli.SummaryPage.amount;
import static org.ienr.cli.SummaryPage.format;
import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import org.ienr.cases.Case;
import org.ienr.physics.UnservedLoad;
import org.ienr.plan.Flags;
import org.ienr.plan.Plan;

/** The summary's account of who goes without and why. Loads with the same story share an entry. */
final class UnservedSummary {
  private static final int MOST_ENTRIES = 12;
  private static final int MOST_NAMES = 15;

  private final SummaryClock clock;
  private final int steps;
  private final List<UnservedLoad> atTheEnd = new ArrayList<>();
  private final List<UnservedLoad> afterAWait = new ArrayList<>();

  UnservedSummary(Case study, Plan plan, SummaryClock clock) {
    this.clock = clock;
    this.steps = plan.steps();
    for (UnservedLoad load : UnservedLoad.all(study, plan)) {
      Flags served =
          load.gas()
              ? entry(plan.gas().nodes(), load.node()).served()
              : entry(plan.power().nodes(), load.node()).served();
      (served.at(steps) ? afterAWait : atTheEnd).add(load);
    }
  }

  List<String> atTheEnd() {
    return atTheEnd.isEmpty() ? List.of("Nobody.") : entries(atTheEnd);
  }

  List<String> afterAWait() {
    return entries(afterAWait);
  }

  /** Power and gas are listed apart, each with the largest loss first. */
  private List<String> entries(List<UnservedLoad> loads) {
    List<String> lines = new ArrayList<>();
    for (boolean gas : List.of(false, true)) {
      List<List<UnservedLoad>> groups = UnservedLoad.alike(loads, gas);
      for (List<UnservedLoad> group : Iterables.limit(groups, MOST_ENTRIES)) {
        lines.add(names(group));
        group
            .get(0)
            .spells()
            .forEach(
                spell ->
                    lines.add(
                        clock.row(
                            spell.first(), spell.last(), spell.cause().describe(clock::start))));
      }
      List<UnservedLoad> rest = groups.stream().skip(MOST_ENTRIES).flatMap(List::stream).toList();
      if (!rest.isEmpty()) {
        lines.add("... and, with smaller losses, " + names(rest));
      }
    }
    return lines;
  }

  private static String names(List<UnservedLoad> loads) {
    boolean gas = loads.get(0).gas();
    return format(
        "%s %s %s%s (%s %s missed)",
        gas ? "gas" : "power",
        loads.size() == 1 ? "node" : "nodes",
        loads.stream().limit(MOST_NAMES).map(UnservedLoad::node).collect(joining(", ")),
        loads.size() > MOST_NAMES ? " and " + (loads.size() - MOST_NAMES) + " more" : "",
        amount(UnservedLoad.missed(loads)),
        gas ? "Sm3" : "kWh");
  }
}
