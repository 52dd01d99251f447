package org.ienr.cli;

import static java.util.stream.Collectors.joining;
import static org.ienr.cli.SummaryPage.amount;
import static org.ienr.cli.SummaryPage.format;
import static org.ienr.plan.internal.Entries.entry;

import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ienr.cases.Branch;
import org.ienr.cases.Case;
import org.ienr.cases.Regulator;
import org.ienr.cases.SwitchState;
import org.ienr.cases.Valve;
import org.ienr.plan.Availability;
import org.ienr.plan.Flags;
import org.ienr.plan.Order;
import org.ienr.plan.Plan;
import org.ienr.plan.Series;

/** The summary's orders for the control room: switches, valves, regulators and generators. */
record OperationSummary(Case study, Plan plan, SummaryClock clock) {
  private static final double NEGLIGIBLE = 1e-3;

  /** Switches are opened before others are closed, so that no loop is made on the way. */
  List<String> switches() {
    List<Branch> switches =
        study.power().branches().stream().filter(each -> each.switchState().isPresent()).toList();
    if (switches.isEmpty()) {
      return List.of();
    }
    List<String> lines = new ArrayList<>();
    int count = 0;
    for (int step = 1; step <= plan.steps(); step++) {
      Orders orders = new Orders("open", "close");
      for (Branch branch : switches) {
        Flags closed = entry(plan.power().switches(), branch);
        boolean before =
            step > 1
                ? closed.at(step - 1)
                : branch.switchState().orElseThrow() == SwitchState.CLOSED;
        if (closed.at(step) != before) {
          orders.add(closed.at(step), branch.id());
          count++;
        }
      }
      orders.row(step, "; then ").ifPresent(lines::add);
    }
    OptionalInt allowed = study.power().maxSwitchOperations();
    lines.add(
        count == 0
            ? "Leave every switch as it stands."
            : format(
                "Operations: %d%s.",
                count, allowed.isPresent() ? " of " + allowed.getAsInt() + " allowed" : ""));
    return lines;
  }

  List<String> voltageControl() {
    return Order.forVoltage(study, plan).stream()
        .map(
            order ->
                Strings.padEnd(clock.start(order.step()), 9, ' ')
                    + order.asset()
                    + ": "
                    + order.action())
        .toList();
  }

  /** A valve starts open. It takes no orders while it is damaged, and is set anew afterwards. */
  List<String> valves() {
    Availability availability = Availability.of(study, plan);
    List<String> lines = new ArrayList<>();
    for (int step = 1; step <= plan.steps(); step++) {
      Orders orders = new Orders("shut", "open");
      for (Valve valve : study.gas().valves()) {
        Flags open = entry(plan.gas().valves(), valve).open();
        boolean before = step == 1 || open.at(step - 1);
        if (availability.inService(valve, step) && open.at(step) != before) {
          orders.add(open.at(step), valve.id());
        }
      }
      orders.row(step, "; ").ifPresent(lines::add);
    }
    return lines.isEmpty() && !study.gas().valves().isEmpty()
        ? List.of("No valve is operated.")
        : lines;
  }

  /** A regulator opens and shuts by itself, so it has a duty but no orders. */
  List<String> regulators() {
    List<String> lines = new ArrayList<>();
    for (Regulator regulator : study.gas().regulators()) {
      Series flow = entry(plan.gas().regulators(), regulator).sm3h();
      Series kpa = entry(plan.gas().nodes(), regulator.to()).kpa();
      int[] passing =
          IntStream.rangeClosed(1, plan.steps())
              .filter(step -> flow.at(step) > NEGLIGIBLE)
              .toArray();
      if (passing.length == 0) {
        lines.add(regulator.id() + " passes nothing");
        continue;
      }
      DoubleSummaryStatistics outlet =
          Arrays.stream(passing).mapToDouble(kpa::at).summaryStatistics();
      lines.add(
          format(
              "%s passes up to %s Sm3/h, at an outlet pressure of %s kPa",
              regulator.id(),
              amount(Arrays.stream(passing).mapToDouble(flow::at).max().orElseThrow()),
              Stream.of(outlet.getMin(), outlet.getMax())
                  .map(SummaryPage::amount)
                  .distinct()
                  .collect(joining(" to "))));
    }
    return lines;
  }

  /** Only for generators that are started and stopped, rather than simply loaded. */
  List<String> generators() {
    List<String> lines = new ArrayList<>();
    plan.power()
        .running()
        .forEach(
            (id, running) -> {
              String times =
                  clock.runs(running::at).stream()
                      .filter(run -> running.at(run.first()))
                      .map(run -> clock.span(run.first(), run.last()))
                      .collect(joining(", "));
              lines.add(id + (times.isEmpty() ? " stays off" : " runs " + times));
            });
    return lines;
  }

  /** What is turned off and on at one moment. */
  private final class Orders {
    private final String offVerb;
    private final String onVerb;
    private final List<String> off = new ArrayList<>();
    private final List<String> on = new ArrayList<>();

    Orders(String offVerb, String onVerb) {
      this.offVerb = offVerb;
      this.onVerb = onVerb;
    }

    void add(boolean turnedOn, String name) {
      (turnedOn ? on : off).add(name);
    }

    Optional<String> row(int step, String separator) {
      List<String> parts = new ArrayList<>();
      if (!off.isEmpty()) {
        parts.add(offVerb + " " + String.join(", ", off));
      }
      if (!on.isEmpty()) {
        parts.add(onVerb + " " + String.join(", ", on));
      }
      return parts.isEmpty()
          ? Optional.empty()
          : Optional.of(
              Strings.padEnd(clock.start(step), 8, ' ') + " " + String.join(separator, parts));
    }
  }
}
