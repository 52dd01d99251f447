package org.ienr.audit;

import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ienr.audit.Report.Scale;
import org.ienr.cases.Case;
import org.ienr.cases.GasNode;
import org.ienr.cases.Horizon;
import org.ienr.cases.PowerNode;
import org.ienr.cases.ResponseRules;
import org.ienr.cases.Zone;
import org.ienr.plan.Flags;
import org.ienr.plan.Plan;
import org.ienr.plan.Series;
import org.ienr.plan.ZonePlan;

/** Checks demand response: (5). */
record ZoneRules(Case study, Plan plan, Report report) {
  void check() {
    Map<String, PowerNode> powerNodes = Maps.uniqueIndex(study.power().nodes(), PowerNode::id);
    Map<String, GasNode> gasNodes = Maps.uniqueIndex(study.gas().nodes(), GasNode::id);
    for (Zone zone : study.demandResponse()) {
      ZonePlan state = entry(plan.zones(), zone);
      Side power =
          new Side(
              "power",
              "5f",
              Scale.of(zone.kw(), "kW"),
              zone.power(),
              state.powerEvent(),
              state.kw(),
              demand(zone.kw(), zone.powerNode().flatMap(id -> entry(powerNodes, id).profile())),
              zone.powerNode().map(id -> entry(plan.power().nodes(), id).served()));
      Side gas =
          new Side(
              "gas",
              "5g",
              Scale.of(zone.sm3h(), "Sm3/h"),
              zone.gas(),
              state.gasEvent(),
              state.sm3h(),
              demand(zone.sm3h(), zone.gasNode().flatMap(id -> entry(gasNodes, id).profile())),
              zone.gasNode().map(id -> entry(plan.gas().nodes(), id).served()));
      for (Side side : List.of(power, gas)) {
        reductions(zone, side);
        side.rules().ifPresent(rules -> durations(zone, side, rules));
      }
      combined(zone, power, gas);
    }
  }

  private Series demand(double base, Optional<String> profile) {
    return Series.of(plan.steps(), step -> base * study.multiplier(profile, step));
  }

  private void reductions(Zone zone, Side side) {
    for (int step = 1; step <= plan.steps(); step++) {
      Report.Spot at = report.at(zone, step);
      boolean event = side.event().at(step);
      if (event && (side.served().isEmpty() || !side.served().get().at(step))) {
        at.fail("5a", "it has a " + side.name() + " event but is not served with " + side.name());
      }
      double demand = event ? side.demand().at(step) : 0;
      at.within(
          side.rule(),
          "the " + side.name() + " reduction",
          side.reduction().at(step),
          demand * side.rules().map(ResponseRules::minShare).orElse(0.0),
          demand * side.rules().map(ResponseRules::maxShare).orElse(0.0),
          side.scale());
    }
  }

  /** Walks the runs of steps with and without an event. */
  private void durations(Zone zone, Side side, ResponseRules rules) {
    Horizon horizon = study.horizon();
    String event = "the length of a " + side.name() + " event";
    Scale steps = Scale.of(1, "steps");
    int total = 0;
    int first = 1;
    for (int last = 1; last <= plan.steps(); last++) {
      boolean on = side.event().at(last);
      boolean cutOff = last == plan.steps();
      if (!cutOff && side.event().at(last + 1) == on) {
        continue;
      }
      Report.Spot at = report.at(zone, first);
      int length = last - first + 1;
      if (on) {
        total += length;
        at.atMost("5c", event, length, horizon.stepsAtMost(rules.maxEventHours()), steps);
        if (!cutOff && !newsDuring(first, last + 1)) {
          at.within(
              "5d", event, length, horizon.stepsAtLeast(rules.minEventHours()), length, steps);
        }
      } else if (first > 1 && !cutOff) {
        at.within(
            "5e",
            "the gap between " + side.name() + " events",
            length,
            horizon.stepsAtLeast(rules.minGapHours()),
            length,
            steps);
      }
      first = last + 1;
    }
    int most = horizon.stepsAtMost(rules.maxTotalHours());
    if (total > most) {
      report.add(
          "5b",
          zone.id(),
          "its " + side.name() + " events take " + total + " steps, above the limit of " + most);
    }
  }

  /** Returns whether news came after an event's first step, up to the step that ends it. */
  private boolean newsDuring(int first, int end) {
    return IntStream.rangeClosed(first + 1, end).anyMatch(study::mayDropLoads);
  }

  private void combined(Zone zone, Side power, Side gas) {
    for (int step = 1; step <= plan.steps(); step++) {
      Report.Spot at = report.at(zone, step);
      if (!zone.exclusive()) {
        at.atMost(
            "5h",
            "the sum of the reduced shares",
            power.share(step) + gas.share(step),
            zone.maxCombinedShare(),
            Scale.SHARE);
      } else if (power.event().at(step) && gas.event().at(step)) {
        at.fail("5h", "it is exclusive, yet has a power event and a gas event at once");
      }
    }
  }

  /** The power or gas side of a zone; one that the zone lacks has no rules and no node to serve. */
  private record Side(
      String name,
      String rule,
      Scale scale,
      Optional<ResponseRules> rules,
      Flags event,
      Series reduction,
      Series demand,
      Optional<Flags> served) {
    double share(int step) {
      // Rounding noise over a tiny demand is not a share.
      boolean reduced = demand.at(step) > 0 && !scale.forgives(reduction.at(step));
      return reduced ? reduction.at(step) / demand.at(step) : 0;
    }
  }
}
