package org.ienr.cli;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.ienr.cases.Case;
import org.ienr.io.CaseFiles;
import org.ienr.io.PlanFiles;
import org.ienr.modeling.solve.Cancellation;
import org.ienr.modeling.solve.Solver;
import org.ienr.physics.AcReplay;
import org.ienr.physics.PeakLoad;
import org.ienr.physics.internal.explained.Diagnosis;
import org.ienr.plan.Outcome;
import org.ienr.planner.PlanOptions;
import org.ienr.planner.Planner;
import org.ienr.restoration.UnsupportedCaseException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What a command that plans mixes in: its flags, and running, saving and summarising. */
final class PlanJob {
  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where plan.json, report.html and the tables go (default: ${DEFAULT-VALUE}).")
  Path out = Path.of("out");

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description = "highs, scip, scip-conic, cbc or gurobi (default: ${DEFAULT-VALUE}).")
  String solverName = "highs";

  @Mixin TuningOptions tuning = new TuningOptions();

  @Mixin SolveSettings settings = new SolveSettings();

  @Option(
      names = "--trace",
      paramLabel = "FILE",
      description = "Log each better plan and bound as CSV.")
  @Nullable Path trace;

  /**
   * Plans, writes the plan and its report, prints the summary, and returns the exit code.
   *
   * @param input the case that is planned
   * @param planning is given the flags' options, with the time left, Ctrl-C and the progress line
   */
  int run(
      Terminal terminal,
      Path caseFile,
      Case input,
      BiFunction<Planner, PlanOptions, Planned> planning) {
    Cancellation cancellation = new Cancellation();
    PlanOptions options = settings.options().withCancellation(cancellation);
    Solver solver;
    Planner planner;
    try {
      solver = tuning.applyTo(solver());
      planner = Planner.on(solver);
    } catch (IllegalArgumentException e) {
      throw new CommandFailure(ExitCode.BAD_INPUT, e.getMessage() + ".");
    }
    PlanFiles.requireWritable(planFile());
    tuning.openLog();
    PeakLoad.warning(input).ifPresent(terminal::warn);
    PeakLoad.gasWarning(input).ifPresent(terminal::warn);

    Planned planned;
    ReportWriter report = new ReportWriter(input, planFile(), out, terminal::warn);
    Interrupts interrupts =
        Interrupts.calling(
            () -> {
              report.hurry();
              cancellation.cancel();
            });
    try (Progress progress = new Progress(terminal, Optional.ofNullable(trace), began());
        PlanSaver saver =
            new PlanSaver(found -> PlanFiles.write(found, planFile()), terminal::warn)) {
      Duration left = settings.timeLimit().minusNanos(System.nanoTime() - began());
      planned =
          planning.apply(
              planner,
              options
                  .withTimeLimit(Budget.forSearch(input, left))
                  .withListener(
                      found -> {
                        progress.accept(found);
                        saver.accept(found);
                      }));
    } catch (UnsupportedCaseException e) {
      throw new CommandFailure(ExitCode.BAD_INPUT, caseFile + ": " + e.getMessage());
    } finally {
      interrupts.restore();
      tuning.closeLog(terminal);
      solver.release();
    }
    return conclude(terminal, planned, report);
  }

  private long began() {
    return ((Main) requireNonNull(command).root().userObject()).began;
  }

  Path planFile() {
    return out.resolve("plan.json");
  }

  /** Writes, beside the plan, a case that is not the one that the user gave. */
  Path saveCase(Case changed, Terminal terminal) {
    Path file = out.resolve("case.json");
    Backups.keep(file, terminal);
    CaseFiles.write(changed, file);
    return file;
  }

  private Solver solver() {
    if (solverName.equalsIgnoreCase("gurobi")
        && Solver.installed().stream().noneMatch(s -> s.name().equals("gurobi"))) {
      throw new CommandFailure(
          ExitCode.SOLVER_UNAVAILABLE,
          "Gurobi is optional and needs a licence: with one, run this command as IENR_GUROBI=1 ./ienr, and without one use --solver highs.");
    }
    return Solver.named(solverName);
  }

  private int conclude(Terminal terminal, Planned planned, ReportWriter report) {
    Case input = planned.input();
    Outcome outcome = planned.outcome();
    Diagnosis diagnosis = new Diagnosis(input, outcome);
    if (outcome.plan().isPresent()) {
      report.begin(diagnosis);
      try {
        PlanFiles.write(outcome, planFile());
      } catch (UncheckedIOException e) {
        // The timetable at least must not be lost.
        PlanSummary.unabridged(diagnosis).lines().forEach(terminal.err()::println);
        throw e;
      }
    }
    // Either form takes a second on a large case, so only the one that is printed is made.
    boolean asJson = Boolean.TRUE.equals(requireNonNull(command).findOption("--json").getValue());
    ObjectNode json = asJson ? json(diagnosis) : Json.object();
    List<String> lines = new ArrayList<>();
    if (!asJson) {
      (report.isPressed() ? PlanSummary.brief(diagnosis) : PlanSummary.of(diagnosis))
          .lines()
          .forEach(lines::add);
    }
    lines.addAll(planned.lines());
    json.setAll(planned.json());
    boolean done = outcome.verified();
    if (outcome.plan().isPresent()) {
      lines.addAll(List.of("", "The plan is in " + planFile() + "."));
      if ((settings.acSafe || planned.input().rules().acSafe())
          && !diagnosis.ac().holds()
          && !AcReplay.from(planned.firstOpenStep(), planned.input(), outcome.plan().get())
              .holds()) {
        terminal.warn(
            "no plan was found that the AC replay accepts. It refuses even one that serves only the loads that must stay on: widen the limits that it exceeds, or replan with news that lets loads drop.");
        done = false;
      }
      report
          .finish()
          .ifPresent(
              page -> {
                lines.add("The report is in " + page + ".");
                json.put("report", page.toString());
              });
    }
    terminal.result(
        json.put("seconds", Math.rint((System.nanoTime() - began()) / 1e6) / 1e3), lines);
    return done ? ExitCode.DONE : ExitCode.FAILED;
  }

  private static ObjectNode json(Diagnosis diagnosis) {
    Outcome outcome = diagnosis.outcome;
    ObjectNode json =
        Json.object().put("status", outcome.status().name()).put("reason", outcome.reason().name());
    outcome
        .service()
        .ifPresentOrElse(
            service ->
                json.putObject("service")
                    .put("power", service.power())
                    .put("gas", orNull(service.gas()))
                    .put("total", service.total()),
            () -> json.putNull("service"));
    json.put("objective", orNull(outcome.objective()))
        .put("bound", orNull(outcome.bound()))
        .put("gap", orNull(outcome.gap()))
        .put("verified", outcome.verified());
    outcome.plan().ifPresent(plan -> json.putPOJO("ac", PlanSummary.acFigures(diagnosis.ac())));
    outcome.variant().ifPresent(variant -> json.putPOJO("variant", variant));
    if (!outcome.conflict().isEmpty()) {
      json.putPOJO("conflict", outcome.conflict());
    }
    return json;
  }

  private static @Nullable Double orNull(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : null;
  }
}
