package org.ienr.audit;

import static org.ienr.plan.internal.Entries.entry;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ienr.audit.Report.Scale;
import org.ienr.cases.Branch;
import org.ienr.cases.Case;
import org.ienr.cases.PowerNode;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.Substation;
import org.ienr.plan.Availability;
import org.ienr.plan.Flags;
import org.ienr.plan.Injections;
import org.ienr.plan.Plan;
import org.ienr.plan.PowerPlan;
import org.ienr.plan.internal.steps.Columns;

/** Checks the power network: (7), and the substations. */
final class PowerRules {
  private final Case study;
  private final Plan plan;
  private final Report report;
  private final Numbers numbers;
  private final List<Line> lines;

  /** The numbers of the lines that have parallel circuits. */
  private final int[] parallel;

  private final Scale[] bands;
  private final Columns voltages;
  private final Columns kws;
  private final Columns kvars;
  private final Injections.Power injections;

  /** By node, in the step being checked. */
  private final double[] squaredVoltage;

  private final double demandKva;
  private final Availability available;

  PowerRules(Case study, Plan plan, Report report) {
    this.study = study;
    this.plan = plan;
    this.report = report;
    available = Availability.of(study, plan);
    PowerSystem power = study.power();
    numbers = new Numbers(power.nodes());
    lines = Line.all(study, plan, numbers);
    Set<String> shared =
        power.branches().stream()
            .flatMap(branch -> branch.parallelTo().stream())
            .collect(Collectors.toSet());
    parallel =
        IntStream.range(0, lines.size())
            .filter(k -> shared.contains(lines.get(k).branch().corridor()))
            .toArray();
    bands =
        power.nodes().stream()
            .map(node -> Scale.band(power.minPu(node), power.maxPu(node), "pu"))
            .toArray(Scale[]::new);
    voltages =
        new Columns(
            power.nodes().stream()
                .map(node -> entry(plan.power().nodes(), node).voltagePu())
                .toList());
    kws = new Columns(lines.stream().map(line -> line.flow().kw()).toList());
    kvars = new Columns(lines.stream().map(line -> line.flow().kvar()).toList());
    injections = new Injections.Power(study, plan);
    squaredVoltage = new double[numbers.count()];
    demandKva =
        power.nodes().stream().mapToDouble(node -> Math.hypot(node.kw(), node.kvar())).sum();
  }

  void check() {
    for (PowerNode node : study.power().nodes()) {
      Flags served = entry(plan.power().nodes(), node).served();
      if (node.kw() > 0) {
        Loads.stayOn(study, report, "7f", node, served);
      } else if (node.kw() == 0 && node.kvar() == 0) {
        Loads.neverServed(report, "7f", node, served);
      }
    }
    for (int step = 1; step <= plan.steps(); step++) {
      double[] voltage = voltages.at(step);
      Arrays.setAll(squaredVoltage, node -> Loads.squared(voltage[node]));
      nodes(step);
      branches(step);
      for (Substation substation : study.power().substations()) {
        substation(substation, step);
      }
    }
  }

  private void nodes(int step) {
    Balance active = new Balance(numbers.count(), "kW", demandKva);
    Balance reactive = new Balance(numbers.count(), "kvar", demandKva);
    injections.each(
        step,
        (node, kw, kvar) -> {
          active.add(node, kw);
          reactive.add(node, kvar);
        });
    move(active, kws.at(step));
    move(reactive, kvars.at(step));
    for (int number = 0; number < numbers.count(); number++) {
      PowerNode node = study.power().nodes().get(number);
      Report.Spot at = report.at(node, step);
      active.check(at, "7a", number, node.kw());
      reactive.check(at, "7b", number, node.kvar());
      at.within(
          "7d",
          "the squared voltage",
          squaredVoltage[number],
          Loads.squared(study.power().minPu(node)),
          Loads.squared(study.power().maxPu(node)),
          bands[number]);
    }
  }

  private void move(Balance balance, double[] flows) {
    for (int k = 0; k < flows.length; k++) {
      balance.move(lines.get(k).from(), lines.get(k).to(), flows[k]);
    }
  }

