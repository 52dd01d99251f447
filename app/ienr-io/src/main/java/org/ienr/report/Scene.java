package org.ienr.report;

import java.util.Optional;
import org.ienr.cases.Case;
import org.ienr.physics.internal.explained.Diagnosis;
import org.ienr.plan.Outcome;

/**
 * One named outcome in a report.
 *
 * @param facts empty when there is no plan, or none that fits the case
 */
record Scene(String name, Case study, Outcome outcome, Optional<Facts> facts) {
  static Scene of(String name, Diagnosis diagnosis) {
    Case study = diagnosis.study;
    Outcome outcome = diagnosis.outcome;
    boolean fits = outcome.violations().stream().noneMatch(each -> each.rule().equals("shape"));
    return new Scene(
        name,
        study,
        outcome,
        outcome.plan().filter(plan -> fits).map(plan -> new Facts(study, plan, diagnosis)));
  }

  String title() {
    return study.name().orElse("Restoration plan");
  }
}
