package org.ienr.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.ImmutableList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.ienr.cases.Case;
import org.ienr.io.PlanFiles;
import org.ienr.physics.AcReplay;
import org.ienr.plan.Outcome;
import org.ienr.plan.Plan;
import org.ienr.plan.Service;
import org.ienr.plan.Violation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Audit a plan against a case, with no solver.")
final class CheckCommand implements Callable<Integer> {
  @Mixin VariantOption variant = new VariantOption();

  @Mixin Terminal terminal = new Terminal();

  @Parameters(index = "0", paramLabel = "CASE", description = "A case in JSON or YAML.")
  Path caseFile = Path.of("");

  @Parameters(index = "1", paramLabel = "PLAN", description = "A plan file, as solve writes it.")
  Path planFile = Path.of("");

  @Override
  public Integer call() {
    Case study = variant.readCase(caseFile, terminal);
    Outcome outcome = PlanFiles.read(planFile, terminal::warn);
    List<Violation> violations =
        outcome
            .plan()
            .map(plan -> VariantOption.violations(variant.chosen(), study, outcome))
            .orElseGet(
                () ->
                    ImmutableList.of(
                        new Violation(
                            "plan",
                            "file",
                            OptionalInt.empty(),
                            "it holds no plan; its status is " + outcome.status())));
    if (violations.isEmpty()) {
      compareService(Service.of(study, outcome.plan().orElseThrow()), outcome);
    }

    ObjectNode json = Json.object().put("verified", violations.isEmpty());
    outcome.variant().ifPresent(made -> json.put("variant", made.name()));
    ArrayNode list = json.putArray("violations");
    List<String> lines = new ArrayList<>();
    for (Violation violation : violations) {
      list.addObject()
          .put("rule", violation.rule())
          .put("asset", violation.asset())
          .put("step", Json.orNull(violation.step()))
          .put("message", violation.message());
      lines.add(violation.toString());
    }
    boolean passed = violations.isEmpty();
    if (passed && study.rules().acSafe()) {
      passed = isSafe(study, outcome.plan().orElseThrow(), lines);
      json.put("acSafe", passed);
    }
    lines.add(
        !violations.isEmpty()
            ? "Not verified. Violations: " + violations.size() + "."
            : passed
                ? "Verified: the plan meets every constraint of the case."
                : "Not AC-safe, as rules.acSafe asks, though the audit passes. Solve this case again.");
    terminal.result(json, lines);
    return passed ? ExitCode.DONE : ExitCode.FAILED;
  }

  /**
   * The steps before the last news were past when the plan was made, so they only draw a warning.
   */
  private boolean isSafe(Case study, Plan plan, List<String> lines) {
    AcReplay whole = AcReplay.of(study, plan);
    if (whole.holds()) {
      return true;
    }
    int first = study.newsSteps().stream().max(Integer::compare).orElse(1);
    AcReplay open = first > 1 ? AcReplay.from(first, study, plan) : whole;
    if (open.holds()) {
      terminal.warn(
          "the AC replay passes limits before step "
              + first
              + ", when news last came. Only the steps from then on are judged.");
    } else {
      lines.addAll(new ReplaySummary(study, plan, new SummaryClock(study.horizon())).power(open));
    }
    return open.holds();
  }

  /** The audit judges the plan alone, so it would pass a file that overstates its service. */
  private void compareService(Service actual, Outcome outcome) {
    outcome
        .service()
        .filter(stated -> Math.abs(stated.total() - actual.total()) > 1e-6)
        .ifPresent(
            stated ->
                terminal.warn(
                    String.format(
                        Locale.ROOT,
                        "%s states service %.6f, but on this case its plan gives %.6f.",
                        planFile,
                        stated.total(),
                        actual.total())));
  }
}