  private void branches(int step) {
    double[] kw = kws.at(step);
    double[] kvar = kvars.at(step);
    for (int k = 0; k < kw.length; k++) {
      branch(lines.get(k), step, kw[k], kvar[k]);
    }
    Map<String, Integer> carrying = new HashMap<>();
    for (int k : parallel) {
      Branch branch = lines.get(k).branch();
      Integer first =
          lines.get(k).conducts().at(step) ? carrying.putIfAbsent(branch.corridor(), k) : null;
      if (first != null) {
        Branch other = lines.get(first).branch();
        double along =
            kw[k] * branch.rOhm()
                + kvar[k] * branch.xOhm()
                - kw[first] * other.rOhm()
                - kvar[first] * other.xOhm();
        double across =
            kw[k] * branch.xOhm()
                - kvar[k] * branch.rOhm()
                - kw[first] * other.xOhm()
                + kvar[first] * other.rOhm();
        double loopOhm = Math.hypot(branch.rOhm() + other.rOhm(), branch.xOhm() + other.xOhm());
        report
            .at(branch, step)
            .equal(
                "parallel",
                "the flow beyond its share by impedance",
                Math.hypot(along, across) / loopOhm,
                0,
                Scale.of(demandKva, "kVA"));
      }
    }
  }

  private void branch(Line line, int step, double kw, double kvar) {
    Branch branch = line.branch();
    Report.Spot at = report.at(branch, step);
    double kva = Math.sqrt(kw * kw + kvar * kvar);
    if (!line.conducts().at(step)) {
      // A huge rating must not let a real load through a broken line.
      double size = Math.min(branch.kva().orElse(demandKva), demandKva);
      at.equal("7e", "the flow on the open branch", kva, 0, Scale.of(size, "kVA"));
      return;
    }
    if (branch.kva().isPresent()) {
      double rating = branch.kva().getAsDouble();
      at.atMost("7e", "the flow", kva, rating, Scale.of(rating, "kVA"));
    }
    double baseKv = study.power().baseKv();
    if (branch.amps().isPresent()) {
      double most = branch.amps().getAsDouble();
      at.atMost(
          "ampacity",
          "the current at 1 pu",
          kva / (Math.sqrt(3) * baseKv),
          most,
          Scale.of(most, "A"));
    }
    double drop = 2 * (kw * branch.rOhm() + kvar * branch.xOhm()) / (1000 * baseKv * baseKv);
    double near = squaredVoltage[line.from()];
    double far = squaredVoltage[line.to()];
    Scale scale = bands[line.from()].wider(bands[line.to()]);
    if (branch.transforms()) {
      at.within(
          "ratio",
          "the squared voltage behind its ratio",
          far + drop,
          near * Loads.squared(branch.minRatio()),
          near * Loads.squared(branch.maxRatio()),
          scale);
    } else {
      at.equal("7c", "the drop in squared voltage", near - far, drop, scale);
    }
  }

  private void substation(Substation substation, int step) {
    Report.Spot at = report.at(substation, step);
    PowerPlan.Flow output = entry(plan.power().substations(), substation);
    double kw = output.kw().at(step);
    double rating = available.kva(substation, step);
    at.within(
        "substation",
        "the output",
        kw,
        0,
        Math.min(Math.max(kw, 0), available.maxKw(substation, step)),
        Scale.of(Math.min(substation.kva(), demandKva), "kW"));
    at.atMost(
        "substation",
        "the apparent power",
        Math.hypot(kw, output.kvar().at(step)),
        rating,
        Scale.of(rating > 0 ? rating : Math.min(substation.kva(), demandKva), "kVA"));
    if (!available.inService(substation, step)
        || study.multiplier(substation.profile(), step) == 0) {
      return;
    }
    int node = numbers.of(substation.node());
    substation
        .voltagePu()
        .ifPresent(
            pu ->
                at.equal(
                    "substation",
                    "the squared voltage",
                    squaredVoltage[node],
                    pu * pu,
                    bands[node]));
  }
}
