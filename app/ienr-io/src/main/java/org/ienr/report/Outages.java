package org.ienr.report;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.List;
import org.ienr.physics.Cause;
import org.ienr.physics.UnservedLoad;

/** Who goes without, and why. Loads with the same story share a row. */
final class Outages {
  private static final int MOST_ROWS = 15;
  private static final int MOST_NAMES = 30;

  private Outages() {}

  /** Returns the loads that are off in the last step, or else those that are back by then. */
  static List<UnservedLoad> select(Facts facts, boolean offAtTheEnd) {
    return facts.unserved.stream()
        .filter(
            load -> {
              Network network = load.gas() ? facts.gasNetwork : facts.powerNetwork;
              return network.nodes.get(network.number(load.node())).served().at(facts.steps)
                  != offAtTheEnd;
            })
        .toList();
  }

  static void write(Html html, Facts facts, List<UnservedLoad> loads) {
    html.openTable("table.outages", List.of("Loads", ">Missed", "Why"));
    for (boolean gas : List.of(false, true)) {
      List<List<UnservedLoad>> groups = UnservedLoad.alike(loads, gas);
      for (List<UnservedLoad> group : Iterables.limit(groups, MOST_ROWS)) {
        openRow(html, group);
        for (UnservedLoad.Spell spell : group.get(0).spells()) {
          html.open("div").add("span.when", facts.clock.span(spell.first(), spell.last()));
          html.text(" " + why(spell.cause(), facts.clock)).close();
        }
        html.close().close();
      }
      List<UnservedLoad> rest = groups.stream().skip(MOST_ROWS).flatMap(List::stream).toList();
      if (!rest.isEmpty()) {
        openRow(html, rest);
        html.text("Smaller losses, each with its reasons in unserved.csv").close().close();
      }
    }
    html.closeTable();
  }

  private static void openRow(Html html, List<UnservedLoad> group) {
    boolean gas = group.get(0).gas();
    html.open("tr");
    html.add(
        "td",
        (gas ? "Gas: " : "Power: ")
            + Words.list(Lists.transform(group, UnservedLoad::node), MOST_NAMES));
    html.add("td.number", Words.amount(UnservedLoad.missed(group), gas ? "Sm³" : "kWh")).open("td");
  }

  static String why(Cause cause, Clock clock) {
    return Words.capital(cause.describe(clock::start));
  }
}
