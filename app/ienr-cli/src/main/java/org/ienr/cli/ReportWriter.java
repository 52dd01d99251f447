package org.ienr.cli;

import static java.util.Objects.requireNonNull;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.ienr.cases.Case;
import org.ienr.plan.Outcome;
import org.ienr.report.PlanReport;

/** Makes a solve's report on another core. Whatever goes wrong with it is only a warning. */
final class ReportWriter {
  /** The command is to end within 2 s of Ctrl-C. */
  private static final Duration PATIENCE = Duration.ofMillis(1500);

  /** Below this many nodes times steps, a report is quick even the first time. */
  private static final int LARGE = 10_000;

  private final Case input;
  private final Path planFile;
  private final Path folder;
  private final Consumer<String> warn;
  private final AtomicBoolean rehearsed = new AtomicBoolean();
  private volatile OptionalLong deadline = OptionalLong.empty();
  private CompletableFuture<PlanReport> made = new CompletableFuture<>();

  ReportWriter(Case input, Path planFile, Path folder, Consumer<String> warn) {
    this.input = input;
    this.planFile = planFile;
    this.folder = folder;
    this.warn = warn;
  }

  /**
   * Makes and drops the report of a large case's first plan. That has Java compile the code, after
   * which the final report and the summary take a third of the time.
   */
  void rehearse(Outcome early) {
    if (isLarge() && early.verified() && deadline.isEmpty() && !rehearsed.getAndSet(true)) {
      begin(input, early);
    }
  }

  /** Starts on an outcome's report, in place of any earlier one. Nothing is written yet. */
  synchronized void begin(Case planned, Outcome outcome) {
    made =
        CompletableFuture.supplyAsync(
            () -> {
              PlanReport report = PlanReport.of(planned, outcome);
              report.html();
              report.tables();
              return report;
            },
            task -> {
              Thread thread = new Thread(task, "ienr-report");
              thread.setDaemon(true);
              thread.start();
            });
  }

  private boolean isLarge() {
    return (long) input.power().nodes().size() * input.horizon().steps() >= LARGE;
  }

  /** Returns whether the user has asked to stop, and the case is too large to explain in time. */
  boolean isPressed() {
    return deadline.isPresent() && isLarge();
  }

  /** Notes that the user asked to stop. */
  void hurry() {
    deadline = OptionalLong.of(System.nanoTime() + PATIENCE.toNanos());
  }

  /** Writes the report that was begun last, and returns its page. */
  synchronized Optional<Path> finish() {
    long wait =
        deadline.isPresent() ? deadline.getAsLong() - System.nanoTime() : Long.MAX_VALUE / 2;
    String trouble;
    try {
      PlanReport report = Uninterruptibles.getUninterruptibly(made, wait, TimeUnit.NANOSECONDS);
      return Optional.of(requireNonNull(report).write(folder));
    } catch (TimeoutException e) {
      trouble = "the report was not waited for.";
    } catch (UncheckedIOException e) {
      trouble = String.valueOf(e.getMessage());
    } catch (ExecutionException e) {
      trouble = "the report failed: " + e.getCause() + ".";
    }
    warn.accept(
        trouble
            + " The plan is saved, but any report in "
            + folder
            + " may be of an earlier one. Make it with: ienr report CASE "
            + planFile);
    return Optional.empty();
  }
}
