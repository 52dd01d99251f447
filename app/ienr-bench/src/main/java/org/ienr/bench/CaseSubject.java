package org.ienr.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ienr.audit.Audit;
import org.ienr.blocks.Formulation;
import org.ienr.cases.Case;
import org.ienr.cases.internal.UserText;
import org.ienr.io.CaseFiles;
import org.ienr.io.InvalidFileException;
import org.ienr.io.PlanFiles;
import org.ienr.modeling.solve.Reason;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Status;
import org.ienr.plan.Outcome;
import org.ienr.plan.Plan;
import org.ienr.plan.Service;
import org.ienr.plan.Violation;
import org.ienr.planner.PlanOptions;
import org.ienr.planner.Planner;
import org.ienr.variant.Variant;

/** A case. Its solutions are saved as plan files. */
record CaseSubject(Case input, Optional<Variant> variant, boolean maximizes) implements Subject {
  private static final double SERVICE_TOLERANCE = 1e-5;

  static CaseSubject read(Path file, String variantName, Consumer<String> warnings) {
    Optional<Variant> variant =
        Optional.of(variantName).filter(name -> !name.isEmpty()).map(Variant::named);
    Case input =
        CaseFiles.read(
            file,
            warning -> warnings.accept(warning.toString()),
            read -> variant.ifPresent(each -> each.validate(read)));
    return new CaseSubject(
        input, variant, variant.map(each -> maximizes(each, input)).orElse(true));
  }

  /** A variant may replace the objective, and only its model tells which way that points. */
  private static boolean maximizes(Variant variant, Case input) {
    return variant
        .formulation(Formulation.tight())
        .build(input)
        .model
        .toProblem((rows, member) -> false)
        .maximizes();
  }

  /** A formulation reaches another process by name: a built-in one's, or a supplier class's. */
  static Formulation formulation(String name) {
    if (name.equals("tight") || name.equals("paper")) {
      return name.equals("tight") ? Formulation.tight() : Formulation.paper();
    }
    try {
      Supplier<?> supplier =
          Class.forName(name).asSubclass(Supplier.class).getConstructor().newInstance();
      return (Formulation) supplier.get();
    } catch (ReflectiveOperationException | ClassCastException e) {
      throw new IllegalArgumentException(
          "There is no formulation "
              + UserText.quote(name)
              + ": give tight, paper, or a public class that is a Supplier<Formulation>",
          e);
    }
  }

  @Override
  public void solve(Solver solver, Trial trial, Journal journal) {
    Contender contender = trial.contender();
    PlanOptions options =
        PlanOptions.defaults()
            .withMethod(PlanOptions.Method.valueOf(contender.method().toUpperCase(Locale.ROOT)))
            .withFormulation(formulation(contender.baseFormulation()))
            .withTimeLimit(trial.duration())
            .withGap(trial.gapLimit())
            .withSeed(trial.seed())
            .withThreads(trial.threads())
            .withListener(latest -> journal.found(finding(latest)));
    options = variant.map(options::withVariant).orElse(options);
    journal.finished(finding(Planner.on(Counting.of(solver, journal::count)).plan(input, options)));
  }

  private static Journal.Finding finding(Outcome outcome) {
    return new Journal.Finding(
        Status.valueOf(outcome.status().name()),
        Reason.valueOf(outcome.reason().name()),
        outcome.objective(),
        outcome.bound(),
        file -> PlanFiles.write(outcome, file));
  }

  @Override
  public byte[] readable(Path solution) throws IOException {
    return Files.readAllBytes(solution);
  }

  @Override
  public Verdict check(Path solution, double claimedObjective) {
    Plan plan;
    try {
      plan = PlanFiles.read(solution).plan().orElseThrow();
    } catch (InvalidFileException e) {
      return Verdict.failed(e.faults().get(0).fault());
    }
    List<Violation> violations =
        variant
            .map(each -> each.audit(Audit.standard()))
            .orElse(Audit.standard())
            .violations(input, plan);
    if (!violations.isEmpty()) {
      return Verdict.failed(violations.get(0));
    }
    // The standard objective is the service less some penalties, so the plan must serve that much.
    double service = Service.of(input, plan).total();
    return variant.isPresent()
            || claimedObjective <= service + SERVICE_TOLERANCE * Math.max(1, service)
        ? new Verdict(claimedObjective, OptionalDouble.of(service), "")
        : Verdict.failed("the objective " + claimedObjective + " exceeds the service " + service);
  }
}
