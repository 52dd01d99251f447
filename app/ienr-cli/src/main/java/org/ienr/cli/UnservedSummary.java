package org.ienr.cli;

import static java.util.stream.Collectors.joining;
import static org.ienr.cli.SummaryPage.amount;
import static org.ienr.cli.SummaryPage.format;
import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import org.ienr.physics.UnservedLoad;
import org.ienr.plan.Flags;
import org.ienr.plan.Plan;

/** The summary's account of who goes without and why. Loads with the same story share an entry. */
final class UnservedSummary {
  private static final int MOST_ENTRIES = 12;
  private static final int MOST_NAMES = 15;
  private static final int MOST_SPELLS = 6;

  /** With more stories than this, only a few are told. */
  private static final int MANY_STORIES = 24;

  private static final int FEW = 5;

  private final SummaryClock clock;
  private final int steps;
  private final List<UnservedLoad> atTheEnd = new ArrayList<>();
  private final List<UnservedLoad> afterAWait = new ArrayList<>();

  UnservedSummary(List<UnservedLoad> unserved, Plan plan, SummaryClock clock) {
    this.clock = clock;
    this.steps = plan.steps();
    for (UnservedLoad load : unserved) {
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
      int told = groups.size() > MANY_STORIES ? FEW : MOST_ENTRIES;
      for (List<UnservedLoad> group : Iterables.limit(groups, told)) {
        lines.add(names(group));
        lines.addAll(
            SummaryPage.atMost(
                MOST_SPELLS,
                Lists.transform(
                    group.get(0).spells(),
                    spell ->
                        clock.row(
                            spell.first(), spell.last(), spell.cause().describe(clock::start))),
                "spells"));
      }
      List<UnservedLoad> rest = groups.stream().skip(told).flatMap(List::stream).toList();
      if (!rest.isEmpty()) {
        lines.add("... and, with smaller losses, " + names(rest));
      }
    }
    return lines;
  }

  private static String names(List<UnservedLoad> loads) {
    boolean gas = loads.get(0).gas();
    int named = loads.size() > 2 * MOST_NAMES ? FEW : MOST_NAMES;
    return format(
        "%s %s %s%s (%s %s missed)",
        gas ? "gas" : "power",
        loads.size() == 1 ? "node" : "nodes",
        loads.stream().limit(named).map(UnservedLoad::node).collect(joining(", ")),
        loads.size() > named ? " and " + (loads.size() - named) + " more" : "",
        amount(UnservedLoad.missed(loads)),
        gas ? "Sm3" : "kWh");
  }
}
