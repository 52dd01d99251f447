package org.ienr.audit;

import static org.ienr.plan.internal.Entries.entry;

import java.util.HashMap;
import java.util.Map;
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

/** Checks the power network: (7), and the substations. */
final class PowerRules {
  private final Case study;
  private final Plan plan;
  private final Report report;
  private final Map<String, Scale> bands = new HashMap<>();
  private final double demandKva;
  private final Availability available;

  PowerRules(Case study, Plan plan, Report report) {
    this.study = study;
    this.plan = plan;
    this.report = report;
    available = Availability.of(study, plan);
    PowerSystem power = study.power();
    for (PowerNode node : power.nodes()) {
      bands.put(node.id(), Scale.band(power.minPu(node), power.maxPu(node), "pu"));
    }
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
      nodes(step);
      for (Branch branch : study.power().branches()) {
        branch(branch, step);
      }
      for (Substation substation : study.power().substations()) {
        substation(substation, step);
      }
    }
  }

  private void nodes(int step) {
    Balance active = new Balance("kW", demandKva);
    Balance reactive = new Balance("kvar", demandKva);
    Injections.power(
        study,
        plan,
        step,
        (node, kw, kvar) -> {
          active.add(node, kw);
          reactive.add(node, kvar);
        });
    for (Branch branch : study.power().branches()) {
      PowerPlan.Flow flow = entry(plan.power().branches(), branch);
      active.move(branch.from(), branch.to(), flow.kw().at(step));
      reactive.move(branch.from(), branch.to(), flow.kvar().at(step));
    }
    for (PowerNode node : study.power().nodes()) {
      Report.Spot at = report.at(node, step);
      active.check(at, "7a", node, node.kw());
      reactive.check(at, "7b", node, node.kvar());
      at.within(
          "7d",
          "the squared voltage",
          squaredVoltage(node.id(), step),
          Loads.squared(study.power().minPu(node)),
          Loads.squared(study.power().maxPu(node)),
          entry(bands, node));
    }
  }

  private void branch(Branch branch, int step) {
    Report.Spot at = report.at(branch, step);
    PowerPlan.Flow flow = entry(plan.power().branches(), branch);
    double kw = flow.kw().at(step);
    double kvar = flow.kvar().at(step);
    double kva = Math.hypot(kw, kvar);
    if (!plan.conducts(branch, step)) {
      // A huge rating must not let a real load through a broken line.
      double size = Math.min(branch.kva().orElse(demandKva), demandKva);
      at.equal("7e", "the flow on the open branch", kva, 0, Scale.of(size, "kVA"));
      return;
    }
    branch
        .kva()
        .ifPresent(rating -> at.atMost("7e", "the flow", kva, rating, Scale.of(rating, "kVA")));
    double baseKv = study.power().baseKv();
    at.equal(
        "7c",
        "the drop in squared voltage",
        squaredVoltage(branch.from(), step) - squaredVoltage(branch.to(), step),
        2 * (kw * branch.rOhm() + kvar * branch.xOhm()) / (1000 * baseKv * baseKv),
        entry(bands, branch.from()).wider(entry(bands, branch.to())));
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
        Math.max(kw, 0),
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
    substation
        .voltagePu()
        .ifPresent(
            pu ->
                at.equal(
                    "substation",
                    "the squared voltage",
                    squaredVoltage(substation.node(), step),
                    pu * pu,
                    entry(bands, substation.node())));
  }

  private double squaredVoltage(String node, int step) {
    return Loads.squared(entry(plan.power().nodes(), node).voltagePu().at(step));
  }
}
