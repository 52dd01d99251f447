package org.ienr.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.ImmutableList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ienr.cases.Case;
import org.ienr.io.PlanFiles;
import org.ienr.plan.Outcome;
import org.ienr.plan.Plan;
import org.ienr.plan.PlanReason;
import org.ienr.plan.PlanStatus;
import org.ienr.plan.Service;
import org.ienr.plan.Violation;
import org.ienr.report.PlanReport;
import org.ienr.variant.Variant;
import org.ienr.variant.internal.Stamps;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "report",
    description = "Audit saved plans afresh, and write a page and CSV tables of them.",
    sortOptions = false)
final class ReportCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "CASE", description = "A case in JSON or YAML.")
  Path caseFile = Path.of("");

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "PLAN",
      description = "Plan files, as solve writes them. Several are compared.")
  List<Path> planFiles = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where report.html and the tables go (default: ${DEFAULT-VALUE}).")
  Path out = Path.of("out");

  @Mixin VariantOption variant = new VariantOption();

  @Mixin Terminal terminal = new Terminal();

  @Override
  public Integer call() {
    Case study = variant.readCase(caseFile, terminal);
    List<String> names = names(planFiles);
    List<Outcome> outcomes = planFiles.stream().map(file -> audited(study, file)).toList();
    PlanReport report = PlanReport.of(names.get(0), study, outcomes.get(0));
    for (int k = 1; k < outcomes.size(); k++) {
      report = report.and(names.get(k), study, outcomes.get(k));
    }
    Path page = report.write(out);

    boolean verified = outcomes.stream().allMatch(Outcome::verified);
    ObjectNode json = Json.object().put("report", page.toString()).put("verified", verified);
    ArrayNode plans = json.putArray("plans");
    List<String> lines = new ArrayList<>();
    for (int k = 0; k < outcomes.size(); k++) {
      Outcome outcome = outcomes.get(k);
      ObjectNode entry = plans.addObject();
      entry
          .put("file", planFiles.get(k).toString())
          .put("name", names.get(k))
          .put("verified", outcome.verified())
          .put("violations", outcome.violations().size());
      outcome.variant().ifPresent(made -> entry.putPOJO("variant", made));
      lines.add(planFiles.get(k) + ": " + verdict(outcome));
    }
    lines.add("The report is in " + page + ".");
    terminal.result(json, lines);
    return verified ? ExitCode.DONE : ExitCode.FAILED;
  }

  private static String verdict(Outcome outcome) {
    if (outcome.plan().isEmpty()) {
      return "it holds no plan; its status is " + outcome.status() + ".";
    }
    return outcome.verified()
        ? "verified."
        : "NOT VERIFIED: do not act on this plan. Violations: "
            + outcome.violations().size()
            + ", the first being "
            + outcome.violations().get(0);
  }

  /** A file's proof is repeated only if its plan passes, and has the service that it states. */
  private Outcome audited(Case study, Path file) {
    Outcome saved = PlanFiles.read(file, terminal::warn);
    if (saved.plan().isEmpty()) {
      return saved;
    }
    Plan plan = saved.plan().get();
    Optional<Variant> rules = variant.chosen().or(() -> ownVariant(saved));
    ImmutableList<Violation> violations = VariantOption.violations(rules, study, saved);
    Optional<Service> service =
        violations.isEmpty() ? Optional.of(Service.of(study, plan)) : Optional.empty();
    boolean asStated =
        service.isPresent()
            && saved.service().isPresent()
            && Math.abs(service.get().total() - saved.service().get().total()) <= 1e-6;
    if (violations.isEmpty() && !asStated) {
      terminal.warn(
          file
              + " does not state the service that its plan gives on this case, so its bound and gap are left out.");
    }
    if (violations.isEmpty() && !saved.violations().isEmpty()) {
      terminal.warn(
          file
              + " records violations that this audit does not find, perhaps of a variant's rules: "
              + saved.violations().get(0));
    }
    Outcome audited =
        new Outcome(
            asStated ? saved.status() : PlanStatus.FEASIBLE,
            saved.plan(),
            service,
            asStated ? saved.objective() : OptionalDouble.empty(),
            asStated ? saved.bound() : OptionalDouble.empty(),
            asStated ? saved.gap() : OptionalDouble.empty(),
            saved.elapsed(),
            violations,
            saved.conflict(),
            asStated ? saved.reason() : PlanReason.UNKNOWN,
            saved.variant());
    return rules.map(each -> Stamps.on(audited, each, study)).orElse(audited);
  }

  /** Plans of several variants can thus be compared, each audited by its own rules. */
  private static Optional<Variant> ownVariant(Outcome saved) {
    return saved
        .variant()
        .flatMap(
            made ->
                Variant.installed().stream()
                    .filter(each -> each.name().equalsIgnoreCase(made.name()))
                    .findFirst());
  }

  /** Names plans by their files, or else by their folders, or else by number. */
  private static List<String> names(List<Path> files) {
    List<Function<Path, String>> ways =
        List.of(
            file -> String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""),
            file ->
                Objects.toString(
                    file.toAbsolutePath().resolveSibling("").normalize().getFileName(), "/"),
            Path::toString);
    return ways.stream()
        .map(way -> files.stream().map(way).toList())
        .filter(names -> Set.copyOf(names).size() == files.size())
        .findFirst()
        .orElseGet(
            () -> IntStream.rangeClosed(1, files.size()).mapToObj(k -> "plan " + k).toList());
  }
}
